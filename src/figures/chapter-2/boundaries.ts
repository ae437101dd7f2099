// The two boundaries of the thesis's simulations: the one that absorbs, and the walls of the wedge.
import {svg} from "npm:htl";
import {TALLEST_PICTURE_PX} from "../../components/base/dom.js";
import {labelLayer} from "../../components/plots/labels.js";
import {formatQuantity} from "../../components/base/format.js";
import {choice, slider} from "../../components/inputs/inputs.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {toRadians} from "../../lib/antenna/units.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {THESIS} from "../../studies/antennas.js";
import {type Boundary, type ReflectedRay, reflectedRay} from "../../lib/analytical/radiation-boundary.js";

const GAP = 0.25;
const RADIUS = THESIS.radiusWavelengths + GAP;
const SLAB = 0.1;

const lowLid: Boundary = {shape: "cylinder", radius: RADIUS, height: SLAB + GAP};

const reflectionOf = ({reflectionDb}: ReflectedRay): string =>
  reflectionDb < -60 ? "Nothing" : formatQuantity(reflectionDb, "dB");

export const boundaryFigure = liveFigure({
  id: "radiation-boundary",
  inputs: {
    shape: choice({label: "Boundary", value: "cylinder", options: {cylinder: "Cylinder", hemisphere: "Hemisphere"}}),
    height: slider({label: "Height of the top", value: lowLid.height, min: 0.2, max: RADIUS, step: 0.01, unit: "λ₀"}),
    thetaDeg: slider({label: "Ray's angle θ", value: 80, min: 0, max: 89, step: 1, unit: "°"})
  },
  more: ["thetaDeg"],
  hide: ({shape}) => (shape === "hemisphere" ? ["height"] : []),
  compute({thetaDeg, ...rest}) {
    const boundary = {...rest, radius: RADIUS};
    return {boundary, ray: reflectedRay(boundary, thetaDeg)};
  },
  render({boundary, ray}, {width}) {
    // Only as much is shown left of the axis as there is room for.
    const size = Math.min(width - 30, TALLEST_PICTURE_PX - 40);
    const left = -Math.min(width / 2, width - size - 10);
    const scale = size / RADIUS;
    const dome = `M${-size},0A${size},${size} 0 0 1 ${size},0`;
    const outline = boundary.shape === "cylinder" ? `M${-size},0V${-boundary.height * scale}H${size}V0` : dome;
    const [x, y, back] = [ray.rho * scale, -ray.z * scale, toRadians(ray.reflectedDeg)];
    const length = Math.min(size / 3, Math.cos(back) < 0 ? y / Math.cos(back) : Infinity);
    const slab = THESIS.radiusWavelengths * scale;
    const labels = labelLayer({
      bounds: {left, right: left + width, top: -size - 16, bottom: -SLAB * scale},
      curves: [
        {
          places: [
            [0, 0],
            [x, y]
          ]
        }
      ],
      pins: [
        {
          place: [x, y],
          color: "var(--series-4)",
          text: `${reflectionOf(ray)} reflected\nζ = ${formatQuantity(ray.incidenceDeg, "°", 0)}`
        },
        {
          place: [Math.max(left, -size / 2), -(boundary.shape === "cylinder" ? boundary.height * scale : 0.87 * size)],
          text: "Absorbing boundary",
          dot: false
        }
      ]
    });
    return svg`<svg class="drawing" role="img" aria-label="A ray from the feed meeting the boundary" width=${width} height=${size + 40}
      viewBox="${left} ${-size - 16} ${width} ${size + 40}" style="overflow: hidden">
      <path d=${dome} fill="none" stroke="var(--rule-strong)" stroke-dasharray="2 4" />
      <path d=${outline} fill="var(--paper-shade)" stroke="var(--ink)" stroke-width="2" stroke-dasharray="5 3" />
      <rect x=${-slab} y=${-SLAB * scale} width=${2 * slab} height=${SLAB * scale} fill="var(--dielectric)" fill-opacity="0.5" />
      <path d="M0,${-SLAB * scale}V1M${-size},1H${size}" fill="none" stroke="var(--metal)" stroke-width="3" />
      <path d="M0,0L${x},${y}" stroke="var(--series-2)" stroke-width="3" />
      <path d="M${x},${y}l${length * Math.sin(back)},${-length * Math.cos(back)}" stroke="var(--series-4)" stroke-width=${Math.max(0, 3 + ray.reflectionDb / 12)} />
      <text y="19" text-anchor="middle">Feed</text><text x=${size} y="19" text-anchor="end">${RADIUS} λ₀</text>${labels}</svg>`;
  },
  summary: ({ray}) =>
    `The ray meets the boundary ${formatQuantity(ray.incidenceDeg, "°", 0)} from its normal. ${reflectionOf(ray)} is reflected.`,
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
    const r = Math.min(width / 2 - 44, TALLEST_PICTURE_PX / 2 - 4);
    const [sine, cosine] = [Math.sin, Math.cos].map((part) => part(toRadians(sectorDeg / 2)));
    const arc = (radius: number): string =>
      `${radius * cosine},${radius * sine}A${radius},${radius} 0 0 0 ${radius * cosine},${-radius * sine}`;
    const copies = middles.map(
      (middle, i) => svg`<g transform="rotate(${middle})" opacity=${i === 0 ? 1 : 0.45} fill="none">
        <path d="M0,0L${arc(r)}Z" fill="var(--dielectric)" fill-opacity="0.25" />
        <path d=${[0.45, 0.9].map((share) => `M${arc(share * r)}M${share * r - 4},4l4,-6l4,6`).join("")} stroke="var(--series-4)" stroke-width="1.75" />
        <path d="M${0.56 * r},0H${0.8 * r}m-6,-4l6,4l-6,4" stroke="var(--series-2)" stroke-width="1.75" /></g>`
    );
    const labels = labelLayer({
      bounds: {left: -width / 2, right: width / 2, top: -r - 4, bottom: r + 4},
      pins: [
        {place: [r * cosine, -r * sine], text: "Magnetic wall", dot: false},
        {place: [0.9 * r + 6, 0], text: "H", color: "var(--series-4)", dot: false},
        {place: [0.66 * r, 0], text: "E_{ρ}", color: "var(--series-2)", dot: false}
      ]
    });
    return svg`<svg class="drawing" role="img" aria-label="The wedge and its images, from above" width=${width} height=${2 * r + 8}
      viewBox="${-width / 2} ${-r - 4} ${width} ${2 * r + 8}"><circle r=${r} fill="none" stroke="var(--rule)" />${copies}
      <path d="M${r * cosine},${r * sine}L0,0L${r * cosine},${-r * sine}" fill="none" stroke="var(--ink)" stroke-width="2.5" />${labels}</svg>`;
  },
  summary: ({sectorDeg, middles}) =>
    `The ${sectorDeg}° wedge and ${middles.length - 1} images fill ${middles.length * sectorDeg}° of the circle.`,
  data: ({middles}) => middles.map((middle, i) => ({Part: i === 0 ? "Wedge" : `Image ${i}`, "Middle (deg)": middle}))
});
