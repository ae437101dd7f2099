// What lies under a probe: its ground, and its cable.
import {antennaPicture} from "../../components/antenna/antenna-picture.js";
import {horizonReadout, type Solved, solvedView, solveWithWave} from "../../components/antenna/full-wave-view.js";
import {isNarrowScreen} from "../../components/base/dom.js";
import {formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {choice, slider} from "../../components/inputs/inputs.js";
import {shareBelowHorizon} from "../../lib/antenna/pattern.js";
import {toMm} from "../../studies/contests.js";
import {CHOKE_DEPTHS, chokedDipole, GROUNDS, probeOn, SLEEVES} from "../../studies/grounds.js";

/** A peak nearer to the horizon than this gets no pin of its own. */
const TILT_DEG = 5;

const horizonPin = ({horizonDirectivityDbi}: Solved) => ({
  thetaDeg: 90,
  text: `${formatQuantity(horizonDirectivityDbi, "dBi")}\nat the horizon`
});

export const groundsFigure = liveFigure({
  id: "under-the-probe",
  inputs: {
    ground: choice({label: "Under the probe", value: "plate", options: GROUNDS}),
    radius: slider({label: "Its radius", value: 2, min: 0.25, max: 4.5, step: 0.05, unit: "λ₀"}),
    cable: slider({label: "Cable", value: 0, min: 0, max: 2, step: 0.02, unit: "λ₀"})
  },
  more: ["cable"],
  hide: ({ground}) => (ground === "infinite" ? ["radius", "cable"] : ground === "mirrored" ? ["radius"] : []),
  compute: ({ground, ...sizes}, context) => solveWithWave(probeOn(ground, sizes), context),
  ...solvedView,
  render(result, context) {
    const {peakAngleDeg: thetaDeg, peakDirectivityDbi} = result;
    const peak = {
      thetaDeg,
      text: `${formatQuantity(peakDirectivityDbi, "dBi")}\nat θ = ${formatQuantity(thetaDeg, "°", 0)}`
    };
    const pins = [horizonPin(result), ...(Math.abs(thetaDeg - 90) > TILT_DEG ? [peak] : [])];
    return antennaPicture(result, {...context, pins, topDb: 8});
  },
  readouts: (result) => [
    horizonReadout(result, "Directivity at the horizon"),
    {
      label: "Power sent below it",
      value: 100 * shareBelowHorizon(result.pattern),
      unit: "%",
      digits: 0,
      source: "full-wave"
    }
  ]
});

export const chokeFigure = liveFigure({
  id: "choke-the-cable",
  inputs: {
    depth: slider({
      label: "Depth of the hollows",
      value: CHOKE_DEPTHS.none,
      min: CHOKE_DEPTHS.none,
      max: 0.21,
      step: 0.005,
      unit: "λ₀"
    })
  },
  presets: {"No choke": {}, Choked: {depth: CHOKE_DEPTHS.best}},
  compute({depth}, {signal}) {
    const window = {radiusMm: toMm(isNarrowScreen() ? 1.4 : 2.9), bottomMm: toMm(-1.55), topMm: toMm(0.7)};
    return solveWithWave(chokedDipole(depth), {signal, window});
  },
  ...solvedView,
  render: (result, context) =>
    antennaPicture(result, {
      ...context,
      pins: [horizonPin(result)],
      topDb: 6,
      labels: [
        {text: "Sleeves", at: [-3 * SLEEVES.radiusMm, -toMm(SLEEVES.length)]},
        {text: "Cable", at: [-3 * SLEEVES.radiusMm, toMm(-1.3)]}
      ]
    })
});
