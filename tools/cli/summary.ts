// Results as text for a person to read.
import type {AnyResult} from "../../lib/analysis/any-feed.js";
import type {AnalyticalResult} from "../../lib/analytical/solve.js";
import {describeGain, describeOtherModes} from "../../lib/antenna/assumptions.js";
import {shortNumber} from "../../lib/antenna/checks.js";
import {type AnyDesign, hasLayers, radiusMm} from "../../lib/antenna/design.js";
import {describeFeed, isCentred} from "../../lib/antenna/feed.js";
import type {PatternMetrics} from "../../lib/antenna/metrics.js";
import {MAST_SPAN_DEG} from "../../lib/antenna/pattern.js";
import {beyondRings} from "../../lib/antenna/stack.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import {doubtAbout, type FullWaveResult} from "../../lib/fullwave/solve.js";
import type {GuideResult, OffsetResult} from "../../lib/harmonics/results.js";
import {oneLine} from "./output.js";

interface Results {
  analytical?: AnalyticalResult | null;
  feedAndWave?: PatternMetrics;
  fullWave?: AnyResult;
}

type Row = [label: string, value: string];

/** Why the aperture model has nothing to say of a design, or null if it has. */
export function withoutAperture(design: AnyDesign): string | null {
  if (!isCentred(design)) return "Analytical model: none, since it knows only a probe on the axis";
  const extra = beyondRings(design);
  if (extra) return `Analytical model: none, since it knows only rings and this has ${extra}`;
  if (hasLayers(design))
    return "Analytical model: none, since it needs one permittivity in each ring and these have layers";
  return null;
}

const IDEAL = "over an infinite ground, with no loss or mismatch";

/** The full-wave result comes first, as the one to rely on. */
export function summary(name: string, design: AnyDesign, {analytical, feedAndWave, fullWave}: Results): string {
  const lines = [`${oneLine(name)}: ${describeDesign(design)}`];
  const remark = (text: string | null | false): void => void (text && lines.push(`    ${text}`));
  const {groundRadiusMm} = design;
  if (fullWave) {
    const doubt = doubtAbout(fullWave);
    lines.push(...section("Full-wave model", "cuts" in fullWave ? cutRows(fullWave) : fullWaveRows(fullWave)));
    remark(describeGain(design));
    remark(describeOtherModes(fullWave));
    remark(groundRadiusMm === null && isCentred(design) && "On a real plate, expect about 6 dB less at the horizon.");
    remark(
      design.mast !== undefined &&
        `The pattern ends at θ = ${MAST_SPAN_DEG}°, and power that runs down the mast counts as radiated.`
    );
    remark(doubt && `Warning: ${doubt}`);
  }
  if (feedAndWave) lines.push(...section(`Feed-and-wave model, ${IDEAL}`, patternRows(feedAndWave)));
  if (analytical) {
    lines.push(...section(`Analytical model, ${IDEAL}`, analyticalRows(analytical)));
    remark(
      groundRadiusMm !== null &&
        `This aperture model ignores the plate of ${shortNumber(groundRadiusMm)} mm radius, so its pattern is not this antenna's.`
    );
  }
  if (analytical === null)
    lines.push(`  ${withoutAperture(design) ?? "Analytical model: none for an antenna without rings"}`);
  return `${lines.join("\n")}\n`;
}

export const describeSideLobe = ({sideLobeDb}: Pick<PatternMetrics, "sideLobeDb">): string =>
  sideLobeDb === null ? "none" : `${sideLobeDb.toFixed(2)} dB`;

const section = (title: string, rows: Row[]): string[] => [
  `  ${title}`,
  ...rows.map(([label, value]) => `    ${label.padEnd(24)}${value}`)
];

function describeDesign(design: AnyDesign): string {
  const {frequencyGHz, rings, parts, groundRadiusMm, mast} = design;
  const given = parts?.filter((part) => part.given).length;
  const wavelengths = radiusMm(design) / wavelengthMm(frequencyGHz);
  const radius = `radius ${shortNumber(radiusMm(design))} mm (${wavelengths.toFixed(2)} λ₀)`;
  const layered = hasLayers(design) ? " with layers" : "";
  return [
    `${shortNumber(frequencyGHz)} GHz`,
    rings.length === 0 ? "no rings" : `${rings.length} ${rings.length === 1 ? "ring" : "rings"}${layered}, ${radius}`,
    ...(parts ? [`${parts.length} ${parts.length === 1 ? "part" : "parts"}${given ? ` (${given} given)` : ""}`] : []),
    describeFeed(design),
    groundRadiusMm === null ? "infinite ground" : `ground radius ${shortNumber(groundRadiusMm)} mm`,
    ...(mast ? [`mast radius ${shortNumber(mast.radiusMm)} mm`] : [])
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
    ...gainRows(result),
    ["Peak realised gain", `${result.realizedGainDbi.toFixed(2)} dBi`],
    ["Horizon realised gain", `${result.horizonRealizedGainDbi.toFixed(2)} dBi`],
    balanceRow(result)
  ];
}

function cutRows(result: GuideResult | OffsetResult): Row[] {
  const {peakDirectivityDbi, peakAngleDeg, peakPhiDeg, horizonDirectivityDbi, horizonRippleDb} = result;
  const beam: Row[] = [
    [
      "Peak directivity",
      `${peakDirectivityDbi.toFixed(2)} dBi at θ = ${peakAngleDeg.toFixed(1)}°, φ = ${peakPhiDeg.toFixed(0)}°`
    ],
    ["Along the axis", `${result.zenithDirectivityDbi.toFixed(2)} dBi`]
  ];
  if (!("s11" in result)) {
    const horizon = `${horizonDirectivityDbi.toFixed(2)} dBi on average, with a ripple of ${horizonRippleDb.toFixed(2)} dB`;
    return [...beam, ["Horizon directivity", horizon], ...gainRows(result), balanceRow(result)];
  }
  const plane = (cut: GuideResult["ePlane"]): string =>
    `beamwidth ${cut.beamwidthDeg.toFixed(1)}°, side lobe ${describeSideLobe(cut)}`;
  return [
    ...beam,
    ["E-plane", plane(result.ePlane)],
    ["H-plane", plane(result.hPlane)],
    ["Cross-polarisation", `${result.crossPolarDb.toFixed(1)} dB`],
    ["S11 (TE11)", `${result.s11Db.toFixed(2)} dB`],
    ...gainRows(result),
    ["Peak realised gain", `${result.realizedGainDbi.toFixed(2)} dBi`],
    balanceRow(result)
  ];
}

const gainRows = ({efficiency, gainDbi}: AnyResult): Row[] => [
  ["Efficiency", `${(100 * efficiency).toFixed(1)} %`],
  ["Peak gain", `${gainDbi.toFixed(2)} dBi`]
];

const balanceRow = ({powerBalance, unknowns}: AnyResult): Row => [
  "Power balance",
  `${powerBalance.toFixed(4)} with ${unknowns} unknowns`
];
