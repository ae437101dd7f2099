// Every family in one cylinder on a mast: its wave, and its gain across the band.
import * as Plot from "npm:@observablehq/plot";
import {antennaPicture} from "../../components/antenna/antenna-picture.js";
import {type Solved, solvedView, solveWithWave} from "../../components/antenna/full-wave-view.js";
import {isNarrowScreen} from "../../components/base/dom.js";
import {formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {choice, slider} from "../../components/inputs/inputs.js";
import {chart} from "../../components/plots/chart.js";
import type {Design} from "../../lib/antenna/design.js";
import {type Pattern, realizedFrom} from "../../lib/antenna/pattern.js";
import {describeMass} from "../../lib/fabrication/mass.js";
import {
  type BandName,
  BANDS,
  bestOf,
  CENTRE_GHZ,
  DRAWN_KINDS,
  type Entrant,
  entrantsIn,
  FEATURED,
  type Kind,
  massAt,
  toMm
} from "../../studies/contests.js";

export type NamedEntrant = Entrant & {label: string};

/** The output of src/data/worth-building.json.ts. */
export interface Rivalry {
  entrants: NamedEntrant[];
  /** Of the featured contest, by family. */
  designs: Record<string, Design>;
  /** The realised gain of the best of each drawn kind, as tuned for each band in the featured cylinder. */
  sweeps: Record<BandName, [frequencyGHz: number, dbi: number][][]>;
}

export const KIND_COLORS: Record<Kind, string> = {
  walls: "var(--accent)",
  rings: "var(--series-1)",
  mixed: "var(--series-4)",
  conventional: "var(--series-2)"
};

const realized = (result: Solved): Pattern => ({
  ...result.pattern,
  directivityDbi: result.pattern.directivityDbi.map((level) => realizedFrom(level, result))
});

export function equalSizeFigure({entrants, designs}: Rivalry): HTMLElement {
  const field = Object.fromEntries(entrantsIn(entrants, FEATURED).map((row) => [row.family as string, row]));
  const leaders = DRAWN_KINDS.map((kind) => bestOf(entrants, FEATURED, kind));
  const options = Object.fromEntries(Object.values(field).map(({family, label}) => [family as string, label]));
  return liveFigure({
    id: "equal-size",
    inputs: {
      rival: choice({label: "Antenna", value: "walls", options}),
      frequencyGHz: slider({label: "Frequency", value: CENTRE_GHZ, min: 4.8, max: 6.8, step: 0.025, unit: "GHz"})
    },
    presets: Object.fromEntries(leaders.map(({label, family}) => [label, {rival: family}])),
    async compute({rival, frequencyGHz}, {signal}) {
      const [radiusMm, half] = isNarrowScreen() ? [toMm(2.6), toMm(1.9)] : [toMm(4), toMm(1.5)];
      const solved = await solveWithWave(
        {...designs[rival], frequencyGHz},
        {signal, window: {radiusMm, bottomMm: -half, topMm: half}}
      );
      return {...solved, series: [{...solved.series[0], pattern: realized(solved), label: field[rival].label}]};
    },
    solvesAhead: true,
    ...solvedView,
    render(result, context) {
      const mass = describeMass(massAt(field[context.values.rival]));
      const pins = [
        {thetaDeg: 90, text: `${formatQuantity(result.horizonRealizedGainDbi, "dBi")}\nrealised, for ${mass}`}
      ];
      return antennaPicture(result, {...context, pins, topDb: 8.3});
    }
  });
}

const BAND_LABELS = Object.fromEntries(
  Object.entries(BANDS).map(([name, {fromGHz, toGHz}]) => [
    name,
    formatQuantity((200 * (toGHz - fromGHz)) / (toGHz + fromGHz), "%")
  ])
) as Record<BandName, string>;

export const bandsFigure = ({entrants, sweeps}: Rivalry): HTMLElement =>
  liveFigure({
    id: "wider-bands",
    inputs: {band: choice({label: "Tuned for a band of", value: "narrow", options: BAND_LABELS})},
    compute: ({band}) =>
      DRAWN_KINDS.map((kind, i) => ({
        ...bestOf(entrants, {...FEATURED, band}, kind),
        points: sweeps[band][i],
        color: KIND_COLORS[kind]
      })),
    render: (rows, {width, values: {band}}) =>
      chart({
        width,
        label: "Realised gain at the horizon against frequency",
        x: {label: "Frequency (GHz)"},
        y: {label: "Realised gain at the horizon (dBi)", domain: [-2, 8]},
        marks: [Plot.rect([BANDS[band]], {x1: "fromGHz", x2: "toGHz", fill: "var(--ink)", fillOpacity: 0.08})],
        curves: rows.map(({points, color, label, worstGainDbi}) => ({
          source: "full-wave",
          points,
          color,
          label: `${label}: ${formatQuantity(worstGainDbi, "dBi")}`
        }))
      }),
    summary: (rows) =>
      rows
        .map(({label, worstGainDbi}) => `${label}: at least ${formatQuantity(worstGainDbi, "dBi")} in the band.`)
        .join(" "),
    data: (rows) =>
      rows[0].points.map(([frequencyGHz], i) => ({
        "Frequency (GHz)": frequencyGHz,
        ...Object.fromEntries(rows.map(({label, points}) => [`${label} (dBi)`, points[i][1]]))
      }))
  });
