import {expect, test} from "vitest";
import {solveAnalytical} from "../../lib/analytical/solve.js";
import {percentTaper, ringedDesign} from "../../lib/antenna/tapers.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import {encodeLink} from "../../lib/formats/link.js";
import {downloadFrom, figureOn, openMore, openPage, pinned, press, readout, settle, sharedPage, type} from "./site.js";

function horizonDbi(heightMm) {
  const permittivities = percentTaper({innerPermittivity: 1.402, percent: 0.1, ringCount: 22});
  const design = ringedDesign({
    frequencyGHz: 2,
    permittivities,
    radiusMm: 3.27 * wavelengthMm(2),
    heightMm,
    probeHeightMm: 71
  });
  return Number(solveAnalytical(design).horizonDirectivityDbi.toFixed(2));
}

async function openAntenna(query = "", options = {}) {
  const {page, problems} = await openPage(`chapter-4.html${query}`, options);
  return {page, problems, figure: await figureOn(page, "ringed-antenna")};
}

const chapter = sharedPage("chapter-4.html");

/** The same figure in a page that is already open, with its inputs reset. */
async function resetAntenna() {
  const {page} = await chapter();
  const figure = await figureOn(page, "ringed-antenna");
  await figure.evaluate(({form}) => form.reset());
  await expectHeight(figure, 121);
  return {page, figure};
}

const expectHeight = (figure, heightMm) =>
  expect.poll(() => readout(figure, "At the horizon")).toBe(horizonDbi(heightMm));

test("dragging, typing, presets and reset each lead to the library's value", async () => {
  const {figure} = await resetAntenna();
  await expectHeight(figure, 121);
  await figure.getByRole("slider", {name: "Slab height"}).fill("0.25");
  await expectHeight(figure, 51.5);
  await type(figure, "Slab height", "80,5");
  await expectHeight(figure, 80.5);
  expect(await pinned(figure, "Aperture model")).toBeCloseTo(horizonDbi(80.5), 0);
  await figure.getByRole("button", {name: "4.6 at 6 %"}).click();
  await expect.poll(() => readout(figure, "Mean β")).toBe(1.089);
  await press(figure, "Reset");
  await expectHeight(figure, 121);
});

test("a number in the prose is dragged or stepped, and the figure follows", async () => {
  const {page, figure} = await resetAntenna();
  const number = page.locator(".scrubber").getByRole("textbox", {name: "Slab height"});
  await number.hover();
  const {x, y} = await number.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x - 60, y, {steps: 4});
  await page.mouse.up();
  const dragged = Number(await number.inputValue());
  expect(dragged).toBeLessThan(100);
  await number.press("PageUp");
  await expectHeight(figure, dragged + 1);
});

test("a value out of range is explained beside its input, and the figure stays", async () => {
  const {figure} = await resetAntenna();
  await type(figure, "Slab height", "-4");
  expect(await figure.locator(".message:not(:empty)").innerText()).toMatch(
    /Slab height h must be a number from 2 to 200 mm/
  );
  await expectHeight(figure, 121);
  await type(figure, "Slab height", "100");
  await expectHeight(figure, 100);
  expect(await figure.locator(".message:not(:empty)").count()).toBe(0);
});

test("a value that the library refuses keeps the last good figure, and the next one recovers", async () => {
  const {page, problems} = await openPage("surface-wave.html");
  const figure = await figureOn(page, "mode-shape");
  const beta = await readout(figure, "β/k");
  await type(figure, "Mode number", "1");
  await settle(figure);
  expect(await figure.locator(".message:not(:empty)").innerText()).toMatch(/cut off/);
  expect(await readout(figure, "β/k")).toBe(beta);
  await type(figure, "Slab height", "60");
  await expect.poll(() => figure.locator(".live-summary").innerText()).toMatch(/^TM1/);
  expect(problems).toEqual([]);
});

test("a copied link restores the inputs and keeps its anchor", async () => {
  const {page, figure} = await openAntenna();
  await type(figure, "Slab height", "97.125");
  await press(figure, "Copy link");
  const {search, hash} = new URL(page.url());
  expect([search, hash.split("=")[0]]).toEqual(["", "#ringed-antenna&inputs"]);
  const {figure: restored} = await openAntenna(search + hash);
  expect(await restored.getByRole("textbox", {name: "Slab height"}).inputValue()).toBe("97.125");
  await expectHeight(restored, 97.125);
});

test.each([
  ["damaged", encodeLink({"ringed-antenna": {heightMm: 90}}).slice(0, -3), /damaged/],
  ["out of range", encodeLink({"ringed-antenna": {heightMm: 9000}}), /from 2 to 200 mm/]
])("a link that is %s gives a message and the defaults", async (_, link, message) => {
  const {page, figure, problems} = await openAntenna(`?inputs=${link}`);
  expect(await page.locator(".notice").innerText()).toMatch(message);
  await expectHeight(figure, 121);
  expect(problems).toEqual([]);
});

test("a figure far down the page waits until it is needed for printing", async () => {
  const {page} = await openAntenna();
  const state = () => page.locator("#beta-taper .live").getAttribute("data-state");
  expect(await state()).toBe("waiting");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  expect(await state()).toBe("ready");
});

test("a figure downloads as CSV, as an SVG that needs no stylesheet, and as PNG", async () => {
  const {figure} = await resetAntenna();
  const horizon = String(await downloadFrom(figure, "Download CSV"))
    .trim()
    .split("\r\n")
    .at(-1)
    .split(",");
  expect(horizon.map(Number)).toEqual([90, expect.closeTo(horizonDbi(121), 2)]);
  const svg = String(await downloadFrom(figure, "Download SVG"));
  expect(svg).toContain("Aperture model");
  expect(svg).toContain(`<title>${await figure.page().locator("#ringed-antenna-title").innerText()}</title>`);
  expect(svg).toMatch(/Inner permittivity: 1\.402;.*Slab height h: 121\smm/);
  expect(svg).not.toContain("var(--");
  expect(String((await downloadFrom(figure, "Download PNG")).subarray(1, 4))).toBe("PNG");
});

test("the other inputs and the numbers are one click away", async () => {
  const {figure} = await openAntenna();
  const shown = async () => [await figure.getByRole("slider").count(), await figure.locator(".readouts").isVisible()];
  expect(await shown()).toEqual([2, false]);
  await openMore(figure);
  expect(await shown()).toEqual([4, true]);
});

test("a figure's step and its pulse are kept when the reader comes back", async () => {
  const {page} = await openPage("chapter-2.html");
  const figure = await figureOn(page, "tapering");
  await figure.getByRole("button", {name: "Send a pulse"}).click();
  await figure.getByRole("button", {name: "Its beam"}).click();
  await page.goto(new URL("references.html", page.url()).href);
  await page.goBack();
  await figureOn(page, "tapering");
  expect(await figure.locator(".polar").count()).toBe(1);
  await figure.getByRole("button", {name: "The wave"}).click();
  expect(await figure.getByRole("button", {name: "Steady wave"}).count()).toBe(1);
});

test("the menu opens by keyboard, shows the data, and closes on Escape", async () => {
  const {page, figure} = await resetAntenna();
  const more = figure.getByRole("button", {name: "More"});
  await more.press("Enter");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Escape");
  expect(await more.evaluate((button) => [button.ariaExpanded, button === document.activeElement])).toEqual([
    "false",
    true
  ]);
  await press(figure, "Show the data");
  expect(await figure.getByRole("columnheader").first().innerText()).toBe("θ (deg)");
});

test("a pattern turns to straight axes in the same room, and stays so as the inputs move", async () => {
  const figure = await figureOn((await chapter()).page, "ten-rings");
  const {height} = await figure.boundingBox();
  await figure.getByRole("button", {name: "Straight axes"}).click();
  expect((await figure.boundingBox()).height).toBeCloseTo(height, 0);
  await type(figure, "Slab height", "10");
  await settle(figure);
  expect(await figure.locator(".straight").textContent()).toMatch(/Horizon.*θ, from the zenith/);
});

test("an error's notice goes when something later succeeds", async () => {
  const {page, figure} = await openAntenna("?inputs=nonsense");
  expect(await page.locator(".notice.problem").count()).toBe(1);
  await downloadFrom(figure, "Download CSV");
  await expect.poll(() => page.locator(".notice.problem").count()).toBe(0);
});
