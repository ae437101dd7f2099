// Self-hosted fonts and KaTeX's styles. Framework copies to dist/ only what a page links to, so each font file
// gets an inert link, for which the browser fetches nothing.
import fs from "node:fs";
import {packageCache, writeAtomically} from "./files.js";

const TYPEFACES = ["source-serif-4", "source-sans-3"];

export const vendorStylesheets = (): string => [...katexLinks(), ...TYPEFACES.flatMap(typefaceLinks)].join("\n");

function copyToCache(name: string, file: string): void {
  const copy = `${packageCache("_npm", name)}/${file}`;
  if (!fs.existsSync(copy)) writeAtomically(copy, fs.readFileSync(`node_modules/${name}/${file}`));
}

function katexLinks(): string[] {
  const fonts = fs.readdirSync("node_modules/katex/dist/fonts").map((font) => `fonts/${font}`);
  for (const file of ["katex.css", "katex.min.css", ...fonts]) copyToCache("katex", `dist/${file}`);
  // Framework adds katex.min.css by itself, and stops the build if a page links to it too.
  return [`<link rel="stylesheet" href="npm:katex/dist/katex.css">`, `<link rel="x-assets" href="npm:katex">`];
}

/** The Latin and Greek parts of a typeface, upright and italic. */
function typefaceLinks(typeface: string): string[] {
  const name = `@fontsource-variable/${typeface}`;
  const css = ["wght.css", "wght-italic.css"]
    .flatMap((file) => fs.readFileSync(`node_modules/${name}/${file}`, "utf8").match(/@font-face {[^}]*}/g) ?? [])
    .filter((face) => /-(latin|greek)-wght-/.test(face))
    .join("\n");
  writeAtomically(`${packageCache("_npm", name)}/latin-greek.css`, css);
  const fonts = css.match(/files\/[\w-]+\.woff2/g) ?? [];
  for (const font of fonts) copyToCache(name, font);
  const relation = (font: string): string =>
    font.includes("latin-wght-normal") ? `rel="preload" as="font" crossorigin` : `rel="x-assets"`;
  return [
    `<link rel="stylesheet" href="npm:${name}/latin-greek.css">`,
    ...fonts.map((font) => `<link ${relation(font)} href="npm:${name}/${font}">`)
  ];
}
