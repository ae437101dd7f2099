// The antenna and its pattern in three dimensions. A line drawing comes first, and stays where there is no WebGL.
import {html, svg} from "npm:htl";
import type {Design} from "../../lib/antenna/design.js";
import type {Pattern} from "../../lib/antenna/pattern.js";
import {toRadians} from "../../lib/antenna/units.js";
import {clamp} from "../../lib/numerics/sequences.js";
import {pictureHeight} from "../base/dom.js";
import {slider} from "../inputs/inputs.js";
import type {Form, Inputs} from "../state/form.js";
import {framingOf, type Solid, type Solids, solidsOf, type Viewpoint} from "./orbit-solids.js";

export type OrbitView = (design: Design, pattern: Pattern, viewpoint: Omit<Viewpoint, "height">) => HTMLElement;

const DEGREES_PER_PIXEL = 0.4;

export type Bearing = Pick<Viewpoint, "azimuthDeg" | "elevationDeg">;

const STEEPEST_DEG = 85;

export const BEARING_INPUTS: Inputs<Bearing> = {
  azimuthDeg: slider({label: "Turn", value: 15, min: -180, max: 180, step: 1, unit: "°"}),
  elevationDeg: slider({label: "Tilt", value: 22, min: 0, max: STEEPEST_DEG, step: 1, unit: "°"})
};

/** Moves a form's `BEARING_INPUTS` by a drag. */
export function turnBy<Values extends Bearing>(form: Form<Values>, turnDeg: number, tiltDeg: number): void {
  const {azimuthDeg, elevationDeg} = form.values;
  form.set("azimuthDeg", (Math.round(azimuthDeg + turnDeg + 540) % 360) - 180);
  form.set("elevationDeg", clamp(Math.round(elevationDeg + tiltDeg), 0, STEEPEST_DEG));
}

/** `onTurn` hears how far the reader has dragged, in degrees of azimuth and elevation. */
export function orbitView(onTurn: (azimuthDeg: number, elevationDeg: number) => void): OrbitView {
  const element = html`<div class="orbit" role="img" aria-label="The antenna under its radiation pattern"></div>`;
  let draw: (solids: Solids, viewpoint: Viewpoint) => Node = lineDrawing;
  let redraw = (): void => {};
  let last: {pattern: Pattern; solids: Solids} | undefined;
  let pointer: PointerEvent | undefined;

  element.addEventListener("pointerdown", (event) => element.setPointerCapture((pointer = event).pointerId));
  element.addEventListener("lostpointercapture", () => (pointer = undefined));
  element.addEventListener("pointermove", (event) => {
    if (!pointer) return;
    onTurn(
      DEGREES_PER_PIXEL * (pointer.clientX - event.clientX),
      DEGREES_PER_PIXEL * (event.clientY - pointer.clientY)
    );
    pointer = event;
  });

  async function upgrade(): Promise<void> {
    const canvas = document.createElement("canvas");
    const context = canvas.getContext("webgl2", {antialias: true, preserveDrawingBuffer: true});
    if (!context) return;
    const use = (painter: typeof draw): void => {
      draw = painter;
      redraw();
    };
    const scene = (await import("./orbit-scene.js")).sceneOn(canvas, context);
    use(scene);
    canvas.addEventListener("webglcontextlost", () => use(lineDrawing));
    // three.js asks for the context back and rebuilds its buffers; it listens first, so the scene is ready by now.
    canvas.addEventListener("webglcontextrestored", () => use(scene));
  }

  return (design, pattern, viewpoint) => {
    if (!last) upgrade().catch(() => {}); // the line drawing stays
    if (last?.pattern !== pattern) last = {pattern, solids: solidsOf(design, pattern)};
    const {solids} = last;
    redraw = () => {
      const picture = draw(solids, {...viewpoint, height: pictureHeight(viewpoint.width)});
      if (picture !== element.firstChild) element.replaceChildren(picture);
    };
    redraw();
    return element;
  };
}

function lineDrawing(solids: Solids, viewpoint: Viewpoint): Node {
  const {dielectrics, metal, givenMetal, mast, groundRadius, probeHeight, pattern} = solids;
  const {width, height, azimuthDeg, elevationDeg} = viewpoint;
  const {scale, above} = framingOf(solids, viewpoint);
  const [tilt, rise] = [Math.sin, Math.cos].map((part) => scale * part(toRadians(elevationDeg)));
  const circle = (rho: number, z: number, paint: object): Node =>
    svg`<ellipse cy=${-z * rise} rx=${rho * scale} ry=${Math.max(0.5, rho * tilt)} ${paint} />`;
  const meridians = Array.from({length: 12}, (_, i) => {
    const phi = toRadians(30 * i - azimuthDeg);
    return `M${pattern.map(([rho, z]) => [rho * scale * Math.sin(phi), rho * tilt * Math.cos(phi) - z * rise].map((x) => x.toFixed(1))).join("L")}`;
  });
  /** Each outline's cut on both sides of the axis, and the circles at its rim. */
  const sketch = ({outlines}: Solid, color: string, opacity: number, isGiven = false): Node[] =>
    outlines.flatMap((outline) => {
      const reach = Math.max(...outline.map(([rho]) => rho));
      const rim = outline.filter(([rho]) => rho === reach).map(([, z]) => z);
      const cut = [scale, -scale].map((side) => `M${outline.map(([rho, z]) => [side * rho, -z * rise]).join("L")}Z`);
      return [
        circle(reach, Math.max(...rim), {fill: color, "fill-opacity": opacity}),
        svg`<path d=${cut.join("")} fill=${color} fill-opacity="0.25" stroke=${color} stroke-opacity="0.5"
          stroke-dasharray=${isGiven ? "3 3" : null} />`
      ];
    });
  const ground = groundRadius && circle(groundRadius, 0, {fill: "var(--paper-shade)", stroke: "var(--rule-strong)"});
  const plastic = dielectrics.flatMap((solid) =>
    sketch(solid, "var(--dielectric)", 0.6 / dielectrics.length + 0.04, solid.isGiven)
  );
  return svg`<svg class="drawing" width=${width} height=${height} viewBox="${-width / 2} ${-above * height} ${width} ${height}" style="overflow: hidden">
    ${ground}${mast && sketch(mast, "var(--metal)", 0.15)}${sketch(givenMetal, "var(--metal)", 0.05, true)}
    ${sketch(metal, "var(--metal)", 0.15)}${plastic}
    <path d="M0,0V${-probeHeight * rise}" stroke="var(--metal)" stroke-width="2.5" />
    <path d=${meridians.join("")} fill="none" stroke="var(--full-wave)" stroke-opacity="0.8" />
  </svg>`;
}
