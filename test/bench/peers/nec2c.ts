import {mkdtempSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import type {Design} from "../../../lib/antenna/design.js";
import {readInput} from "../../../lib/formats/read.js";
import {type PeerResult, run, succeeds} from "./peer.js";

/** nec2c's clock ticks every 10 ms, so one process solves the antenna this many times. */
const REPEATS = 1000;

export const hasNec2c = (): boolean => succeeds("nec2c", ["-v"]);

/** A bare monopole over an infinite plane, fed across its lowest segment. */
export function solveWithNec2c(design: Design, segments: number): PeerResult {
  const cards = cardsFor(design, segments);
  const output = execute([...cards, "EN"]);
  const [cut] = readInput("monopole.out", output).cuts;
  // The feed's row: tag, segment, then voltage, current and impedance as real and imaginary parts.
  const feed = find(output, /ANTENNA INPUT PARAMETERS.*\n.*\n.*\n(.*)/).split(/\s+/);
  const repeated = execute([Array(REPEATS).fill(cards.join("\n")).join("\nNX\n"), "EN"]);
  return {
    // The wire has no loss, so its gain is its directivity.
    pattern: {thetaDeg: cut.pattern.thetaDeg, directivityDbi: cut.values},
    efficiency: Number(find(output, /EFFICIENCY\s*=\s*(\S+)/)) / 100,
    impedanceOhm: {re: Number(feed[6]), im: Number(feed[7])},
    cpuSeconds: Number(find(repeated, /TOTAL RUN TIME:\s*(\d+) msec/)) / 1000 / REPEATS
  };
}

/** NEC works in metres and megahertz. */
const cardsFor = ({probe, frequencyGHz}: Design, segments: number): string[] => [
  "CE monopole",
  `GW 1 ${segments} 0 0 0 0 0 ${probe.heightMm / 1000} ${probe.radiusMm / 1000}`,
  "GE 1", // the wire joins its image
  "GN 1", // perfect ground
  "EK 0", // the extended thin-wire kernel, for segments under eight radii long
  "EX 0 1 1 0 1 0",
  `FR 0 1 0 0 ${frequencyGHz * 1000} 0`,
  "RP 0 91 1 1000 0 0 1 0"
];

function execute(cards: string[]): string {
  const cwd = mkdtempSync(join(tmpdir(), "dswa-nec-"));
  try {
    writeFileSync(join(cwd, "in.nec"), `${cards.join("\n")}\n`);
    run("nec2c", ["-i", "in.nec", "-o", "out.txt"], {cwd});
    return readFileSync(join(cwd, "out.txt"), "utf8");
  } finally {
    rmSync(cwd, {recursive: true});
  }
}

function find(output: string, pattern: RegExp): string {
  const match = pattern.exec(output);
  if (!match) throw new Error(`nec2c printed nothing that matches ${pattern}`);
  return match[1].trim();
}
