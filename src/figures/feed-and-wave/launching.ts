// The probe's current beside the shapes of the waves that it launches.
import * as Plot from "npm:@observablehq/plot";
import {formatQuantity, plainLabel} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {slider} from "../../components/inputs/inputs.js";
import {chart, type Curve} from "../../components/plots/chart.js";
import {anatomyOf, SOURCES} from "../../lib/analytical/feed-and-wave.js";
import {currentShape} from "../../lib/analytical/probe-current.js";
import {modeProfile, slabModes} from "../../lib/analytical/slab.js";
import {directivityAt} from "../../lib/antenna/pattern.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {KINDS, specimenOfProbe} from "../../studies/specimens.js";
import {scanChart, scanRows, type Scans} from "./scans.js";
import {modelReadout, SOURCE_SERIES} from "./sources.js";

const TOP_WAVELENGTHS = 1.8;
const QUANTITY = "Probe length ℓ (λ₀)";

const percentOf = (share: number): string => formatQuantity(100 * share, "%", 0);

function launch(probeWavelengths: number) {
  const design = specimenOfProbe(probeWavelengths);
  const {powerShares, patternOf} = anatomyOf(design);
  const wavelength = wavelengthMm(design.frequencyGHz);
  const slab = {...design.rings[0], frequencyGHz: design.frequencyGHz};
  const current = {
    label: "The probe's current",
    labelAt: 0.3,
    points: currentShape(design).map(({zMm, current}) => [current, zMm / wavelength] as const)
  };
  const modes = slabModes(slab);
  const waves = (["tm0", "higher"] as const).map((source, m) => ({
    color: SOURCE_SERIES[source].color,
    label: `${SOURCE_SERIES[source].label} takes ${percentOf(powerShares[source])}`,
    labelAt: [0.65, -0.5][m],
    points: linspace(0, TOP_WAVELENGTHS, 73).map(
      (z) => [modeProfile(slab, modes[m], z * wavelength).magnetic, z] as const
    )
  }));
  const curves = [current, ...waves] satisfies Curve[];
  return {design, curves, lost: percentOf(powerShares.feed), dbi: directivityAt(patternOf(SOURCES), 90)};
}

export const probeFigure = ({probe: scan}: Scans): HTMLElement =>
  liveFigure({
    id: "launching",
    inputs: {probe: slider({label: "Probe length ℓ", value: 0.25, min: 0.05, max: 0.85, step: 0.005, unit: "λ₀"})},
    compute: ({probe}) => launch(probe),
    steps: {
      "Current and modes": ({curves, lost}, {width, values: {probe}}) =>
        chart({
          width,
          label: "The probe's current and each wave's magnetic field, against height",
          x: {label: "Current or magnetic field, over its peak", domain: [-1.05, 1.05]},
          y: {label: "Height z (λ₀)", domain: [0, TOP_WAVELENGTHS], grid: false},
          curves,
          pins: [
            {x: 0.65, y: 1.65, text: `The space wave takes ${lost} of the power`, dot: false},
            {x: -0.85, y: 0.5, text: "The slab", color: "var(--accent)", dot: false}
          ],
          marks: [
            Plot.rect([0], {y1: 0, y2: KINDS.cylinder.heightWavelengths, fill: "var(--dielectric)", fillOpacity: 0.12}),
            Plot.ruleX([0], {stroke: "var(--rule-strong)"}),
            Plot.areaX(curves[0].points, {x: "0", y: "1", fill: "var(--ink)", fillOpacity: 0.15}),
            Plot.ruleX([0], {y1: 0, y2: probe, stroke: "var(--metal)", strokeWidth: 5})
          ]
        }),
      Directivity: ({dbi}, {width, values: {probe}}) =>
        scanChart(scan, {width, quantity: QUANTITY, here: {x: probe, dbi}, domainDbi: [-2, 14]})
    },
    readouts: ({dbi}) => [modelReadout(dbi)],
    summary: ({lost, dbi}, {probe}) =>
      `A probe of ${probe} λ₀ loses ${lost} of its power to the space wave, and gives ${formatQuantity(dbi, "dBi")} at the horizon.`,
    data: ({curves, dbi}, {probe}) => [
      ...curves.flatMap(({label, points}) =>
        points.flatMap(([value, z]) =>
          scanRows({[plainLabel(label)]: [{x: probe, dbi}]}, QUANTITY, {"Height z (λ0)": z, "Over its peak": value})
        )
      ),
      ...scanRows(scan, QUANTITY)
    ],
    design: ({design}) => design
  });
