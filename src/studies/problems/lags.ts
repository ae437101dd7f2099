// The worked answers on the lag and on the thesis's tables, found as each problem's notebook finds them.
import {solveFeedAndWave} from "../../lib/analytical/feed-and-wave.js";
import {hansenWoodyardBeta, phaseLag} from "../../lib/analytical/hansen-woodyard.js";
import {solveAnalytical} from "../../lib/analytical/solve.js";
import {fixed} from "../../lib/antenna/checks.js";
import type {Design} from "../../lib/antenna/design.js";
import {toDecibels, toRadians, wavelengthMm} from "../../lib/antenna/units.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {solveWedge} from "../../lib/fullwave/wedge.js";
import {maximize} from "../../lib/numerics/maximize.js";
import {laggedTaper, linearFall, permittivityForLag} from "../../lib/tapers/lagged-taper.js";
import {inputsOfRow, LINEAR_RING_COUNT, type PrintedAntenna, THESIS, thesisDesign} from "../antennas.js";
import type {Numbers} from "./givens.js";

const peakOf = (dbiAt: (lag: number) => number): {x: number; value: number} =>
  maximize(dbiAt, 1, 8, {scanPoints: 8, tolerance: 0.03});

const directivityOf = (design: Design): number => solveFullWave(design).horizonDirectivityDbi;

export function testTheRule({radiusWavelengths, heightMm, taperWavelengths}: Numbers<"problem-chapter-4">): string[] {
  const {frequencyGHz, probeHeightMm} = THESIS;
  const wavelength = wavelengthMm(frequencyGHz);
  const ofLag = (radiusWavelengths: number, heightMm: number, rimShare: number) => (lag: number) => {
    const sizes = {radiusWavelengths, heightWavelengths: heightMm / wavelength};
    return laggedTaper({frequencyGHz, ...sizes, probeWavelengths: probeHeightMm / wavelength, rimShare, lag});
  };
  const beta = hansenWoodyardBeta(radiusWavelengths);
  const ruleLag = phaseLag(radiusWavelengths, beta);
  const [cylinder, taper] = [ofLag(radiusWavelengths, heightMm, 1), ofLag(taperWavelengths, 240, 0)];
  const model = peakOf((lag) => solveAnalytical(cylinder(lag))?.horizonDirectivityDbi ?? NaN);
  const [plain, tapered] = [cylinder, taper].map((withLag) => {
    const {x, value} = peakOf((lag) => directivityOf(withLag(lag)));
    return {lag: fixed(x, 1), dbi: fixed(value, 1), loss: fixed(value - directivityOf(withLag(ruleLag)), 1)};
  });
  return [
    `The rule asks for β/k_{0} = ${fixed(beta, 3)}, which at this height takes a permittivity of ${fixed(cylinder(ruleLag).rings[0].permittivity, 2)}.`,
    `The aperture model peaks at ${fixed(model.x, 1)} rad. The full-wave solver peaks at ${plain.lag} rad, with ${plain.dbi} dBi.`,
    `At ${fixed(ruleLag, 2)} rad the cylinder is ${plain.loss} dB below its peak.`,
    `The taper peaks at ${tapered.lag} rad, with ${tapered.dbi} dBi, and there the rule loses ${tapered.loss} dB.`
  ];
}

export function takeApart(sizes: Numbers<"problem-feed-and-wave">): string[] {
  const shape = {...sizes, frequencyGHz: 5.8, rimShare: 1};
  const cylinder = (lag: number): Design => laggedTaper({...shape, lag});
  const peakWith = (parts?: string[]): {x: number; value: number} =>
    peakOf((lag) => solveFeedAndWave(cylinder(lag), {parts}).horizonDirectivityDbi);
  const {parts, horizonDirectivityDbi} = solveFeedAndWave(cylinder(Math.PI));
  const shares = parts.map(({name, powerShare, horizonShare: {re, im}}) => {
    const field = `${fixed(re, 2)} ${im < 0 ? "−" : "+"} j${fixed(Math.abs(im), 2)}`;
    return `${name.replace(/\d+/, "_{$&}")}, ${fixed(100 * powerShare, 0)} % and ${field}`;
  });
  const peak = peakWith();
  return [
    `A permittivity of ${fixed(permittivityForLag({...shape, lag: Math.PI}), 2)}, at which the slab guides ${parts.length - 1} waves.`,
    `The shares of the power and of the field are: ${shares.join("; ")}. A share with a negative real part is a phasor that points against the sum.`,
    `The peak is at ${fixed(peak.x, 1)} rad, with ${fixed(peak.value, 1)} dBi, which is ${fixed(peak.value - horizonDirectivityDbi, 1)} dB more than at half a cycle.`,
    `Without TM_{1} the peak is at ${fixed(peakWith(["feed", "TM0"]).x, 1)} rad.`,
    `The solver gives ${fixed(directivityOf(cylinder(peak.x)), 1)} dBi.`
  ];
}

/** What the thesis takes off its wedge's directivities. */
const CORRECTION_DB = 5.79;

export function auditRow({row}: Numbers<"problem-rerun">, table11: PrintedAntenna[]): string[] {
  const printed = table11[row - 1];
  const inputs = inputsOfRow(printed);
  const withRings = (count: number): Design =>
    thesisDesign({...inputs, permittivities: linearFall(inputs.innerPermittivity, 0, count)});
  const design = withRings(LINEAR_RING_COUNT);
  const {beamwidthDeg, horizonDirectivityDbi} = solveFullWave(design);
  const withProbe = (radiusMm: number): Design => ({...design, probe: {...design.probe, radiusMm}});
  const guesses = [withRings(10), withRings(50), withProbe(0.25), withProbe(1.5)];
  const spread = Math.max(...guesses.map((guess) => Math.abs(directivityOf(guess) - horizonDirectivityDbi)));
  const even = toDecibels(2 / Math.sin(toRadians(Number(printed.beamwidthDeg))));
  const gap = Math.abs(Number(printed.directivityDb) - horizonDirectivityDbi);
  const wedge = solveWedge(design).horizonDirectivityDbi;
  return [
    `2/sin ${printed.beamwidthDeg}° is ${fixed(even, 1)} dBi. The table reports ${printed.directivityDb} dB.`,
    `The solver gives ${fixed(beamwidthDeg, 1)}° and ${fixed(horizonDirectivityDbi, 1)} dBi, so the reported directivity differs by ${fixed(gap, 1)} dB.`,
    `From 10 to 50 rings, and with a probe from 0.25 to 1.5 mm in radius, the directivity moves by up to ${fixed(spread, 1)} dB. That ${spread < gap ? "cannot" : "could"} explain the gap.`,
    `It reports ${fixed(wedge, 1)} dB, or ${fixed(wedge - CORRECTION_DB, 1)} dB once the thesis's correction of ${CORRECTION_DB} dB is taken off.`
  ];
}
