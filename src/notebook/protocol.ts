// What passes between the page and the kernel that runs the cells. All of it is JSON: no function or element crosses.
import type {AnyDesign, Design} from "../lib/antenna/design.js";
import type {Pattern} from "../lib/antenna/pattern.js";
import type {InputValue, Settings} from "../components/documents/notebook.js";

/** What one run of one cell may display. The kernel keeps to these, and the page does not rely on that. */
export const OUTPUT_LIMITS = {
  displays: 100,
  /** Of JSON, over all displays. */
  length: 3_000_000,
  /** Over all displays. */
  elements: 20_000,
  depth: 60,
  textLength: 20_000,
  columns: 40,
  drawnRows: 500,
  drawnValues: 2000,
  /** For files and for reading off plots, over all displays. They do not count towards the length. */
  dataValues: 120_000,
  fields: 100,
  options: 1000,
  pixels: 500_000
} as const;

/** `plot` is the place of a Plot's values in its output's list. */
export type Markup = string | {tag: string; attributes: Record<string, string>; children: Markup[]; plot?: number};

/** A value to be opened level by level. */
export interface Tree {
  key?: string;
  summary: string;
  children?: Tree[];
  /** How many more children there are. */
  omitted?: number;
}

/**
 * One control of an input. `key` names it among the cell's settings, and `initial` is where the code starts it, or null
 * if the code does not say.
 */
export type Field = {key: string; label: string; initial: InputValue} & (
  | {kind: "range"; value: number; min: number; max: number; step: number; log: boolean; integer: boolean}
  | {kind: "number"; value: number | null; min?: number; max?: number; integer: boolean}
  | {kind: "choice"; value: string | null; options: string[]}
  | {kind: "choices"; value: string[]; options: string[]}
  | {kind: "rows"; value: number[]; count: number; multiple: boolean}
  | {kind: "toggle"; value: boolean}
  | {kind: "text"; value: string}
);

export interface LabelledPattern {
  pattern: Pattern;
  label?: string;
  source?: "analytical" | "full-wave";
  /** For one cut of a pattern that varies round the axis. */
  isCut?: boolean;
}

export type Datum = number | string | null;

export interface Rows {
  columns: string[];
  rows: Datum[][];
}

/** The first rows as they are drawn, and in `file` as many as fit, in full. */
export interface Table extends Rows {
  rowCount: number;
  file: Rows;
}

export interface PlotValues extends Rows {
  /** Where each row is drawn. */
  points: [x: number, y: number][];
}

export type Output =
  | {kind: "text" | "note" | "warning"; text: string}
  | {kind: "value"; tree: Tree}
  | ({kind: "table"; fields?: Field[]} & Table)
  | {kind: "patterns"; patterns: LabelledPattern[]; figures: Record<string, number>; tree: Tree}
  | {kind: "design"; design: AnyDesign}
  | {kind: "markup"; markup: Markup; plots: PlotValues[]}
  | {kind: "input"; fields: Field[]};

export interface CellError {
  message: string;
  /** Counted from 1 within the cell. */
  line?: number;
  /** The fault lies in a cell that this one uses. */
  isInherited?: boolean;
}

export type CellState = "waiting" | "running" | "done" | "failed";

/**
 * `members` lists, for completion, the keys of the cell's variables and of the objects in them, by dotted path.
 * `heard` counts the commands that the kernel had taken by then. A stray error is one that names no cell.
 */
export type Report =
  | {
      type: "state";
      cell: number;
      state: CellState;
      error?: CellError;
      members?: Record<string, string[]>;
      heard?: number;
    }
  | {type: "stray"; error: CellError}
  | {type: "output"; cell: number; output: Output}
  | {type: "file"; name: string};

export type Command =
  | {type: "presets"; presets: Record<string, Design>}
  | {type: "width"; width: number}
  | {type: "define"; cell: number; source: string; inputs?: Settings}
  | {type: "remove"; cell: number}
  | {type: "inputs"; cell: number; inputs: Settings}
  | {type: "file"; name: string; text?: string; problem?: string};

/** A canvas travels as `pixels:<width>x<height>,<RGBA bytes in base64>`, so that the page decodes no image file. */
export const PIXELS = /^pixels:(\d{1,6})x(\d{1,6}),/;
