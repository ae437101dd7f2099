import {expect, test} from "vitest";
import {solveFeedAndWave} from "../../lib/analytical/feed-and-wave.js";
import {specimenOfLag} from "../../src/studies/specimens.js";
import {figureOn, openMore, openPage, press, readout, type} from "./site.js";

test("the sources switch off one by one, and the model says when it cannot answer", async () => {
  const {page} = await openPage("feed-and-wave.html");
  const sources = await figureOn(page, "three-sources");
  const horizonWith = (parts) => solveFeedAndWave(specimenOfLag("cylinder", 4.5), {parts}).horizonDirectivityDbi;
  const shown = () => expect.poll(() => readout(sources, "At the horizon"));
  await shown().toBeCloseTo(horizonWith(), 1);
  await openMore(sources);
  const boxes = await sources.getByRole("checkbox").all();
  await boxes[0].uncheck();
  await shown().toBeCloseTo(horizonWith(["TM0", "TM1"]), 1);
  await boxes[2].uncheck();
  await shown().toBeCloseTo(horizonWith(["TM0"]), 1);
  await boxes[1].uncheck();
  await expect.poll(() => sources.locator(".live-summary").textContent()).toBe("Every source is off.");

  const rim = await figureOn(page, "model-fails");
  await press(rim, "No taper");
  await expect.poll(() => rim.locator(".objection").innerText()).toMatch(/leaves out reflections/);

  const exercise = page.locator("#low-ceiling");
  await type(exercise, "Lag", "2.2");
  await expect.poll(() => exercise.locator(".feedback").innerText()).toMatch(/^Right/);
});
