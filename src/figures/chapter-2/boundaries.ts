// The two boundaries of the thesis's simulations: the one that absorbs, and the walls of the wedge.
import {svg} from "npm:htl";
import {formatQuantity} from "../../components/base/format.js";
import {choice, slider} from "../../components/inputs/inputs.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {toRadians} from "../../lib/antenna/units.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {THESIS} from "../../studies/antennas.js";
import {type Boundary, reflectedRay} from "../../lib/analytical/radiation-boundary.js";

const GAP = 0.25;
const RADIUS = THESIS.radiusWavelengths + GAP;
const SLAB = 0.1;
const RAYS_DEG = linspace(5, 85, 9);

const lowLid: Boundary = {shape: "cylinder", radius: RADIUS, height: SLAB + GAP};

export const boundaryFigure = liveFigure({
  id: "radiation-boundary",
  inputs: {
    shape: choice({label: "Boundary", value: "cylinder", options: {cylinder: "Cylinder", hemisphere: "Hemisphere"}}),
    height: slider({label: "Height of the lid", value: lowLid.height, min: 0.2, max: RADIUS, step: 0.01, unit: "λ₀"}),
    thetaDeg: slider({label: "Ray's angle θ", value: 80, min: 0, max: 89, step: 1, unit: "°"})
  },
  hide: ({shape}) => (shape === "hemisphere" ? ["height"] : []),
  compute({thetaDeg, ...rest}) {
    const boundary = {...rest, radius: RADIUS};
    return {boundary, echo: reflectedRay(boundary, thetaDeg)};
  },
  render({boundary, echo}, {width}) {
    const size = Math.min(width - 20, 320);
    const scale = size / RADIUS;
    const dome = `M0,${-size}A${size},${size} 0 0 1 ${size},0`;
    const outline = boundary.shape === "cylinder" ? `M0,${-boundary.height * scale}H${size}V0` : dome;
    const fan = RAYS_DEG.map((theta) => reflectedRay(boundary, theta)).map(
      ({rho, z}) => `M0,0L${rho * scale},${-z * scale}`
    );
    const [x, y, back] = [echo.rho * scale, -echo.z * scale, toRadians(echo.reflectedDeg)];
    const length = Math.min(size / 3, Math.cos(back) < 0 ? y / Math.cos(back) : Infinity);
    return svg`<svg class="drawing" role="img" aria-label="Rays from the feed meeting the boundary" width=${size + 20} height=${size + 34}
      viewBox="-10 ${-size - 10} ${size + 20} ${size + 34}">
      <path d="${dome}V0H0V${-size}" fill="none" stroke="var(--rule)" stroke-dasharray="2 4" />
      <path d="${outline}H0Z" fill="var(--paper-shade)" /><path d=${fan.join("")} stroke="var(--rule)" />
      <path d=${outline} fill="none" stroke="var(--ink)" stroke-width="2" stroke-dasharray="5 3" />
      <rect y=${-SLAB * scale} width=${THESIS.radiusWavelengths * scale} height=${SLAB * scale} fill="var(--dielectric)" fill-opacity="0.5" />
      <path d="M0,${-SLAB * scale}V1H${size}" fill="none" stroke="var(--metal)" stroke-width="3" />
      <path d="M0,0L${x},${y}" stroke="var(--series-2)" stroke-width="3" />
      <path d="M${x},${y}l${length * Math.sin(back)},${-length * Math.cos(back)}" stroke="var(--series-4)" stroke-width=${Math.max(0, 3 + echo.reflectionDb / 12)} />
      <text y="19">Feed</text><text x=${size} y="19" text-anchor="end">${RADIUS} λ₀</text></svg>`;
  },
  readouts: ({echo}) => [
    {label: "Angle of incidence", value: echo.incidenceDeg, digits: 0, unit: "°", source: "analytical"},
    {
      label: "Reflected",
      value: echo.reflectionDb < -60 ? "nothing" : formatQuantity(echo.reflectionDb, "dB"),
      source: "analytical"
    }
  ],
  summary: ({echo}) =>
    `The ray meets the boundary ${formatQuantity(echo.incidenceDeg, "°", 0)} from square, and ${echo.reflectionDb < -20 ? "is absorbed" : "comes back as a false echo"}.`,
  data: ({boundary}) =>
    linspace(0, 89, 90).map((theta) => ({
      "θ (deg)": theta,
      "Reflection (dB)": reflectedRay(boundary, theta).reflectionDb
    }))
});

const SECTORS = {"90": "90°", "45": "45°", "30": "30°", "10": "10°"};

export const imagesFigure = liveFigure({
  id: "wedge-images",
  inputs: {
    sector: choice({label: "Wedge", value: "30", options: SECTORS}),
    reflections: slider({label: "Reflections shown", value: 1, min: 0, max: 18, step: 1, integer: true})
  },
  compute({sector, reflections}) {
    const sectorDeg = Number(sector);
    const count = Math.min(360 / sectorDeg, 2 * reflections + 1);
    return {sectorDeg, middles: Array.from({length: count}, (_, i) => (i % 2 ? (i + 1) / 2 : -i / 2) * sectorDeg)};
  },
  render({sectorDeg, middles}, {width}) {
    const r = Math.min(width / 2 - 6, 150);
    const [sine, cosine] = [Math.sin, Math.cos].map((part) => part(toRadians(sectorDeg / 2)));
    const arc = (radius: number): string =>
      `${radius * cosine},${radius * sine}A${radius},${radius} 0 0 0 ${radius * cosine},${-radius * sine}`;
    const copies = middles.map(
      (middle, i) => svg`<g transform="rotate(${middle})" opacity=${i === 0 ? 1 : 0.45} fill="none">
        <path d="M0,0L${arc(r)}Z" fill="var(--dielectric)" fill-opacity="0.25" />
        <path d=${[0.45, 0.9].map((share) => `M${arc(share * r)}M${share * r - 4},4l4,-6l4,6`).join("")} stroke="var(--series-4)" stroke-width="1.75" />
        <path d="M${0.56 * r},0H${0.8 * r}m-6,-4l6,4l-6,4" stroke="var(--series-2)" stroke-width="1.75" /></g>`
    );
    return svg`<svg class="drawing" role="img" aria-label="The wedge and its images, from above" width=${2 * r + 8} height=${2 * r + 8}
      viewBox="${-r - 4} ${-r - 4} ${2 * r + 8} ${2 * r + 8}"><circle r=${r} fill="none" stroke="var(--rule)" />${copies}
      <path d="M${r * cosine},${r * sine}L0,0L${r * cosine},${-r * sine}" fill="none" stroke="var(--ink)" stroke-width="2.5" /></svg>`;
  },
  summary: ({sectorDeg, middles}) =>
    `The ${sectorDeg}° wedge and ${middles.length - 1} images fill ${middles.length * sectorDeg}° of the circle.`,
  data: ({middles}) => middles.map((middle, i) => ({Part: i === 0 ? "Wedge" : `Image ${i}`, "Middle (deg)": middle}))
});
