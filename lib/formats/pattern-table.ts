import {checkNumber, describeValue, InputError} from "../antenna/checks.js";
import type {Pattern} from "../antenna/pattern.js";
import {FLOOR_DB} from "../antenna/units.js";
import {isNumber, parseNumber} from "./cells.js";
import {writeCsv} from "./csv.js";
import {conditionsOf, type LevelColumn, patternColumns, type Setting, type SweepColumn} from "./pattern-columns.js";
import {checkCutCount, type PatternCut, type Series, THETA_RANGE, toCuts} from "./pattern-cuts.js";
import {forEachRow, type Table} from "./table.js";
import {fileError} from "./text.js";

/** More than a solver's export holds at the size limit. One-digit cells could otherwise take gigabytes. */
const MAX_LEVELS = 8e6;

/** The cuts of a plain table, an HFSS report or a CST export: one for each column of levels and each swept setting. */
export function parsePatternTable(table: Table): PatternCut[] {
  const {angle, sweeps, levels} = patternColumns(table);
  const seriesBySetting = new Map<string, Series[]>();
  let [widestAngle, hasFractions, levelCount] = [0, false, 0];

  function seriesFor(cells: string[], row: number): Series[] {
    let key = "";
    for (const {index} of sweeps) {
      if (index >= cells.length) break;
      key += `${parseNumber(cells[index]) ?? cells[index]}\n`;
    }
    const known = seriesBySetting.get(key);
    if (known) return known;
    checkCutCount((seriesBySetting.size + 1) * levels.length, row);
    const swept = sweeps.map((sweep) => readSetting(cells[sweep.index] ?? "", sweep, row));
    const series = levels.map(({quantity, unit, settings}) => {
      return {quantity, unit, ...conditionsOf([...swept, ...settings]), samples: []};
    });
    seriesBySetting.set(key, series);
    return series;
  }

  forEachRow(table, (cells, row) => {
    const given = parseNumber(cells[angle.index] ?? "");
    const theta = given === undefined ? cells[angle.index] || undefined : angle.toThetaDeg(given);
    const thetaDeg = checkNumber(`row ${row}, θ`, theta, THETA_RANGE);
    widestAngle = Math.max(widestAngle, Math.abs(given ?? 0));
    hasFractions ||= !Number.isInteger(100 * (given ?? 0));
    const series = seriesFor(cells, row);
    for (const [i, column] of levels.entries()) {
      if (column.index >= cells.length) break;
      const value = readLevel(cells[column.index], column, row);
      if (value === undefined) continue;
      if (++levelCount > MAX_LEVELS) throw new InputError(`row ${row}`, `is past the limit of ${MAX_LEVELS} levels`);
      series[i].samples.push({thetaDeg, value, row});
    }
  });
  if (!angle.isUnitStated && hasFractions && widestAngle < 6.3) {
    throw fileError('has angles that may be in radians; head their column "theta (rad)" or "theta (deg)"');
  }
  return toCuts([...seriesBySetting.values()].flat());
}

/** A slip here would start a cut of its own, and leave a gap in the one it belongs to. */
function readSetting(cell: string, {name, unit, isNumeric}: SweepColumn, row: number): Setting {
  if (!isNumeric || isNumber(cell)) return {name, unit, value: cell};
  const [, value, ownUnit] = /^(.{0,64}\d)\s?([\p{L}°]{1,8})$/u.exec(cell) ?? [];
  if (value && isNumber(value)) return {name, unit: ownUnit, value};
  throw notANumber(cell, name, row);
}

const notANumber = (cell: string, column: string, row: number): InputError =>
  new InputError(
    `row ${row}, ${describeValue(column)}`,
    `must be a number, but is ${describeValue(cell || undefined)}`
  );

/** A blank or NaN is a gap in the cut, and −∞ dB is a null. */
function readLevel(cell: string, {quantity, isCertain}: LevelColumn, row: number): number | undefined {
  const value = parseNumber(cell) ?? (/^-(inf|infinity|∞)$/i.test(cell) ? FLOOR_DB : undefined);
  if (value !== undefined || !isCertain || /^(-?nan|#?n\/?a)?$/i.test(cell)) return value;
  throw notANumber(cell, quantity, row);
}

export function writePatternTable({thetaDeg, directivityDbi}: Pattern): string {
  return writeCsv(thetaDeg.map((theta, i) => ({thetaDeg: theta, directivityDbi: directivityDbi[i]})));
}
