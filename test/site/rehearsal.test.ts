import {afterEach, beforeEach, expect, test, vi} from "vitest";
import {runAndRehearse, stopRehearsing} from "../../src/components/workers/rehearsal.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A job that takes `ms` on the fake clock. */
const jobOf = (ms) => vi.fn(() => (vi.advanceTimersByTime(ms), "answer"));

test("a job is answered at once, and repeated while nothing else is asked, but only for the first of its kind", () => {
  const job = jobOf(1);
  expect(runAndRehearse("quick", job)).toBe("answer");
  expect(job).toHaveBeenCalledTimes(1);
  vi.runAllTimers();
  expect(job).toHaveBeenCalledTimes(60);
  runAndRehearse("quick", job);
  expect(vi.getTimerCount()).toBe(0);
});

test("a longer job is repeated for two seconds, and a slow one not at all", () => {
  const [longer, slow] = [jobOf(100), jobOf(400)];
  runAndRehearse("longer", longer);
  vi.runAllTimers();
  runAndRehearse("slow", slow);
  vi.runAllTimers();
  expect([longer, slow].map(({mock}) => mock.calls.length)).toEqual([20, 1]);
});

test("two kinds take turns", () => {
  const order = [];
  for (const kind of ["a", "b"]) {
    stopRehearsing();
    runAndRehearse(kind, () => order.push(kind));
  }
  vi.runAllTimers();
  expect(order.join("")).toBe("ab".repeat(60));
});

test("the next job ends it, and one that is refused is not repeated", () => {
  runAndRehearse("stopped", jobOf(1));
  stopRehearsing();
  expect(() => runAndRehearse("refused", () => JSON.parse("{"))).toThrow();
  expect(vi.getTimerCount()).toBe(0);
});
