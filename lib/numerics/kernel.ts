// The way into the WebAssembly of lib/kernel. Numbers are copied into its memory, and the results out again.
import {KERNEL_BASE64} from "./kernel-binary.js";

/** A place in the kernel's memory, in bytes. It holds until the `inKernel` in which it was taken returns, or else until the next occupant. */
export type Address = number;

export const COMPLEX_BYTES = 16;

interface Kernel {
  memory: WebAssembly.Memory;
  take(bytes: number): Address;
  giveBackTo(address: Address): void;
  factorRows(values: Address, shape: Address): void;
  factorBlock(values: Address, shape: Address, from: number, to: number, inner: number, innerEnd: number): void;
  solveRows(values: Address, shape: Address, x: Address): void;
  condenseColumn(...records: [elements: Address, radial: Address, ...place: ChainPlace]): Address;
  reduceLoad(column: Address, load: Address, onChain: Address): void;
  recoverColumn(column: Address, x: Address, onChain: Address): void;
  takeElementMatrix(elements: Address, e: number, radial: Address, share: number): Address;
  addRealMatrix(matrix: Address, n: number, re: number, im: number, reals: Address): void;
  addToFront(front: Address, sum: Address, part: Address, matrix: Address, places: Address): void;
  eliminateFront(front: Address, matrix: Address): void;
  solveFrontForward(front: Address, x: Address): void;
  solveFrontBackward(front: Address, x: Address): void;
  addToChain(...records: [block: Address, n: number, ...place: ChainPlace]): void;
  addToInterface(face: Address, x: Address, onChain: Address): void;
  setFromInterface(face: Address, x: Address, onChain: Address): void;
}

type ChainPlace = [first: Address, second: Address, chain: Address, chainShape: Address];

/** A memory never shrinks, so one that has outgrown this is left to the garbage collector. */
const KEPT_BYTES = 1 << 27;

let compiled: WebAssembly.Module | undefined;
export let kernel: Kernel;
let bottom: Address;
let reals = new Float64Array(0);
let integers = new Int32Array(0);

function startKernel(): void {
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(KERNEL_BASE64), (character) => character.charCodeAt(0)));
    kernel = new WebAssembly.Instance(compiled).exports as unknown as Kernel;
  } catch (cause) {
    throw new Error("The solver needs WebAssembly with SIMD, which is switched off or blocked here", {cause});
  }
  reals = new Float64Array(0);
  bottom = take(0);
}

let loans = 0;

/** What `work` takes is given back afterwards. */
export function inKernel<Result>(work: () => Result): Result {
  if (!kernel) startKernel();
  const start = take(0);
  loans++;
  try {
    return work();
  } finally {
    loans--;
    kernel.giveBackTo(start);
  }
}

/** Whose numbers lie at the bottom of the memory. */
let occupant: object | null = null;

/**
 * Unless `owner` occupies the kernel already, this empties it and runs `fill`. What that takes stays until another owner
 * comes.
 */
export function occupyKernel(owner: object, fill: () => void): void {
  if (occupant === owner) return;
  if (loans > 0) throw new Error("The kernel cannot be emptied while some of it is lent");
  if (!kernel) startKernel();
  occupant = null;
  kernel.giveBackTo(bottom);
  fill();
  occupant = owner;
}

export function leaveKernel(owner: object): void {
  if (occupant !== owner) return;
  occupant = null;
  if (reals.byteLength > KEPT_BYTES) startKernel();
}

/** A memory that grows leaves its old views empty. */
function renewViews(): void {
  if (reals.length > 0) return;
  reals = new Float64Array(kernel.memory.buffer);
  integers = new Int32Array(kernel.memory.buffer);
}

export function take(bytes: number): Address {
  const address = kernel.take(bytes);
  renewViews();
  return address;
}

export function takeZeros(complexCount: number): Address {
  const address = take(COMPLEX_BYTES * complexCount);
  reals.fill(0, address / 8, address / 8 + 2 * complexCount);
  return address;
}

export function putReals(values: ArrayLike<number>): Address {
  const address = take(8 * values.length);
  reals.set(values, address / 8);
  return address;
}

/** Also for one of the records in lib/kernel/records.ts, given its fields in order. */
export function putIntegers(values: number[]): Address {
  const address = take(4 * values.length);
  for (let i = 0; i < values.length; i++) integers[address / 4 + i] = values[i];
  return address;
}

/** A view of some complex numbers, to be used at once. */
export function complexesAt(address: Address, count: number): Float64Array {
  renewViews();
  return reals.subarray(address / 8, address / 8 + 2 * count);
}
