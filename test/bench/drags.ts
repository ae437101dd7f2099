// From a reader's hand to the redrawn picture, in a real browser.
import {group, randomLcg, randomUniform} from "d3";
import {evenEdges, filledWith, gridDesign} from "../../lib/antenna/cell-grid.js";
import {radiusMm, slabHeightMm} from "../../lib/antenna/design.js";
import {simplified} from "../../lib/antenna/stack.js";
import {encodeLink} from "../../lib/formats/link.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {readPreset} from "../../src/data/loader-io.js";
import SHAPES from "../reference/shapes.json";
import {median, report, timeTogether} from "./report.js";

const STEPS = 21;
const FRAME_MS = 1000 / 60;
const BUDGET_MS = 33;

/** A move lands in one frame or in the next, so the median of one visit's moves jumps about. Each visit starts cold. */
const STUDIO_VISITS = 5;

/** A reader looks at a figure before touching it. */
const LOOK_MS = 5000;

const WATCH_TASKS = `
  window.longTasks = [];
  new PerformanceObserver((list) => longTasks.push(...list.getEntries())).observe({type: "longtask"});`;

/** A hand is not in step with the screen, so the moves come at every phase of a frame. */
const nextDelay = randomUniform.source(randomLcg(0.36))(FRAME_MS);

/** Runs in the page: the milliseconds from a key, or a move to a share of a track, to the first frame that holds its result. */
async function timeMove(target, [move, live, delayMs]) {
  await new Promise((resolve) => setTimeout(resolve, delayMs));
  const [start, before] = [performance.now(), target.ariaValueText];
  if (typeof move === "string") target.dispatchEvent(new KeyboardEvent("keydown", {key: move, bubbles: true}));
  else Object.assign(target, {valueAsNumber: move}).dispatchEvent(new Event("input", {bubbles: true}));
  if (target.type === "range" && target.ariaValueText === before) return undefined; // it has not reached its next stop
  do await new Promise(requestAnimationFrame);
  while (!/ready|failed/.test(live.dataset.state));
  return performance.now() - start;
}

async function openFigure(browser, url, selector) {
  const page = await browser.newPage({viewport: {width: 1280, height: 800}});
  await page.goto(url);
  await page.waitForFunction(() => !document.querySelector("observablehq-loading"));
  if (selector === ".studio") await page.getByRole("tab", {name: "Shape"}).click();
  await page.$$eval(".remark", (notes) => notes.forEach((note) => (note.open = true)));
  await page.locator(`${selector} .live-view`).first().scrollIntoViewIfNeeded();
  const live = page.locator(`${selector} .live[data-state]`).first();
  await live.and(page.locator("[data-state=ready]")).waitFor({state: "attached"});
  await page.evaluate(WATCH_TASKS);
  const handle = await live.elementHandle();
  return {page, press: (target, key) => target.evaluate(timeMove, [key, handle, nextDelay()])};
}

/** The longest task on the page's thread while the pointer sweeps to and fro along `target`, at a share of its height. */
async function longestTaskIn(page, target, level) {
  await page.evaluate("longTasks.length = 0");
  const {x, y, width, height} = await target.boundingBox();
  await page.mouse.move(x + 0.1 * width, y + level * height);
  await page.mouse.down();
  for (const share of [0.3, 0.1, 0.3]) await page.mouse.move(x + share * width, y + level * height, {steps: 30});
  await page.mouse.up();
  const longest = await page.evaluate("Math.max(0, ...longTasks.map((task) => task.duration))");
  report("  longest task while dragging (0 is none over 50)", longest, "ms", "≤ 50");
}

async function medianLag(move) {
  const lags = [];
  for (let step = 0; step < STEPS; step++) lags.push(await move(step));
  return median(lags.filter((ms) => ms !== undefined));
}

function reportLag(what, lagMs, solveMs) {
  report(`Slider to picture, ${what}`, lagMs, "ms", `≤ ${BUDGET_MS}`);
  report("  in solves of the thesis's best", lagMs / solveMs, "", "≤ 12");
}

/** Every slider that is on show in a chapter, from end to end. */
async function chapterLags(browser, url, lookMs) {
  const {page} = await openFigure(browser, url, ".figure");
  const lags = [];
  for (const live of await page.locator(".figure .live:has(input[type=range]:visible)").elementHandles()) {
    const tracks = await live.$$(".controls input[type=range]:visible");
    if (tracks.length === 0) continue;
    await live.scrollIntoViewIfNeeded();
    await page.waitForTimeout(lookMs);
    for (const track of tracks) {
      const name = await track.evaluate((own) => `#${own.closest(".figure").id}, ${own.ariaLabel}`);
      const ms = await medianLag((step) => track.evaluate(timeMove, [step / (STEPS - 1), live, nextDelay()]));
      lags.push({name, ms});
      await live.evaluate(({form}) => form.reset());
    }
  }
  await page.close();
  return lags;
}

async function benchBook(browser, site, chapters, solveMs) {
  for (const lookMs of [LOOK_MS, 0]) {
    const lags = [];
    for (const name of chapters) lags.push(...(await chapterLags(browser, `${site}${name}.html`, lookMs)));
    const when = lookMs ? "after a look" : "at once";
    reportLag(`${when}, median of the book's ${lags.length} sliders`, median(lags.map(({ms}) => ms)), solveMs);
    const slowest = lags.toSorted((a, b) => b.ms - a.ms).filter(({ms}, rank) => rank < 3 || ms > 12 * solveMs);
    for (const {name, ms} of slowest) reportLag(`${when}, ${name}`, ms, solveMs);
  }
  const {page} = await openFigure(browser, `${site}index.html`, ".figure");
  await longestTaskIn(page, page.locator("input[type=range]").first(), 0.5);
  await page.close();
}

/** A track here reaches antennas that take seconds, so each slider is stepped down from its own value. */
async function benchStudio(browser, site, solveMs, preset) {
  const hash = preset ? `#design=${encodeLink(readPreset(preset))}` : "";
  const lags = [];
  for (let visit = 1; visit <= STUDIO_VISITS; visit++) {
    const {page, press} = await openFigure(browser, `${site}studio.html${hash}`, ".studio");
    const tracks = await page.locator(".studio .shape-panel input[type=range]:visible").all();
    await page.waitForTimeout(LOOK_MS);
    for (const track of tracks.slice(0, 4)) {
      const name = `studio, ${preset ?? "as it opens"}, ${await track.getAttribute("aria-label")}`;
      for (let step = 0; step < STEPS; step++) lags.push({name, ms: await press(track, "ArrowLeft")});
      await page.getByRole("button", {name: "Undo"}).click();
    }
    if (visit === STUDIO_VISITS) await longestTaskIn(page, tracks[0], 0.5);
    await page.close();
  }
  for (const [name, own] of group(lags, ({name}) => name)) reportLag(name, median(own.map(({ms}) => ms)), solveMs);
}

/** 44 × 8 cells in the room of the thesis's best, a quarter of them PLA at random: more corners than a reader would draw. */
export function speckledDesign() {
  const [best, random] = [readPreset("thesis-best"), randomLcg(0.44)];
  const cell = () => filledWith({permittivity: 2.7, lossTangent: 0.01}, Number(random() < 0.25));
  const cells = Array.from({length: 44}, () => Array.from({length: 8}, cell));
  return simplified(gridDesign(best, {...evenEdges(radiusMm(best), slabHeightMm(best), 44, 8), cells}));
}

async function benchBrush(browser, site) {
  const {page, press} = await openFigure(
    browser,
    `${site}studio.html#design=${encodeLink(speckledDesign())}`,
    ".studio"
  );
  await page.getByRole("radio", {name: "Paint"}).check();
  const sheet = page.getByRole("application");
  await sheet.focus();
  for (const guide of ["No", "Realised gain"]) {
    await page.getByRole("radio", {name: guide, exact: true}).check();
    const lags = [];
    for (let step = 0; step < STEPS; step++) {
      // Erased first, so that the timed stroke always changes the cell.
      for (const key of ["ArrowRight", step % 2 ? "ArrowUp" : "ArrowDown", "Delete"]) await press(sheet, key);
      lags.push(await press(sheet, " "));
    }
    if (guide === "No")
      report("Brush to picture, 44 × 8 cells, on the brush's coarse mesh", median(lags), "ms", "≤ 100");
    else report("  with the adjoint's marks", median(lags), "ms");
  }
  await longestTaskIn(page, sheet, 0.8);
  await page.close();
}

/** A corner of a reference shape, moved out and back. */
async function benchCorner(browser, site, name) {
  const {design} = SHAPES.find((shape) => shape.name === name);
  const {page, press} = await openFigure(browser, `${site}studio.html#design=${encodeLink(design)}`, ".studio");
  await page.getByRole("radio", {name: "Parts"}).check();
  const corner = page.getByRole("application", {name: "Corner 3"});
  const lags = [];
  for (let step = 0; step < STEPS; step++) lags.push(await press(corner, step % 2 ? "ArrowLeft" : "ArrowRight"));
  report(`Corner to picture, ${name}, on the coarse mesh`, median(lags), "ms", "≤ 100");
  await page.close();
}

export async function benchDrags(browser, site, chapters) {
  const best = readPreset("thesis-best");
  const [solveMs] = timeTogether([() => solveFullWave(best)], 200);
  await benchBook(browser, site, chapters, solveMs);
  for (const preset of [undefined, "thesis-best"]) await benchStudio(browser, site, solveMs, preset);
  await benchBrush(browser, site);
  for (const name of ["top hat", "biconical horn"]) await benchCorner(browser, site, name);
}
