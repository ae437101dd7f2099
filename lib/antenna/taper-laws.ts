import {checkChoice, checkNumber, type Range} from "./checks.js";
import {RANGES} from "./limits.js";

export interface TaperParameters {
  /** Steepness α. */
  alpha: number;
  /** Power n. */
  power: number;
  /** Breakpoint b as a fraction of the radius. */
  breakpoint: number;
}

export interface TaperLaw {
  /** Its number in the thesis's Appendix A. */
  number: number;
  title: string;
  /** The parameters it uses, with their default values. */
  defaults: Partial<TaperParameters>;
  /** s(x) in ε = 1 + (ε(0) − 1) s(x), with x = ρ/R. It runs from s(0) = 1 to s(1) = 0. */
  shape: (x: number, parameters: TaperParameters) => number;
}

const TAPER_PARAMETER_RANGES: Record<keyof TaperParameters, Range> = {
  alpha: {above: 0, max: 50},
  power: {above: 0, max: 50},
  breakpoint: {above: 0, below: 1}
};

/** e^{−αxⁿ}, lowered and scaled to end at 0. */
const pedestal = (x: number, alpha: number, power: number): number =>
  1 - Math.expm1(-alpha * x ** power) / Math.expm1(-alpha);

/** A smooth step down at x = b. The thesis omits α from tanh(α(1 − b)), which leaves ε(R) ≠ 1. */
function tanhStep(x: number, alpha: number, b: number): number {
  const atRim = Math.tanh(alpha * (1 - b));
  return (atRim - Math.tanh(alpha * (x - b))) / (atRim + Math.tanh(alpha * b));
}

const law = (number: number, title: string, defaults: TaperLaw["defaults"], shape: TaperLaw["shape"]): TaperLaw => ({
  number,
  title,
  defaults,
  shape
});

// prettier-ignore
export const TAPER_LAWS = {
  linear: law(1, "Linear", {}, (x) => 1 - x),
  quadratic: law(2, "Quadratic", {}, (x) => (1 - x) ** 2),
  cubic: law(3, "Cubic", {}, (x) => (1 - x) ** 3),
  polynomial: law(4, "Polynomial", {power: 4}, (x, {power}) => (1 - x) ** power),
  exponential: law(5, "Exponential on a pedestal", {}, (x) => pedestal(x, 1, 1)),
  generalizedExponential: law(6, "Generalised exponential on a pedestal", {alpha: 3},
    (x, {alpha}) => pedestal(x, alpha, 1)),
  cosine: law(7, "Cosine on a pedestal", {}, (x) => (1 + Math.cos(Math.PI * x)) / 2),
  gaussian: law(8, "Gaussian on a pedestal", {}, (x) => pedestal(x, 1, 2)),
  generalizedGaussian: law(9, "Generalised Gaussian on a pedestal", {alpha: 3},
    (x, {alpha}) => pedestal(x, alpha, 2)),
  hyperGaussian: law(10, "Generalised hyper-Gaussian on a pedestal", {alpha: 1, power: 3},
    (x, {alpha, power}) => pedestal(x, alpha, power)),
  tanhMiddle: law(11, "Tanh with its breakpoint in the middle", {alpha: 4},
    (x, {alpha}) => tanhStep(x, alpha, 0.5)),
  tanhBreakpoint: law(12, "Tanh with any breakpoint", {alpha: 6, breakpoint: 0.7},
    (x, {alpha, breakpoint}) => tanhStep(x, alpha, breakpoint)),
  tanhQuadratic: law(13, "Tanh with a quadratic argument", {alpha: 1},
    (x, {alpha}) => 1 - Math.tanh(alpha * x * x) / Math.tanh(alpha)),
  exponentialQuadratic: law(14, "Exponential with a quadratic", {alpha: 2},
    (x, {alpha}) => 1 - x * x * Math.exp(alpha * (1 - x)))
} satisfies Record<string, TaperLaw>;

export type TaperLawName = keyof typeof TAPER_LAWS;

export const TAPER_LAW_NAMES = Object.keys(TAPER_LAWS) as TaperLawName[];

export interface LawTaper extends Partial<TaperParameters> {
  law: TaperLawName;
  innerPermittivity: number;
}

/** ε against x = ρ/R, exactly as the law gives it: law 14 dips below 1 for α > 2. */
export function lawProfile(taper: LawTaper): (x: number) => number {
  const {shape, defaults} = TAPER_LAWS[checkChoice("law", taper.law, TAPER_LAW_NAMES)];
  const inner = checkNumber("innerPermittivity", taper.innerPermittivity, RANGES.permittivity);
  const parameters = {} as TaperParameters;
  for (const name of Object.keys(defaults) as (keyof TaperParameters)[]) {
    parameters[name] = checkNumber(name, taper[name] ?? defaults[name], TAPER_PARAMETER_RANGES[name]);
  }
  return (x) => 1 + (inner - 1) * shape(x, parameters);
}
