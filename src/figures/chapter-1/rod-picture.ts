// A rod lying along the page, with its wave, and its beam growing out of its tip.
import {html} from "npm:htl";
import type {SolvedCuts} from "../../components/antenna/cuts-view.js";
import {METAL_PAINT, shadedShapes, shapesOf} from "../../components/antenna/shading.js";
import {isNarrowScreen, shape} from "../../components/base/dom.js";
import type {Place} from "../../components/plots/label-layout.js";
import {labelLayer, type Pin} from "../../components/plots/labels.js";
import {pathThrough} from "../../components/plots/pattern-scale.js";
import {colorOf, seriesPath} from "../../components/plots/series.js";
import {type PhasorGrid, waveCanvas} from "../../components/plots/wave-canvas.js";
import {extentOf, mouthOf, type Point, rectangle} from "../../lib/antenna/design.js";
import type {Pattern} from "../../lib/antenna/pattern.js";
import {toRadians} from "../../lib/antenna/units.js";
import type {WavePicture} from "../../lib/fullwave/field-views.js";
import type {Window} from "../../lib/fullwave/window.js";
import {ROD_WAVELENGTH_MM} from "../../studies/rods.js";

/** In wavelengths: the longest rod, and how far a beam of 20 dBi reaches past it. */
export const [LONGEST_ROD, BEAM_REACH] = [10, 5.5];

const PICTURE_END_MM = (LONGEST_ROD + BEAM_REACH) * ROD_WAVELENGTH_MM;

/** The wave is shown, fading, for this many wavelengths past the tip. To mesh the air beyond would take most of the time. */
const FADE = 0.75;

export const rodWindow = (length: number): Window => ({
  radiusMm: (isNarrowScreen() ? 4.5 : 2.8) * ROD_WAVELENGTH_MM,
  bottomMm: -0.75 * ROD_WAVELENGTH_MM,
  topMm: (length + FADE) * ROD_WAVELENGTH_MM
});

/** A pin on the beam, in a direction that is negative below the rod. */
export type BeamPin = Pin & {thetaDeg: number; levelDb: number};

/** Both halves of the wave, a quarter turn clockwise, on a grid that runs on to the picture's end. */
function laidDown({window, columns, rows, re, im, left = {re, im}}: WavePicture): PhasorGrid {
  const cellMm = (window.topMm - window.bottomMm) / rows;
  const length = Math.round((PICTURE_END_MM - window.bottomMm) / cellMm);
  const turned = (above: Float32Array, below: Float32Array): Float32Array => {
    const values = new Float32Array(2 * columns * length);
    for (let row = 0; row < rows; row++) {
      const strength = Math.min(1, (row * cellMm) / (FADE * ROD_WAVELENGTH_MM));
      for (let i = 0, along = rows - 1 - row; i < columns; i++) {
        values[(columns - 1 - i) * length + along] = strength * above[row * columns + i];
        values[(columns + i) * length + along] = strength * below[row * columns + i];
      }
    }
    return values;
  };
  return {columns: length, rows: 2 * columns, re: turned(left.re, re), im: turned(left.im, im)};
}

/** Each picture draws into one canvas, so that its wave keeps its phase. */
export function rodPicture(): (solved: SolvedCuts, width: number, pins: BeamPin[]) => HTMLElement {
  const canvas = waveCanvas("The magnetic field in a cut along the rod");
  const element = html`<div class="antenna-picture with-beam">${canvas.element}</div>`;
  return ({design, wave, series}, width, pins) => {
    const {radiusMm, bottomMm} = wave.window;
    const pixelsPerMm = width / (PICTURE_END_MM - bottomMm);
    const height = Math.round(2 * radiusMm * pixelsPerMm);
    const placeOf = ([rho, z]: Point): Place => [(z - bottomMm) * pixelsPerMm, height / 2 - rho * pixelsPerMm];
    const path = (outline: Point[]): string =>
      [1, -1].map((side) => `M${outline.map(([rho, z]) => placeOf([side * rho, z])).join("L")}Z`).join("");

    const tipMm = extentOf(design).topMm;
    const toward = (thetaDeg: number, levelDb: number): Place => {
      const reach = BEAM_REACH * ROD_WAVELENGTH_MM * 10 ** ((levelDb - 20) / 20);
      return placeOf([reach * Math.sin(toRadians(thetaDeg)), tipMm + reach * Math.cos(toRadians(thetaDeg))]);
    };
    const half = ({thetaDeg, directivityDbi}: Pattern, side: number): Place[] =>
      thetaDeg.map((theta, i) => toward(side * theta, directivityDbi[i]));
    const [beam] = series;
    const places = [...half(beam.pattern, -1).reverse(), ...half(beam.pattern, 1)];
    const outline = `M${pathThrough(places)}Z`;

    const {outerMm} = mouthOf(design);
    const bar = ROD_WAVELENGTH_MM * pixelsPerMm;
    const overlay = shape(
      "svg",
      {class: "drawing", "aria-hidden": "true", width, height, viewBox: `0 0 ${width} ${height}`},
      [
        shape("rect", {width, height, fill: "none", stroke: "var(--rule)"}),
        shape("path", {d: `M10,22v4h${bar}v-4`, fill: "none", stroke: "var(--ink)"}),
        shape("text", {x: 10, y: 17, fill: "var(--ink)"}, ["λ₀"]),
        shape("path", {d: path(rectangle(0, outerMm, bottomMm, 0)), ...METAL_PAINT, "fill-opacity": 0.25}),
        shadedShapes(shapesOf(design), {path, pixelsPerMm, strength: 0.7}),
        shape("g", {class: "beam"}, [
          shape("path", {d: outline, fill: colorOf(beam), "fill-opacity": 0.13}),
          shape("path", {d: outline, class: "halo"}),
          seriesPath(beam, outline)
        ]),
        labelLayer({
          bounds: {left: 2, top: 2, right: width - 2, bottom: height - 2},
          curves: [{places}],
          pins: [
            ...pins.map(({thetaDeg, levelDb, ...pin}) => ({...pin, place: toward(thetaDeg, levelDb)})),
            {text: "Waveguide", dot: false, place: placeOf([-2.5 * outerMm, bottomMm / 2])}
          ],
          boxes: [
            {left: 0, right: (tipMm - bottomMm) * pixelsPerMm, top: height / 2 - bar / 2, bottom: height / 2 + bar / 2},
            {left: width - 70, right: width, top: 0, bottom: 36}
          ]
        })
      ]
    );
    canvas.surface.style.width = `${width}px`;
    canvas.show(laidDown(wave), {width, height, overlay});
    return element;
  };
}
