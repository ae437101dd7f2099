import * as Plot from "npm:@observablehq/plot";
import {chart, type Curve} from "../../components/plots/chart.js";
import {formatNumber, formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {type Series, seriesColor} from "../../components/plots/series.js";
import {type BestTaper, HANSEN_WOODYARD_TAU} from "../../lib/analytical/hansen-woodyard.js";
import {THESIS} from "../../studies/antennas.js";
import type {Printed} from "../../components/thesis/printed.js";

/** A row of the loader src/data/best-tau.json.ts. */
export interface BestTauRow {
  radiusWavelengths: number;
  linear: BestTaper;
  uniform: BestTaper;
}

const LINEAR: Series = {source: "analytical", label: "Linear taper down to k_{0}"};
const UNIFORM: Series = {source: "analytical", color: seriesColor(2), label: "Uniform β"};

export function atThesisRadius(sweep: BestTauRow[]): BestTauRow {
  const row = sweep.find(({radiusWavelengths}) => radiusWavelengths === THESIS.radiusWavelengths);
  if (!row) throw new Error("The sweep of best τ lacks the thesis's radius");
  return row;
}

export function bestTauFigure(sweep: BestTauRow[], {quoted}: Printed): HTMLElement {
  const curve = (shape: "linear" | "uniform", series: Series): Curve => ({
    ...series,
    points: sweep.map((row) => [row.radiusWavelengths, row[shape].tau])
  });
  const describe = ({radiusWavelengths, linear, uniform}: BestTauRow): string =>
    `At ${radiusWavelengths} λ₀ the best lag is ${formatQuantity(linear.tau, "rad", 2)} for a linear taper and ${formatQuantity(uniform.tau, "rad", 2)} for uniform β.`;
  const classic = `Hansen-Woodyard, ${formatNumber(HANSEN_WOODYARD_TAU)}`;
  return liveFigure({
    id: "best-tau",
    inputs: {},
    compute: () => sweep,
    render: (_, {width}) =>
      chart({
        width,
        label: "The best lag against the aperture's radius",
        x: {label: "Radius R (λ₀)", type: "log", ticks: [1, 2, 5, 10, 20, 50], tickFormat: String},
        y: {label: "Best lag τ (rad)", domain: [1.5, 4.5]},
        marks: [Plot.ruleY([HANSEN_WOODYARD_TAU], {stroke: "var(--ink)"})],
        curves: [curve("linear", LINEAR), curve("uniform", UNIFORM)],
        pins: [
          {x: THESIS.radiusWavelengths, y: Number(quoted.tau), source: "printed", text: `${quoted.tau}\nin the thesis`},
          {x: 15, y: HANSEN_WOODYARD_TAU - 0.15, text: classic, dot: false}
        ]
      }),
    summary: () => [atThesisRadius(sweep), sweep[sweep.length - 1]].map(describe).join(" "),
    data: () =>
      sweep.map(({radiusWavelengths, linear, uniform}) => ({
        "R (λ0)": radiusWavelengths,
        "τ, linear (rad)": linear.tau,
        "D_N, linear": linear.normalizedDirectivity,
        "τ, uniform (rad)": uniform.tau,
        "D_N, uniform": uniform.normalizedDirectivity
      }))
  });
}
