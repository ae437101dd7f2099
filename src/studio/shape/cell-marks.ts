// What is drawn on the cells: their grid, or the adjoint's plus where more material would help and minus where it would hurt.
import {svg} from "npm:htl";
import {keyEntry, type PictureFrame} from "../../components/antenna/wave-view.js";
import {cellAt, type CellSize, type Patch, patchAround} from "../../lib/antenna/painting.js";

const HELPS = {fill: "none", stroke: "var(--success)", "stroke-width": 2};
const HURTS = {...HELPS, stroke: "var(--error)"};

/** The map is far stronger beside the probe than anywhere else, so marks reach full size at this quantile. */
const FULL_SIZE_QUANTILE = 0.92;
const MIN_SHARE = 0.12;

export const sensitivityKey = (): HTMLElement[] => [
  keyEntry(svg`<path d="M2,5.5h10M7,0.5v10" ${HELPS} />`, "More material helps"),
  keyEntry(svg`<path d="M2,5.5h10" ${HURTS} />`, "or hurts")
];

export interface CellSlope extends Patch {
  /** The map's mean over the cell. */
  slope: number;
}

/** Keyed by "column row". Empty if the picture has no map. */
export function cellSlopes({wave}: PictureFrame, size: CellSize): Map<string, CellSlope> {
  const {window, columns, rows, sensitivity = []} = wave;
  const cells = new Map<string, CellSlope & {count: number}>();
  sensitivity.forEach((slope, at) => {
    const rhoMm = (((at % columns) + 0.5) / columns) * window.radiusMm;
    const zMm = window.topMm - ((Math.floor(at / columns) + 0.5) / rows) * (window.topMm - window.bottomMm);
    const cell = cellAt(size, rhoMm, zMm);
    const key = `${cell.column} ${cell.row}`;
    const mean = cells.get(key) ?? {...patchAround(size, cell), slope: 0, count: 0};
    mean.slope += (slope - mean.slope) / ++mean.count;
    cells.set(key, mean);
  });
  return cells;
}

export function sensitivityMarks(frame: PictureFrame, size: CellSize, cells: CellSlope[]): Node {
  const strengths = Float64Array.from(cells, ({slope}) => Math.abs(slope)).sort();
  const full = strengths[Math.floor(FULL_SIZE_QUANTILE * strengths.length)];
  const cellPx = size.widthMm * frame.pixelsPerMm.across;
  let [helps, hurts] = ["", ""];
  for (const {slope, innerMm, outerMm, bottomMm, topMm} of cells) {
    const share = Math.min(1, Math.abs(slope) / full);
    const [x, y] = [frame.x((innerMm + outerMm) / 2), frame.y((bottomMm + topMm) / 2)];
    if (!(share > MIN_SHARE) || x > frame.width || y < 0 || y > frame.height) continue;
    const arm = 0.45 * cellPx * Math.sqrt(share);
    const [left, top, length] = [x - arm, y - arm, 2 * arm].map((value) => value.toFixed(1));
    const bar = `M${left},${y.toFixed(1)}h${length}`;
    if (slope > 0) helps += `${bar}M${x.toFixed(1)},${top}v${length}`;
    else hurts += bar;
  }
  const weight = {strokeWidth: Math.min(2, cellPx / 5)};
  return svg`<g><path d=${helps} ${HELPS} style=${weight} /><path d=${hurts} ${HURTS} style=${weight} /></g>`;
}

export function gridLines({wave: {window}, width, height, x, y}: PictureFrame, {widthMm, heightMm}: CellSize): Node {
  const lines = (length: number, step: number): number[] =>
    Array.from({length: Math.floor(length / step)}, (_, i) => (i + 1) * step);
  const path = [
    ...lines(window.radiusMm, widthMm).map((rho) => `M${x(rho)},0V${height}`),
    ...[...lines(window.topMm, heightMm), ...lines(-window.bottomMm, heightMm).map((depth) => -depth), 0].map(
      (z) => `M${x(0)},${y(z)}H${width}`
    )
  ];
  return svg`<path d=${path.join("")} stroke="var(--ink)" stroke-opacity="0.1" stroke-width="0.6" />`;
}
