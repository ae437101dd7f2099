// What a reader waits for, measured on the built site in a real browser.
import {gzipSync} from "node:zlib";
import {benchDrags} from "./drags.js";
import {report} from "./report.js";
import {onSite} from "./site.js";

const CHAPTERS = [
  "index",
  "primer-radiation",
  "primer-dipole",
  "primer-arrays",
  "chapter-1",
  "surface-wave",
  "chapter-2",
  "chapter-3",
  "chapter-4",
  "feed-and-wave",
  "chapter-5",
  "beyond",
  "worth-building"
];
const SCREENS = [
  {width: 1280, height: 800},
  {width: 360, height: 740}
];

const OBSERVERS = `
  window.fontsAt = 0;
  document.fonts.onloadingdone = () => (fontsAt ||= performance.now());
  window.shifts = [];
  new PerformanceObserver((list) => shifts.push(...list.getEntries())).observe({type: "layout-shift", buffered: true});`;

/** From just after the typefaces arrive, since their swap is no figure's doing. */
const SHIFT = `shifts.reduce((total, {value, startTime}) => total + (startTime > fontsAt + 50 ? value : 0), 0)`;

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
  await page.waitForFunction(() => !document.querySelector("[data-pulse=working], .live[data-state=working]"));
  const bytes = (await Promise.all(sizes.values())).reduce((total, body) => total + gzipSync(body).length, 0);
  return {page, kilobytes: bytes / 1000};
}

/** Scrolls through the page, and returns the most pixels by which a figure outgrew the room kept for it. */
async function worstJump(page) {
  for (const live of await page.locator(".figure .live[data-state]:visible").all()) {
    await live.scrollIntoViewIfNeeded();
    await live.and(page.locator("[data-state=ready]")).waitFor();
  }
  return page.$$eval("[data-reserve]", (bodies) =>
    Math.max(0, ...bodies.map((body) => body.offsetHeight - parseFloat(getComputedStyle(body).minHeight)))
  );
}

export const benchPages = () =>
  onSite(async (browser, site) => {
    let [jump, shift] = [0, 0];
    for (const name of CHAPTERS) {
      let heaviest = 0;
      for (const viewport of SCREENS) {
        const {page, kilobytes} = await load(browser, `${site}${name}.html`, viewport);
        heaviest = Math.max(heaviest, kilobytes);
        shift = Math.max(shift, await page.evaluate(SHIFT));
        jump = Math.max(jump, await worstJump(page));
        await page.context().close();
      }
      report(`First load of ${name}, gzipped, without fonts`, heaviest, "kB", "≤ 400");
    }
    report("Worst layout shift once the typefaces have loaded", shift, "", "≤ 0.1");
    report("Most that a figure outgrows its reserved room", jump, "px", "≤ 24");
    await benchDrags(browser, site, CHAPTERS);
  });
