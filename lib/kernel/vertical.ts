// The z half of the weak form. Real elements are integrated on their own nodes, which makes their mass diagonal;
// absorbers are integrated at their midpoints.
import {add, Complexes, multiply, reciprocal, scale, subtract} from "./complex";
import {giveBackTo, takeRecord} from "./memory";
import {Elements, Numbers, Radial, Skyline} from "./records";

/** A column's matrices in z. */
@unmanaged
export class Vertical {
  elements: Elements;
  band: Skyline;
  /** ∫ u v dz/ε */
  mass: Complexes;
  /** ∫ (u′v′/ε − u v) dz */
  wave: Complexes;
  /** ∫ dz/ε over each element, shared among its nodes. Element e's share at node i is entry i + e. */
  nodeMasses: Complexes;
}

export function takeVertical(elements: Elements): Vertical {
  return takeStretch(elements, 0, elements.count);
}

/** The matrices of the elements `from` up to `to`, with their nodes numbered from 0. */
function takeStretch(elements: Elements, from: i32, to: i32): Vertical {
  const vertical = takeRecord<Vertical>();
  const band = takeBand(elements, from, to);
  vertical.elements = elements;
  vertical.band = band;
  vertical.mass = Complexes.take(band.entries).clear(band.entries);
  vertical.wave = Complexes.take(band.entries).clear(band.entries);
  vertical.nodeMasses = Complexes.take(band.size + to - from);
  for (let e = from; e < to; e++) {
    const order = max(1, elements.orders[e]);
    const isAbsorber = elements.orders[e] === 0;
    const first = elements.firstNodes[e] - elements.firstNodes[from];
    const rule = elements.rules[order];
    const own = elements.coefficients.from(4 * e);
    const perStiffness = multiply(own[1], reciprocal(own[0]));
    const perMass = multiply(own[1], own[0]);
    for (let i = 0; i <= order; i++) {
      const mass = vertical.mass.from(band.origin[first + i] + first);
      const wave = vertical.wave.from(band.origin[first + i] + first);
      vertical.nodeMasses[first + i + e - from] = scale(perMass, rule[i]);
      for (let j = 0; j <= i; j++) {
        const overlap = isAbsorber ? 0.25 : i === j ? rule[i] : 0;
        mass.add(j, scale(perMass, overlap));
        wave.add(j, subtract(scale(perStiffness, rule[(i + 1) * (order + 1) + j]), scale(own[0], overlap)));
      }
      if (i === 0 || i === order) wave.add(i, own[i === 0 ? 2 : 3]);
    }
  }
  return vertical;
}

function takeBand(elements: Elements, from: i32, to: i32): Skyline {
  const band = takeRecord<Skyline>();
  band.first = Numbers.take<i32>(elements.nodeCount);
  band.origin = Numbers.take<i32>(elements.nodeCount);
  // prettier-ignore
  let row = 0, entries = 0;
  for (let e = from; e < to; e++) {
    const first = elements.firstNodes[e] - elements.firstNodes[from];
    for (; row <= first + max(1, elements.orders[e]); row++) {
      band.first[row] = first;
      band.origin[row] = entries - first;
      entries += row - first + 1;
    }
  }
  band.size = row;
  band.entries = entries;
  return band;
}

/** The upper triangle of `share` times K ⊗ mass + M ⊗ wave, on the nodes of one element, radial node by radial node. */
export function takeElementMatrix(elements: Elements, e: i32, radial: Radial, share: f64): Complexes {
  const width = radial.width;
  const size = max(1, elements.orders[e]) + 1;
  const n = width * size;
  const matrix = Complexes.take(n * n);
  const vertical = takeStretch(elements, e, e + 1);
  const origin = vertical.band.origin;
  for (let i = 0; i < width; i++) {
    for (let k = i; k < width; k++) {
      const perMass = share * radial.stiffness.re(i * width + k);
      const perWave = share * radial.mass.re(i * width + k);
      for (let j = 0; j < size; j++) {
        const row = matrix.from((i * size + j) * n + k * size);
        for (let l = 0; l < size; l++) {
          const at = origin[max(j, l)] + min(j, l);
          row[l] = add(scale(vertical.mass[at], perMass), scale(vertical.wave[at], perWave));
        }
      }
    }
  }
  giveBackTo(changetype<usize>(vertical));
  return matrix;
}

/** Adds (re + j im) times a real matrix to the upper triangle of a complex one, both n × n. */
export function addRealMatrix(matrix: Complexes, n: i32, re: f64, im: f64, reals: Numbers<f64>): void {
  const factor = f64x2(re, im);
  for (let i = 0; i < n; i++)
    for (let at = i * (n + 1); at < (i + 1) * n; at++) matrix.add(at, scale(factor, reals[at]));
}
