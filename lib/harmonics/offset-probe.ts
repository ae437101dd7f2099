// A thin probe off the axis, as a sum of orders. The mesh is that of the antenna without it, so as it slides the factors stay.
import {checkNumber} from "../antenna/checks.js";
import {heightAt, isLevel} from "../antenna/cross-section.js";
import {extentOf, type OffsetDesign, radiusMm, type Structure} from "../antenna/design.js";
import {AIR} from "../antenna/stack.js";
import {wavelengthMm, wavenumberPerMm} from "../antenna/units.js";
import type {Box, Mesh} from "../fullwave/mesh/mesh.js";
import type {Resolution} from "../fullwave/mesh/resolution.js";
import {add, complex, isSame, multiply, scale, subtract} from "../numerics/complex.js";
import {addScaled, dot} from "../numerics/complex-array.js";
import {rememberingLast} from "../numerics/memory.js";
import {linspace, sum} from "../numerics/sequences.js";
import {fieldOf} from "./field.js";
import {type Harmonic, turnOf} from "./harmonic.js";
import {probeMesh} from "./probe-mesh.js";
import {Shell} from "./radiation.js";
import {Ring} from "./ring-source.js";
import type {Solution} from "./solution.js";
import {checkWork, Model, System} from "./system.js";
import {indexOf, type Panel, Wire} from "./wire.js";

/** In wavelengths of the densest material along the probe. */
const THICKEST = 1 / 12;
const TALLEST = 4;

/** A layer thinner than this share of the probe is taken as part of its neighbour. */
const THINNEST_PANEL = 1e-3;

/** Beyond k√ε·offset, the orders that a pattern needs, and those that a field near the probe does. */
const SPARE_ORDERS = {far: 3, near: 14};

/** All the orders together may take this many times the work of the largest single one. */
const WORK_OF_ORDERS = 4;

export interface ProbeOptions {
  cover?: Partial<Box>;
  /** For the field at points near the probe: more orders, on a mesh that follows it. */
  isPointwise?: boolean;
}

interface Prepared {
  model: Model;
  shell: Shell;
  systems: System[];
}

export function solveOffsetProbe(
  design: OffsetDesign,
  resolution: Resolution,
  {cover, isPointwise}: ProbeOptions = {}
): Solution {
  const k0 = wavenumberPerMm(design.frequencyGHz);
  const [offset, radius, height] = [design.probe.offsetMm, design.probe.radiusMm, tubeHeightMm(design)].map(
    (mm) => k0 * mm
  );
  const step = Math.max(radius, Math.min(offset, 1) / 12);
  const radii = isPointwise ? [-1, 1, -4, 4].map((steps) => offset + steps * step) : [];
  const around = (cuts: number[]): Prepared => prepare(aroundProbe(design), resolution, height, cuts, cover);
  const plain = around(radii);
  // The current is spread across its element, which must be narrow where a slope would put parts of it in two materials.
  const {model, shell, systems} = meetsSlope(plain.model.mesh, offset, height)
    ? around([offset - radius / 4, offset + radius / 4, ...radii])
    : plain;
  const {geometry} = model.mesh;
  const panels = panelsOf(model.mesh, offset, height);
  checkThin(design, Math.max(...panels.map(indexOf)));

  const size = offset * Math.sqrt(geometry.densest);
  const highest = Math.ceil(size + SPARE_ORDERS[isPointwise ? "near" : "far"] * Math.min(1, Math.cbrt(size)));
  checkWork(((highest + 1) * model.workShare) / WORK_OF_ORDERS);
  const harmonics = linspace(0, highest, highest + 1).map((_, order): Harmonic =>
    order ? {order} : {order, family: "TM"}
  );
  for (const harmonic of harmonics) systems[harmonic.order] ??= new System(model, harmonic);

  const wire = new Wire(panels, radius, k0 * design.coax.outerRadiusMm, geometry.surfaceImpedance);
  const ring = new Ring(model, offset, wire);
  const orders = harmonics.map(({order}) => {
    const system = systems[order];
    const source = ring.sourceOf(system);
    return {source, system, turn: turnOf(system.harmonic), responses: system.solve(...source.loads)};
  });
  model.release();
  // Z = −∫ E·J dV, summed over the orders
  const reactions = orders[0].source.selves.map((row, n) =>
    row.map((_, k) =>
      orders
        .map(({source: {loads, selves}, responses, turn}) =>
          multiply(complex(0, 1 / turn), subtract(dot(loads[n], 0, responses[k], 0, loads[n].length / 2), selves[n][k]))
        )
        .reduce(add)
    )
  );
  const {sizes, acceptedPower, loss} = wire.solve(reactions, (kappa) =>
    sum(orders.map(({source}, order) => source.selfPotential(order, kappa)))
  );

  const fields = orders.map(({system, source, responses, turn}) => {
    const own = sizes.map((each) => scale(each, 1 / turn));
    const x = system.blankLoad();
    own.forEach(({re, im}, n) => addScaled(x, 0, re, im, responses[n], 0, x.length / 2));
    return fieldOf(system, x, source.tableOf(own));
  });
  return {
    model,
    shell,
    fields,
    shares: harmonics.map(({order}) => taper(order, Math.ceil(size) + 1, highest + 1)),
    unknowns: sum(orders.map(({system}) => system.unknowns.count)),
    acceptedPower,
    feedLoss: loss
  };
}

/** The wire is a tube, and a solid one's flat end holds about as much charge as 0.15 radii more of that. */
const tubeHeightMm = ({probe}: OffsetDesign): number => probe.heightMm + 0.15 * probe.radiusMm;

/** A series that stopped short would ring all round the probe's circle, so the near field's fades out. */
const taper = (order: number, from: number, to: number): number =>
  order <= from ? 1 : Math.cos((Math.PI / 2) * ((order - from) / (to - from))) ** 2;

const prepare = rememberingLast((...inputs: Parameters<typeof probeMesh>): Prepared => {
  const [, {margin}, height] = inputs;
  const model = new Model(probeMesh(...inputs));
  return {model, shell: new Shell(model, height + margin / 2), systems: []};
});

/** The antenna without its probe. If that stands beyond it, a ring of air takes the mesh there, in quarter wavelengths. */
function aroundProbe(design: OffsetDesign): Structure {
  const {frequencyGHz, rings, groundRadiusMm, parts, mast, conductivitySPerM, probe} = design;
  const structure: Structure = {version: 4, frequencyGHz, rings, groundRadiusMm, parts, mast, conductivitySPerM};
  const reachMm = extentOf(structure).radiusMm;
  if (probe.offsetMm < reachMm) return structure;
  const stepMm = wavelengthMm(frequencyGHz) / 4;
  const widthMm = reachMm - radiusMm(design) + stepMm * Math.floor((probe.offsetMm - reachMm) / stepMm + 1);
  return {...structure, rings: [...rings, {...AIR, widthMm, heightMm: tubeHeightMm(design)}]};
}

const meetsSlope = ({columns}: Mesh, rho: number, height: number): boolean =>
  columns.some(
    ({inner, outer, regions}) =>
      inner <= rho &&
      rho < outer &&
      regions.some(({top}) => !isLevel(top) && Math.max(...top) > 0 && Math.min(...top) < height)
  );

function panelsOf({geometry: {strips}, inverses}: Mesh, rho: number, height: number): Panel[] {
  const strip = strips[strips.findIndex(({outer}) => rho < outer)];
  const panels: Panel[] = [];
  for (const {body, top} of strip.regions) {
    const [last, to] = [panels.at(-1), Math.min(height, heightAt(top, strip, rho))];
    const from = last?.to ?? 0;
    if (last && (isSame(last.inverse, inverses[body]) || to - from < THINNEST_PANEL * height)) last.to = to;
    else if (to - from >= THINNEST_PANEL * height) panels.push({from, to, inverse: inverses[body]});
  }
  return panels;
}

function checkThin({frequencyGHz, probe}: OffsetDesign, index: number): void {
  const wavelength = wavelengthMm(frequencyGHz) / index;
  const reason = "a probe off the axis is solved as a thin wire";
  checkNumber("probe.radiusMm", probe.radiusMm, {max: THICKEST * wavelength, unit: "mm", reason});
  checkNumber("probe.heightMm", probe.heightMm, {min: probe.radiusMm, max: TALLEST * wavelength, unit: "mm", reason});
}
