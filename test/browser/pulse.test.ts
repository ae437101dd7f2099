import {expect, test} from "vitest";
import {accessibilityViolations, downloadFrom, figureOn, openPage, press} from "./site.js";

test("a pulse is loaded on request, waits for a reader who prefers no motion, and follows the keys and the design", async () => {
  const {page} = await openPage("chapter-2.html", {reducedMotion: "reduce"});
  const figure = await figureOn(page, "tapering");
  const hasPlayer = () =>
    page.evaluate(() => performance.getEntriesByType("resource").some(({name}) => name.includes("pulse-player")));
  const pixels = () => figure.locator("canvas[role=img]").evaluate((canvas) => canvas.toDataURL());
  const scrubber = figure.getByRole("slider", {name: "Time"});
  const time = async () => parseFloat(await scrubber.getAttribute("aria-valuetext"));
  const steady = await pixels();
  expect(await hasPlayer()).toBe(false);

  await figure.getByRole("button", {name: "Send a pulse"}).press("Enter");
  await scrubber.waitFor();
  const [still, stillNs] = [await pixels(), await time()];
  expect(still).not.toBe(steady);
  await scrubber.press("ArrowRight");
  expect((await time()) - stillNs).toBeCloseTo(0.04, 1);
  expect(await time()).toBeGreaterThan(stillNs);
  await scrubber.press("ArrowLeft");
  expect(await pixels()).toBe(still);
  expect(await accessibilityViolations(page)).toEqual([]);

  const clock = () => figure.locator(".wave-notes").evaluate((canvas) => canvas.toDataURL());
  const earlier = await clock();
  await scrubber.fill("70");
  expect(await clock()).not.toBe(earlier);
  expect(String(await downloadFrom(figure, "Download SVG")), "the clock is on the picture").toContain(await clock());
  const [inDisc, heldNs] = [await pixels(), await time()];
  await press(figure, "Tapered to air");
  await figure.getByText("Solving the pulse…").waitFor();
  await scrubber.waitFor();
  expect(await time()).toBe(heldNs);
  expect(await pixels()).not.toBe(inDisc);

  await press(figure, "Play");
  await expect.poll(time).not.toBe(heldNs);
  await press(figure, "Steady wave");
  expect(await scrubber.count()).toBe(0);
});
