import {expect, test} from "vitest";
import {encodeLink} from "../../lib/formats/link.js";
import {writeTouchstone} from "../../lib/formats/reflection/touchstone.js";
import {workspaceOf} from "../../src/components/documents/workspace.js";
import {parseDesign} from "../../lib/antenna/parse-design.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {madeBy} from "../../lib/fabrication/routes.js";
import {frequencySweep} from "../../lib/analysis/sweep.js";
import {expectWithin} from "../support.js";
import {downloadFrom, figureOn, openPage, readout, type} from "./site.js";
import {giveFile, openStudio, press, showTab, studioView} from "./studio-page.js";

const graded = parseDesign({
  frequencyGHz: 5.8,
  rings: [1.8, 1.4].map((permittivity) => ({permittivity, widthMm: 12, heightMm: 20})),
  probe: {heightMm: 18}
});

test("everything shows the piece that the route makes, in the requirement's material", async () => {
  const settings = {making: {pitchMm: 4, diameterMm: 2}};
  const {page, view, problems} = await openStudio(`#studio=${encodeLink({...workspaceOf(graded), settings})}`);
  const panel = page.getByRole("tabpanel");
  await showTab(page, "Make");
  await panel.getByText("not one material but 2").waitFor();
  await panel.getByRole("radio", {name: "Grooved"}).check();
  await panel.getByText("One piece of Printed PLA").waitFor();
  const host = {hostPermittivity: 2.7, hostLossTangent: 0.01};
  const {design} = madeBy(graded, {kind: "grooved", ...host, pitchMm: 4, cutterMm: 1, floorMm: 2});
  const untuned = solveFullWave(design).horizonRealizedGainDbi;
  expectWithin(await readout(panel, "Realised gain as made"), untuned, 0.006);
  expectWithin(await readout(await studioView(page), "Realised gain"), untuned, 0.03);
  expect(JSON.parse(await downloadFrom(panel, "Design (JSON)"))).toEqual(design);
  expect(String(await downloadFrom(panel, "Pattern (MSI Planet)"))).toMatch(/FREQUENCY 5800\b/);

  const predicted = await downloadFrom(panel, "S11 (Touchstone)");
  expectWithin(Number(String(predicted).match(/^5\.8 (\S+)/m)[1]), solveFullWave(design).s11.re, 1e-3);
  await giveFile(page, "predicted.s1p", predicted);
  await page.getByText(/RMS error 0\.0\d\sdB/).waitFor();

  await showTab(page, "Make");
  await press(page, "Re-tune the probe");
  await panel.getByText("The probe is now").waitFor({timeout: 90_000});
  await expect.poll(() => readout(view, "Realised gain")).toBeGreaterThan(untuned);

  await type(panel, "Permittivity", "3");
  await view.getByText("Loss tangent must be given").waitFor();
  await panel.getByLabel("Material", {exact: true}).selectOption("PTFE");
  expect(await panel.getByText("The probe is now").count()).toBe(0);
  await panel.getByRole("radio", {name: "Drilled"}).check();
  await panel.getByText("Ring 2. Unreachable").waitFor();
  expect(problems).toEqual([]);
});

test("the lab lays a student's results over its prediction, and says what it cannot read", async () => {
  const {page, problems} = await openPage("lab.html");
  const figure = await figureOn(page, "test-the-rule");
  const box = figure.getByRole("textbox", {name: "Your results"});
  const enter = async (text) => (await box.fill(text), box.press("Enter"));
  await enter("10 0,8; 20, 3.3; 26 −9;");
  await expect.poll(() => figure.locator(".live-summary").textContent()).toContain("entered 3 results");
  await enter("10 0.8 16");
  await figure.getByText("must be pairs").waitFor();
  expect(problems).toEqual([]);
});

test("the lab finds the permittivity of a reader's own antenna from its S11", async () => {
  const madeOf = (permittivity) => ({
    ...graded,
    rings: [1, 20].map((heightMm) => ({permittivity, widthMm: 12, heightMm}))
  });
  const {page, problems} = await openPage("lab.html");
  const figure = await figureOn(page, "true-permittivity");
  expect(await figure.locator(".live-stage").textContent()).toContain("simulated, not measured");
  await giveFile(page, "design.json", JSON.stringify(madeOf(2.7)));
  await giveFile(page, "bench.s1p", writeTouchstone(frequencySweep(madeOf(2.45)).points));
  await expect.poll(() => readout(figure, "The plastic's ε"), {timeout: 120_000}).toBe(2.45);
  expect(problems).toEqual([]);
});
