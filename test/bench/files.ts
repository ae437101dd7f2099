// Files at the size limit whose excess comes last. Each is read in a process of its own, for its peak memory.
import {execFileSync} from "node:child_process";
import {fileURLToPath} from "node:url";
import {readInput} from "../../lib/formats/read.js";
import {report} from "./report.js";

const SIZE = 49e6;

/** A head, then `row(i)` for as long as there is room, then a tail. */
function filled(head, row, tail = "") {
  const bytes = Buffer.alloc(SIZE);
  let length = bytes.write(head);
  for (let i = 0; length < SIZE - tail.length - 2e5; i++) length += bytes.write(row(i), length);
  return bytes.subarray(0, length + bytes.write(tail, length));
}

const times = (count, piece) => Array.from({length: count}, (_, i) => piece(i)).join("");
const NEC_TAIL = " 0 0 5 0 0 LINEAR 1.0000E+00 0.00 0.0000E+00 0.00                                                 \n";

const FILES = {
  "too many levels": () => filled("theta,a dB,b dB,c dB,d dB\r\n", (i) => `${i % 90},1,2,3,4\r\n`),
  "too many cuts": () =>
    filled(
      "phi,theta,dB\n",
      (i) => `0,${i % 90},1\n`,
      times(50_001, (i) => `${i},0,1\n`)
    ),
  "a row too long": () => filled("theta,dB\n", (i) => `${i % 90},-1.25\n`, "1".repeat(3e5)),
  "too many frequencies": () => filled("# Hz S RI R 50\n", (i) => `${1e9 + i} 0.1 0.2\n`),
  "too many rings": () => filled("εr,w,h\n", () => "2,1,1\n"),
  "too many cuts, from NEC2": () => filled("- RADIATION PATTERNS -\n", (i) => `${i % 9} ${(i / 9) | 0}${NEC_TAIL}`),
  "too many directions, from HFSS": () => filled("0 180 9001\n0 360 1001\n", () => "1 0 0 0\n")
};

export function benchFiles() {
  for (const name of Object.keys(FILES)) {
    const output = execFileSync(process.execPath, ["--import", "tsx", fileURLToPath(import.meta.url), name]);
    const {seconds, megabytes} = JSON.parse(output.toString());
    report(`Refusing 49 MB with ${name}: CPU time`, seconds, "s", "≤ 1.5");
    report(`Refusing 49 MB with ${name}: memory`, megabytes, "MB", "≤ 300");
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const bytes = FILES[process.argv[2]]();
  const start = process.cpuUsage();
  try {
    readInput("large", bytes);
  } catch (error) {
    if (!/limit/.test(error.message)) throw error;
    const {user, system} = process.cpuUsage(start);
    console.log(JSON.stringify({seconds: (user + system) / 1e6, megabytes: process.resourceUsage().maxRSS / 1e3}));
  }
}
