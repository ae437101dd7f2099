import {expect, test} from "vitest";
import {solvePulse} from "../../lib/analysis/pulse.js";
import {lowDesign} from "../../src/studies/antennas.js";
import {pulseJourney} from "../../src/studies/pulse-journey.js";
import {_, page} from "./page.js";
import {passing} from "./passing.js";

const {says, numbers} = page("chapter-2");
const [sensorMm] = numbers`records it: ${_} mm from the axis`;
const uniform = lowDesign(Array(10).fill(10));
const [disc, taper] = [uniform, lowDesign()].map((design) =>
  solvePulse(design, {rhoMm: [sensorMm, 300], zMm: [0]}, {endNs: 16})
);

test("the rim reflects a pulse in the uniform disc, and hardly in the taper", () => {
  const [returned, left] = [disc, taper].map(
    (pulse) => passing(pulse, 0, 3.6, 16).peak / passing(pulse, 0, 0, 3.6).peak
  );
  says`uniform disc</span> returns ${100 * returned} %`;
  says`tapered disc</span> ${100 * left} %`;
});

test("the pulse's labels keep within a guided wavelength of it, going out and coming back", () => {
  [passing(disc, 1, 0, 6.5), passing(disc, 1, 6.5, 12)].forEach(({ns}, reflections) => {
    const place = pulseJourney(uniform)(ns);
    expect(place.reflections).toBe(reflections);
    expect(Math.abs(place.rhoMm - 300)).toBeLessThan(69);
  });
});
