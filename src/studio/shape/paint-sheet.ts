// The sheet that lies over the picture of the wave while the Paint tool is open.
import {html} from "npm:htl";
import {isSame} from "../../components/base/same.js";
import type {PictureFrame} from "../../components/antenna/wave-view.js";
import {formatNumber} from "../../components/base/format.js";
import {
  type Square,
  cellAt,
  type CellSize,
  fittedCellSize,
  materialAt,
  patchAround,
  withPatch
} from "../../lib/antenna/painting.js";
import {AIR, isAir} from "../../lib/antenna/stack.js";
import {clamp} from "../../lib/numerics/sequences.js";
import {type BrushTarget, listenToBrush, type Stroke} from "./brush-input.js";
import {type CellSlope, cellSlopes, gridLines, sensitivityKey, sensitivityMarks} from "./cell-marks.js";
import type {Settings} from "../state/settings.js";
import type {Studio} from "../state/studio.js";
import type {StudioPicture} from "../view/picture.js";

/** How many cells would cover the picture's span, laid each way. The thesis's best antenna then has 44 × 8. */
const CELLS = {across: 64, vertical: 48};

const KEYS = "Arrow keys move the brush, Space paints, Delete erases, and Shift with an arrow draws a line";

export class PaintSheet implements BrushTarget {
  /** What lies under the brush. */
  readonly reading = html`<p class="hint brush-reading"></p>`;
  private readonly marks = html`<div></div>`;
  private readonly cursor = html`<span class="brush" hidden></span>`;
  private readonly element = html`<div class="paint-sheet" role="application" tabindex="0" hidden>
    ${this.marks}${this.cursor}
  </div>`;
  private readonly key = sensitivityKey();
  private drawn?: {frame: PictureFrame; size: CellSize; slopes: Map<string, CellSlope>};
  private stroke?: symbol;

  constructor(
    private readonly studio: Studio,
    private readonly form: Settings["painting"],
    private readonly picture: StudioPicture
  ) {
    this.element.ariaLabel = `The cross-section, to paint on. ${KEYS}`;
    picture.surface.append(this.element);
    picture.onDraw((_, frame) => this.draw(frame));
    listenToBrush(this.element, this);
    // The picture and its cells hold still from stroke to stroke, and fit themselves to any other change.
    studio.onChangeOf(["design"], (gesture) => this.isOpen && gesture !== this.stroke && this.release());
    form.onChange(() => this.isOpen && this.want());
  }

  get isOpen(): boolean {
    return !this.element.hidden;
  }

  setOpen(isOpen: boolean): void {
    if (isOpen === this.isOpen) return;
    this.element.hidden = !isOpen;
    this.element.closest(".studio")?.classList.toggle("painting", isOpen);
    if (isOpen) this.picture.bringUp?.();
    this.release();
    this.drawn = undefined;
    if (this.picture.frame) this.draw(this.picture.frame);
    this.want();
  }

  cellUnder(event: PointerEvent): Square | undefined {
    const place = this.picture.placeOf(event);
    return place && this.drawn && cellAt(this.drawn.size, ...place);
  }

  confine({column, row}: Square): Square {
    if (!this.drawn) return {column: 0, row: 0};
    const {frame, size} = this.drawn;
    const {radiusMm, bottomMm, topMm} = frame.wave.window;
    const last = cellAt(size, radiusMm - size.widthMm, topMm - size.heightMm);
    return {column: clamp(column, 0, last.column), row: clamp(row, Math.ceil(bottomMm / size.heightMm), last.row)};
  }

  point(cell: Square | undefined, isByKey: boolean): void {
    this.cursor.hidden = !cell;
    this.reading.ariaLive = isByKey ? "polite" : "off";
    this.reading.textContent = cell ? this.describe(cell) : "";
    if (!cell || !this.drawn) return;
    const {x, y} = this.drawn.frame;
    const {innerMm, outerMm, bottomMm, topMm} = patchAround(this.drawn.size, cell, this.form.values.side);
    const box = {left: x(innerMm), top: y(topMm), width: x(outerMm) - x(innerMm), height: y(bottomMm) - y(topMm)};
    for (const [name, pixels] of Object.entries(box)) this.cursor.style.setProperty(name, `${pixels}px`);
  }

  dab(cells: Square[], {gesture, erases}: Stroke): void {
    if (!this.drawn || cells.length === 0) return;
    const {frame, size} = this.drawn;
    const {tool, side, permittivity, lossTangent} = this.form.values;
    const material = erases || tool === "erase" ? AIR : tool === "metal" ? null : {permittivity, lossTangent};
    const isOnSheet = (cell: Square): boolean => isSame(this.confine(cell), cell);
    const painted = cells
      .filter(isOnSheet)
      .reduce((design, cell) => withPatch(design, patchAround(size, cell, side), material), this.studio.design);
    if (painted === this.studio.design) return;
    [this.stroke, this.picture.heldWindow] = [gesture, frame.wave.window];
    this.studio.attempt(painted, gesture);
  }

  private want(): void {
    const {tool, guide, permittivity, lossTangent} = this.form.values;
    const sensitivity =
      guide === "none" || tool === "metal" ? undefined : {quantity: guide, host: {permittivity, lossTangent}};
    this.picture.painting = this.isOpen ? {sensitivity} : undefined;
    this.picture.want();
  }

  private release(): void {
    this.picture.heldWindow = undefined;
  }

  private describe(cell: Square): string {
    if (!this.drawn) return "";
    const {size, slopes} = this.drawn;
    const [rhoMm, zMm] = [(cell.column + 0.5) * size.widthMm, (cell.row + 0.5) * size.heightMm];
    const material = materialAt(this.studio.design, rhoMm, zMm);
    const [out, up] = [rhoMm, zMm].map((length) => formatNumber(length, size.widthMm < 5 ? 1 : 0));
    const slope = slopes.get(`${cell.column} ${cell.row}`)?.slope;
    const advice = slope ? ` More material would ${slope > 0 ? "help" : "hurt"}.` : "";
    return `${out} mm out, ${up} mm up: ${!material ? "metal" : isAir(material) ? "air" : `ε ${formatNumber(material.permittivity)}`}.${advice}`;
  }

  private draw(frame: PictureFrame): void {
    if (frame === this.drawn?.frame) return;
    const hasMap = this.isOpen && frame.wave.sensitivity !== undefined;
    this.picture.surface.classList.toggle("guided", hasMap);
    for (const entry of this.key) void (hasMap ? this.picture.key.append(entry) : entry.remove());
    if (!this.isOpen) return;
    const {spanMm} = this.picture;
    const ideal = {widthMm: spanMm / CELLS.across, heightMm: spanMm / CELLS.vertical};
    const size = this.picture.heldWindow && this.drawn ? this.drawn.size : fittedCellSize(this.studio.design, ideal);
    const slopes = cellSlopes(frame, size);
    this.drawn = {frame, size, slopes};
    this.marks.replaceChildren(
      frame.sheet(hasMap ? sensitivityMarks(frame, size, [...slopes.values()]) : gridLines(frame, size))
    );
  }
}
