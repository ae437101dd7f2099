// Where arrays of numbers come from, and what is kept from one call to the next.

/** Asking the system for a buffer takes longer than most uses of a small one, so small arrays are cut from slabs. */
const SLAB_BYTES = 1 << 16;
let slab = new ArrayBuffer(0);
let slabUsed = 0;

export function zeros(length: number): Float64Array {
  const bytes = 8 * length;
  if (bytes > SLAB_BYTES / 4) return new Float64Array(length);
  if (slabUsed + bytes > slab.byteLength) [slab, slabUsed] = [new ArrayBuffer(SLAB_BYTES), 0];
  return new Float64Array(slab, (slabUsed += bytes) - bytes, length);
}

/** For a pure function of plain data, which a slider calls again and again with the same arguments. */
export function rememberingLast<Args extends unknown[], Result>(
  make: (...args: Args) => Result
): (...args: Args) => Result {
  let last: {key: string; result: Result} | undefined;
  return (...args) => {
    const key = JSON.stringify(args);
    if (last?.key !== key) last = {key, result: make(...args)};
    return last.result;
  };
}
