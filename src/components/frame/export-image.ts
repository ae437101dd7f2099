// A figure as one standalone image: its SVGs, canvases and loose text, each where it lies on the screen.
import {svg} from "npm:htl";
import {copyOf} from "../base/dom.js";
import {download} from "../base/download.js";

const MARGIN = 16;
const TITLE_BAND = 30;
const FOOT = {fontSize: 13, line: 18};
const PNG_SCALE = 2;
const REDRAW = {afterMs: 100, atMost: 10};

// prettier-ignore
const PAINT_PROPERTIES = [
  "color", "fill", "fill-opacity", "stroke", "stroke-opacity", "stroke-width", "stroke-dasharray", "stroke-linecap",
  "stroke-linejoin", "stop-color", "opacity", "paint-order", "font-family", "font-size", "font-style", "font-weight",
  "text-anchor", "dominant-baseline", "visibility"
];

export interface Naming {
  /** The file's, without its extension. */
  name: string;
  title: string;
  /** Written under the picture. */
  inputs?: string[];
}

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Drawings and canvases alternate from the back to the front, so there is one more of the drawings. */
export interface Picture extends Box {
  title: string;
  drawings: Element[][];
  canvases: {box: Box; opacity: number; pixels: HTMLCanvasElement}[];
  /** Copies of the figure's canvases as they are now. */
  snapshot(): HTMLCanvasElement[];
}

export async function downloadImage(
  figure: HTMLElement,
  {format, ...naming}: Naming & {format: "svg" | "png"}
): Promise<void> {
  const {name} = naming;
  const picture = pictureOf(figure, naming);
  if (format === "png") {
    const paint = await paintOf(picture, PNG_SCALE);
    return download(`${name}.png`, await paint().canvas.convertToBlob(), "image/png");
  }
  const images = picture.canvases.map(
    ({box, opacity, pixels}) =>
      svg`<image ${box} opacity=${opacity} preserveAspectRatio="none" href=${pixels.toDataURL()} />`
  );
  const parts = picture.drawings.flatMap((drawing, i) => [...drawing, ...images.slice(i, i + 1)]);
  download(`${name}.svg`, await standaloneSvg(picture, parts), "image/svg+xml");
}

export function pictureOf(figure: HTMLElement, {title, inputs = []}: Naming): Picture {
  // A figure on the full screen is enlarged, but its type is measured as it was.
  const enlarged = figure.closest<HTMLElement>(".presented")?.style ?? {scale: ""};
  const {scale} = enlarged;
  enlarged.scale = "";
  const frame = figure.getBoundingClientRect();
  const foot = linesOf(inputs, (2 * frame.width) / FOOT.fontSize); // a letter is about half as wide as it is high
  const [width, height] = [frame.width, frame.height + TITLE_BAND + FOOT.line * foot.length].map(
    (size) => Math.ceil(size) + 2 * MARGIN
  );
  const whole = {x: frame.x - MARGIN, y: frame.y - MARGIN - TITLE_BAND, width, height};
  const {color, fontFamily} = getComputedStyle(figure);
  const fontSize = Math.min(18, (1.8 * frame.width) / title.length);
  const drawings: Element[][] = [
    [
      svg`<rect ${whole} fill=${getComputedStyle(document.documentElement).backgroundColor} />`,
      svg`<text x=${frame.x} y=${frame.y - TITLE_BAND / 2} fill=${color} font-family=${fontFamily} font-size=${fontSize}
        font-weight="650">${title}</text>`,
      ...foot.map(
        (
          line,
          i
        ) => svg`<text x=${frame.x} y=${frame.bottom + FOOT.line * (i + 1)} fill=${color} font-family=${fontFamily}
          font-size=${FOOT.fontSize}>${line}</text>`
      )
    ]
  ];
  const live: HTMLCanvasElement[] = [];
  for (const part of capture(figure)) {
    if (part instanceof HTMLCanvasElement) {
      live.push(part);
      drawings.push([]);
    } else drawings[live.length].push(part);
  }
  const canvases = live.map((canvas) => ({
    box: boxOf(canvas),
    opacity: Number(getComputedStyle(canvas).opacity),
    pixels: copyOf(canvas)
  }));
  enlarged.scale = scale;
  return {
    ...whole,
    title,
    drawings,
    canvases,
    snapshot: () => live.map((canvas, i) => copyWithin(canvas, canvases[i].box))
  };
}

function linesOf(items: string[], letters: number): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const joined = `${lines.at(-1)}; ${item}`;
    if (lines.length > 0 && joined.length <= letters) lines[lines.length - 1] = joined;
    else lines.push(item);
  }
  return lines;
}

/** With no more pixels than a film shows, since a hundred are held at once. */
function copyWithin(canvas: HTMLCanvasElement, box: Box): HTMLCanvasElement {
  const [width, height] = [
    Math.min(canvas.width, Math.ceil(box.width)),
    Math.min(canvas.height, Math.ceil(box.height))
  ];
  const copy = Object.assign(document.createElement("canvas"), {width, height});
  copy.getContext("2d")?.drawImage(canvas, 0, 0, width, height);
  return copy;
}

/** Returns a function that paints the picture, with a snapshot in place of its canvases if one is given. */
export async function paintOf(
  picture: Picture,
  scale: number
): Promise<(snapshot?: HTMLCanvasElement[]) => OffscreenCanvasRenderingContext2D> {
  const {x, y, width, height, drawings, canvases} = picture;
  const layers = await Promise.all(
    drawings.map(async (parts) => rasterize(await standaloneSvg(picture, parts), scale))
  );
  const context = contextOf(scale * width, scale * height);
  context.setTransform(scale, 0, 0, scale, -scale * x, -scale * y);
  return (snapshot = canvases.map(({pixels}) => pixels)) => {
    layers.forEach((layer, i) => {
      context.drawImage(layer, x, y, width, height);
      const box = canvases.at(i)?.box;
      if (box) {
        context.globalAlpha = canvases[i].opacity;
        context.drawImage(snapshot[i], box.x, box.y, box.width, box.height);
        context.globalAlpha = 1;
      }
    });
    return context;
  };
}

async function standaloneSvg({x, y, width, height, title}: Picture, parts: Element[]): Promise<string> {
  const image = svg`<svg width=${width} height=${height} viewBox="${x} ${y} ${width} ${height}"><title>${title}</title>${parts}</svg>`;
  image.appendChild(document.createElementNS(image.namespaceURI, "style")).textContent = await typefacesOf(image);
  return new XMLSerializer().serializeToString(image);
}

function boxOf(element: Element): Box {
  const {x, y, width, height} = element.getBoundingClientRect();
  return {x, y, width, height};
}

/** The page's own canvases, and SVG elements for all else. */
function capture(node: Node): Element[] {
  if (node instanceof Text) return captureText(node);
  if (!(node instanceof Element) || node.matches("button, .live-status, .pulse-bar, .visually-hidden")) return [];
  if (getComputedStyle(node).display === "none") return [];
  if (node instanceof HTMLCanvasElement) return node.width * node.height > 0 ? [node] : [];
  if (!(node instanceof SVGSVGElement)) return [...node.childNodes].flatMap(capture);
  const copy = withResolvedStyles(node);
  for (const [name, value] of Object.entries({...boxOf(node), overflow: "visible"}))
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
function captureText(node: Text): Element[] {
  if (!node.parentElement) return [];
  const {color, fontFamily, fontSize, fontStyle, fontWeight} = getComputedStyle(node.parentElement);
  const font = {
    fill: color,
    "font-family": fontFamily,
    "font-size": fontSize,
    "font-style": fontStyle,
    "font-weight": fontWeight
  };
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
  // textLength keeps the layout in a program that ignores the embedded typeface.
  return lines.map(
    ({words, left, right, middle}) =>
      svg`<text x=${left} y=${middle} dy="0.33em" textLength=${right - left} lengthAdjust="spacingAndGlyphs" ${font}>${words.join(" ")}</text>`
  );
}

/** The page's @font-face rules that `image` needs, with their files inside them, since an image may fetch nothing. */
async function typefacesOf(image: Element): Promise<string> {
  const texts = [...image.querySelectorAll("text, tspan")];
  const faces = [...document.styleSheets]
    .flatMap((sheet) => (sheet.href?.startsWith(location.origin) ? [...sheet.cssRules] : []))
    .filter((rule) => rule instanceof CSSFontFaceRule)
    .filter(({style}) => texts.some((text) => isSetIn(text, style)));
  const inlined = faces.map(async ({cssText, parentStyleSheet}) => {
    const [, file] = /url\("?([^")]+)/.exec(cssText) ?? [];
    const response = await fetch(new URL(file, parentStyleSheet?.href ?? location.href)).catch(() => undefined);
    if (!response?.ok) return ""; // without a network, a picture in another typeface is better than none
    return cssText.replace(/src:[^;}]*/, `src: url("${await dataUrlOf(await response.blob())}")`);
  });
  return (await Promise.all(inlined)).join("\n");
}

function isSetIn(text: Element, face: CSSStyleDeclaration): boolean {
  const family = face.getPropertyValue("font-family").replaceAll('"', "");
  const isItalic = (style: string | null): boolean => style === "italic";
  const ranges = face.getPropertyValue("unicode-range").replace(/(?:U\+)?([\dA-F]+)(?:, *)?/gi, "\\u{$1}");
  return (
    Boolean(text.getAttribute("font-family")?.includes(family)) &&
    isItalic(text.getAttribute("font-style")) === isItalic(face.getPropertyValue("font-style")) &&
    (ranges === "" || new RegExp(`[${ranges}]`, "u").test(text.textContent))
  );
}

const dataUrlOf = (blob: Blob): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), {onload: () => resolve(String(reader.result)), onerror: reject});
    reader.readAsDataURL(blob);
  });

const contextOf = (width: number, height: number): OffscreenCanvasRenderingContext2D =>
  new OffscreenCanvas(width, height).getContext("2d", {willReadFrequently: true}) as OffscreenCanvasRenderingContext2D;

/** WebKit calls an SVG decoded before the fonts and images inside it are, so it is drawn until it stops changing. */
async function rasterize(svgText: string, scale: number): Promise<OffscreenCanvas> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgText)}`;
  await image.decode();
  const [width, height] = [scale * image.width, scale * image.height];
  const context = contextOf(width, height);
  const draw = (): Uint32Array => {
    context.clearRect(0, 0, width, height);
    context.drawImage(image, 0, 0, width, height);
    return new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
  };
  for (let round = 0, before = draw(); round < REDRAW.atMost; round++) {
    await new Promise((resolve) => setTimeout(resolve, REDRAW.afterMs));
    const after = draw();
    if (after.every((pixel, i) => pixel === before[i])) break;
    before = after;
  }
  return context.canvas;
}
