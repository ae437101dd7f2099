import {describe, expect, test} from "vitest";
import {withEachRing, withProbeHeight} from "../../lib/antenna/edits.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {abs} from "../../lib/numerics/complex.js";
import {maximize} from "../../lib/numerics/maximize.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {laggedTaper} from "../../lib/tapers/lagged-taper.js";
import {RULES, naturalHeight, ruleOfThumbDesign, ruledCylinder} from "../../lib/tapers/rule-of-thumb.js";
import {loaded} from "./loaded.js";
import {_, page} from "./page.js";

const horizonOf = (design) => solveFullWave(design).horizonDirectivityDbi;

describe("chapter 5's rules", () => {
  const {says, numbers} = page("chapter-5");
  const cylinderDbi = (radiusWavelengths, heightWavelengths, lag) =>
    horizonOf(ruledCylinder({frequencyGHz: 2, radiusWavelengths, heightWavelengths, lag}));

  test("no cylinder of another height and lag beats them by much, and one a quarter higher does about as well", () => {
    const [largest, marginDb] =
      numbers`to ${_} $\\lambda_0$ of radius, no cylinder in a search over height and lag beats the rules by ${_} dB`;
    for (const radius of [RULES.smallestRadius, 3.27, 5, largest]) {
      const bestAt = (share) =>
        Math.max(...linspace(2, 7.5, 12).map((lag) => cylinderDbi(radius, share * naturalHeight(radius), lag)));
      const gains = [1.25, 0.7, 0.85, 1, 1.1, 1.5].map(
        (share) => bestAt(share) - horizonOf(ruleOfThumbDesign(2, radius))
      );
      expect(Math.max(...gains), `${radius} λ₀`).toBeLessThan(marginDb);
      expect(gains[0], `${radius} λ₀`).toBeGreaterThan(-0.25);
    }
  });

  test.each([3, 5, 8])("at %d λ₀, no lag does much better for a low antenna", (radiusWavelengths) => {
    const heights = numbers`rad from ${_} to ${_} $\\lambda_0$`;
    const [marginDb] = numbers`Each is within ${_} dB of the best lag`;
    for (const heightWavelengths of linspace(...heights, 3)) {
      for (const rimShare of [0, 1]) {
        const shape = {frequencyGHz: 2, radiusWavelengths, heightWavelengths, probeWavelengths: 0.09, rimShare};
        const [byRule, ...others] = [RULES.lowLag, 1, 1.4, 1.8, 2.6, 3, 3.5, 4].map((lag) =>
          horizonOf(laggedTaper({...shape, lag}))
        );
        expect.soft(Math.max(...others) - byRule, `${heightWavelengths} λ₀, ${rimShare}`).toBeLessThan(marginDb);
      }
    }
  });

  test("the short probe's cost", () => {
    const [radius] = numbers`but at ${_} $\\lambda_0$ it costs`;
    const design = ruleOfThumbDesign(2, radius);
    const short = solveFullWave(withProbeHeight(design, (design.probe.heightMm * RULES.resonantProbe) / RULES.probe));
    says`it costs ${horizonOf(design) - short.horizonDirectivityDbi} dB and its side lobes reach ${short.sideLobeDb} dB`;
  });
});

test("most of the thesis's directivities are right to about what the page says", async () => {
  const {table8, table10} = await loaded("rerun");
  const [aboutDb] = page("chapter-5").numbers`are right to about ${_} dB`;
  const rows = [...table8, ...table10];
  const near = rows.filter(({printed, whole}) => Math.abs(printed.directivityDb - whole.directivityDb) < aboutDb);
  expect(near.length).toBeGreaterThan(rows.length / 2);
});

test("from the rules to a block of plastic", () => {
  const {says, numbers} = page("chapter-5");
  const [frequencyGHz, radiusMm, host] =
    numbers`for ${_} GHz with a radius of ${_} mm, to be grooved from polyethylene, of permittivity ${_}`;
  const [[pitchMm], [excess]] = [numbers`grooved every ${_} mm`, numbers`every wall ${_} % too thick`];
  const design = ruleOfThumbDesign(frequencyGHz, radiusMm / wavelengthMm(frequencyGHz));
  const [{heightMm, permittivity}] = design.rings;
  const gainOf = (antenna) => solveFullWave(antenna).horizonRealizedGainDbi;
  const probe = maximize((lengthMm) => gainOf(withProbeHeight(design, lengthMm)), 16, 32, {
    scanPoints: 5,
    tolerance: 0.3
  });
  const fill = (permittivity - 1) / (host - 1);
  const denser = 1 + (1 + excess / 100) * (permittivity - 1);
  const thick = withEachRing(withProbeHeight(design, Math.round(probe.x)), () => ({permittivity: denser}));
  says`A height of ${heightMm} mm, a permittivity of ${permittivity} and a ${design.probe.heightMm} mm probe`;
  says`${solveFullWave(design).horizonDirectivityDbi} dBi, of which the mismatch leaves ${gainOf(design)}`;
  says`About ${probe.x} mm, with ${probe.value} dBi`;
  says`${100 * fill} %, so ${pitchMm * fill} mm`;
  says`the permittivity becomes ${denser}, and the gain moves by ${gainOf(thick) - probe.value} dB, upward`;
});
