import {compileFunction} from "node:vm";
import ts from "typescript";
import {describe, expect, test} from "vitest";
import * as dswa from "../lib/index.js";
import {CLIENT, libraryProgram, publicFunctions} from "../tools/package/public-api.js";

const functions = publicFunctions();
const options = {frequencyGHz: 2, permittivities: [1.3, 1.2], radiusMm: 200, heightMm: 60, probeHeightMm: 35};
const design = dswa.ringedDesign(options);

describe("an option that would be ignored", () => {
  test.each([
    ["tanDelta", "lossTangent"],
    ["groundRadius", "groundRadiusMm"],
    ["epsR", "permittivities"],
    ["frequencyGhz", "frequencyGHz"]
  ])("%s is refused, and %s is offered", (typed, meant) => {
    expect(() => dswa.ringedDesign({...options, [typed]: 1})).toThrow(`did you mean ${meant}?`);
  });

  test("is sent to the design if it belongs there", () => {
    expect(() => dswa.solveFullWave(design, {frequencyGHz: 3})).toThrow("{...design, frequencyGHz}");
  });

  test("may be another function's", () => {
    expect(() => dswa.solveFullWave(design, {points: 3})).toThrow("the options are accuracy");
  });

  /** Each takes one physical record, which may be a larger one. */
  const RECORDS = `arrayFactor betaTaper cutoffFrequencyGHz gainBound heightForBeta lawTaper percentTaper slabModes
    permittivitiesForProfile permittivityForBeta resonanceField solveAperture surfaceWaveBeta`.split(/\s+/);
  // A design refuses unknown keys itself, and a pattern, a grid or a ring table is data with nothing optional.
  const isDesign = (keys) => keys.includes("probe");
  const isOptions = (keys) =>
    keys.length > 0 && !["rings", "rhoMm", "thetaDeg", "pattern"].some((key) => keys.includes(key));
  const requirement = {
    fromGHz: 2,
    toGHz: 2.1,
    hostPermittivity: 2.7,
    maxRadiusMm: 200,
    maxHeightMm: 60,
    minWallMm: 1,
    groundRadiusMm: null
  };
  const cases = functions
    .filter(({name}) => !RECORDS.includes(name))
    .flatMap(({name, argumentKeys}) =>
      argumentKeys.flatMap((keys, index) => (isOptions(keys) ? [{name, index, argumentKeys}] : []))
    );

  test.each(cases)("is refused by $name in argument $index", ({name, index, argumentKeys}) => {
    const args = argumentKeys.map((keys) => (isDesign(keys) ? design : keys.includes("minWallMm") ? requirement : {}));
    expect(() => dswa[name](...args.with(index, {...args[index], misnamed: 1}))).toThrow("misnamed");
  });

  test("is not a further key of a physical record, unless it is a slip for one that the record lacks", () => {
    const slab = {permittivity: 1.3, heightMm: 60, frequencyGHz: 2};
    expect(dswa.surfaceWaveBeta({...design.rings[0], ...slab})).toBe(dswa.surfaceWaveBeta(slab));
    expect(dswa.betaTaper(dswa.bestTaper({radiusWavelengths: 3})).radiusWavelengths).toBe(3);
    expect(() => dswa.gainBound({...slab, radiusMm: 100, tanDelta: 0.01})).toThrow("did you mean lossTangent?");
  });
});

describe.each([
  ["a waveguide", {frequencyGHz: 10, rings: design.rings.slice(0, 1), waveguide: {radiusMm: 11}}],
  ["a probe off the axis", {...design, probe: {heightMm: 35, offsetMm: 5}}]
])("a design with %s", (_, other) => {
  /** test/analysis/any-feed.test.ts checks what these give. */
  const TAKERS = `parseDesign hasCuts withDimensions writeDesignFile feedAndWaveObjection solveFullWave solveNearField
    frequencySweep dimensionSweep resonances resonanceField ${other.waveguide ? "optimize" : ""}`.split(/\s+/);
  const refusers = functions.filter(
    ({name, argumentKeys}) => argumentKeys[0]?.includes("probe") && !TAKERS.includes(name)
  );

  test.each(refusers)("is refused by $name, and never taken for a probe on the axis", ({name, argumentKeys}) => {
    const rest = argumentKeys.slice(1, 2).map(() => ({}));
    expect(() => dswa[name](other, ...rest)).toThrow(expect.objectContaining({code: "not-centred"}));
  });
});

describe("the examples", () => {
  /** These take seconds each, so only their types are checked. */
  const SEARCHES = [
    "designAntenna",
    "estimatePermittivity",
    "makeKit",
    "optimize",
    "improveDesign",
    "compareWithCatalogue",
    "sizeAntenna",
    "tuneCatalogue"
  ];

  test("are one or more for each public function, and call it", () => {
    const lacking = functions.filter(({name, examples}) => !examples.some((code) => code.includes(`${name}(`)));
    expect(lacking.map(({name}) => name)).toEqual([]);
  });

  test("have the right types", () => {
    const program = libraryProgram(`import {type Design, ${Object.keys(dswa)}} from "./lib/index.js";
      declare const design: Design, console: {log(...values: unknown[]): void};
      ${functions.flatMap(({examples}) => examples.map((code) => `{${code}\n}`)).join("\n")}`);
    const errors = program.getSemanticDiagnostics(program.getSourceFile(CLIENT));
    expect(errors.map(({messageText}) => ts.flattenDiagnosticMessageText(messageText, " "))).toEqual([]);
  });

  test.each(functions.filter(({name}) => !SEARCHES.includes(name)))("of $name run", ({examples}) => {
    const scope = {...dswa, design, console: {log() {}}};
    for (const code of examples)
      expect(() => compileFunction(code, Object.keys(scope))(...Object.values(scope))).not.toThrow();
  });
});
