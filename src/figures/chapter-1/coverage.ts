import {choiceExercise, type Exercise, numberExercise} from "../../components/frame/exercises.js";
import {formatNumber} from "../../components/base/format.js";
import {choice, slider} from "../../components/inputs/inputs.js";
import {type LiveFigure, liveFigure} from "../../components/frame/live-figure.js";
import type {Place} from "../../components/plots/label-layout.js";
import {type Series, seriesColor} from "../../components/plots/series.js";
import {fromDecibels, rangeRatio, toRadians, wavelengthMm} from "../../lib/antenna/units.js";
import {directivityAt} from "../../lib/antenna/pattern.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {BEST_WIRE_WAVELENGTHS, THESIS} from "../../studies/antennas.js";
import {ANTENNAS, type Introduction} from "./antennas.js";
import {withCharts} from "./charts.js";

type Name = keyof Introduction;

const [FARTHEST, TALLEST] = [1.9, 0.62];
const ELEVATIONS = linspace(0, 90, 181);
const MONOPOLE: Series = {color: "var(--ink-muted)", faint: true, label: ANTENNAS.monopole};
const LONG_WIRE: Series = {color: seriesColor(0), faint: true, label: `Wire of ${BEST_WIRE_WAVELENGTHS} λ_{0}`};

/** How far a link reaches at some elevation, where the monopole reaches 1 along the ground. */
export const reachOf = (antennas: Introduction, name: Name, elevationDeg: number): number =>
  rangeRatio(directivityAt(antennas[name].pattern, 90 - elevationDeg) - antennas.monopole.horizonDirectivityDbi);

const toward = (elevationDeg: number, reach: number): Place => [
  reach * Math.cos(toRadians(elevationDeg)),
  reach * Math.sin(toRadians(elevationDeg))
];

export function coverageFigure(
  antennas: Introduction
): LiveFigure<{antenna: "tenRings" | "best"; elevationDeg: number}, {ratio: number}> {
  const place = (name: Name, elevationDeg: number): Place =>
    toward(elevationDeg, reachOf(antennas, name, elevationDeg));
  const edge = (name: Name): Place[] => ELEVATIONS.map((elevation) => place(name, elevation));
  const figure = liveFigure({
    id: "coverage",
    inputs: {
      antenna: choice({label: "Antenna", value: "best", options: {tenRings: ANTENNAS.tenRings, best: ANTENNAS.best}}),
      elevationDeg: slider({label: "Receiver's elevation", value: 3, min: 0, max: 80, step: 1, unit: "°"})
    },
    compute: ({antenna, elevationDeg}) =>
      withCharts({ratio: reachOf(antennas, antenna, elevationDeg) / reachOf(antennas, "monopole", elevationDeg)}),
    render({chart}, {width, values: {antenna, elevationDeg}}) {
      const ringed: Series = {source: "full-wave", label: ANTENNAS[antenna]};
      const drawn = [
        [antenna, ringed],
        ["longWire", LONG_WIRE],
        ["monopole", MONOPOLE]
      ] as const;
      return chart({
        width,
        height: Math.round(70 + (width - 58) * (TALLEST / FARTHEST) * (width < 640 ? 1.8 : 1)),
        label: "The region in which a receiver hears each antenna",
        x: {label: "Range along the horizon (monopole's = 1)", domain: [0, FARTHEST]},
        y: {label: "Height, in the same unit", domain: [0, TALLEST]},
        curves: [
          ...drawn.map(([name, series]) => ({
            ...series,
            points: edge(name),
            labelAt: 0.65 * reachOf(antennas, name, 0)
          })),
          {color: "var(--rule-strong)", faint: true, points: [[0, 0], toward(elevationDeg, 2)]}
        ],
        pins: drawn.map(([name, {source, color}]) => {
          const [x, y] = place(name, elevationDeg);
          return {x, y, source, color, text: formatNumber(reachOf(antennas, name, elevationDeg))};
        })
      });
    },
    summary: ({ratio}, {elevationDeg}) =>
      `At ${elevationDeg}° above the ground, the rings make the link ${formatNumber(ratio)} times as long.`,
    data: (_, {antenna, elevationDeg}) =>
      ELEVATIONS.map((elevation) => ({
        "θ (deg)": 90 - elevation,
        "Receiver is here": elevation === elevationDeg,
        "Range, monopole": reachOf(antennas, "monopole", elevation),
        "Range, long wire": reachOf(antennas, "longWire", elevation),
        "Range, ringed": reachOf(antennas, antenna, elevation)
      }))
  });
  return figure;
}

export const WIFI_GHZ = 5.8;
export const wifiDiameterMm = 2 * THESIS.radiusWavelengths * wavelengthMm(WIFI_GHZ);
export const EXTRA_GAIN_DB = 5;
export const DRONE_ELEVATION_DEG = 30;

export const chapterExercises = (antennas: Introduction): Record<"range" | "drone" | "size", Exercise> => ({
  range: numberExercise({
    id: "link-range",
    label: "Range grows",
    unit: "times",
    answer: () => rangeRatio(EXTRA_GAIN_DB),
    tolerance: 0.03,
    mistakes: () => [
      {
        value: fromDecibels(EXTRA_GAIN_DB),
        hint: "That is the gain in power. Power falls as the square of the distance."
      }
    ],
    hint: "Turn the decibels into a power ratio first, then undo the inverse square."
  }),
  drone: choiceExercise({
    id: "drone-link",
    options: {
      monopole: {label: "The bare monopole"},
      best: {label: "The thesis's best", hint: "Its extra power at the horizon had to come from somewhere."}
    },
    answer: () =>
      reachOf(antennas, "best", DRONE_ELEVATION_DEG) > reachOf(antennas, "monopole", DRONE_ELEVATION_DEG)
        ? "best"
        : "monopole"
  }),
  size: numberExercise({
    id: "wifi-size",
    label: "Diameter",
    unit: "mm",
    answer: () => wifiDiameterMm,
    tolerance: 3,
    mistakes: () => [{value: wifiDiameterMm / 2, hint: "That is the radius."}],
    hint: "The wavelength in millimetres is 299.8 divided by the frequency in GHz."
  })
});
