// Where a floating box may stand without covering a control.
const CONTROLS = "button:not(.term), .button, input, select, textarea, summary, [role=tab], nav a";
const [MARGIN_PX, STEP_PX] = [8, 8];

function coveredArea({left, top, right, bottom}: DOMRect, controls: DOMRect[]): number {
  const overlap = (other: DOMRect): number =>
    Math.max(0, Math.min(right, other.right) - Math.max(left, other.left)) *
    Math.max(0, Math.min(bottom, other.bottom) - Math.max(top, other.top));
  return controls.reduce((area, other) => area + overlap(other), 0);
}

/** If the fixed `box` covers a control, moves it to the lowest place on the screen that covers least. */
export function keepClear(box: HTMLElement): void {
  if (box.matches(":hover, :focus-within")) return; // it must not move from under the reader's hand
  const controls = [...document.querySelectorAll(CONTROLS)]
    .filter((control) => !box.contains(control) && !control.closest("details:not([open]) > :not(summary)"))
    .map((control) => control.getBoundingClientRect())
    .filter(({top, bottom}) => bottom > 0 && top < innerHeight);
  const {width, height, left, top, right, bottom} = box.getBoundingClientRect();
  const {clientWidth, clientHeight} = document.documentElement;
  const isOnScreen = top >= 0 && right <= clientWidth && bottom <= clientHeight;
  let least = isOnScreen ? coveredArea(new DOMRect(left, top, width, height), controls) : Infinity;
  for (let y = clientHeight - height - MARGIN_PX; y >= 0 && least > 0; y -= STEP_PX) {
    for (const x of [(clientWidth - width) / 2, clientWidth - width - MARGIN_PX, MARGIN_PX]) {
      const area = coveredArea(new DOMRect(x, y, width, height), controls);
      if (area >= least) continue;
      least = area;
      Object.assign(box.style, {inset: `${y}px auto auto ${x}px`, margin: "0"});
    }
  }
}
