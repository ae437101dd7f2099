// What "Is it worth building?" says in words, and that its saved map is what today's solver finds.
import fs from "node:fs";
import {median, pairs} from "d3-array";
import {expect, test} from "vitest";
import {dipoleStack} from "../../lib/analytical/dipole-stack.js";
import {directivityAt} from "../../lib/antenna/pattern.js";
import {ringedDesign} from "../../lib/antenna/tapers.js";
import {earthRangeMm} from "../../lib/antenna/test-range.js";
import {toRadians} from "../../lib/antenna/units.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {linspace, maxIndex} from "../../lib/numerics/sequences.js";
import {shapeLines} from "../../lib/requirement/judge.js";
import {parseRequirement} from "../../lib/requirement/requirement.js";
import {checkRequirement} from "../../lib/synthesis/design-antenna.js";
import {optimize} from "../../lib/synthesis/optimize.js";
import {PLA} from "../../src/figures/beyond/studies.js";
import {designOf} from "../../src/studies/contest-search.js";
import {
  BANDS,
  bestOf,
  CENTRE_GHZ,
  CONTESTS,
  DRAWN_KINDS,
  entrantsIn,
  FEATURED,
  kindOf,
  massAt,
  nameOf,
  RADII,
  requirementIn,
  toMm
} from "../../src/studies/contests.js";
import {CHOKE_DEPTHS, chokedDipole, probeOn} from "../../src/studies/grounds.js";
import {GOOD_LAG, LOW_STRUCTURES, SCANNED_RADII} from "../../src/studies/slow-waves.js";
import {expectWithin} from "../support.js";
import {loaded} from "./loaded.js";
import {_, page} from "./page.js";

const {says, numbers} = page("worth-building");
const solve = (ground, radius, cable) => solveFullWave(probeOn(ground, {radius, cable}));
const horizon = (...args) => solve(...args).horizonDirectivityDbi;

const found = JSON.parse(fs.readFileSync("data/worth-building.json", "utf8"));
const map = CONTESTS.filter(({band}) => band === "narrow");
const cell = (mounting, radius, height) => ({mounting, radius, height, band: "narrow"});
const best = (contest, kind) => bestOf(found, contest, kind);
const gain = (contest, kind) => best(contest, kind).worstGainDbi;

test("twice the dipoles have twice the directivity", () => {
  const stackDbi = (count) => directivityAt(dipoleStack({count, spacing: 0.75}), 90);
  for (const count of [1, 2, 4]) says`adds about ${stackDbi(2 * count) - stackDbi(count)} dB`;
});

test("one rule for the lag holds for a slab, a corrugated ground and a Yagi, but not for a tall slab", async () => {
  const scans = await loaded("slow-waves");
  says`For radii of ${SCANNED_RADII[0]} to ${SCANNED_RADII.at(-1)} $`;
  const [least, most, from, to, withinDb] =
    numbers`best at a lag of ${_} to ${_} rad, and from ${_} to ${_} rad they agree within ${_} dB`;
  const peakOf = ({points}) => points[maxIndex(points.map(([, addedDb]) => addedDb))];
  for (const scan of Object.values(scans)) {
    const low = Object.keys(LOW_STRUCTURES).map((name) => scan[name]);
    for (const [lag, addedDb] of low.map(peakOf)) {
      expect(lag).toBeGreaterThanOrEqual(least);
      expect(lag).toBeLessThanOrEqual(most);
      expect(peakOf(scan.tall)[0]).toBeGreaterThan(2 * lag);
      expect(peakOf(scan.tall)[1]).toBeGreaterThan(addedDb + 1);
    }
    scan.slab.points.forEach(([lag], i) => {
      const levels = low.map(({points}) => points[i][1]);
      if (lag >= from && lag <= to) expect(Math.max(...levels) - Math.min(...levels)).toBeLessThan(withinDb);
    });
  }
});

test("each pattern's dips are spaced as those of two sources a radius apart", async () => {
  says`at a lag of ${GOOD_LAG} rad. The dips`;
  const radius = SCANNED_RADII.at(-1);
  const scan = (await loaded("slow-waves"))[radius];
  for (const name of Object.keys(LOW_STRUCTURES)) {
    const {thetaDeg, directivityDbi: dbi} = scan[name].pattern;
    const dips = thetaDeg.filter((_, i) => dbi[i] < dbi[i - 1] && dbi[i] <= dbi[i + 1]);
    expect(dips.length).toBeGreaterThanOrEqual(radius - 1);
    for (const [a, b] of pairs(dips.map((theta) => Math.sin(toRadians(theta)))))
      expectWithin(radius * (b - a), 1, 0.12);
  }
});

test("what each ground does to a probe", () => {
  const [infinite, plate] = [solve("infinite", 2), solve("plate", 2)];
  says`the monopole has ${infinite.horizonDirectivityDbi} dBi`;
  says`had: ${plate.horizonDirectivityDbi} dBi on a plate ${2} `;
  says`, or ${infinite.horizonDirectivityDbi - plate.horizonDirectivityDbi} dB less`;
  says`The beam has tilted up, by ${90 - plate.peakAngleDeg}°`;
  says`it has ${infinite.horizonDirectivityDbi - horizon("mirrored", 2)} dB less than on an infinite ground`;
  says`at the horizon is ${horizon("drooping", 2)} dBi at the same radius`;
  says`in radius realises ${solve("drooping", 3).horizonRealizedGainDbi} dBi. A flat plate`;
  for (const radius of linspace(1, 4.5, 8)) says`stays near ${solve("plate", radius).horizonRealizedGainDbi} dBi`;
});

test("what a cable does, without and with its chokes", () => {
  const [from, to] = numbers`length goes from ${_} to ${_} $`;
  const [bare, choked] = [CHOKE_DEPTHS.none, CHOKE_DEPTHS.best].map((depth) =>
    linspace(from, to, 41).map((cable) => solveFullWave(chokedDipole(depth, cable)).horizonDirectivityDbi)
  );
  says`moves between ${Math.min(...bare)} and ${Math.max(...bare)} dBi without chokes, but only between ${Math.min(...choked)} and ${Math.max(...choked)} dBi`;
});

test("the best of each kind fits its cylinder and is matched", () => {
  for (const contest of CONTESTS) {
    for (const row of DRAWN_KINDS.map((kind) => best(contest, kind))) {
      const name = `${nameOf(contest)} ${row.family}`;
      expect(row.met && row.worstS11Db <= -10, name).toBe(true);
      const lines = shapeLines(designOf(row), parseRequirement(requirementIn(contest)));
      expect(
        lines.filter(({passes}) => !passes),
        name
      ).toEqual([]);
    }
  }
});

test.each([FEATURED, cell("ground", 0.5, 0.25), cell("ground", 2, 0.5), cell("mast", 1, 2), cell("ground", 4, 0.25)])(
  "the saved figures for $mounting, $radius by $height, are the solver's",
  (contest) => {
    for (const row of DRAWN_KINDS.map((kind) => best(contest, kind))) {
      const {worstGainDbi, massGrams} = checkRequirement(designOf(row), requirementIn(contest));
      expectWithin(row.worstGainDbi, worstGainDbi, 0.05);
      expectWithin(massAt(row), massGrams, 0.02);
    }
  }
);

test("the first figure offers every family that a link may name", () => {
  const field = Object.fromEntries(entrantsIn(found, FEATURED).map((row) => [row.family, row]));
  const linked = "drooping-ground monocone biconical-horn collinear discone sleeve-dipole monopole top-hat".split(" ");
  expect(Object.keys(field)).toEqual(expect.arrayContaining(linked));
});

test("what the map shows", () => {
  says`across a band of ${(100 * (BANDS.narrow.toGHz - BANDS.narrow.fromGHz)) / CENTRE_GHZ} %`;
  const lowRow = RADII.map((radius) => cell("ground", radius, 0.25));
  says`it adds ${gain(lowRow.at(-1), "rings") - gain(lowRow.at(-1), "conventional")} dB to the best conventional`;
  for (const [a, b] of pairs(lowRow)) says`is worth about ${gain(b, "rings") - gain(a, "rings")} dB`;
  const collinear = entrantsIn(found, cell("mast", 0.5, 2))[0];
  expect(collinear).toMatchObject({family: "collinear", dimensions: {gaps: 2}});

  const leads = map.map((contest) => gain(contest, "rings") - gain(contest, "walls"));
  says`plastic walls in ${leads.filter((db) => db > 0).length} of the ${map.length} cylinders, by up to ${Math.max(...leads)} dB`;
  says`typically weigh ${median(map, (contest) => massAt(best(contest, "walls")) / massAt(best(contest, "rings")))} times`;
  const [walls, rings, usual] = DRAWN_KINDS.map((kind) =>
    median(map, (contest) => best(contest, kind).bandwidth.percent)
  );
  says`The median is ${rings} % for the rings, ${walls} % for the walls and ${usual} % for`;
  const print = best(FEATURED, "walls");
  says`realises ${collinear.worstGainDbi} dBi and weighs ${massAt(collinear)} g, whereas that figure's walls weigh ${massAt(print)} g`;
  expectWithin(print.worstGainDbi, collinear.worstGainDbi, 0.05);
  for (const contest of map) expect(kindOf(entrantsIn(found, contest)[0].family)).not.toBe("mixed");
});

test("what a wider band costs", () => {
  const widest = {...FEATURED, band: "widest"};
  const cost = (kind) => gain(FEATURED, kind) - gain(widest, kind);
  const {fromGHz, toGHz} = BANDS.widest;
  says`For a band of ${(200 * (toGHz - fromGHz)) / (toGHz + fromGHz)} %`;
  says`the rings give up ${cost("rings")} dB and the walls ${cost("walls")} dB`;
  expect(best(widest, "conventional").family).toBe("drooping-ground");
  for (const kind of ["rings", "walls"]) expect(gain(widest, kind)).toBeGreaterThan(gain(widest, "conventional"));
});

test.each([1, 2])("a free cross-section of radius %d about halves the rings' lead", (radius) => {
  const [height] = numbers`in two cylinders ${_} $\\lambda_0$ high`;
  const size = {radiusMm: toMm(radius), heightMm: toMm(height)};
  const plain = ringedDesign({frequencyGHz: CENTRE_GHZ, permittivities: [1.4], ...size, probeHeightMm: 10});
  const cells = {host: PLA, ringCount: 12 * radius, layerCount: 8, maxEvaluations: 120};
  const {worstDbi} = optimize(plain, {...BANDS.narrow, maxS11Db: -10, ...cells}).check;
  const [rings, walls] = ["rings", "walls"].map((kind) => gain(cell("ground", radius, height), kind));
  expectWithin((rings - worstDbi) / (rings - walls), 0.5, 0.2);
});

test("over the earth, four times the gain lengthens a link by the root of two", () => {
  const [gainDb] = numbers`is worth ${_} dB of gain`;
  const range = (budgetDb) => earthRangeMm(budgetDb, {frequencyGHz: CENTRE_GHZ, heightMm: 1500});
  says`lengthens the link by ${100 * (range(130 + gainDb) / range(130) - 1)} %`;
});
