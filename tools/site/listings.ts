import fs from "node:fs";

/** The source of `file#name`: the top-level paragraph that declares the name, with its comment. */
export function declarationOf(reference: string): string {
  const [file, name] = reference.split("#");
  const declares = new RegExp(`^(export )?(async )?(function\\*?|const|class) ${name}\\b`, "m");
  const paragraphs = fs.readFileSync(file, "utf8").split(/\r?\n\r?\n(?=\S)/);
  const source = paragraphs.find((paragraph) => declares.test(paragraph));
  if (!source) throw new Error(`${file} does not declare ${name}`);
  return `// ${file}\n${source.trim()}`;
}
