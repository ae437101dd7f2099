import {html} from "npm:htl";
import {pictureHeight, shape} from "../../components/base/dom.js";
import {formatNumber, formatQuantity} from "../../components/base/format.js";
import {choice} from "../../components/inputs/inputs.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {labelLayer} from "../../components/plots/labels.js";
import {framingOf, solidsOf, type Viewpoint} from "../../components/antenna/orbit-solids.js";
import {BEARING_INPUTS, orbitView, turnBy} from "../../components/antenna/orbit-view.js";
import type {Design} from "../../lib/antenna/design.js";
import type {FullWaveResult} from "../../lib/fullwave/solve.js";
import {horizonReadout, type Solved, solvedFrom, solvedView} from "../../components/antenna/full-wave-view.js";

export const ANTENNAS = {monopole: "Quarter-wave monopole", tenRings: "Ten low rings", best: "The thesis's best"};

/** The output of src/data/introduction.json.ts. */
export type Introduction = Record<keyof typeof ANTENNAS | "longWire", FullWaveResult & {design: Design}>;

/** The directivity at the horizon, where the pattern meets the ground on the right. */
function horizonPin({design, pattern, horizonDirectivityDbi}: Solved, viewpoint: Viewpoint): SVGElement {
  const {width, height} = viewpoint;
  const solids = solidsOf(design, pattern);
  const {scale, above} = framingOf(solids, viewpoint);
  const [reach] = solids.pattern[solids.pattern.length - 1];
  const text = `${formatQuantity(horizonDirectivityDbi, "dBi")}\nat the horizon,\nall the way round`;
  const pin = {text, source: "full-wave", place: [width / 2 + scale * reach, above * height]} as const;
  const bounds = {left: 0, top: 0, right: width, bottom: height};
  const boxes = [{...bounds, right: pin.place[0]}];
  return shape("svg", {class: "drawing", "aria-hidden": "true", width, height}, [
    labelLayer({bounds, boxes, pins: [pin]})
  ]);
}

export function orbitFigure(antennas: Introduction): HTMLElement {
  const draw = orbitView((turnDeg, tiltDeg) => turnBy(figure.form, turnDeg, tiltDeg));
  const labels = html`<div style="position: absolute; inset: 0; pointer-events: none"></div>`;
  const picture = html`<div style="position: relative">${labels}</div>`;
  const figure = liveFigure({
    id: "antenna-3d",
    inputs: {
      antenna: choice({label: "Antenna", value: "tenRings", options: ANTENNAS}),
      ...BEARING_INPUTS
    },
    more: ["azimuthDeg"],
    compute: ({antenna}) => solvedFrom(antennas[antenna].design, antennas[antenna]),
    ...solvedView,
    render(result, {width, values}): Node {
      const view = draw(result.design, result.pattern, {...values, width});
      if (!view.parentNode) picture.prepend(view);
      labels.replaceChildren(horizonPin(result, {...values, width, height: pictureHeight(width)}));
      return picture;
    },
    readouts: (result) => [
      horizonReadout(result, "Directivity at the horizon"),
      {label: "Beamwidth", value: formatNumber(result.beamwidthDeg, 1), unit: "°", source: "full-wave"}
    ],
    summary: (result) =>
      `The pattern is the same at every compass bearing, with ${formatQuantity(result.horizonDirectivityDbi, "dBi", 2)} along the ground and nothing straight up.`
  });
  return figure;
}
