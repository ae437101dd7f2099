// The values behind a set of inputs. Any number of controls can be bound to one value.
import {batch, signal} from "@preact/signals-core";
import {checkObject, InputError} from "../../lib/antenna/checks.js";
import {afterChange, follow} from "../base/follow.js";
import {plainLabel} from "../base/format.js";
import {asSentence, messageOf} from "../base/messages.js";
import {isSame} from "../base/same.js";
import {joinPageLink, recalledInputs, reportUnusableLink} from "./page-link.js";

export interface InputOptions<Value> {
  /** May hold subscripts, as in "D_{N}". */
  label: string;
  /** The default. It must survive JSON. */
  value: Value;
  /** The name that lib/ gives this value in an InputError, if that is not its key. */
  field?: string;
}

export interface Input<Value> extends InputOptions<Value> {
  /** Returns the value, or throws an InputError. Guards typing, presets and links alike. */
  check(raw: unknown): Value;
  control(binding: Binding<Value>): HTMLElement;
  /** A control small enough to sit in a sentence. */
  inline?(binding: Binding<Value>): HTMLElement;
  /** Where a drag can stop, and how far each is from `value` as a share of the track. */
  stopsFrom?(value: Value): {value: Value; away: number}[];
}

export type Inputs<Values> = {[Key in keyof Values]: Input<Values[Key]>};

/** A control's view of one value. */
export interface Binding<Value> {
  set(raw: unknown): void;
  /** Calls `show` now and after each change. `rejected` says that the last entry failed its check and was not taken. */
  watch(show: (state: {value: Value; message: string; rejected: boolean}) => void): void;
}

export class Form<Values extends object> {
  readonly defaults: Values;
  private readonly keys: (keyof Values & string)[];
  private readonly taken;
  /** By key, why the last entry was not taken. */
  private readonly rejections = signal<Partial<Record<keyof Values, string>>>({});
  private readonly blamed = signal<{key: keyof Values; message: string}>();
  private lastEdited?: keyof Values;
  private isFromLink = false;

  /** With an `id`, the values travel in the page's link. */
  constructor(
    readonly inputs: Inputs<Values>,
    id?: string
  ) {
    this.keys = Object.keys(inputs) as (keyof Values & string)[];
    this.defaults = Object.fromEntries(this.keys.map((key) => [key, inputs[key].value])) as Values;
    this.taken = signal(this.defaults);
    if (id) this.restore(id);
  }

  /** A signal's value: whatever follows it is woken by a change. */
  get values(): Values {
    return this.taken.value;
  }

  /** Calls `listener` after the values change. */
  onChange(listener: () => void): void {
    afterChange(
      () => this.values,
      () => listener()
    );
  }

  /** Takes a reader's entry, or shows why not. */
  set(key: keyof Values, raw: unknown): void {
    batch(() => {
      this.rejections.value = {...this.rejections.value, [key]: undefined};
      try {
        const value = this.inputs[key].check(raw);
        if (value === this.values[key]) return;
        this.lastEdited = key;
        this.commit({...this.values, [key]: value});
      } catch (error) {
        this.rejections.value = {...this.rejections.value, [key]: this.describe(error, key)};
      }
    });
  }

  /** Returns to the defaults, but for `values`. */
  reset(values: Partial<Values> = {}): void {
    this.lastEdited = undefined;
    batch(() => {
      this.commit({...this.defaults, ...this.checked(values)});
      this.rejections.value = {};
    });
  }

  /** The values that differ from the defaults with `preset` laid over them. */
  changes(preset: Partial<Values> = {}): Partial<Values> {
    const base = {...this.defaults, ...preset};
    const changed = this.keys.filter((key) => !isSame(this.values[key], base[key]));
    return Object.fromEntries(changed.map((key) => [key, this.values[key]])) as Partial<Values>;
  }

  /** Shows an InputError beside the input it names, or else the one last edited. False if neither exists. */
  blame(error: unknown): boolean {
    if (!(error instanceof InputError)) return false;
    if (this.isFromLink) {
      reportUnusableLink(error);
      this.reset();
      return true;
    }
    const key = this.keys.find((name) => this.isNamedBy(error, name)) ?? this.lastEdited;
    if (key === undefined) return false;
    this.blamed.value = {key, message: this.describe(error, key)};
    return true;
  }

  /** Withdraws the blame, for when something besides the inputs has changed. */
  acquit(): void {
    this.blamed.value = undefined;
  }

  get isValid(): boolean {
    return !Object.values(this.rejections.value).some(Boolean);
  }

  bind<Key extends keyof Values>(key: Key): Binding<Values[Key]> {
    return {
      set: (raw) => this.set(key, raw),
      watch: (show) =>
        follow(() => {
          const [rejection, blamed] = [this.rejections.value[key], this.blamed.value];
          const message = rejection ?? (blamed?.key === key ? blamed.message : "");
          return {value: this.values[key], message, rejected: rejection !== undefined};
        }, show)
    };
  }

  private restore(id: string): void {
    const [linked, recalled] = [joinPageLink(id, () => this.changes()), recalledInputs(id)];
    if ((recalled ?? linked) === undefined) return;
    try {
      this.taken.value = {...this.defaults, ...this.checked(checkObject(id, recalled ?? linked, this.keys))};
      this.isFromLink = recalled === undefined || isSame(recalled, linked);
    } catch (error) {
      reportUnusableLink(error);
    }
  }

  private checked(values: Partial<Record<keyof Values, unknown>> | Record<string, unknown>): Partial<Values> {
    const entries = Object.entries(values).map(([key, raw]) => [key, this.inputs[key as keyof Values].check(raw)]);
    return Object.fromEntries(entries);
  }

  private isNamedBy({field}: InputError, key: keyof Values): boolean {
    return field === key || field === this.inputs[key].field;
  }

  private describe(error: unknown, key: keyof Values): string {
    const isOwn = error instanceof InputError && this.isNamedBy(error, key);
    const text = isOwn ? `${plainLabel(this.inputs[key].label)} ${error.problem}` : messageOf(error);
    return asSentence(text);
  }

  private commit(values: Values): void {
    this.isFromLink = false;
    this.blamed.value = undefined;
    this.taken.value = values;
  }
}
