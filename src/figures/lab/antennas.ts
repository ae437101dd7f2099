// The lab's 3D-printed antenna and its metal rival, and the data of the whole page.
import type {BandFigures} from "../../lib/analysis/worst-case.js";
import type {Design} from "../../lib/antenna/design.js";
import type {FullWaveResult} from "../../lib/fullwave/solve.js";
import type {BandEdges} from "../../lib/requirement/requirement.js";
import type {Budget} from "../../studies/foil-errors.js";

/** What the preset lab-5g8 was designed to. */
export const LAB_REQUIREMENT = {
  fromGHz: 5.725,
  toGHz: 5.875,
  hostPermittivity: 2.7,
  hostLossTangent: 0.01,
  maxRadiusMm: 58,
  maxHeightMm: 45,
  groundRadiusMm: 60,
  minWallMm: 0.8
};

/** A drooping ground plane, tuned for that band and rounded, in millimetres. Its neck is the socket's body. */
export const CONE = {probe: 12.3, neck: 4.5, radius: 33, drop: 25};

export interface Level {
  frequencyGHz: number;
  s11Db: number;
}

/** The output of src/data/lab.json.ts. */
export interface Lab {
  foil: {
    /** The bare probe's S11, and its S21 across the range. */
    bare: {s11Db: number; s21Db: number};
    /** The rise in S21 with the matched set, and that set's S11. */
    level: Budget & {s11Db: number};
    /** The directivity that each set adds, as the lab sums it, and the same at every height. */
    sets: (Budget & {heightMm: number; lag: number | null})[];
    curve: [heightMm: number, addedDb: number][];
    /** The height that the rule for the lag asks for, and the one at which the stop band begins. */
    ruleMm: number;
    stopBandMm: number;
  };
  design: Design;
  band: BandEdges;
  result: FullWaveResult;
  /** Realised at the horizon by the same probe and plate without the plastic. */
  bareGainDbi: number;
  /** `withCablesDbi` is its realised gain at the horizon, with cables of several lengths hanging from it. */
  rival: {design: Design; result: FullWaveResult; withCablesDbi: number[]};
  /** The design, then the same with one thing wrong. */
  faults: (BandFigures & {name: string})[];
  predicted: Level[];
  /** A simulated measurement, and what it was simulated with. */
  example: Level[];
  truth: {permittivity: number; probeErrorMm: number; noise: number};
}
