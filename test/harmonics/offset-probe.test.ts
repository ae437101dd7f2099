import {describe, expect, it} from "vitest";
import {rectangle} from "../../lib/antenna/design.js";
import {solveNearField} from "../../lib/fullwave/near-field.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {solveCuts} from "../../lib/harmonics/solve.js";
import {solveCutsNearField} from "../../lib/harmonics/views.js";
import references from "../reference/harmonics.json";
import {expectWithin} from "../support.js";
import {cutsDifference, moved} from "./support.js";

const offsets = references.filter(({design}) => design.probe);
const ring = (permittivity, widthMm, heightMm, lossTangent = 0) => ({permittivity, widthMm, heightMm, lossTangent});
const whip = {frequencyGHz: 2, rings: [], probe: {heightMm: 93.7}};
const disc = {frequencyGHz: 5.8, rings: [ring(2.7, 30, 14, 0.01), ring(1.6, 40, 14, 0.004)]};

describe("a probe off the axis", () => {
  it.each(offsets)("agrees with the reference: $name", ({design, fullWave}) => {
    const result = solveCuts(design);
    expect(cutsDifference(fullWave.cuts, result.cuts)).toBeLessThan(0.005);
    expectWithin(result.powerBalance, 1, 0.003);
    expect(result).not.toHaveProperty("s11");
  });

  it.each([
    ["five eighths of a wave", whip],
    [
      "through a disc, on a plate of poor metal",
      {...disc, probe: {heightMm: 22}, groundRadiusMm: 80, conductivitySPerM: 1e5}
    ],
    ["through a dense, lossy puck", {frequencyGHz: 4.4, rings: [ring(8.9, 12.8, 8, 0.02)], probe: {heightMm: 25}}],
    [
      "on a mast",
      {frequencyGHz: 2.44, rings: [ring(2, 20, 20)], probe: {heightMm: 25}, groundRadiusMm: 35, mast: {radiusMm: 2}}
    ]
  ])("tends to the centred probe: %s", (_, design) => {
    const [centred, result] = [solveFullWave(design), solveCuts(moved(design, 0.001))];
    expect(cutsDifference(result.cuts.slice(0, 1), [centred.pattern])).toBeLessThan(0.02);
    expectWithin(result.efficiency, centred.efficiency, 0.005);
    expect(result.horizonRippleDb).toBeLessThan(0.01);
  });

  it("has the same pattern anywhere on a bare ground", () => {
    const {pattern} = solveFullWave(whip);
    const {cuts, orders} = solveCuts(moved(whip, 100), {phiDeg: [0, 35, 180]});
    expect(orders).toBeGreaterThan(6);
    expect(cutsDifference(cuts, [pattern, pattern, pattern])).toBeLessThan(0.01);
  });

  it("has there the centred probe's near field, moved", () => {
    const short = {...whip, probe: {heightMm: 36}};
    const zMm = [10, 30, 60];
    const size = ({re, im}) => [...re.map((value, i) => Math.hypot(value, im[i]))];
    const centred = solveNearField(short, {rhoMm: [20, 60], zMm}).nearField;
    const {nearField} = solveCutsNearField(moved(short, 20), {rhoMm: [0, 40], zMm, phiDeg: 180});
    for (const name of ["eZ", "eRho", "hPhi"]) {
      const expected = size(centred[name]);
      size(nearField[name]).forEach((value, i) => expectWithin(value, expected[i], 0.02 * Math.max(...expected)));
    }
  });

  it("gives the same result whatever was solved before", () => {
    const {design} = offsets[0];
    solveCuts(offsets[2].design);
    const fresh = solveCuts(moved(design, 4));
    solveCuts(moved(design, 12));
    solveFullWave(whip);
    expect(solveCuts(moved(design, 4))).toEqual(fresh);
  });

  it("is refused where it is not a free, thin wire in the plate", () => {
    const hat = {...whip, parts: [{metal: true, outlineMm: rectangle(0, 30, 90, 95)}]};
    expect(() => solveCuts(moved(hat, 10))).toThrow(/touches the probe/);
    expect(() => solveCuts(moved({...whip, groundRadiusMm: 30}, 29))).toThrow(/groundRadiusMm/);
    expect(() => solveCuts(moved({...whip, frequencyGHz: 60, probe: {heightMm: 2}}, 3))).toThrow(/thin wire/);
    expect(() => solveCuts(moved(whip, 3), {phiDeg: 45})).toThrow(/phiDeg must be a list/);
  });
});
