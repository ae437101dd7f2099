import * as Plot from "npm:@observablehq/plot";
import {antennaPicture} from "../../components/antenna/antenna-picture.js";
import {chart} from "../../components/plots/chart.js";
import {formatNumber, formatQuantity} from "../../components/base/format.js";
import {slider} from "../../components/inputs/inputs.js";
import {liveFigure, type RenderContext} from "../../components/frame/live-figure.js";
import {type Series, seriesColor} from "../../components/plots/series.js";
import {radiusMm} from "../../lib/antenna/design.js";
import {withRingCount} from "../../lib/antenna/tapers.js";
import {groovePlan} from "../../lib/fabrication/grooves.js";
import {ruleOfThumbDesign, RULES} from "../../lib/tapers/rule-of-thumb.js";
import {inputsOfRow, THESIS} from "../../studies/antennas.js";
import type {Rerun} from "../../studies/rerun.js";
import {backdrop, solvedView, solveOnce, solveWithWave} from "../../components/antenna/full-wave-view.js";
import {BEST, designNamed, type Printed} from "../../components/thesis/printed.js";
import {spreadOf} from "../../studies/model-errors.js";
import {differenceOf} from "../../components/thesis/rerun-tables.js";
import {radiusInput} from "../../components/thesis/thesis-inputs.js";

const USUAL = {source: "full-wave", label: `Radius ${THESIS.radiusWavelengths} λ₀`, marker: true} as const;
const OTHER: Series & {marker: true} = {source: "full-wave", color: seriesColor(3), label: "Other radii", marker: true};

const isUsualSize = ({printed}: Rerun): boolean => inputsOfRow(printed).radiusWavelengths === THESIS.radiusWavelengths;

function medianMiss(rows: Rerun[], key: "beamwidthDeg" | "directivityDb"): number {
  return spreadOf(rows.map((row) => differenceOf(row, key) ?? 0)).median;
}

export function verdictFigure(rows: Rerun[]): HTMLElement {
  const scatter =
    (key: "beamwidthDeg" | "directivityDb", name: string, end: number) =>
    (_: unknown, {width}: RenderContext) => {
      const pointsOf = (own: Rerun[]) => own.map((row) => [Number(row.printed[key]), row.whole[key]] as const);
      return chart({
        width,
        label: `Whole-antenna against reported ${name}`,
        x: {label: `Reported ${name}`, domain: [0, end]},
        y: {label: `Whole-antenna ${name}`, domain: [0, end]},
        marks: [Plot.link([0], {x1: 0, y1: 0, x2: end, y2: end, stroke: "var(--rule-strong)"})],
        curves: [
          {...OTHER, points: pointsOf(rows.filter((row) => !isUsualSize(row)))},
          {...USUAL, points: pointsOf(rows.filter(isUsualSize))}
        ],
        pins: [{x: 0.9 * end, y: 0.9 * end, text: "Agreement", dot: false}]
      });
    };
  return liveFigure({
    id: "what-holds",
    inputs: {},
    compute: () => rows,
    steps: {
      Directivity: scatter("directivityDb", "directivity (dB)", 20),
      Beamwidth: scatter("beamwidthDeg", "beamwidth (°)", 28)
    },
    summary: () =>
      `Over ${rows.length} rows, the median difference is ${formatQuantity(medianMiss(rows, "beamwidthDeg"), "°")} in beamwidth and ${formatQuantity(medianMiss(rows, "directivityDb"), "dB")} in directivity. The misses of over 3 dB are all at other radii.`,
    data: () =>
      rows.map(({printed, whole}) => ({
        Antenna: printed.name,
        Source: printed.source,
        "Reported beamwidth (deg)": Number(printed.beamwidthDeg),
        "Whole beamwidth (deg)": whole.beamwidthDeg,
        "Reported directivity (dB)": Number(printed.directivityDb),
        "Whole directivity (dBi)": whole.directivityDb
      }))
  });
}

export const rulesFigure = liveFigure({
  id: "design-rules",
  inputs: {
    frequencyGHz: slider({label: "Frequency", value: 5.8, min: 0.9, max: 10, step: 0.01, unit: "GHz", log: true}),
    radiusWavelengths: radiusInput(5, RULES.largestRadius)
  },
  compute: ({frequencyGHz, radiusWavelengths}, context) =>
    solveWithWave(ruleOfThumbDesign(frequencyGHz, radiusWavelengths), context),
  ...solvedView,
  render(result, context) {
    const {rings, probe} = result.design;
    const [{heightMm}, rimMm] = [rings[0], radiusMm(result.design)];
    const permittivities = new Set([rings[0], ...rings.slice(-1)].map((ring) => formatNumber(ring.permittivity)));
    const [directivity, gain] = [result.horizonDirectivityDbi, result.horizonRealizedGainDbi].map((dbi) =>
      formatQuantity(dbi, "dBi")
    );
    return antennaPicture(result, {
      ...context,
      pins: [{thetaDeg: 90, text: `${directivity} directivity\n${gain} realised gain`}],
      labels: [
        {text: `Probe, ${formatQuantity(probe.heightMm, "mm", 0)}`, at: [0, probe.heightMm]},
        {
          text: `${formatQuantity(heightMm, "mm", 0)} high, ε = ${[...permittivities].join(" to ")}`,
          at: [0.6 * rimMm, heightMm],
          color: "var(--accent)"
        }
      ]
    });
  }
});

export function groovesFigure({table10}: Printed): HTMLElement {
  const ideal = designNamed(table10, BEST);
  return liveFigure({
    id: "milled-grooves",
    inputs: {
      hostPermittivity: slider({label: "Host permittivity", value: 2.1, min: 1.5, max: 6, step: 0.05}),
      pitchMm: slider({label: "Pitch", value: 12, min: 6, max: 60, step: 1, unit: "mm"})
    },
    async compute(options, {signal}) {
      const smooth = await solveOnce(ideal, signal);
      const oneGrooveEach = withRingCount(ideal, Math.ceil(radiusMm(ideal) / options.pitchMm));
      const {design, grooves} = groovePlan(oneGrooveEach, options);
      const milled = await solveWithWave(design, {
        signal,
        label: "Grooved",
        compare: [backdrop(smooth.pattern, "Ideal")]
      });
      return {...milled, smooth, grooveCount: grooves.length};
    },
    solvesAhead: true,
    ...solvedView,
    render: (result, context) =>
      antennaPicture(result, {
        ...context,
        pins: [
          {
            thetaDeg: 90,
            text: `${formatQuantity(result.horizonDirectivityDbi, "dBi")}\n${formatQuantity(result.smooth.horizonDirectivityDbi, "dBi")} if ideal`
          }
        ],
        labels: [
          {
            text: `${result.grooveCount} grooves`,
            at: [0.7 * radiusMm(ideal), ideal.rings[0].heightMm],
            color: "var(--accent)"
          }
        ]
      })
  });
}
