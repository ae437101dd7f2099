import {expect, test} from "vitest";
import {controlsAwayFromPicture, slidersMissingFromData} from "./figure-design.js";
import {figureHeights, LAPTOP, PHONE, reservedBlocks} from "./layout.js";
import {accessibilityViolations, computeAllFigures, openPage, PAGES, siteUrl} from "./site.js";

async function brokenLinks(page) {
  const links = await page.$$eval("a[href]", (anchors) => anchors.map((anchor) => anchor.href));
  const broken = [];
  for (const link of new Set(links.filter((href) => href.startsWith(new URL(siteUrl).origin)))) {
    const [address, anchor] = link.split("#");
    const isAnchor = anchor && !anchor.includes("="); // #design=… is state
    if (isAnchor && address === page.url() && (await page.locator(`[id="${anchor}"]`).count())) continue;
    const response = await fetch(address);
    const html = await response.text();
    if (!response.ok || (isAnchor && !html.includes(`id="${anchor}"`))) broken.push(link);
  }
  return broken;
}

/** What a reader would see as broken. Listings of code may say "undefined". */
const visibleFaults = (page) =>
  page.evaluate(() => {
    const main = document.querySelector("main").cloneNode(true);
    for (const listing of main.querySelectorAll("pre, .code-box")) listing.remove();
    const errors = main.querySelectorAll(
      ".observablehq--error, [data-state=failed] .live-status, .message:not(:empty)"
    );
    const ids = [...document.querySelectorAll("[id]")].map(({id}) => id);
    return [
      ...[...errors, ...document.querySelectorAll(".notice")].map((element) => element.textContent),
      ...(main.innerHTML.match(/.{0,60}(\bNaN|\bundefined\b|\bInfinity\b|\[object ).{0,20}/g) ?? []),
      ...[...main.querySelectorAll("msub, msup, mfrac, mover, munder, msubsup, munderover")]
        .filter(({localName, children}) => children.length !== (/subsup|underover/.test(localName) ? 3 : 2))
        .map(({textContent}) => `invalid MathML: ${textContent}`),
      ...ids.filter((id, i) => ids.indexOf(id) < i).map((id) => `two elements have the id ${id}`)
    ];
  });

/** A line of text; a block that outgrows its room by more makes the page jump. */
const SLACK_PX = 24;

async function expectRoomForAll(page) {
  const cramped = (await reservedBlocks(page)).filter(({reserved, needed}) => needed > reserved + SLACK_PX);
  expect.soft(cramped, "run `npm run measure`").toEqual([]);
}

/** The figures are drawn again for the new width from the results that they have, so each is computed once. */
async function turnIntoPhone(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setTouchEmulationEnabled", {enabled: true});
  await page.emulateMedia({colorScheme: "dark"});
  await page.setViewportSize(PHONE);
  await page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
}

test.each(PAGES)("%s works on a laptop in the light, and on a phone in the dark", async (name) => {
  const {page, problems} = await openPage(`${name}.html`, {viewport: LAPTOP});
  await computeAllFigures(page);
  await expectRoomForAll(page);
  expect.soft((await figureHeights(page)).filter(({height}) => height > 560)).toEqual([]);
  expect.soft(await visibleFaults(page)).toEqual([]);
  expect.soft(await brokenLinks(page)).toEqual([]);
  expect.soft(await accessibilityViolations(page)).toEqual([]);

  await turnIntoPhone(page);
  await computeAllFigures(page);
  await expectRoomForAll(page);
  expect.soft(await visibleFaults(page)).toEqual([]);
  expect.soft(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  expect.soft(await accessibilityViolations(page)).toEqual([]);
  expect.soft(await controlsAwayFromPicture(page), "out of sight of their pictures").toEqual([]);
  expect.soft(await slidersMissingFromData(page), "change the picture but not the CSV").toEqual([]);
  expect(problems).toEqual([]);
});
