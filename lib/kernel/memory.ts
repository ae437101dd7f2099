// The kernel's memory is a stack. The factors of the latest system lie at its bottom.

/** The first bytes stay unused, so that no address is null. */
let top: usize = 16;

/** The address of `bytes` of memory, which holds whatever it last held. */
export function take(bytes: i32): usize {
  const start = top;
  top += (bytes + 15) & ~15;
  const pagesLacking = i32(top >> 16) + 1 - memory.size();
  if (pagesLacking > 0 && memory.grow(pagesLacking + memory.size() / 8) < 0) unreachable();
  return start;
}

/** A record whose fields are yet to be set. */
export function takeRecord<Type>(): Type {
  return changetype<Type>(take(i32(offsetof<Type>())));
}

/** Frees everything that was taken from `address` on. */
export function giveBackTo(address: usize): void {
  top = address;
}
