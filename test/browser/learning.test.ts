import {expect, test} from "vitest";
import {slabModes} from "../../lib/analytical/slab.js";
import {encodeLink} from "../../lib/formats/link.js";
import {cellsLoaded, figureOn, openPage, pinned, press, type} from "./site.js";

const feedbackOf = (exercise) => expect.poll(() => exercise.locator(".feedback").innerText());

test("a wrong number gets its own hint; the right one opens the solution and is remembered", async () => {
  const beforeLoad = () =>
    (navigator.storage.persist = async () => !!(window.timesAsked = (window.timesAsked ?? 0) + 1));
  const {page} = await openPage("chapter-4.html", {beforeLoad});
  const exercise = page.locator("#hansen-woodyard-beta");
  expect(await exercise.locator(".solution").isVisible()).toBe(false);
  await type(exercise, "β/k", "1.047");
  await feedbackOf(exercise).toMatch(/not the diameter/);
  await type(exercise, "β/k", "1.094");
  await feedbackOf(exercise).toMatch(/^Right/);
  expect(await exercise.locator(".solution").innerText()).toContain("1.094");
  await exercise.getByRole("textbox").fill("2");
  await feedbackOf(exercise).toBe("");
  expect(await page.evaluate(() => window.timesAsked)).toBe(1);
  await page.reload();
  await cellsLoaded(page);
  expect(await exercise.locator(".answer").getAttribute("data-progress")).toBe("solved");
  expect(await exercise.getByRole("textbox").inputValue()).toBe("1.094");
});

test("a design goal says which way to go, and no link carries its answer", async () => {
  const {page} = await openPage("surface-wave.html");
  const exercise = page.locator("#design-a-slab");
  await exercise.getByRole("button", {name: "Check"}).click();
  await feedbackOf(exercise).toMatch(/thicker, or raise/);
  await type(exercise, "Permittivity", "2.1");
  await type(exercise, "Slab height", "25");
  await feedbackOf(exercise).toMatch(/^Right/);
  await press(await figureOn(page, "graphical-solution"), "Copy link");
  await expect.poll(() => page.url()).toMatch(/html#graphical-solution$/);
  await exercise.getByRole("slider").first().press("ArrowRight");
  await feedbackOf(exercise).toBe("");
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
  expect(await page.evaluate(() => Object.values(localStorage))).toEqual([expect.stringContaining("{oops")]);
});

test("work that a page of an older edition set aside comes back", async () => {
  const beforeLoad = () => {
    const value = {"second-mode": {progress: "solved", answer: 71.5}};
    localStorage.setItem("dswa:answers:unreadable:1", JSON.stringify({version: 1, value}));
  };
  const {page} = await openPage("surface-wave.html", {beforeLoad});
  expect(await page.locator("#second-mode").getByRole("textbox").inputValue()).toBe("71.5");
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([expect.stringMatching(/^dswa:item:answers/)]);
});

test("a glossary term explains itself from the keyboard", async () => {
  const {page} = await openPage("surface-wave.html");
  await page.getByRole("button", {name: "decay height"}).press("Enter");
  expect(await page.locator(".definition:visible").innerText()).toMatch(/factor of e/);
  await page.keyboard.press("Escape");
  expect(await page.locator(".definition:visible").count()).toBe(0);
});

test("the dispersion cells take a link made for the figure that they replaced", async () => {
  const slab = {permittivity: 1.402, heightMm: 121, frequencyGHz: 2.5};
  const {page, problems} = await openPage(`surface-wave.html?inputs=${encodeLink({dispersion: slab})}#dispersion`);
  for (const {beta} of slabModes(slab)) {
    await expect.poll(() => page.locator("#dispersion svg[class^=plot]").textContent()).toContain(beta.toFixed(3));
  }
  expect(problems).toEqual([]);
});

test("a slider in one group of cells redraws its solve and moves the mark on the loader's sweep", async () => {
  const {page, problems} = await openPage("chapter-2.html#ring-width");
  const drawings = () =>
    page
      .locator("#ring-width path[d], #ring-width-sweep svg[class^=plot]")
      .evaluateAll((parts) => parts.map((part) => part.outerHTML.replace(/plot-clip-\d+/g, "")));
  const before = await drawings();
  await page.locator("#ring-width input[type=number]").fill("100");
  await expect.poll(async () => (await drawings()).at(-1)).not.toBe(before.at(-1));
  expect((await drawings()).slice(0, -1)).not.toEqual(before.slice(0, -1));
  expect(problems).toEqual([]);
});

test("the lag that hides the peak makes the line more directive, until the horizon reaches the null", async () => {
  const {page} = await openPage("chapter-4.html");
  const figure = await figureOn(page, "visible-region");
  for (const [preset, ratio] of [
    ["Hansen-Woodyard", 1.8],
    ["A whole cycle", 0]
  ]) {
    await figure.getByRole("button", {name: preset}).click();
    await expect.poll(() => pinned(figure, "density at endfire")).toBeCloseTo(ratio, 1);
  }
});
