// Waveguide feeds beside Meep at the same azimuthal order. Meep's guide cannot end inside a thin plate, so the ground is infinite.
import {readFileSync} from "node:fs";
import {parseAnyDesign} from "../../../lib/antenna/parse-design.js";
import {solveCuts} from "../../../lib/harmonics/solve.js";
import {abs, subtract} from "../../../lib/numerics/complex.js";
import references from "../../reference/harmonics.json";
import {cutsDifference} from "../../harmonics/support.js";
import {PYTHON} from "./meep.js";
import {warmCpuSeconds} from "./ours.js";
import {run} from "./peer.js";
import type {Row} from "./report.js";

/** Cells in millimetres, each of which divides the guide's radius. */
const GRIDS = {"open guide in a ground": [0.5, 0.25], "stepped rod": [0.75, 0.375]};

export function compareGuides(): Row[] {
  const script = readFileSync(new URL("guide.py", import.meta.url), "utf8");
  return Object.entries(GRIDS).flatMap(([name, cells]) => {
    const given = references.find((entry) => entry.name === name)?.design;
    const design = {parts: [], ...parseAnyDesign({...given, groundRadiusMm: null})};
    const [ours, fine] = [solveCuts(design), solveCuts(design, {accuracy: "fine"})];
    const ourSeconds = warmCpuSeconds(design, solveCuts);
    return cells.map((cellMm) => {
      console.error(`Meep at order 1: ${name}`);
      const printed = run(PYTHON, ["-c", script], {input: JSON.stringify({design, cellMm})});
      const meep = JSON.parse(printed.split("\n").find((line) => line.startsWith("{")) as string);
      const both = (read: (result) => number, digits: number): string =>
        [ours, meep].map((result) => read(result).toFixed(digits)).join(" / ");
      return {
        Design: name,
        Grid: `${cellMm} mm`,
        "Field, %": both(({cuts}) => 100 * cutsDifference(fine.cuts.slice(0, 2), cuts), 2),
        S11: both(({s11}) => abs(subtract(s11, fine.s11)), 4),
        "CPU, ms": `${(1000 * ourSeconds).toFixed(1)} / ${(1000 * meep.cpuSeconds).toFixed(0)}`,
        "Time ratio": (meep.cpuSeconds / ourSeconds).toFixed(0)
      };
    });
  });
}
