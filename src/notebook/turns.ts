// Drawing in turns, so that however much there is to draw, the page answers between one piece and the next.
const TURN_MS = 12;

const queue = new Set<() => unknown>();

/** Calls `draw` soon, once however often it is asked for. */
export function inTurn(draw: () => unknown): void {
  if (queue.size === 0) setTimeout(takeTurn);
  queue.add(draw);
}

function takeTurn(): void {
  const end = performance.now() + TURN_MS;
  try {
    for (const draw of queue) {
      queue.delete(draw);
      draw();
      if (performance.now() > end) break;
    }
  } finally {
    if (queue.size > 0) setTimeout(takeTurn);
  }
}
