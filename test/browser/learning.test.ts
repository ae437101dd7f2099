import {expect, test} from "vitest";
import {cellsLoaded, openPage, type} from "./site.js";

const feedbackOf = (exercise) => expect.poll(() => exercise.locator(".feedback").innerText());

test("a wrong number gets its own hint; the right one opens the solution and is remembered", async () => {
  const {page} = await openPage("chapter-4.html");
  const exercise = page.locator("#hansen-woodyard-beta");
  expect(await exercise.locator(".solution").isVisible()).toBe(false);
  await type(exercise, "β/k", "1.047");
  await feedbackOf(exercise).toMatch(/not the diameter/);
  await type(exercise, "β/k", "1.094");
  await feedbackOf(exercise).toMatch(/^Right/);
  expect(await exercise.locator(".solution").innerText()).toContain("1.094");
  await page.reload();
  await cellsLoaded(page);
  expect(await exercise.locator(".answer").getAttribute("data-progress")).toBe("solved");
});

test("a design goal says which way to go", async () => {
  const {page} = await openPage("surface-wave.html");
  const exercise = page.locator("#design-a-slab");
  await exercise.getByRole("button", {name: "Check"}).click();
  await feedbackOf(exercise).toMatch(/thicker or denser/);
  await type(exercise, "Permittivity", "2.1");
  await type(exercise, "Slab height", "25");
  await feedbackOf(exercise).toMatch(/^Right/);
});

test("full storage gives a message, and the prediction still counts", async () => {
  const beforeLoad = () => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  };
  const {page} = await openPage("surface-wave.html", {beforeLoad});
  const exercise = page.locator("#double-the-frequency");
  await exercise.getByLabel("much less than half").check();
  await exercise.getByRole("button", {name: "Check"}).click();
  await feedbackOf(exercise).toMatch(/^Right/);
  expect(await page.locator(".notice").innerText()).toMatch(/blocked or full/);
  expect(await exercise.locator(".answer").getAttribute("data-progress")).toBe("solved");
});

test("damaged progress is set aside, not lost", async () => {
  const {page} = await openPage("surface-wave.html", {
    beforeLoad: () => localStorage.setItem("dswa:exercises", "{oops")
  });
  expect(await page.locator(".notice").innerText()).toMatch(/damaged/);
  expect(await page.evaluate(() => Object.values(localStorage))).toEqual(["{oops"]);
});

test("a glossary term explains itself from the keyboard", async () => {
  const {page} = await openPage("surface-wave.html");
  await page.getByRole("button", {name: "decay height"}).press("Enter");
  expect(await page.locator(".definition:visible").innerText()).toMatch(/factor of e/);
  await page.keyboard.press("Escape");
  expect(await page.locator(".definition:visible").count()).toBe(0);
});

test("search finds a page", async () => {
  const {page, problems} = await openPage("glossary.html");
  await page.getByRole("searchbox").pressSequentially("pedestal");
  await page.locator("#observablehq-search-results").getByRole("link", {name: "Taper laws"}).click();
  await page.waitForURL(/appendix-a/);
  expect(problems).toEqual([]);
});
