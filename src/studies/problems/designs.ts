// The worked answers on designing an antenna, found as each problem's notebook finds them.
import {gainBound} from "../../lib/analysis/gain-bound.js";
import {fixed} from "../../lib/antenna/checks.js";
import {type Design, rectangle} from "../../lib/antenna/design.js";
import {withEachRing, withProbeHeight} from "../../lib/antenna/edits.js";
import {ringedDesign} from "../../lib/antenna/tapers.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import {permittivityGradient} from "../../lib/fullwave/adjoint/gradient.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {linspace, maxIndex} from "../../lib/numerics/sequences.js";
import {tuneCatalogue} from "../../lib/synthesis/catalogue-antenna.js";
import {optimize} from "../../lib/synthesis/optimize.js";
import {ruleOfThumbDesign} from "../../lib/tapers/rule-of-thumb.js";
import type {Numbers} from "./givens.js";
import {bestProbe} from "./slabs.js";

export function rulesToBlock(numbers: Numbers<"problem-chapter-5">): string[] {
  const {frequencyGHz, radiusMm, host, pitchMm, excessPercent} = numbers;
  const design = ruleOfThumbDesign(frequencyGHz, radiusMm / wavelengthMm(frequencyGHz));
  const [{heightMm, permittivity}] = design.rings;
  const byRules = solveFullWave(design);
  const probe = bestProbe(design, "horizonRealizedGainDbi", [16, 60]);
  const fill = (permittivity - 1) / (host - 1);
  const raised = 1 + (1 + excessPercent / 100) * (permittivity - 1);
  const thick = solveFullWave(withEachRing(withProbeHeight(design, probe.x), () => ({permittivity: raised})));
  const change = thick.horizonRealizedGainDbi - probe.value;
  return [
    `A height of ${fixed(heightMm, 0)} mm, a permittivity of ${fixed(permittivity, 2)} and a probe of ${fixed(design.probe.heightMm, 0)} mm.`,
    `The directivity is ${fixed(byRules.horizonDirectivityDbi, 1)} dBi, of which the mismatch leaves ${fixed(byRules.horizonRealizedGainDbi, 1)} dBi.`,
    `About ${fixed(probe.x, 0)} mm, with ${fixed(probe.value, 1)} dBi.`,
    `The solid share is (ε − 1)/(ε_{h} − 1) = ${fixed(100 * fill, 0)} %, so each wall is ${fixed(pitchMm * fill, 1)} mm thick.`,
    `The permittivity becomes ${fixed(raised, 2)}, and the realised gain ${change < 0 ? "falls" : "rises"} by ${fixed(Math.abs(change), 2)} dB.`
  ];
}

const PLA = {permittivity: 2.7, lossTangent: 0.01};

export function nearTheLimit({permittivity, ...sizes}: Numbers<"problem-beyond">): string[] {
  const cylinder = {frequencyGHz: 5.8, ...sizes};
  const permittivities = Array<number>(8).fill(permittivity);
  const puck = ringedDesign({...cylinder, permittivities, lossTangent: 0.005, probeHeightMm: 10});
  const {valueDbi, gradient} = permittivityGradient(puck, {quantity: "realized-gain"});
  const ring = maxIndex(gradient);
  const limit = gainBound({...cylinder, ...PLA});
  const [one, four] = [1, 4].map((layerCount) => {
    const {worstDbi} = optimize(puck, {host: PLA, layerCount, maxEvaluations: 100}).check;
    return `about ${fixed(worstDbi, 1)} dBi, or ${fixed((100 * (worstDbi - valueDbi)) / (limit - valueDbi), 0)} % of the gap`;
  });
  const changes = [{radiusMm: 2 * sizes.radiusMm}, {heightMm: 2 * sizes.heightMm}, {lossTangent: PLA.lossTangent / 10}];
  const [wider, taller, cleaner] = changes.map((change) =>
    fixed(gainBound({...cylinder, ...PLA, ...change}) - limit, 1)
  );
  return [
    `The puck realises ${fixed(valueDbi, 1)} dBi, and the limit is ${fixed(limit, 1)} dBi.`,
    `The derivative is largest in ring ${ring}, counting from 0. It is ${fixed(gradient[ring], 2)} dB for each unit of permittivity, so 0.01 more gains ${fixed(gradient[ring] / 100, 4)} dB.`,
    `One layer reaches ${one}. Four reach ${four}.`,
    `Twice the radius adds ${wider} dB, twice the height ${taller} dB, and a tenth of the loss ${cleaner} dB.`
  ];
}

/** The least and the most realised gain at the horizon, with the endless cable cut to between 100 and 200 mm. */
function withCutCable({mast, parts = [], ...design}: Design): string {
  const gains = linspace(100, 200, 21).map((lengthMm) => {
    const cable = {metal: true as const, outlineMm: rectangle(0, mast?.radiusMm ?? 0, -lengthMm, -2)};
    return solveFullWave({...design, parts: [...parts, cable]}).horizonRealizedGainDbi;
  });
  return `${fixed(Math.min(...gains), 1)} to ${fixed(Math.max(...gains), 1)} dBi`;
}

export function metalOrPrint({fromGHz, belowDeg, radiusMm, heightMm}: Numbers<"problem-worth-building">): string[] {
  const band = {fromGHz, toGHz: fromGHz + 0.08};
  const space = {maxRadiusMm: radiusMm, maxHeightMm: heightMm, mast: true};
  const [dipole, cone] = (["sleeve-dipole", "drooping-ground"] as const).map((name) =>
    tuneCatalogue(name, {...band, ...space, elevationDeg: [-belowDeg, 0]})
  );
  const [radius, height] = [radiusMm, heightMm].map((mm) => fixed(mm / wavelengthMm(fromGHz + 0.04), 1));
  return [
    `The dipole realises ${fixed(dipole.worstGainDbi, 1)} dBi at its worst frequency and angle.`,
    `It ranges from ${withCutCable(dipole.design)}, because current on the cable radiates too.`,
    `The cone realises ${fixed(cone.worstGainDbi, 1)} dBi, and with the cut cables ${withCutCable(cone.design)} at the horizon.`,
    `The cylinder is ${radius} λ_{0} in radius and ${height} λ_{0} high. A good answer names the map's best family near there, and weighs its extra gain against its mass and its bandwidth.`
  ];
}
