// Observable's Inputs, as descriptions: the page builds the book's own controls from them, and reports each change.
import {clamp} from "../../../lib/numerics/sequences.js";
import {type Field, OUTPUT_LIMITS} from "../protocol.js";

/** Its fields hold the state, from which `read` gives the value. */
export class Input {
  constructor(
    readonly fields: Field[],
    readonly read: () => unknown
  ) {
    if (fields.length > OUTPUT_LIMITS.fields)
      throw new RangeError(`An input has at most ${OUTPUT_LIMITS.fields} parts`);
  }

  get value(): unknown {
    return this.read();
  }
}

interface Options<Value> {
  label?: unknown;
  value?: Value;
}

interface ChoiceOptions extends Options<unknown> {
  key?: unknown;
  multiple?: boolean | number;
  keyof?: (item: never, index: number) => unknown;
  valueof?: (item: never, index: number) => unknown;
  format?: (item: never, index: number) => unknown;
}

type Extent = [number?, number?];

const textOf = (label: unknown): string => (label instanceof Node ? (label.textContent ?? "") : String(label ?? ""));

const single = (field: Field): Input => new Input([field], () => field.value);

function range(extent: Extent = [], options: Options<number> & {step?: number; transform?: unknown} = {}): Input {
  const [min, max] = [extent[0] ?? 0, extent[1] ?? 1].sort((a, b) => a - b);
  if (!(max > min && Number.isFinite(max - min))) throw new RangeError("Inputs.range needs two different numbers");
  const step = options.step ?? 10 ** Math.floor(Math.log10((max - min) / 200));
  if (!(step > 0)) throw new RangeError("The step of Inputs.range must be a number above 0");
  const decimals = clamp(9 - Math.floor(Math.log10(step)), 0, 100);
  const onStep = (value: number): number => Number((min + Math.round((value - min) / step) * step).toFixed(decimals));
  const wanted = options.value ?? onStep((min + max) / 2);
  const value = clamp(options.step === undefined ? wanted : onStep(wanted), min, max);
  const log = options.transform === Math.log && min > 0;
  return single({kind: "range", label: textOf(options.label), value, min, max, step, log});
}

function number(...args: [Options<number>?] | [Extent, Options<number>?]): Input {
  const [[min, max], {label, value} = {}] = Array.isArray(args[0]) ? [args[0], args[1]] : [[], args[0]];
  return single({kind: "number", label: textOf(label), value: value ?? null, min, max});
}

/** The items of a list, or the entries of a Map. */
function choicesOf(data: Iterable<unknown>, options: ChoiceOptions): {key: unknown; value: unknown; label: string}[] {
  const part = (index: number) => (item: unknown[]) => (data instanceof Map ? item[index] : item);
  const {keyof = part(0), valueof = part(1), format = keyof} = options;
  const items = Array.from(data) as never[];
  if (items.length === 0 || items.length > OUTPUT_LIMITS.options) {
    throw new RangeError(`A choice needs from 1 to ${OUTPUT_LIMITS.options} options`);
  }
  return items.map((item, i) => ({key: keyof(item, i), value: valueof(item, i), label: textOf(format(item, i))}));
}

function select(data: Iterable<unknown>, options: ChoiceOptions = {}): Input {
  if (options.multiple) return checkbox(data, options);
  const choices = choicesOf(data, options);
  const first = choices.findIndex(({key, value}) => ("key" in options ? key === options.key : value === options.value));
  const labels = choices.map(({label}) => label);
  const field = {kind: "choice", label: textOf(options.label), value: Math.max(0, first), options: labels} as const;
  return new Input([field], () => choices[field.value].value);
}

function checkbox(data: Iterable<unknown>, options: ChoiceOptions = {}): Input {
  const choices = choicesOf(data, options);
  const ticked = new Set(options.value as Iterable<unknown> | undefined);
  const group = options.label ? `${textOf(options.label)}: ` : "";
  const fields = choices.map(({label, value}): Field => ({
    kind: "toggle",
    label: group + label,
    value: ticked.has(value)
  }));
  return new Input(fields, () => choices.filter((_, i) => fields[i].value).map(({value}) => value));
}

function toggle({label, value, values = [true, false]}: Options<unknown> & {values?: unknown[]} = {}): Input {
  const field: Field = {kind: "toggle", label: textOf(label), value: value === values[0]};
  return new Input([field], () => values[field.value ? 0 : 1]);
}

const text = ({label, value = ""}: Options<string> = {}): Input =>
  single({kind: "text", label: textOf(label), value: String(value)});

function form(inputs: Input[] | Record<string, Input>): Input {
  const fields = Object.values(inputs).flatMap((input) => input.fields);
  return new Input(fields, () =>
    Array.isArray(inputs)
      ? inputs.map(({value}) => value)
      : Object.fromEntries(Object.entries(inputs).map(([key, {value}]) => [key, value]))
  );
}

/** Rows display as a table anyway; this picks and names the columns. */
function table(rows: Iterable<Record<string, unknown>>, options: {columns?: string[]; header?: object} = {}): object[] {
  const header: Record<string, unknown> = {...options.header};
  return Array.from(rows, (row) =>
    Object.fromEntries((options.columns ?? Object.keys(row)).map((key) => [textOf(header[key] ?? key), row[key]]))
  );
}

export const Inputs = {range, number, select, radio: select, checkbox, toggle, text, form, table};
