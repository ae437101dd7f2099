// The near half of one ring, with its phasors laid head to tail inside it.
import {svg} from "npm:htl";
import {shape, TALLEST_PICTURE_PX} from "../../components/base/dom.js";
import {formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {slider} from "../../components/inputs/inputs.js";
import type {Place} from "../../components/plots/label-layout.js";
import {labelLayer} from "../../components/plots/labels.js";
import {phasorChain, ringPhase, stationaryArc} from "../../lib/analytical/sources.js";
import {toDegrees, toRadians} from "../../lib/antenna/units.js";
import {abs, type Complex, multiply, phasor, scale} from "../../lib/numerics/complex.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {THESIS} from "../../studies/antennas.js";

/** Both halves of a chain, in units of the stationary arc, so that it keeps its size as the ring grows. */
function spiral(radiusWavelengths: number, halfArc: number): Complex[] {
  const half = phasorChain(radiusWavelengths, halfArc).map((sum) => scale(sum, 1 / stationaryArc(radiusWavelengths)));
  return [...half.map((sum) => scale(sum, -1)).reverse(), ...half];
}

const [IN_PHASE, OPPOSED] = ["var(--series-2)", "var(--series-4)"];

/** A line through places at equal steps of φ, in the colour of each step's phase at the observer. */
function phaseColoured(places: Place[], radiusWavelengths: number, halfArc: number, width: number): SVGElement[] {
  const phis = linspace(-halfArc, halfArc, places.length);
  return [IN_PHASE, OPPOSED].map((stroke) => {
    const isOwn = (i: number): boolean => Math.cos(ringPhase(radiusWavelengths, phis[i])) > 0 === (stroke === IN_PHASE);
    const d = places.map((place, i) => `${i > 0 && isOwn(i) ? "L" : "M"}${place.map((x) => x.toFixed(1))}`).join("");
    return shape("path", {d, stroke, "stroke-width": width, fill: "none"});
  });
}

interface Sums {
  arc: Complex[];
  whole: Complex[];
  sumDeg: number;
}

function ringAndSum({arc, whole, sumDeg}: Sums, radius: number, halfArc: number, width: number): Node {
  const r = Math.min(width / 2 - 12, TALLEST_PICTURE_PX - 50);
  const band = r / 20;
  const onRing = (phi: number, distance = r): Place => [distance * Math.sin(phi), -distance * Math.cos(phi)];
  const ring = (half: number): Place[] => linspace(-half, half, 800).map((phi) => onRing(phi));
  // Turned by 45°, which lays the whole sum horizontal.
  const inside = (sum: Complex): Place => {
    const {re, im} = multiply(sum, phasor(Math.PI / 4));
    return [1.05 * r * re, -0.4 * r - 1.05 * r * im];
  };
  const [tail, head] = [inside(arc[0]), inside(arc[arc.length - 1])];
  const turn = toDegrees(Math.atan2(head[1] - tail[1], head[0] - tail[0]));
  const bounds = {left: -width / 2, right: width / 2, top: -r - 44, bottom: 4};
  const [across, up] = [width, bounds.bottom - bounds.top];
  const labels = labelLayer({
    bounds,
    curves: [{places: whole.map(inside)}, {places: ring(Math.PI / 2)}, {places: [tail, head]}],
    boxes: [{left: -10, right: 130, top: bounds.top, bottom: -r}],
    pins: [
      {text: `Arc of ${formatQuantity(toDegrees(2 * halfArc), "°", 0)}`, place: onRing(-halfArc, r + band), dot: false},
      {text: `Sum: as much as ${formatQuantity(sumDeg, "°", 0)} in phase`, place: [0, -0.06 * r], dot: false},
      {text: "Phasors, head to tail", place: [0, -0.76 * r], dot: false, color: "var(--ink-muted)"}
    ]
  });
  return svg`<svg class="drawing" role="img" aria-label="Half of a ring from above, and the sum of its pieces' phasors"
    width=${across} height=${up} viewBox="${bounds.left} ${bounds.top} ${across} ${up}">
    <g opacity="0.2">${phaseColoured(ring(Math.PI / 2), radius, Math.PI / 2, band)}
      ${phaseColoured(whole.map(inside), radius, Math.PI / 2, 1.5)}</g>
    ${phaseColoured(ring(halfArc), radius, halfArc, band)}${phaseColoured(arc.map(inside), radius, halfArc, 3)}
    <g fill="none" stroke="var(--ink)" stroke-width="2">
      <path d="M${tail}L${head}" /><path d="M-10,-5L0,0L-10,5" transform="translate(${head}) rotate(${turn})" />
      <path d="M0,${-r - band}V${bounds.top + 2}m-5,7l5,-7l5,7" stroke-width="1" /></g>
    <text x="12" y=${bounds.top + 18} fill="var(--ink)">To the observer</text>${labels}</svg>`;
}

export const stationaryPhaseFigure = liveFigure({
  id: "stationary-phase",
  inputs: {
    arcDeg: slider({label: "Arc added up", value: 40, min: 1, max: 180, step: 1, unit: "°"}),
    radius: slider({label: "Ring radius ρ", value: THESIS.radiusWavelengths, min: 1, max: 12, step: 0.01, unit: "λ₀"})
  },
  compute({arcDeg, radius}) {
    const [arc, whole] = [arcDeg / 2, 90].map((halfDeg) => spiral(radius, toRadians(halfDeg)));
    return {arc, whole, sumDeg: toDegrees(2 * abs(arc[0]) * stationaryArc(radius))};
  },
  render: (sums, {width, values: {arcDeg, radius}}) => ringAndSum(sums, radius, toRadians(arcDeg / 2), width),
  readouts: ({sumDeg}, {radius}) => [
    {label: "Worth an arc in phase of", value: sumDeg, unit: "°", digits: 1, source: "analytical"},
    {label: "√(2π/k_{0}ρ)", value: toDegrees(stationaryArc(radius)), unit: "°", digits: 1, source: "analytical"}
  ],
  summary: ({sumDeg}, {arcDeg}) =>
    `An arc of ${arcDeg}° sends as much as ${formatQuantity(sumDeg, "°")} of the ring would if it were all in phase.`,
  data: ({arc}) => arc.map(({re, im}) => ({"Running sum, real": re, "Running sum, imaginary": im}))
});
