import {expect, test} from "vitest";
import {solvePulse} from "../../lib/analysis/pulse.js";
import {lowDesign} from "../../src/studies/antennas.js";
import {page} from "./page.js";
import {passing} from "./passing.js";

test("the rim's echo rings in the disc, and hardly in the taper", () => {
  const [disc, taper] = [lowDesign(Array(10).fill(10)), lowDesign()].map((design) =>
    solvePulse(design, {rhoMm: [20, 243, 470], zMm: [0]}, {endNs: 20})
  );
  const echo = passing(disc, 0, 3, 20);
  const {says} = page("chapter-2");
  says`reaches the probe after ${echo.ns} ns`;
  says`the echo is ${echo.peak / passing(taper, 0, 3, 20).peak} times weaker`;
  expect(passing(disc, 1, 14, 20).peak).toBeGreaterThan(0.3 * passing(disc, 1, 7, 14).peak);
});
