// A round waveguide as the feed. Below its mouth, lossless matched layers take the modes that die away, and pass those that
// travel on to their own impedances. The incident TE₁₁ wave enters as a load on the mouth: 2j ∫ (ẑ × e)·v dS.
import type {GuideDesign} from "../antenna/design.js";
import {cutoffGHz} from "../antenna/feed.js";
import {wavenumberPerMm} from "../antenna/units.js";
import {matchedLayers, rateRatio} from "../fullwave/mesh/absorbers.js";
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

/** TE₁₁, and the others with a root under k·radius. */
function travellingModes({radius, permittivity}: Geometry["coax"]): Mode[] {
  const modes = [modeAt(0)];
  while (modeAt(modes.length).root < radius * Math.sqrt(permittivity)) modes.push(modeAt(modes.length));
  return modes;
}

/** A mode right at its cut-off would need a layer of endless length, or an endless impedance. */
const SLOWEST = 1e-4;

/** A layer for the first mode that dies away, and a ladder for the rest, up to what the mouth's rim or a dense cover stirs up. */
function guideLayers({coax, densest}: Geometry, {metalCorner, absorption}: Resolution): Element[] {
  const {radius, permittivity, depth} = coax;
  const [first, second] = [0, 1].map((next) => {
    const {root} = modeAt(travellingModes(coax).length + next);
    return Math.max(SLOWEST, Math.sqrt((root / radius) ** 2 - permittivity));
  });
  const rates = [complex(first)];
  const last = (4 * Math.max(second, Math.sqrt(densest))) / Math.sqrt(metalCorner);
  for (let rate = 1.1 * second; rate < last; rate *= rateRatio(absorption)) rates.push(complex(rate));
  return matchedLayers(rates.reverse(), 0, -depth / rates.length);
}

/** The load b whose value on a field is the size of ẑ × e in its H, at one end of the layers, for a mode with ∫ e·e ρ dρ = 1. */
function modeLoad(system: System, {family, root}: Mode, end: "mouth" | "floor"): ComplexArray {
  const {radius, depth} = system.model.mesh.geometry.coax;
  const load = system.blankLoad();
  const [ratio, slope] = besselPair(root);
  const norm =
    (radius / Math.SQRT2) * (family === "TE" ? Math.sqrt(1 - 1 / root ** 2) * Math.abs(ratio) * root : Math.abs(slope));
  for (const cell of system.model.cells) {
    const {across, up} = cell;
    const z = end === "mouth" ? up.to : up.from;
    if (across.to > radius || !up.complexLength || Math.abs(z + (end === "mouth" ? 0 : depth)) > 1e-9 * depth) continue;
    for (const {rho, weight, u, h} of tracesOn({cell, from: [across.from, z], to: [across.to, z]}, FIRST_ORDER)) {
      const pair = besselPair((root * rho) / radius);
      const [radial, round] = family === "TE" ? pair : pair.reverse(); // e = (radial cos φ, −round sin φ)
      const own = u.map((value, i) => (weight / norm) * (radial * value + round * rho * h[i]));
      system.unknowns.gatherings[cell.index].addTo(load, own);
    }
  }
  return load;
}

/** H over E in a travelling mode. */
function admittanceOf({family, root}: Mode, {radius, permittivity}: Geometry["coax"]): number {
  const beta = Math.sqrt(Math.max(SLOWEST ** 2, permittivity - (root / radius) ** 2));
  return family === "TE" ? beta : permittivity / beta;
}

export function solveGuide(design: GuideDesign, asked: Resolution, cover?: Partial<Box>): Solution {
  // A densely filled guide is small beside the wavelength, and the elements at its rim must shrink with it.
  const size = wavenumberPerMm(design.frequencyGHz) * design.waveguide.radiusMm;
  const resolution = {...asked, metalCorner: asked.metalCorner * Math.min(1, size ** 1.5)};
  const model = new Model(radiatingMesh(checkedGeometry(design, resolution), resolution, cover, guideLayers));
  const system = new System(model, FIRST_ORDER);
  const {coax} = model.mesh.geometry;
  const [first, ...others] = travellingModes(coax).map((mode) => {
    const admittance = admittanceOf(mode, coax);
    system.addOuterProduct(modeLoad(system, mode, "floor"), complex(0, 1 / admittance), [coax.radius / 2, -coax.depth]);
    return {...mode, admittance, load: modeLoad(system, mode, "mouth")};
  });
  const {span} = system.unknowns;
  const incident = Math.sqrt(2 / (Math.PI * first.admittance)); // for a power of 1
  const drive = system.blankLoad();
  addScaled(drive, 0, 0, 2 * incident, first.load, 0, span);
  const [x] = system.solve(drive);
  model.release();

  const s11 = subtract(complex(1), scale(dot(first.load, 0, x, 0, span), 1 / (incident * first.admittance)));
  const otherModes = others.map(({name, root, load, admittance}) => ({
    name,
    cutoffGHz: cutoffGHz(design.waveguide, root),
    powerShare: (Math.PI * absSquared(dot(load, 0, x, 0, span))) / (2 * admittance)
  }));
  return {
    model,
    shell: new Shell(model),
    fields: [fieldOf(system, x)],
    unknowns: system.unknowns.count,
    acceptedPower: 1 - absSquared(s11),
    feedLoss: sum(otherModes.map(({powerShare}) => powerShare)),
    port: {s11, otherModes}
  };
}
