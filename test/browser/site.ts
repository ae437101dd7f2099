// Opens pages of the site for a test, and closes them after it.
import fs from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import {afterAll, beforeAll, inject, onTestFailed, onTestFinished} from "vitest";
import {launchBrowser} from "./launch.js";
import {computeAllFigures, settle} from "./layout.js";

export {computeAllFigures, settle};

export const siteUrl = inject("siteUrl");

/** Every page, or those named in SITE_PAGES. */
export const PAGES =
  process.env.SITE_PAGES?.split(",") ??
  fs.readdirSync("src").flatMap((file) => (file.endsWith(".md") ? [file.slice(0, -3)] : []));

let browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser?.close());

/** `problems` collects console errors, uncaught errors, failed requests and requests that leave the site. */
export const openPage = (address, options) => load(address, options, onTestFinished);

/**
 * One page for several tests, each of which calls the result as it would `openPage`. A test finds the page as the last
 * one left it, so it sets what it depends on. After a failure the page is opened anew.
 */
export function sharedPage(address, options) {
  let opened, close;
  return async () => {
    onTestFailed(() => ((opened = undefined), close?.()));
    if (opened) opened.problems.length = 0;
    return (opened ??= await load(address, options, (closing) => (close = closing)));
  };
}

async function load(address, {beforeLoad, ...options} = {}, closeWith) {
  const context = await browser.newContext({viewport: {width: 1280, height: 800}, reducedMotion: "reduce", ...options});
  closeWith(() => context.close());
  const page = await context.newPage();
  const problems = [];
  page.on("console", (message) => message.type() === "error" && problems.push(`console: ${message.text()}`));
  page.on("pageerror", (error) => problems.push(`uncaught: ${error.message}`));
  context.on(
    "response",
    (response) => response.status() >= 400 && problems.push(`${response.status()}: ${response.url()}`)
  );
  await context.route(
    ({href, protocol}) => protocol.startsWith("http") && !href.startsWith(siteUrl),
    (route) => {
      problems.push(`outside request: ${route.request().url()}`);
      return route.abort();
    }
  );
  if (beforeLoad) await page.addInitScript(beforeLoad);
  await page.goto(new URL(address, siteUrl).href, {timeout: 120_000});
  await cellsLoaded(page);
  return {page, problems};
}

export const cellsLoaded = (page) => page.waitForFunction(() => !document.querySelector("observablehq-loading"));

/** A figure by its id, computed, with its note opened if it is in one. */
export async function figureOn(page, id) {
  await page.$$eval(`.remark:has(#${id})`, (notes) => notes.forEach((note) => (note.open = true)));
  const figure = page.locator(`#${id} .live`);
  await settle(figure);
  return figure;
}

/** Opens a figure's other inputs and its readouts, which are one click away. */
export const openMore = (scope) =>
  scope.locator(".live-foot > .opener[aria-expanded=false]").evaluateAll((all) => all.forEach((one) => one.click()));

export async function type(scope, label, text) {
  const box = scope.getByRole("textbox", {name: label});
  if (!(await box.count())) await openMore(scope);
  await box.fill(text);
  await box.press("Enter");
  return box;
}

const numberIn = (text) => parseFloat(text.replace("−", "-"));

/** The number under a readout's label, whether or not the readouts are open. */
export const readout = async (figure, label) =>
  numberIn(await figure.locator(".readouts > div", {hasText: label}).locator("dd").textContent());

/** The number that a pin in the picture shows above these words. */
export const pinned = async (figure, words) =>
  numberIn(await figure.locator(".labels > g", {hasText: words}).locator(".number").first().textContent());

/** Presses a button, opening the menu first if it is in one. */
export async function press(scope, name) {
  const has = scope.page().getByRole("button", {name, includeHidden: true});
  const menu = scope.locator(".menu:visible", {has});
  if (await menu.count()) await menu.locator("> button[aria-expanded=false]").first().click();
  await scope.getByRole("button", {name}).click();
}

export async function downloadFrom(scope, buttonName) {
  const [download] = await Promise.all([scope.page().waitForEvent("download"), press(scope, buttonName)]);
  return fs.readFileSync(await download.path());
}

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

export async function accessibilityViolations(page) {
  await page.evaluate(() => scrollTo(0, 0));
  const {violations} = await new AxeBuilder({page})
    .withTags(WCAG_22_AA)
    .options({resultTypes: ["violations"], runOnly: WCAG_22_AA})
    .analyze();
  return violations.flatMap(({id, nodes}) =>
    nodes.map(({target, failureSummary}) => `${id}: ${target} ${failureSummary}`)
  );
}
