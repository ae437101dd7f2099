// A wave that rises through a plane, and the sheets of current that can stand in for it.
import {svg} from "npm:htl";
import {liveFigure} from "../../components/frame/live-figure.js";
import {choice, slider} from "../../components/inputs/inputs.js";
import {svgLabel} from "../../components/plots/labels.js";
import {waveCanvas} from "../../components/plots/wave-canvas.js";
import {risingWave, sheetField, type Sheets} from "../../lib/analytical/sources.js";
import {toRadians} from "../../lib/antenna/units.js";
import {abs, type Complex} from "../../lib/numerics/complex.js";
import {linspace} from "../../lib/numerics/sequences.js";

const VIEW_WAVELENGTHS = {length: 6, height: 2.2};
const GRID = {columns: 180, rows: 66};

/** A narrow screen shows only the left half. */
const NARROW_PX = 500;

interface Stage {
  name: string;
  /** What is drawn on the plane. */
  caption: string;
  sheets?: Sheets;
  isOnMetal?: boolean;
}

const STAGES = {
  wave: {name: "Wave", caption: "An imaginary plane"},
  electric: {name: "Jₛ", caption: "J_{s} alone", sheets: {electric: 1, magnetic: 0}},
  magnetic: {name: "Mₛ", caption: "M_{s} alone", sheets: {electric: 0, magnetic: 1}},
  both: {name: "Both", caption: "J_{s} and M_{s}", sheets: {electric: 1, magnetic: 1}},
  metal: {
    name: "Metal",
    caption: "M_{s} on metal, doubled by its image",
    sheets: {electric: 0, magnetic: 2},
    isOnMetal: true
  }
} satisfies Record<string, Stage>;

const NAMES = Object.fromEntries(Object.entries(STAGES).map(([key, {name}]) => [key, name])) as Record<
  keyof typeof STAGES,
  string
>;

function fieldOf({sheets, isOnMetal}: Stage, thetaDeg: number): (rho: number, z: number) => Complex {
  const theta = toRadians(thetaDeg);
  if (!sheets) return (rho, z) => risingWave(theta, rho, z);
  return (rho, z) => (isOnMetal && z < 0 ? {re: 0, im: 0} : sheetField(sheets, theta, rho, z));
}

const words = (text: string, y: number): Node =>
  svg`<text x="10" y=${y} class="strong" stroke="var(--paper)" stroke-width="4" paint-order="stroke">${svgLabel(text)}</text>`;

const plane = ({caption, sheets, isOnMetal}: Stage, [above, below]: number[], width: number, height: number): Node =>
  svg`<svg class="drawing" width=${width} height=${height} aria-hidden="true">
    <rect width=${width} height=${height} fill="none" stroke="var(--rule)" />
    ${isOnMetal ? svg`<rect y=${height / 2} width=${width} height=${height / 2} fill="var(--metal)" opacity="0.3" />` : null}
    <path d="M0,${height / 2}H${width}" stroke="var(--ink)" stroke-width=${sheets ? 3 : 1} stroke-dasharray=${sheets ? null : "5 4"} />
    ${words(`Above: ${above.toFixed(1)} × the wave`, height / 4)}
    ${words(caption, height / 2 + 19)}
    ${words(`Below: ${below.toFixed(1)} × the wave`, 0.8 * height)}
  </svg>`;

const canvas = waveCanvas("The magnetic field above and below a horizontal plane");

export const equivalenceFigure = liveFigure({
  id: "equivalence",
  inputs: {
    stage: choice({label: "Source", value: "both", options: NAMES}),
    thetaDeg: slider({label: "Direction θ", value: 50, min: 0, max: 85, step: 1, unit: "°"})
  },
  compute({stage, thetaDeg}) {
    const field = fieldOf(STAGES[stage], thetaDeg);
    const heights = linspace(VIEW_WAVELENGTHS.height / 2, -VIEW_WAVELENGTHS.height / 2, GRID.rows);
    const points = heights.flatMap((z) => linspace(0, VIEW_WAVELENGTHS.length, GRID.columns).map((rho) => ({rho, z})));
    return {
      points,
      phasors: points.map(({rho, z}) => field(rho, z)),
      above: abs(field(0, 1)),
      below: abs(field(0, -1))
    };
  },
  render({phasors, above, below}, {width, values: {stage}}) {
    const columns = width < NARROW_PX ? GRID.columns / 2 : GRID.columns;
    const shown = phasors.filter((_, i) => i % GRID.columns < columns);
    const height = Math.round((width * GRID.rows) / columns);
    const grid = {...GRID, columns, re: shown.map(({re}) => re), im: shown.map(({im}) => im)};
    return canvas.show(grid, {width, height, overlay: plane(STAGES[stage], [above, below], width, height)});
  },
  summary: ({above, below}) =>
    `The field is ${above.toFixed(1)} of the wave's above the plane and ${below.toFixed(1)} below it.`,
  data: ({points, phasors}) =>
    points.map(({rho, z}, i) => ({"ρ (λ0)": rho, "z (λ0)": z, "Re H": phasors[i].re, "Im H": phasors[i].im}))
});
