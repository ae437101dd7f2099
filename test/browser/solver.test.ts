// Full-wave figures: the worker behind them, and what they fall back to.
import {expect, test} from "vitest";
import {encodeLink} from "../../lib/formats/link.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {solveCuts} from "../../lib/harmonics/solve.js";
import {percentDesign} from "../../src/studies/antennas.js";
import {resonatorDesign, rodDesign, STEPPED_ROD} from "../../src/studies/rods.js";
import {expectWithin} from "../support.js";
import {figureOn, openPage, pinned, readout, settle, type} from "./site.js";

const HOME = {innerPermittivity: 1.402, percent: 0.1, heightMm: 121, probeHeightMm: 71};
const horizon = (changes) => solveFullWave(percentDesign({...HOME, ...changes})).horizonDirectivityDbi;
const timesBare = (changes) => 10 ** ((horizon(changes) - horizon({innerPermittivity: 1})) / 10);
const POWER = "along the ground";

test("the home page solves what is typed, and the last of several entries wins", async () => {
  const {page, problems} = await openPage("index.html");
  const figure = await figureOn(page, "live-antenna");
  expectWithin(await pinned(figure, POWER), timesBare(), 0.051);
  for (const value of ["9", "1.1", "6", "1.25"]) await type(figure, "Permittivity", value);
  await settle(figure);
  expectWithin(await pinned(figure, POWER), timesBare({innerPermittivity: 1.25}), 0.051);
  expect(problems).toEqual([]);
});

test("the home page has one slider, and shows its others if a link has moved one", async () => {
  const slidersAt = async (address) =>
    (await figureOn((await openPage(address)).page, "live-antenna")).getByRole("slider").count();
  expect(await slidersAt("index.html")).toBe(1);
  expect(await slidersAt(`index.html?inputs=${encodeLink({"live-antenna": {heightMm: 90}})}`)).toBe(5);
});

test("a worker that dies is replaced", async () => {
  const {page} = await openPage("index.html");
  const figure = await figureOn(page, "live-antenna");
  await page.workers()[0].evaluate(() => void setTimeout(() => (reportError(new Error("dead")), close())));
  await expect.poll(() => page.workers().length).toBe(0);
  await type(figure, "Permittivity", "1.1");
  await expect.poll(() => pinned(figure, POWER)).toBeCloseTo(timesBare({innerPermittivity: 1.1}), 1);
});

test("the wave moves until it is paused or scrolled away, and starts paused for reduced motion", async () => {
  const {page} = await openPage("index.html", {reducedMotion: "no-preference"});
  const figure = await figureOn(page, "live-antenna");
  const isMoving = () =>
    figure.locator("canvas[role=img]").evaluate(async (canvas) => {
      const before = canvas.toDataURL();
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
      return canvas.toDataURL() !== before;
    });
  await expect.poll(isMoving).toBe(true);
  await figure.getByRole("button", {name: "Pause"}).click();
  expect(await isMoving()).toBe(false);
  await figure.getByRole("button", {name: "Play"}).click();
  await expect.poll(isMoving).toBe(true);
  await page.locator("footer").scrollIntoViewIfNeeded();
  await expect.poll(isMoving).toBe(false);

  const still = await figureOn((await openPage("index.html")).page, "live-antenna");
  expect(await still.getByRole("button", {name: "Play"}).count()).toBe(1);
});

test("a chapter shows its first figure without starting the solver", async () => {
  const {page} = await openPage("chapter-2.html");
  await figureOn(page, "untapered-disc");
  expect(page.workers()).toEqual([]);
  expect(await page.locator("#wedge-puzzle .live").getAttribute("data-state")).toBe("waiting");
});

test("closing the sector brings out the wedge's offset", async () => {
  const {page} = await openPage("chapter-2.html");
  const figure = await figureOn(page, "wedge-puzzle");
  expect(await readout(figure, "Wedge reads high")).toBe(0);
  await figure.getByRole("button", {name: "The offset"}).click();
  await settle(figure);
  expectWithin(await readout(figure, "Wedge reads high"), 5.81, 0.05);
});

test("a typed formula is solved, and a mistake in it is marked", async () => {
  const {page, problems} = await openPage("chapter-3.html");
  const figure = await figureOn(page, "equation-tapers");
  const linear = await readout(figure, "At the horizon");
  await figure.getByRole("button", {name: "Type a formula"}).click();
  await settle(figure);
  expect(await readout(figure, "At the horizon")).not.toBe(linear);
  await type(figure, "formula", "e1 - (e1 - 1) * x");
  await settle(figure);
  expect(await readout(figure, "At the horizon")).toBe(linear);
  await type(figure, "formula", "e1 - alert(x)");
  await settle(figure);
  expect(await figure.locator("mark").innerText()).toBe("alert");
  expect(await figure.locator(".message:not(:empty)").innerText()).toMatch(/unknown name "alert"/);
  expect(await readout(figure, "At the horizon")).toBe(linear);
  expect(problems).toEqual([]);
});

test("without WebGL the 3D view is a drawing that still turns", async () => {
  const beforeLoad = () => void (HTMLCanvasElement.prototype.getContext = () => null);
  const {page, problems} = await openPage("chapter-1.html", {beforeLoad});
  const figure = await figureOn(page, "antenna-3d");
  const before = await figure.locator(".orbit svg").innerHTML();
  await type(figure, "Tilt", "60");
  await settle(figure);
  expect(await figure.locator(".orbit svg").innerHTML()).not.toBe(before);
  expect(problems).toEqual([]);
});

test("the 3D view is a drawing while its context is lost, and the same picture once it is back", async () => {
  const {page} = await openPage("chapter-1.html");
  const figure = await figureOn(page, "antenna-3d");
  const canvas = figure.locator(".orbit canvas");
  const picture = () => canvas.evaluate((element) => element.toDataURL());
  const before = await picture();
  const loser = await canvas.evaluateHandle((element) =>
    element.getContext("webgl2").getExtension("WEBGL_lose_context")
  );
  await loser.evaluate((extension) => extension.loseContext());
  await figure.locator(".orbit svg").waitFor();
  await loser.evaluate((extension) => extension.restoreContext());
  await expect.poll(async () => (await picture()) === before).toBe(true);
});

test.each([
  ["chapter-2", "make-it-travel", {"Outer permittivity": "1"}],
  ["chapter-3", "match-the-probe", {"Probe height": "30"}],
  [
    "chapter-3",
    "reach-ten-dbi",
    {"Inner permittivity": "1.3", "Fall per ring": "0.1", "Slab height": "121", "Probe height": "65"}
  ],
  ["chapter-4", "retune-large", {"Inner permittivity": "1.21"}],
  ["beyond", "match-the-best", {"Probe height": "30"}]
])("in %s, %s is not met as it stands, and is met by its worked solution", async (name, id, entries) => {
  const {page} = await openPage(`${name}.html`);
  const exercise = page.locator(`#${id}`);
  const check = () => exercise.getByRole("button", {name: "Check"}).click();
  await check();
  await expect.poll(() => exercise.locator(".feedback").innerText()).toMatch(/^Not yet\. .+dBi/);
  for (const [label, text] of Object.entries(entries)) await exercise.getByRole("textbox", {name: label}).fill(text);
  await check();
  await expect.poll(() => exercise.locator(".feedback").innerText()).toMatch(/^Right/);
});

test.each([
  ["chapter-1", "drone-link", "The bare monopole"],
  ["chapter-2", "wedge-doubling", "about 3 dB"],
  ["chapter-3", "gentler-taper", "higher side lobes"],
  ["chapter-4", "horizon-on-a-disc", "6 dB less"],
  ["chapter-5", "large-drill", "too coarse"],
  ["beyond", "detuned-walls", "The thesis's best"]
])("in %s, the library agrees with the worked solution of %s", async (name, id, choice) => {
  const {page} = await openPage(`${name}.html#${id}`); // which opens a note round it
  const exercise = page.locator(`#${id}`);
  await exercise.getByRole("radio", {name: choice}).check();
  await exercise.getByRole("button", {name: "Check"}).click();
  await expect.poll(() => exercise.locator(".feedback").innerText()).toMatch(/^Right/);
});

test("a draft is marked, and is solved properly once the hand rests", async () => {
  const {page, problems} = await openPage("chapter-1.html");
  const figure = await figureOn(page, "rod");
  expect(await figure.getAttribute("class")).toBe("live");
  await figure.evaluate((live) => {
    window.classes = [];
    new MutationObserver(() => window.classes.push(live.className)).observe(live, {attributeFilter: ["class"]});
  });
  await figure.getByRole("slider", {name: "Length"}).press("ArrowLeft");
  await expect.poll(() => page.evaluate("classes"), {timeout: 20000}).toEqual(["live rough", "live"]);
  const length = STEPPED_ROD.length - 0.2;
  const {s11Db, peakDirectivityDbi} = solveCuts(rodDesign({...STEPPED_ROD, length}));
  expectWithin(await readout(figure, "Peak directivity"), peakDirectivityDbi, 0.01);
  expectWithin(await readout(figure, "S11"), s11Db, 0.1);
  expect(problems).toEqual([]);
});

test("a slow figure has its next answer waiting, and solves it anew for a screen of another shape", async () => {
  function noteWindows() {
    const post = Worker.prototype.postMessage;
    window.windowsAsked = [];
    Worker.prototype.postMessage = function (...args) {
      const [design, shown, options] = args[0]?.argumentList?.[1]?.value ?? [];
      if (design?.probe?.offsetMm === 3.9 && options.draft) window.windowsAsked.push(shown);
      post.apply(this, args);
    };
  }
  const {page, problems} = await openPage("chapter-1.html", {beforeLoad: noteWindows});
  const figure = await figureOn(page, "three-antennas");
  const asked = () => page.evaluate("windowsAsked");
  await type(figure, "Probe's distance from the axis", "4");
  await expect.poll(asked).toHaveLength(1);
  await figure.getByRole("slider").press("ArrowLeft");
  const {peakDirectivityDbi} = solveCuts(resonatorDesign(3.9));
  await settle(figure);
  expectWithin(await readout(figure, "Peak directivity"), peakDirectivityDbi, 0.025);
  expect(await asked()).toHaveLength(1);

  await page.setViewportSize({width: 360, height: 740});
  await settle(figure);
  await expect.poll(async () => (await asked()).at(-1).radiusMm).toBeLessThan((await asked())[0].radiusMm);
  expect(problems).toEqual([]);
});
