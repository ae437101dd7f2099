// Every public function, on a small and a large input.
import {linspace} from "../../../lib/numerics/sequences.js";
import {timeOf} from "../report.js";
import {INPUTS} from "./inputs.js";

const SLAB = {permittivity: 1.4, heightMm: 37, frequencyGHz: 3.4};
const HOST = {hostPermittivity: 2.3, hostLossTangent: 0.001};
const RESONANCES = {order: 1, fromGHz: 1.5, toGHz: 3.4};

const thick = ({wavelengths}) => ({...SLAB, heightMm: 37 * wavelengths ** 2});
const profile = ({wavelengths}) => ({radiusWavelengths: 2 * wavelengths ** 2, betaAt: (x) => 1.1 - 0.1 * x});
const grid = ({samples}, reachMm = 200) => ({
  rhoMm: linspace(1, reachMm, samples),
  zMm: linspace(0, reachMm / 2, Math.ceil(samples / 2))
});
const sweepOf = (dswa, {rings, samples}) => dswa.frequencySweep(rings, {points: samples}).points;
const puck = (dswa, {wavelengths}, permittivity) =>
  dswa.ringedDesign({
    frequencyGHz: 3.4,
    heightMm: 25,
    permittivities: [permittivity],
    radiusMm: 40 * wavelengths,
    probeHeightMm: 15
  });

let calls = 0;

/** For a function that keeps its last solve. */
const detuned = (design) => ({...design, frequencyGHz: design.frequencyGHz * (1 + 1e-9 * ++calls)});

/** The arguments of each function, or what gives new ones for each call. */
const CASES = {
  parseDesign: ({shape}) => [shape],
  hasCuts: ({shape}, dswa) => [dswa.parseDesign(shape)],
  withDimensions: ({shape}, dswa) => [dswa.parseDesign(shape), {probe: 18}],
  ringedDesign: ({rings}) => [
    {
      frequencyGHz: 3.4,
      heightMm: 37,
      permittivities: rings.rings.map((ring) => ring.permittivity),
      radiusMm: 300,
      probeHeightMm: 20
    }
  ],
  percentTaper: ({samples}) => [{innerPermittivity: 1.4, percent: 0.05, ringCount: samples}],
  lawTaper: ({samples}) => [{law: "linear", innerPermittivity: 1.4, ringCount: samples}],
  patternMetrics: ({rings}, dswa) => [dswa.solveFullWave(rings).pattern],

  solveFeedAndWave: ({rings}) => [rings],
  feedAndWaveObjection: ({rings}, dswa) => [dswa.parseDesign(rings)],
  solveAnalytical: ({rings}) => [rings],
  surfaceWaveBeta: (input) => [thick(input)],
  slabModes: (input) => [thick(input)],
  cutoffFrequencyGHz: ({samples}) => [{permittivity: 1.4, heightMm: 37}, samples],
  heightForBeta: () => [{beta: 1.1, permittivity: 1.4, frequencyGHz: 3.4}],
  permittivityForBeta: () => [{beta: 1.1, heightMm: 37, frequencyGHz: 3.4}],
  permittivitiesForProfile: (input) => [profile(input), {ringCount: input.samples, heightMm: 37, frequencyGHz: 3.4}],
  betaTaper: ({wavelengths}) => [{radiusWavelengths: wavelengths, innerBeta: 1.2, outerBeta: 1}],
  solveAperture: (input) => [profile(input)],
  arrayFactor: (input) => [profile(input)],
  ringNetwork: ({rings}) => [rings, {impedance: "modal"}],
  hansenWoodyardBeta: ({wavelengths}) => [wavelengths],
  bestTaper: (input) => [{radiusWavelengths: profile(input).radiusWavelengths, shape: "linear"}],

  solveFullWave: ({shape}) => [shape],
  solveNearField: (input) => [input.shape, grid(input)],
  "solveFullWave, waveguide": ({rod}) => [rod],
  "solveFullWave, probe off the axis":
    ({resonator}) =>
    () => [detuned(resonator)],
  "solveNearField, waveguide": (input) => [input.rod, grid(input)],
  resonances: ({resonator}) => [resonator, RESONANCES],
  resonanceField: (input, dswa) => [
    input.resonator,
    {...dswa.resonances(input.resonator, RESONANCES)[0], order: 1},
    grid(input, 50)
  ],
  permittivityGradient: ({rings}) => [rings],
  solveWedge:
    ({rings}) =>
    () => [detuned(rings), {sectorDeg: 10}],

  frequencySweep: ({shape, samples}) => [shape, {points: samples}],
  "frequencySweep, waveguide": ({rod, samples}) => [rod, {points: samples, spanPercent: 10}],
  dimensionSweep: ({shape}, dswa) => [dswa.parseDesign(shape), {dimension: "probe", points: 11}],
  solvePulse: (input) => [input.shape, grid({samples: Math.min(input.samples, 101)})],
  toleranceStudy: ({shape}) => [shape, {trials: 20}],
  gainBound: ({room}) => [
    {frequencyGHz: 3.4, radiusMm: room.maxRadiusMm, heightMm: room.maxHeightMm, permittivity: 2.3, lossTangent: 0.002}
  ],
  estimatePermittivity: (input, dswa) => [
    puck(dswa, input, 2.7),
    dswa.frequencySweep(puck(dswa, input, 2.5), {points: input.samples}).points
  ],

  checkRequirement: ({shape, band}) => [shape, band],
  designAntenna: ({room}) => [room],
  compareWithCatalogue: ({rings, room}) => [rings, room],
  optimize: ({rings}) => [rings, {bandPercent: 3, maxEvaluations: 40}],
  improveDesign: ({shape, band}) => [shape, {...band, maxEvaluations: 20}],
  tuneProbe: ({rings, band}) => [rings, band],
  sizeAntenna: ({wavelengths}) => [{frequencyGHz: 3.4, directivityDbi: 7 + 2 * wavelengths}],
  catalogue: ({room}) => [room],
  catalogueDesign: ({room}) => ["metal-rings", room],
  tuneCatalogue: ({room}) => ["metal-rings", room],

  readInput: ({shape}, dswa) => ["design.json", dswa.writeDesignFile(shape)],
  ringTableDesign: ({rings}, dswa) => [
    dswa.readInput("rings.csv", dswa.writeRingTable(rings)),
    {frequencyGHz: 3.4, probe: rings.probe}
  ],
  writeDesignFile: ({shape}) => [shape],
  writeRingTable: ({rings}) => [rings],
  writePatternTable: ({rings}, dswa) => [dswa.solveFullWave(rings).pattern],
  writeTouchstone: (input, dswa) => [sweepOf(dswa, input)],
  writeMsi: ({rings}, dswa) => [dswa.solveFullWave(rings), {frequencyGHz: 3.4}],
  writeStl: ({shape}) => [shape],
  writeStlBodies: ({rings}) => [rings],
  drillPlan: ({rings}) => [rings, {hostPermittivity: 2.3, diameterMm: 4}],
  groovePlan: ({rings}) => [rings, {...HOST, pitchMm: 8}],
  makeKit: ({shape}) => [shape]
};

/** Rows of a name, and the milliseconds for each input. */
export function timeFunctions(dswa, isWanted) {
  const untimed = Object.keys(dswa).filter((name) => /^[a-z]/.test(name) && !CASES[name]);
  if (untimed.length > 0) throw new Error(`Give ${untimed.join(", ")} a case in test/bench/waits/functions.ts`);
  for (const kind of ["shape", "rod"]) timeOf(() => dswa.solveFullWave(INPUTS[0][kind]), 1500); // to compile the solvers
  return Object.entries(CASES).flatMap(([label, argumentsFor]) => {
    if (!isWanted(label)) return [];
    const [name] = label.split(",");
    const times = INPUTS.map((input) => argumentsFor(input, dswa)).map((args) =>
      timeOf(() => dswa[name](...(Array.isArray(args) ? args : args())))
    );
    return [[label.replace(name, `\`${name}\``), ...times]];
  });
}
