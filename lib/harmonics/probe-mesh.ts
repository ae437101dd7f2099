// A mesh in which a probe of a given height may stand at any radius.
import type {Structure} from "../antenna/design.js";
import {COINCIDENT} from "../fullwave/mesh/geometry.js";
import {type Element, elementOf, type Line, lineOf} from "../fullwave/mesh/line.js";
import type {Box, Mesh} from "../fullwave/mesh/mesh.js";
import type {Resolution} from "../fullwave/mesh/resolution.js";
import {checkedGeometry, cutAtRadius, narrowOnAxis, radiatingMesh} from "./mesh.js";

/** Then the element on the axis holds two terms of E_z's series in ρ at orders 0 and 1. */
const AXIS_ORDER = 5;

/** Elements also end at each of `radii`. */
export function probeMesh(
  structure: Structure,
  resolution: Resolution,
  height: number,
  radii: number[],
  cover: Partial<Box> = {}
): Mesh {
  const geometry = checkedGeometry(structure, resolution);
  // Those two terms are out by (k·width)⁴/192.
  const strips = radii.reduce(cutAtRadius, narrowOnAxis(geometry, (60 * resolution.phaseError) ** 0.25));
  const top = Math.max(cover.top ?? 0, height + resolution.margin);
  return withHigherOrders(
    radiatingMesh({...geometry, strips, levels: [...(geometry.levels ?? []), height]}, resolution, {...cover, top}),
    resolution,
    height
  );
}

/**
 * By reciprocity a probe's pattern is E_z at the probe, and a field's error at a point is about the root of that in its
 * integrals. So the elements that a probe of this height may pass through take higher orders.
 */
function withHigherOrders(mesh: Mesh, {phaseError}: Resolution, height: number): Mesh {
  const {materials, radius} = mesh.geometry;
  const raised = new Map<Element, Element>(); // the two copies of a cut element stay one object
  const raise = (element: Element): Element => {
    const {from, to, order, complexLength} = element;
    if (complexLength || to <= 0 || from > height - COINCIDENT) return element;
    if (!raised.has(element)) raised.set(element, elementOf(from, to, order + (to - from > height / 4 ? 2 : 1)));
    return raised.get(element) as Element;
  };
  const columns = mesh.columns.map((column) => {
    const index = Math.sqrt(Math.max(...column.regions.map(({body}) => materials[body]?.permittivity ?? 1)));
    const across = ({from, to, order}: Element): Element => {
      const quarter = (index * (to - from)) / 4;
      let needed = 1; // a polynomial with this many terms is out by about 2 quarterⁿ/n!
      for (let error = 2 * quarter; error > phaseError;) error *= quarter / ++needed;
      return elementOf(from, to, Math.max(order, needed, from === 0 ? AXIS_ORDER : 0));
    };
    const radial = column.inner < radius ? withElements(column.radial, across) : column.radial;
    return {...column, radial, vertical: withElements(column.vertical, raise)};
  });
  return {...mesh, columns, interfaces: mesh.interfaces.map((line) => withElements(line, raise))};
}

function withElements({elements, firstNodes}: Line, change: (element: Element) => Element): Line {
  const runs: Element[][] = [];
  elements.forEach((element, e) => {
    if (e === 0 || firstNodes[e] !== firstNodes[e - 1] + elements[e - 1].order) runs.push([]);
    runs[runs.length - 1].push(change(element));
  });
  return lineOf(...runs);
}
