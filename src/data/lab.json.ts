import {range} from "d3-array";
import {randomLcg, randomNormal} from "d3-random";
import {HORIZON, worstCaseWork} from "../../lib/analysis/worst-case.js";
import type {Design} from "../../lib/antenna/design.js";
import {withProbeHeight} from "../../lib/antenna/edits.js";
import {parseDesign} from "../../lib/antenna/parse-design.js";
import {AIR, stackedRing, stackOf, withEachLayer, withRings} from "../../lib/antenna/stack.js";
import {toDecibels} from "../../lib/antenna/units.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {runHere} from "../../lib/numerics/work.js";
import {installed, withCutMast} from "../../lib/requirement/installation.js";
import {rangeSweepWork} from "../../lib/analysis/sweep.js";
import {RULES} from "../../lib/tapers/rule-of-thumb.js";
import {addedDb, budgetOf, levelAtHorizon, readingsOf, summedDirectivity} from "../studies/foil-errors.js";
import {foilDesign, foilHeightForLag, foilLag, MATCHED_MM, SETS_MM, stopBandHeightMm} from "../studies/foil-rings.js";
import {emit, readPreset} from "./loader-io.js";
import {CONE, LAB_REQUIREMENT, type Lab} from "../figures/lab/antennas.js";

const design = readPreset("lab-5g8");
const band = {fromGHz: LAB_REQUIREMENT.fromGHz, toGHz: LAB_REQUIREMENT.toGHz};
const span = {fromGHz: 5.2, toGHz: 6.4, points: 121};

const ofPlastic = (permittivity: number, lossTangent = design.rings[0].lossTangent): Design =>
  withEachLayer(design, () => ({permittivity, lossTangent}));
const lengthened = (base: Design, byMm: number): Design => withProbeHeight(base, base.probe.heightMm + byMm);
const lifted = (gapMm: number): Design =>
  withRings(
    design,
    design.rings.map((ring) => stackedRing(ring.widthMm, [{...AIR, heightMm: gapMm}, ...stackOf(ring)]))
  );

const faults = Object.entries({
  "As drawn": design,
  "ε is 2.5": ofPlastic(2.5),
  "ε is 2.9": ofPlastic(2.9),
  "tan δ is 0.02": ofPlastic(2.7, 0.02),
  "Probe 0.5 mm short": lengthened(design, -0.5),
  "Probe 0.5 mm long": lengthened(design, 0.5),
  "0.3 mm of air underneath": lifted(0.3)
}).map(([name, made]) => ({name, ...runHere(worstCaseWork(made, {bands: [band], elevationDeg: HORIZON}))}));

// A stand-in for a measurement: another plastic, a probe cut long, and an analyser's noise.
const truth = {permittivity: 2.52, probeErrorMm: 0.3, noise: 0.004};
const noise = randomNormal.source(randomLcg(1))(0, truth.noise);
const sweepOf = (made: Design) => runHere(rangeSweepWork(made, span)).points;
const example = sweepOf(lengthened(ofPlastic(truth.permittivity), truth.probeErrorMm)).map(({frequencyGHz, s11}) => ({
  frequencyGHz,
  s11Db: toDecibels((s11.re + noise()) ** 2 + (s11.im + noise()) ** 2)
}));

const {probe, neck, radius, drop} = CONE;
const cone = parseDesign({
  frequencyGHz: design.frequencyGHz,
  rings: [],
  probe: {heightMm: probe},
  groundRadiusMm: neck,
  // prettier-ignore
  parts: [{metal: true, outlineMm: [[neck, 0], [radius, -drop], [radius, -drop - 0.5], [neck, -0.5]]}]
});
const bare = {...design, rings: []};
const gainOf = (made: Design): number => solveFullWave(made).horizonRealizedGainDbi;
const onCable = (made: Design): Design => installed(made, {...band, mast: true, metal: "perfect"});
const withCablesDbi = [14, 27, 40, 53].map((belowRimMm) => gainOf(withCutMast(onCable(cone), belowRimMm)));

const [bareProbe, matched] = [0, MATCHED_MM].map((heightMm) => solveFullWave(foilDesign({heightMm})));
const foil: Lab["foil"] = {
  bare: {s11Db: bareProbe.s11Db, s21Db: levelAtHorizon(readingsOf(bareProbe))},
  level: {...budgetOf(levelAtHorizon, MATCHED_MM), s11Db: matched.s11Db},
  sets: SETS_MM.map((heightMm) => ({heightMm, lag: foilLag({heightMm}), ...budgetOf(summedDirectivity, heightMm)})),
  curve: [...range(0, 20), ...range(20, 27, 0.25)].map((heightMm) => [heightMm, addedDb(summedDirectivity, heightMm)]),
  ruleMm: foilHeightForLag(RULES.lowLag),
  stopBandMm: stopBandHeightMm()
};

export default emit({
  foil,
  design,
  band,
  result: solveFullWave(design),
  bareGainDbi: gainOf(bare),
  rival: {design: cone, result: solveFullWave(cone), withCablesDbi},
  faults,
  predicted: sweepOf(design).map(({frequencyGHz, s11Db}) => ({frequencyGHz, s11Db})),
  example,
  truth
} satisfies Lab);
