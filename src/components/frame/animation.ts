import {button, watchVisibility} from "../base/dom.js";

/** A motion that repeats. */
export interface Loop {
  seconds(): number;
  show(seconds: number): void;
  /** Shows again the moment that the reader was at. */
  restore(): void;
}

/** The pause button, through which a scrubber can take over. */
export type Playback = HTMLButtonElement & {
  isPlaying(): boolean;
  setPlaying(isPlaying: boolean): void;
  /** Shows this moment, and goes on from it if playing. */
  seek(seconds: number): void;
};

const loops = new WeakMap<Element, Loop>();

export const loopsIn = (figure: Element): Loop[] =>
  [...figure.querySelectorAll("[data-loops]")].flatMap((target) => loops.get(target) ?? []);

/**
 * Calls `drawFrame` with the seconds played, on every frame while `target` is on screen, and returns the pause button.
 * A reader who prefers reduced motion starts paused. Draw the first frame yourself, so that there is always a picture.
 * A motion that repeats after `loopSeconds` can be saved as a film.
 */
export function animate(target: Element, drawFrame: (seconds: number) => void, loopSeconds?: () => number): Playback {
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
  if (loopSeconds) {
    loops.set(target, {seconds: loopSeconds, show: drawFrame, restore: () => drawFrame(seconds)});
    target.toggleAttribute("data-loops");
  }
  update(isPlaying);
  const seek = (to: number): void => drawFrame((seconds = to));
  return Object.assign(pause, {isPlaying: () => isPlaying, setPlaying: update, seek});
}
