// What a reader waits for, measured on the built site in a real browser.
import {gzipSync} from "node:zlib";
import {serveDirectory} from "../../tools/cli/static-server.js";
import {buildSite, DIST, isSiteCurrent} from "../../tools/site/site.js";
import {launchBrowser} from "../browser/launch.js";
import {median, report} from "./report.js";

const CHAPTERS = ["index", "surface-wave", "chapter-1", "chapter-2", "chapter-3", "chapter-4", "chapter-5", "beyond"];
const DRAGS = [
  ["index", "#live-antenna"],
  ["chapter-2", "#tapering"],
  ["chapter-3", "#open-rim"],
  ["chapter-4", "#both-models"],
  ["studio", ".studio"]
];
const SCREENS = [
  {width: 1280, height: 800},
  {width: 360, height: 740}
];

const OBSERVERS = `
  window.fontsAt = 0;
  document.fonts.onloadingdone = () => (fontsAt ||= performance.now());
  window.seen = {longtask: [], "layout-shift": []};
  for (const type in seen) new PerformanceObserver((list) => seen[type].push(...list.getEntries())).observe({type, buffered: true});`;

/** From just after the typefaces arrive, since their swap is no figure's doing. */
const SHIFT = `seen["layout-shift"].reduce((total, {value, startTime}) => total + (startTime > fontsAt + 50 ? value : 0), 0)`;

/** Everything fetched before the reader scrolls, workers and lazy modules included. */
async function load(browser, url, viewport) {
  const context = await browser.newContext({viewport});
  const sizes = new Map();
  context.on("response", (response) => {
    if (!/\.(woff2?|ttf)$/.test(response.url()))
      sizes.set(
        response.url(),
        fetch(response.url()).then((copy) => copy.arrayBuffer())
      );
  });
  const page = await context.newPage();
  await page.addInitScript(OBSERVERS);
  await page.goto(url, {waitUntil: "networkidle"});
  const bytes = (await Promise.all(sizes.values())).reduce((total, body) => total + gzipSync(body).length, 0);
  return {page, kilobytes: bytes / 1000};
}

/** Scrolls through the page, and returns the most pixels by which a figure outgrew the room kept for it. */
async function worstJump(page) {
  for (const live of await page.locator(".figure .live[data-state]").all()) {
    await live.scrollIntoViewIfNeeded();
    await live.and(page.locator("[data-state=ready]")).waitFor();
  }
  return page.$$eval(".figure-body", (bodies) =>
    Math.max(0, ...bodies.map((body) => body.offsetHeight - parseFloat(getComputedStyle(body).minHeight)))
  );
}

/** Milliseconds from each movement of a slider to the painted result, and the longest task in a quick drag. */
async function drag(page, selector) {
  const track = page.locator(`${selector} input[type=range]`).first();
  const live = page.locator(`${selector} .live[data-state]`).first();
  await track.scrollIntoViewIfNeeded();
  await live.and(page.locator("[data-state=ready]")).waitFor({state: "attached"});
  const lags = [];
  for (let step = 0; step < 21; step++) lags.push(await track.evaluate(nudge, await live.elementHandle()));

  await page.evaluate("seen.longtask.length = 0");
  const {x, y, width, height} = await track.boundingBox();
  await page.mouse.move(x + 0.1 * width, y + height / 2);
  await page.mouse.down();
  for (const share of [0.3, 0.1, 0.3]) await page.mouse.move(x + share * width, y + height / 2, {steps: 30});
  await page.mouse.up();
  return {
    lag: median(lags),
    longestTask: await page.evaluate("Math.max(0, ...seen.longtask.map((task) => task.duration))")
  };
}

async function nudge(track, live) {
  const start = performance.now();
  track.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowLeft"}));
  do await new Promise(requestAnimationFrame);
  while (live.dataset.state !== "ready");
  return performance.now() - start;
}

export async function benchPages() {
  if (!isSiteCurrent()) buildSite();
  const [server, browser] = await Promise.all([serveDirectory({root: DIST, port: 0}), launchBrowser()]);
  try {
    let [jump, shift] = [0, 0];
    for (const name of CHAPTERS) {
      let heaviest = 0;
      for (const viewport of SCREENS) {
        const {page, kilobytes} = await load(browser, `${server.url}${name}.html`, viewport);
        heaviest = Math.max(heaviest, kilobytes);
        shift = Math.max(shift, await page.evaluate(SHIFT));
        jump = Math.max(jump, await worstJump(page));
        await page.context().close();
      }
      report(`First load of ${name}, gzipped, without fonts`, heaviest, "kB", "≤ 400");
    }
    report("Worst layout shift once the typefaces have loaded", shift, "", "≤ 0.1");
    report("Most that a figure outgrows its reserved room", jump, "px", "≤ 24");
    for (const [name, selector] of DRAGS) {
      const {page} = await load(browser, `${server.url}${name}.html`, SCREENS[0]);
      const {lag, longestTask} = await drag(page, selector);
      report(`Slider to picture, ${name} ${selector}`, lag, "ms", "≤ 100");
      report("  longest task while dragging (0 is none over 50)", longestTask, "ms", "≤ 50");
      await page.context().close();
    }
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
