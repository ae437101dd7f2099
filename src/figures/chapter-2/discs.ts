// From the untapered disc, where the wave stands, to the tapered one, where it travels.
import * as Plot from "npm:@observablehq/plot";
import {antennaPicture, pictureWindow} from "../../components/antenna/antenna-picture.js";
import {formatList, formatNumber, formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {slider} from "../../components/inputs/inputs.js";
import {chart, type ChartOptions} from "../../components/plots/chart.js";
import {polarPlot} from "../../components/plots/polar-plot.js";
import {type Series, seriesColor} from "../../components/plots/series.js";
import {solver} from "../../components/workers/solver.js";
import {surfaceWaveBeta} from "../../lib/analytical/slab.js";
import {type Design, radiusMm, slabHeightMm} from "../../lib/antenna/design.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {lowDesign, TEN_RINGS, THESIS} from "../../studies/antennas.js";
import {pulseJourney} from "../../studies/pulse-journey.js";
import {
  amplitudesOf,
  type DiscSample,
  type DiscSummary,
  meanSpacing,
  peaksOf,
  solveDisc
} from "../../studies/reflections.js";
import {solvedFrom, solvedView} from "../../components/antenna/full-wave-view.js";
import type {Printed} from "../../components/thesis/printed.js";
import {outerPermittivityInput} from "../../components/thesis/thesis-inputs.js";
import {fieldRows, groundFieldView} from "./ground-field.js";

const GAIN: Series = {source: "full-wave", color: seriesColor(3), label: "Realised gain"};
const DIRECTIVITY: Series = {source: "full-wave", label: "Directivity"};

export const discBeta = surfaceWaveBeta({
  ...THESIS,
  heightMm: TEN_RINGS.heightMm,
  permittivity: TEN_RINGS.innerPermittivity
});
export const halfGuidedMm = wavelengthMm(THESIS.frequencyGHz) / (2 * discBeta);
export const halfBulkMm = wavelengthMm(THESIS.frequencyGHz) / (2 * Math.sqrt(TEN_RINGS.innerPermittivity));

/** What both figures of the uniform disc share. */
function uniformDisc(discs: DiscSummary[], {quoted}: Printed) {
  const [min, max] = [discs[0].radiusMm, discs[discs.length - 1].radiusMm];
  const value = Number(quoted.discRadiusMm);
  return {
    inputs: {radiusMm: slider({label: "Radius of the disc", value, min, max, step: 1, unit: "mm", integer: true})},
    design: ({radiusMm}: {radiusMm: number}) => lowDesign([TEN_RINGS.innerPermittivity], radiusMm)
  };
}

/** A dimension line at height `y` across the last two of some peaks, with the spacing of them all. */
function spacingOf(peaks: number[], y: number, name: string): Required<Pick<ChartOptions, "marks" | "pins">> {
  if (peaks.length < 2) return {marks: [], pins: []};
  const [x1, x2] = peaks.slice(-2);
  return {
    marks: [Plot.link([0], {x1, x2, y1: y, y2: y, stroke: "var(--ink)", marker: "tick"})],
    pins: [{x: (x1 + x2) / 2, y, text: `${formatQuantity(meanSpacing(peaks), "mm", 0)} between ${name}`, dot: false}]
  };
}

const maximaOf = (disc: DiscSample): number[] => peaksOf(disc.rhoMm, amplitudesOf(disc));

export function standingWaveFigure(discs: DiscSummary[], printed: Printed): HTMLElement {
  const drawField = groundFieldView();
  const strongest = 1.05 * Math.max(...discs.map((disc) => disc.strongest));
  return liveFigure({
    id: "untapered-disc",
    ...uniformDisc(discs, printed),
    compute: ({radiusMm}: {radiusMm: number}) => solveDisc(radiusMm),
    render: (disc, {width}) =>
      drawField(disc, {
        width,
        radiusMm: disc.radiusMm,
        farthestMm: Math.max(110, disc.radiusMm + 10),
        strongest,
        ...spacingOf(maximaOf(disc), Math.max(...amplitudesOf(disc)) + 0.06 * strongest, "maxima")
      }),
    summary(disc) {
      const peaks = maximaOf(disc).map((rho) => formatNumber(rho, 0));
      return `The amplitude ${peaks.length > 0 ? `peaks at ${formatList(peaks)} mm` : "has no peak inside the disc"}.`;
    },
    data: (disc) => fieldRows(disc)
  });
}

export function resonanceFigure(discs: DiscSummary[], printed: Printed): HTMLElement {
  const radii = discs.map((disc) => disc.radiusMm);
  const gains = discs.map((disc) => disc.horizonRealizedGainDbi);
  const resonances = peaksOf(radii, gains);
  const spacing = spacingOf(resonances, 4, "resonances");
  return liveFigure({
    id: "disc-resonances",
    ...uniformDisc(discs, printed),
    compute: ({radiusMm}) => discs[radii.indexOf(radiusMm)],
    render: ({radiusMm, horizonRealizedGainDbi: gain}, {width}) =>
      chart({
        width,
        label: "Realised gain and directivity at the horizon against the disc's radius",
        x: {label: "Radius of the disc (mm)"},
        y: {label: "At the horizon (dBi)", nice: true},
        marks: spacing.marks,
        curves: [
          {...GAIN, points: radii.map((radius, i) => [radius, gains[i]])},
          {...DIRECTIVITY, labelAt: 50, points: discs.map((disc) => [disc.radiusMm, disc.horizonDirectivityDbi])}
        ],
        pins: [{...GAIN, x: radiusMm, y: gain, text: formatQuantity(gain, "dBi")}, ...spacing.pins]
      }),
    summary: (disc) =>
      `The realised gain is ${formatQuantity(disc.horizonRealizedGainDbi, "dBi")}. It peaks at radii of ${formatList(resonances.map(String))} mm.`,
    data: (chosen) =>
      discs.map((disc) => ({
        "Radius (mm)": disc.radiusMm,
        "Directivity (dBi)": disc.horizonDirectivityDbi,
        "Realised gain (dBi)": disc.horizonRealizedGainDbi,
        Chosen: disc === chosen
      }))
  });
}

export const taperedDisc = (outerPermittivity: number): Design =>
  lowDesign(linspace(TEN_RINGS.innerPermittivity, outerPermittivity, 10));

/** Long enough for the uniform disc's reflection to pass the probe. Every disc has this clock. */
export const PULSE_END_NS = 16;

/** Below this permittivity at the rim, too little comes back to be seen. */
const REFLECTING_RIM = 6;

function pulseLabelsOf(design: Design) {
  const placeAt = pulseJourney(design);
  const isReflecting = design.rings[design.rings.length - 1].permittivity >= REFLECTING_RIM;
  return (timeNs: number): {text: string; at: [number, number]}[] => {
    const {rhoMm, reflections} = placeAt(timeNs);
    if (reflections > 0 && !isReflecting) return [];
    const text = ["Outgoing pulse →", "← Reflection from the rim", "Reflected again →"].at(reflections);
    return text ? [{text, at: [rhoMm, 1.6 * slabHeightMm(design)]}] : [];
  };
}

const drawTaperedField = groundFieldView();

export const taperFigure = liveFigure({
  id: "tapering",
  inputs: {outerPermittivity: outerPermittivityInput},
  presets: {Untapered: {}, "Tapered to air": {outerPermittivity: 1}},
  async compute({outerPermittivity}, {signal}) {
    const design = taperedDisc(outerPermittivity);
    return solvedFrom(design, await solver.run("solveBothViews", [design, pictureWindow(design, "slab")], {signal}));
  },
  ...solvedView,
  steps: {
    "The wave"(result, context) {
      const {design} = result;
      const named = (permittivity: number, rhoMm: number) => ({
        text: `ε = ${formatNumber(permittivity, 1)}`,
        at: [rhoMm, 1.05 * slabHeightMm(design)] as [number, number]
      });
      return antennaPicture(result, {
        ...context,
        labels: [
          named(TEN_RINGS.innerPermittivity, TEN_RINGS.ringWidthMm / 2),
          named(context.values.outerPermittivity, radiusMm(design))
        ],
        pulse: {endNs: PULSE_END_NS},
        pulseLabels: pulseLabelsOf(design)
      });
    },
    "Its amplitude": ({design, radial}, {width}) =>
      drawTaperedField(radial, {
        width,
        radiusMm: radiusMm(design),
        farthestMm: 1.05 * radiusMm(design),
        strongest: 130
      }),
    "Its beam": ({series, horizonDirectivityDbi}, {width}) =>
      polarPlot(series, {
        width,
        topDb: 8,
        rangeDb: 28,
        pins: [{thetaDeg: 90, text: `${formatQuantity(horizonDirectivityDbi, "dBi")}\nat the horizon`}]
      })
  },
  data: (result, _, step) => (step === "Its beam" ? solvedView.data(result) : fieldRows(result.radial))
});
