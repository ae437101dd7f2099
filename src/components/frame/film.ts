// One loop of a figure's motion as a GIF, which repeats without a seam and plays in any slide or page.
import {applyPalette, GIFEncoder, quantize} from "gifenc";
import {download} from "../base/download.js";
import {loopsIn} from "./animation.js";
import {type Naming, paintOf, pictureOf} from "./export-image.js";

/** A GIF counts time in hundredths of a second. */
const FRAME_MS = 50;
const MAX_FRAMES = 120;
const COLOURS = 256;

export async function downloadFilm(figure: HTMLElement, naming: Naming): Promise<void> {
  const loops = loopsIn(figure);
  const durationMs = 1000 * Math.max(...loops.map(({seconds}) => seconds()));
  const count = Math.min(MAX_FRAMES, Math.round(durationMs / FRAME_MS));
  // Every frame is taken before anything is awaited, so that all belong to the same inputs.
  const picture = pictureOf(figure, naming);
  const frames = Array.from({length: count}, (_, i) => {
    for (const {show} of loops) show((i * durationMs) / count / 1000);
    return picture.snapshot();
  });
  for (const {restore} of loops) restore();

  const paint = await paintOf(picture, 1);
  const pixelsOf = (frame: number): Uint8ClampedArray =>
    paint(frames[frame]).getImageData(0, 0, picture.width, picture.height).data;
  const palette = quantize(pixelsOf(count >> 1), COLOURS); // a pulse starts blank
  const gif = GIFEncoder();
  for (let i = 0; i < count; i++) {
    const options = {delay: durationMs / count, ...(i === 0 && {palette})};
    gif.writeFrame(applyPalette(pixelsOf(i), palette), picture.width, picture.height, options);
    await new Promise((resolve) => setTimeout(resolve));
  }
  gif.finish();
  download(`${naming.name}.gif`, gif.bytes(), "image/gif");
}
