import type {Design} from "../../../lib/antenna/design.js";
import {parseDesign} from "../../../lib/antenna/parse-design.js";
import references from "../../reference/designs.json";

export interface Case {
  name: string;
  design: Design;
  /** The peer's grids, coarsest first: cells in millimetres for Meep, numbers of segments for nec2c. */
  grids: number[];
}

function reference(name: string, grids: number[]): Case {
  return {name, design: parseDesign(references.find((entry) => entry.name === name)?.design), grids};
}

/** Every length is a whole number of cells. */
const ringsOnDisc = parseDesign({
  frequencyGHz: 2,
  rings: [2.2, 1.9, 1.6, 1.3].map((permittivity) => ({permittivity, widthMm: 40, heightMm: 40})),
  probe: {heightMm: 28},
  groundRadiusMm: 220
});

const PLA = {permittivity: 2.7, lossTangent: 0.01};

/** A stack over the probe, a roof, a wall and a ring over an air gap, again in whole cells. */
const layered = parseDesign({
  frequencyGHz: 2,
  rings: [
    {permittivity: 1.5, widthMm: 60, heightMm: 20, layers: [{permittivity: 3, heightMm: 16, lossTangent: 0.02}]},
    {permittivity: 1, widthMm: 160, heightMm: 40, layers: [{...PLA, heightMm: 10}]},
    {...PLA, widthMm: 20, heightMm: 50},
    {permittivity: 1, widthMm: 160, heightMm: 10, layers: [{permittivity: 2, heightMm: 20}]}
  ],
  probe: {heightMm: 28}
});

/** On the coarsest grid that is within 1 % in field. */
export const MEEP_BAND = {...reference("1.402 at 0.1%", [71 / 44]), spanPercent: 20, points: 201};

export const MEEP_CASES: Case[] = [
  // Meep's error is a sawtooth in the cell size, because the rings' height rounds to the grid. Of 10 to 32 cells
  // along the probe, 15 is the first within 0.1 dB, and from 23 on all are. At 44 the rings fit the grid too.
  reference("1.402 at 0.1%", [71 / 15, 71 / 23, 71 / 44]),
  // These cells also fit the rings' 14.8 mm, to 0.1 mm.
  reference("lossy, probe above the rings", [25 / 17, 25 / 27]),
  reference("monopole on a disc", [2, 1]),
  {name: "four rings on a disc", design: ringsOnDisc, grids: [2, 1]},
  {name: "four rings with layers", design: layered, grids: [2, 1]}
];

/** Segments of about λ/40, which is six radii. */
export const NEC_CASES: Case[] = [
  reference("quarter-wave monopole", [10]),
  {name: "71 mm monopole", design: parseDesign({frequencyGHz: 2, rings: [], probe: {heightMm: 71}}), grids: [19]},
  reference("five-eighths monopole", [25])
];
