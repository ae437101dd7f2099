// The way into the WebAssembly of lib/kernel. Numbers are copied into its memory, and the results out again.
import {KERNEL_BASE64} from "./kernel-binary.js";

/** A place in the kernel's memory, in bytes. It holds until the `inKernel` in which it was taken returns. */
export type Address = number;

export const COMPLEX_BYTES = 16;

interface Kernel {
  memory: WebAssembly.Memory;
  take(bytes: number): Address;
  giveBackTo(address: Address): void;
  factorRows(values: Address, shape: Address, from: number, to: number): void;
  condenseColumn(
    vertical: Address,
    radial: Address,
    modes: Address,
    inner: Address,
    outer: Address,
    chain: Address,
    chainShape: Address
  ): void;
}

function startKernel(): Kernel {
  const binary = Uint8Array.from(atob(KERNEL_BASE64), (character) => character.charCodeAt(0));
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(binary)).exports as unknown as Kernel;
  } catch (cause) {
    throw new Error("The solver needs WebAssembly with SIMD, which is switched off or blocked here", {cause});
  }
}

export let kernel: Kernel;
let reals = new Float64Array(0);
let integers = new Int32Array(0);

/** Everything else in this module works only within `work`. */
export function inKernel<Result>(work: () => Result): Result {
  kernel ??= startKernel();
  const start = take(0);
  try {
    return work();
  } finally {
    kernel.giveBackTo(start);
  }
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
