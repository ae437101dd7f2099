import {rgb} from "d3";
import {strFromU8} from "fflate";
import {OUTPUT_LIMITS} from "../protocol.js";

type Image = Pick<ImageData, "width" | "height" | "data">;

/** As much of a canvas and its context as Plot's rasters and colour ramps use. */
export class PixelCanvas {
  width = 300;
  height = 150;
  fillStyle = "black";
  globalAlpha = 1;
  private image?: Image;

  getContext(): this {
    return this;
  }

  createImageData(width: number, height: number): Image {
    if (width * height > OUTPUT_LIMITS.pixels) {
      throw new RangeError(`An image of ${width} × ${height} is past the limit of ${OUTPUT_LIMITS.pixels} pixels`);
    }
    return {width, height, data: new Uint8ClampedArray(4 * width * height)};
  }

  getImageData(): Image {
    return structuredClone(this.pixels);
  }

  putImageData(image: Image): void {
    this.image = image;
  }

  clearRect(): void {
    this.image = undefined;
  }

  fillRect(left: number, top: number, width: number, height: number): void {
    const {r, g, b, opacity} = rgb(this.fillStyle);
    const color = [r, g, b, 255 * opacity * this.globalAlpha];
    for (let y = top; y < top + height; y++) {
      for (let x = left; x < left + width; x++) this.pixels.data.set(color, 4 * (y * this.width + x));
    }
  }

  toDataURL(): string {
    const {width, height, data} = this.pixels;
    return `pixels:${width}x${height},${btoa(strFromU8(new Uint8Array(data.buffer), true))}`;
  }

  private get pixels(): Image {
    return (this.image ??= this.createImageData(this.width, this.height));
  }
}
