import {extent} from "d3-array";
import {expect, test} from "vitest";
import {solveWedge} from "../../lib/fullwave/wedge.js";
import {percentDesign} from "../../src/studies/antennas.js";
import {loaded} from "./loaded.js";
import {_, page} from "./page.js";

/** As the thesis reports them. */
const [CORRECTION_DB, TABLE_10_LAST_DB] = [5.79, 16.21];

test("how near the thesis's rows come to ours", async () => {
  const {table8, table11} = await loaded("rerun");
  const excessDb = (row, model = "whole") => row.printed.directivityDb - row[model].directivityDb;
  const isMost = (rows, holds) => rows.filter(holds).length > rows.length / 2;
  const [nearDb, nearDeg] = page("rerun").numbers`Most rows agree within ${_} dB and about ${_}°`;
  expect(isMost(table8, (row) => Math.abs(excessDb(row)) < nearDb)).toBe(true);
  expect(
    isMost(table8, ({printed, whole}) => Math.abs(printed.beamwidthDeg - whole.beamwidthDeg) < nearDeg + 0.5)
  ).toBe(true);

  const [from, to] = page("rerun").numbers`antennas from ${_} to ${_} $\\lambda_0$ are also reported`;
  const small = table11.filter(({printed}) => printed.radiusWavelengths >= from && printed.radiusWavelengths <= to);
  const [least, most] = extent(small, (row) => excessDb(row, "wedge"));
  page("rerun").says`are also reported ${least} to ${most} dB higher`;
});

test("at another height, the wedge gives the beamwidth of Table 10's last row, but not its directivity", () => {
  const {says, numbers} = page("rerun");
  const [heightMm] = numbers`a height of ${_} mm in place of`;
  const wedge = solveWedge(percentDesign({innerPermittivity: 1.3, percent: 0.1, heightMm, radiusWavelengths: 6}));
  says`our wedge to a beamwidth of ${wedge.beamwidthDeg}°`;
  says`still falls ${TABLE_10_LAST_DB - (wedge.horizonDirectivityDbi - CORRECTION_DB)} dB short`;
});
