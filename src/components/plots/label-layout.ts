// Where labels go so that each is beside what it names, and clear of the curves and of each other. All in pixels.
import {clamp} from "../../lib/numerics/sequences.js";

export type Place = readonly [x: number, y: number];

export type Box = Record<"left" | "top" | "right" | "bottom", number>;

export interface Wish {
  width: number;
  height: number;
  /** The places that it may point to, best first. */
  anchors: Place[];
  /** Which of the lines it names. It then keeps away from the others, to leave no doubt. */
  line?: number;
  /** Where it was in the last drawing. It moves only for a clearly better place, so that it does not flit in a drag. */
  held?: Placed;
}

export interface Placed {
  box: Box;
  anchor: Place;
  /** Whether it stands so far off that it needs a line to its anchor. */
  isFar: boolean;
  /** How far off it stands, and which way. */
  gap: number;
  turn: number;
}

export interface Obstacles {
  bounds: Box;
  /** A place that is not finite breaks its line. */
  lines: Place[][];
  boxes?: Box[];
}

const CELL = 4;
const GAPS = [6, 22, 46];

/** From the anchor to the label, best first. */
// prettier-ignore
const DIRECTIONS = [[0, -1], [1, -1], [-1, -1], [1, 0], [0, 1], [1, 1], [-1, 1], [-1, 0]];

/** How near another line may pass before a label could be taken for its. */
const DOUBT_PX = 9;

const COST = {crossedCell: 6, coveredPx: 1, doubtfulCell: 1.2, gapPx: 0.5, lastAnchor: 6, direction: 0.25, move: 9};

/** A label that slides this far along its line has moved. */
const MOVE_PX = 40;

/** The earlier wishes choose first. */
export function layOutLabels(wishes: Wish[], {bounds, lines, boxes = []}: Obstacles): Placed[] {
  const grid = new LineGrid(bounds, lines);
  const taken = [...boxes];
  return wishes.map((wish) => {
    let best = {cost: Infinity, box: bounds, anchor: wish.anchors[0], isFar: false, gap: 0, turn: 0};
    const {held} = wish;
    for (const gap of GAPS) {
      wish.anchors.forEach((anchor, rank) => {
        const slide = held && wish.line !== undefined ? distance(anchor, held.anchor) / MOVE_PX : 0;
        DIRECTIONS.forEach((direction, turn) => {
          let cost = COST.gapPx * gap + (COST.lastAnchor * rank) / wish.anchors.length + COST.direction * turn;
          if (held) cost += COST.move * (held.gap === gap && held.turn === turn ? Math.min(1, slide) : 1);
          if (cost >= best.cost) return;
          const box = boxBeside(anchor, direction, gap, wish, bounds);
          for (const other of taken) cost += COST.coveredPx * overlap(box, other);
          cost += COST.coveredPx * overlap(box, around(anchor, 4)) + COST.crossedCell * grid.count(box);
          if (wish.line !== undefined && cost < best.cost) {
            const nearby = [grown(box, DOUBT_PX), around(anchor, DOUBT_PX / 2)];
            for (const near of nearby) cost += COST.doubtfulCell * grid.count(near, wish.line);
          }
          if (cost < best.cost) best = {cost, box, anchor, isFar: gap > GAPS[0], gap, turn};
        });
      });
    }
    taken.push(grown(best.box, 2));
    return best;
  });
}

const distance = (a: Place, b: Place): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

function boxBeside([x, y]: Place, [dx, dy]: number[], gap: number, {width, height}: Wish, bounds: Box): Box {
  const step = dx && dy ? 0.7 * gap : gap;
  const left = clamp(x + dx * step + ((dx - 1) * width) / 2, bounds.left, Math.max(bounds.left, bounds.right - width));
  const top = clamp(y + dy * step + ((dy - 1) * height) / 2, bounds.top, bounds.bottom - height);
  return {left, top, right: left + width, bottom: top + height};
}

const grown = ({left, top, right, bottom}: Box, by: number): Box => ({
  left: left - by,
  top: top - by,
  right: right + by,
  bottom: bottom + by
});

export const around = ([x, y]: Place, by: number): Box => grown({left: x, top: y, right: x, bottom: y}, by);

export const overlap = (a: Box, b: Box): number =>
  Math.max(0, Math.min(a.right, b.right) - Math.max(a.left, b.left)) *
  Math.max(0, Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top));

export const isWithin = ([x, y]: Place, {left, top, right, bottom}: Box): boolean =>
  x >= left && x <= right && y >= top && y <= bottom;

/** The cells that the lines pass through, with a bit for each line. */
class LineGrid {
  private readonly columns: number;
  private readonly rows: number;
  private readonly cells: Int32Array;

  constructor(
    private readonly bounds: Box,
    lines: Place[][]
  ) {
    this.columns = Math.max(1, Math.ceil((bounds.right - bounds.left) / CELL) + 1);
    this.rows = Math.max(1, Math.ceil((bounds.bottom - bounds.top) / CELL) + 1);
    this.cells = new Int32Array(this.columns * this.rows);
    lines.forEach((line, index) => line.forEach((place, i) => this.mark(line[i - 1] ?? place, place, 1 << index)));
  }

  /** How many of a box's cells a line other than `except` passes through. */
  count({left, top, right, bottom}: Box, except?: number): number {
    const mask = except === undefined ? -1 : ~(1 << except);
    const [first, last, lastRow] = [this.column(left), this.column(right), this.row(bottom)];
    let count = 0;
    for (let row = this.row(top); row <= lastRow; row++) {
      for (let column = first; column <= last; column++) if (this.cells[row * this.columns + column] & mask) count++;
    }
    return count;
  }

  private mark(from: Place, to: Place, bit: number): void {
    const across = to[0] - from[0];
    const down = to[1] - from[1];
    const steps = Math.min(this.columns + this.rows, Math.ceil(Math.sqrt(across ** 2 + down ** 2) / CELL) || 1);
    for (let step = 1; step <= steps; step++) {
      const x = from[0] + (across * step) / steps;
      const y = from[1] + (down * step) / steps;
      if (isWithin([x, y], this.bounds)) this.cells[this.row(y) * this.columns + this.column(x)] |= bit;
    }
  }

  private column = (x: number): number => clamp(Math.floor((x - this.bounds.left) / CELL), 0, this.columns - 1);
  private row = (y: number): number => clamp(Math.floor((y - this.bounds.top) / CELL), 0, this.rows - 1);
}
