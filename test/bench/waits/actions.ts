// What a reader waits for in a page, other than a drag. Each starts in a new browser context, so nothing is warm.
import fs from "node:fs";
import {parseDesign} from "../../../lib/antenna/parse-design.js";
import {encodeLink} from "../../../lib/formats/link.js";
import {notebookOf} from "../../../src/components/documents/notebook.js";
import {workspaceOf} from "../../../src/components/documents/workspace.js";
import {notebookHash} from "../../../src/notebook/links.js";
import {onSite} from "../site.js";
import {INPUTS} from "./inputs.js";

const WORK = JSON.parse(fs.readFileSync("test/formats/released/student-work-1.json", "utf8"));

const studioWith = (design, settings = {}) =>
  `studio.html#studio=${encodeLink({...workspaceOf(parseDesign(design)), settings})}`;

const studioReady = (page) => page.locator(".studio-view .live[data-state=ready]").waitFor({state: "attached"});

const button = (page, name) => page.getByRole("button", {name, exact: true}).first();

async function openStudio(page, address, tab) {
  await page.goto(address);
  await studioReady(page);
  await page.getByRole("tab", {name: tab}).click();
}

async function openPage(page, address) {
  await page.goto(address);
  await page.waitForFunction(() => !document.querySelector("observablehq-loading"));
}

const downloading =
  (label) =>
  async (page, {shape}) => {
    await openStudio(page, studioWith(shape), "Make");
    return () => Promise.all([page.waitForEvent("download"), button(page, label).click()]);
  };

/** Each prepares a page for an input, and returns what is timed. */
const ACTIONS = {
  "Opening a design in the studio":
    (page, {shape}) =>
    async () => {
      await page.goto(studioWith(shape));
      await studioReady(page);
    },
  async "A search in the studio"(page, {rings, room: {fromGHz, toGHz, maxRadiusMm, maxHeightMm}}) {
    const wanted = {fromGHz, toGHz, maxRadiusMm, maxHeightMm, ground: "infinite"};
    await openStudio(page, studioWith(rings, {wanted, searching: {family: "metal-rings"}}), "Need");
    return async () => {
      await button(page, "Design it").click();
      await button(page, "Stop").waitFor();
      await button(page, "Stop").waitFor({state: "hidden"});
    };
  },
  "A sweep, as a Touchstone file": downloading("S11 (Touchstone)"),
  "A kit": downloading("Download the kit"),
  async "Running a notebook of 1 or 20 solves"(page, {rings, count}) {
    const solves = Array.from(
      {length: count},
      (_, i) => `solveFullWave({...antenna, frequencyGHz: ${3 + i / 50}}).s11Db`
    );
    const cells = [`const antenna = ${JSON.stringify(rings)};`, ...solves].map((source) => ({kind: "code", source}));
    await openPage(page, `notebook.html${notebookHash(notebookOf(cells))}`);
    return async () => {
      await button(page, "Run").click();
      await page.locator(".sheet[data-state=settled]").waitFor();
      await page
        .locator(".cell-output")
        .last()
        .filter({hasText: /^\s*[-−]\d/})
        .waitFor();
    };
  },
  async "Searching the book for a rare or a common word"(page, {count}) {
    await openPage(page, "references.html");
    return async () => {
      await page.getByRole("searchbox").fill(count > 1 ? "wave" : "pedestal");
      await page.locator(".search-results a").first().waitFor();
    };
  },
  async "Marking 1 or 20 students"(page, {count}) {
    await openPage(page, "marking.html");
    const files = Array.from({length: count}, (_, i) => ({
      name: `${i}.json`,
      mimeType: "application/json",
      buffer: Buffer.from(JSON.stringify({...WORK, student: `Student ${i}`}))
    }));
    return async () => {
      await page.locator(".desk input[type=file]").setInputFiles(files);
      await page.getByText(new RegExp(`${count} files? marked`)).waitFor();
    };
  }
};

/** Rows of a name, and the milliseconds for each input. */
export const timeActions = (isWanted) =>
  onSite(async (browser, baseURL) => {
    const rows = [];
    for (const name of Object.keys(ACTIONS).filter(isWanted)) {
      const times = [];
      for (const input of INPUTS) {
        const page = await browser.newPage({baseURL, viewport: {width: 1280, height: 800}});
        page.setDefaultTimeout(300_000);
        const act = await ACTIONS[name](page, input);
        const start = performance.now();
        await act();
        times.push(performance.now() - start);
        await page.close();
      }
      rows.push([name, ...times]);
    }
    return rows;
  });
