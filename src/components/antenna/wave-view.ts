// The full-wave field in motion, with the antenna drawn over it.
import {signal} from "@preact/signals-core";
import {html, svg} from "npm:htl";
import type {PulseOptions} from "../../lib/analysis/pulse.js";
import {type AnyDesign, type Design, type Point, rectangle} from "../../lib/antenna/design.js";
import {hasCuts} from "../../lib/antenna/feed.js";
import {clamp} from "../../lib/numerics/sequences.js";
import type {Patch} from "../../lib/antenna/painting.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import type {WavePicture} from "../../lib/fullwave/field-views.js";
import type {Window} from "../../lib/fullwave/window.js";
import {button, pointerIn, shape} from "../base/dom.js";
import {afterChange} from "../base/follow.js";
import {formatNumber, splitSubscripts} from "../base/format.js";
import {notify} from "../frame/notice.js";
import type {Box} from "../plots/label-layout.js";
import {waveCanvas, type WaveFrame} from "../plots/wave-canvas.js";
import type {PulsePlayer} from "./pulse-player.js";
import {
  describePermittivities,
  feedMark,
  GIVEN_PAINT,
  mastDownTo,
  METAL_PAINT,
  shadedShapes,
  shapesOf
} from "./shading.js";

/** Where a window of the half-plane lies on the screen, in pixels from the picture's top left corner. */
export class PictureFrame {
  readonly height: number;
  /** How many of the wave's columns are shown left of the axis. */
  readonly columnsBehind: number;
  private readonly axis: number;
  readonly pixelsPerMm: {across: number; up: number};

  /** `behind` is how much is shown left of the axis, as a share of what is right of it. */
  constructor(
    readonly wave: WavePicture,
    readonly width: number,
    behind = 0
  ) {
    const {radiusMm, bottomMm, topMm} = wave.window;
    this.columnsBehind = Math.round(behind * wave.columns);
    const cell = width / (wave.columns + this.columnsBehind);
    this.axis = cell * this.columnsBehind;
    this.height = Math.round(cell * wave.rows);
    this.pixelsPerMm = {across: (width - this.axis) / radiusMm, up: this.height / (topMm - bottomMm)};
  }

  x = (rhoMm: number): number => this.axis + rhoMm * this.pixelsPerMm.across;
  y = (zMm: number): number => (this.wave.window.topMm - zMm) * this.pixelsPerMm.up;

  pointAt(x: number, y: number): Point {
    return [(x - this.axis) / this.pixelsPerMm.across, this.wave.window.topMm - y / this.pixelsPerMm.up];
  }

  /** The closed path of an outline. */
  path = (outline: Point[]): string =>
    `M${outline.map(([rho, z]) => `${this.x(rho).toFixed(2)},${this.y(z).toFixed(2)}`).join("L")}Z`;

  outline = ({innerMm, outerMm, bottomMm, topMm}: Patch): string =>
    this.path(rectangle(innerMm, outerMm, bottomMm, topMm));

  /** An SVG that covers the picture. */
  sheet(content: unknown): SVGElement {
    const {width, height} = this;
    return svg`<svg class="drawing" aria-hidden="true" width=${width} height=${height}
      viewBox="0 0 ${width} ${height}">${content}</svg>`;
  }
}

/** What moves with the wave. A pulse's time runs from when its peak leaves the feed. */
export interface MovingMarks {
  /** Names that travel with a pulse's waves, at places in mm. One that is outside the picture is left out. */
  pulseLabels?: (timeNs: number) => {text: string; at: Point}[];
  /** False for a wave that does not come from the feed, which a pulse would not show. */
  hasPulse?: boolean;
  /** How long a pulse is, and when its clock stops. */
  pulse?: PulseOptions;
  /** Draws in every frame. `values` are the wave's at that moment, and `timeNs` is there for a pulse. */
  onFrame?: (pen: CanvasRenderingContext2D, moment: Moment & {frame: PictureFrame; timeNs?: number}) => void;
}

type Moment = Parameters<NonNullable<WaveFrame["annotate"]>>[1];

export interface Layers extends MovingMarks {
  /** SVG: under the antenna, between its dielectric and its metal, and over it. */
  under?: (Node | undefined)[];
  between?: Node;
  over?: (Node | undefined)[];
}

/** Draws into the same canvas each time, so that the wave keeps its phase and what is laid over it keeps the focus. */
export class WaveView {
  private readonly quantity = new Text();
  private readonly canvas = waveCanvas(
    "The magnetic field in a cut from the axis outward, as it leaves the antenna",
    this.quantity
  );
  readonly element = this.canvas.element;
  readonly surface = this.canvas.surface;
  readonly key = this.canvas.key;
  frame?: PictureFrame;
  /** While something is dragged or painted, the window to solve in, so that the picture holds still. */
  heldWindow?: Window;
  private readonly materialName = html`<span></span>`;
  private readonly materialKey = keyEntry(
    svg`<rect width="14" height="11" fill="var(--dielectric)" fill-opacity="0.25" stroke="var(--dielectric)" />`,
    this.materialName
  );
  private readonly givenKey = keyEntry(svg`<rect x="1" y="1" width="12" height="9" ${GIVEN_PAINT} />`, "Given");
  private readonly drawn = signal<{design: Design; frame: PictureFrame}>();
  private readonly pulseSwitch = button("", () => this.setPulse(!this.isPulse), "pulse-switch");
  private readonly opensOnPulse: boolean;
  private isPulse = false;
  private layers: Layers = {};
  private player?: PulsePlayer;
  private solved?: {design: Design; wave: WavePicture};

  constructor({isPulse = false} = {}) {
    this.opensOnPulse = isPulse;
    this.canvas.playback.before(this.pulseSwitch);
    this.setPulse(isPulse);
    this.key.append(
      this.materialKey,
      keyEntry(svg`<rect x="1" y="1" width="12" height="9" ${METAL_PAINT} />`, "Metal"),
      this.givenKey
    );
  }

  showIn(design: AnyDesign, frame: PictureFrame, layers: Layers = {}): HTMLElement {
    [this.frame, this.layers] = [frame, layers];
    this.solved = frame.wave.re.length > 0 && !hasCuts(design) ? {design, wave: frame.wave} : undefined;
    this.pulseSwitch.hidden = layers.hasPulse === false || hasCuts(design); // a pulse is solved only for a probe on the axis
    this.updatePulse();
    this.sketch(design);
    return this.element;
  }

  /** Redraws the antenna at once, over the wave that was last solved. */
  sketch(design: AnyDesign): void {
    const {frame} = this;
    if (!frame) return;
    const {dielectrics} = shapesOf(design);
    const {width, height, columnsBehind: behind} = frame;
    const annotate = this.isPulse || this.layers.onFrame ? this.annotate : undefined;
    this.canvas.show(frame.wave, {width, height, behind, annotate, overlay: antenna(design, frame, this.layers)});
    this.quantity.data = hasCuts(design) ? "Magnetic field" : "Magnetic field × √ρ";
    this.givenKey.hidden = !design.parts?.some((part) => part.given);
    this.materialKey.hidden = dielectrics.length === 0;
    if (dielectrics.length > 0) this.materialName.textContent = describePermittivities(dielectrics);
    if (!hasCuts(design)) this.drawn.value = {design, frame};
  }

  /** What the scale and the buttons cover. */
  cornersOf(frame: PictureFrame): Box[] {
    return [
      {left: scaleLeft(frame), right: scaleLeft(frame) + 150, top: 0, bottom: 48},
      {left: frame.width - 200, right: frame.width, top: 0, bottom: 50}
    ];
  }

  /** The place under a pointer, however the page has scaled the picture. */
  placeOf(event: MouseEvent): Point | undefined {
    return this.frame?.pointAt(...pointerIn(this.surface, event));
  }

  onDraw(listener: (design: Design, frame: PictureFrame) => void): void {
    afterChange(
      () => this.drawn.value,
      (drawn) => drawn && listener(drawn.design, drawn.frame)
    );
  }

  /** On a canvas, so that a film has it too. */
  private readonly annotate: WaveFrame["annotate"] = (pen, moment) => {
    const {frame, layers} = this;
    if (!frame) return;
    const clock = this.player?.clock;
    layers.onFrame?.(pen, {...moment, frame, timeNs: clock?.timeNs});
    if (!clock) return;
    const style = getComputedStyle(this.surface);
    const [fillStyle, strokeStyle] = [style.getPropertyValue("--ink"), style.getPropertyValue("--paper")];
    Object.assign(pen, {fillStyle, strokeStyle, lineWidth: 4, lineJoin: "round", font: `600 15px ${style.fontFamily}`});
    const write = (text: string, x: number, y: number): void => (pen.strokeText(text, x, y), pen.fillText(text, x, y));
    write(clock.text, scaleLeft(frame), (frame.wave.window.stretch ?? 1) > 1 ? 64 : 46);
    for (const {text, at} of clock.timeNs < 0 ? [] : (layers.pulseLabels?.(clock.timeNs) ?? [])) {
      const [x, y] = [frame.x(at[0]), frame.y(at[1])];
      if (!(x >= 0 && x <= frame.width)) continue;
      const parts = splitSubscripts(text);
      const {width} = pen.measureText(parts.join(""));
      let left = clamp(x - width / 2, 2, frame.width - width - 2);
      parts.forEach((part, i) => {
        write(part, left, clamp(y + 5, 15, frame.height - 6) + 4 * (i % 2));
        left += pen.measureText(part).width;
      });
    }
  };

  private setPulse(isPulse: boolean): void {
    this.isPulse = isPulse;
    this.pulseSwitch.value = isPulse ? "pulse" : "steady";
    this.pulseSwitch.textContent = isPulse ? "Steady wave" : "Send a pulse";
    this.updatePulse();
    if (this.solved) this.sketch(this.solved.design);
  }

  private updatePulse(): void {
    if (!this.isPulse || !this.solved) return this.player?.hide();
    if (this.player) return void this.player.show(this.solved.design, this.solved.wave, this.layers.pulse);
    import("./pulse-player.js").then(
      ({PulsePlayer}) => {
        this.player ??= new PulsePlayer(this.canvas, this.opensOnPulse);
        this.updatePulse();
      },
      () => {
        this.setPulse(false);
        notify("The pulse could not be loaded. Check the connection, and reload the page.", {problem: true});
      }
    );
  }
}

export const keyEntry = (mark: Node, name: Node | string): HTMLElement =>
  html`<span>${svg`<svg width="14" height="11" aria-hidden="true">${mark}</svg>`}<span>${name}</span></span>`;

/** Clear of the axis where that is near the left edge. */
const scaleLeft = ({x, width}: PictureFrame): number => (x(0) > 0 && x(0) < width / 4 ? x(0) + 56 : 10);

function antenna(design: AnyDesign, frame: PictureFrame, {under = [], between, over = []}: Layers): Node {
  const {width, height, x, y, wave} = frame;
  const pixelsPerMm = x(1) - x(0);
  const wavelength = wavelengthMm(design.frequencyGHz);
  // A close view is narrower than a wavelength, and shows a part of one.
  const parts = [1, 4, 20, 100].find((count) => (pixelsPerMm * wavelength) / count < 0.4 * width) ?? 1000;
  const barMm = wavelength / parts;
  const mirrored = (outline: Point[]): Point[] => outline.map(([rho, z]) => [-rho, z]);
  const path = (outline: Point[]): string => frame.path(outline) + (x(0) > 0 ? frame.path(mirrored(outline)) : "");
  const mast = mastDownTo(design, wave.window.bottomMm);
  const {stretch = 1} = wave.window;
  const left = scaleLeft(frame);
  return shape("svg", {class: "drawing", "aria-hidden": "true", width, height, viewBox: `0 0 ${width} ${height}`}, [
    shape("rect", {width, height, fill: "none", stroke: "var(--rule)"}),
    ...under,
    shape("svg", {width, height, class: "cropped"}, [
      shadedShapes(shapesOf(design), {path, pixelsPerMm, strength: 0.4, mast, between})
    ]),
    design.groundRadiusMm === null
      ? shape("path", {d: `M0,${y(0)}H${width}`, stroke: "var(--metal)", "stroke-width": 3})
      : null,
    feedMark(design, x, y),
    shape("path", {
      d: `M${left},22v4h${pixelsPerMm * barMm}v-4`,
      class: "wavelength-bar",
      fill: "none",
      stroke: "var(--ink)"
    }),
    shape("text", {x: left, y: 17, fill: "var(--ink)"}, [
      `λ₀${parts > 1 ? `/${parts}` : ""} = ${formatNumber(barMm, barMm < 100 ? 1 : 0)} mm`
    ]),
    stretch > 1 ? shape("text", {x: left, y: 43, fill: "var(--ink)"}, [`Heights drawn × ${stretch}`]) : null,
    ...over
  ]);
}
