import {directivityAt} from "../../lib/antenna/pattern.js";

/** The greatest difference in field between two lists of patterns, at the first's angles, as a share of its peak. */
export function cutsDifference(expected, actual) {
  const peak = Math.max(...expected.flatMap(({directivityDbi}) => directivityDbi));
  const field = (dbi) => 10 ** ((dbi - peak) / 20);
  return Math.max(
    ...expected.flatMap(({thetaDeg, directivityDbi}, k) =>
      thetaDeg.map((theta, i) => Math.abs(field(directivityDbi[i]) - field(directivityAt(actual[k], theta))))
    )
  );
}

export const moved = (design, offsetMm) => ({...design, probe: {...design.probe, offsetMm}});
