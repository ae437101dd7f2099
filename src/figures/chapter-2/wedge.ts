// What a simulator reports when it radiates only its wedge.
import * as Plot from "npm:@observablehq/plot";
import {chart, dotStyle, HALO} from "../../components/plots/chart.js";
import {dataTable} from "../../components/plots/data-table.js";
import {formatQuantity} from "../../components/base/format.js";
import {choice, slider, toggle} from "../../components/inputs/inputs.js";
import {type LiveFigure, liveFigure} from "../../components/frame/live-figure.js";
import {patternRows, type PatternSeries, polarPlot} from "../../components/plots/polar-plot.js";
import {lineStyle} from "../../components/plots/series.js";
import {solver} from "../../components/workers/solver.js";
import type {Design} from "../../lib/antenna/design.js";
import type {WedgeResult} from "../../lib/fullwave/wedge.js";
import {designOfRow, lowDesign, quarterWaveMonopole} from "../../lib/thesis/antennas.js";
import type {Rerun} from "../../lib/thesis/rerun.js";
import {designNamed, type Printed} from "../../components/thesis/printed.js";
import {WEDGE, wedgeSeries} from "../../components/thesis/series.js";

const ANTENNAS = {
  tenRings: "Ten rings (Figs. 15–16)",
  monopole: "No rings (Fig. 18)",
  onePercent: "1.47 at 1 % (Figs. 25–26)",
  table7: "Table 7's optimum (Fig. 28)",
  large: "The largest of Table 11"
};

type Values = {antenna: keyof typeof ANTENNAS; sectorDeg: number; corrected: boolean};

export function wedgeFigure(printed: Printed): LiveFigure<Values, WedgeResult & {series: PatternSeries[]}> {
  const {table7, table8, table11, quoted} = printed;
  const designs: Record<Values["antenna"], Design> = {
    tenRings: lowDesign(),
    monopole: quarterWaveMonopole(),
    onePercent: designNamed(table8, "1.47 at 1 %"),
    table7: lowDesign(table7.map((ring) => Number(ring.optimized))),
    large: designOfRow(table11[table11.length - 1])
  };
  let tenRingBoundaryMm: number | undefined;
  return liveFigure({
    id: "wedge-puzzle",
    inputs: {
      antenna: choice({label: "Antenna", value: "tenRings", options: ANTENNAS}),
      sectorDeg: slider({label: "Sector", value: 360, min: 10, max: 360, step: 1, unit: "°", log: true}),
      corrected: toggle({label: `Subtract ${quoted.wedgeOffsetDb} dB`, value: false})
    },
    presets: {
      "Whole circle": {},
      "The offset": {sectorDeg: 10},
      "Masked lobes": {antenna: "table7", sectorDeg: 10, corrected: true},
      "Growth with size": {antenna: "large", sectorDeg: 10, corrected: true}
    },
    async compute({antenna, sectorDeg, corrected}, {signal}) {
      // The monopole stands in the ten-ring antenna's boundary, as if the rings had been lifted out.
      if (antenna === "monopole") {
        tenRingBoundaryMm ??= (await solver.run("solveWedge", [designs.tenRings], {signal})).boundaryRadiusMm;
      }
      const boundaryRadiusMm = antenna === "monopole" ? tenRingBoundaryMm : undefined;
      const result = await solver.run("solveWedge", [designs[antenna], {sectorDeg, boundaryRadiusMm}], {signal});
      return {...result, series: wedgeSeries(result, corrected ? Number(quoted.wedgeOffsetDb) : 0)};
    },
    render: ({series}, {width}) => polarPlot(series, {width, maxDb: 20, rangeDb: 40}),
    readouts: ({horizonOffsetDb, whole}) => [
      {label: "Wedge reads high by", value: horizonOffsetDb, unit: "dB", source: "full-wave"},
      {label: "Printed, for 10°", value: quoted.wedgeOffsetDb, unit: "dB", source: "printed"},
      {label: "True side lobe", value: whole.sideLobeDb, unit: "dB", digits: 1, source: "full-wave"}
    ],
    summary: ({sectorDeg, horizonOffsetDb, beamwidthDeg, whole}) =>
      `A ${sectorDeg}° sector reads ${formatQuantity(horizonOffsetDb, "dB", 2)} high at the horizon, with a beam of ${formatQuantity(beamwidthDeg, "°")} against the whole antenna's ${formatQuantity(whole.beamwidthDeg, "°")}.`,
    data: ({series}) => patternRows(series),
    design: (_, {antenna}) => designs[antenna]
  });
}

/** How far the wedge's figure may be from a printed one and still count as a fit. */
export const FIT_DB = 1;

const fitsWedge = ({printed, wedge}: Rerun): boolean =>
  Math.abs(wedge.directivityDb - Number(printed.directivityDb)) <= FIT_DB;

export function growthFigure(rows: Rerun[], {quoted}: Printed): HTMLElement {
  const radiusOf = ({printed}: Rerun): number => Number(printed.radiusWavelengths);
  const sorted = rows.toSorted((a, b) => radiusOf(a) - radiusOf(b));
  const correction = Number(quoted.wedgeOffsetDb);
  const table = (): Node =>
    dataTable({
      label: "Printed directivities beside the wedge's and the whole antenna's",
      rows: sorted,
      columns: [
        {label: "R (λ₀)", value: radiusOf},
        {label: "Printed (dB)", value: ({printed}) => printed.directivityDb, source: "printed"},
        {label: `Wedge − ${correction} (dB)`, value: ({wedge}) => wedge.directivityDb, source: "full-wave"},
        {label: "Whole (dBi)", value: ({whole}) => whole.directivityDb, source: "full-wave"},
        {label: "Wedge fits", value: (row) => (fitsWedge(row) ? "yes" : "no")}
      ]
    });
  return liveFigure({
    id: "wedge-growth",
    inputs: {},
    compute: () => sorted,
    render: (_, {width}) => [
      chart({
        width,
        height: 240,
        label: "The wedge's excess against the antenna's radius",
        x: {label: "Radius R (λ₀)", type: "log", ticks: [0.5, 1, 2, 5, 10], tickFormat: String},
        y: {label: "Excess of a 10° wedge (dB)", domain: [0, 12]},
        marks: [
          Plot.ruleY([correction], lineStyle({source: "printed"})),
          Plot.text([correction], {
            y: Plot.identity,
            frameAnchor: "left",
            dy: -10,
            dx: 6,
            text: () => "The fixed correction",
            ...HALO
          }),
          Plot.dot(sorted, {x: radiusOf, y: (row: Rerun) => row.wedge.offsetDb, ...dotStyle(WEDGE)})
        ]
      }),
      table()
    ],
    summary: () =>
      `The excess runs from ${formatQuantity(sorted[0].wedge.offsetDb, "dB")} to ${formatQuantity(sorted.at(-1)?.wedge.offsetDb, "dB")}. The wedge comes within ${FIT_DB} dB of ${sorted.filter(fitsWedge).length} of these ${sorted.length} printed values.`,
    data: () =>
      sorted.map((row) => ({
        Antenna: row.printed.name,
        "R (λ0)": radiusOf(row),
        "Excess (dB)": row.wedge.offsetDb,
        "Printed (dB)": Number(row.printed.directivityDb),
        "Wedge, corrected (dB)": row.wedge.directivityDb,
        "Whole (dBi)": row.whole.directivityDb
      }))
  });
}
