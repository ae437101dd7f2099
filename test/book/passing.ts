import {greatest, range, sum} from "d3-array";

/** The height of what passes one point between two times, and the centre of its energy. */
export function passing(pulse, point, fromNs, toNs) {
  const samples = range(fromNs, toNs, 0.02).map((ns) => ({ns, power: pulse.hPhiAt(ns)[point] ** 2}));
  const ns = sum(samples, ({ns, power}) => ns * power) / sum(samples, ({power}) => power);
  return {ns, peak: Math.sqrt(greatest(samples, ({power}) => power).power)};
}
