// Where arrays of numbers come from.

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
