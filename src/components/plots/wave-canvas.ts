import {html, svg} from "npm:htl";
import {shape} from "../base/dom.js";
import {animate, type Playback} from "../frame/animation.js";

/** A phasor on a grid, row by row from the top. A magnitude of 1 is a strong colour. */
export interface PhasorGrid {
  columns: number;
  rows: number;
  re: ArrayLike<number>;
  im: ArrayLike<number>;
  /** What lies beyond the left edge, from that edge outward, if it is not the mirror image. */
  left?: Pick<PhasorGrid, "re" | "im">;
}

/** A field that is no single phasor, on the same grid. It repeats after `seconds`. */
export interface Motion {
  seconds: number;
  frameAt(seconds: number): ArrayLike<number>;
}

export interface WaveFrame {
  width: number;
  height: number;
  /** How many columns are shown beyond the grid's left edge. */
  behind?: number;
  /** An SVG of the same size, laid on top. */
  overlay?: Node;
  /** Draws what moves with the field, in the picture's pixels. A steady field is at `phase`, which is ωt. */
  annotate?: (pen: CanvasRenderingContext2D, moment: {phase: number; values: ArrayLike<number>}) => void;
}

export interface WaveCanvas {
  /** The picture with its key. */
  element: HTMLElement;
  /** The picture alone, for laying things over. */
  surface: HTMLElement;
  /** Starts with the field's colours; more entries may be added. */
  key: HTMLElement;
  /** Shows a field and returns `element`. */
  show(field: PhasorGrid, frame: WaveFrame): HTMLElement;
  /** Takes the phasor's place. Without a motion, the phasor returns. */
  play(motion?: Motion): void;
  playback: Playback;
}

const CREST_RGB = [226, 112, 38];
const TROUGH_RGB = [96, 104, 214];
const CYCLES_PER_SECOND = 0.5;

/** Out of 255. It saturates gently. */
const alphaOf = (value: number): number => (290 * Math.abs(value)) / Math.sqrt(1 + value * value);

/** A pixel for every value within ± `reach`, in steps of 1 / `perUnit`. */
const RAMP = {reach: 8, perUnit: 128};
const PIXELS = new Uint32Array(
  Uint8ClampedArray.from(
    Array.from({length: 2 * RAMP.reach * RAMP.perUnit + 1}, (_, i) => i / RAMP.perUnit - RAMP.reach).flatMap(
      (value) => [...(value > 0 ? CREST_RGB : TROUGH_RGB), alphaOf(value)]
    )
  ).buffer
);

/** Rounded by truncating, which is several times quicker than Math.round. */
const pixelOf = (value: number): number =>
  PIXELS[Math.max(0, Math.min(PIXELS.length - 1, (RAMP.perUnit * (value + RAMP.reach) + 0.5) | 0))];

/** `values` is used again if it has the right length. */
function valuesAt({re, im}: Pick<PhasorGrid, "re" | "im">, phase: number, values: Float32Array): Float32Array {
  if (values.length !== re.length) values = new Float32Array(re.length);
  const [cos, sin] = [Math.cos(phase), Math.sin(phase)];
  for (let i = 0; i < values.length; i++) values[i] = re[i] * cos - im[i] * sin;
  return values;
}

/** The field's colours from trough to crest, in 42 × 11 pixels. */
export const colourRamp = (): SVGElement =>
  shape(
    "g",
    {},
    [-1.6, -0.8, -0.35, 0, 0.35, 0.8, 1.6].map((value, i) => {
      const fill = `rgb(${value > 0 ? CREST_RGB : TROUGH_RGB})`;
      return shape("rect", {x: 6 * i, width: 6, height: 11, fill, "fill-opacity": alphaOf(value) / 255});
    })
  );

function colourKey(quantity: string | Node): HTMLElement {
  const ramp = svg`<svg width="42" height="11" aria-hidden="true">${colourRamp()}</svg>`;
  return html`<span><span>${quantity}: out</span>${ramp}<span>into the page</span></span>`;
}

/** Re(F e^{jωt}) in motion, with a key and a pause button. Zero is transparent, so it suits either paper. */
export function waveCanvas(label: string, quantity: string | Node = "Magnetic field"): WaveCanvas {
  const canvas = html<HTMLCanvasElement>`<canvas role="img" aria-label=${label}></canvas>`;
  const overlayHolder = html`<div></div>`;
  const notes = html<HTMLCanvasElement>`<canvas class="wave-notes" width="0" height="0" aria-hidden="true"></canvas>`;
  let current: {field: PhasorGrid; frame: WaveFrame; image: ImageData} | undefined;
  let motion: Motion | undefined;
  let seconds = 0;
  let [right, left]: Float32Array[] = [new Float32Array(0), new Float32Array(0)];

  function paint(): void {
    if (!current) return;
    const {field, frame, image} = current;
    const {behind = 0, width, height, annotate} = frame;
    const phase = 2 * Math.PI * CYCLES_PER_SECOND * seconds;
    const values = motion?.frameAt(seconds % motion.seconds) ?? (right = valuesAt(field, phase, right));
    const beyond = field.left && !motion ? (left = valuesAt(field.left, phase, left)) : values;
    const pixels = new Uint32Array(image.data.buffer);
    if (values.length === 0) pixels.fill(0);
    for (let start = 0, at = 0; start < values.length; start += field.columns) {
      for (let column = behind - 1; column >= 0; column--) pixels[at++] = pixelOf(beyond[start + column]);
      for (let column = 0; column < field.columns; column++) pixels[at++] = pixelOf(values[start + column]);
    }
    canvas.getContext("2d")?.putImageData(image, 0, 0);

    const density = annotate ? devicePixelRatio : 0;
    const size = {width: Math.round(density * width), height: Math.round(density * height)};
    if (notes.width !== size.width || notes.height !== size.height) Object.assign(notes, size);
    const pen = annotate && notes.getContext("2d");
    if (!pen) return;
    pen.reset();
    pen.scale(density, density);
    annotate(pen, {phase, values});
  }

  const drawFrame = (now: number): void => {
    seconds = now;
    paint();
  };
  const pause = animate(canvas, drawFrame, () => motion?.seconds ?? 1 / CYCLES_PER_SECOND);
  const surface = html`<div class="wave">${canvas}${overlayHolder}${notes}${pause}</div>`;
  const key = html`<div class="legend wave-key">${colourKey(quantity)}</div>`;
  const element = html`<div>${surface}${key}</div>`;
  return {
    element,
    surface,
    key,
    playback: pause,
    play(next) {
      motion = next;
      paint();
    },
    show(field, frame) {
      const [columns, rows] = [field.columns + (frame.behind ?? 0), field.rows];
      const isSameSize = current?.image.width === columns && current.image.height === rows;
      if (!isSameSize) Object.assign(canvas, {width: columns, height: rows});
      current = {field, frame, image: current && isSameSize ? current.image : new ImageData(columns, rows)};
      for (const {style} of [canvas, notes])
        Object.assign(style, {width: `${frame.width}px`, height: `${frame.height}px`});
      overlayHolder.replaceChildren(frame.overlay ?? "");
      paint();
      return element;
    }
  };
}
