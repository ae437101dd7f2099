// The home page's figure makes one point: the right plastic presses the wire's radiation toward the horizon.
import {antennaPicture, pictureWindow} from "../../components/antenna/antenna-picture.js";
import {backdrop, solvedView, solveOnce, solveWithWave} from "../../components/antenna/full-wave-view.js";
import {formatNumber} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {slider} from "../../components/inputs/inputs.js";
import {BEST, type Printed, rowNamed} from "../../components/thesis/printed.js";
import {percentInputs, percentValues, radiusInput} from "../../components/thesis/thesis-inputs.js";
import {type Design, type Point, radiusMm, slabHeightMm} from "../../lib/antenna/design.js";
import {fromDecibels, wavelengthMm} from "../../lib/antenna/units.js";
import {percentDesign, THESIS} from "../../studies/antennas.js";
import {pulseJourney} from "../../studies/pulse-journey.js";

/** Enough air beyond the rim that the beam is seen to grow out of the antenna. */
const CLEARANCE_WAVELENGTHS = 5;

const plasticLabel = (design: Design) => ({
  text: "Plastic",
  at: [0.6 * radiusMm(design), slabHeightMm(design) / 2] as Point,
  color: "var(--accent)"
});

/** The feed's radiation is named on its way up, at θ = 45°, and the surface wave until it reaches the rim. */
function wavesAt(design: Design, timeNs: number): {text: string; at: Point}[] {
  const alongMm = Math.SQRT1_2 * wavelengthMm(1) * timeNs;
  const {rhoMm, reflections} = pulseJourney(design)(timeNs);
  const isAloft = alongMm > 1.4 * slabHeightMm(design) && alongMm < radiusMm(design);
  const isGuided = reflections === 0 && design.rings[0].permittivity > 1;
  return [
    ...(isAloft ? [{text: "Radiation from the feed", at: [alongMm, alongMm] as Point}] : []),
    ...(isGuided ? [{text: "Surface wave", at: [rhoMm, 0.15 * slabHeightMm(design)] as Point}] : [])
  ];
}

export function homeFigure({table10}: Printed): HTMLElement {
  const best = percentValues(rowNamed(table10, BEST));
  const bareWire = {...percentDesign(best), rings: []};
  // Links may hold any of these, over its whole range.
  const linked = {...percentInputs(best), radiusWavelengths: radiusInput(THESIS.radiusWavelengths, 10)};
  const permittivity = slider({label: "Permittivity", value: best.innerPermittivity, min: 1, max: 2, step: 0.001});
  return liveFigure({
    id: "live-antenna",
    inputs: {...linked, innerPermittivity: {...permittivity, check: linked.innerPermittivity.check}},
    more: ["percent", "heightMm", "probeHeightMm", "radiusWavelengths"],
    presets: {"No plastic": {innerPermittivity: 1}, "Just right": {}, "Too high": {innerPermittivity: 1.85}},
    async compute(values, {signal}) {
      const bare = await solveOnce(bareWire, signal);
      const compare = [backdrop(bare.pattern, "Beam without", "var(--ink)")];
      const design = percentDesign(values);
      const window = pictureWindow(design, "beam", CLEARANCE_WAVELENGTHS);
      const solved = await solveWithWave(design, {signal, window, compare, label: "Beam with plastic"});
      return {...solved, ratio: fromDecibels(solved.horizonDirectivityDbi - bare.horizonDirectivityDbi)};
    },
    ...solvedView,
    render: ({design, ratio, ...result}, context) =>
      antennaPicture(
        {design, ...result},
        {
          ...context,
          pins: [{thetaDeg: 90, text: `${formatNumber(ratio, 1)}× the power\nalong the ground`}],
          labels: [
            {text: "Wire", at: [0, design.probe.heightMm]},
            ...(context.values.innerPermittivity > 1 ? [plasticLabel(design)] : [])
          ],
          pulseLabels: (timeNs) => wavesAt(design, timeNs)
        }
      ),
    summary: ({ratio}) => `The horizon gets ${formatNumber(ratio, 1)} times the power that the bare wire sends there.`
  });
}
