// A round waveguide as the feed. Below its mouth it is a stack of matched layers, one for each mode that it carries, so the
// incident TE₁₁ wave enters as a load on the mouth: 2j ∫ (ẑ × e)·v dS.
import type {GuideDesign, Waveguide} from "../antenna/design.js";
import {cutoffGHz} from "../antenna/feed.js";
import {wavenumberPerMm} from "../antenna/units.js";
import {matchedLayers} from "../fullwave/mesh/absorbers.js";
import type {Geometry} from "../fullwave/mesh/geometry.js";
import type {Element} from "../fullwave/mesh/line.js";
import type {Box} from "../fullwave/mesh/mesh.js";
import type {Resolution} from "../fullwave/mesh/resolution.js";
import {besselJs} from "../numerics/bessel-orders.js";
import {absSquared, complex, scale, subtract} from "../numerics/complex.js";
import {addScaled, type ComplexArray, dot} from "../numerics/complex-array.js";
import {findRoot} from "../numerics/roots.js";
import {sum} from "../numerics/sequences.js";
import {tracesOn} from "./faces.js";
import {fieldOf} from "./field.js";
import type {Family} from "./harmonic.js";
import {checkedGeometry, radiatingMesh} from "./mesh.js";
import {Shell} from "./radiation.js";
import type {Solution} from "./solution.js";
import {Model, System} from "./system.js";

const FIRST_ORDER = {order: 1};

interface Mode {
  name: string;
  family: Family;
  /** Of J₁′ for TE, and of J₁ for TM. */
  root: number;
}

/** J₁(x)/x and J₁′(x) */
function besselPair(x: number): [number, number] {
  const [j0, , j2] = besselJs(2, x);
  return [(j0 + j2) / 2, (j0 - j2) / 2];
}

/** The modes of order 1 by their cut-offs, which alternate: TE₁₁, TM₁₁, TE₁₂ and so on. */
function modeAt(index: number): Mode {
  const family = index % 2 ? "TM" : "TE";
  const above = ((2 * index + 3) * Math.PI) / 4;
  const root = findRoot((x) => besselPair(x)[family === "TE" ? 1 : 0], above - 0.7, above);
  const n = (index >> 1) + 1;
  return {name: `${family}1${n > 9 ? "," : ""}${n}`, family, root};
}

/** Those with a root under `size`, which is k·radius, and `more` besides. */
function modesUpTo(size: number, more = 0): Mode[] {
  const modes: Mode[] = [];
  for (let left = more, mode = modeAt(0); mode.root < size || left-- > 0; mode = modeAt(modes.length)) modes.push(mode);
  return modes;
}

/** A mode right at its cut-off would need a layer of endless length. */
const SLOWEST = 1e-4;

const LAYER_RATIO = 3;

/** A layer for each travelling mode and for the next, and a ladder for the rest, up to what the rim's elements can hold. */
function guideLayers({coax: {radius, permittivity, depth}}: Geometry, {metalCorner}: Resolution): Element[] {
  const rates = modesUpTo(radius * Math.sqrt(permittivity), 1).map(({root}) => {
    const square = (root / radius) ** 2 - permittivity;
    const rate = Math.max(SLOWEST, Math.sqrt(Math.abs(square)));
    return square < 0 ? complex(0, rate) : complex(rate);
  });
  const next = Math.sqrt((modeAt(rates.length).root / radius) ** 2 - permittivity);
  for (let rate = 1.3 * next, last = (next * LAYER_RATIO) / Math.sqrt(metalCorner); rate < last; rate *= LAYER_RATIO) {
    rates.push(complex(rate));
  }
  return matchedLayers(rates.reverse(), 0, -depth / rates.length);
}

/** The load b whose value on a field is the size of ẑ × e in its H at the mouth, for a mode e with ∫ e·e ρ dρ = 1. */
function mouthLoad(system: System, {family, root}: Mode): ComplexArray {
  const {radius} = system.model.mesh.geometry.coax;
  const load = system.blankLoad();
  const [ratio, slope] = besselPair(root);
  const norm =
    (radius / Math.SQRT2) * (family === "TE" ? Math.sqrt(1 - 1 / root ** 2) * Math.abs(ratio) * root : Math.abs(slope));
  const {cells} = system.model;
  for (const cell of cells) {
    const {across, up} = cell;
    // The layer under the mouth is whole, where the cell over it may be cut.
    if (across.to > radius || up.to !== 0 || !up.complexLength) continue;
    for (const {rho, weight, u, h} of tracesOn({cell, from: [across.from, 0], to: [across.to, 0]}, FIRST_ORDER)) {
      const pair = besselPair((root * rho) / radius);
      const [radial, round] = family === "TE" ? pair : pair.reverse(); // e = (radial cos φ, −round sin φ)
      const own = u.map((value, i) => (weight / norm) * (radial * value + round * rho * h[i]));
      system.unknowns.gatherings[cell.index].addTo(load, own);
    }
  }
  return load;
}

/** H over E in a travelling mode. */
function admittanceOf({family, root}: Mode, {radiusMm, permittivity}: Waveguide, frequencyGHz: number): number {
  const beta = Math.max(
    SLOWEST,
    Math.sqrt(permittivity - (root / (wavenumberPerMm(frequencyGHz) * radiusMm)) ** 2) || 0
  );
  return family === "TE" ? beta : permittivity / beta;
}

export function solveGuide(design: GuideDesign, resolution: Resolution, cover?: Partial<Box>): Solution {
  const {waveguide, frequencyGHz} = design;
  const model = new Model(radiatingMesh(checkedGeometry(design, resolution), resolution, cover, guideLayers));
  const system = new System(model, FIRST_ORDER);
  const size = model.mesh.geometry.coax.radius * Math.sqrt(waveguide.permittivity);
  const [first, ...others] = [modeAt(0), ...modesUpTo(size).slice(1)].map((mode) => ({
    ...mode,
    load: mouthLoad(system, mode),
    admittance: admittanceOf(mode, waveguide, frequencyGHz)
  }));
  const {span} = system.unknowns;
  const incident = Math.sqrt(2 / (Math.PI * first.admittance)); // for a power of 1
  const drive = system.blankLoad();
  addScaled(drive, 0, 0, 2 * incident, first.load, 0, span);
  const x = system.solve(drive);
  model.release();

  const s11 = subtract(complex(1), scale(dot(first.load, 0, x, 0, span), 1 / (incident * first.admittance)));
  const otherModes = others.map(({name, root, load, admittance}) => ({
    name,
    cutoffGHz: cutoffGHz(waveguide, root),
    powerShare: (Math.PI * absSquared(dot(load, 0, x, 0, span))) / (2 * admittance)
  }));
  return {
    model,
    shell: new Shell(model),
    fields: [fieldOf(system, x)],
    unknowns: system.unknownCount,
    acceptedPower: 1 - absSquared(s11),
    feedLoss: sum(otherModes.map(({powerShare}) => powerShare)),
    port: {s11, otherModes}
  };
}
