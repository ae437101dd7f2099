// An instructor sets a problem with other numbers, and a student opens it.
import {csvParse} from "d3-dsv";
import {expect, test} from "vitest";
import {heightForBeta} from "../../../lib/analytical/slab.js";
import {seeded} from "../../../src/studies/problems/givens.js";
import {run, sources} from "../notebook-page.js";
import {downloadFrom, openPage, type} from "../site.js";

const NAME = "problem-surface-wave";

function foamHeight(seed) {
  const {beta, frequencyGHz, foam} = seeded(NAME, seed).numbers;
  return `${heightForBeta({beta, frequencyGHz, permittivity: foam}).toFixed(1)} mm of foam`;
}

test("a seed gives a link that opens the problem with its numbers and without its answers", async () => {
  const {page, problems} = await openPage(`setting.html#starter=${NAME}`);
  await page.getByText("These are the book’s own numbers").waitFor();
  await type(page, "Seed (any word)", "Spring class");
  await page.locator(".worked", {hasText: foamHeight("Spring class")}).waitFor();

  await page.goto(await page.locator(".hand-out").getAttribute("href"));
  await run(page);
  const {beta, frequencyGHz} = seeded(NAME, "Spring class").numbers;
  expect((await sources(page)).join()).toContain(`beta: ${beta}, permittivity, frequencyGHz: ${frequencyGHz}`);
  expect(await page.locator("main").innerText()).not.toContain(foamHeight("Spring class"));
  expect(problems).toEqual([]);
});

test("a class list gives each student a link and answers of their own", async () => {
  const {page} = await openPage(`setting.html#starter=${NAME}`);
  await page.getByLabel("Names or numbers").fill("Student A\n\n  Student B \n");
  const rows = csvParse(new TextDecoder().decode(await downloadFrom(page.locator(".setting"), "Download links")));
  expect(rows.map((row) => row.Student)).toEqual(["Student A", "Student B"]);
  expect(rows[0].Link).not.toBe(rows[1].Link);
  for (const row of rows) expect(row["Answer 1"]).toContain(foamHeight(row.Student));
});

test("a number outside a problem's range is refused by name", async () => {
  const {page} = await openPage(`notebook.html#starter=${NAME}&beta=3`);
  await page.locator(".notice.problem", {hasText: "beta"}).waitFor();
});
