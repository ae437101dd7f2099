// All of a reader's work, in the browser's storage. Each item has a key of its own and is never written over: a save adds
// an item, and removes only the one that it was made from. So tabs need no lock, and two that save at once keep both.
import {computed, type ReadonlySignal, signal} from "@preact/signals-core";
import {type Item, parseItem, upgradeStored} from "../documents/stored-work.js";
import {announce} from "./news.js";

export interface CollectionOptions<Value> {
  kind: string;
  /** For messages: "exercise progress". */
  description: string;
  /** Returns the value, or throws if what was stored is not one. */
  parse: (stored: unknown) => Value;
}

export interface Collection<Value> {
  /** Newest first. An item is the same object for as long as it is kept. */
  items: ReadonlySignal<Item<Value>[]>;
  /** Adds the newest item. If the browser refuses it, it lasts as long as the page and `replaced` stays stored. */
  save(value: Value, replaced?: Item): Item<Value>;
}

/** The name of a frame in which a page runs for printing or marking. It sees none of the reader's work. */
export const BACKSTAGE = "dswa-backstage";

const NAMESPACE = "dswa:";
const ITEM = `${NAMESPACE}item:`;

/** By id: what this page has read from storage, and what the browser refused. */
const [stored, refused] = [new Map<string, Item>(), new Map<string, Item>()];
/** Stored items whose replacements the browser refused, by the id of the replacement. */
const outdated = new Map<string, Item>();
const held = signal<Item[]>([]);

/** Of every kind, newest first, with their values unchecked. */
export const allItems: ReadonlySignal<Item[]> = held;

/** Undefined if it throws, as storage does when it is blocked or full. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

const inStorage = <Result>(use: (storage: Storage) => Result): Result | undefined =>
  window.name === BACKSTAGE ? undefined : attempt(() => use(localStorage));

const namesAfter = (prefix: string): string[] =>
  (inStorage(Object.keys) ?? []).flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : []));

/** Text that is not JSON comes back as it is. */
function read(key: string): unknown {
  const text = inStorage((storage) => storage.getItem(key));
  return text && (attempt(() => JSON.parse(text)) ?? text);
}

function write(item: Item): boolean {
  const isKept = inStorage((storage) => (storage.setItem(ITEM + item.id, JSON.stringify(item)), true)) ?? false;
  if (!isKept && refused.size === 0 && window.name !== BACKSTAGE) {
    const message = "The browser's storage is blocked or full, so your latest work lasts only while this page is open.";
    announce(message, {problem: true, lasting: true, holds: hasUnsaved});
  }
  if (isKept) refused.delete(item.id);
  else refused.set(item.id, item);
  return isKept;
}

function erase({id}: Item): void {
  const earlier = outdated.get(id);
  outdated.delete(id);
  if (earlier) erase(earlier);
  refused.delete(id);
  inStorage((storage) => storage.removeItem(ITEM + id));
}

/** Catches up with other tabs. It happens by itself, but a tab that was asleep may hear of them late. */
export function catchUp(): void {
  const ids = new Set(namesAfter(ITEM));
  for (const id of stored.keys()) if (!ids.has(id)) stored.delete(id);
  for (const id of ids) {
    const value = stored.has(id) ? undefined : read(ITEM + id);
    if (value) stored.set(id, attempt(() => parseItem(value)) ?? {kind: "damaged", id, savedAt: 0, value});
  }
  const hidden = new Set([...outdated.values()].map(({id}) => id));
  const items = [...new Map([...stored, ...refused]).values()].filter(({id}) => !hidden.has(id));
  items.sort((a, b) => b.savedAt - a.savedAt || (a.id < b.id ? -1 : 1));
  const before = held.peek();
  if (items.length !== before.length || items.some((item, i) => item !== before[i])) held.value = items;
}

/** Adds items with their own dates, as from a file or for an Undo. False if the browser refused any. */
export function keep(...items: Item[]): boolean {
  const taken = new Set(namesAfter(ITEM));
  const fresh = items.filter(({id}) => !taken.has(id));
  const outcomes = fresh.map((item) => write({...item, savedAt: Math.min(item.savedAt, Date.now())}));
  catchUp();
  return outcomes.every(Boolean);
}

export function discard(...items: Item[]): void {
  items.forEach(erase);
  catchUp();
}

/** Whether closing the page would lose work. */
export const hasUnsaved = (): boolean => refused.size > 0;

export function collection<Value>({kind, description, parse}: CollectionOptions<Value>): Collection<Value> {
  const parsed = new WeakMap<Item, Item<Value>[]>();

  function open(item: Item): Item<Value>[] {
    const opened = attempt(() => [{...item, value: parse(item.value)}]) ?? [];
    parsed.set(item, opened);
    if (opened.length === 0) {
      const message = `Some of your saved ${description} is damaged or from a newer release. It is kept in storage.`;
      const action = {label: "Discard it", run: () => discard(item)};
      announce(message, {problem: true, lasting: true, holds: () => held.peek().includes(item), action});
    }
    return opened;
  }

  const items = computed(() =>
    held.value.flatMap((item) => (item.kind === kind ? (parsed.get(item) ?? open(item)) : []))
  );

  function save(value: Value, replaced?: Item): Item<Value> {
    const id = crypto.getRandomValues(new Uint32Array(2)).join("-");
    const savedAt = Math.max(Date.now(), (items.peek()[0]?.savedAt ?? 0) + 1); // even if the clock has gone back
    const item = {kind, id, savedAt, origin: replaced?.origin ?? replaced?.id, value};
    parsed.set(item, [item]);
    if (write(item)) {
      stored.set(id, item);
      if (replaced) erase(replaced);
    } else if (replaced) {
      outdated.set(id, outdated.get(replaced.id) ?? replaced);
      outdated.delete(replaced.id);
      refused.delete(replaced.id);
    }
    catchUp();
    return item;
  }

  return {items, save};
}

/** What this tab remembers across a reload. */
export function tabMemory(key: string): {get(): string | undefined; set(value: string): void} {
  return {
    get: () => attempt(() => sessionStorage.getItem(NAMESPACE + key)) ?? undefined,
    set: (value) => attempt(() => sessionStorage.setItem(NAMESPACE + key, value))
  };
}

/** Whether the browser agrees not to clear the storage to make room. Firefox asks the reader, so call it on a click. */
export const askToKeepStorage = async (): Promise<boolean> =>
  (await navigator.storage?.persist?.().catch(() => false)) ?? false;

// What an earlier release stored goes only once all of its items are stored.
for (const name of namesAfter(NAMESPACE)) {
  const entry = name.startsWith("item:") ? undefined : read(NAMESPACE + name);
  const items = entry ? upgradeStored(name, entry, Date.now()) : undefined;
  if (items && keep(...items)) inStorage((storage) => storage.removeItem(NAMESPACE + name));
}
catchUp();
for (const type of ["storage", "pageshow", "focus"]) addEventListener(type, catchUp);
