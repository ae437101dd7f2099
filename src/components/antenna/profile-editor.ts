// The rings' permittivities as bars that can be painted with a pointer or stepped with the arrow keys.
// A bar is the ring's own layer; any further layers are marked by strokes, and keep their material.
import {html} from "npm:htl";
import {type Ring, ringEdgesMm} from "../../lib/antenna/design.js";
import {hasLayers} from "../../lib/antenna/stack.js";
import {clamp} from "../../lib/numerics/sequences.js";
import {pointerIn, shape, watchWidth} from "../base/dom.js";
import {formatNumber} from "../base/format.js";
import {isSame} from "../base/same.js";

export interface ProfileEditor {
  element: HTMLElement;
  /** `top` is the highest permittivity that can be set. */
  show(rings: Ring[], top: number): void;
}

const HEIGHT = 150;
const MARGIN = {left: 34, right: 6, top: 26, bottom: 22};
const KEY_STEPS: Record<string, number> = {ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10};
const KEY_MOVES: Record<string, number> = {ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity};

export function profileEditor(onEdit: (permittivities: number[]) => void): ProfileEditor {
  const element = html`<div
    class="profile-editor"
    role="slider"
    tabindex="0"
    aria-label="Ring permittivities. Left and right choose a ring; up and down change it"
    aria-orientation="vertical"
    aria-valuemin="1"
    style="height: ${HEIGHT}px"
  ></div>`;
  let [rings, top, width, chosen] = [[] as Ring[], 2, 300, 0];
  let stroke: {ring: number; value: number} | undefined;

  const yOf = (value: number): number =>
    HEIGHT - MARGIN.bottom - ((HEIGHT - MARGIN.top - MARGIN.bottom) * (value - 1)) / (top - 1);
  const rounded = (value: number): number => clamp(Number(value.toFixed(top > 3 ? 2 : 3)), 1, top);

  function edgesPx(): number[] {
    const edges = ringEdgesMm({rings});
    const scale = (width - MARGIN.left - MARGIN.right) / (edges[rings.length] || 1);
    return edges.map((edge) => MARGIN.left + edge * scale);
  }

  function draw(): void {
    const edges = edgesPx();
    const bar = (i: number, y = Math.min(yOf(rings[i].permittivity), yOf(1) - 1.5)): string =>
      `M${edges[i]},${yOf(1)}V${y}H${Math.max(edges[i] + 0.3, edges[i + 1] - 1)}V${yOf(1)}Z`;
    const layerStrokes = rings.flatMap(({layers = []}, i) =>
      layers.map(({permittivity}) => `M${edges[i]},${yOf(permittivity)}H${Math.max(edges[i] + 1, edges[i + 1] - 1)}`)
    );
    const title = hasLayers({rings}) ? "Bars: lowest layer's ε; strokes: the rest" : "Permittivity ε: drag to draw";
    const text = (words: string, x: number, y: number, more = {}): SVGElement =>
      shape("text", {x, y, ...more}, [words]);
    const [right, atEnd] = [width - MARGIN.right, {"text-anchor": "end"}];
    const ticks = [1, (1 + top) / 2, top].flatMap((value) => [
      shape("path", {d: `M${MARGIN.left},${yOf(value)}H${right}`, stroke: "var(--rule)"}),
      text(String(Number(value.toFixed(2))), MARGIN.left - 6, yOf(value), {...atEnd, dy: "0.33em"})
    ]);
    const value = rings[chosen]?.permittivity ?? 1;
    const reading =
      rings.length > 0 ? `Ring ${chosen + 1} of ${rings.length}: ε = ${formatNumber(value, 3)}` : "No rings";
    Object.assign(element, {ariaValueMax: top, ariaValueNow: value, ariaValueText: reading});
    const size = {width, height: HEIGHT, viewBox: `0 0 ${width} ${HEIGHT}`};
    element.replaceChildren(
      shape("svg", {class: "drawing", "aria-hidden": "true", ...size}, [
        ...ticks,
        shape("path", {d: rings.map((_, i) => bar(i)).join(""), fill: "var(--dielectric)", "fill-opacity": 0.55}),
        rings.length > 0 ? shape("path", {d: bar(chosen), fill: "var(--dielectric)"}) : null,
        shape("path", {d: layerStrokes.join(""), stroke: "var(--ink)", "stroke-width": 1.5}),
        text(title, 0, 13),
        text(reading.replace(/ of \d+/, ""), width, 13, {...atEnd, fill: "var(--ink)"}),
        text("Axis", MARGIN.left, HEIGHT - 5),
        text(`Rim, ${formatNumber(ringEdgesMm({rings}).at(-1), 0)} mm`, right, HEIGHT - 5, atEnd)
      ])
    );
  }

  /** A fast stroke skips rings, which are filled in along a straight line. */
  function paint(event: PointerEvent): void {
    const [x, y] = pointerIn(element, event);
    chosen = clamp(
      edgesPx().findLastIndex((edge) => edge <= x),
      0,
      rings.length - 1
    );
    const value = rounded(1 + ((top - 1) * (yOf(1) - y)) / (yOf(1) - yOf(top)));
    const from = stroke ?? {ring: chosen, value};
    stroke = {ring: chosen, value};
    const painted = rings.map(({permittivity}, i) => {
      const along = i === chosen ? 1 : (i - from.ring) / (chosen - from.ring);
      return along > 0 && along <= 1 ? rounded(from.value + along * (value - from.value)) : permittivity;
    });
    onEdit(painted);
    draw();
  }

  element.addEventListener("pointerdown", (event) => {
    if (rings.length === 0 || event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    paint(event);
  });
  element.addEventListener("pointermove", (event) => stroke && paint(event));
  element.addEventListener("lostpointercapture", () => (stroke = undefined));
  element.addEventListener("keydown", (event) => {
    const [step, move] = [KEY_STEPS[event.key], KEY_MOVES[event.key]];
    if (rings.length === 0 || !(step || move)) return;
    event.preventDefault();
    const values = rings.map((ring) => ring.permittivity);
    if (step) onEdit(values.with(chosen, rounded(values[chosen] + step * (top > 3 ? 0.1 : 0.01))));
    else chosen = clamp(chosen + move, 0, rings.length - 1);
    draw();
  });
  watchWidth(element, (latest) => {
    width = latest;
    draw();
  });
  return {
    element,
    show(latest, highest) {
      if (highest === top && isSame(latest, rings)) return;
      rings = latest;
      if (!stroke) top = highest; // the scale holds still under the pointer
      chosen = clamp(chosen, 0, Math.max(0, rings.length - 1));
      draw();
    }
  };
}
