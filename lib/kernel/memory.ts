// The kernel's memory is a stack. Whatever must outlive a solve is copied out of it.

/** The first bytes stay unused, so that no address is null. */
let top: usize = 16;

/** The address of `bytes` of memory, which holds whatever it last held. */
export function take(bytes: i32): usize {
  const start = top;
  top += (bytes + 15) & ~15;
  const pagesLacking = i32(top >> 16) + 1 - memory.size();
  if (pagesLacking > 0 && memory.grow(pagesLacking) < 0) unreachable();
  return start;
}

/** Frees everything that was taken from `address` on. */
export function giveBackTo(address: usize): void {
  top = address;
}
