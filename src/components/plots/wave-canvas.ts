import {html} from "npm:htl";
import {animate} from "../frame/animation.js";

/** A phasor on a grid, row by row from the top. A magnitude of 1 is a strong colour. */
export interface PhasorGrid {
  columns: number;
  rows: number;
  re: ArrayLike<number>;
  im: ArrayLike<number>;
}

export interface WaveCanvas {
  /** Shows a field and returns the same element each time. `overlay` is an SVG of the same size, laid on top. */
  show(field: PhasorGrid, frame: {width: number; height: number; overlay?: Node}): HTMLElement;
}

const CREST_RGB = [226, 112, 38];
const TROUGH_RGB = [96, 104, 214];
const CYCLES_PER_SECOND = 0.5;

/** Re(F e^{jωt}) in motion, with a pause button. Zero is transparent, so it suits either paper. */
export function waveCanvas(label: string): WaveCanvas {
  const canvas = html<HTMLCanvasElement>`<canvas role="img" aria-label=${label}></canvas>`;
  const overlayHolder = html`<div></div>`;
  let current: {field: PhasorGrid; image: ImageData} | undefined;
  let phase = 0;

  function paint(): void {
    if (!current) return;
    const {field, image} = current;
    const [cos, sin] = [Math.cos(phase), Math.sin(phase)];
    for (let i = 0; i < field.re.length; i++) {
      const value = field.re[i] * cos - field.im[i] * sin;
      const rgb = value > 0 ? CREST_RGB : TROUGH_RGB;
      for (let channel = 0; channel < 3; channel++) image.data[4 * i + channel] = rgb[channel];
      image.data[4 * i + 3] = (290 * Math.abs(value)) / Math.sqrt(1 + value * value); // saturates gently
    }
    canvas.getContext("2d")?.putImageData(image, 0, 0);
  }

  const pause = animate(canvas, (seconds) => {
    phase = 2 * Math.PI * CYCLES_PER_SECOND * seconds;
    paint();
  });
  const element = html`<div class="wave">${canvas}${overlayHolder}${pause}</div>`;
  return {
    show(field, {width, height, overlay}) {
      current = {field, image: new ImageData(field.columns, field.rows)};
      Object.assign(canvas, {width: field.columns, height: field.rows});
      Object.assign(canvas.style, {width: `${width}px`, height: `${height}px`});
      overlayHolder.replaceChildren(overlay ?? "");
      paint();
      return element;
    }
  };
}
