// The worked answers for the first half of the course, found as each problem's notebook finds them.
import {greatest, range} from "d3-array";
import {cutoffFrequencyGHz, heightForBeta, permittivityForBeta, slabModes} from "../../lib/analytical/slab.js";
import {surfaceWaveBeta} from "../../lib/analytical/slab.js";
import {fixed} from "../../lib/antenna/checks.js";
import type {Design} from "../../lib/antenna/design.js";
import {withProbeHeight} from "../../lib/antenna/edits.js";
import {percentTaper, ringedDesign} from "../../lib/antenna/tapers.js";
import {fromDecibels, toDecibels, toRadians, wavelengthMm} from "../../lib/antenna/units.js";
import {solveNearField} from "../../lib/fullwave/near-field.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {maximize} from "../../lib/numerics/maximize.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {quarterWaveMonopole, TEN_RINGS, THESIS} from "../antennas.js";
import type {Numbers} from "./givens.js";

const {frequencyGHz} = THESIS;

/** The probe, between two lengths, that gives the most of a quantity at the horizon. */
export function bestProbe(
  design: Design,
  quantity: "horizonDirectivityDbi" | "horizonRealizedGainDbi",
  [fromMm, toMm]: [number, number]
): {x: number; value: number} {
  const valueWith = (heightMm: number): number => solveFullWave(withProbeHeight(design, heightMm))[quantity];
  return maximize(valueWith, fromMm, toMm, {tolerance: 0.2});
}

export function linkBudget({innerPermittivity, ...sizes}: Numbers<"problem-chapter-1">): string[] {
  const permittivities = percentTaper({innerPermittivity, percent: 0.1, ringCount: THESIS.ringCount});
  const design = ringedDesign({frequencyGHz, permittivities, heightMm: 121, ...sizes});
  const [ringed, bare] = [design, quarterWaveMonopole()].map((antenna) => solveFullWave(antenna));
  const rangeFactor = (dbi: number, bareDbi: number): string => fixed(Math.sqrt(fromDecibels(dbi - bareDbi)), 2);
  const [directivity, gain] = [ringed.horizonDirectivityDbi, ringed.horizonRealizedGainDbi];
  const estimate = toDecibels(2 / toRadians(ringed.beamwidthDeg));
  const probe = bestProbe(design, "horizonRealizedGainDbi", [10, 90]);
  return [
    `The directivities are ${fixed(directivity, 1)} and ${fixed(bare.horizonDirectivityDbi, 1)} dBi. By the Friis equation range goes as the square root of their ratio, so it grows ${rangeFactor(directivity, bare.horizonDirectivityDbi)} times.`,
    `The beamwidth is ${fixed(ringed.beamwidthDeg, 1)}°, so 2/Δθ gives ${fixed(estimate, 1)} dBi, against ${fixed(directivity, 1)}. The estimate leaves out the power in the side lobes.`,
    `S11 is ${fixed(ringed.s11Db, 1)} dB, so the realised gain is ${fixed(gain, 1)} dBi, against the monopole's ${fixed(bare.horizonRealizedGainDbi, 1)}. The factor falls to ${rangeFactor(gain, bare.horizonRealizedGainDbi)}.`,
    `A probe of ${fixed(probe.x, 0)} mm is much better matched. It realises ${fixed(probe.value, 1)} dBi, for a factor of ${rangeFactor(probe.value, bare.horizonRealizedGainDbi)}.`
  ];
}

export function twoSlabs({beta, frequencyGHz, errorMm, ...materials}: Numbers<"problem-surface-wave">): string[] {
  const [foam, ceramic] = [materials.foam, materials.ceramic].map((permittivity) => {
    const slab = {permittivity, frequencyGHz, heightMm: heightForBeta({beta, permittivity, frequencyGHz})};
    return {
      height: fixed(slab.heightMm, 1),
      decay: fixed(slabModes(slab)[0].decayHeightMm, 1),
      error: fixed(surfaceWaveBeta({...slab, heightMm: slab.heightMm + errorMm}) - beta, 4),
      cutoff: fixed(cutoffFrequencyGHz(slab, 1), 2)
    };
  });
  return [
    `Transverse resonance gives ${foam.height} mm of foam, or ${ceramic.height} mm of ceramic.`,
    `It is ${foam.decay} mm for both, because the decay rate √(β² − k_{0}²) depends on β alone.`,
    `By ${foam.error} on the foam, and by ${ceramic.error} on the ceramic.`,
    `Setting V = π gives ${foam.cutoff} GHz for the foam and ${ceramic.cutoff} GHz for the ceramic. The ceramic is smaller and farther from TM_{1}, but the foam is far easier to make accurately.`
  ];
}

export function measureReflection({permittivity, heightMm, radiusMm}: Numbers<"problem-chapter-2">): string[] {
  const disc = (permittivities: number[]): Design =>
    ringedDesign({frequencyGHz, permittivities, radiusMm, heightMm, probeHeightMm: TEN_RINGS.probeHeightMm});
  const rhoMm = range(100, 400);
  const {nearField, horizonDirectivityDbi} = solveNearField(disc([permittivity]), {rhoMm, zMm: [0]});
  const strengths = rhoMm.map((rho, i) => Math.sqrt(rho) * Math.hypot(nearField.hPhi.re[i], nearField.hPhi.im[i]));
  const minima = rhoMm.filter((_, i) => strengths[i] < strengths[i - 1] && strengths[i] < strengths[i + 1]);
  const spacingMm = (minima[minima.length - 1] - minima[0]) / (minima.length - 1);
  const ratio = Math.max(...strengths) / Math.min(...strengths);
  const tapered = solveFullWave(disc(linspace(permittivity, 1, 10))).horizonDirectivityDbi;
  return [
    `It is a standing wave, with ${minima.length} minima between ρ = 100 and 400 mm.`,
    `The minima are half a guided wavelength apart, ${fixed(spacingMm, 1)} mm, so β/k_{0} = ${fixed(wavelengthMm(frequencyGHz) / 2 / spacingMm, 2)}. Transverse resonance gives ${fixed(surfaceWaveBeta({permittivity, heightMm, frequencyGHz}), 2)}.`,
    `The standing-wave ratio (1 + |Γ|)/(1 − |Γ|) is about ${fixed(ratio, 1)}, so |Γ| is about ${fixed((ratio - 1) / (ratio + 1), 2)}.`,
    `The directivity at the horizon goes from ${fixed(horizonDirectivityDbi, 1)} to ${fixed(tapered, 1)} dBi.`
  ];
}

export function howTall({radiusMm, beta}: Numbers<"problem-chapter-3">): string[] {
  const slabs = range(15, 241, 15).map((heightMm) => {
    const permittivity = permittivityForBeta({beta, heightMm, frequencyGHz});
    const design = ringedDesign({frequencyGHz, heightMm, permittivities: [permittivity], radiusMm, probeHeightMm: 12});
    const modes = slabModes({permittivity, heightMm, frequencyGHz}).length;
    return {heightMm, permittivity, design, modes, dbi: solveFullWave(design).horizonDirectivityDbi};
  });
  const [lowest, highest] = [slabs[0], slabs[slabs.length - 1]];
  const best = greatest(slabs, ({dbi}) => dbi) ?? highest;
  const second = slabs.find(({modes}) => modes > 1) ?? highest;
  const [directive, matched] = (["horizonDirectivityDbi", "horizonRealizedGainDbi"] as const).map((quantity) =>
    bestProbe(best.design, quantity, [15, 85])
  );
  return [
    `It falls from ${fixed(lowest.permittivity, 2)} to ${fixed(highest.permittivity, 2)}. It approaches (β/k_{0})² = ${fixed(beta ** 2, 2)}, since in a tall slab the wave is almost wholly in the plastic.`,
    `In steps of 15 mm, the best height is ${best.heightMm} mm, with ${fixed(best.dbi, 1)} dBi.`,
    `In those steps TM_{1} first appears at ${second.heightMm} mm. The curve turns down near there, and at ${highest.heightMm} mm it is at ${fixed(highest.dbi, 1)} dBi.`,
    `A probe of ${fixed(directive.x, 0)} mm gives the most directivity, ${fixed(directive.value, 1)} dBi. One of ${fixed(matched.x, 0)} mm is near resonance, and gives the most realised gain, ${fixed(matched.value, 1)} dBi.`
  ];
}
