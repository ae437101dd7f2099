// What a simulator reports when it radiates only its wedge.
import {formatQuantity} from "../../components/base/format.js";
import {choice, slider, toggle} from "../../components/inputs/inputs.js";
import {type LiveFigure, liveFigure} from "../../components/frame/live-figure.js";
import {patternRows, type PatternSeries, polarPlot} from "../../components/plots/polar-plot.js";
import {solver} from "../../components/workers/solver.js";
import type {Design} from "../../lib/antenna/design.js";
import type {WedgeResult} from "../../lib/fullwave/wedge.js";
import {designOfRow, lowDesign, quarterWaveMonopole} from "../../studies/antennas.js";
import {designNamed, type Printed} from "../../components/thesis/printed.js";
import {wedgeSeries} from "../../components/thesis/series.js";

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
    more: ["antenna", "corrected"],
    presets: {
      "Whole circle": {},
      "The offset": {sectorDeg: 10},
      "Hidden lobes": {antenna: "table7", sectorDeg: 10, corrected: true},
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
    render({series, horizonOffsetDb, whole}, {width, values: {corrected}}) {
      const excess = horizonOffsetDb - (corrected ? Number(quoted.wedgeOffsetDb) : 0);
      const pins = [
        {
          thetaDeg: 90,
          text: `${formatQuantity(Math.abs(excess), "dB", 2)}\ntoo ${excess < -0.005 ? "low" : "high"}${corrected ? ", once corrected" : ""}`
        },
        {thetaDeg: -90, on: 1, text: formatQuantity(whole.horizonDirectivityDbi, "dBi")}
      ];
      return polarPlot(series, {width, topDb: 20, rangeDb: 40, pins});
    },
    readouts: ({horizonOffsetDb, whole}) => [
      {label: "Wedge reads high by", value: horizonOffsetDb, unit: "dB", source: "full-wave"},
      {label: "In the thesis, for 10°", value: quoted.wedgeOffsetDb, unit: "dB", source: "printed"},
      {label: "True side lobe", value: whole.sideLobeDb, unit: "dB", digits: 1, source: "full-wave"}
    ],
    summary: ({sectorDeg, horizonOffsetDb, beamwidthDeg, whole}) =>
      `A ${sectorDeg}° sector reads ${formatQuantity(horizonOffsetDb, "dB", 2)} high at the horizon, with a beam of ${formatQuantity(beamwidthDeg, "°")} against the whole antenna's ${formatQuantity(whole.beamwidthDeg, "°")}.`,
    data: ({series}) => patternRows(series),
    design: (_, {antenna}) => designs[antenna]
  });
}
