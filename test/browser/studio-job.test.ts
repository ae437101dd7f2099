// The studio follows the job: from the requirement, by one search, to a kit that the screen has judged.
import {strFromU8, unzipSync} from "fflate";
import {expect, test} from "vitest";
import {rectangle} from "../../lib/antenna/design.js";
import {parseDesign} from "../../lib/antenna/parse-design.js";
import {directivityAt} from "../../lib/antenna/pattern.js";
import {decodeLink} from "../../lib/formats/link.js";
import {parseWorkspace} from "../../src/components/documents/workspace.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {ringedDesign} from "../../lib/antenna/tapers.js";
import {optimize} from "../../lib/synthesis/optimize.js";
import {readPreset} from "../../src/data/loader-io.js";
import everySetting from "../formats/released/workspace-1-settings.json";
import onMast from "../formats/released/workspace-1-need.json";
import version2 from "../formats/released/workspace-2.json";
import {expectWithin} from "../support.js";
import {boxOf, LAPTOP, PHONE} from "./layout.js";
import {downloadFrom, readout, settle, type} from "./site.js";
import {
  copiedHash,
  designIn,
  duringSearch,
  giveFile,
  notices,
  openStudio,
  press,
  sharedStudio,
  showImproving,
  showTab,
  showTool,
  studioView
} from "./studio-page.js";

const PATIENT = {timeout: 200_000};
const SMALL = {fromGHz: 10, toGHz: 10.2, maxRadiusMm: 12, maxHeightMm: 12, ground: "infinite", isInForce: true};
const open = sharedStudio();

test("it opens on a design that meets its requirement, and a laptop's first screen holds the whole story", async () => {
  const {page, view, problems} = await openStudio("", {viewport: LAPTOP});
  expect(await page.getByRole("tab").allInnerTexts()).toEqual(["Need", "Shape", "Check", "Make"]);
  await view.getByText("5.725–5.875 GHz: met").waitFor();
  await view.getByText(/The plastic buys .*\([\d.]+ dBi, /).waitFor();
  expect(await view.locator(".checklist li", {hasText: "Worst realised gain"}).locator("svg").count()).toBe(0);
  for (const selector of [".beam", ".checklist", ".verdict", ".search .primary"]) {
    const {y, height} = await boxOf(page, selector);
    expect.soft(y + height, selector).toBeLessThan(LAPTOP.height);
  }
  expect((await boxOf(page, ".studio")).width).toBeGreaterThan(0.94 * LAPTOP.width);
  expect((await boxOf(page, ".wave")).width).toBeGreaterThan(800);
  expect(await page.locator("optgroup[label='From the thesis']").textContent()).toContain("The thesis's best");

  await press(page, "Pattern in dB");
  await type(view, "Gain at θ", "100");
  const {pattern, realizedGainDbi, peakDirectivityDbi} = solveFullWave(readPreset("printed-5g8"));
  const read = parseFloat((await view.locator("output").innerText()).replace("−", "-"));
  expectWithin(read, directivityAt(pattern, 100) + realizedGainDbi - peakDirectivityDbi, 0.03);

  await showTab(page, "Check");
  const gainOf = async (name) => Number(await page.getByRole("row", {name}).getByRole("cell").first().innerText());
  const listed = await gainOf("Monocone");
  await press(page, "Load the monocone");
  await expect.poll(() => gainOf("This design")).toBeCloseTo(listed, 1);
  expect(problems).toEqual([]);
});

test("on a phone every slider of the shape is on screen with the whole picture and its numbers", async () => {
  const {page} = await openStudio("", {viewport: PHONE, hasTouch: true});
  await page.getByText("GHz: met").waitFor();
  await showTab(page, "Shape");
  const sliders = await page.locator(".shape-panel input[type=range]:visible").all();
  expect(sliders.length).toBeGreaterThan(3);
  for (const slider of sliders) {
    await slider.evaluate((track) => track.scrollIntoView({block: "end"}));
    const [picture, results, track] = [
      await boxOf(page, ".wave"),
      await boxOf(page, ".studio-results"),
      await slider.boundingBox()
    ];
    expect(picture.y).toBeGreaterThanOrEqual(0);
    expect(results.y + results.height).toBeLessThan(track.y);
  }
});

/** Each pair of texts, drawn or set, whose boxes overlap. */
const collisions = (page) =>
  page.evaluate(() => {
    const walker = document.createTreeWalker(document.querySelector(".studio"), NodeFilter.SHOW_TEXT);
    const boxes = [];
    while (walker.nextNode()) {
      const node = walker.currentNode;
      const isHidden = node.parentElement.closest(
        ".visually-hidden, .unlabelled legend, .unlabelled .material-menu, .unlabelled .stacked, .making legend"
      );
      if (!node.data.trim() || isHidden || !node.parentElement.checkVisibility({visibilityProperty: true})) continue;
      const range = new Range();
      range.selectNode(node);
      for (const box of range.getClientRects()) boxes.push({box, text: node.data.trim()});
    }
    const overlap = (a, b) =>
      Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
      Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 5;
    return boxes.flatMap((a, i) =>
      boxes.slice(0, i).flatMap((b) => (overlap(a.box, b.box) ? `${a.text} | ${b.text}` : []))
    );
  });

test("a pin is named, seen, made once and swept, and no label collides at 1280 × 800", async () => {
  const {page, view} = await open(readPreset("printed-5g8"), {wanted: {isInForce: true}});
  await type(page, "The design's name", "Roof");
  await press(page, "Pin to compare");
  await view.locator(".pattern-plot", {hasText: "Roof, 5.8 GHz"}).waitFor();
  await press(page, "Pin to compare");
  expect(await notices(page)).toContain("already pinned, as “Roof”");
  expect.soft(await collisions(page)).toEqual([]);
  await showTab(page, "Shape");
  await type(page.getByRole("tabpanel"), "Probe height", "16");
  expect.soft(await collisions(page)).toEqual([]);

  await showTab(page, "Check");
  const sweep = page.locator(".sweep-check");
  await type(page, "Name of pin 1", "<b>Mast</b>");
  await settle(sweep.locator(".live"));
  await expect.poll(() => sweep.locator(".labels", {hasText: "<b>Mast</b>, 5.8 GHz"}).count()).toBe(1);
  expect(await page.getByRole("button", {name: "Unpin"}).count()).toBe(1);
  // It is no longer matched at 5.8 GHz, but it is just below.
  await studioView(page);
  expect(await readout(view, "S11")).toBeGreaterThan(-10);
  expectWithin(await readout(sweep, "Band with S11"), 5.44, 0.02);
  expect.soft(await collisions(page)).toEqual([]);
  await page.getByLabel("Preset", {exact: true}).selectOption({label: "The thesis's best: 1.402 at 0.1 %"});
  await view.getByText("Not judged. This design is for 2 GHz").waitFor();
  await settle(sweep.locator(".live"));
  expect.soft(await collisions(page)).toEqual([]);
});

const puck = parseDesign({
  frequencyGHz: 10.1,
  rings: [1, 9].map((heightMm) => ({permittivity: 2.7, lossTangent: 0.01, widthMm: 5, heightMm})),
  probe: {heightMm: 7}
});

const rowOf = (page, name) =>
  page.getByRole("table", {name: "Before and after"}).getByRole("row", {name}).getByRole("cell").allInnerTexts();

test("a refused field withdraws the judgement and blocks the kit, and 1,000 is not guessed at", async () => {
  const {page, view} = await open(puck, {wanted: {...SMALL, maxS11Db: -9}});
  const panel = page.getByRole("tabpanel");
  await view.getByText("10–10.2 GHz: met").waitFor();
  await type(panel, "Greatest mass", "1,000");
  await panel.getByText("Type 1000 or 1.000").waitFor();
  await view.getByText("Not judged. Mend “Greatest mass” first").waitFor();
  await type(panel, "Greatest mass", "1 000");
  await view.getByText("10–10.2 GHz: met").waitFor();

  await showTab(page, "Make");
  await panel.getByRole("radio", {name: "Grooved"}).check();
  await type(panel, "Floor", "8");
  await view.getByText("grooved: not met").waitFor();
  await type(panel, "Narrowest cut", "wide");
  await press(page, "Download the kit");
  await panel.getByText("Mend “Narrowest cut” first").waitFor();
  await type(panel, "Narrowest cut", "1");
  await showTab(page, "Need");
  await type(panel, "Band to", "9");
  await panel.getByText(/Band to must be a number (from|of at least) 10/).waitFor();
  await showTab(page, "Make");
  await press(page, "Download the kit");
  await press(page, "Show it");
  expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe("Band to");
});

test("requirement → search, with an edit during it → improve → an edit that fails → undo → kit", async () => {
  const {page, view, problems} = await open(puck, {wanted: SMALL, searching: {family: "walls"}});
  const panel = page.getByRole("tabpanel");
  page.setDefaultTimeout(PATIENT.timeout);
  await panel.getByLabel("Material", {exact: true}).selectOption("Polyethylene");
  await duringSearch(page, "Design it", async () => {
    expect(await panel.getByRole("textbox", {name: "Band to"}).isDisabled()).toBe(true);
    await view.getByRole("slider", {name: "The probe's tip"}).press("ArrowUp");
  });
  await panel.getByText("edited during the search, and is kept").waitFor();
  expect((await designIn(page)).probe.heightMm).toBe(7.1);
  await showTab(page, "Need");
  await press(page, "Use what the search found");
  await panel.getByText("Met.").waitFor();

  await showImproving(page);
  await press(page, "Improve it");
  await panel.getByRole("table", {name: "Before and after"}).waitFor();
  const [before, after] = (await rowOf(page, "Worst realised gain")).map(Number);
  expect(after).toBeGreaterThanOrEqual(before);
  expect(await rowOf(page, "The requirement")).toEqual(["met", "met"]);

  await showTab(page, "Shape");
  await type(panel, "Probe height", "13");
  await view.locator(".checklist .fail", {hasText: "Height: 13 mm"}).waitFor();
  expect(await page.locator(".search table").count()).toBe(0);
  await press(page, "Undo");
  await view.getByText("GHz: met").waitFor();
  expect(await page.locator(".search table").count()).toBe(1);

  const {rings, probe} = await designIn(page);
  const kit = unzipSync(await downloadFrom(panel, "Download the kit"));
  expect(JSON.parse(strFromU8(kit["design.json"]))).toMatchObject({rings, probe});
  expect(strFromU8(kit["report.html"])).toContain("It is <b>met</b>");

  expect(problems).toEqual([]);
}, 480_000);

test("a saved design keeps its requirement, and opening it is one step of undo", async () => {
  const saved = await designIn((await open(puck, {wanted: {...SMALL, gainDbi: 3}})).page);
  expect(saved.requirement).toMatchObject({fromGHz: 10, maxRadiusMm: 12, gainDbi: 3});
  const {page, view} = await open(undefined, {wanted: {toGHz: 5.9}});
  await giveFile(page, "saved.json", JSON.stringify(saved));
  await view.getByText(/10–10.2 GHz: (not )?met/).waitFor();
  expect(await designIn(page)).toEqual(saved);
  await press(page, "Undo");
  await showTab(page, "Need");
  expect(await page.getByRole("textbox", {name: "Band to", exact: true}).inputValue()).toBe("5.9");
});

test("a design with no requirement gains realised gain, and keeps its one material", async () => {
  const {page} = await open(puck);
  await showImproving(page);
  await press(page, "Improve it");
  await page.getByText("Improved.").waitFor(PATIENT);
  const [before, after] = (await rowOf(page, "Worst realised gain")).map(Number);
  expect(after).toBeGreaterThan(before);
  expect(new Set((await designIn(page)).rings.map((ring) => ring.permittivity))).toEqual(new Set([2.7]));
}, 240_000);

test("a solid shape is grown on several threads, as the library grows it", async () => {
  const start = ringedDesign({
    frequencyGHz: 5,
    permittivities: [1.5, 1.4],
    radiusMm: 60,
    heightMm: 30,
    probeHeightMm: 12
  });
  const cells = {ringCount: 4, layerCount: 2};
  const {page, problems} = await open(start, {searching: {start: "design", vary: "solid", bandPercent: 0, ...cells}});
  await press(page, "Improve it");
  await page.getByText("Improved.").waitFor(PATIENT);
  const host = {permittivity: 2.7, lossTangent: 0.01};
  const {design} = optimize(start, {host, solid: true, ...cells});
  expect((await designIn(page)).rings).toEqual(design.rings);
  const cores = await page.evaluate(() => navigator.hardwareConcurrency);
  expect(page.workers().some((worker) => worker.url().includes("helper-worker"))).toBe(cores > 1);
  expect(problems).toEqual([]);
}, 240_000);

test("the thesis's taper is sized from the same form", async () => {
  const {page} = await open(undefined, {
    wanted: {ground: "infinite", maxRadiusMm: 30, maxS11Db: 0},
    searching: {family: "taper"}
  });
  await press(page, "Design it");
  await page.getByText("A radius of 30").waitFor(PATIENT);
  expect((await designIn(page)).frequencyGHz).toBe(5.8);
}, 240_000);

test("the surroundings of an opened file are kept round an antenna that is designed in them", async () => {
  const tube = {permittivity: 4.2, lossTangent: 0.015, given: true, outlineMm: rectangle(10.5, 12.5, 0, 30)};
  const site = {
    frequencyGHz: 5.8,
    rings: [],
    probe: {heightMm: 12},
    groundRadiusMm: 15,
    mast: {radiusMm: 15},
    parts: [tube]
  };
  const {page, view} = await open(undefined, {wanted: {hostPermittivity: null, maxHeightMm: 30, isInForce: true}});
  await giveFile(page, "pole.json", JSON.stringify(site));
  await view.getByText("On an endless mast").waitFor();
  await page.getByLabel("Mounting").selectOption("given");
  await showTool(page, "Catalogue");
  await page.getByLabel("Metal antenna").selectOption("top-hat");
  await page.getByRole("tabpanel").getByRole("textbox", {name: "Hat radius"}).first().waitFor(PATIENT);
  await view.locator(".checklist .pass", {hasText: "Surroundings"}).waitFor(PATIENT);
  const {parts, mast, requirement} = await designIn(page);
  expect([parts.at(-1), mast.radiusMm, requirement.within.parts]).toEqual([tube, 15, [tube]]);
}, 240_000);

test("a requirement for a mast is typed, and is the link that was frozen", async () => {
  const {page} = await open(onMast.workspace.design);
  const panel = page.getByRole("tabpanel");
  await type(panel, "Elevation from", "-10");
  await panel.getByLabel("Mounting").selectOption("infinite");
  await panel.getByText(/Elevation from must be/).waitFor();
  await panel.getByLabel("Mounting").selectOption("mast");
  await panel.getByRole("radio", {name: "VSWR"}).check();
  await panel.getByText("More: connector").click();
  await panel.getByLabel("Connector", {exact: true}).selectOption("n");
  await panel.getByLabel("Material", {exact: true}).selectOption("Printed PETG");
  await press(page, "Add a band");
  const entries = {"Highest VSWR": "1.5", "Greatest mass": "900", "Least gain": "3", "Second band to": "2.5"};
  for (const entry of Object.entries(entries)) await type(panel, ...entry);
  expect(decodeLink((await copiedHash(page)).slice("#studio=".length)).settings).toEqual({
    wanted: parseWorkspace(onMast.workspace).settings.wanted
  });
});

test.each([
  ["every setting of the first release", everySetting],
  ["a requirement for a mast, a named pin and a catalogue entry", onMast],
  ["the settings of version 2", version2]
])("a link with %s opens whole", async (_, {link, workspace}) => {
  const {page, problems, opening} = await open(link);
  expect(opening).not.toContain("cannot");
  expect(decodeLink((await copiedHash(page)).slice("#studio=".length))).toEqual(parseWorkspace(workspace));
  expect(problems).toEqual([]);
});
