import {unzipSync} from "fflate";
import {expect, test} from "vitest";
import {parseDesign} from "../../lib/antenna/parse-design.js";
import {encodeLink} from "../../lib/formats/link.js";
import {readInput} from "../../lib/formats/read.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {expectWithin} from "../support.js";
import {downloadFrom} from "./site.js";
import {designIn, giveFile, notices, openStudio} from "./studio-page.js";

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
  await expect.poll(() => overlay.innerText()).toContain("φ = 45°, read as a field strength");
  await view.locator(".pattern-plot", {hasText: name}).waitFor();
  expect(await page.locator(".studio img").count()).toBe(0);
  expect(String(await downloadFrom(view, "Download SVG"))).not.toContain("<img");
});

test("every download holds the design at hand, with its layers", async () => {
  const cover = {permittivity: 2.7, heightMm: 5, lossTangent: 0.01};
  const rings = [{permittivity: 1.5, widthMm: 60, heightMm: 40, lossTangent: 0, layers: [cover]}];
  const design = parseDesign({frequencyGHz: 2, rings, probe: {heightMm: 30}});
  const {page, problems} = await openStudio(`#design=${encodeLink(design)}`);
  expect(await designIn(page)).toEqual(design);
  const get = async (name) => readInput(name, await downloadFrom(page.locator(".studio"), name));
  const solved = solveFullWave(design);
  expect((await get("Rings (CSV)")).rings).toEqual(rings);
  expectWithin((await get("Pattern (CSV)")).cuts[0].values.at(-1), solved.horizonDirectivityDbi, 1e-6);
  const {points} = await get("S11 (Touchstone)");
  expect(points).toHaveLength(41);
  expectWithin(points[20].s11Db, solved.s11Db, 0.01);
  expect(Object.keys(unzipSync(await downloadFrom(page.locator(".studio"), "Solids (STL)")))).toHaveLength(2);
  expect(problems).toEqual([]);
});
