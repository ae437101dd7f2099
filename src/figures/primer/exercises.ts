// The exercises of the primer's three pages.
import {formatImpedance} from "../../components/antenna/full-wave-view.js";
import {formatQuantity} from "../../components/base/format.js";
import {choiceExercise, goalExercise, numberExercise} from "../../components/frame/exercises.js";
import {slider} from "../../components/inputs/inputs.js";
import {solver} from "../../components/workers/solver.js";
import {shortDipoleOhm} from "../../lib/analytical/dipole.js";
import {reflectionOf} from "../../lib/antenna/match.js";
import {effectiveArea, pathLossDb} from "../../lib/antenna/test-range.js";
import {fromDecibels, rangeRatio, toDecibels, toRadians, wavelengthMm} from "../../lib/antenna/units.js";
import {absSquared} from "../../lib/numerics/complex.js";
import {monopole, RESONANT_LENGTH} from "../../studies/wires.js";
import {lengthInput} from "./shared.js";

const LIGHT_M_PER_NS = wavelengthMm(1) / 1000;

export const FLASH = {lengthM: 6, thetaDeg: 60};
const armNs = FLASH.lengthM / 2 / LIGHT_M_PER_NS;
export const arrivalNs = armNs * (1 - Math.cos(toRadians(FLASH.thetaDeg)));

export const arrival = numberExercise({
  id: "primer-second-flash",
  label: "Delay =",
  unit: "ns",
  answer: () => arrivalNs,
  tolerance: 0.1,
  mistakes: () => [
    {value: armNs, hint: "That is when the charge reaches the tip. But the tip is nearer to you than the feed is."},
    {value: 2 * armNs - arrivalNs, hint: "That is the lower tip, which is farther from you."}
  ],
  hint: "Add the time along the arm, and take off the time saved on the shorter path to you."
});

export const PANEL = {frequencyGHz: 3.5, lengthM: 1.2};
export const panelWavelengthM = wavelengthMm(PANEL.frequencyGHz) / 1000;
export const farFieldM = (2 * PANEL.lengthM ** 2) / panelWavelengthM;

export const farField = numberExercise({
  id: "primer-far-field",
  label: "r =",
  unit: "m",
  answer: () => farFieldM,
  tolerance: 0.7,
  mistakes: () => [{value: farFieldM / 4, hint: "L is the whole length, not one arm's."}],
  hint: "Find the wavelength in metres, and use equation 5."
});

export const TARGET_DBI = 5;

export const bestLength = goalExercise({
  id: "primer-most-directive",
  inputs: {length: lengthInput({value: 0.5, min: 0.05, max: 2})},
  async check({length}) {
    const {horizonDirectivityDbi: dbi} = await solver.run("solveDipole", [length]);
    const correct = dbi >= TARGET_DBI;
    const hint =
      length < 1.25 ? " A longer current makes a narrower beam." : " Too much of the current now runs backwards.";
    return {correct, message: `It has ${formatQuantity(dbi, "dBi", 2)} at 90°.${correct ? "" : hint}`};
  }
});

export const WHIP = {heightM: 1.5, frequencyMHz: 7, lossOhm: 4};
export const whipDipoleLength = (2000 * WHIP.heightM) / wavelengthMm(WHIP.frequencyMHz / 1000);
export const whipOhm = shortDipoleOhm(whipDipoleLength) / 2;
const percentRadiated = (radiationOhm: number): number => (100 * radiationOhm) / (radiationOhm + WHIP.lossOhm);
export const whipPercent = percentRadiated(whipOhm);

export const whip = numberExercise({
  id: "primer-whip",
  label: "Efficiency =",
  unit: "%",
  answer: () => whipPercent,
  tolerance: 0.6,
  mistakes: () => [
    {value: percentRadiated(2 * whipOhm), hint: "That is the whole dipole's. A monopole has half its resistance."},
    {value: percentRadiated(whipOhm / 2), hint: "L is the length with the image, which is twice the height."}
  ],
  hint: "Find the radiation resistance of the dipole that the whip makes with its image, and halve it."
});

export const sameCurrent = choiceExercise({
  id: "primer-same-current",
  options: {
    stronger: {
      label: "The monopole's is 3 dB stronger",
      hint: "That is so for equal power. Here the currents are equal."
    },
    equal: {label: "They are equal"},
    weaker: {label: "The monopole's is 6 dB weaker", hint: "The wire is half as long, but remember its image."}
  },
  async answer() {
    const dipole = await solver.run("solveDipole", [RESONANT_LENGTH]);
    const onGround = await solver.run("solveFullWave", [monopole(RESONANT_LENGTH / 2)]);
    // The power density is in proportion to D |I|² R.
    const [freeDb, groundDb] = [dipole, onGround].map(
      (one) => one.horizonDirectivityDbi + toDecibels(one.impedanceOhm.re)
    );
    return groundDb > freeDb + 1 ? "stronger" : groundDb < freeDb - 1 ? "weaker" : "equal";
  }
});

export const ROD = {radiusMm: 3, frequencyMHz: 146, s11Db: -14};
export const rodHalfWaveMm = wavelengthMm(ROD.frequencyMHz / 1000) / 2;

export const cut = goalExercise({
  id: "primer-cut-a-dipole",
  inputs: {lengthMm: slider({label: "Length L", unit: "mm", value: 1100, min: 800, max: 1200, step: 1})},
  async check({lengthMm}) {
    const [length, radius] = [lengthMm, ROD.radiusMm].map((mm) => mm / (2 * rodHalfWaveMm));
    const {impedanceOhm} = await solver.run("solveDipole", [length, radius]);
    const s11Db = toDecibels(absSquared(reflectionOf(impedanceOhm)));
    const correct = s11Db < ROD.s11Db;
    const hint =
      impedanceOhm.im > 0
        ? " A positive reactance means that it is too long."
        : " A negative reactance means that it is too short.";
    return {
      correct,
      message: `Z = ${formatImpedance(impedanceOhm)} Ω, and S11 is ${formatQuantity(s11Db, "dB")}.${correct ? "" : hint}`
    };
  }
});

export const MAST = {spacing: 0.8, thetaDeg: 96};
export const tiltDeg = -360 * MAST.spacing * Math.cos(toRadians(MAST.thetaDeg));

export const tilt = numberExercise({
  id: "primer-downtilt",
  label: "α =",
  unit: "°",
  answer: () => tiltDeg,
  tolerance: 0.5,
  mistakes: () => [
    {value: -tiltDeg, hint: "That aims it upward. The beam tilts towards the elements that lag."},
    {value: toRadians(tiltDeg), hint: "That is in radians."}
  ],
  hint: "Measure θ from the upward axis, and set ψ = 0 in equation 1."
});

export const LINK = {frequencyGHz: 5.8, sentDbm: 20, neededDbm: -80, gainDbi: 8};
export const linkBudgetDb = LINK.sentDbm - LINK.neededDbm + 2 * LINK.gainDbi;
const rangeKm = (budgetDb: number): number => rangeRatio(budgetDb - pathLossDb(1e6, LINK.frequencyGHz));
export const linkKm = rangeKm(linkBudgetDb);

export const link = numberExercise({
  id: "primer-link",
  label: "r =",
  unit: "km",
  answer: () => linkKm,
  tolerance: 0.06,
  mistakes: () => [{value: rangeKm(linkBudgetDb - LINK.gainDbi), hint: "Both antennas have that gain."}],
  hint: "Add up in decibels what the path may lose, and solve (4πr/λ₀)² for r."
});

export const dishes = choiceExercise({
  id: "primer-higher-frequency",
  options: {
    falls: {label: "It falls by 6 dB", hint: "It would if the gains stayed the same. What happens to them?"},
    same: {label: "It stays the same", hint: "It would with one dish and one dipole. Here both gains change."},
    rises: {label: "It rises by 6 dB"}
  },
  answer() {
    const receivedDb = (frequencyGHz: number): number => {
      const gain = 1e6 / wavelengthMm(frequencyGHz) ** 2 / effectiveArea(0); // of one square metre
      return 2 * toDecibels(gain) - pathLossDb(1e6, frequencyGHz);
    };
    const change = fromDecibels(receivedDb(20) - receivedDb(10));
    return change > 2 ? "rises" : change < 0.5 ? "falls" : "same";
  }
});
