import {html} from "npm:htl";
import {clamp} from "../../lib/numerics/sequences.js";

let idCount = 0;

/** An id for tying a label or a message to its control. */
export const uniqueId = (): string => `control-${++idCount}`;

export function button(label: string, onclick: () => unknown, className = ""): HTMLButtonElement {
  return html<HTMLButtonElement>`<button type="button" class=${className} onclick=${onclick}>${label}</button>`;
}

/** Setting a menu, even to what it shows, makes Chromium's autofill read every field on the page. */
export function showInMenu(menu: HTMLSelectElement, value: string): void {
  if (menu.value !== value || menu.selectedIndex < 0) menu.value = value;
}

/** An SVG element. It parses no template, so it suits what is drawn again in every frame of a drag. */
export function shape(
  tag: string,
  attributes: Record<string, string | number>,
  children: (Node | string | null | undefined)[] = []
): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const name in attributes) element.setAttribute(name, String(attributes[name]));
  for (const child of children) if (child) element.append(child);
  return element;
}

export const TALLEST_PICTURE_PX = 380;

/** The height of a figure's one picture. */
export const pictureHeight = (width: number): number => Math.round(clamp(0.3 * width + 180, 240, TALLEST_PICTURE_PX));

/** Whether the screen is a phone's, on which a picture is made taller for its width. */
export const isNarrowScreen = (): boolean => innerWidth < 640;

/** Tells `listener` whenever `element` comes within `margin` pixels of the screen or leaves again. */
export function watchVisibility(element: Element, listener: (isNear: boolean) => void, margin = 0): void {
  const report = (entries: IntersectionObserverEntry[]): void => listener(entries[entries.length - 1].isIntersecting);
  new IntersectionObserver(report, {rootMargin: `${margin}px`}).observe(element);
}

/** Tells `listener` the element's width once it is laid out and after each change. */
export function watchWidth(element: Element, listener: (width: number) => void): void {
  let known = 0;
  new ResizeObserver(([{contentRect}]) => {
    const width = Math.floor(contentRect.width);
    // Redrawing inside the observer's own callback would resize what it observes.
    if (width > 0 && width !== known) requestAnimationFrame(() => listener(width));
    known = width;
  }).observe(element);
}

/** Where a pointer is, in the element's own pixels from its top left corner, however the element is enlarged. */
export function pointerIn(element: HTMLElement, {clientX, clientY}: MouseEvent): [x: number, y: number] {
  const {left, top, width} = element.getBoundingClientRect();
  const scale = Math.abs(width - element.offsetWidth) < 1 ? 1 : width / element.offsetWidth; // offsetWidth is rounded
  return [(clientX - left) / scale, (clientY - top) / scale];
}

/** A canvas with what is drawn on it, which `cloneNode` leaves behind. */
export function copyOf(canvas: HTMLCanvasElement): HTMLCanvasElement {
  const copy = document.importNode(canvas);
  if (canvas.width * canvas.height > 0) copy.getContext("2d")?.drawImage(canvas, 0, 0);
  return copy;
}
