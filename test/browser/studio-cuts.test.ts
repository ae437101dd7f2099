import {expect, test} from "vitest";
import {encodeLink} from "../../lib/formats/link.js";
import resonator from "../formats/released/design-4-offset.json";
import rod from "../formats/released/design-4-waveguide.json";
import {downloadFrom, type} from "./site.js";
import {copiedHash, giveFile, openStudio, press} from "./studio-page.js";

const saved = async (page) => JSON.parse(await downloadFrom(page.locator(".studio-cuts"), "Design (JSON)"));

test("the studio shows a rod, and keeps it whole through an edit, undo, a reload and a link", async () => {
  const {page, problems} = await openStudio();
  await giveFile(page, "rod.json", JSON.stringify(rod));
  const view = page.locator(".studio-cuts");
  await view.getByText("E-plane beamwidth").waitFor();
  await type(view, "length", "90");
  expect((await saved(page)).dimensions.length.value).toBe(90);
  await press(page, "Undo");
  expect(await saved(page)).toEqual(rod);
  const hash = await copiedHash(page);
  await page.reload();
  expect(await saved(page)).toEqual(rod);

  await page.evaluate((link) => (location.hash = link), `#design=${encodeLink(resonator)}`);
  await view.getByText("Ripple round the horizon").waitFor();
  expect(await view.locator(".readouts").innerText()).not.toMatch(/S11|Realised|Impedance/);
  await page.evaluate((link) => (location.hash = link), hash);
  await view.getByText("E-plane beamwidth").waitFor();
  await page.getByRole("combobox", {name: "Preset"}).selectOption({index: 1});
  await page.getByRole("tab", {name: "Shape"}).waitFor();
  await press(page, "Undo");
  expect(await saved(page)).toEqual(rod);
  expect(problems).toEqual([]);
});
