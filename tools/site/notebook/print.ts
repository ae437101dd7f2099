// npx tsx tools/site/notebook/print.ts FILE.md runs a notebook and prints what each cell displays.
import path from "node:path";
import type {Settings} from "../../../src/components/documents/notebook.js";
import {starterNotebook} from "../../../src/notebook/links.js";
import type {Markup, Output} from "../../../src/notebook/protocol.js";
import {restored} from "../../../src/notebook/settings.js";
import {NotebookRun} from "./run.js";
import {readNotebook} from "../../../src/data/shelf.js";

const wordsIn = (markup: Markup): string[] =>
  typeof markup === "string" ? [markup] : markup.tag === "style" ? [] : markup.children.flatMap(wordsIn);

function textOf(output: Output, settings: Settings = {}): string {
  switch (output.kind) {
    case "text":
    case "note":
    case "warning":
      return output.text;
    case "value":
    case "patterns":
      return output.tree.children?.map(({key, summary}) => `${key}: ${summary}`).join("\n") ?? output.tree.summary;
    case "table":
      return [output.columns, ...output.rows].map((row) => row.join("\t")).join("\n");
    case "design":
      return `A design of ${output.design.rings.length} rings`;
    case "markup":
      return `A drawing: ${wordsIn(output.markup).join(" ")}`;
    case "input":
      return output.fields.map((field) => `${field.label} = ${restored(field, settings).value}`).join("\n");
  }
}

for (const file of process.argv.slice(2)) {
  const {name} = path.parse(file);
  const notebook = starterNotebook(name, {[name]: readNotebook(file)});
  const run = await new NotebookRun(notebook).settled();
  for (const [cell, {outputs}] of run.results) {
    if (outputs.length > 0)
      console.log(
        `${file}, cell ${cell + 1}\n${outputs.map((output) => textOf(output, notebook.cells[cell].inputs)).join("\n")}\n`
      );
  }
  for (const failure of run.failures) console.error(`${file}: ${failure}`);
  if (run.failures.length > 0) process.exitCode = 1;
  run.close();
}
