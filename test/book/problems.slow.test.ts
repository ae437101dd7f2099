import fs from "node:fs";
import {expect, test} from "vitest";
import {readPrinted} from "../../src/data/loader-io.js";
import {answersTo} from "../../src/studies/problems/answers.js";
import {addressOf, asInBook, GIVENS, PROBLEM_NAMES} from "../../src/studies/problems/givens.js";
import {loaded} from "./loaded.js";

const {table11} = readPrinted();
const inBook = await loaded("problems");

const atLimit = (name, limitOf) => ({
  name,
  numbers: Object.fromEntries(Object.entries(GIVENS[name]).map(([key, given], i) => [key, given[limitOf(i)]]))
});

test.each(PROBLEM_NAMES)("%s has an answer to each of its steps, at the ends of its ranges too", (name) => {
  const page = fs.readFileSync(`src/${name.replace("problem-", "")}.md`, "utf8");
  const steps = /^```problem$.*?^```$/ms.exec(page)[0].match(/^\d\. /gm);
  expect(inBook[name]).toHaveLength(steps.length);
  for (const parity of [0, 1]) {
    const assignment = atLimit(name, (i) => (i % 2 === parity ? "min" : "max"));
    const answers = answersTo(assignment, table11);
    expect(answers.join(" ")).not.toMatch(/NaN|undefined|Infinity/);
    // One of the audit's two ends is the book's own row.
    expect(answers.join() === inBook[name].join()).toBe(addressOf(assignment) === name);
  }
});

test("the slabs' answers are those of transverse resonance, worked by hand", () => {
  const {beta, frequencyGHz, foam} = asInBook("problem-surface-wave").numbers;
  const k0 = (2 * Math.PI * frequencyGHz) / 299.792458;
  const [decay, kz] = [k0 * Math.sqrt(beta ** 2 - 1), k0 * Math.sqrt(foam - beta ** 2)];
  const [heights, decays] = inBook["problem-surface-wave"];
  expect(heights).toContain(`${(Math.atan((foam * decay) / kz) / kz).toFixed(1)} mm of foam`);
  expect(decays).toContain(`${(1 / decay).toFixed(1)} mm`);
});

test("the standing wave on the disc gives the β of transverse resonance", () => {
  const [, measured, theory] = /= ([\d.]+)\. .* gives ([\d.]+)\./.exec(inBook["problem-chapter-2"][1]);
  expect(Number(measured)).toBeCloseTo(Number(theory), 1);
});
