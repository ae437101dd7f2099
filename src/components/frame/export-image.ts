// A figure as one standalone image: its SVGs, canvases and loose text, each where it lies on the screen.
import {svg} from "npm:htl";
import {download} from "../base/download.js";

const MARGIN = 16;
const TITLE_BAND = 30;
const PNG_SCALE = 2;

// prettier-ignore
const PAINT_PROPERTIES = [
  "color", "fill", "fill-opacity", "stroke", "stroke-opacity", "stroke-width", "stroke-dasharray", "stroke-linecap",
  "stroke-linejoin", "stop-color", "opacity", "paint-order", "font-family", "font-size", "font-style", "font-weight",
  "text-anchor", "dominant-baseline", "visibility"
];

export interface ImageOptions {
  /** The file's, without its extension. */
  name: string;
  title: string;
  format: "svg" | "png";
}

export async function downloadImage(figure: HTMLElement, {name, title, format}: ImageOptions): Promise<void> {
  const text = standaloneSvg(figure, title);
  if (format === "svg") download(`${name}.svg`, text, "image/svg+xml");
  else download(`${name}.png`, await rasterize(text), "image/png");
}

function standaloneSvg(figure: HTMLElement, title: string): string {
  const frame = figure.getBoundingClientRect();
  const [width, height] = [frame.width, frame.height + TITLE_BAND].map((size) => Math.ceil(size) + 2 * MARGIN);
  const [x, y] = [frame.x - MARGIN, frame.y - MARGIN - TITLE_BAND];
  const paper = getComputedStyle(document.documentElement).backgroundColor;
  const {color, fontFamily} = getComputedStyle(figure);
  const fontSize = Math.min(18, (1.8 * frame.width) / title.length); // a letter is about half as wide as it is high
  const image = svg`<svg width=${width} height=${height} viewBox="${x} ${y} ${width} ${height}"><title>${title}</title>
    <rect ${{x, y, width, height}} fill=${paper} />
    <text x=${frame.x} y=${frame.y - TITLE_BAND / 2} fill=${color} font-family=${fontFamily} font-size=${fontSize}
      font-weight="650">${title}</text>${capture(figure)}
  </svg>`;
  return new XMLSerializer().serializeToString(image);
}

function capture(node: Node): Node[] {
  if (node instanceof Text) return captureText(node);
  if (!(node instanceof Element) || node.matches("button, .live-status, .visually-hidden, [hidden]")) return [];
  const {x, y, width, height} = node.getBoundingClientRect();
  if (node instanceof HTMLCanvasElement) {
    return [svg`<image ${{x, y, width, height}} preserveAspectRatio="none" href=${node.toDataURL()} />`];
  }
  if (!(node instanceof SVGSVGElement)) return [...node.childNodes].flatMap(capture);
  const copy = withResolvedStyles(node);
  for (const [name, value] of Object.entries({x, y, width, height, overflow: "visible"}))
    copy.setAttribute(name, `${value}`);
  return [copy];
}

function withResolvedStyles(original: SVGSVGElement): Element {
  const copy = original.cloneNode(true) as Element;
  const copies = [copy, ...copy.querySelectorAll("*")];
  [original, ...original.querySelectorAll("*")].forEach((element, i) => {
    const style = getComputedStyle(element);
    for (const name of ["class", "style"]) copies[i].removeAttribute(name);
    for (const name of PAINT_PROPERTIES) copies[i].setAttribute(name, style.getPropertyValue(name));
  });
  for (const sheet of copy.querySelectorAll("style")) sheet.remove();
  return copy;
}

/** One <text> for each line that the words take. */
function captureText(node: Text): Node[] {
  if (!node.parentElement) return [];
  const {color, fontFamily, fontSize, fontWeight} = getComputedStyle(node.parentElement);
  const font = {fill: color, "font-family": fontFamily, "font-size": fontSize, "font-weight": fontWeight};
  const lines: {words: string[]; left: number; right: number; middle: number}[] = [];
  const range = document.createRange();
  for (const {0: word, index} of node.data.matchAll(/\S+/g)) {
    range.setStart(node, index);
    range.setEnd(node, index + word.length);
    const {left, right, top, height} = range.getBoundingClientRect();
    const middle = top + height / 2;
    const line = lines.find((candidate) => Math.abs(candidate.middle - middle) < height / 2);
    if (line) Object.assign(line, {words: [...line.words, word], right});
    else lines.push({words: [word], left, right, middle});
  }
  // textLength keeps the layout where the reader's machine lacks the typeface.
  return lines.map(
    ({words, left, right, middle}) =>
      svg`<text x=${left} y=${middle} dy="0.33em" textLength=${right - left} lengthAdjust="spacingAndGlyphs" ${font}>${words.join(" ")}</text>`
  );
}

async function rasterize(svgText: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgText)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
