import {expect, test} from "vitest";
import {shippedNotebooks} from "../../src/data/shelf.js";
import {linkedNotebook} from "../../src/notebook/links.js";
import {addressOf, asInBook, GIVENS, parseAddress, PROBLEM_NAMES, seeded} from "../../src/studies/problems/givens.js";

const starters = shippedNotebooks();
const textOf = (hash) =>
  linkedNotebook(hash, starters)
    .cells.map(({source}) => source)
    .join("\n");

test("a seed gives the numbers that it gave in the release that brought seeds", () => {
  expect(PROBLEM_NAMES.map((name) => addressOf(seeded(name, "Class of 2027")))).toMatchInlineSnapshot(`
    [
      "problem-chapter-1&radiusMm=470&innerPermittivity=1.412&probeHeightMm=65",
      "problem-surface-wave&beta=1.13&frequencyGHz=1.9&foam=1.65&ceramic=7&errorMm=0.3",
      "problem-chapter-2&permittivity=11.9&heightMm=15.3&radiusMm=540",
      "problem-chapter-3&radiusMm=550&beta=1.128",
      "problem-chapter-4&radiusWavelengths=5.5&heightMm=200&taperWavelengths=13",
      "problem-feed-and-wave&radiusWavelengths=4.6&heightWavelengths=1.2&probeWavelengths=0.37",
      "problem-chapter-5&frequencyGHz=2.33&radiusMm=470&host=2.3&pitchMm=11&excessPercent=8",
      "problem-beyond&radiusMm=34&heightMm=18&permittivity=1.3",
      "problem-worth-building&fromGHz=2.65&belowDeg=7&radiusMm=125&heightMm=186",
      "problem-rerun&row=2",
    ]
  `);
});

test("a seed's case and spacing do not count", () => {
  expect(parseAddress("problem-chapter-5&seed=student++a%20")).toEqual(seeded("problem-chapter-5", "Student A"));
});

test.each(PROBLEM_NAMES)(
  "the seeds of %s give numbers in range, which are not the book's and survive a link",
  (name) => {
    for (let seed = 0; seed < 100; seed++) {
      const assignment = seeded(name, String(seed));
      expect(assignment).not.toEqual(asInBook(name));
      expect(parseAddress(addressOf(assignment))).toEqual(assignment);
    }
  }
);

test.each(PROBLEM_NAMES)("each number of %s reaches its notebook", (name) => {
  for (const [key, {value, min, max}] of Object.entries(GIVENS[name])) {
    const text = textOf(`#starter=${name}&${key}=${value === max ? min : max}`);
    expect(text).not.toEqual(textOf(`#starter=${name}`));
    expect(text).not.toContain("{{");
  }
});

test.each([
  ["radiusMm=9000", /radiusMm must be a number from 380 to 600, but is 9,?000/],
  ["radiusMm=alert(1)", /radiusMm must be a number/],
  ["radiusMm=", /radiusMm must be a number/],
  ["radius=400", /radiusMm/],
  ["seed=", /seed is empty/]
])("a link with %s is refused", (query, message) => {
  expect(() => textOf(`#starter=problem-chapter-3&${query}`)).toThrow(message);
});
