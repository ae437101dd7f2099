// The full-wave field in motion, with the antenna drawn over it.
import {html, svg} from "npm:htl";
import type {Design} from "../../lib/antenna/design.js";
import type {Patch} from "../../lib/antenna/painting.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import type {WavePicture, Window} from "../../lib/fullwave/field-views.js";
import {formatNumber} from "../base/format.js";
import {waveCanvas} from "../plots/wave-canvas.js";
import {describePermittivities, type PlacedBlock, shadedBlocks, solidBlocks} from "./shading.js";

/** Where a window of the half-plane lies on the screen, in pixels from the picture's top left corner. */
export class PictureFrame {
  readonly height: number;
  private readonly pixelsPerMm: {across: number; up: number};

  constructor(
    readonly wave: WavePicture,
    readonly width: number
  ) {
    const {radiusMm, bottomMm, topMm} = wave.window;
    this.height = Math.round((width * wave.rows) / wave.columns);
    this.pixelsPerMm = {across: width / radiusMm, up: this.height / (topMm - bottomMm)};
  }

  x = (rhoMm: number): number => rhoMm * this.pixelsPerMm.across;
  y = (zMm: number): number => (this.wave.window.topMm - zMm) * this.pixelsPerMm.up;

  pointAt(x: number, y: number): {rhoMm: number; zMm: number} {
    return {rhoMm: x / this.pixelsPerMm.across, zMm: this.wave.window.topMm - y / this.pixelsPerMm.up};
  }

  /** The closed path of a rectangle. */
  outline = ({innerMm, outerMm, bottomMm, topMm}: Patch): string => {
    const [left, right] = [innerMm, outerMm].map((rho) => this.x(rho).toFixed(2));
    const [foot, head] = [bottomMm, topMm].map((z) => this.y(z).toFixed(2));
    return `M${left},${foot}V${head}H${right}V${foot}Z`;
  };

  /** An SVG that covers the picture. */
  sheet(content: unknown): SVGElement {
    const {width, height} = this;
    return svg`<svg class="drawing" aria-hidden="true" width=${width} height=${height}
      viewBox="0 0 ${width} ${height}">${content}</svg>`;
  }
}

/** Draws into the same canvas each time, so that the wave keeps its phase and what is laid over it keeps the focus. */
export class WaveView {
  private readonly canvas = waveCanvas(
    "The magnetic field in a cut from the axis outward, as it leaves the rings",
    "Magnetic field × √ρ"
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
  private readonly listeners: ((design: Design, frame: PictureFrame) => void)[] = [];

  constructor() {
    this.key.append(this.materialKey, keyEntry(svg`<path d="M2,0V9H14" ${METAL} />`, "Metal"));
  }

  show(design: Design, wave: WavePicture, width: number): HTMLElement {
    this.frame = new PictureFrame(wave, width);
    this.sketch(design);
    return this.element;
  }

  /** Redraws the antenna at once, over the wave that was last solved. */
  sketch(design: Design): void {
    const {frame} = this;
    if (!frame) return;
    const blocks = solidBlocks(design);
    this.canvas.show(frame.wave, {width: frame.width, height: frame.height, overlay: antenna(design, blocks, frame)});
    this.materialName.textContent = blocks.length > 0 ? describePermittivities(blocks) : "No dielectric";
    for (const listener of this.listeners) listener(design, frame);
  }

  onDraw(listener: (design: Design, frame: PictureFrame) => void): void {
    this.listeners.push(listener);
  }
}

export const waveView = (view = new WaveView()): WaveView["show"] => view.show.bind(view);

export const keyEntry = (mark: Node, name: Node | string): HTMLElement =>
  html`<span>${svg`<svg width="14" height="11" aria-hidden="true">${mark}</svg>`}<span>${name}</span></span>`;

const METAL = {fill: "none", stroke: "var(--metal)", "stroke-width": 3};

function antenna({probe, groundRadiusMm, frequencyGHz}: Design, blocks: PlacedBlock[], frame: PictureFrame): Node {
  const {width, height, x, y, outline} = frame;
  const wavelength = wavelengthMm(frequencyGHz);
  return frame.sheet(svg`<g>
    <rect width=${width} height=${height} fill="none" stroke="var(--rule)" />
    ${shadedBlocks(blocks, {outline, pixelsPerMm: x(1), strength: 0.55})}
    <path d="M1,${y(probe.heightMm)}V${y(0)}H${groundRadiusMm === null ? width : x(groundRadiusMm)}" ${METAL} />
    <path d="M10,22v4h${x(wavelength)}v-4" fill="none" stroke="var(--ink)" />
    <text x="10" y="17" fill="var(--ink)">λ₀ = ${formatNumber(wavelength, wavelength < 100 ? 1 : 0)} mm</text>
  </g>`);
}
