import {html, svg} from "npm:htl";
import {panels} from "../../components/base/dom.js";
import {formatNumber, formatQuantity} from "../../components/base/format.js";
import {choice} from "../../components/inputs/inputs.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {BEARING_INPUTS, orbitView, turnBy} from "../../components/antenna/orbit-view.js";
import type {Design} from "../../lib/antenna/design.js";
import type {FullWaveResult} from "../../lib/fullwave/solve.js";
import {horizonReadout, solvedFrom, solvedView} from "../../components/antenna/full-wave-view.js";

export const ANTENNAS = {monopole: "Bare monopole", tenRings: "Ten low rings", best: "The thesis's best"};

/** The output of src/data/introduction.json.ts. */
export type Introduction = Record<keyof typeof ANTENNAS | "shortProbe", FullWaveResult & {design: Design}>;

export function orbitFigure(antennas: Introduction): HTMLElement {
  const draw = orbitView((turnDeg, tiltDeg) => turnBy(figure.form, turnDeg, tiltDeg));
  const figure = liveFigure({
    id: "antenna-3d",
    inputs: {
      antenna: choice({label: "Antenna", value: "tenRings", options: ANTENNAS}),
      ...BEARING_INPUTS
    },
    compute: ({antenna}) => solvedFrom(antennas[antenna].design, antennas[antenna]),
    ...solvedView,
    render: ({design, pattern}, {width, values}): Node => draw(design, pattern, {...values, width}),
    readouts: (result) => [
      horizonReadout(result, "Directivity at the horizon"),
      {label: "Beamwidth", value: formatNumber(result.beamwidthDeg, 1), unit: "°", source: "full-wave"}
    ],
    summary: (result) =>
      `The pattern is the same at every compass bearing, with ${formatQuantity(result.horizonDirectivityDbi, "dBi", 2)} along the ground and nothing straight up.`
  });
  return figure;
}

const DIELECTRIC = {fill: "var(--dielectric)", stroke: "var(--dielectric)", "fill-opacity": 0.4};
const METAL = {fill: "none", stroke: "var(--metal)", "stroke-width": 3};
const BEAM = {fill: "var(--ink-muted)", "fill-opacity": 0.12, stroke: "var(--ink-muted)"};
const WAVE = {fill: "none", stroke: "var(--series-2)", "stroke-width": 1.75};

const wiggle = (x: number, y: number, halves: number, step: number): string =>
  `M${x},${y}q${step / 2},-9 ${step},0${`t${step},0`.repeat(halves - 1)}`;

const head = (x: number, y: number, side: number): string => `M${x - 6 * side},${y - 5}L${x},${y}l${-6 * side},5`;

const KINDS = [
  {
    name: "Resonator",
    wave: "stands",
    beam: "broad, upward",
    draw: () => svg`<g><path d="M0,-38C-105,-45 -75,-125 0,-125S105,-45 0,-38" ${BEAM} />
      <rect x="-34" y="-34" width="68" height="34" ${DIELECTRIC} fill-opacity="0.55" />
      <path d="M-30,-17q15,-22 30,0t30,0M-30,-17q15,22 30,0t30,0" ${WAVE} /><path d="M-90,1H90M-24,12V-24" ${METAL} /></g>`
  },
  {
    name: "Rod",
    wave: "travels along a line",
    beam: "a pencil",
    draw: () => svg`<g><path d="M28,-55C60,-82 122,-72 122,-55S60,-28 28,-55" ${BEAM} />
      <path d="M-108,-69H-78L-55,-66V-63L25,-57V-53L-55,-47V-44L-78,-41H-108Z" ${DIELECTRIC} />
      <path d=${wiggle(-72, -82, 7, 12) + head(18, -82, 1)} ${WAVE} /><path d="M-80,-70H-110V-40H-80M-98,-28V-58" ${METAL} /></g>`
  },
  {
    name: "Ringed disc",
    wave: "travels outward in circles",
    beam: "a disc along the ground",
    draw: () =>
      svg`<g>${[-1, 1].map(
        (side) => svg`<g transform="scale(${side},1)"><path d="M0,0C50,-38 124,-42 124,0Z" ${BEAM} />
        ${[0, 1, 2, 3, 4].map((i) => svg`<rect x=${15 * i} y="-14" width="15" height="14" ${DIELECTRIC} fill-opacity=${0.75 - 0.15 * i} />`)}
        <path d=${wiggle(8, -46, 5, 12) + head(74, -46, 1)} ${WAVE} /></g>`
      )}<path d="M-124,1H124M0,12V-11" ${METAL} /></g>`
  }
];

export const kindsFigure = liveFigure({
  id: "three-antennas",
  inputs: {},
  compute: () => KINDS,
  render: (kinds, {width}) =>
    panels(
      width,
      kinds.map(({name, wave, beam, draw}) => () => {
        return html`<div style="text-align: center">
          ${svg`<svg class="drawing" role="img" aria-label="${name}: the wave ${wave}; the beam is ${beam}" width="256" height="146" viewBox="-128 -130 256 146">${draw()}</svg>`}
          <b>${name}</b><br />The wave ${wave}
        </div>`;
      }),
      {minWidth: 256}
    ),
  summary: (kinds) => kinds.map(({name, beam}) => `${name}: the beam is ${beam}.`).join(" "),
  data: (kinds) => kinds.map(({name, wave, beam}) => ({Antenna: name, "The wave": wave, "The beam": beam}))
});
