import {choiceExercise, numberExercise} from "../../components/frame/exercises.js";
import {percentTaper} from "../../lib/antenna/tapers.js";
import {percentDesign, THESIS} from "../../studies/antennas.js";
import {designGoal} from "../../components/antenna/design-goal.js";
import {solve} from "../../components/antenna/full-wave-view.js";
import {percentInputs, probeInput} from "../../components/thesis/thesis-inputs.js";

export const TAPER = {innerPermittivity: 6, percent: 5, ringCount: THESIS.ringCount};

const rimOf = (ringCount: number): number => percentTaper({...TAPER, ringCount})[ringCount - 1];

export const rimPermittivity = rimOf(TAPER.ringCount);

export const rim = numberExercise({
  id: "rim-permittivity",
  label: "ε of the last ring",
  answer: () => rimPermittivity,
  tolerance: 0.02,
  mistakes: () => [{value: rimOf(TAPER.ringCount + 1), hint: "Count the steps between the rings, not the rings."}],
  hint: "Each step multiplies the permittivity by the same factor."
});

export const LOW = {innerPermittivity: 4.6, percent: 6, heightMm: 14.8, probeHeightMm: 14};
export const GENTLER_PERCENT = 3;

export const gentler = choiceExercise({
  id: "gentler-taper",
  options: {
    better: {label: "A narrower beam and lower side lobes", hint: "What happens to the step at the rim?"},
    trade: {label: "A narrower beam and higher side lobes"},
    wider: {label: "A wider beam", hint: "The outer rings now hold on to the wave, so more of the disc radiates."}
  },
  async answer() {
    const [before, after] = await Promise.all(
      [LOW.percent, GENTLER_PERCENT].map((percent) => solve(percentDesign({...LOW, percent})))
    );
    if (after.beamwidthDeg > before.beamwidthDeg) return "wider";
    return (after.sideLobeDb ?? -Infinity) > (before.sideLobeDb ?? -Infinity) ? "trade" : "better";
  }
});

export const TALL = {innerPermittivity: 1.47, percent: 1, heightMm: 92, probeHeightMm: 75};
export const MATCHED = {realizedGainDbi: 8.5};

export const matching = designGoal({
  id: "match-the-probe",
  inputs: {probeHeightMm: probeInput(TALL.probeHeightMm, 90)},
  design: (probe) => percentDesign({...TALL, ...probe}),
  targets: MATCHED,
  hint: ({impedanceOhm}, {probeHeightMm}) =>
    impedanceOhm.im < 0 && probeHeightMm < 40
      ? "The probe is too short, and looks like a capacitor."
      : "Most of the power is going back down the cable. Think of a quarter wave in the dielectric."
});

export const TEN_DBI = {directivityDbi: 10, sideLobeDb: -12};

export const tenDbi = designGoal({
  id: "reach-ten-dbi",
  inputs: percentInputs(TALL),
  design: percentDesign,
  targets: TEN_DBI,
  hint: (_, {heightMm, probeHeightMm}) =>
    probeHeightMm > 72
      ? "A probe much over half a wavelength in the dielectric throws power upward."
      : heightMm < 110
        ? "Low rings cannot make so narrow a beam. Try taller ones, of lower permittivity."
        : "The height is about right. Now change the permittivity in small steps."
});
