import {encodeLink} from "../../lib/formats/link.js";
import {workspaceOf} from "../../src/components/documents/workspace.js";
import {readPreset} from "../../src/data/loader-io.js";
import {cellsLoaded, downloadFrom, openPage, sharedPage} from "./site.js";

export const press = (page, name) => page.getByRole("button", {name, exact: true}).first().click();

export const showTab = (page, name) => page.getByRole("tab", {name}).click();

export async function showTool(page, name) {
  await showTab(page, "Shape");
  await page.getByRole("radio", {name, exact: true}).check();
}

/** The search under Need, set to start from the design at hand. */
export async function showImproving(page) {
  await showTab(page, "Need");
  await page.getByRole("radio", {name: "This design"}).check();
}

/** The studio's live picture, once it has caught up. */
export async function studioView(page) {
  await cellsLoaded(page);
  await page.locator(".studio-view .live[data-state=ready]").waitFor({state: "attached", timeout: 60_000});
  return page.locator(".studio-view");
}

export const BEST_LINK = `#design=${encodeLink(readPreset("thesis-best"))}`;

/** On the thesis's best with no requirement in force, unless `hash` is another link, or empty for the studio's own start. */
export async function openStudio(hash = BEST_LINK, options = {}) {
  const opened = await openPage(`studio.html${hash}`, options);
  return {...opened, view: await studioView(opened.page)};
}

/** Runs in the page. While `heldJobs` is a list, searches wait in it, so that a test can act during one however fast it is. */
function gateSearches() {
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (...args) {
    const isHeld = window.heldJobs && args[0]?.argumentList?.[0]?.value === "designAntenna";
    if (isHeld) window.heldJobs.push(() => post.apply(this, args));
    else post.apply(this, args);
  };
}

export async function duringSearch(page, label, act) {
  await page.evaluate(() => void (window.heldJobs = []));
  await press(page, label);
  await act();
  await page.evaluate(() => {
    for (const start of window.heldJobs) start();
    window.heldJobs = undefined;
  });
}

/** One studio for a file's tests. Each opens a design with some settings in it, or a link, and finds the page as at its start. */
export function sharedStudio(options = {}) {
  const open = sharedPage(`studio.html${BEST_LINK}`, {...options, beforeLoad: gateSearches});
  return async (design = readPreset("thesis-best"), settings = {}) => {
    const {page, problems} = await open();
    page.setDefaultTimeout(90_000); // a requirement's rivals are tuned beside whatever a test waits for
    await studioView(page);
    await press(page, "Wave and beam");
    await showTool(page, "Sizes");
    await showTab(page, "Need");
    const link = typeof design === "string" ? design : encodeLink({...workspaceOf(design), settings});
    await page.evaluate((hash) => {
      for (const details of document.querySelectorAll(".studio details")) details.open = false;
      const zoom = document.querySelector(".studio .zoom");
      if (zoom.textContent === "Zoom out") zoom.click();
      location.hash = hash;
      return new Promise((resolve) => addEventListener("hashchange", () => resolve(), {once: true}));
    }, `#studio=${link}`);
    const opening = await notices(page);
    await page.$$eval(".notices > *", (all) => all.forEach((notice) => notice.remove()));
    return {page, problems, opening, view: await studioView(page)};
  };
}

/** The design as the studio would save it. */
export async function designIn(page) {
  await showTab(page, "Make");
  return JSON.parse(await downloadFrom(page.locator(".studio"), "Design (JSON)"));
}

export const giveFile = (page, name, content) =>
  page.locator("input[type=file]").setInputFiles({name, mimeType: "text/plain", buffer: Buffer.from(content)});

export const notices = (page) => page.locator(".notices").innerText();

export async function copiedHash(page) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await press(page, "Copy link");
  await page.getByText("Link copied").waitFor();
  return new URL(await page.evaluate(() => navigator.clipboard.readText())).hash;
}

export async function dragByMouse(page, [first, ...rest]) {
  await page.mouse.move(first.x, first.y);
  await page.mouse.down();
  for (const {x, y} of rest) await page.mouse.move(x, y, {steps: 3});
  await page.mouse.up();
}

export async function dragByFinger(page, points) {
  const session = await page.context().newCDPSession(page);
  for (const [i, point] of points.entries()) {
    await session.send("Input.dispatchTouchEvent", {type: i ? "touchMove" : "touchStart", touchPoints: [point]});
  }
  await session.send("Input.dispatchTouchEvent", {type: "touchEnd", touchPoints: []});
}
