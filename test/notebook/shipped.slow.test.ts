import {expect, test} from "vitest";
import {notebookTitle} from "../../lib/formats/notebook.js";
import {NotebookRun} from "../../tools/site/notebook/run.js";
import {shippedNotebooks} from "../../tools/site/notebook/shelf.js";

async function expectToRun(notebook) {
  const run = await new NotebookRun(notebook).settled();
  run.close();
  expect(run.failures).toEqual([]);
  const outputs = [...run.results.values()].flatMap(({outputs}) => outputs);
  expect(outputs.filter(({kind}) => kind !== "input")).not.toEqual([]);
  expect(outputs.filter(({kind}) => kind === "note")).toEqual([]);
}

test.each(Object.entries(shippedNotebooks()))("the notebook %s has a title and runs", async (_, notebook) => {
  expect(notebookTitle(notebook)).not.toMatch(/^Untitled/);
  await expectToRun(notebook);
});
