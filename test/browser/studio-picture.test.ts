// The picture of the wave, on the home page and in the studio: its room, its handles and its brush.
import {expect, test} from "vitest";
import {radiusMm, slabHeightMm} from "../../lib/antenna/design.js";
import {materialAt} from "../../lib/antenna/painting.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {readPreset} from "../../src/data/loader-io.js";
import {expectWithin} from "../support.js";
import {boxOf} from "./layout.js";
import {figureOn, openPage, readout} from "./site.js";
import {
  BEST_LINK,
  designIn,
  dragByFinger,
  dragByMouse,
  openStudio,
  press,
  sharedStudio,
  showTool,
  studioView
} from "./studio-page.js";

const best = readPreset("thesis-best");
const LAPTOP = {viewport: {width: 1366, height: 650}};
const PHONE = {viewport: {width: 360, height: 740}, hasTouch: true};

const openOnLaptop = sharedStudio(LAPTOP);

/** Where points [ρ, z] of the thesis's best lie on the screen, going by the marks on its axis, ground and wavelength. */
async function onScreen(page, points) {
  await studioView(page);
  const axis = await boxOf(page, ".studio-view .protractor path");
  const bar = await boxOf(page, ".studio-view .wavelength-bar");
  const scale = bar.width / wavelengthMm(best.frequencyGHz);
  return points.map(([rho, z]) => ({x: axis.left + scale * rho, y: axis.bottom - scale * z}));
}

const byMouse = async (page, ...points) => dragByMouse(page, await onScreen(page, points));
const byFinger = async (page, ...points) => dragByFinger(page, await onScreen(page, points));

test("a laptop's first screen holds the home page's wave and slider", async () => {
  const {page, problems} = await openPage("index.html", LAPTOP);
  await figureOn(page, "live-antenna");
  await page.evaluate(() => scrollTo(0, 0));
  expect((await boxOf(page, "#live-antenna .live-main > .controls input[type=range]")).bottom).toBeLessThan(650);
  expect(problems).toEqual([]);
});

test("a laptop's first screen holds the studio's numbers, and a drag of the rim is one step of undo", async () => {
  const {page} = await openOnLaptop();
  expect((await boxOf(page, ".studio-numbers")).bottom).toBeLessThan(650);
  await byMouse(page, [490, 60], [550, 60], [650, 60]);
  expectWithin(radiusMm(await designIn(page)), 650, 3);
  await press(page, "Undo");
  expect(await designIn(page)).toEqual(best);
});

test("a finger drags the slab's top, and paints", async () => {
  const {page} = await openStudio(BEST_LINK, PHONE);
  await byFinger(page, [245, 121], [245, 160], [245, 200]);
  expectWithin(slabHeightMm(await designIn(page)), 200, 5);
  await press(page, "Undo");
  await showTool(page, "Paint");
  await page.getByRole("application").waitFor();
  await page.getByRole("application").scrollIntoViewIfNeeded();
  await byFinger(page, [100, 174], [200, 174], [300, 174]);
  expect(materialAt(await designIn(page), 250, 174).permittivity).toBe(2.7);
});

test("the wave answers the brush before it is lifted, and a stroke is one step of undo", async () => {
  const {page, view, problems} = await openOnLaptop();
  const before = await readout(view, "At the horizon");
  await showTool(page, "Paint");
  await page.getByRole("application").waitFor();
  const [from, to] = await onScreen(page, [
    [540, 5],
    [540, 200]
  ]);
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y);
  await expect.poll(() => readout(view, "At the horizon")).not.toBe(before);
  await page.mouse.up();
  const painted = await designIn(page);
  expect([5, 100, 200].map((z) => materialAt(painted, 540, z).permittivity)).toEqual([2.7, 2.7, 2.7]);
  expect(painted.rings.slice(0, 22)).toEqual(best.rings);
  await expect.poll(() => readout(view, "At the horizon")).toBeCloseTo(solveFullWave(painted).horizonDirectivityDbi, 1);
  await press(page, "Undo");
  expect(await designIn(page)).toEqual(best);
  expect(problems).toEqual([]);
});

test("the keyboard paints and erases, and the adjoint's advice comes true", async () => {
  const {page, view} = await openStudio(BEST_LINK, LAPTOP); // the brush must begin where a new page puts it
  await showTool(page, "Paint");
  await page.getByLabel("Brush's material").selectOption("Rigid structural foam");
  await page.getByRole("radio", {name: "Directivity"}).check();
  await view.getByText("More material helps").waitFor();
  await page.getByRole("application").focus();
  for (const key of [...Array(6).fill("PageUp"), "ArrowUp", "Space"]) await page.keyboard.press(key);
  const advice = await page.locator(".brush-reading").innerText();
  await page.keyboard.press("Shift+ArrowUp");
  await page.keyboard.press("Delete");
  const painted = await designIn(page);
  expect([5, 20, 35].map((z) => materialAt(painted, 540, z).permittivity)).toEqual([1, 1.1, 1]);
  const [gained, had] = [painted, best].map(
    (design) => solveFullWave(design, {accuracy: "fine"}).horizonDirectivityDbi
  );
  expect(advice).toContain(gained > had ? "would help" : "would hurt");
});
