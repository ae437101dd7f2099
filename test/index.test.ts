import fs from "node:fs";
import {expect, test} from "vitest";
import * as dswa from "../lib/index.js";

const manual = fs.readFileSync("docs/library.md", "utf8");

test("the library exports exactly what its manual lists", () => {
  const listed = [...manual.matchAll(/^\| (.+?) \|/gm)].flatMap(([, cell]) => [...cell.matchAll(/`(\w+)/g)]);
  expect(Object.keys(dswa).sort()).toEqual(listed.map(([, name]) => name).sort());
});
