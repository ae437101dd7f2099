import {compileFunction} from "node:vm";
import fs from "node:fs";
import fc from "fast-check";
import {expect, test} from "vitest";
import {encodeLink} from "../../lib/formats/link.js";
import {NOTEBOOK_LIMITS, notebookOf, notebookTitle} from "../../src/components/documents/notebook.js";
import {readNotebookFile, writeNotebookFile} from "../../src/components/documents/notebook-file.js";
import {parseDesign} from "../../lib/index.js";
import rod from "./released/design-4-waveguide.json";
import {linkedNotebook, notebookHash} from "../../src/notebook/links.js";
import {forAll} from "../support.js";
import released from "./released/notebook-1.json";
import withInputs from "./released/notebook-2.json";

// Readers' files and links must open for ever: never change these samples.
const FILE = fs.readFileSync("test/formats/released/notebook-1.md", "utf8");

test("a version 1 file and link open", () => {
  expect(readNotebookFile("a.md", FILE)).toEqual(released.notebook);
  expect(linkedNotebook(released.link, {})).toEqual(released.notebook);
  expect(notebookTitle(released.notebook)).toBe("Homework 3");
  expect(writeNotebookFile(notebookOf(released.notebook.cells))).toBe(FILE);
});

test("a version 2 file and link open with their inputs", () => {
  const file = fs.readFileSync("test/formats/released/notebook-2.md", "utf8");
  expect(readNotebookFile("a.md", file)).toEqual(withInputs.notebook);
  expect(writeNotebookFile(withInputs.notebook)).toBe(file);
  expect(linkedNotebook(withInputs.link, {})).toEqual(withInputs.notebook);
});

test("any notebook comes back the same from its file and its link", () => {
  const awkward = [
    "```",
    "```js",
    "````",
    "~~~",
    "~~~js",
    "```text-cell",
    "---",
    "dswa-notebook: 2",
    "\n",
    "\n",
    " ",
    "ε",
    "a"
  ];
  const source = fc.array(fc.constantFrom(...awkward), {maxLength: 10}).map((parts) => parts.join(""));
  const value = fc.oneof(source, fc.integer(), fc.boolean(), fc.array(source));
  const moved = fc.tuple(source, source, value, value).map(([source, label, value, initial]) => ({
    kind: "code",
    source,
    inputs: {[`${label} run=false `]: {value, initial}}
  }));
  const cells = fc.array(fc.oneof(fc.record({kind: fc.constantFrom("code", "text"), source}), moved), {maxLength: 5});
  const comesBack = (list) => {
    const notebook = notebookOf(list);
    expect(readNotebookFile("a.md", writeNotebookFile(notebook))).toEqual(notebook);
    expect(linkedNotebook(notebookHash(notebook), {})).toEqual(notebook);
  };
  forAll([cells], comesBack, 400);
});

test.each([
  ["Windows line endings and a byte-order mark", Buffer.from(`\ufeff${FILE.replaceAll("\n", "\r\n")}`)],
  ["UTF-16", Buffer.from(`\ufeff${FILE}`, "utf16le")],
  ["no last newline", FILE.trimEnd()],
  ["other names for its fences", FILE.replace("```js", "```js echo").replace("```js\n", "``` JavaScript \n")]
])("a file with %s opens", (_, content) => {
  expect(readNotebookFile("a.md", content)).toEqual(released.notebook);
});

test("plain Markdown opens, and its listings stay text", () => {
  expect(readNotebookFile("a.md", "```js\n1\n```\n```js run=false\n2\n```").cells).toEqual([
    {kind: "code", source: "1"},
    {kind: "text", source: "```js run=false\n2\n```"}
  ]);
});

test.each([
  [FILE.replace("notebook: 1", "notebook: 3"), /^a.md: the notebook is in format 3, from a newer release/],
  [FILE.replace("notebook: 1", "notebook: one"), /version is "one"/],
  [FILE.slice(0, -8), /^a.md: line 17 opens a fence that never closes/],
  ['{"frequencyGHz": 2}', /is not a notebook/],
  ["```js inputs={\n1\n```", /the inputs on line 1 are not valid JSON/],
  ['```js inputs={"a": {"value": {}}}\n1\n```', /"a" among the inputs on line 1 must have a number/],
  ["", /is empty/],
  ["```js\n```\n".repeat(NOTEBOOK_LIMITS.cells + 1), /limit of 300 cells/],
  [`~~~js\n${"1".repeat(NOTEBOOK_LIMITS.cellLength + 1)}\n~~~`, /cell 1 is past the limit/]
])("bad file %# is refused with its reason", (content, message) => {
  expect(() => readNotebookFile("a.md", content)).toThrow(message);
});

test.each([
  [`#notebook=${encodeLink({version: 3, pages: []})}`, /newer release/],
  [`#notebook=${encodeLink(null)}`, /version is missing/],
  [`#notebook=${encodeLink(notebookOf([{kind: "html", source: ""}]))}`, /kind of cell 1 must be one of code, text/],
  [`#notebook=${encodeLink(notebookOf([{kind: "code", source: 1}]))}`, /cell 1 must hold text/],
  [released.link.slice(0, -20), /damaged or cut short/],
  ["#starter=constructor", /no notebook named "constructor"/]
])("bad link %# is refused with its reason", (hash, message) => {
  expect(() => linkedNotebook(hash, {})).toThrow(message);
});

test("a design with formulas and names reaches the notebook as code that gives the same design", () => {
  const design = parseDesign({...rod, requirement: {fromGHz: 10, toGHz: 10, metal: "brass", 'a "b': 1}});
  const [, {source}] = linkedNotebook(`#design=${encodeLink(design)}`, {}).cells;
  expect(compileFunction(`${source}; return design`, ["parseDesign", "display"])(parseDesign, () => {})).toEqual(
    design
  );
});
