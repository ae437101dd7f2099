// Whether a figure's wave is steady or a pulse, as part of the page's link.
import {joinPageLink, recalledInputs} from "../state/page-link.js";

/** Call `restore` after each drawing, since the wave's switch comes with the first. */
export function linkedPulse(id: string, stage: HTMLElement): {restore(): void; reset(): void} {
  let found: {button: HTMLButtonElement; initial: string} | undefined;
  const linked = joinPageLink(`${id}/wave`, (): object => {
    if (!found) return Object(opening);
    return found.button.value === found.initial ? {} : {shows: found.button.value};
  });
  const opening: unknown = recalledInputs(`${id}/wave`) ?? linked;
  const show = (value: unknown): void => {
    if (value !== undefined && found?.button.value !== value) found?.button.click();
  };
  return {
    restore() {
      const button = found ? null : stage.querySelector<HTMLButtonElement>(".pulse-switch");
      if (!button) return;
      found = {button, initial: button.value};
      show(Object(opening).shows);
    },
    reset: () => show(found?.initial)
  };
}
