// The thesis's opening idea: move a resonator's probe to its centre, and the beam goes from overhead to the horizon.
import {antennaPicture} from "../../components/antenna/antenna-picture.js";
import {cutsView, solveInCuts} from "../../components/antenna/cuts-view.js";
import {isNarrowScreen} from "../../components/base/dom.js";
import {formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {slider} from "../../components/inputs/inputs.js";
import {directivityAt} from "../../lib/antenna/pattern.js";
import type {Window} from "../../lib/fullwave/window.js";
import {RESONATOR, resonatorDesign} from "../../studies/rods.js";

const {radiusMm, probeHeightMm} = RESONATOR;

/** Near enough to see the probe move. */
function closeWindow(): Window {
  const topMm = 5.5 * radiusMm;
  return {radiusMm: (isNarrowScreen() ? 0.85 : 1.35) * topMm, bottomMm: 0, topMm};
}

/** A number on a weaker beam would hide the probe. */
const LEAST_PINNED_DBI = -5;

export const resonatorFigure = liveFigure({
  id: "three-antennas",
  inputs: {
    offsetMm: slider({label: "Probe's distance from the axis", value: 11, min: 0, max: 12, step: 0.1, unit: "mm"})
  },
  presets: {"Near the rim": {}, "Near the centre": {offsetMm: 2}, "At the centre": {offsetMm: 0}},
  compute: ({offsetMm}, {signal, mayDraft}) => solveInCuts(resonatorDesign(offsetMm), closeWindow(), signal, mayDraft),
  solvesAhead: true,
  ...cutsView,
  render: ({series: [along, across], ...solved}, {values: {offsetMm}, ...context}) =>
    antennaPicture(
      {
        ...solved,
        series: [
          {pattern: across.pattern, source: "full-wave", label: "Across that plane"},
          {...along, source: undefined, color: across.color, faint: true, label: "In the probe's plane"}
        ]
      },
      {
        ...context,
        topDb: 8.5,
        pins: [
          {thetaDeg: 0, where: "overhead"},
          {thetaDeg: 90, where: "at the horizon"}
        ].flatMap(({thetaDeg, where}) => {
          const level = directivityAt(across.pattern, thetaDeg);
          return level > LEAST_PINNED_DBI ? {thetaDeg, text: `${formatQuantity(level, "dBi")}\n${where}`} : [];
        }),
        labels: [
          {text: "Probe", at: [offsetMm, probeHeightMm]},
          {text: "Ceramic", at: [-radiusMm, radiusMm], color: "var(--dielectric)"}
        ]
      }
    )
});
