// The best antenna of each kind in each cylinder: its gain, its mass and its bandwidth.
import * as Plot from "npm:@observablehq/plot";
import {greatest} from "d3-array";
import {formatNumber, formatQuantity} from "../../components/base/format.js";
import {liveFigure, type Render} from "../../components/frame/live-figure.js";
import {choice, slider} from "../../components/inputs/inputs.js";
import {chart} from "../../components/plots/chart.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import {describeMass} from "../../lib/fabrication/mass.js";
import {
  bestOf,
  CENTRE_GHZ,
  CONTESTS,
  DRAWN_KINDS,
  HEIGHTS,
  kindOf,
  massAt,
  type Mounting,
  MOUNTINGS,
  RADII
} from "../../studies/contests.js";
import {KIND_COLORS, type NamedEntrant, type Rivalry} from "./rivals.js";

/** Names that fit in a cell on a phone. */
const SHORT: Record<string, string> = {
  "Plastic walls": "Plastic",
  "Metal rings": "Rings",
  "Fat dipole": "Dipole",
  "Fat monopole": "Monopole",
  "Choked collinear": "Collinear",
  "Drooping ground plane": "Cone"
};

interface Values {
  mounting: Mounting;
  frequencyGHz: number;
}

interface Measure {
  name: string;
  /** More is better. */
  merit: (row: NamedEntrant, frequencyGHz: number) => number;
  text: (row: NamedEntrant, frequencyGHz: number) => string;
}

const GAIN: Measure = {
  name: "realised gain",
  merit: ({worstGainDbi}) => worstGainDbi,
  text: ({worstGainDbi}) => formatQuantity(worstGainDbi, "dBi")
};
const MASS: Measure = {
  name: "mass",
  merit: (row, frequencyGHz) => -massAt(row, frequencyGHz),
  text: (row, frequencyGHz) => describeMass(massAt(row, frequencyGHz))
};
const BANDWIDTH: Measure = {
  name: "bandwidth",
  merit: ({bandwidth}) => bandwidth?.percent ?? 0,
  text: ({bandwidth}) => `${bandwidth?.isOpen ? "≥" : ""}${formatQuantity(bandwidth?.percent, "%", 0)}`
};

const LINE_PX = 19;

/** Each cell lists its three antennas, and has the colour of the best. A phone has the radii down the side. */
const mapOf =
  ({name, merit, text}: Measure): Render<Values, NamedEntrant[][]> =>
  (cells, {width, values: {mounting, frequencyGHz}}) => {
    const isNarrow = width < 640;
    const size = (wavelengths: number): string =>
      `${wavelengths} λ₀\n${formatNumber(wavelengths * wavelengthMm(frequencyGHz), 0)} mm`;
    const axis = (label: string, domain: number[]) =>
      ({type: "band", label, domain, ticks: domain, tickFormat: size, line: false, grid: false, tickSize: 0}) as const;
    const [radii, heights] = [axis("Radius", RADII), axis("Height", HEIGHTS[mounting])];
    const [x, y] = isNarrow ? [heights, radii] : [radii, heights];
    const place = isNarrow ? {x: "height", y: "radius"} : {x: "radius", y: "height"};
    const winners = cells.map((cell) => greatest(cell, (row) => merit(row, frequencyGHz)) as NamedEntrant);
    const marginLeft = 54;
    const half = Math.min(80, 0.46 * ((width - marginLeft) / x.domain.length) - 1);
    const lines = DRAWN_KINDS.flatMap((kind, i) =>
      [true, false].flatMap((isBest) => {
        const rows = cells.map((cell) => cell[i]).filter((row) => winners.includes(row) === isBest);
        const style = {...place, dy: LINE_PX * (i - 1), fontSize: isNarrow ? 10.5 : 14, fontWeight: isBest ? 650 : 400};
        return [
          Plot.text(rows, {
            ...style,
            text: (row) => SHORT[row.label] ?? row.label,
            dx: -half,
            textAnchor: "start",
            fill: KIND_COLORS[kind]
          }),
          Plot.text(rows, {
            ...style,
            text: (row) => text(row, frequencyGHz),
            dx: half,
            textAnchor: "end",
            fill: "var(--ink)"
          })
        ];
      })
    );
    return chart({
      width,
      height: 350,
      marginLeft,
      marginRight: 0,
      marginBottom: 56,
      padding: 0.03,
      label: `${MOUNTINGS[mounting]}: the ${name} of each kind of antenna, by radius and height`,
      x,
      y: {...y, labelAnchor: "top", reverse: true},
      color: {type: "identity"},
      marks: [
        Plot.cell(winners, {...place, fill: ({family}) => KIND_COLORS[kindOf(family)], fillOpacity: 0.1, rx: 4}),
        ...lines
      ]
    });
  };

export const mapFigure = ({entrants}: Rivalry): HTMLElement =>
  liveFigure({
    id: "plastic-or-metal",
    inputs: {
      mounting: choice<Mounting>({
        label: "Mounted on",
        value: "ground",
        options: {ground: "An infinite ground", mast: "A mast"}
      }),
      frequencyGHz: slider({
        label: "Your frequency",
        value: CENTRE_GHZ,
        min: 0.4,
        max: 30,
        step: 0.1,
        unit: "GHz",
        log: true
      })
    },
    compute: ({mounting}) =>
      CONTESTS.filter((contest) => contest.mounting === mounting && contest.band === "narrow").map((contest) =>
        DRAWN_KINDS.map((kind) => bestOf(entrants, contest, kind))
      ),
    steps: {Gain: mapOf(GAIN), Mass: mapOf(MASS), Bandwidth: mapOf(BANDWIDTH)},
    summary: (cells, {mounting}) =>
      `${MOUNTINGS[mounting]}, metal rings have more gain than plastic walls in ${cells.filter(([walls, rings]) => rings.worstGainDbi > walls.worstGainDbi).length} of ${cells.length} cylinders.`,
    data: (_, {mounting, frequencyGHz}) =>
      entrants
        .filter((row) => row.mounting === mounting && row.band === "narrow")
        .map((row) => ({
          "Radius (λ₀)": row.radius,
          "Height (λ₀)": row.height,
          Antenna: row.label,
          "Worst realised gain (dBi)": row.worstGainDbi,
          "Worst S11 (dB)": row.worstS11Db,
          "Mass (g)": massAt(row, frequencyGHz),
          "Bandwidth (%)": row.bandwidth?.percent ?? null
        }))
  });
