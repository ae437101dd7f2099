import {patternMetrics} from "../../../lib/antenna/metrics.js";
import {directivityAt, type Pattern} from "../../../lib/antenna/pattern.js";
import type {FullWaveResult} from "../../../lib/fullwave/solve.js";
import type {Complex} from "../../../lib/numerics/complex.js";
import type {PeerResult} from "./peer.js";

export type Row = Record<string, string>;

const amplitude = (dbi: number): number => 10 ** (dbi / 20);

/** max |√D_peer − √D_ours| over the peer's angles, as a fraction of our peak field. */
export function fieldDifference(ours: FullWaveResult, {thetaDeg, directivityDbi}: Pattern): number {
  const differences = thetaDeg.map((theta, i) =>
    Math.abs(amplitude(directivityDbi[i]) - amplitude(directivityAt(ours.pattern, theta)))
  );
  return Math.max(...differences) / amplitude(ours.peakDirectivityDbi);
}

const pair = (ours: number, peer: number, digits = 3): string => `${ours.toFixed(digits)} / ${peer.toFixed(digits)}`;
const ohms = ({re, im}: Complex): string => `${re.toFixed(1)} ${im < 0 ? "−" : "+"} j${Math.abs(im).toFixed(1)}`;

export function compare(ours: FullWaveResult, ourCpuSeconds: number, peer: PeerResult): Row {
  const metrics = patternMetrics(peer.pattern);
  const ratio = peer.cpuSeconds / ourCpuSeconds;
  return {
    "Peak, dBi": pair(ours.peakDirectivityDbi, metrics.peakDirectivityDbi),
    "Horizon, dBi": pair(ours.horizonDirectivityDbi, metrics.horizonDirectivityDbi),
    "Field, %": (100 * fieldDifference(ours, peer.pattern)).toFixed(2),
    Efficiency: pair(ours.efficiency, peer.efficiency),
    ...(peer.impedanceOhm && {"Impedance, Ω": `${ohms(ours.impedanceOhm)} / ${ohms(peer.impedanceOhm)}`}),
    "CPU, ms": pair(1000 * ourCpuSeconds, 1000 * peer.cpuSeconds, 1),
    "Time ratio": ratio < 10 ? ratio.toPrecision(2) : ratio.toFixed(0)
  };
}

/** A Markdown table that also lines up in a terminal. */
export function formatTable(rows: Row[]): string {
  const headings = Object.keys(rows[0]);
  const widths = headings.map((heading) => Math.max(heading.length, ...rows.map((row) => row[heading].length)));
  return [headings, widths.map((width) => "-".repeat(width)), ...rows.map((row) => Object.values(row))]
    .map((cells) => `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`)
    .join("\n");
}
