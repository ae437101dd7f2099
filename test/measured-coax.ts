// An open-ended coax dipped in liquids, against the measurements credited in reference/measured-coax.json.
import {wavelengthMm} from "../lib/antenna/units.js";
import {solveFullWave} from "../lib/fullwave/solve.js";
import {abs, complex, divide, reciprocal, sqrt, subtract} from "../lib/numerics/complex.js";
import reference from "./reference/measured-coax.json";

export const THIN = reference.measurements.filter(({coaxRadiusMm}) => coaxRadiusMm === 0.8);
export const THICK = reference.measurements.filter(({coaxRadiusMm}) => coaxRadiusMm === 3.8);

const permittivityOf = ([real, lossTangent]) => complex(real, -real * lossTangent);

/** The liquid reaches `extent` lengths of the field's decay, each of at most two wavelengths in it. */
function admittance({frequencyGHz, probeRadiusMm, coaxRadiusMm}, liquid, extent) {
  const wavelength = wavelengthMm(frequencyGHz);
  const decayMm = wavelength / (2 * Math.PI * Math.abs(sqrt(permittivityOf(liquid)).im));
  const sizeMm = extent * Math.min(decayMm, (2 * wavelength) / Math.sqrt(liquid[0]));
  const rings =
    liquid[0] === 1 ? [] : [{permittivity: liquid[0], lossTangent: liquid[1], widthMm: sizeMm, heightMm: sizeMm}];
  const feed = {
    probe: {heightMm: 1.0001e-4 * wavelength, radiusMm: probeRadiusMm},
    coax: {outerRadiusMm: coaxRadiusMm, permittivity: 2.1}
  };
  return reciprocal(solveFullWave({frequencyGHz, rings, ...feed}).impedanceOhm);
}

/** The relative error in (Y_liquid − Y_air)/(Y_water − Y_air), a ratio in which the cable cancels. */
function ratioError(
  {liquidPermittivityAndLossTangent: liquid, waterPermittivityAndLossTangent: water, measuredRatio},
  admittanceIn
) {
  const air = admittanceIn([1, 0]);
  const ratio = divide(subtract(admittanceIn(liquid), air), subtract(admittanceIn(water), air));
  return abs(subtract(ratio, complex(...measuredRatio))) / abs(complex(...measuredRatio));
}

export const solverError = (measurement, extent = 4) =>
  ratioError(measurement, (liquid) => admittance(measurement, liquid, extent));

/** A plain capacitor's admittance is linear in ε. */
export const capacitorError = (measurement) => ratioError(measurement, permittivityOf);
