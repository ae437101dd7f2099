import {unzipSync} from "fflate";
import {expect, test} from "vitest";
import {readInput} from "../../lib/formats/read.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {readPreset} from "../../tools/site/loader-io.js";
import {expectWithin} from "../support.js";
import {accessibilityViolations, downloadFrom, figureOn, openPage, readout, settle, type} from "./site.js";
import {designIn, giveFile, notices, openStudio, press, showTab, studioView} from "./studio-page.js";

const best = readPreset("thesis-best");

test("requirement → design → optimise → stop → undo", async () => {
  const {page, problems, view} = await openStudio();
  await showTab(page, "Size");
  const size = page.getByRole("tabpanel");
  await type(size, "Frequency", "5.8");
  await type(size, "Directivity", "9.5");
  await press(page, "Find a design");
  await size.getByText("checked at the fine accuracy").waitFor({timeout: 120_000});
  const sized = await designIn(page);
  const sizedDbi = solveFullWave(sized).horizonDirectivityDbi;
  expect(sized.frequencyGHz).toBe(5.8);
  expect(sizedDbi).toBeGreaterThan(9.49);

  await showTab(page, "Optimise");
  await page.getByRole("checkbox", {name: "Vary the probe too"}).check();
  await press(page, "Optimise");
  await expect.poll(() => readout(view, "At the horizon"), {timeout: 90_000}).toBeGreaterThan(sizedDbi + 0.1);
  expect(await page.locator(".progress-plot svg[role=img]").count()).toBe(1);
  await press(page, "Stop");
  await page.getByText(/Stopped with the best design so far. Checked at the fine accuracy/).waitFor({timeout: 60_000});
  const improved = await designIn(page);
  expect(solveFullWave(improved).horizonDirectivityDbi).toBeGreaterThan(sizedDbi);

  await press(page, "Undo");
  expect(await designIn(page)).toEqual(sized);
  await press(page, "Redo");
  expect(await designIn(page)).toEqual(improved);
  expect(problems).toEqual([]);
}, 360_000);

test("an antenna in a chapter opens in the studio with one click", async () => {
  const {page} = await openPage("chapter-3.html");
  const figure = await figureOn(page, "ring-count");
  const dbi = await readout(figure, "At the horizon");
  await figure.getByRole("button", {name: "More"}).click();
  await figure.getByRole("link", {name: "Open in the studio"}).click();
  await page.waitForURL(/studio/);
  expectWithin(await readout(await studioView(page), "At the horizon"), dbi, 0.015);
  expect((await designIn(page)).rings).toHaveLength(19);
});

test("a ring table is pasted or dropped, and a bad file is named and changes nothing", async () => {
  const {page} = await openStudio();
  const send = (kind, text) =>
    page.evaluate(
      ([kind, text]) => {
        const data = new DataTransfer();
        if (kind === "paste") data.setData("text/plain", text);
        else data.items.add(new File([text], "mine.csv"));
        const [Type, key] = kind === "paste" ? [ClipboardEvent, "clipboardData"] : [DragEvent, "dataTransfer"];
        document.body.dispatchEvent(new Type(kind, {[key]: data, bubbles: true}));
      },
      [kind, text]
    );
  await send("paste", "εr\tWidth (cm)\tHeight (mm)\n1,5\t10\t80\n1,2\t20\t80\n");
  await expect.poll(() => notices(page)).toContain("Read 2 rings from the pasted text");
  await send("drop", "permittivity,widthMm,heightMm\n1.5,20,80\n1.4,<b>wide</b>,80\n");
  await expect.poll(() => notices(page)).toMatch(/mine.csv: row 3, widthMm must be a number.*"<b>wide<\/b>"/);
  const heavy = Array.from({length: 1000}, (_, i) => `${i % 2 ? 100 : 1},7,590`);
  await send("drop", ["permittivity,widthMm,heightMm", ...heavy].join("\n"));
  await expect.poll(() => notices(page)).toMatch(/mine.csv: the design needs .* work limit/);
  expect((await designIn(page)).rings.map((ring) => [ring.permittivity, ring.widthMm])).toEqual([
    [1.5, 100],
    [1.2, 200]
  ]);
});

test("a pattern from a file says which cut and unit it took, offers the others, and stays text", async () => {
  const {page, view} = await openStudio();
  const name = "<img src=x onerror=alert(1)>.csv";
  await giveFile(page, name, "Phi[deg],Theta[deg],abs(GainTotal)\n0,0,0.1\n0,90,3\n45,0,0.1\n45,90,2\n");
  const overlay = page.locator(".overlay");
  await expect.poll(() => overlay.innerText()).toContain("φ = 0°, read as a power ratio");
  await overlay.getByLabel("Cut").selectOption({index: 1});
  await overlay.getByLabel("Unit").selectOption("As a field strength");
  expect(await overlay.innerText()).toContain("φ = 45°, read as a field strength");
  await view.locator(".legend", {hasText: name}).waitFor();
  expect(await page.locator(".studio img").count()).toBe(0);
  expect(String(await downloadFrom(view, "Download SVG"))).not.toContain("<img");
});

test("every download holds the design at hand", async () => {
  const {page, problems} = await openStudio();
  await showTab(page, "Files");
  const get = (name) => downloadFrom(page.locator(".studio"), name);
  expect(readInput("rings", await get("Rings (CSV)")).rings).toEqual(best.rings);
  expectWithin(
    readInput("pattern", await get("Pattern (CSV)")).cuts[0].values.at(-1),
    solveFullWave(best).horizonDirectivityDbi,
    1e-6
  );
  expect(String(await get("S11 (Touchstone)")).match(/^[\d.]+ /gm)).toHaveLength(41);
  expect(Object.keys(unzipSync(await get("Solids (STL)")))).toHaveLength(22);
  expect(
    String(await get("Drill list (CSV)"))
      .trim()
      .split("\n")
  ).toHaveLength(23);
  expect(
    String(await get("Groove list (CSV)"))
      .trim()
      .split("\n")
  ).toHaveLength(45);
  expect(problems).toEqual([]);
});

test.each([
  ["a desktop in the light", {}],
  ["a phone in the dark", {viewport: {width: 360, height: 740}, hasTouch: true, colorScheme: "dark"}]
])(
  "every tab works and is accessible on %s",
  async (_, options) => {
    const {page, problems} = await openStudio("", options);
    await press(page, "Pin to compare");
    for (const summary of await page.locator(".studio summary").all()) await summary.click();
    for (const name of ["Edit", "Paint", "Size", "Optimise", "Check", "Make", "Files"]) {
      await showTab(page, name);
      for (const live of await page.getByRole("tabpanel").locator(".live[data-state]").all()) await settle(live);
      expect.soft(await page.locator(".live[data-state=failed]").count(), name).toBe(0);
      expect
        .soft(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), name)
        .toBeLessThanOrEqual(0);
      expect.soft(await accessibilityViolations(page), name).toEqual([]);
    }
    expect(problems).toEqual([]);
  },
  300_000
);
