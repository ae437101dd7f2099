// Runs Meep and nec2c beside our solver, and prints how well they agree and how long each takes.
import {cpus} from "node:os";
import {solveFullWave} from "../../../lib/fullwave/solve.js";
import {compareBand} from "./band.js";
import {MEEP_CASES, NEC_CASES} from "./cases.js";
import {compareGuides} from "./guides.js";
import {hasMeep, solveWithMeep} from "./meep.js";
import {hasNec2c, solveWithNec2c} from "./nec2c.js";
import {warmCpuSeconds} from "./ours.js";
import {compare, formatTable} from "./report.js";

const PEERS = [
  {
    name: "Meep",
    // Meep imports Matplotlib, which its Debian package does not pull in.
    packages: "python3-meep python3-scipy python3-matplotlib",
    isInstalled: hasMeep,
    solve: solveWithMeep,
    cases: MEEP_CASES,
    describe: ({cellMm}) => `${cellMm.toFixed(2)} mm`,
    note: "Each row is one frequency."
  },
  {
    name: "nec2c",
    packages: "nec2c",
    isInstalled: hasNec2c,
    solve: solveWithNec2c,
    cases: NEC_CASES,
    describe: (_, segments) => `${segments} segments`,
    note: "nec2c feeds a gap and ours a coax. The feeds differ by a shunt capacitance, which shows most at high impedance."
  }
];

console.log(`${cpus()[0]?.model}, Node ${process.versions.node}. Pairs are ours / the peer's.`);
console.log("Field: the worst difference in the field pattern, as a share of its peak.");
console.log("Time ratio: the peer's CPU time without start-up, over our warm median.");

for (const peer of PEERS) {
  if (!peer.isInstalled()) {
    console.error(`\n${peer.name} is not installed, so it is skipped. On Debian: apt install ${peer.packages}`);
    continue;
  }
  const rows = peer.cases.flatMap(({name, design, grids}) => {
    const ours = solveFullWave(design);
    const ourCpuSeconds = warmCpuSeconds(design);
    return grids.map((grid) => {
      console.error(`${peer.name}: ${name}`);
      const result = peer.solve(design, grid);
      return {Design: name, Grid: peer.describe(result, grid), ...compare(ours, ourCpuSeconds, result)};
    });
  });
  console.log(`\n${peer.name}\n\n${formatTable(rows)}\n\n${peer.note}`);
}

if (hasMeep()) console.log(`\nA whole band against one Meep run\n\n${formatTable([compareBand()])}`);
if (hasMeep()) console.log(`\nWaveguides, with errors against our fine mesh\n\n${formatTable(compareGuides())}`);
