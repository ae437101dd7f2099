import {announce} from "./news.js";

export interface StoreOptions<Value> {
  name: string;
  version: number;
  /** What is kept, for messages: "exercise progress". */
  description: string;
  /** Returns the value, or throws if what was stored is not one. */
  parse: (stored: unknown) => Value;
}

export interface Store<Value> {
  /** The latest value, also if another tab wrote it; undefined if there is none. */
  read(): Value | undefined;
  /** False if the browser refused. The value then lasts as long as the page. */
  write(value: Value): boolean;
  remove(): void;
  /** Calls `listener` when another tab writes. */
  watch(listener: () => void): void;
}

const NAMESPACE = "dswa:";

/** The names of the stored values that start with `prefix`; none if storage is blocked. */
export function storedNames(prefix: string): string[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(NAMESPACE + prefix));
    return keys.map((key) => key.slice(NAMESPACE.length)).filter((name) => !name.includes(":unreadable:"));
  } catch {
    return [];
  }
}

/** One value in localStorage. What cannot be read is set aside under another key, never overwritten. */
export function store<Value>({name, version, description, parse}: StoreOptions<Value>): Store<Value> {
  const key = NAMESPACE + name;
  let unsaved: Value | undefined;

  function decode(text: string): Value | undefined {
    try {
      const stored = JSON.parse(text) as {version: unknown; value: unknown};
      return stored.version === version ? parse(stored.value) : undefined;
    } catch {
      return undefined;
    }
  }

  /** Throws if storage is blocked, or too full to set an unreadable value aside. */
  function load(): Value | undefined {
    const text = localStorage.getItem(key);
    const value = text === null ? undefined : decode(text);
    if (text === null || value !== undefined) return value;
    const backup = `${key}:unreadable:${Date.now()}`;
    localStorage.setItem(backup, text);
    localStorage.removeItem(key);
    announce(`Your saved ${description} is damaged or from another release. It is kept in storage as ${backup}.`, {
      problem: true,
      lasting: true
    });
    return undefined;
  }

  return {
    read() {
      try {
        return unsaved ?? load();
      } catch {
        return undefined; // the reader is told on the first write, when there is something to lose
      }
    },
    write(value) {
      try {
        load();
        localStorage.setItem(key, JSON.stringify({version, value}));
        unsaved = undefined;
      } catch {
        if (unsaved === undefined) {
          announce(
            `The browser's storage is blocked or full, so your ${description} lasts only while this page is open.`,
            {
              problem: true,
              lasting: true
            }
          );
        }
        unsaved = value;
      }
      return unsaved === undefined;
    },
    remove: () => localStorage.removeItem(key),
    watch: (listener) => addEventListener("storage", (event) => event.key === key && listener())
  };
}
