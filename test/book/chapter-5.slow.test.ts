import {describe, expect, test} from "vitest";
import {withProbeHeight} from "../../lib/antenna/edits.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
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
    const heights = numbers`rad for heights from ${_} to ${_} $\\lambda_0$`;
    const [marginDb] = numbers`Each is within ${_} dB of the best lag`;
    const [mostLag] = numbers`and lags up to ${_} rad.*`;
    for (const heightWavelengths of linspace(...heights, 3)) {
      for (const rimShare of [0, 1]) {
        const shape = {frequencyGHz: 2, radiusWavelengths, heightWavelengths, probeWavelengths: 0.09, rimShare};
        const [byRule, ...others] = [RULES.lowLag, 1, 1.4, 1.8, 2.6, 3, 3.5, 4, 5.5, mostLag].map((lag) =>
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

test("rule 2's lags lie in the band that the figure shades, and a low taper needs more than a low cylinder", async () => {
  const {radiusWavelengths, rows} = await loaded("best-lags");
  const isGood = (lag) => (row) => row.leastLag < lag && lag < row.mostLag;
  const low = rows.filter(({heightWavelengths}) => heightWavelengths <= 0.4);
  const tall = rows.filter(
    ({heightWavelengths}) => Math.abs(heightWavelengths - naturalHeight(radiusWavelengths)) < 0.1
  );
  expect(low.map(isGood(RULES.lowLag))).toEqual([true, true, true, true]);
  expect(tall.map(isGood(RULES.cylinderLag))).toEqual([true, true]);
  const shape = {frequencyGHz: 2, radiusWavelengths, heightWavelengths: 0.1, probeWavelengths: 0.1};
  const taper = maximize((lag) => horizonOf(laggedTaper({...shape, lag})), 1, 4, {scanPoints: 4, tolerance: 0.1});
  expect(taper.x).toBeGreaterThan(low[0].lag + 0.3);
});
