/** Evenly spaced levels, from `first` up. */
export interface Levels {
  first: number;
  step: number;
  count: number;
}

/** A cell's corners, in order round it and back to the first. */
const ACROSS = [0, 1, 1, 0, 0];
const DOWN = [0, 0, 1, 1, 0];

/**
 * The level lines of a grid, as the ends x, y, x′, y′ of short segments, where sample (i, j) lies at x = i and y = j.
 * It is marching squares, with all the levels in one pass, so that it can run in every frame.
 */
export function levelSegments(values: ArrayLike<number>, columns: number, {first, step, count}: Levels): number[] {
  const ends: number[] = [];
  const heights = new Float64Array(ACROSS.length);
  for (let j = 0; (j + 1) * columns < values.length; j++) {
    for (let i = 0; i + 1 < columns; i++) {
      for (let k = 0; k < heights.length; k++)
        heights[k] = (values[(j + DOWN[k]) * columns + i + ACROSS[k]] - first) / step;
      const lowest = Math.max(0, Math.ceil(Math.min(heights[0], heights[1], heights[2], heights[3])));
      const highest = Math.min(count - 1, Math.max(heights[0], heights[1], heights[2], heights[3]));
      for (let level = lowest; level <= highest; level++) {
        for (let k = 0; k < 4; k++) {
          if (heights[k] > level === heights[k + 1] > level) continue;
          const share = (level - heights[k]) / (heights[k + 1] - heights[k]);
          ends.push(i + ACROSS[k] + share * (ACROSS[k + 1] - ACROSS[k]), j + DOWN[k] + share * (DOWN[k + 1] - DOWN[k]));
        }
      }
    }
  }
  return ends;
}
