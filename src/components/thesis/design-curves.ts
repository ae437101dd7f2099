// The thesis's design curves beside the ones that the whole antenna gives.
import * as Plot from "npm:@observablehq/plot";
import {chart} from "../plots/chart.js";
import {formatNumber, formatQuantity} from "../base/format.js";
import {choice} from "../inputs/inputs.js";
import {liveFigure, type Render} from "../frame/live-figure.js";
import {PRINTED_DOTS, type Series} from "../plots/series.js";
import {ringBetas} from "../../lib/analytical/beta-profile.js";
import type {CurvePoint, CurveValues} from "../../studies/design-curve.js";
import {designOfRow} from "../../studies/antennas.js";
import type {Printed} from "./printed.js";

const CORRECTED: Series = {source: "full-wave", label: "Our search, whole antenna"};
const PRINTED = {...PRINTED_DOTS, label: "Table 11"};

const AXES = {
  directivityDb: "Directivity (dBi)",
  beamwidthDeg: "Beamwidth (°)",
  heightMm: "Height at 2 GHz (mm)",
  innerBeta: "Inner β/k₀ of TM₀"
};

const STEPS = {
  Directivity: "directivityDb",
  Beamwidth: "beamwidthDeg",
  Height: "heightMm",
  "Inner β": "innerBeta"
} as const;

const UNITS = {directivityDb: ["dBi", 1], beamwidthDeg: ["°", 1], heightMm: ["mm", 0], innerBeta: ["", 3]} as const;

type Quantity = keyof typeof AXES;

export function designCurvesFigure(points: CurvePoint[], {table11}: Printed): HTMLElement {
  const printed = table11.map((row): CurveValues => ({
    radiusWavelengths: Number(row.radiusWavelengths),
    directivityDb: Number(row.directivityDb),
    beamwidthDeg: Number(row.beamwidthDeg),
    heightMm: Number(row.heightMm),
    innerBeta: ringBetas(designOfRow(row))[0]
  }));
  const curves =
    (y: Quantity): Render<{radius: string}, CurvePoint> =>
    (chosen, {width}) => {
      const along = (rows: CurveValues[]) => rows.map((row) => [row.radiusWavelengths, row[y]] as const);
      const material = [chosen.design.rings[0], ...chosen.design.rings.slice(-1)].map((ring) =>
        formatNumber(ring.permittivity)
      );
      const [unit, digits] = UNITS[y];
      const text = `${formatQuantity(chosen[y], unit, digits).trim()}\nε = ${[...new Set(material)].join(" to ")}`;
      return chart({
        width,
        label: `${AXES[y]} against the radius`,
        x: {label: "Radius (λ₀)", type: "log", ticks: [0.5, 1, 2, 5, 10], tickFormat: String, domain: [0.4, 14]},
        y: {label: AXES[y], nice: true},
        marks: [Plot.ruleX([chosen.radiusWavelengths], {stroke: "var(--rule-strong)"})],
        curves: [
          {...PRINTED, points: along(printed)},
          {...CORRECTED, points: along(points)}
        ],
        pins: [{x: chosen.radiusWavelengths, y: chosen[y], source: "full-wave", text}]
      });
    };
  const quantities = Object.keys(AXES) as Quantity[];
  const options = Object.fromEntries(
    points.map(({radiusWavelengths}) => [`R${radiusWavelengths}`, `${radiusWavelengths} λ₀`])
  );
  return liveFigure({
    id: "design-curves",
    inputs: {radius: choice({label: "Radius", value: "R5", options})},
    compute: ({radius}) => points[Object.keys(options).indexOf(radius)],
    steps: Object.fromEntries(Object.entries(STEPS).map(([name, y]) => [name, curves(y)])),
    readouts: ({design, lag, directivityDb}) => [
      {label: "ε at the probe", value: design.rings[0].permittivity},
      {label: "At the rim", value: design.rings.at(-1)?.permittivity},
      {label: "Lag", value: lag, unit: "rad", digits: 1},
      {label: "At the horizon", value: directivityDb, unit: "dBi", source: "full-wave"}
    ],
    summary: ({radiusWavelengths, design, heightMm, directivityDb, beamwidthDeg}) =>
      `At ${radiusWavelengths} λ₀, rings ${formatQuantity(heightMm, "mm", 0)} high with ε = ${formatNumber(design.rings[0].permittivity)} at the probe and ${formatNumber(design.rings.at(-1)?.permittivity)} at the rim, and a ${formatQuantity(design.probe.heightMm, "mm", 0)} probe, give ${formatQuantity(directivityDb, "dBi", 2)} and a ${formatQuantity(beamwidthDeg, "°")} beam.`,
    data: () =>
      Object.entries({"full-wave": points, printed}).flatMap(([source, rows]) =>
        rows.map((row) => ({
          Source: source,
          "Radius (λ0)": row.radiusWavelengths,
          ...Object.fromEntries(quantities.map((key) => [AXES[key], row[key]]))
        }))
      ),
    design: ({design}) => design
  });
}
