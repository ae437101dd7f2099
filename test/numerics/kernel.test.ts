import fs from "node:fs";
import {afterEach, expect, test, vi} from "vitest";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {inKernel, kernel, take} from "../../lib/numerics/kernel.js";
import {skyline, SkylineMatrix} from "../../lib/numerics/skyline-matrix.js";
import {BINARY_MODULE, compileKernel} from "../../tools/kernel/compile.js";
import printedWalls from "../reference/printed-walls.json";
import shapes from "../reference/shapes.json";

afterEach(() => vi.unstubAllGlobals());

const memoryBytes = () => inKernel(() => kernel.memory.buffer.byteLength);

test("the binary is what lib/kernel compiles to; if not, run npm run build:kernel", async () => {
  expect(fs.readFileSync(BINARY_MODULE, "utf8").replaceAll("\r", "")).toBe(await compileKernel());
});

test("a solve is the same whatever the kernel's memory held", () => {
  const first = solveFullWave(printedWalls);
  new Float64Array(kernel.memory.buffer).fill(NaN);
  expect(solveFullWave(printedWalls)).toEqual(first);
});

test("a solve is the same when the memory has to grow in the middle of it", async () => {
  vi.resetModules();
  const fresh = {...(await import("../../lib/fullwave/solve.js")), heap: await import("../../lib/numerics/kernel.js")};
  const bytes = () => fresh.heap.inKernel(() => fresh.heap.kernel.memory.buffer.byteLength);
  const {design} = shapes.find(({name}) => name === "radome on a plate");
  const atFirst = bytes();
  const growing = fresh.solveFullWave(design, {accuracy: "fine"});
  expect(bytes()).toBeGreaterThan(2 * atFirst);
  expect(fresh.solveFullWave(design, {accuracy: "fine"})).toEqual(growing);
});

test("a matrix larger than the memory is factored", () => {
  const rows = memoryBytes() / 32 + 1;
  const matrix = new SkylineMatrix(skyline(Array.from({length: rows}, (_, i) => Math.max(0, i - 1))));
  for (let i = 0; i < rows; i++) {
    matrix.add(i, i, 4, Math.sin(i));
    if (i > 0) matrix.add(i, i - 1, 1, -1);
  }
  const x = Float64Array.from({length: 2 * rows}, (_, i) => Math.cos(i));
  const product = matrix.times(x);
  const found = matrix.factor().solve(product);
  expect(found.every((value, i) => Math.abs(value - x[i]) < 1e-12)).toBe(true);
});

test("memory does not pile up over solves, or after work that throws", () => {
  const top = () => inKernel(() => take(0));
  solveFullWave(printedWalls);
  const before = top();
  solveFullWave(printedWalls);
  const failing = () => {
    take(1000);
    throw new Error("halfway");
  };
  expect(() => inKernel(failing)).toThrow("halfway");
  expect(top()).toBe(before);
});

test("a solve refuses to overwrite memory that is lent", () => {
  expect(() => inKernel(() => solveFullWave(printedWalls))).toThrow("lent");
});

test("without WebAssembly, a solve says what is missing", async () => {
  vi.resetModules();
  const fresh = await import("../../lib/fullwave/solve.js");
  vi.stubGlobal("WebAssembly", undefined);
  expect(() => fresh.solveFullWave(printedWalls)).toThrow("The solver needs WebAssembly with SIMD");
});
