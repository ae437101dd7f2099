// The full-wave field in motion, with the antenna drawn over it.
import {svg} from "npm:htl";
import {type Design, ringEdgesMm} from "../../lib/antenna/design.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import type {WavePicture} from "../../lib/fullwave/field-views.js";
import {ringOpacity} from "./cross-section.js";
import {formatNumber} from "../base/format.js";
import {waveCanvas} from "../plots/wave-canvas.js";

export type WaveView = (design: Design, wave: WavePicture, width: number) => HTMLElement;

/** Returns a function that draws into the same canvas each time, so that the wave keeps its phase. */
export function waveView(): WaveView {
  const canvas = waveCanvas("The magnetic field in a cut from the axis outward, as it leaves the rings");
  return (design, wave, width) => {
    const height = Math.round((width * wave.rows) / wave.columns);
    return canvas.show(wave, {width, height, overlay: outline(design, wave, width, height)});
  };
}

function outline(design: Design, {window}: WavePicture, width: number, height: number): Node {
  const {rings, probe, groundRadiusMm, frequencyGHz} = design;
  const scale = width / window.radiusMm;
  const ground = (height * window.topMm) / (window.topMm - window.bottomMm);
  const edges = ringEdgesMm(design).map((edge) => edge * scale);
  const densest = Math.max(2.5, ...rings.map((ring) => ring.permittivity));
  const blocks = rings.map(({permittivity, heightMm}, i) => {
    if (permittivity === 1) return null;
    const ringWidth = edges[i + 1] - edges[i];
    return svg`<rect x=${edges[i]} y=${ground - heightMm * scale} width=${ringWidth} height=${heightMm * scale}
      fill-opacity=${0.45 * ringOpacity(permittivity, densest)} stroke-width=${Math.min(0.7, ringWidth / 8)} />`;
  });
  const wavelength = wavelengthMm(frequencyGHz);
  return svg`<svg class="drawing" aria-hidden="true" width=${width} height=${height} viewBox="0 0 ${width} ${height}">
    <rect width=${width} height=${height} fill="none" stroke="var(--rule)" />
    <g fill="var(--dielectric)" stroke="var(--dielectric)">${blocks}</g>
    <path d="M1,${ground - probe.heightMm * scale}V${ground}H${groundRadiusMm === null ? width : groundRadiusMm * scale}"
      fill="none" stroke="var(--metal)" stroke-width="3" />
    <path d="M10,22v4h${wavelength * scale}v-4" fill="none" stroke="var(--ink)" />
    <text x="10" y="17" fill="var(--ink)">λ₀ = ${formatNumber(wavelength, wavelength < 100 ? 1 : 0)} mm</text>
  </svg>`;
}
