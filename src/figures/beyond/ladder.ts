import * as Plot from "npm:@observablehq/plot";
import {crossSection} from "../../components/antenna/cross-section.js";
import {sweepRows} from "../../components/antenna/sweep-view.js";
import {panels} from "../../components/base/dom.js";
import {formatNumber} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {choice} from "../../components/inputs/inputs.js";
import {chart, HALO} from "../../components/plots/chart.js";
import {lineStyle, type Series} from "../../components/plots/series.js";
import {BAND, limitOf, PLA, scoreOf, STEPS, type Studies, worstS11Of} from "./studies.js";

type Step = keyof typeof STEPS;

const KEYS = Object.keys(STEPS) as Step[];
const CHOSEN: Series = {source: "full-wave"};
const OTHER: Series = {source: "full-wave", color: "var(--ink-muted)", faint: true};
const LIMIT: Series = {source: "analytical"};
const HEIGHT = 220;
const TOP_DBI = 14;

function scoreBars(studies: Studies, chosen: Step, width: number): Node {
  const bars = [
    ...KEYS.map((step) => ({
      name: STEPS[step],
      dbi: scoreOf(studies[step]),
      fill: step === chosen ? "full-wave" : "rule-strong"
    })),
    {name: "The limit, at 2 GHz", dbi: limitOf(studies), fill: "analytical"}
  ];
  return chart({
    width,
    height: HEIGHT,
    label: "Each step's least realised gain in the band, and the limit",
    marginTop: 10,
    marginLeft: 132,
    x: {label: "Least in the band (dBi)", domain: [0, TOP_DBI], grid: true},
    y: {label: null, domain: bars.map(({name}) => name), grid: false, tickSize: 0, padding: 0.3},
    color: {type: "identity"},
    marks: [
      Plot.barX(bars, {x: "dbi", y: "name", fill: ({fill}) => `var(--${fill})`}),
      Plot.text(bars, {x: "dbi", y: "name", text: ({dbi}) => formatNumber(dbi), dx: 4, textAnchor: "start", ...HALO})
    ]
  });
}

function gainCurves(studies: Studies, chosen: Step, width: number): Node {
  const curve = (points: object[], series: Series): Plot.Markish =>
    Plot.line(points, {x: "frequencyGHz", y: "horizonRealizedGainDbi", clip: true, ...lineStyle(series)});
  return chart({
    width,
    height: HEIGHT,
    label: "Realised gain at the horizon against frequency",
    x: {label: "Frequency (GHz)"},
    y: {label: "Realised gain (dBi)", domain: [0, TOP_DBI]},
    marks: [
      Plot.rect([BAND], {x1: "fromGHz", x2: "toGHz", fill: "var(--ink)", fillOpacity: 0.08}),
      KEYS.map((step) => curve(studies[step].sweep.points, OTHER)),
      curve(studies.limit, LIMIT),
      curve(studies[chosen].sweep.points, CHOSEN)
    ]
  });
}

export const ladderFigure = (studies: Studies): HTMLElement =>
  liveFigure({
    id: "towards-the-limit",
    controls: "below",
    inputs: {step: choice({label: "Step", value: "free-section", options: STEPS})},
    compute: ({step}) => studies[step],
    render: ({design}, {width, values: {step}}) => [
      crossSection(design, {width, height: Math.round(Math.min(100, width / 8)), maxPermittivity: PLA.permittivity}),
      panels(width, [(share) => scoreBars(studies, step, share), (share) => gainCurves(studies, step, share)])
    ],
    readouts: (study) => [
      {label: "Directivity at 2 GHz", value: study.result.horizonDirectivityDbi, unit: "dBi", source: "full-wave"},
      {label: "Efficiency", value: 100 * study.result.efficiency, digits: 0, unit: "%", source: "full-wave"},
      {label: "Worst S11 in the band", value: worstS11Of(study), digits: 1, unit: "dB", source: "full-wave"}
    ],
    summary: (study, {step}) =>
      `${STEPS[step]}: at least ${formatNumber(scoreOf(study))} dBi realised across the band, against a limit of ${formatNumber(limitOf(studies))} dBi.`,
    data: ({sweep}) =>
      sweepRows(sweep).map((row, i) => ({...row, "The limit (dBi)": studies.limit[i].horizonRealizedGainDbi})),
    design: ({design}) => design
  });
