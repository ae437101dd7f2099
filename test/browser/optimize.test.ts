// The page that explains the optimiser.
import {expect, test} from "vitest";
import {gainBound} from "../../lib/analysis/gain-bound.js";
import {expectWithin} from "../support.js";
import {figureOn, openPage, pinned, settle, type} from "./site.js";

test("a ring's derivative predicts a new solve, and the limit follows its sliders", async () => {
  const {page, problems} = await openPage("beyond.html");
  const figure = await figureOn(page, "two-solves");
  await type(figure, "Ring", "4");
  await settle(figure);
  const predicted = await pinned(figure, "predicted");
  expect(predicted).toBeLessThan(-0.01);
  const found = await figure.getByText("on solving again").textContent();
  expectWithin(parseFloat(found.replace("−", "-")), predicted, 0.005);

  const cells = page.locator("#gain-limit");
  await cells.scrollIntoViewIfNeeded();
  await cells.locator("input[type=number]").first().fill("60");
  const limit = gainBound({frequencyGHz: 2, radiusMm: 490, heightMm: 60, permittivity: 2.7, lossTangent: 0.01});
  await cells.getByText(`${limit.toFixed(2)} dBi`).waitFor();
  expect(problems).toEqual([]);
}, 120_000);
