// Binary STL holds one body and no material, and touching bodies in one file fuse into a mesh that is not manifold.
// So each material gets its own file, all about the same origin, which is how slicers and CAD take a multi-part model.
import {strToU8, zipSync} from "fflate";
import {shortNumber, InputError} from "../../antenna/checks.js";
import {type Section, sectionOf} from "../../antenna/cross-section.js";
import {type Design, type DesignInput, extentOf, type Material, type Point as Corner} from "../../antenna/design.js";
import {NEEDS_CENTRED} from "../../antenna/feed.js";
import {parseCentred} from "../../antenna/parse-design.js";
import {outlinesOf} from "../../antenna/pieces.js";
import {boundsOf, dielectricOf, isMetalPart, materialsOf, type Solid, solidOf} from "../../fabrication/solid.js";
import {phasor} from "../../numerics/complex.js";
import {clamp} from "../../numerics/sequences.js";

export interface StlBody extends Material {
  fileName: string;
  bytes: Uint8Array;
  /** Set for the body of metal parts, whose permittivity is then infinite. */
  metal?: true;
}

type Point = [x: number, y: number, z: number];
type Triangle = [Point, Point, Point];

/** How far a facet may fall inside the rim's true circle. */
const CHORD_ERROR_MM = 0.05;

const HEADER_BYTES = 80;
const FACET_BYTES = 50;

/** A section whose corners, if they differ at all, still differ in STL's single precision. */
export interface Mould {
  section: Section;
  /** Sweeps a solid of that section about the axis, into a file. */
  cast(name: string, solid: Solid): Uint8Array;
}

export function mouldOf(design: Design): Mould {
  const {radiusMm, bottomMm, topMm} = extentOf(design);
  const toleranceMm = 2 ** (Math.ceil(Math.log2(Math.max(radiusMm, topMm - bottomMm))) - 20);
  const section = sectionOf(design, toleranceMm);
  // Every circle has the same number of sides, so that neighbouring bodies fit exactly.
  const {outerMm} = boundsOf([...dielectricOf(section), ...solidOf(section, isMetalPart)].flat());
  const sides = clamp(4 * Math.ceil((Math.PI / 4) * Math.sqrt(outerMm / (2 * CHORD_ERROR_MM))), 64, 256);
  return {
    section,
    cast(name, solid) {
      // Corners where two pieces just touch are drawn apart, since a solid with four faces on one edge is not watertight.
      const triangles = outlinesOf(solid, toleranceMm / 3).flatMap((outline) => revolve(outline, sides));
      if (triangles.length > 0) return binaryStl(`dswa ${name} UNITS=mm`, triangles);
      throw new InputError("rings", "has no dielectric, and there is no metal part, so there is no solid to write");
    }
  };
}

/**
 * One watertight body per dielectric, innermost first, and then one of the metal parts. They are in millimetres, with
 * the probe and the plate cut out.
 *
 * @example
 * for (const {fileName, bytes} of writeStlBodies(design)) console.log(fileName, bytes.length);
 */
export function writeStlBodies(input: DesignInput): StlBody[] {
  const {section, cast} = mouldOf(parseCentred(input, NEEDS_CENTRED.kit));
  const materials = materialsOf(section);
  const bodies = materials.map((material, i): StlBody => {
    const number = String(i + 1).padStart(String(materials.length).length, "0");
    const loss = material.lossTangent > 0 ? `-tand${shortNumber(material.lossTangent)}` : "";
    const name = `body${number}-er${shortNumber(material.permittivity)}${loss}`;
    return {...material, fileName: `${name}.stl`, bytes: cast(name, dielectricOf(section, material))};
  });
  const metal = solidOf(section, isMetalPart);
  if (bodies.length > 0 && metal.flat().length === 0) return bodies;
  const bytes = cast("metal", metal);
  return [...bodies, {metal: true, permittivity: Infinity, lossTangent: 0, fileName: "metal.stl", bytes}];
}

/**
 * The whole dielectric as one watertight solid, whatever its materials, in millimetres, with the probe's hole. An
 * antenna with no dielectric gives its metal parts.
 *
 * @example
 * const bytes = writeStl(design); // binary STL, to save as antenna.stl
 */
export function writeStl(input: DesignInput): Uint8Array {
  const {section, cast} = mouldOf(parseCentred(input, NEEDS_CENTRED.kit));
  const dielectric = dielectricOf(section);
  return cast("antenna", dielectric.flat().length > 0 ? dielectric : solidOf(section, isMetalPart));
}

/** The files of `writeStlBodies` as one zip archive. */
export function writeStlArchive(design: DesignInput): Uint8Array {
  return zipSync(Object.fromEntries(writeStlBodies(design).map(({fileName, bytes}) => [fileName, bytes])), {level: 1});
}

/** Sweeps an outline about the z axis. Seen from outside, each triangle runs anticlockwise. */
function revolve(outline: Corner[], sides: number): Triangle[] {
  const spokes = Array.from({length: sides}, (_, i) => phasor((2 * Math.PI * i) / sides));
  const circles = outline.map(([rho, z]) =>
    spokes.map(({re, im}): Point => (rho === 0 ? [0, 0, z] : [rho * re, rho * im, z]))
  );
  const triangles: Triangle[] = [];
  for (const [corner, from] of circles.entries()) {
    const next = (corner + 1) % outline.length;
    const to = circles[next];
    for (let i = 0; i < sides; i++) {
      const j = (i + 1) % sides;
      if (outline[corner][0] > 0) triangles.push([from[i], from[j], to[j]]);
      if (outline[next][0] > 0) triangles.push([from[i], to[j], to[i]]);
    }
  }
  return triangles;
}

function unitNormal([a, b, c]: Triangle): Point {
  const cross = (i: number, j: number): number => (b[i] - a[i]) * (c[j] - a[j]) - (b[j] - a[j]) * (c[i] - a[i]);
  const normal = {x: cross(1, 2), y: cross(2, 0), z: cross(0, 1)};
  const length = Math.sqrt(normal.x ** 2 + normal.y ** 2 + normal.z ** 2);
  return [normal.x / length, normal.y / length, normal.z / length];
}

/** A header, a count, then for each facet its normal, its corners and two spare bytes, all little-endian. */
function binaryStl(header: string, triangles: Triangle[]): Uint8Array {
  const bytes = new Uint8Array(HEADER_BYTES + 4 + FACET_BYTES * triangles.length);
  const view = new DataView(bytes.buffer);
  bytes.set(strToU8(header.padEnd(HEADER_BYTES).slice(0, HEADER_BYTES)));
  view.setUint32(HEADER_BYTES, triangles.length, true);
  const write = (at: number, point: Point): void => {
    for (let axis = 0; axis < 3; axis++) view.setFloat32(at + 4 * axis, point[axis], true);
  };
  triangles.forEach((triangle, i) => {
    const start = HEADER_BYTES + 4 + FACET_BYTES * i;
    write(start, unitNormal(triangle));
    for (let corner = 0; corner < 3; corner++) write(start + 12 * (corner + 1), triangle[corner]);
  });
  return bytes;
}
