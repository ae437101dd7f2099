// A pulse on a plain cylinder, with its waves named as they go.
import {antennaPicture} from "../../components/antenna/antenna-picture.js";
import {solvedView, solveWithWave} from "../../components/antenna/full-wave-view.js";
import {formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import type {Point} from "../../lib/antenna/design.js";
import {PULSE_SLAB, pulseSpecimen, pulseSpeeds} from "../../studies/specimens.js";
import {END_SERIES} from "./sources.js";

const {widthMm: rimMm, heightMm} = PULSE_SLAB;
const {light, wave} = pulseSpeeds();
const rimNs = rimMm / wave;

/** When the terminal radiation has left the picture. */
const END_NS = rimNs + 2;

/** Until then the waves lie on top of each other. */
const APART_NS = 0.8;

function wavesAt(timeNs: number): {text: string; at: Point}[] {
  if (timeNs < APART_NS) return [];
  const [aloft, pastRim] = [light * timeNs, timeNs - rimNs];
  const up = Math.min(0.6 * aloft, 0.45 * rimMm);
  const feed = {text: END_SERIES.feed.label, at: [Math.sqrt(aloft ** 2 - up ** 2), up] as Point};
  if (pastRim < 0) return [feed, {text: "Surface wave", at: [wave * timeNs, heightMm / 2]}];
  return [
    feed,
    {text: END_SERIES.terminal.label, at: [rimMm + light * pastRim, 2 * heightMm]},
    {text: "Reflection", at: [rimMm - wave * pastRim, heightMm / 2]}
  ];
}

export const pulseFigure = liveFigure({
  id: "two-ends",
  inputs: {},
  compute: (_, {signal}) => solveWithWave(pulseSpecimen(), {signal}),
  render: (result, context) =>
    antennaPicture(result, {...context, beam: false, isPulse: true, pulse: {endNs: END_NS}, pulseLabels: wavesAt}),
  summary: () =>
    `Feed radiation leaves the probe at once. The surface wave reaches the rim after ${formatQuantity(rimNs, "ns", 1)}, and leaves it as terminal radiation.`,
  data: solvedView.data,
  design: solvedView.design
});
