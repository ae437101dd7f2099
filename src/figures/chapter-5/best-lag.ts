// How a plain cylinder's best lag rises with its height, and where rule 2's values lie.
import * as Plot from "npm:@observablehq/plot";
import {formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {chart} from "../../components/plots/chart.js";
import {naturalHeight, RULES} from "../../lib/tapers/rule-of-thumb.js";

/** Between `leastLag` and `mostLag` the directivity is within the margin of its peak. */
type BestLag = Record<"heightWavelengths" | "lag" | "dbi" | "leastLag" | "mostLag", number>;

/** The output of src/data/best-lags.json.ts. */
export interface BestLags {
  radiusWavelengths: number;
  marginDb: number;
  rows: BestLag[];
}

const LOW_WAVELENGTHS = 0.25;

const describe = ({lag, heightWavelengths}: BestLag): string =>
  `${formatQuantity(lag, "rad")} at a height of ${formatQuantity(heightWavelengths, "λ₀")}`;

export const bestLagFigure = ({radiusWavelengths, marginDb, rows}: BestLags): HTMLElement =>
  liveFigure({
    id: "lag-and-height",
    inputs: {},
    compute: () => rows,
    render: (_, {width}) =>
      chart({
        width,
        label: "The best lag against the cylinder's height",
        x: {label: "Height h (λ₀)"},
        y: {label: "Lag τ (rad)", domain: [0, 6.5]},
        marks: [
          Plot.areaY(rows, {
            x: "heightWavelengths",
            y1: "leastLag",
            y2: "mostLag",
            fill: "var(--full-wave)",
            fillOpacity: 0.12
          })
        ],
        curves: [
          {
            source: "full-wave",
            label: "Best lag",
            labelAt: 0.8,
            points: rows.map((row) => [row.heightWavelengths, row.lag])
          }
        ],
        pins: [
          {x: LOW_WAVELENGTHS, y: RULES.lowLag, text: `${RULES.lowLag} rad\nrule 2, for a low antenna`},
          {
            x: naturalHeight(radiusWavelengths),
            y: RULES.cylinderLag,
            text: `${RULES.cylinderLag} rad\nat rule 1's height`
          },
          {x: 0.6, y: 0.55, source: "full-wave", text: `Shaded: within ${marginDb} dB of the best`, dot: false}
        ]
      }),
    summary: () => `The best lag is ${describe(rows[0])}, and ${describe(rows[rows.length - 1])}.`,
    data: () =>
      rows.map(({heightWavelengths, lag, dbi, leastLag, mostLag}) => ({
        "Height (λ0)": heightWavelengths,
        "Best lag (rad)": lag,
        "With the best lag (dBi)": dbi,
        "Least good lag (rad)": leastLag,
        "Greatest good lag (rad)": mostLag
      }))
  });
