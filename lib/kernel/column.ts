// Eliminates a column's interior. Between interfaces a and b it leaves S = Kₐ_b mass + Mₐ_b wave − mass (Σ KₐₘK_bₘ Tₘ⁻¹) mass,
// where Tₘ = Kₘₘ mass + wave is the banded system of radial mode m.
import {add, Complex, Complexes, multiply, negative, scale} from "./complex";
import {diagonalizeInterior} from "./congruence";
import {addToChain, addToInterface, setFromInterface} from "./interfaces";
import {giveBackTo, takeRecord} from "./memory";
import {addModeResponses} from "./mode-responses";
import {Elements, Interface, Radial, Skyline} from "./records";
import {factorRows, multiplyRows, solveRows} from "./skyline";
import {takeVertical, Vertical} from "./vertical";

/** What a solve needs of a column. */
@unmanaged
class Column {
  vertical: Vertical;
  /** In the basis of its modes. Mode m is row m + 1. */
  radial: Radial;
  basis: Complexes;
  /** The factors of every T. */
  modes: Complexes;
  inner: Interface;
  outer: Interface;
}

/** Adds S to the rows of the two interfaces in `chain`. What it returns stays in memory, and needs the arguments to stay. */
export function condenseColumn(
  elements: Elements,
  radial: Radial,
  inner: Interface,
  outer: Interface,
  chain: Complexes,
  chainShape: Skyline
): Column {
  const column = takeRecord<Column>();
  const vertical = takeVertical(elements);
  const modes = Complexes.take((radial.width - 2) * vertical.band.entries);
  column.vertical = vertical;
  column.radial = radial;
  column.basis = diagonalizeInterior(radial);
  column.modes = modes;
  column.inner = inner;
  column.outer = outer;

  const n = vertical.band.size;
  const width = radial.width;
  const stiffness = radial.stiffness;
  const count = width - 2;
  for (let m = 0; m < count; m++) {
    factorMode(vertical, stiffness[(m + 1) * (width + 1)], modes.from(m * vertical.band.entries));
  }

  // The three blocks on and below the diagonal: inner with inner, outer with inner, and outer with outer.
  const blocks = Complexes.take(3 * n * n).clear(3 * n * n);
  const weights = Complexes.take(3 * count);
  for (let block = 0; block < 3; block++) {
    const a = block > 0 ? width - 1 : 0;
    const b = block > 1 ? width - 1 : 0;
    startBlock(blocks.from(block * n * n), vertical, stiffness[a * width + b], radial.mass[a * width + b]);
    for (let m = 0; m < count; m++) {
      weights[3 * m + block] = scale(multiply(stiffness[a * width + m + 1], stiffness[b * width + m + 1]), -1);
    }
  }
  addModeResponses(vertical, modes, count, weights, blocks);
  for (let block = 0; block < 3; block++) {
    addToChain(blocks.from(block * n * n), n, block > 0 ? outer : inner, block > 1 ? outer : inner, chain, chainShape);
  }
  giveBackTo(changetype<usize>(blocks));
  return column;
}

/** Turns a load on the column's nodes into one on its modes, and adds what it leaves on the interfaces to `onChain`. */
export function reduceLoad(column: Column, load: Complexes, onChain: Complexes): void {
  const band = column.vertical.band;
  // prettier-ignore
  const n = band.size, width = column.radial.width;
  changeBasis(load, n, column.basis, width, width, 1);
  const response = Complexes.take(n);
  const coupled = Complexes.take(2 * n).clear(2 * n);
  for (let m = 1; m < width - 1; m++) {
    solveRows(column.modes.from((m - 1) * band.entries), band, response.copy(load.from(m * n), n));
    for (let side = 0; side < 2; side++) coupled.from(side * n).addScaled(couplingOf(column, side, m), response, n);
  }
  for (let side = 0; side < 2; side++) {
    multiplyRows(column.vertical.mass, band, coupled.from(side * n), response);
    response.addWeighted(1, load.from(side * (width - 1) * n), n);
    addToInterface(side ? column.outer : column.inner, response, onChain);
  }
  giveBackTo(changetype<usize>(response));
}

/** Turns a reduced load into the field on the column's nodes, given the field on the interfaces. */
export function recoverColumn(column: Column, x: Complexes, onChain: Complexes): void {
  const band = column.vertical.band;
  // prettier-ignore
  const n = band.size, width = column.radial.width;
  const weighted = Complexes.take(n);
  for (let side = 0; side < 2; side++) {
    const values = x.from(side * (width - 1) * n).clear(n);
    setFromInterface(side ? column.outer : column.inner, values, onChain);
    multiplyRows(column.vertical.mass, band, values, weighted);
    for (let m = 1; m < width - 1; m++) x.from(m * n).addScaled(couplingOf(column, side, m), weighted, n);
  }
  giveBackTo(changetype<usize>(weighted));
  for (let m = 1; m < width - 1; m++) solveRows(column.modes.from((m - 1) * band.entries), band, x.from(m * n));
  changeBasis(x, n, column.basis, width, 1, width);
}

/** −K between a side and a row of the basis. */
function couplingOf(column: Column, side: i32, row: i32): Complex {
  const width = column.radial.width;
  return negative(column.radial.stiffness[side * (width - 1) * width + row]);
}

/** X ← A X, for X of `width` rows of n. Entry (i, k) of A is basis[i · down + k · across]. */
function changeBasis(x: Complexes, n: i32, basis: Complexes, width: i32, down: i32, across: i32): void {
  const old = Complexes.take(width * n).copy(x, width * n);
  x.clear(width * n);
  for (let i = 0; i < width; i++) {
    for (let k = 0; k < width; k++) {
      const at = i * down + k * across;
      if (basis.im(at) !== 0) x.from(i * n).addScaled(basis[at], old.from(k * n), n);
      else if (basis.re(at) !== 0) x.from(i * n).addWeighted(basis.re(at), old.from(k * n), n);
    }
  }
  giveBackTo(changetype<usize>(old));
}

function factorMode(vertical: Vertical, eigenvalue: Complex, mode: Complexes): void {
  const band = vertical.band;
  for (let k = 0; k < band.entries; k++) mode[k] = add(vertical.wave[k], multiply(eigenvalue, vertical.mass[k]));
  factorRows(mode, band);
}

/** Sets the band in the block's upper triangle to perMass · mass + perWave · wave. */
function startBlock(block: Complexes, vertical: Vertical, perMass: Complex, perWave: Complex): void {
  const band = vertical.band;
  for (let i = 0; i < band.size; i++) {
    const mass = vertical.mass.from(band.origin[i]);
    const wave = vertical.wave.from(band.origin[i]);
    for (let j = band.first[i]; j <= i; j++) {
      block[j * band.size + i] = add(multiply(perMass, mass[j]), multiply(perWave, wave[j]));
    }
  }
}
