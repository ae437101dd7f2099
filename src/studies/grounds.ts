// What can be put under a probe, and how its cable is choked. Lengths are in wavelengths unless their names say otherwise.
import {type Design, GROUND_THICKNESS_MM, rectangle} from "../lib/antenna/design.js";
import {parseDesign} from "../lib/antenna/parse-design.js";
import {CENTRE_GHZ, toMm} from "./contests.js";

export const GROUNDS = {
  infinite: "Infinite",
  plate: "A flat plate",
  drooping: "A drooping cone",
  mirrored: "Its mirror image"
};
export type Ground = keyof typeof GROUNDS;

const PROBE = 0.235;
const DROOP_PER_RADIUS = 0.43;
const CABLE_RADIUS_MM = 2.25;
const HUB_MM = 3;
const SHEET_MM = 0.5;

const probeWith = (groundRadiusMm: number | null, outlines: number[][][]): Design =>
  parseDesign({
    frequencyGHz: CENTRE_GHZ,
    rings: [],
    probe: {heightMm: toMm(PROBE)},
    groundRadiusMm,
    parts: outlines.map((outlineMm) => ({metal: true, outlineMm}))
  });

const cableOf = (length: number, radiusMm = CABLE_RADIUS_MM): number[][] =>
  rectangle(0, radiusMm, -toMm(length) - GROUND_THICKNESS_MM, -GROUND_THICKNESS_MM);

/** A resonant probe on one kind of ground. A mirror image needs no radius. */
export function probeOn(ground: Ground, {radius = 0, cable = 0}: {radius?: number; cable?: number} = {}): Design {
  const rim = toMm(radius);
  const drop = DROOP_PER_RADIUS * rim;
  const outlines: number[][][] = {
    infinite: [],
    plate: [],
    // prettier-ignore
    drooping: [[[HUB_MM, 0], [rim, -drop], [rim, -drop - SHEET_MM], [HUB_MM, -SHEET_MM]]],
    mirrored: [rectangle(HUB_MM - SHEET_MM / 2, HUB_MM, -0.8 * toMm(PROBE), 0)]
  }[ground];
  if (cable > 0 && ground !== "infinite") outlines.push(cableOf(cable));
  return probeWith({infinite: null, plate: rim, drooping: HUB_MM, mirrored: HUB_MM}[ground], outlines);
}

/** `tops` are how far below the feed the two sleeves begin. */
export const SLEEVES = {radiusMm: 5, length: 0.25, tops: [0, 0.35]};

/** Of each sleeve's hollow: too shallow to matter, and resonant. */
export const CHOKE_DEPTHS = {none: 0.01, best: 0.19};

const THIN_CABLE_RADIUS_MM = 1.8;

/**
 * A dipole whose lower arm is a sleeve round its cable, with a second sleeve below. Each is hollow from beneath, to `depth`.
 * The cable is endless unless it has a length.
 */
export function chokedDipole(depth: number, cable?: number): Design {
  const {radiusMm, length, tops} = SLEEVES;
  const sleeves = tops.flatMap((top) => [
    rectangle(radiusMm - SHEET_MM, radiusMm, -toMm(top + length), -toMm(top)),
    rectangle(THIN_CABLE_RADIUS_MM, radiusMm, -toMm(top + length - depth), -toMm(top))
  ]);
  return cable
    ? probeWith(radiusMm, [...sleeves, cableOf(cable, THIN_CABLE_RADIUS_MM)])
    : parseDesign({...probeWith(radiusMm, sleeves), mast: {radiusMm: THIN_CABLE_RADIUS_MM}});
}
