// What the surface wave looks like: in motion, and as a profile above the ground.
import * as Plot from "npm:@observablehq/plot";
import {svg} from "npm:htl";
import {pictureHeight} from "../../components/base/dom.js";
import {formatNumber, formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {slider} from "../../components/inputs/inputs.js";
import {chart} from "../../components/plots/chart.js";
import {labelLayer, svgLabel} from "../../components/plots/labels.js";
import {seriesColor} from "../../components/plots/series.js";
import {waveCanvas} from "../../components/plots/wave-canvas.js";
import {
  cutoffHeightMm,
  modeProfile,
  powerInSlab,
  type Slab,
  slabField,
  type SlabMode,
  slabMode
} from "../../lib/analytical/slab.js";
import {shortNumber, InputError} from "../../lib/antenna/checks.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {modeName, modeReadouts, SLAB_PRESETS, slabInputs} from "./slab-inputs.js";

const GRID = {columns: 250, rows: 110};

const profileOf = (slab: Slab, mode: SlabMode, topMm: number) =>
  [...linspace(0, slab.heightMm, 80), ...linspace(slab.heightMm * (1 + 1e-9), topMm, 120)].map((z) => ({
    z,
    ...modeProfile(slab, mode, z)
  }));

const profileRows = (profile: ReturnType<typeof profileOf>) =>
  profile.map(({z, magnetic, electric}) => ({"z (mm)": z, H: magnetic, "E_z/η0": electric}));

/** Low enough to show a thin slab, and high enough for a thick one. */
const viewTopMm = ({heightMm, frequencyGHz}: Slab): number =>
  Math.max(0.8 * wavelengthMm(frequencyGHz), 1.8 * heightMm);

function slabOutline(slab: Slab, {beta, decayHeightMm}: SlabMode, width: number, height: number): Node {
  const scale = height / viewTopMm(slab);
  const [top, faded] = [0, decayHeightMm].map((above) => height - (slab.heightMm + above) * scale);
  const wavelength = wavelengthMm(slab.frequencyGHz);
  const ruler = (y: number, name: string, lengthMm: number, speed: string, color: string): Node =>
    svg`<g class="labels"><path d="M10,${y}v5h${lengthMm * scale}v-5" fill="none" stroke=${color} stroke-width="1.5" />
      <text x="14" y=${y - 2} fill=${color}>${svgLabel(`${name} = ${formatQuantity(lengthMm, "mm", 0)}${speed}`)}</text></g>`;
  const hasTail = faded > 0;
  const arrowX = width - 24;
  const labels = labelLayer({
    bounds: {left: 4, top: 64, right: arrowX, bottom: height - 2},
    pins: [
      {text: `Slab on metal, ε = ${slab.permittivity}`, place: [8, (top + height) / 2], dot: false},
      {
        text: hasTail ? `${formatQuantity(decayHeightMm, "mm", 0)}\ndecay height` : "The field reaches far above",
        place: [arrowX, Math.max(70, (top + Math.max(0, faded)) / 2)],
        dot: false
      }
    ]
  });
  return svg`<svg class="drawing" width=${width} height=${height} aria-hidden="true">
    <rect y=${top} width=${width} height=${height - top} fill="var(--dielectric)" fill-opacity="0.14" />
    <path d="M0,${top}H${width}" stroke="var(--dielectric)" stroke-width="2" />
    <path d="M0,${height - 2}H${width}" stroke="var(--metal)" stroke-width="4" />
    ${hasTail ? svg`<path d="M0,${faded}H${width}M${arrowX},${faded}V${top}" fill="none" stroke="var(--ink)" stroke-dasharray="2 4" />` : null}
    ${ruler(18, "Light: λ_{0}", wavelength, "", "var(--ink)")}
    ${ruler(48, "This wave: λ_{g}", wavelength / beta, `, ${formatNumber(100 / beta, 0)} % as fast`, "var(--analytical)")}
    ${labels}
  </svg>`;
}

const wave = waveCanvas("The magnetic field of a wave that travels to the right along a grounded slab");

export const travellingWaveFigure = liveFigure({
  id: "travelling-wave",
  inputs: slabInputs(),
  more: ["frequencyGHz"],
  presets: SLAB_PRESETS,
  compute: (slab) => slabMode(slab, 0),
  render(mode, {width, values: slab}) {
    const [height, topMm] = [Math.min(pictureHeight(width), Math.round(0.7 * width)), viewTopMm(slab)];
    const grid = {xMm: linspace(0, (topMm * width) / height, GRID.columns), zMm: linspace(topMm, 0, GRID.rows)};
    const overlay = slabOutline(slab, mode, width, height);
    wave.show({...GRID, ...slabField(slab, mode, grid)}, {width, height, overlay});
    return wave.surface;
  },
  readouts: (mode) => [
    {label: "Speed, against light", value: 100 / mode.beta, unit: "%", digits: 1, source: "analytical"},
    ...modeReadouts(mode)
  ],
  summary: ({beta, decayHeightMm}) =>
    Number.isFinite(decayHeightMm)
      ? `The wave travels at ${formatQuantity(100 / beta, "%")} of the speed of light and fades by a factor of e every ${formatQuantity(decayHeightMm, "mm")} above the slab.`
      : "A slab of air binds nothing: this is a plane wave skimming the ground.",
  data: (mode, slab) => profileRows(profileOf(slab, mode, viewTopMm(slab)))
});

export const modeShapeFigure = liveFigure({
  id: "mode-shape",
  inputs: {...slabInputs(), order: slider({label: "Mode number m", value: 0, min: 0, max: 4, step: 1, integer: true})},
  more: ["frequencyGHz", "order"],
  presets: SLAB_PRESETS,
  compute({order, ...slab}) {
    const mode = slabMode(slab, order);
    if (mode)
      return {mode, profile: profileOf(slab, mode, Math.max(100, 2.5 * slab.heightMm)), share: powerInSlab(slab, mode)};
    const cutoff = cutoffHeightMm(slab, order);
    const remedy = Number.isFinite(cutoff)
      ? `be over ${shortNumber(Math.ceil(cutoff))} mm high`
      : "have a permittivity above 1";
    throw new InputError("order", `= ${order} is cut off: the slab would have to ${remedy}`);
  },
  render: ({profile, share}, {width, values: {heightMm, order}}) =>
    chart({
      width,
      label: "The mode's fields against height",
      x: {label: "Field, with H = 1 on the ground", domain: [order > 0 ? -1.5 : 0, 1.5]},
      y: {label: "Height z (mm)", grid: false},
      marks: [
        Plot.rect([0], {y1: 0, y2: heightMm, fill: "var(--dielectric)", fillOpacity: 0.16}),
        Plot.ruleX([0], {strokeOpacity: 0.5})
      ],
      curves: [
        {source: "analytical", label: "Magnetic field H", points: profile.map(({z, magnetic}) => [magnetic, z])},
        {
          source: "analytical",
          color: seriesColor(1),
          label: "Electric field −E_{z}/η_{0}",
          points: profile.map(({z, electric}) => [-electric, z])
        }
      ],
      pins: [
        {
          x: 1.5,
          y: heightMm / 2,
          text: `Slab: ${formatQuantity(100 * share, "%", 0)} of the power`,
          color: "var(--accent)",
          dot: false
        },
        {
          x: 1.5,
          y: 0.8 * profile[profile.length - 1].z,
          text: `Air: ${formatQuantity(100 - 100 * share, "%", 0)}`,
          dot: false
        }
      ]
    }),
  readouts: ({mode, share}) => [
    ...modeReadouts(mode),
    {label: "Power in the slab", value: 100 * share, unit: "%", digits: 0, source: "analytical"}
  ],
  summary: ({mode, share}) =>
    `${modeName(mode.order)} carries ${formatQuantity(100 * share, "%", 0)} of its power inside the slab and the rest in the air above.`,
  data: ({profile}) => profileRows(profile)
});
