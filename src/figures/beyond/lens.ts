// The graded lens, and the field at the rim by which it and the optimiser's antennas are compared.
import {antennaPicture} from "../../components/antenna/antenna-picture.js";
import {solvedView, solveWithWave} from "../../components/antenna/full-wave-view.js";
import type {PictureFrame} from "../../components/antenna/wave-view.js";
import {shape} from "../../components/base/dom.js";
import {formatQuantity} from "../../components/base/format.js";
import {liveFigure, type Render} from "../../components/frame/live-figure.js";
import {choice, slider} from "../../components/inputs/inputs.js";
import {chart} from "../../components/plots/chart.js";
import type {Series} from "../../components/plots/series.js";
import {radiusMm, slabHeightMm} from "../../lib/antenna/design.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import {type Lens, lensDesign, lensRay} from "../../lib/tapers/lens.js";
import {THESIS} from "../../studies/antennas.js";
import {halfAsHigh, inPla, type LensStudy, RIMS} from "./studies.js";

const behind = (label: string, color = "var(--ink-muted)"): Series => ({
  source: "full-wave",
  color,
  faint: true,
  label
});

/** Where the rays reach the rim, as shares of its height. */
const RAY_HEIGHTS = [0.2, 0.45, 0.7, 0.95];

function rays(lens: Lens, frame: PictureFrame): Node {
  const wavelength = wavelengthMm(lens.frequencyGHz);
  const paths = RAY_HEIGHTS.map((share) => {
    const points = lensRay(lens, share * lens.heightWavelengths);
    return `M${points.map(([rho, z]) => [frame.x(rho * wavelength), frame.y(z * wavelength)]).join("L")}H${frame.width}`;
  });
  return shape("path", {d: paths.join(""), fill: "none", stroke: "var(--ink)", "stroke-opacity": 0.7});
}

export function lensFigure({growth}: LensStudy): HTMLElement {
  const curve = (key: keyof (typeof growth)[number]) =>
    growth.map((point) => [point.radiusWavelengths, point[key]] as const);
  return liveFigure({
    id: "graded-lens",
    inputs: {
      radius: slider({label: "Radius R", value: THESIS.radiusWavelengths, min: 1, max: 8, step: 0.01, unit: "λ₀"})
    },
    compute: ({radius}, context) => solveWithWave(inPla(lensDesign(halfAsHigh(radius))), context),
    ...solvedView,
    steps: {
      "The rays"(result, context) {
        const lens = halfAsHigh(context.values.radius);
        const [rim, top] = [lens.radiusWavelengths, lens.heightWavelengths].map(
          (size) => size * wavelengthMm(lens.frequencyGHz)
        );
        return antennaPicture(result, {
          ...context,
          beam: false,
          marks: (frame) => rays(lens, frame),
          labels: [{text: "The rays leave horizontally, and in phase", at: [1.1 * rim, top]}]
        });
      },
      "Gain against radius": ({horizonRealizedGainDbi: y}, {width, values: {radius: x}}) =>
        chart({
          width,
          height: 350,
          label: "Realised gain at the horizon against the radius",
          x: {label: "Radius R (λ₀)", type: "log", domain: [1, 8], ticks: [1, 2, 4, 8], tickFormat: String},
          y: {label: "Realised gain at the horizon (dBi)", domain: [6, 15]},
          curves: [
            {source: "full-wave", label: "Lens in PLA", points: curve("lensDbi")},
            {...behind("Lens without loss", "var(--series-3)"), points: curve("losslessDbi")},
            {...behind("Four rules, in PLA"), points: curve("rulesDbi")}
          ],
          pins: [{x, y, source: "full-wave", text: formatQuantity(y, "dBi")}]
        })
    }
  });
}

type Rim = LensStudy["rims"]["lens"];

export function rimFigure({rims}: LensStudy): HTMLElement {
  const profile =
    (
      key: "strength" | "phaseDeg",
      x: {label: string; domain: number[]; ticks?: number[]}
    ): Render<{antenna: keyof typeof RIMS}, Rim> =>
    (_, {width, values: {antenna}}) => {
      const others = [behind("lens", "var(--series-3)"), behind("bare")].filter(({label}) => label !== antenna);
      const curves = [{source: "full-wave", label: antenna} as const, ...others].map((series) => {
        const name = series.label as keyof typeof RIMS;
        return {...series, label: RIMS[name], points: rims[name].rim.map((point) => [point[key], point.zMm] as const)};
      });
      return chart({
        width,
        height: 350,
        label: `${x.label} against the height, just outside the rim`,
        x,
        y: {label: "Height z (mm)"},
        curves
      });
    };
  return liveFigure({
    id: "rim-field",
    inputs: {antenna: choice({label: "Antenna", value: "optimised", options: RIMS})},
    compute: ({antenna}) => rims[antenna],
    steps: {
      Phase: profile("phaseDeg", {
        label: "Phase of H, from that on the ground (°)",
        domain: [-180, 90],
        ticks: [-180, -90, 0, 90]
      }),
      Magnitude: profile("strength", {label: "|H| for 1 W (A/m)", domain: [0, 0.13]}),
      Shape: ({design, scoreDbi}, context) =>
        antennaPicture(
          {design, series: []},
          {
            ...context,
            labels: [
              {
                text: `${formatQuantity(scoreDbi, "dBi")}\nits score`,
                dot: true,
                at: [radiusMm(design), slabHeightMm(design)]
              }
            ]
          }
        )
    },
    summary({rim}, {antenna}) {
      const {zMm, phaseDeg} = rim[rim.length - 1];
      return `${RIMS[antenna]}: at a height of ${formatQuantity(zMm, "mm", 0)} the phase is ${formatQuantity(phaseDeg, "°", 0)} from that on the ground.`;
    },
    data: ({rim}) =>
      rim.map(({zMm, strength, phaseDeg}) => ({"z (mm)": zMm, "|H| (A/m)": strength, "Phase (deg)": phaseDeg})),
    design: ({design}) => design
  });
}
