// From the untapered disc, where the wave stands, to the tapered one, where it travels.
import * as Plot from "npm:@observablehq/plot";
import {svg} from "npm:htl";
import {chart, dotStyle} from "../../components/plots/chart.js";
import {panels} from "../../components/base/dom.js";
import {formatList, formatNumber, formatQuantity} from "../../components/base/format.js";
import {slider} from "../../components/inputs/inputs.js";
import {type LiveFigure, liveFigure} from "../../components/frame/live-figure.js";
import {polarPlot} from "../../components/plots/polar-plot.js";
import {lineStyle, type Series, seriesColor} from "../../components/plots/series.js";
import {solver} from "../../components/workers/solver.js";
import {waveView} from "../../components/antenna/wave-view.js";
import {surfaceWaveBeta} from "../../lib/analytical/slab.js";
import type {Design} from "../../lib/antenna/design.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import type {RadialField} from "../../lib/fullwave/field-views.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {lowDesign, TEN_RINGS, THESIS} from "../../studies/antennas.js";
import {type DiscSample, meanSpacing, peaksOf} from "../../studies/reflections.js";
import {describeSolved, solvedFrom, solvedView} from "../../components/antenna/full-wave-view.js";
import type {Printed} from "../../components/thesis/printed.js";
import {outerPermittivityInput} from "../../components/thesis/thesis-inputs.js";

const FIELD: Series = {source: "full-wave", label: "Field on the ground"};
const GAIN: Series = {source: "full-wave", color: seriesColor(3), label: "Realised gain"};
const DIRECTIVITY: Series = {source: "full-wave", label: "Directivity"};
const PRINTED_PEAKS: Series = {source: "printed", label: "Printed peaks"};

export const discBeta = surfaceWaveBeta({
  ...THESIS,
  heightMm: TEN_RINGS.heightMm,
  permittivity: TEN_RINGS.innerPermittivity
});
export const halfGuidedMm = wavelengthMm(THESIS.frequencyGHz) / (2 * discBeta);
export const halfBulkMm = wavelengthMm(THESIS.frequencyGHz) / (2 * Math.sqrt(TEN_RINGS.innerPermittivity));

export const resonanceSpacingMm = (discs: DiscSample[]): number =>
  meanSpacing(
    peaksOf(
      discs.map((disc) => disc.radiusMm),
      discs.map((disc) => disc.horizonRealizedGainDbi)
    )
  );

function fieldChart({rhoMm, electric}: RadialField, width: number, printedPeaks: number[] = []): Node {
  return chart({
    width,
    height: width < 400 ? 190 : 240,
    label: "The strength of the electric field from the axis to the rim",
    x: {label: "Distance from the axis ρ (mm)", zero: true},
    y: {label: "|E| on the ground, for 1 W (V/m)", zero: true, nice: true},
    marks: [Plot.ruleX(printedPeaks, lineStyle(PRINTED_PEAKS)), Plot.lineY(electric, {x: rhoMm, ...lineStyle(FIELD)})],
    legend: printedPeaks.length > 0 ? [FIELD, PRINTED_PEAKS] : undefined
  });
}

/** The disc from above on its ground plane, shaded by √ρ |E| so that spreading does not dim the outer crests. */
function discFromAbove({radiusMm, rhoMm, electric}: DiscSample, largestMm: number, width: number): Node {
  const size = Math.min(width, 240);
  const pixelsPerMm = (size / 2 - 2) / largestMm;
  const levels = electric.map((field, i) => field * Math.sqrt(rhoMm[i]));
  const strongest = Math.max(...levels);
  const circles = rhoMm.map(
    (rho, i) => svg`<circle r=${rho * pixelsPerMm} stroke-opacity=${(levels[i] / strongest) ** 2} />`
  );
  return svg`<svg class="drawing" role="img" aria-label="The disc from above, with rings of strong and weak field"
    width=${width} height=${size} viewBox="${-width / 2} ${-size / 2} ${width} ${size}">
    <circle r=${size / 2} fill="var(--metal)" fill-opacity="0.1" />
    <circle r=${radiusMm * pixelsPerMm} fill="var(--paper)" stroke="var(--dielectric)" stroke-width="2" />
    <g fill="none" stroke="var(--full-wave)" stroke-width=${(rhoMm[1] - rhoMm[0]) * pixelsPerMm}>${circles}</g>
    <circle r="3" fill="var(--metal)" />
  </svg>`;
}

export function discFigure(discs: DiscSample[], {quoted}: Printed): LiveFigure<{radiusMm: number}, DiscSample> {
  const [min, max] = [discs[0].radiusMm, discs[discs.length - 1].radiusMm];
  const value = Number(quoted.discRadiusMm);
  const sweep = (disc: DiscSample, width: number): Node =>
    chart({
      width,
      height: width < 400 ? 170 : 240,
      label: "Gain and directivity at the horizon against the disc's radius",
      x: {label: "Radius of the disc (mm)"},
      y: {label: "At the horizon (dBi)", nice: true},
      marks: [
        Plot.ruleX([disc.radiusMm], {stroke: "var(--rule-strong)"}),
        Plot.line(discs, {x: "radiusMm", y: "horizonDirectivityDbi", ...lineStyle(DIRECTIVITY)}),
        Plot.line(discs, {x: "radiusMm", y: "horizonRealizedGainDbi", ...lineStyle(GAIN)}),
        Plot.dot([disc], {x: "radiusMm", y: "horizonRealizedGainDbi", ...dotStyle(GAIN)})
      ],
      legend: [DIRECTIVITY, GAIN]
    });
  return liveFigure({
    id: "untapered-disc",
    controls: "below",
    inputs: {radiusMm: slider({label: "Radius", value, min, max, step: 1, unit: "mm", integer: true})},
    compute: ({radiusMm}) => discs[radiusMm - min],
    render(disc, {width}) {
      const printed = disc.radiusMm === value ? [quoted.discFirstPeakMm, quoted.discSecondPeakMm].map(Number) : [];
      return panels(
        width,
        [
          (share) => discFromAbove(disc, max, share),
          (share) => fieldChart(disc, share, printed),
          (share) => sweep(disc, share)
        ],
        {shares: [3, 4, 4], minWidth: 160}
      );
    },
    summary(disc) {
      const peaks = peaksOf(disc.rhoMm, disc.electric).map((rho) => formatNumber(rho, 0));
      const inside = peaks.length > 0 ? `peaks at ${formatList(peaks)} mm` : "has no peak inside";
      return `The realised gain is ${formatQuantity(disc.horizonRealizedGainDbi, "dBi")}, and the field ${inside}.`;
    },
    data: () =>
      discs.map((disc) => ({
        "Radius (mm)": disc.radiusMm,
        "Directivity (dBi)": disc.horizonDirectivityDbi,
        "Realised gain (dBi)": disc.horizonRealizedGainDbi
      })),
    design: ({radiusMm}) => lowDesign([TEN_RINGS.innerPermittivity], radiusMm)
  });
}

export const taperedDisc = (outerPermittivity: number): Design =>
  lowDesign(linspace(TEN_RINGS.innerPermittivity, outerPermittivity, 10));

const drawWave = waveView();

export const taperFigure = liveFigure({
  id: "tapering",
  inputs: {outerPermittivity: outerPermittivityInput},
  presets: {Untapered: {}, "Tapered to air": {outerPermittivity: 1}},
  async compute({outerPermittivity}, {signal}) {
    const design = taperedDisc(outerPermittivity);
    const window = {radiusMm: 12.5 * TEN_RINGS.ringWidthMm, bottomMm: 0, topMm: 2.6 * TEN_RINGS.ringWidthMm};
    return solvedFrom(design, await solver.run("solveBothViews", [design, window], {signal}));
  },
  ...solvedView,
  render: ({design, wave, radial, series}, {width}) => [
    drawWave(design, wave, width),
    panels(width, [
      (share) => fieldChart(radial, share),
      (share) => polarPlot(series, {width: share, maxRadius: width < 600 ? 100 : 190})
    ])
  ],
  summary: describeSolved,
  data: ({radial}) => radial.rhoMm.map((rho, i) => ({"ρ (mm)": rho, "|E| (V/m)": radial.electric[i]}))
});
