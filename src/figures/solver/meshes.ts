// The solver's own meshes, drawn over the antennas that they were made for.
import {svg} from "npm:htl";
import {pictureHeight} from "../../components/base/dom.js";
import type {Row} from "../../components/base/download.js";
import {formatNumber, formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {choice, slider} from "../../components/inputs/inputs.js";
import {labelLayer, type Pin} from "../../components/plots/labels.js";
import {BEST, designNamed, type Printed} from "../../components/thesis/printed.js";
import {solver} from "../../components/workers/solver.js";
import {type Design, type Point, radiusMm, rectangle, slabHeightMm, SMA} from "../../lib/antenna/design.js";
import {parseDesign} from "../../lib/antenna/parse-design.js";
import type {ElementOutline} from "../../lib/fullwave/mesh/mesh-outline.js";
import {THESIS} from "../../studies/antennas.js";

const FOOT_PX = 24;

interface MeshView {
  width: number;
  /** In pixels for each millimetre. */
  scale: number;
  /** The height at the foot of the picture. */
  bottomMm?: number;
  shaded: {outlines: Point[][]; color: string};
  labels: (Pin & {at: Point})[];
}

const outlineOf = ({rhoMm, zMm}: ElementOutline): Point[] => rectangle(...rhoMm, ...zMm);

function meshPicture(
  design: Design,
  cells: ElementOutline[],
  {width, scale, bottomMm = 0, shaded, labels}: MeshView
): Node {
  const height = pictureHeight(width);
  const placeOf = ([rho, z]: Point): Point => [rho * scale, height - FOOT_PX - (z - bottomMm) * scale];
  const path = (outlines: Point[][]): string => outlines.map((own) => `M${own.map(placeOf).join("L")}Z`).join("");
  const {probe, coax, parts = []} = design;
  const [rightMm, footMm] = [width / scale, -FOOT_PX / scale];
  const metal = [
    rectangle(0, probe.radiusMm, footMm, probe.heightMm),
    rectangle(coax.outerRadiusMm, rightMm, footMm, 0),
    ...parts.map((part) => part.outlineMm)
  ];
  const barMm = 10 ** Math.floor(Math.log10(rightMm / 3));
  const named = labelLayer({
    bounds: {left: 0, top: 0, right: width, bottom: height - FOOT_PX + 1},
    pins: labels.map(({at, ...pin}) => ({...pin, place: placeOf(at)}))
  });
  return svg`<svg class="drawing" role="img" aria-label="The mesh" width=${width} height=${height} style="overflow: hidden">
    <path d=${path(shaded.outlines)} fill=${shaded.color} fill-opacity="0.3" />
    ${metal.map((outline) => svg`<path d=${path([outline])} fill="color-mix(in srgb, var(--metal) 30%, var(--paper))" stroke="var(--metal)" stroke-width="1.5" />`)}
    <path d=${path(cells.map(outlineOf))} fill="none" stroke="var(--ink-muted)" stroke-width="0.6" />${named}
    <g class="labels"><path d="M${width - 8},${height - 14}v5h${-barMm * scale}v-5" fill="none" stroke="var(--ink)" />
      <text x=${width - 14 - barMm * scale} y=${height - 7} text-anchor="end" fill="var(--ink)">${barMm} mm</text></g></svg>`;
}

const cellRows = (cells: ElementOutline[]): Row[] =>
  cells.map(({rhoMm, zMm, orders}) => ({
    "From ρ (mm)": rhoMm[0],
    "To ρ (mm)": rhoMm[1],
    "From z (mm)": zMm[0],
    "To z (mm)": zMm[1],
    "Order in ρ": orders[0],
    "Order in z": orders[1]
  }));

export function meshFigure({table10}: Printed): HTMLElement {
  const design = designNamed(table10, BEST);
  const {probe, coax} = design;
  return liveFigure({
    id: "mesh",
    inputs: {
      zoom: slider({label: "Zoom", value: 1, min: 1, max: 200, step: 0.1, unit: "×", log: true}),
      towards: choice({label: "Towards", value: "tip", options: {tip: "Probe's tip", feed: "Feed"}}),
      accuracy: choice({label: "Accuracy", value: "default", options: {default: "Default", fine: "Fine"}})
    },
    more: ["accuracy"],
    compute: ({accuracy}, context) => solver.run("meshOutline", [design, accuracy], context),
    render(cells, {width, values: {zoom, towards}}) {
      const [right, top] = [Math.max(...cells.map(({rhoMm}) => rhoMm[1])), Math.max(...cells.map(({zMm}) => zMm[1]))];
      const room = pictureHeight(width) - FOOT_PX;
      const scale = zoom * Math.min(width / right, room / top);
      const focusMm = towards === "tip" ? probe.heightMm : 0;
      return meshPicture(design, cells, {
        width,
        scale,
        bottomMm: Math.max(0, focusMm - room / 2 / scale),
        shaded: {outlines: [rectangle(0, radiusMm(design), 0, slabHeightMm(design))], color: "var(--dielectric)"},
        labels: [
          {text: "Probe's tip", at: [probe.radiusMm, probe.heightMm]},
          {text: "Feed", at: [coax.outerRadiusMm, 0]},
          {text: "Rings", at: [radiusMm(design) / 2, slabHeightMm(design) / 2], dot: false},
          {
            text: `The ${cells.length} elements end in a perfectly matched layer`,
            at: [right / 2, 1.08 * top],
            dot: false
          }
        ]
      });
    },
    summary(cells) {
      const sides = cells.flatMap(({rhoMm, zMm}) => [rhoMm[1] - rhoMm[0], zMm[1] - zMm[0]]);
      const orders = cells.flatMap((cell) => cell.orders);
      return `${cells.length} elements, with sides from ${formatNumber(Math.min(...sides), 3)} to ${formatQuantity(Math.max(...sides), "mm", 0)} and polynomials of order ${Math.min(...orders)} to ${Math.max(...orders)}.`;
    },
    data: cellRows
  });
}

const CONE = {radiusMm: 130, gapMm: 2};

/** The height of the cone's sloping face. */
const faceMm = (heightMm: number, rhoMm: number): number =>
  CONE.gapMm + ((heightMm - CONE.gapMm) * (rhoMm - SMA.probeRadiusMm)) / (CONE.radiusMm - SMA.probeRadiusMm);

export const coneFigure = liveFigure({
  id: "cut-elements",
  inputs: {heightMm: slider({label: "Height of the cone", value: 45, min: 10, max: 55, step: 1, unit: "mm"})},
  async compute({heightMm}, context) {
    // prettier-ignore
    const outlineMm = [[0, CONE.gapMm], [SMA.probeRadiusMm, CONE.gapMm], [CONE.radiusMm, heightMm], [0, heightMm]];
    const design = parseDesign({
      frequencyGHz: THESIS.frequencyGHz,
      rings: [],
      probe: {heightMm: CONE.gapMm},
      parts: [{metal: true, outlineMm}]
    });
    const cells = await solver.run("meshOutline", [design, "default"], context);
    const cut = cells.filter(
      ({rhoMm: [inner], zMm: [, top]}) =>
        inner > SMA.probeRadiusMm - 1e-6 &&
        inner < CONE.radiusMm - 1e-6 &&
        top < heightMm + 1e-6 &&
        top > faceMm(heightMm, inner) + 1e-6
    );
    return {design, cells, cut};
  },
  render: ({design, cells, cut}, {width, values: {heightMm}}) =>
    meshPicture(design, cells, {
      width,
      scale: width / (1.25 * CONE.radiusMm),
      shaded: {outlines: cut.map(outlineOf), color: "var(--series-2)"},
      labels: [
        {text: "Metal cone", at: [CONE.radiusMm / 5, 0.8 * heightMm], dot: false},
        {
          text: `${cut.length} cut elements`,
          at: [CONE.radiusMm / 2, faceMm(heightMm, CONE.radiusMm / 2)],
          color: "var(--series-2)"
        }
      ]
    }),
  summary: ({cells, cut}) => `The cone's face passes through ${cut.length} of the ${cells.length} elements.`,
  data: ({cells}) => cellRows(cells),
  design: ({design}) => design
});
