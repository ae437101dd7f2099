// Metal and sloping parts in the studio: opened, picked from the catalogue, painted and dragged.
import {expect, test} from "vitest";
import {materialAt} from "../../lib/antenna/painting.js";
import {parseDesign} from "../../lib/antenna/parse-design.js";
import {encodeLink} from "../../lib/formats/link.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import SHAPES from "../reference/shapes.json";
import {expectWithin} from "../support.js";
import {PHONE} from "./layout.js";
import {readout, settle, type} from "./site.js";
import {
  designIn,
  dragByFinger,
  dragByMouse,
  giveFile,
  notices,
  press,
  sharedStudio,
  showTab,
  showTool,
  studioView
} from "./studio-page.js";

const drooping = parseDesign(SHAPES.find(({name}) => name === "drooping ground").design);
const [openStudio, openOnPhone] = [{}, {viewport: PHONE, hasTouch: true}].map(sharedStudio);
const linkTo = (design) => `#design=${encodeLink(design)}`;

async function middleOf(locator) {
  await locator.scrollIntoViewIfNeeded();
  const {x, y, width, height} = await locator.boundingBox();
  return {x: x + width / 2, y: y + height / 2};
}

const by = ({x, y}, dx, dy) => ({x: x + dx, y: y + dy});

test("every reference shape is opened and solved, and a bad one is named and changes nothing", async () => {
  const {page, view, problems} = await openStudio();
  for (const {name, design, fullWave} of SHAPES) {
    await giveFile(page, `${name}.json`, JSON.stringify(design));
    await page.getByText(`from ${name}.json`).waitFor();
    await studioView(page);
    expectWithin(await readout(view, "At the horizon"), fullWave.horizonDirectivityDbi, 0.055);
  }
  const crossed = {
    ...drooping,
    parts: [
      {
        metal: true,
        outlineMm: [
          [9, 9],
          [20, 20],
          [20, 9],
          [9, 20]
        ]
      }
    ]
  };
  await page.evaluate((hash) => void (location.hash = hash), linkTo(crossed));
  await expect.poll(() => notices(page)).toMatch(/Part 1 crosses itself.*Your work is as it was/);
  expect(await designIn(page)).toEqual(parseDesign(SHAPES.at(-1).design));
  expect(problems).toEqual([]);
}, 240_000);

test("an entry of the catalogue is dragged by its rim, keeps its feed, and follows undo and a reload", async () => {
  const {page} = await openStudio();
  await showTool(page, "Catalogue");
  await page.getByLabel("Metal antenna").selectOption("drooping-ground");
  const panel = page.getByRole("tabpanel");
  const radius = async () => Number(await panel.getByRole("textbox", {name: "Cone radius", exact: true}).inputValue());
  await radius();
  await showTool(page, "Sizes");
  await panel.getByText("Feed", {exact: true}).click();
  await type(panel, "Probe's radius", "0.5");
  await type(panel, "Coax's permittivity", "1.5");
  await showTool(page, "Catalogue");
  await type(panel, /^Cone radius$/, "20");
  await type(panel, /^Cone drop$/, "500");
  await panel.getByText(/Cone drop must be a number from/).waitFor();
  await studioView(page);
  const rim = await middleOf(page.getByRole("application", {name: "Cone radius and Cone drop"}));
  await dragByMouse(page, [rim, by(rim, 40, 0)]);
  const dragged = await radius();
  expect(dragged).toBeGreaterThan(22);
  await press(page, "Undo");
  expect(await radius()).toBe(20);
  await press(page, "Redo");
  await page.reload();
  await showTool(page, "Catalogue");
  expect(await radius()).toBe(dragged);
  const {dimensions, probe, coax} = await designIn(page);
  expect([dimensions.radius.value, probe.radiusMm, coax.permittivity]).toEqual([dragged, 0.5, 1.5]);
});

test.each([
  ["mouse", dragByMouse, openStudio],
  ["finger", dragByFinger, openOnPhone]
])("a corner is dragged by %s in one step of undo, and solved properly once it rests", async (_, drag, open) => {
  const {page, view, problems} = await open(drooping);
  await showTool(page, "Parts");
  await view.getByRole("button", {name: "Zoom out"}).waitFor();
  await studioView(page);
  const corner = await middleOf(page.getByRole("application", {name: "Corner 2"}));
  await drag(page, [corner, by(corner, 0, -15), by(corner, 0, -40)]);
  const dragged = await designIn(page);
  const [outline, before] = [dragged, drooping].map(({parts}) => parts[0].outlineMm);
  expect(outline[1][1]).toBeGreaterThan(-40);
  expect(outline.toSpliced(1, 1)).toEqual(before.toSpliced(1, 1));
  await view.locator(".live:not(.rough) .studio-numbers").waitFor();
  await studioView(page);
  expectWithin(await readout(view, "At the horizon"), solveFullWave(dragged).horizonDirectivityDbi, 0.03);
  await press(page, "Undo");
  expect(await designIn(page)).toEqual(drooping);
  expect(problems).toEqual([]);
});

test("a part is added and shaped by keyboard, and one that would cross itself is refused", async () => {
  const {page} = await openStudio(drooping);
  await showTool(page, "Parts");
  await press(page, "Add metal");
  const panel = page.getByRole("tabpanel");
  const rho = async (corner) => Number(await panel.getByLabel(`Corner ${corner}, ρ`).inputValue());
  const start = await rho(2);
  await page.getByRole("application", {name: "Corner 2"}).focus();
  for (const key of ["ArrowRight", "Shift+ArrowRight", "Enter"]) await page.keyboard.press(key);
  expect(await rho(2)).toBe(start + 11);
  const shaped = await designIn(page);
  expect(shaped.parts.map(({outlineMm}) => outlineMm.length)).toEqual([4, 5]);

  await showTool(page, "Parts");
  await type(panel, "Corner 3, ρ", "1");
  await panel.getByText(/Part 2 crosses itself/).waitFor();
  expect(await designIn(page)).toEqual(shaped);
});

test("a corner that is named becomes a dimension, with a slider and a sweep", async () => {
  const {page, problems} = await openStudio(drooping);
  await showTool(page, "Parts");
  const panel = page.getByRole("tabpanel");
  await type(panel, "Corner 2, ρ", "reach");
  await type(panel, "Corner 3, ρ", "reach - 0.5");
  const value = Math.round(drooping.parts[0].outlineMm[1][0]) + 3;
  await type(panel, /^reach$/, String(value));
  const {dimensions, parts} = await designIn(page);
  expect([dimensions.reach.value, parts[0].outlineMm[2][0]]).toEqual([value, "reach - 0.5"]);
  await showTab(page, "Check");
  await settle(page.locator(".dimension-check .live"));
  expect(await page.locator(".dimension-check").textContent()).toContain("where reach (mm) is");
  expect(problems).toEqual([]);
});

test("a given part is marked, and is changed only once it is no longer given", async () => {
  const {page, view} = await openStudio({...drooping, parts: [{...drooping.parts[0], given: true}]});
  await view.getByText("Given", {exact: true}).waitFor();
  await showTool(page, "Parts");
  const corner = page.getByRole("tabpanel").getByLabel("Corner 2, ρ");
  await expect.poll(() => corner.isDisabled()).toBe(true);
  expect(await page.getByRole("application").count()).toBe(0);
  await page.getByRole("checkbox", {name: "Given"}).uncheck();
  expect(await corner.isDisabled()).toBe(false);
  expect(await designIn(page)).toEqual(drooping);
});

test("the brush paints metal below the plate, and other edits keep it", async () => {
  const {page, problems} = await openStudio(drooping);
  await showTool(page, "Paint");
  await page.getByRole("radio", {name: "Metal"}).check();
  await page.getByRole("application").focus();
  for (const key of ["PageUp", "PageUp", "PageUp", "ArrowDown", "ArrowDown", "Shift+ArrowDown"])
    await page.keyboard.press(key);
  const [rho, z] = (await page.locator(".brush-reading").innerText())
    .match(/−?[\d.]+/g)
    .map((text) => Number(text.replace("−", "-")));
  await showTool(page, "Sizes");
  await type(page.getByRole("tabpanel"), "Probe height", "30");
  const painted = await designIn(page);
  expect(z).toBeLessThan(0);
  expect(materialAt(painted, rho, z)).toBe(null);
  expect(painted.parts).toEqual([drooping.parts[0], {metal: true, outlineMm: expect.any(Array)}]);
  expect(problems).toEqual([]);
});
