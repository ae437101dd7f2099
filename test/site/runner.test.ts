import {afterEach, beforeEach, expect, test, vi} from "vitest";
import {MOMENT_MS, Runner} from "../../src/components/workers/runner.js";

const FRAME_MS = 16;

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal("requestAnimationFrame", (callback) => setTimeout(callback, FRAME_MS));
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** An active runner whose work takes `durationMs` and fails on "bad". */
function runnerTaking(durationMs) {
  const log = {started: [], shown: [], errors: [], slow: 0};
  const runner = new Runner({
    async compute(value) {
      log.started.push(value);
      await new Promise((resolve) => setTimeout(resolve, durationMs));
      if (value === "bad") throw new Error("failed");
      return value;
    },
    onResult: (result) => log.shown.push(result),
    onError: (error) => log.errors.push(error.message),
    onSlow: () => log.slow++
  });
  runner.setActive(true);
  const enter = async (values) => {
    for (const value of values) {
      runner.request(value);
      await vi.advanceTimersByTimeAsync(FRAME_MS);
    }
    await vi.runAllTimersAsync();
  };
  return {log, enter, runner};
}

test("a slow run that is overtaken is never shown, and the latest input wins", async () => {
  const {log, enter} = runnerTaking(2 * MOMENT_MS);
  await enter([1, 2, 3]);
  expect(log).toEqual({started: [1, 3], shown: [3], errors: [], slow: 2});
});

test("quick runs keep landing during a drag", async () => {
  const {log, enter} = runnerTaking(2.5 * FRAME_MS);
  await enter([1, 2, 3]);
  expect(log).toEqual({started: [1, 3], shown: [1, 3], errors: [], slow: 0});
});

test("a failure is reported, and the next input recovers", async () => {
  const {log, enter} = runnerTaking(1);
  await enter(["bad"]);
  await enter(["good"]);
  expect(log).toMatchObject({shown: ["good"], errors: ["failed"]});
});

test("the failure of an overtaken run is not blamed on the new input", async () => {
  const {log, enter} = runnerTaking(1.5 * FRAME_MS);
  await enter(["bad", "good"]);
  expect(log).toMatchObject({shown: ["good"], errors: []});
});

test("a run starts without waiting for a frame, and the next waits for one", async () => {
  const {log, runner} = runnerTaking(1);
  for (const value of [1, 2]) {
    runner.request(value);
    await vi.advanceTimersByTimeAsync(FRAME_MS / 4);
  }
  expect(log.shown).toEqual([1]);
  await vi.advanceTimersByTimeAsync(FRAME_MS);
  expect(log.shown).toEqual([1, 2]);
});
