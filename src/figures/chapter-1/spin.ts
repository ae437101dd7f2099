// From the rod to the disc: the beam spreads round the horizon, and the directivity grows more slowly with size.
import {range} from "d3-array";
import {pictureHeight, shape} from "../../components/base/dom.js";
import {formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {slider} from "../../components/inputs/inputs.js";
import type {Place} from "../../components/plots/label-layout.js";
import {labelLayer} from "../../components/plots/labels.js";
import {pathThrough} from "../../components/plots/pattern-scale.js";
import {seriesColor, seriesPath} from "../../components/plots/series.js";
import {hansenWoodyardBeta} from "../../lib/analytical/hansen-woodyard.js";
import {toRadians} from "../../lib/antenna/units.js";
import {linspace, maxIndex} from "../../lib/numerics/sequences.js";
import {THESIS} from "../../studies/antennas.js";
import {ROD_SIZES, type SizedRods} from "../../studies/rods.js";
import {withCharts} from "./charts.js";
import {type HorizonPattern, RAY_DEG, sectorPatterns} from "../../studies/spun-rod.js";

const {radiusWavelengths} = THESIS;
const BETA = hansenWoodyardBeta(radiusWavelengths);

/** In the disc's radii: a beam of 0 dBi, the room to the left and right of the feed, and the plastic's height. */
const [UNIT_BEAM, BEHIND, AHEAD, THICKNESS] = [0.46, 1.25, 3.85, 0.05];

/** Seen from above and to one side, with the beam at the horizon lying on the ground. */
function sectorPicture({phiDeg, directivityDbi}: HorizonPattern, sectorDeg: number, width: number): SVGElement {
  const radius = width / (BEHIND + AHEAD);
  const height = Math.min(pictureHeight(width), Math.round(3.6 * radius));
  const squash = height / (3.6 * radius);
  const at = (reach: number, angleDeg: number, lift = 0): Place => [
    radius * (BEHIND + reach * Math.cos(toRadians(angleDeg))),
    height / 2 - radius * (squash * reach * Math.sin(toRadians(angleDeg)) + lift)
  ];
  const angles = linspace(-sectorDeg / 2, sectorDeg / 2, 91);
  const arc = (reach: number, lift: number): string => pathThrough(angles.map((angle) => at(reach, angle, lift)));
  const face = (lift: number): string => `M${sectorDeg < 360 ? `${at(0, 0, lift)}L` : ""}${arc(1, lift)}Z`;
  const crests = range(1, radiusWavelengths * BETA).map(
    (count) => `M${arc(count / (radiusWavelengths * BETA), THICKNESS)}`
  );
  const places = phiDeg.map((phi, i) => at(UNIT_BEAM * 10 ** (directivityDbi[i] / 20), phi));
  const beam = `M${places.join("L")}Z`;
  const peak = sectorDeg < 360 ? maxIndex(directivityDbi) : maxIndex(places.map(([x]) => x));
  return shape(
    "svg",
    {class: "drawing", role: "img", "aria-label": "A sector of the disc, and its beam along the ground", width, height},
    [
      shape("path", {d: beam, fill: "var(--analytical)", "fill-opacity": 0.1}),
      shape("path", {d: face(0), fill: "var(--dielectric)"}),
      shape("path", {d: face(THICKNESS), fill: "var(--paper)"}),
      shape("path", {d: face(THICKNESS), fill: "var(--dielectric)", "fill-opacity": 0.4, stroke: "var(--dielectric)"}),
      shape("path", {
        d: crests.join(""),
        fill: "none",
        stroke: "var(--series-2)",
        "stroke-width": 2.5,
        "stroke-linecap": "round"
      }),
      seriesPath({source: "analytical"}, beam),
      shape("path", {d: `M${at(0, 0)}L${at(0, 0, 3 * THICKNESS)}`, stroke: "var(--metal)", "stroke-width": 3}),
      labelLayer({
        bounds: {left: 0, top: 0, right: width, bottom: height},
        curves: [{places}],
        pins: [
          {
            place: places[peak],
            source: "analytical",
            text: `${formatQuantity(directivityDbi[peak], "dBi")}\nat the horizon`
          },
          {place: at(0, 0, 3 * THICKNESS), dot: false, text: "Feed"}
        ]
      })
    ]
  );
}

let patternOf: ReturnType<typeof sectorPatterns> | undefined;

export const spinFigure = liveFigure({
  id: "spin-the-rod",
  inputs: {sectorDeg: slider({label: "Spun through", value: 10, min: RAY_DEG, max: 360, step: RAY_DEG, unit: "°"})},
  presets: {Rod: {}, "Half a turn": {sectorDeg: 180}, Disc: {sectorDeg: 360}},
  compute: ({sectorDeg}) => (patternOf ??= sectorPatterns({radiusWavelengths, betaAt: () => BETA}))(sectorDeg),
  render: (pattern, {width, values}) => sectorPicture(pattern, values.sectorDeg, width),
  summary: ({directivityDbi}, {sectorDeg}) =>
    `Spun through ${sectorDeg}°, it has at most ${formatQuantity(Math.max(...directivityDbi), "dBi")} at the horizon.`,
  data: ({phiDeg, directivityDbi}) =>
    phiDeg.map((phi, i) => ({"φ (deg)": phi % 360, "Directivity (dBi)": directivityDbi[i]}))
});

export function growthFigure(sizes: SizedRods[]): HTMLElement {
  const kinds = [
    {label: "Rod, along its axis", color: seriesColor(3), dbi: (sized: SizedRods) => sized.flaredDbi},
    {label: "Disc, all round the horizon", color: "var(--full-wave)", dbi: (sized: SizedRods) => sized.discDbi}
  ];
  const gained = ({dbi}: (typeof kinds)[number], sized: SizedRods): string =>
    formatQuantity(dbi(sized) - dbi(sizes[0]), "dB");
  return liveFigure({
    id: "gain-and-size",
    inputs: {size: slider({label: "Length or radius", value: 6, ...ROD_SIZES, step: 1, integer: true, unit: "λ₀"})},
    compute: ({size}) => withCharts(sizes[size - ROD_SIZES.min]),
    render: ({chart, ...sized}, {width}) =>
      chart({
        width,
        label: "Directivity against size, for a rod and a disc",
        x: {
          label: "The rod's length, or the disc's radius (λ₀)",
          type: "log",
          ticks: [3, 4, 6, 8, 12],
          tickFormat: "d"
        },
        y: {label: "Directivity (dBi)", domain: [10, 21]},
        curves: kinds.map(({dbi, ...series}) => ({...series, points: sizes.map((each) => [each.size, dbi(each)])})),
        pins: kinds.map((kind) => ({
          ...{x: sized.size, y: kind.dbi(sized), color: kind.color},
          text: `${formatQuantity(kind.dbi(sized), "dBi")}\n${gained(kind, sized)} more than at ${ROD_SIZES.min} λ_{0}`
        }))
      }),
    summary: (sized) =>
      `From ${ROD_SIZES.min} to ${sized.size} wavelengths the rod gains ${gained(kinds[0], sized)}, and the disc ${gained(kinds[1], sized)}.`,
    data: (chosen) =>
      sizes.map((sized) => ({
        "Size (λ₀)": sized.size,
        "Rod (dBi)": sized.flaredDbi,
        "Disc (dBi)": sized.discDbi,
        Chosen: sized.size === chosen.size
      }))
  });
}
