// The studio loses nothing: across reloads, tabs, links and storage that fails.
import {expect, test} from "vitest";
import {parseDesign} from "../../lib/antenna/parse-design.js";
import {encodeLink} from "../../lib/formats/link.js";
import {parseWorkspace} from "../../src/components/documents/workspace.js";
import released from "../formats/released/workspace-1.json";
import {referenceDesign} from "../support.js";
import {type} from "./site.js";
import {designIn, notices, openStudio, press, showImproving, showTab, studioView} from "./studio-page.js";

const setProbe = async (page, text) => {
  await showTab(page, "Shape");
  await type(page.getByRole("tabpanel"), "Probe height", text);
};
const probeIn = async (page) => {
  await showTab(page, "Shape");
  return Number(await page.getByRole("tabpanel").getByRole("textbox", {name: "Probe height"}).inputValue());
};
const openLink = (page, hash) => page.evaluate((text) => void (location.hash = text), hash);

test("two tabs each keep their own work through a reload", async () => {
  const {page: first} = await openStudio();
  await setProbe(first, "50");
  await expect.poll(() => first.evaluate(() => Object.values(localStorage).join())).toContain('"heightMm":50');
  const second = await first.context().newPage();
  await second.goto(first.url());
  expect(await probeIn(second)).toBe(50);
  await setProbe(second, "40");
  await setProbe(first, "60");
  for (const page of [first, second]) await page.reload();
  expect([await probeIn(first), await probeIn(second)]).toEqual([60, 40]);
});

test("a link restores the design, pins, overlay and settings, and is copied back the same", async () => {
  const permissions = ["clipboard-read", "clipboard-write"];
  const {page, view} = await openStudio(`#studio=${released.link}`, {permissions});
  await press(page, "Pattern in dB");
  expect(await view.locator(".pattern-plot .labels").textContent()).toMatch(/Pin 1[^]*measured.csv/);
  await press(page, "Copy link");
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toContain(`#studio=${encodeLink(parseWorkspace(released.workspace))}`);
  await showImproving(page);
  expect(await page.getByRole("textbox", {name: "Band", exact: true}).inputValue()).toBe("3.0");
});

test("released work opens, and what is damaged beside it is kept", async () => {
  const draft = JSON.stringify({version: 1, value: {savedAt: 1, workspace: released.workspace}});
  const stored = JSON.stringify({"dswa:studio-1": draft, "dswa:studio-2": "{half a"});
  const {page} = await openStudio("", {beforeLoad: `Object.assign(localStorage, ${stored})`});
  expect(await notices(page)).toContain("It is kept in storage");
  expect(await page.evaluate(() => Object.values(localStorage).join())).toContain("{half a");
  expect(await designIn(page)).toEqual(parseDesign(released.workspace.design));
});

test("a link leaves the earlier work and its name within reach, whatever is edited since", async () => {
  const {page} = await openStudio("");
  const name = page.getByRole("textbox", {name: "The design's name"});
  await type(page, "The design's name", "<b>Roof</b> link");
  await setProbe(page, "33");
  await openLink(page, `#studio=${released.link.slice(0, -20)}`);
  await expect.poll(() => notices(page)).toMatch(/damaged or cut short.*Your work is as it was/);
  expect(await probeIn(page)).toBe(33);

  const linked = referenceDesign("ten rings");
  await openLink(page, `#design=${encodeLink(linked)}`);
  await expect.poll(() => notices(page)).toContain("Your earlier work is under Open");
  expect(await name.inputValue()).toBe("");
  await setProbe(page, "9");
  await press(page, "Open…");
  await page.getByRole("listitem").getByText("<b>Roof</b> link").waitFor();
  await page.locator(".notices").getByRole("button", {name: "Undo"}).click();
  await page.reload();
  expect([await probeIn(page), await name.inputValue()]).toEqual([33, "<b>Roof</b> link"]);
  await press(page, "Open…");
  await press(page, "Open");
  expect(await designIn(page)).toMatchObject({rings: linked.rings, probe: {heightMm: 9}});
  expect(
    await page.evaluate(() => Object.values(localStorage).filter((text) => text.includes('"studio"')))
  ).toHaveLength(2);
});

test.each([
  ["full", () => void (Storage.prototype.setItem = () => new Array(-1))],
  [
    "blocked",
    () =>
      ["localStorage", "sessionStorage"].forEach((name) =>
        Object.defineProperty(window, name, {get: () => new Array(-1)})
      )
  ]
])("%s storage gives a message, and the studio carries on", async (_, beforeLoad) => {
  const {page} = await openStudio("", {beforeLoad});
  await setProbe(page, "33");
  await expect.poll(() => notices(page)).toContain("storage is blocked or full");
  await studioView(page);
  expect(await probeIn(page)).toBe(33);
});
