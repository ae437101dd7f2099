import fs from "node:fs";
import {expect, test} from "vitest";
import {notebookTitle} from "../../src/components/documents/notebook.js";
import {starterNotebook} from "../../src/notebook/links.js";
import {isProblem} from "../../src/studies/problems/givens.js";
import {visibleNotebooks} from "../../tools/site/notebook/book-cells.js";
import {NotebookRun} from "../../tools/site/notebook/run.js";
import {shippedNotebooks} from "../../src/data/shelf.js";

async function expectToRun(notebook) {
  const run = await new NotebookRun(notebook).settled();
  run.close();
  expect(run.failures).toEqual([]);
  const outputs = [...run.results.values()].flatMap(({outputs}) => outputs);
  expect(outputs.filter(({kind}) => kind !== "input")).not.toEqual([]);
  expect(outputs.filter(({kind}) => kind === "note" || kind === "warning")).toEqual([]);
}

const starters = shippedNotebooks();
const addresses = Object.keys(starters).map((name) => (isProblem(name) ? `${name}&seed=class` : name));

test.each(addresses)("the notebook %s has a title and runs", async (address) => {
  const notebook = starterNotebook(address, starters);
  expect(notebookTitle(notebook)).not.toMatch(/^Untitled/);
  await expectToRun(notebook);
});

const visibleCells = fs
  .readdirSync("src")
  .filter((file) => file.endsWith(".md"))
  .flatMap((file) => [...visibleNotebooks(file, fs.readFileSync(`src/${file}`, "utf8")).values()].map((n) => [file, n]))
  .map(([file, notebook]) => [`${file}: ${notebookTitle(notebook)}`, notebook]);

test.each(visibleCells)("the visible cells of %s run in the notebook", (_, notebook) => expectToRun(notebook));
