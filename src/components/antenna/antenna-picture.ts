// The book's one picture of an antenna: its section, the wave that leaves it, and the beam that grows out of it.
import {type AnyDesign, extentOf, type Point} from "../../lib/antenna/design.js";
import {toRadians} from "../../lib/antenna/units.js";
import type {WavePicture} from "../../lib/fullwave/field-views.js";
import {rowsOf, type Window, windowAround, windowOnSlab} from "../../lib/fullwave/window.js";
import {isNarrowScreen, shape, TALLEST_PICTURE_PX} from "../base/dom.js";
import type {Box, Place} from "../plots/label-layout.js";
import {labelLayer, type Pin} from "../plots/labels.js";
import type {PatternPin, PatternSeries} from "../plots/pattern-scale.js";
import {colourRamp} from "../plots/wave-canvas.js";
import {beam, type BeamRoom, beamScale} from "./beam.js";
import {shapesOf} from "./shading.js";
import {type MovingMarks, PictureFrame, WaveView} from "./wave-view.js";

export interface Pictured {
  design: AnyDesign;
  /** The beams, the subject's first. */
  series: PatternSeries[];
  /** Without one, the picture is still. */
  wave?: WavePicture;
}

export interface PictureOptions extends MovingMarks {
  width: number;
  /** The figure's own, from its `render`. The picture lives as long as this does, so its wave keeps its phase. */
  stage: Element;
  /** Whether both sides of the axis are shown in full, as they are unless the ground is infinite. */
  bothSides?: boolean;
  /** False leaves the beam out. */
  beam?: boolean;
  /** Numbers on the beams, in place of the one at the peak. */
  pins?: PatternPin[];
  /** Holds the beam's scale still, with this directivity at the picture's edge. */
  topDb?: number;
  /** Words at places in the antenna or its wave, in mm. A negative ρ is left of the axis. */
  labels?: (Pin & {at: Point})[];
  /** Any other SVG, drawn over the antenna with the frame's `x` and `y`. */
  marks?: (frame: PictureFrame) => Node;
  /** Whether it opens on a pulse. */
  isPulse?: boolean;
  /** For an editor, which lays its own things over the picture. */
  view?: WaveView;
}

/** How much is shown left of the axis in a one-sided picture, as a share of the right. */
const BEHIND = 0.06;

/** Under an infinite ground, for the beam's scale. */
const FOOT_PX = 24;

/** A narrower picture leaves the wave's colours to its caption. */
const KEYED_WIDTH_PX = 760;

const isOnGround = (design: AnyDesign): boolean => design.groundRadiusMm === null;

/** The window that fills a figure on this screen. "slab" is low, with its heights stretched. `clearance` is in wavelengths. */
export function pictureWindow(
  design: AnyDesign,
  view: "beam" | "both sides" | "slab" = "beam",
  clearance?: number
): Window {
  const isNarrow = isNarrowScreen();
  const isWhole = view === "both sides" || !isOnGround(design);
  const aspect = isWhole ? (isNarrow ? 1.5 : 0.78) : isNarrow ? 0.66 : 0.39;
  return view === "slab"
    ? windowOnSlab(design, aspect)
    : windowAround(design, {aspect, clearance: clearance ?? (isWhole ? 1.5 : 2.5)});
}

const pictures = new WeakMap<Element, {view: WaveView; scale?: number; width?: number}>();

export function antennaPicture({design, series, wave}: Pictured, options: PictureOptions): HTMLElement {
  const {stage, width, isPulse, labels = []} = options;
  const kept = pictures.get(stage) ?? {view: options.view ?? new WaveView({isPulse})};
  pictures.set(stage, kept);
  const {view} = kept;
  const isWhole = options.bothSides ?? (!isOnGround(design) || Boolean(wave?.left ?? series.at(0)?.left));
  const field = wave ?? stillAir(pictureWindow(design, isWhole ? "both sides" : "beam"));
  const behind = isWhole ? 1 : BEHIND;
  const foot = isOnGround(design) ? FOOT_PX : 0;
  const widest = ((TALLEST_PICTURE_PX - foot) * (1 + behind) * field.columns) / field.rows;
  const frame = new PictureFrame(field, Math.floor(Math.min(width, widest)), behind);

  const bounds = {left: 2, top: 2, right: frame.width - 2, bottom: frame.height + 1};
  const room: BeamRoom = {origin: [frame.x(0), frame.y(centreMm(design))], bounds, sides: isWhole ? [1, -1] : [1]};
  const hasBeam = options.beam !== false && series.length > 0 && !field.window.stretch;
  if (hasBeam) kept.scale = beamScale(series, room, kept.width === width ? kept.scale : undefined, options.topDb);
  kept.width = width;
  const beams = hasBeam && kept.scale ? beam(series, room, kept.scale, options.pins) : undefined;
  const named = labels.map(({at: [rho, z], ...pin}) => ({
    dot: false,
    ...pin,
    place: [frame.x(rho), frame.y(z)] as const
  }));
  const directions = beams && protractor(room);
  const hasKey = wave !== undefined && !options.view && frame.width >= KEYED_WIDTH_PX;

  view.element.className = `antenna-picture${beams ? " with-beam" : ""}${wave ? "" : " still"}`;
  Object.assign(view.surface.style, {width: `${frame.width}px`, paddingBottom: `${foot}px`});
  return view.showIn(design, frame, {
    ...options,
    under: [
      foot ? shape("rect", {y: frame.height, width: frame.width, height: foot, class: "ground"}) : undefined,
      directions?.drawing,
      beams?.body
    ],
    between: beams?.outlines,
    over: [
      beams?.ruler,
      hasKey ? fieldKey(frame) : undefined,
      options.marks?.(frame),
      labelLayer({
        bounds,
        curves: [...(beams?.curves ?? []), {places: edgesOf(design, frame)}],
        pins: [...(beams?.pins ?? []), ...named],
        boxes: [...view.cornersOf(frame), ...(directions?.boxes ?? []), ...(hasKey ? [keyBox(frame)] : [])]
      })
    ]
  });
}

/** The dielectric's outline right of the axis, for labels to keep off. */
const edgesOf = (design: AnyDesign, {x, y}: PictureFrame): Place[] =>
  shapesOf(design).silhouette.flatMap((edge): Place[] => [
    ...edge.map(([rho, z]): Place => [x(rho), y(z)]),
    [NaN, NaN]
  ]);

/** Beside the picture's buttons. */
const keyBox = ({width}: PictureFrame): Box => ({left: width - 335, right: width - 195, top: 6, bottom: 26});

function fieldKey(frame: PictureFrame): SVGElement {
  const {left, top} = keyBox(frame);
  return shape("g", {transform: `translate(${left},${top + 4})`}, [
    colourRamp(),
    shape("text", {x: 48, y: 10}, ["Magnetic field"])
  ]);
}

function stillAir(window: Window): WavePicture {
  return {window, columns: 200, rows: rowsOf(window, 200), re: new Float32Array(0), im: new Float32Array(0)};
}

/** Where the beam starts: on the ground or the plate, or else half way up the antenna. */
function centreMm(design: AnyDesign): number {
  const {bottomMm, topMm} = extentOf(design);
  return design.mast || -bottomMm > topMm / 4 ? (bottomMm + topMm) / 2 : 0;
}

/** The axis and the horizon, and the angles between them on the picture's edge. */
function protractor({origin: [x0, y0], bounds}: BeamRoom): {drawing: SVGElement; boxes: Box[]} {
  const isCrowded = bounds.right - x0 < 240; // by the picture's buttons
  const words: [text: string, at: Place, align: string][] = [
    isCrowded ? ["θ = 0°", [x0 - 5, 15], "end"] : ["θ = 0°", [x0 + 5, 15], "start"],
    ["Horizon, θ = 90°", [bounds.right - 4, y0 + 18], "end"]
  ];
  const rays = [30, 60].map((thetaDeg) => {
    const [sin, cos] = [Math.sin(toRadians(thetaDeg)), Math.cos(toRadians(thetaDeg))];
    const length = Math.min((bounds.right - x0 - 22) / sin, (y0 - 62) / cos);
    const [x, y] = [x0 + length * sin, y0 - length * cos];
    if (x > x0 + 60) words.push([`${thetaDeg}°`, [x + 9, y - 5], "middle"]);
    return `M${x0},${y0}L${x},${y}`;
  });
  return {
    drawing: shape("g", {class: "protractor"}, [
      shape("path", {d: `M${x0},0V${y0}${rays.join("")}`, "stroke-dasharray": "1 4"}),
      shape("path", {d: `M${bounds.left},${y0}H${bounds.right}`}),
      ...words.map(([text, [x, y], align]) => shape("text", {x, y, "text-anchor": align}, [text]))
    ]),
    boxes: [
      {left: x0, right: bounds.right, top: y0 - 3, bottom: y0 + 22},
      ...words.map(([, [x, y], align]) => {
        const [left, right] = align === "start" ? [x, x + 40] : align === "end" ? [x - 40, x] : [x - 14, x + 14];
        return {left, right, top: y - 12, bottom: y + 2};
      })
    ]
  };
}
