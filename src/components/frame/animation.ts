import {button, watchVisibility} from "../base/dom.js";

/**
 * Calls `drawFrame` with the seconds played, on every frame while `target` is on screen, and returns the pause button.
 * A reader who prefers reduced motion starts paused. Draw the first frame yourself, so that there is always a picture.
 */
export function animate(target: Element, drawFrame: (seconds: number) => void): HTMLButtonElement {
  const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  let isPlaying = !reducedMotion.matches;
  let isOnScreen = false;
  let seconds = 0;
  let request = 0;

  const tick = (now: number, before = now): void => {
    seconds += Math.min(0.1, (now - before) / 1000); // no leap after the tab has been hidden
    drawFrame(seconds);
    request = requestAnimationFrame((next) => tick(next, now));
  };
  const update = (playing: boolean): void => {
    isPlaying = playing;
    pause.textContent = isPlaying ? "Pause" : "Play";
    cancelAnimationFrame(request);
    if (isPlaying && isOnScreen) request = requestAnimationFrame((now) => tick(now));
  };
  const pause = button("", () => update(!isPlaying), "pause");
  reducedMotion.addEventListener("change", () => update(isPlaying && !reducedMotion.matches));
  watchVisibility(target, (isVisible) => {
    isOnScreen = isVisible;
    update(isPlaying);
  });
  update(isPlaying);
  return pause;
}
