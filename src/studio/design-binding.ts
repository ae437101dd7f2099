import type {Binding} from "../components/state/form.js";
import {asSentence, messageOf} from "../components/base/messages.js";
import {checkNumber, InputError} from "../lib/antenna/checks.js";
import type {Design} from "../lib/antenna/design.js";
import type {Studio} from "./studio.js";

/** Ties a control to one number of the design. The design's own checks judge an entry, whatever a slider's range. */
export function designBinding(
  studio: Studio,
  label: string,
  read: (design: Design) => number,
  write: (design: Design, value: number) => Design
): Binding<number> {
  const views: Parameters<Binding<number>["watch"]>[0][] = [];
  const show = (message = ""): void => {
    for (const view of views) view({value: read(studio.design), message, rejected: message !== ""});
  };
  studio.onChangeOf(["design"], () => show());
  return {
    set(raw) {
      try {
        studio.edit(write(studio.design, checkNumber(label, raw, {min: 0})), label);
        show();
      } catch (error) {
        const isOfRings = error instanceof InputError && error.field.startsWith("rings");
        show(asSentence(isOfRings ? `${label} ${error.problem}` : messageOf(error)));
      }
    },
    watch(view) {
      views.push(view);
      show();
    }
  };
}
