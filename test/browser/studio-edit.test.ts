import {expect, test} from "vitest";
import {solveFeedAndWave} from "../../lib/analytical/feed-and-wave.js";
import {stackOf} from "../../lib/antenna/stack.js";
import {encodeLink} from "../../lib/formats/link.js";
import {workspaceOf} from "../../src/components/documents/workspace.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {readPreset} from "../../src/data/loader-io.js";
import {expectWithin} from "../support.js";
import {readout, type} from "./site.js";
import {designIn, press, sharedStudio, showTab, studioView} from "./studio-page.js";

const best = readPreset("thesis-best");

const openStudio = sharedStudio();

async function openShape(design) {
  const opened = await openStudio(design);
  await showTab(opened.page, "Shape");
  return opened;
}

const unfold = (page, name) => page.getByRole("tabpanel").getByText(name, {exact: true}).click();
const valueOf = (page, name) => page.getByRole("tabpanel").getByRole("textbox", {name, exact: true}).inputValue();

test("the profile is drawn by pointer and by keyboard, and a stroke is one step of undo", async () => {
  const {page} = await openShape();
  const editor = page.getByRole("slider", {name: "Ring permittivities"});
  await editor.focus();
  for (const key of ["ArrowRight", "PageUp"]) await page.keyboard.press(key);
  expect(await editor.getAttribute("aria-valuetext")).toBe("Ring 2 of 22: ε = 1.501");
  await press(page, "Undo");
  await editor.scrollIntoViewIfNeeded();
  const {x, y, width} = await editor.boundingBox();
  await page.mouse.move(x + 40, y + 22);
  await page.mouse.down();
  await page.mouse.move(x + width, y + 22);
  await page.mouse.up();
  expect(new Set((await designIn(page)).rings.map((ring) => ring.permittivity))).toEqual(new Set([2]));
  await press(page, "Undo");
  expect(await designIn(page)).toEqual(best);
});

test("impossible entries are named beside their inputs, and change nothing", async () => {
  const {page, problems} = await openShape();
  const panel = page.getByRole("tabpanel");
  const messages = async () => (await panel.locator(".message:not(:empty)").allInnerTexts()).join();
  await type(panel, "Frequency", "2000000000");
  expect(await messages()).toMatch(/if that is in Hz, write 2/);
  await type(panel, "Frequency", "300");
  expect(await messages()).toMatch(/With Frequency at 300\sGHz, Slab height .* tick “Scale the antenna/);
  await unfold(page, "Feed");
  await type(panel, "Probe's radius", "3");
  await unfold(page, "Ring table and materials");
  await type(panel, "Ring 3, ε", "0.5");
  expect(await messages()).toMatch(
    /permittivity of ring 3 must be a number from 1 to 100.*must fit inside (the )?coax/i
  );
  expect(await designIn(page)).toEqual(best);
  expect(problems).toEqual([]);
});

test("the numbers say which ground they assume, and a model says why it cannot follow", async () => {
  const {page, view} = await openShape();
  await showTab(page, "Check");
  await page.getByRole("checkbox", {name: "Show the feed-and-wave model"}).check();
  await page.getByText(`model: ${solveFeedAndWave(best).horizonDirectivityDbi.toFixed(2)}`).waitFor();
  expect(await view.innerText()).toMatch(/Feed-and-wave model[^]*Infinite ground\./);

  await showTab(page, "Shape");
  await page.getByRole("checkbox", {name: "Stand it on a finite plate"}).check();
  await view.getByText(`Infinite ground: ${solveFullWave(best).horizonDirectivityDbi.toFixed(2)}`).waitFor();
  await showTab(page, "Check");
  await page.getByText("assumes an infinite ground plane, and this design stands on a plate").waitFor();
  const onPlate = solveFullWave(await designIn(page));
  expectWithin(await readout(view, "Realised gain"), onPlate.horizonRealizedGainDbi, 0.03);
  expectWithin(
    await readout(view, `Peak, at θ = ${onPlate.peakAngleDeg.toFixed(0)}°`),
    onPlate.peakDirectivityDbi,
    0.03
  );
});

test("the taper's boxes describe each preset, and keep what a link holds for them", async () => {
  const {page} = await openShape();
  await unfold(page, "Taper law");
  const boxes = () => Promise.all(["Inner permittivity", "Rings"].map((name) => valueOf(page, name)));
  const law = () => page.getByLabel("Law", {exact: true}).inputValue();
  expect([await law(), await valueOf(page, "Fall per ring"), await boxes()]).toEqual([
    "percent",
    "0.1",
    ["1.402", "22"]
  ]);
  await page.getByLabel("Preset", {exact: true}).selectOption({label: "Ten rings, from 10 to 1"});
  expect([await law(), await boxes()]).toEqual(["linear", ["10.000", "10"]]);

  const linked = {...workspaceOf(best), settings: {taper: {law: "cosine", ringCount: 3}}};
  await page.evaluate((hash) => void (location.hash = hash), `#studio=${encodeLink(linked)}`);
  await page.getByText("The rings do not follow this law").waitFor();
  await press(page, "Apply the taper");
  await page.getByText("The rings follow this law").waitFor();
  expect((await designIn(page)).rings.map((ring) => ring.permittivity)).toEqual([2, 1.5, 1]);
});

test("no edit drops a layer, and the table adds, changes and removes them", async () => {
  const radome = readPreset("radome");
  const {page, problems} = await openShape(radome);
  const panel = page.getByRole("tabpanel");
  const further = ({rings}) => rings.map((ring) => ring.layers?.map((layer) => layer.permittivity));
  await page.getByRole("checkbox", {name: "Scale the antenna"}).check();
  await panel.getByText("The connector does not").waitFor();
  for (const entry of [
    ["Frequency", "3"],
    ["Radius", "300"],
    ["Slab height", "80"],
    ["Loss tangent", "0.002"]
  ]) {
    await type(panel, ...entry);
  }
  await page.getByRole("slider", {name: "Ring permittivities"}).press("ArrowUp");
  await unfold(page, "Taper law");
  await press(page, "Apply the taper");
  expect(further(await designIn(page))).toEqual(further(radome));

  await showTab(page, "Shape");
  await unfold(page, "Ring table and materials");
  await press(page, "Add a layer above ring 1, layer 3");
  await type(panel, "Ring 1, layer 4, ε", "5");
  await press(page, "Remove ring 1, layer 2");
  await press(page, "Split ring 1");
  await studioView(page);
  const [first, second] = (await designIn(page)).rings;
  expect(
    stackOf(first)
      .map((layer) => layer.permittivity)
      .slice(1)
  ).toEqual([2.7, 5]);
  expect(second).toEqual(first);
  expect(problems).toEqual([]);
});
