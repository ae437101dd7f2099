import {describe, expect, onTestFinished, test} from "vitest";
import {surfaceWaveBeta} from "../../lib/index.js";
import {notebookOf} from "../../src/components/documents/notebook.js";
import {OUTPUT_LIMITS} from "../../src/notebook/protocol.js";
import {NotebookRun} from "../../tools/site/notebook/run.js";

async function run(...sources) {
  const running = new NotebookRun(notebookOf(sources.map((source) => ({kind: "code", source}))));
  onTestFinished(() => running.close());
  await running.settled();
  const outputs = (cell) => running.results.get(cell).outputs;
  return {
    outputs,
    shown: (cell) => outputs(cell).map(({text, tree}) => text ?? tree.summary),
    error: (cell) => running.results.get(cell).error,
    obey: (command) => (running.obey(command), running.settled())
  };
}

describe("cells", () => {
  test("share their declarations in any order, and an expression displays itself", async () => {
    const {shown} = await run("a + b() + c", "const {a} = {a: 1}; function b() {return 2}", "let c = await 3");
    expect([0, 1, 2].map(shown)).toEqual([["6"], [], []]);
  });

  test("say how to show a value that a slip hides", async () => {
    const {outputs} = await run("1 + 1;", "const a = 1;\na + 1", "const b = [];\nb.push(1);", "display(1);");
    expect([0, 1, 2, 3].map((cell) => outputs(cell)[0]?.kind)).toEqual(["note", "note", undefined, "value"]);
  });

  test.each([
    ["(1 + 2)", "3"],
    ["{a: 1} // an object, not a block", "{a: 1}"],
    ["// first\n4 /* last */", "4"],
    ["Promise.resolve(5)", "5"],
    ["display(6)", "6"],
    ["console.log('x =', {y: 7})", "x = {y: 7}"],
    ["({re: 50, im: -2.5})", "50 − 2.5j"]
  ])("%j displays once", async (source, expected) => {
    expect((await run(source)).shown(0)).toEqual([expected]);
  });

  test("run again when what they depend on changes, and only then", async () => {
    const {shown, obey} = await run("const a = 1", "const b = 2 * a", "b", "const runs = []", "runs.push(0)");
    await obey({type: "define", cell: 0, source: "const a = 5"});
    expect([shown(2), shown(4)]).toEqual([["10"], ["1"]]);
  });

  test("may import as a page does, in any number of cells, and may shadow the library", async () => {
    const slab = {permittivity: 2, heightMm: 30, frequencyGHz: 2};
    const line = `import {surfaceWaveBeta} from "./lib/analytical/slab.js";`;
    const alias = `import {surfaceWaveBeta as beta} from "dswa"; import * as P from "npm:@observablehq/plot";`;
    const {shown} = await run(
      line,
      line,
      alias,
      `beta(${JSON.stringify(slab)})`,
      "const optimize = P === Plot",
      "optimize"
    );
    expect([shown(3), shown(5)]).toEqual([[String(surfaceWaveBeta(slab))], ["true"]]);
  });

  test("follow the width, and read a loader's output", async () => {
    const {shown, obey} = await run("width", `(await FileAttachment("./data/printed.json").json()).table9.length`);
    await obey({type: "width", width: 321});
    expect([shown(0), shown(1)]).toEqual([["321"], ["2"]]);
  });
});

describe("an error", () => {
  test.each([
    ["const a = 1;\nconst b = ;", /^SyntaxError: Unexpected token$/, 2],
    ["1 +\n\nnowhere", /^ReferenceError: nowhere is not defined$/, 3],
    ["const a = null;\n\na.b", /^TypeError/, 3],
    ["import {slabModes}\nfrom 'dswa';\nslabModes({})", /^InputError: permittivity must be/, 3],
    ["await 1;\n[1].map(() => {\n  throw new RangeError('deep');\n})", /^RangeError: deep$/, 3],
    ["\nimport {slabMode2} from './lib/analytical/slab.js'", /no public name slabMode2/, 2],
    ["import _ from 'npm:lodash'", /cannot be imported/, 1],
    ["\nwidth = 3", /Assignment to external variable 'width'/, 2],
    ["export const a = 1", /without "export"/, 1],
    ["view(3)", /view needs one of the Inputs/, 1],
    ["await FileAttachment('data/none.json').json()", /not among the book's data/, 1]
  ])("in %j has its line", async (source, message, line) => {
    expect((await run(source)).error(0)).toMatchObject({message: expect.stringMatching(message), line});
  });

  test("is told apart from its consequences, and goes once it is mended", async () => {
    const {error, obey, shown} = await run("const a = null.b", "a + 1");
    expect(error(0).isInherited).toBeUndefined();
    expect(error(1)).toMatchObject({isInherited: true, message: expect.stringContaining("needs a")});
    await obey({type: "define", cell: 0, source: "const a = 1"});
    expect([error(0), error(1), shown(1)]).toEqual([undefined, undefined, ["2"]]);
  });

  test("marks both cells that declare one name, until one goes", async () => {
    const {error, obey, shown} = await run("const a = 1", "\nconst a = 2", "a");
    const message = "a is defined more than once";
    expect([error(0), error(1)]).toEqual([1, 2].map((line) => ({message, line})));
    await obey({type: "remove", cell: 0});
    expect([error(1), error(2), shown(2)]).toEqual([undefined, undefined, ["2"]]);
  });

  test("names the variables of a circle, and not at the cells that only use them", async () => {
    const {error} = await run("const a = b", "const b = 1 +\nc", "const c = a", "a");
    expect(error(0)).toEqual({
      message: "This cell depends on itself: a needs b, which needs c, which needs a.",
      line: 1
    });
    expect(error(1)).toEqual({
      message: "This cell depends on itself: b needs c, which needs a, which needs b.",
      line: 2
    });
    expect(error(3).isInherited).toBe(true);
  });

  test("of syntax stands once, and not at every cell that uses the broken one", async () => {
    const {error, obey, shown} = await run(
      "const a = 1, {b, k: [c]} = f(;\nfunction optimize(d) {}",
      "a",
      "b + c",
      "optimize",
      "d"
    );
    expect(error(0).message).toMatch(/^SyntaxError/);
    expect([1, 2, 3, 4].map((cell) => error(cell).isInherited)).toEqual([true, true, true, undefined]);
    await obey({type: "define", cell: 0, source: "const a = 2"});
    expect(shown(1)).toEqual(["2"]);
    await obey({type: "define", cell: 0, source: "cnst a = 2"});
    expect(error(1).isInherited).toBe(true);
  });
});

describe("an input", () => {
  const ROWS = "[{n: 2}, {n: null}, {n: 3}, {n: 1}]";
  const numbers = (...list) => list.map((n) => ({n}));

  test.each([
    ["Inputs.range([1, 9], {step: 2, value: 4.2})", 5, 7.5, 7.5],
    ["Inputs.range([-0.3, 0.3], {step: 0.1})", 0, 0.2, 0.2],
    ["Inputs.number({value: 2})", 2, 8, 8],
    ["Inputs.select(new Map([['a', 10], ['b', 20]]), {value: 20})", 20, "a", 10],
    ["Inputs.select([3, 1, 3, 2], {sort: true, format: (d) => `${d} mm`})", 1, "3 mm (2)", 3],
    ["Inputs.select([1, 3, 3], {sort: 'descending', unique: true, multiple: true})", [], ["1", "3"], [3, 1]],
    ["Inputs.radio(['a', 'b'])", null, "b", "b"],
    ["Inputs.toggle({value: 1})", true, false, false],
    ["Inputs.checkbox(['a', 'b'], {value: ['a']})", ["a"], ["b", "a"], ["a", "b"]],
    ["Inputs.form({n: Inputs.range(), t: Inputs.text()})", {n: 0.5, t: ""}, "hi", {n: 0.5, t: "hi"}],
    [`Inputs.table(${ROWS}, {sort: "n", reverse: true})`, numbers(3, 2, 1, null), [0, 2], numbers(3, 1)],
    [`Inputs.table(${ROWS}, {required: false})`, [], [2], numbers(3)],
    [`Inputs.table(${ROWS}, {multiple: false})`, null, [3], {n: 1}]
  ])("view(%s) gives Framework's value, and each change", async (input, first, value, second) => {
    const {outputs, shown, obey} = await run(`const x = view(${input})`, "JSON.stringify(x)");
    expect(shown(1)).toEqual([JSON.stringify(first)]);
    await obey({type: "inputs", cell: 0, inputs: {[outputs(0)[0].fields.at(-1).key]: {value}}});
    expect(shown(1)).toEqual([JSON.stringify(second)]);
  });

  test("that is a table has its headings and formats, and its file has the values", async () => {
    const {outputs} = await run(
      "Inputs.table([{a: 1 / 3, b: 2}], {columns: ['a'], header: {a: 'A'}, format: {a: (a) => a.toFixed(1)}})"
    );
    expect(outputs(0)).toEqual([
      {kind: "table", columns: ["A"], rows: [["0.3"]], rowCount: 1, file: {columns: ["A"], rows: [[1 / 3]]}}
    ]);
  });

  test("says what it does not do", async () => {
    const {outputs, error} = await run("Inputs.text({submit: true})", "Inputs.button('Go')");
    expect(outputs(0)[0]).toEqual({kind: "warning", text: "In the notebook, Inputs.text ignores the option submit."});
    expect(error(1)).toMatchObject({message: expect.stringContaining("has no Inputs.button"), line: 1});
  });

  test("stays where it was put, until the code starts it elsewhere or has no room for it", async () => {
    const slider = (max, value) => `const x = view(Inputs.range([1, ${max}], {label: "x", value: ${value}})); width;`;
    const inputs = {x: {value: 1.6, initial: 1.4}};
    const {outputs, shown, obey} = await run(slider(2, 1.4), "x");
    const after = async (command) => (await obey({cell: 0, inputs, ...command}), shown(1)[0]);
    expect(await after({type: "inputs"})).toBe("1.6");
    expect(await after({type: "width", width: 300})).toBe("1.6");
    expect(await after({type: "define", source: slider(3, 1.4)})).toBe("1.6");
    expect(await after({type: "define", source: slider(3, 2)})).toBe("2");
    expect(await after({type: "define", source: slider(1.5, 1.4)})).toBe("1.4");
    expect(outputs(0)[0].text).toBe("x was 1.6, which it can no longer be, so it starts afresh.");
  });
});

describe("a display", () => {
  const aperture = "solveAperture(betaTaper({radiusWavelengths: 2, innerBeta: 1.2, outerBeta: 1}))";

  test("is of the kind of its value", async () => {
    const kinds = {
      [aperture]: "patterns",
      [`${aperture}.pattern`]: "patterns",
      'presets["thesis-best"]': "design",
      "({rings: [1]})": "value",
      "[{a: 1}, {b: 2}]": "table",
      "[1, 2]": "value",
      "Plot.lineY([1, 2]).plot()": "markup",
      "html`<b>${1}</b>`": "markup"
    };
    const {outputs} = await run(...Object.keys(kinds));
    expect(Object.keys(kinds).map((_, i) => outputs(i)[0].kind)).toEqual(Object.values(kinds));
    expect(outputs(0)[0].patterns[0].source).toBe("analytical");
    expect(outputs(4)[0]).toMatchObject({
      columns: ["a", "b"],
      rows: [
        [1, null],
        [null, 2]
      ]
    });
  });

  test("of a waveguide's result is its cuts, each named by its azimuth", async () => {
    const guide = "({frequencyGHz: 10, rings: [], waveguide: {radiusMm: 11}})";
    const {outputs} = await run(guide, `solveFullWave(${guide})`);
    expect(outputs(0)[0].design.waveguide.radiusMm).toBe(11);
    expect(outputs(1)[0].patterns.map(({label}) => label)).toEqual(["φ = 0°", "φ = 90°", "φ = 180°"]);
  });

  test("of a plot holds each datum, under the axes' labels, with the place where it is drawn", async () => {
    const {outputs} = await run(
      `Plot.plot({x: {label: "h"}, marks: [Plot.dot([{a: 1, b: 1 / 3}, {a: 2, b: NaN}, {a: 3, b: 4}], {x: "a", y: "b", fx: "a", tip: true}), Plot.ruleY([0])]})`,
      "Plot.barY([{k: 'p', v: 2}, {k: 'p', v: 3}], {x: 'k', y: 'v'}).plot()"
    );
    const [{markup, plots}] = outputs(0);
    expect(plots[markup.plot]).toMatchObject({
      columns: ["h", "b", "a"],
      rows: [
        [1, 1 / 3, 1],
        [3, 4, 3]
      ]
    });
    const dots = markup.children.find(({attributes}) => attributes["aria-label"] === "dot").children;
    const [shift, {cx}] = [dots.at(-1).attributes.transform, dots.at(-1).children[0].attributes];
    expect(plots[0].points[1][0]).toBeCloseTo(parseFloat(shift.slice(10)) + Number(cx), 0);
    expect(outputs(1)[0].plots[0]).toMatchObject({
      columns: ["k", "v"],
      rows: [
        ["p", 2],
        ["p", 3]
      ]
    });
  });

  test("of a raster holds its pixels", async () => {
    const {outputs} = await run("Plot.raster(['red', 'blue'], {width: 2, height: 1}).plot()");
    const [, bytes] = /pixels:2x1,([^"]+)/.exec(JSON.stringify(outputs(0)));
    expect([...Buffer.from(bytes, "base64")]).toEqual([255, 0, 0, 255, 0, 0, 255, 255]);
  });

  test.each([
    "'x'.repeat(1e7)",
    "new Float64Array(1e7)",
    "Array.from({length: 2e5}, (_, i) => ({i}))",
    "const a = {}; for (let i = 0; i < 500; i++) a[i] = a; display(a)",
    "const a = {}; for (let i = 0; i < 500; i++) a[i] = a; display([{a}, {a: new Float64Array(1e7)}])",
    "for (let i = 0; i < 1e6; i++) console.log(i)",
    "for (let i = 0; i < 50; i++) display(Array(500).fill({a: 1, b: 2}))"
  ])("of %s stays within the limits", async (source) => {
    const {outputs, error} = await run(source);
    expect(error(0)).toBeUndefined();
    expect(outputs(0).length).toBeGreaterThan(0);
    expect(outputs(0).length).toBeLessThanOrEqual(OUTPUT_LIMITS.displays + 1);
    expect(JSON.stringify(outputs(0)).length).toBeLessThan(OUTPUT_LIMITS.length);
  });

  test("of rows has every value in full for its file", async () => {
    const row = `{z: {re: 1 / 3, im: -2}, list: Float64Array.of(5.8, 4), ok: true, note: "n".repeat(300)}`;
    const {outputs} = await run(`[${row}, {z: {re: 0, im: 1}, list: [1, 2, 3], day: new Date(0)}]`);
    expect(outputs(0)[0].file).toEqual({
      columns: ["z.re", "z.im", "list[0]", "list[1]", "ok", "note", "list[2]", "day"],
      rows: [
        [1 / 3, -2, 5.8, 4, "true", "n".repeat(300)],
        [0, 1, 1, 2, null, null, 3, "1970-01-01T00:00:00.000Z"]
      ]
    });
  });
});

test("a misnamed option is an error in the cell that gave it, for as long as the slip stands", async () => {
  const {error, obey} = await run(
    "const make = (extra) => ringedDesign({frequencyGHz: 2, permittivities: [2], radiusMm: 50, heightMm: 20, probeHeightMm: 10, ...extra});",
    "await 1;\nmake({tanDelta: 0.01});"
  );
  expect(error(0)).toBeUndefined();
  expect(error(1)).toMatchObject({line: 2, message: expect.stringMatching(/tanDelta.*lossTangent/)});
  await obey({type: "define", cell: 1, source: "make({lossTangent: 0.01});"});
  expect(error(1)).toBeUndefined();
});

describe("a warning", () => {
  const warnings = (outputs) => outputs.flatMap(({kind, text}) => (kind === "warning" ? [text] : []));

  test("goes with a result whose power does not balance, where it is solved and wherever it is shown", async () => {
    const probe = (frequencyGHz) => `solveFullWave({frequencyGHz: ${frequencyGHz}, rings: [], probe: {heightMm: 30}})`;
    const {outputs} = await run(
      `const bad = ${probe(0.001)};`,
      "bad",
      "[{name: 'a', ...bad}, bad]",
      `${probe(0.001)}.impedanceOhm.re`,
      probe(2)
    );
    const doubt = [expect.stringMatching(/power/)];
    expect([0, 1, 2, 3, 4].map(outputs).map(warnings)).toEqual([doubt, doubt, doubt, doubt, []]);
  });
});
