// MSI Planet, which coverage planners read: the peak gain, and the loss from it round a horizontal and a vertical circle.
// The vertical angle runs down from the horizon, so 90° is the nadir and 270° the zenith.
import {max, range} from "d3-array";
import {checkNumber, checkOptions, InputError} from "../../antenna/checks.js";
import {patternMetrics} from "../../antenna/metrics.js";
import {directivityAt, type Pattern} from "../../antenna/pattern.js";
import {frequencyIn, parseNumber} from "../text/cells.js";
import {fileError, filledLines} from "../text/text.js";
import {DIPOLE_DBI} from "./headings.js";
import {checkAngle, isDataRow, rowOf, type SeriesList} from "./series.js";

/** Written for a null, and for a direction that the pattern does not reach. */
const DEEPEST_DB = 99.99;

/** θ, negative on the far side. */
const thetaOf = (verticalDeg: number): number => ((verticalDeg + 630) % 360) - 180;

/**
 * A solved antenna's realised gain as an MSI Planet file.
 *
 * @example
 * const msi = writeMsi(solveFullWave(design), {frequencyGHz: design.frequencyGHz, name: "Gateway"});
 */
export function writeMsi(
  result: {pattern: Pattern; realizedGainDbi: number},
  options: {frequencyGHz: number; name?: string}
): string {
  checkOptions(options, ["frequencyGHz", "name"]);
  if ("cuts" in result)
    throw new InputError(
      "the result",
      "varies round the axis, but this file is written only for a probe on the axis",
      "not-centred"
    );
  const {pattern, realizedGainDbi} = result;
  const megahertz = 1e3 * checkNumber("frequencyGHz", options.frequencyGHz, {above: 0});
  const {peakDirectivityDbi, peakAngleDeg, beamwidthDeg} = patternMetrics(pattern);
  const {thetaDeg} = pattern;
  const lossAt = (theta: number): number =>
    theta < thetaDeg[0] || theta > thetaDeg[thetaDeg.length - 1]
      ? DEEPEST_DB
      : Math.min(DEEPEST_DB, Math.max(0, peakDirectivityDbi - directivityAt(pattern, theta)));
  return [
    `NAME ${options.name?.replace(/\s+/g, " ").trim() || "Antenna"}`,
    `FREQUENCY ${Number(megahertz.toFixed(6))}`,
    "H_WIDTH 360",
    `V_WIDTH ${beamwidthDeg.toFixed(1)}`,
    "FRONT_TO_BACK 0",
    // Some readers pass over the unit, and the format's own is dBd.
    `GAIN ${(checkNumber("realizedGainDbi", realizedGainDbi) - DIPOLE_DBI).toFixed(2)} dBd`,
    "TILT ELECTRICAL",
    "POLARIZATION V",
    `COMMENT Computed realised gain against 50 ohms, with its peak at ${(90 - peakAngleDeg).toFixed(1)} degrees of elevation`,
    "HORIZONTAL 360",
    ...range(360).map((angle) => `${angle} 0.00`),
    "VERTICAL 360",
    ...range(360).map((angle) => `${angle} ${lossAt(Math.abs(thetaOf(angle))).toFixed(2)}`),
    ""
  ].join("\r\n");
}

export const isMsi = (text: string): boolean => /^[ "]*(?:HORIZONTAL|VERTICAL)[ \t]+\d+[ \t"]*\n\s*-?\d/im.test(text);

/** The vertical circle, in dBi. Without a GAIN line the levels are relative to the peak. */
export function readMsi(text: string, list: SeriesList): void {
  let [peakDbi, frequencyGHz]: (number | null)[] = [null, null];
  let [isVertical, count] = [false, 0];
  const samples: {angleDeg: number; lossDb: number; row: number}[] = [];

  for (const {text: line, number: row} of filledLines(text)) {
    if (isDataRow(line)) {
      if (!isVertical) continue;
      const [angleDeg, lossDb] = rowOf(line, 2, row);
      samples.push({angleDeg: checkAngle(angleDeg, row), lossDb, row});
      continue;
    }
    const [, word = "", value = ""] = /^\s*(\S+)\s*(.*)/.exec(line.slice(0, 200).trimEnd()) ?? [];
    const key = word.toUpperCase();
    if (key === "VERTICAL" || key === "HORIZONTAL") isVertical = key === "VERTICAL";
    if (key === "VERTICAL") count = Number(value);
    if (key === "FREQUENCY") frequencyGHz = frequencyIn(`frequency ${value}${/hz/i.test(value) ? "" : " MHz"}`) ?? null;
    if (key === "GAIN") {
      const gain = parseNumber(value.replace(/\(?db[id]?\)?/i, "").trim());
      if (gain === undefined) throw new InputError(`row ${row}`, 'must give a gain such as "GAIN 5.2 dBi"');
      peakDbi = gain + (/dbi/i.test(value) ? 0 : DIPOLE_DBI);
    }
  }
  if (samples.length === 0) throw fileError("is an MSI Planet pattern with no VERTICAL cut");
  if (samples.length < count) throw fileError(`is cut short: it has ${samples.length} of its ${count} VERTICAL rows`);

  // Some makers write each loss with a minus sign.
  const sign = (max(samples, ({lossDb}) => lossDb) ?? 0) > 0 ? 1 : -1;
  const quantity = peakDbi === null ? "Level (dB)" : "Gain (dBi)";
  const addRow = list.block({quantities: [quantity], unit: "dB", frequencyGHz});
  for (const {angleDeg, lossDb, row} of samples.filter(({angleDeg}) => angleDeg < 360))
    addRow(row, thetaOf(angleDeg), 0, [Number(((peakDbi ?? 0) - sign * lossDb).toFixed(6))]);
}
