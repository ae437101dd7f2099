// Results as text for a person to read.
import type {AnalyticalResult} from "../../lib/analytical/solve.js";
import {brief} from "../../lib/antenna/checks.js";
import {type Design, radiusMm} from "../../lib/antenna/design.js";
import type {PatternMetrics} from "../../lib/antenna/metrics.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import type {FullWaveResult} from "../../lib/fullwave/solve.js";
import {oneLine} from "./output.js";

interface Results {
  analytical?: AnalyticalResult | null;
  fullWave?: FullWaveResult;
}

type Row = [label: string, value: string];

export function summary(name: string, design: Design, {analytical, fullWave}: Results): string {
  const lines = [`${oneLine(name)}: ${describeDesign(design)}`];
  if (analytical === null) lines.push("  Analytical model: none for an antenna without rings");
  if (analytical) lines.push(...section("Analytical model", analyticalRows(analytical)));
  if (fullWave) lines.push(...section("Full-wave model", fullWaveRows(fullWave)));
  return `${lines.join("\n")}\n`;
}

export const describeSideLobe = ({sideLobeDb}: PatternMetrics): string =>
  sideLobeDb === null ? "none" : `${sideLobeDb.toFixed(2)} dB`;

const section = (title: string, rows: Row[]): string[] => [
  `  ${title}`,
  ...rows.map(([label, value]) => `    ${label.padEnd(24)}${value}`)
];

function describeDesign(design: Design): string {
  const {frequencyGHz, rings, probe, groundRadiusMm} = design;
  const wavelengths = radiusMm(design) / wavelengthMm(frequencyGHz);
  const radius = `radius ${brief(radiusMm(design))} mm (${wavelengths.toFixed(2)} λ₀)`;
  return [
    `${brief(frequencyGHz)} GHz`,
    rings.length === 0 ? "no rings" : `${rings.length} ${rings.length === 1 ? "ring" : "rings"}, ${radius}`,
    `probe ${brief(probe.heightMm)} mm`,
    groundRadiusMm === null ? "infinite ground" : `ground radius ${brief(groundRadiusMm)} mm`
  ].join(", ");
}

const patternRows = (metrics: PatternMetrics): Row[] => [
  ["Peak directivity", `${metrics.peakDirectivityDbi.toFixed(2)} dBi at θ = ${metrics.peakAngleDeg.toFixed(1)}°`],
  ["Horizon directivity", `${metrics.horizonDirectivityDbi.toFixed(2)} dBi`],
  ["Beamwidth", `${metrics.beamwidthDeg.toFixed(1)}°`],
  ["Side lobe", describeSideLobe(metrics)]
];

const analyticalRows = (result: AnalyticalResult): Row[] => [
  ["Average β/k₀", result.averageBeta.toFixed(4)],
  ["Hansen-Woodyard β/k₀", result.hansenWoodyardBeta.toFixed(4)],
  ["Normalised directivity", result.normalizedDirectivity.toFixed(3)],
  ...patternRows(result)
];

function fullWaveRows(result: FullWaveResult): Row[] {
  const {re, im} = result.impedanceOhm;
  return [
    ...patternRows(result),
    ["Impedance", `${re.toFixed(1)} ${im < 0 ? "-" : "+"} j${Math.abs(im).toFixed(1)} Ω`],
    ["S11 (50 Ω)", `${result.s11Db.toFixed(2)} dB`],
    ["Efficiency", `${(100 * result.efficiency).toFixed(1)} %`],
    ["Peak gain", `${result.gainDbi.toFixed(2)} dBi`],
    ["Peak realised gain", `${result.realizedGainDbi.toFixed(2)} dBi`],
    ["Power balance", `${result.powerBalance.toFixed(4)} with ${result.unknowns} unknowns`]
  ];
}
