// One file of all that a student has done: the items of the browser's store, each in its own format.
import {checkNumber, checkObject, describeValue, InputError} from "../../lib/antenna/checks.js";
import {decodeText, fileError} from "../../lib/formats/text/text.js";
import {type Attempts, attemptsOf, parseTry} from "./answers.js";
import {type Notebook, parseNotebook} from "./notebook.js";
import {type LinkedEdits, linkedEdits, parseCellEdit} from "./notebook-edits.js";
import {type Item, parseItem, upgradeStored} from "./stored-work.js";
import {parseWorkspace, type Workspace} from "./workspace.js";

const FORMAT = "dswa-work";
const VERSION = 2;

export const MAX_NAME_LENGTH = 100;

export interface StudentWork {
  student: string;
  /** An ISO 8601 time, by the student's clock. */
  savedAt: string;
  items: Item[];
}

export const writeStudentWork = (work: StudentWork): string =>
  `${JSON.stringify({format: FORMAT, version: VERSION, ...work})}\n`;

export function readStudentWork(content: Uint8Array | string): StudentWork {
  const {format, version, ...work} = parseJson(decodeText(content)) ?? {};
  if (format !== FORMAT) throw fileError("does not come from the page “Your work”");
  if (checkNumber("version", version, {min: 1, integer: true}) > VERSION) {
    throw fileError(`is in format ${version}, from a newer release; open it on an up-to-date site`);
  }
  return parseStudentWork(version === 1 ? upgrade(work) : work);
}

function parseJson(text: string): Record<string, unknown> | null {
  try {
    return JSON.parse(text);
  } catch {
    if (text.includes(FORMAT)) throw fileError("is damaged or cut short");
    return null;
  }
}

/** Format 1 held the answers apart, and the rest under its names in the browser's storage. */
function upgrade({answers, stored, ...work}: Record<string, unknown>): unknown {
  const entries = Object.entries({...Object(stored), answers: {version: 1, value: answers}});
  const savedAt = Date.parse(String(work.savedAt));
  const items = entries.flatMap(
    ([name, value]) => upgradeStored(name, value, savedAt) ?? {kind: "unknown", id: name, savedAt, value}
  );
  return {...work, items};
}

export function parseStudentWork(input: unknown): StudentWork {
  const {student, savedAt, items} = checkObject("", input, ["student", "savedAt", "items"]);
  if (typeof student !== "string") throw new InputError("student", `must be text, but is ${describeValue(student)}`);
  if (typeof savedAt !== "string" || Number.isNaN(Date.parse(savedAt))) {
    throw new InputError("savedAt", `must be a date, but is ${describeValue(savedAt)}`);
  }
  if (!Array.isArray(items)) throw new InputError("items", `must be a list, but is ${describeValue(items)}`);
  return {student: student.slice(0, MAX_NAME_LENGTH), savedAt, items: items.map(parseItem)};
}

/** Each list is newest first. */
export interface Contents {
  attempts: Attempts;
  /** `starter` is the address of the starter or problem that one began as. */
  notebooks: Item<{notebook: Notebook; starter?: unknown}>[];
  designs: Item<Workspace>[];
  edits: LinkedEdits[];
  /** The items behind all of those. */
  readable: Item[];
  problems: string[];
}

/** An item that cannot be read is named among the problems, and spoils no other. */
export function contentsOf(items: Item[]): Contents {
  const [readable, faults] = [new Set<Item>(), new Map<Item, string>()];
  const newestFirst = items.toSorted((a, b) => b.savedAt - a.savedAt);
  const read = <Value>(kind: string, parse: (value: unknown) => Value): Item<Value>[] =>
    newestFirst.flatMap((item) => {
      if (item.kind !== kind) return [];
      try {
        const value = parse(item.value);
        readable.add(item);
        return {...item, value};
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        faults.set(item, error.message);
        return [];
      }
    });
  return {
    attempts: attemptsOf(read("answer", parseTry)),
    notebooks: read("notebook", (value) => ({...Object(value), notebook: parseNotebook(Object(value).notebook)})),
    designs: read("studio", parseWorkspace),
    edits: linkedEdits(read("cell", parseCellEdit)),
    readable: [...readable],
    problems: items
      .filter((item) => !readable.has(item))
      .map((item) => `${describeValue(item.id)} cannot be read: ${faults.get(item) ?? "its kind is unknown"}`)
  };
}

/** Whether two lots of work carry one student's name. Work without a name may be anybody's. */
export const isSameStudent = (a: StudentWork, b: StudentWork): boolean =>
  a.student.trim() !== "" && a.student.trim().toLowerCase() === b.student.trim().toLowerCase();
