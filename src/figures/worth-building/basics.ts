// What any antenna for the horizon must reckon with: its height, and the earth.
import * as Plot from "npm:@observablehq/plot";
import {formatNumber, formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {slider} from "../../components/inputs/inputs.js";
import {chart} from "../../components/plots/chart.js";
import {patternRows, type PatternSeries, polarPlot} from "../../components/plots/polar-plot.js";
import {dipoleStack, stackHeight} from "../../lib/analytical/dipole-stack.js";
import {directivityAt} from "../../lib/antenna/pattern.js";
import {earthPathLossDb, earthRangeMm, type LevelLink, pathLossDb} from "../../lib/antenna/test-range.js";
import {rangeRatio, toDecibels} from "../../lib/antenna/units.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {CENTRE_GHZ} from "../../studies/contests.js";

const ONE_DIPOLE: PatternSeries = {
  pattern: dipoleStack({count: 1, spacing: 0.5}),
  source: "analytical",
  color: "var(--ink-muted)",
  faint: true,
  label: "One dipole"
};

export const stackFigure = liveFigure({
  id: "stacked-dipoles",
  inputs: {
    count: slider({label: "Dipoles", value: 2, min: 1, max: 8, step: 1, integer: true}),
    spacing: slider({label: "Centre to centre", value: 0.75, min: 0.5, max: 1.5, step: 0.01, unit: "λ₀"})
  },
  compute: (stack): PatternSeries[] => [
    {pattern: dipoleStack(stack), source: "analytical", label: "An ideal stack"},
    ONE_DIPOLE
  ],
  render(series, {width, values}) {
    const [height, dbi] = [stackHeight(values), directivityAt(series[0].pattern, 90)];
    const estimate = `2h/λ₀ gives ${formatQuantity(toDecibels(2 * height), "dBi")}`;
    const pins = [{thetaDeg: 90, text: `${formatQuantity(dbi, "dBi")}\n${estimate}`}];
    return polarPlot(series, {width, pins, topDb: 12, rangeDb: 30});
  },
  summary: ([{pattern}]) => `The stack has ${formatQuantity(directivityAt(pattern, 90), "dBi")} at the horizon.`,
  data: patternRows
});

/** What a link can lose between two antennas of 0 dBi. */
export const BUDGET_DB = 115;

const DISTANCES_M = linspace(1, 4, 900).map((exponent) => 10 ** exponent);

const linkAt = (heightM: number): LevelLink => ({frequencyGHz: CENTRE_GHZ, heightMm: 1e3 * heightM});

export const rangeM = (heightM: number, gainDb: number): number =>
  earthRangeMm(BUDGET_DB + gainDb, linkAt(heightM)) / 1e3;

export const earthFigure = liveFigure({
  id: "real-earth",
  inputs: {
    heightM: slider({label: "Height of both antennas", value: 1.5, min: 0.5, max: 4, step: 0.1, unit: "m"}),
    gainDb: slider({label: "Gain added", value: 6, min: 0, max: 12, step: 0.5, unit: "dB"})
  },
  compute: ({heightM, gainDb}) =>
    DISTANCES_M.map((distanceM) => ({
      distanceM,
      open: pathLossDb(1e3 * distanceM, CENTRE_GHZ) - gainDb,
      earth: earthPathLossDb(1e3 * distanceM, linkAt(heightM)) - gainDb
    })),
  render(losses, {width, values: {heightM, gainDb}}) {
    const [plain, reach] = [0, gainDb].map((gain) => rangeM(heightM, gain));
    const curve = (key: "open" | "earth") => losses.map((loss) => [loss.distanceM, -loss[key]] as const);
    const ratio = `${formatNumber(reach / plain)} × the range with no gain`;
    return chart({
      width,
      label: "Received power against distance, in free space and over the earth",
      marginRight: 20,
      x: {type: "log", label: "Distance r (m)", ticks: [10, 100, 1e3, 1e4], tickFormat: "d"},
      y: {label: "Power received, relative to that sent (dB)", domain: [-135, -50]},
      marks: [Plot.ruleY([-BUDGET_DB], {stroke: "var(--rule-strong)"})],
      curves: [
        {source: "analytical", label: "Over the earth", points: curve("earth"), labelAt: 150},
        {
          source: "analytical",
          color: "var(--ink-muted)",
          faint: true,
          label: "In free space",
          points: curve("open"),
          labelAt: 2500
        }
      ],
      pins: [
        {x: reach, y: -BUDGET_DB, source: "analytical", text: `${formatQuantity(reach, "m", 0)}\n${ratio}`},
        {x: 20, y: -BUDGET_DB, dot: false, color: "var(--ink-muted)", text: "The link fails below this"}
      ]
    });
  },
  readouts: (_, {gainDb}) => [
    {label: "In free space the gain would give", value: rangeRatio(gainDb), unit: "× the range"}
  ],
  summary: (_, {heightM, gainDb}) => `The link reaches ${formatNumber(rangeM(heightM, gainDb), 0)} m over the earth.`,
  data: (losses) =>
    losses.map(({distanceM, open, earth}) => ({
      "Distance (m)": distanceM,
      "In free space (dB)": -open,
      "Over the earth (dB)": -earth
    }))
});
