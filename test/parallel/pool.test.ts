import {setImmediate} from "node:timers/promises";
import {expect, test} from "vitest";
import {InputError} from "../../lib/antenna/checks.js";
import {ringedDesign} from "../../lib/antenna/tapers.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {each, runHere, together} from "../../lib/numerics/work.js";
import {leftAsItIs, optimize, optimizeWork} from "../../lib/synthesis/optimize.js";
import {MAX_USEFUL_THREADS, Pool} from "../../lib/parallel/pool.js";
import {sizeAntenna, sizingWork} from "../../lib/synthesis/sizing.js";
import {performByName} from "../../lib/parallel/tasks.js";
import {yieldWork} from "../../lib/kit/yield.js";
import {toleranceStudy} from "../../lib/kit/yield.js";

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

function* doubling(value, times) {
  for (let i = 0; i < times; i++) value = (yield* each((x) => 2 * x, [[0], [value]]))[1];
  return value;
}

test("computations of different lengths and depths share a queue, and each gets its own results", () => {
  const inner = together([doubling(7, 0), doubling(5, 1)]);
  expect(runHere(together([doubling(1, 3), inner, together([]), each(Math.abs, [])]))).toEqual([8, [7, 10], [], []]);
});

test("a computation does not wait for tasks queued after its own", () => {
  const work = together([doubling(1, 2), doubling(5, 2)]);
  const asked = (answer) => work.next(answer).value.map(({args}) => args[0]);
  expect([asked(), asked(0), asked(2), asked(0), asked(10)]).toEqual([[0, 1, 0, 5], [], [0, 2], [], [0, 10]]);
});

test("a long list of calls is read only a little ahead of its answers", () => {
  let [read, answered, mostAhead] = [0, 0, 0];
  function* calls() {
    while (read < 1000) yield [read++];
  }
  function negate(x) {
    mostAhead = Math.max(mostAhead, read - answered++);
    return -x;
  }
  expect(runHere(each(negate, calls()))).toEqual(Array.from({length: 1000}, (_, i) => -i));
  expect(mostAhead).toBeGreaterThanOrEqual(3 * MAX_USEFUL_THREADS);
  expect(mostAhead).toBeLessThan(50);
});

test.each([1, 2, 5])("on %i threads a study and a climb give exactly what the library does", async (threads) => {
  const {pool, calls} = poolOf(threads);
  const options = {bandPercent: 4, maxEvaluations: 5};
  expect(await pool.run(yieldWork(design, {trials: 12}))).toEqual(toleranceStudy(design, {trials: 12}));
  expect(await pool.run(optimizeWork(design, options, undefined, leftAsItIs(design)))).toEqual(
    optimize(design, options)
  );
  expect(calls.filter((count) => count > 1)).toHaveLength(threads - 1);
});

test("tasks are handed out oldest first, and a helper holds one spare", async () => {
  const sent = [];
  const helper = async (name, [input]) => name === "wake" || sent.push(input.frequencyGHz);
  const pool = new Pool(2, {startHelper: () => helper, pause: setImmediate});
  const solves = (frequencies) =>
    each(
      solveFullWave,
      frequencies.map((frequencyGHz) => [{...design, frequencyGHz}])
    );
  await pool.run(solves([5, 5])); // wakes the helper
  await pool.run(solves([1, 2, 3, 4, 5, 6, 7]));
  expect(sent).toEqual([2, 3, 5, 6]);
});

test("several starts are climbed at once, exactly as the library climbs them", async () => {
  const options = {starts: 3, maxEvaluations: 12, vary: ["permittivity"]};
  expect(await poolOf(2).pool.run(optimizeWork(design, options, undefined, leftAsItIs(design)))).toEqual(
    optimize(design, options)
  );
});

test("a taper is sized on three threads exactly as the library sizes it", async () => {
  const {pool, calls} = poolOf(3);
  const requirement = {frequencyGHz: 5, radiusMm: 40};
  expect(await pool.run(sizingWork(requirement))).toEqual(sizeAntenna(requirement));
  expect(calls.filter((count) => count > 1)).toHaveLength(2);
});

test.each([1, 2])("on %i threads an abort ends a study early, and the pool can be used again", async (threads) => {
  const {pool, calls} = poolOf(threads);
  const controller = new AbortController();
  const study = pool.run(yieldWork(design, {trials: 10_000}), controller.signal);
  const turns = 8;
  for (let turn = 0; turn < turns; turn++) await setImmediate();
  controller.abort(new Error("enough"));
  await expect(study).rejects.toThrow("enough");
  expect(calls.filter((count) => count > 1 && count <= 1 + 3 * turns)).toHaveLength(threads - 1);
  expect(await pool.run(yieldWork(design, {trials: 8}))).toEqual(toleranceStudy(design, {trials: 8}));
});

test.each([0, 2])("a helper that dies after %i calls loses nothing", async (lifetime) => {
  const study = await poolOf(2, lifetime).pool.run(yieldWork(design, {trials: 8}));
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
