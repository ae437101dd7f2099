// A taper and the beam that it makes, as one picture: each ring's permittivity stands as a bar in the sky above it.
import {type Design, radiusMm, ringEdgesMm} from "../../lib/antenna/design.js";
import type {PatternMetrics} from "../../lib/antenna/metrics.js";
import type {PrintedAntenna} from "../../studies/antennas.js";
import {antennaPicture, type Pictured, type PictureOptions, pictureWindow} from "../antenna/antenna-picture.js";
import {asPrinted} from "../antenna/full-wave-view.js";
import {shape} from "../base/dom.js";
import {formatNumber, formatQuantity} from "../base/format.js";
import type {PatternPin} from "../plots/polar-plot.js";

type Measured = PatternMetrics & {printed?: PrintedAntenna};

/** The directivity, the beamwidth and the side lobe, each with the thesis's value where it reports one. */
export function beamPins({printed, ...beam}: Measured): PatternPin[] {
  const pin = (thetaDeg: number, ours: string, name: string, reported: string | undefined, unit: string) => ({
    thetaDeg,
    text: `${ours}\n${name}${reported ? `\nthesis: ${asPrinted(reported)}${unit}` : ""}`
  });
  const {halfPowerAnglesDeg, sideLobeAngleDeg} = beam;
  return [
    pin(90, formatQuantity(beam.horizonDirectivityDbi, "dBi"), "directivity", printed?.directivityDb, " dB"),
    pin(halfPowerAnglesDeg[0], formatQuantity(beam.beamwidthDeg, "°"), "beamwidth", printed?.beamwidthDeg, "°"),
    ...(sideLobeAngleDeg === null
      ? []
      : [pin(sideLobeAngleDeg, formatQuantity(beam.sideLobeDb, "dB"), "side lobe", printed?.sideLobeDb, " dB")])
  ];
}

/** As shares of the picture's height. */
const BARS = {base: 0.59, height: 0.19};

export interface TaperPictureOptions extends Pick<PictureOptions, "width" | "stage" | "pins" | "topDb"> {
  /** The permittivity of a bar of full height, unless a ring's is higher. */
  tallest: number;
}

export function taperPicture(
  result: Pictured & Measured & {design: Design},
  {tallest, ...options}: TaperPictureOptions
): HTMLElement {
  const {design} = result;
  const permittivities = design.rings.map((ring) => ring.permittivity);
  const heightOf = barScale(design, Math.max(tallest, ...permittivities));
  const edges = ringEdgesMm(design);
  const named = (text: string, rhoMm: number, permittivity: number) =>
    ({text, at: [rhoMm, heightOf(permittivity)], color: "var(--accent)"}) satisfies NonNullable<
      PictureOptions["labels"]
    >[0];
  const [first, last] = [permittivities[0], permittivities[permittivities.length - 1]];
  return antennaPicture(result, {
    pins: beamPins(result),
    ...options,
    labels: [named(`ε = ${formatNumber(first)}`, edges[1], first), named(formatNumber(last), radiusMm(design), last)],
    marks({x, y}) {
      const gap = x(edges[1]) - x(0) > 4 ? 1 : 0;
      const bars = permittivities.map(
        (permittivity, i) =>
          `M${x(edges[i])},${y(heightOf(1)) + 1}V${y(heightOf(permittivity))}H${x(edges[i + 1]) - gap}V${y(heightOf(1)) + 1}Z`
      );
      return shape("path", {d: bars.join(""), fill: "var(--dielectric)", "fill-opacity": 0.4});
    }
  });
}

/** From a permittivity to the height of its bar's top in the picture, in mm. */
function barScale(design: Design, tallest: number): (permittivity: number) => number {
  const {topMm} = pictureWindow(design);
  return (permittivity) => topMm * (BARS.base + (BARS.height * (permittivity - 1)) / (tallest - 1));
}
