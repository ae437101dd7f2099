import {afterEach, expect, test, vi} from "vitest";
import {holdBackSolvingAhead, SolvingAhead} from "../../src/components/frame/solving-ahead.js";

const context = {signal: new AbortController().signal};
const upTo = (last) => ({
  stopsFrom: (from) => Array.from({length: last + 1}, (_, value) => ({value, away: Math.abs(value - from) / last}))
});

// One clock runs through all the tests, since figures share their time of rest.
vi.useFakeTimers({toFake: ["setTimeout", "performance"]});
const pass = (ms) => vi.advanceTimersByTimeAsync(ms);
afterEach(() => vi.runAllTimersAsync());

/** Each solve takes 20 ms, and one with a = 13 is refused. */
function figureWith(inputs) {
  const solved = [];
  const state = {factor: 1};
  async function solve({a, b}) {
    solved.push(`${a} ${b}`);
    const answer = state.factor * (10 * a + b);
    await new Promise((resolve) => setTimeout(resolve, 20));
    if (a === 13) throw new Error("Refused");
    return answer;
  }
  const ahead = new SolvingAhead(solve, inputs);
  async function answer(values) {
    const [result] = await Promise.all([ahead.compute(values, context), pass(20)]);
    return result;
  }
  return {ahead, solved, state, answer};
}

test("each slider's stops are solved once, nearest first, and a drag then solves nothing", async () => {
  const {ahead, solved, answer} = figureWith({a: upTo(3), b: upTo(2)});
  ahead.startFrom({a: 0, b: 0});
  await pass(1000);
  expect(solved).toEqual(["0 0", "1 0", "0 1", "2 0", "3 0", "0 2"]);
  expect([await answer({a: 3, b: 0}), await answer({a: 0, b: 2})]).toEqual([30, 2]);
  expect(solved).toHaveLength(6);
  expect(await answer({a: 1.5, b: 0})).toBe(15);
});

test("after a drag it keeps that slider's answers, and replaces the other's", async () => {
  const {ahead, solved, answer} = figureWith({a: upTo(3), b: upTo(2)});
  ahead.startFrom({a: 0, b: 0});
  await pass(1000);
  ahead.startFrom({a: 3, b: 0});
  await pass(1000);
  await answer({a: 0, b: 1});
  expect(solved.slice(6)).toEqual(["3 1", "3 2", "0 1"]);
});

test("it waits while any figure is dragged, and ends when its time is spent", async () => {
  const {ahead, solved} = figureWith({b: upTo(1000)});
  ahead.startFrom({a: 0, b: 0});
  await pass(200);
  const before = solved.length;
  for (let step = 0; step < 10; step++) {
    holdBackSolvingAhead();
    await pass(100);
  }
  expect(solved).toHaveLength(before);
  await pass(60_000);
  expect(solved.length).toBeGreaterThan(200);
  expect(solved.length).toBeLessThan(300);
});

test("a refusal does not end the round, and is given to whoever asks for those values", async () => {
  const {ahead, solved, answer} = figureWith({a: upTo(15)});
  ahead.startFrom({a: 12, b: 0});
  await pass(1000);
  expect(solved).toHaveLength(16);
  await expect(answer({a: 13, b: 0})).rejects.toThrow("Refused");
});

test("what was solved or under way before it forgot is never given", async () => {
  const {ahead, solved, state, answer} = figureWith({a: upTo(9)});
  ahead.startFrom({a: 1, b: 0});
  await pass(200);
  expect(solved).toEqual(["1 0", "0 0", "2 0"]);
  state.factor = 2;
  ahead.forget();
  await pass(1000);
  expect(solved).toHaveLength(3);
  expect([await answer({a: 1, b: 0}), await answer({a: 2, b: 0})]).toEqual([20, 40]);
});
