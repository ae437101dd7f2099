import {setImmediate} from "node:timers/promises";
import {expect, onTestFinished, test, vi} from "vitest";
import {InputError} from "../../lib/antenna/checks.js";
import {ringedDesign} from "../../lib/antenna/tapers.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {each, runHere, together} from "../../lib/numerics/work.js";
import {optimize, optimizeWork} from "../../lib/synthesis/optimize.js";
import {Pool} from "../../lib/synthesis/pool.js";
import {performByName} from "../../lib/synthesis/tasks.js";
import {toleranceStudy, toleranceWork} from "../../lib/synthesis/tolerance.js";

const design = ringedDesign({frequencyGHz: 5, permittivities: [2, 1.5], radiusMm: 30, heightMm: 15, probeHeightMm: 12});

/** Helpers that copy what they are sent, as threads do, and die after `lifetime` calls. */
function poolOf(threads, lifetime = Infinity) {
  const calls = [];
  function startHelper() {
    const helper = calls.push(0) - 1;
    return async (name, args) => {
      if (++calls[helper] > lifetime) throw new Error("dead");
      for (let turn = 0; turn <= calls[helper] % 3; turn++) await setImmediate();
      return structuredClone(performByName(name, structuredClone(args)));
    };
  }
  return {pool: new Pool(threads, {startHelper, pause: setImmediate}), calls};
}

test("computations of different lengths share their batches, and each gets its own results", () => {
  function* doubling(value, times) {
    for (let i = 0; i < times; i++) value = (yield* each((x) => 2 * x, [[0], [value]]))[1];
    return value;
  }
  expect(together([doubling(1, 3), doubling(5, 1)]).next().value).toHaveLength(4);
  expect(runHere(together([doubling(1, 3), doubling(7, 0), doubling(5, 1)]))).toEqual([8, 7, 10]);
});

test.each([1, 2, 5])("on %i threads a study and a climb give exactly what the library does", async (threads) => {
  const {pool, calls} = poolOf(threads);
  const options = {bandPercent: 4, maxEvaluations: 5};
  expect(await pool.run(toleranceWork(design, {trials: 12}))).toEqual(toleranceStudy(design, {trials: 12}));
  expect(await pool.run(optimizeWork(design, options))).toEqual(optimize(design, options));
  expect(calls.filter((count) => count > 1)).toHaveLength(threads - 1);
});

test.each([9, 11])("a helper that needs %i ms for our 10 does half of a small batch", async (helperMs) => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  let queue = Promise.resolve();
  const helper = vi.fn(() => (queue = queue.then(() => sleep(helperMs))));
  const pool = new Pool(2, {startHelper: () => helper, pause: () => sleep(10)});
  const batchOf = (size) =>
    Promise.all([pool.run(each(solveFullWave, Array(size).fill([design]))), vi.runAllTimersAsync()]);
  await batchOf(2); // wakes the helper
  for (const size of [2, 4, 6, 8]) {
    helper.mockClear();
    await batchOf(size);
    expect(helper).toHaveBeenCalledTimes(size / 2);
  }
});

test.each([1, 2])("on %i threads an abort ends a batch early, and the pool can be used again", async (threads) => {
  const {pool, calls} = poolOf(threads);
  const controller = new AbortController();
  const study = pool.run(toleranceWork(design, {trials: 10_000}), controller.signal);
  for (let turn = 0; turn < 8; turn++) await setImmediate();
  controller.abort(new Error("enough"));
  await expect(study).rejects.toThrow("enough");
  expect(calls.filter((count) => count > 1 && count < 12)).toHaveLength(threads - 1);
  expect(await pool.run(toleranceWork(design, {trials: 8}))).toEqual(toleranceStudy(design, {trials: 8}));
});

test.each([0, 2])("a helper that dies after %i calls loses nothing", async (lifetime) => {
  const study = await poolOf(2, lifetime).pool.run(toleranceWork(design, {trials: 8}));
  expect(study).toEqual(toleranceStudy(design, {trials: 8}));
});

test("the first task to fail gives its own error, wherever it ran", async () => {
  const designs = [design, design, design, {...design, frequencyGHz: -1}, {...design, rings: null}];
  const failure = await poolOf(3)
    .pool.run(
      each(
        solveFullWave,
        designs.map((input) => [input])
      )
    )
    .catch((error) => error);
  expect(failure).toBeInstanceOf(InputError);
  expect(failure.field).toBe("frequencyGHz");
});
