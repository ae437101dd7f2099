// The space under a plate is factored apart from the rest, which must change nothing.
import {max} from "d3";
import {expect, it} from "vitest";
import {rectangle} from "../../lib/antenna/design.js";
import {parseDesign} from "../../lib/antenna/parse-design.js";
import {Port} from "../../lib/fullwave/fields/port.js";
import {geometryOf} from "../../lib/fullwave/mesh/geometry.js";
import {buildMesh} from "../../lib/fullwave/mesh/mesh.js";
import {resolutionFor} from "../../lib/fullwave/mesh/resolution.js";
import {InterfaceChain} from "../../lib/fullwave/system/interface-chain.js";
import {System} from "../../lib/fullwave/system/system.js";
import {readPreset} from "../../src/data/loader-io.js";

const printed = readPreset("printed-5g8");
const metal = (outlineMm) => ({metal: true, outlineMm});
// prettier-ignore
const wedge = (z) => [[30, z], [70, z], [70, z + 12]];

it.each([
  ["nothing else", {}],
  ["a mast", {mast: {radiusMm: 5, topMm: -1}}],
  ["a skirt that hangs from it", {parts: [metal(rectangle(40, 42, -20, -0.5))]}],
  ["a ring that floats under it", {parts: [metal(rectangle(40, 60, -12, -10))]}],
  ["a disc that floats under it", {parts: [metal(rectangle(0, 60, -12, -10))]}],
  ["a disc wider than it", {parts: [metal(rectangle(0, 130, -12, -10))]}],
  ["sloping metal under it", {parts: [metal(wedge(-25))]}],
  ["sloping plastic under it", {parts: [{permittivity: 3, outlineMm: wedge(-25)}]}],
  ["sloping metal over it", {parts: [metal(wedge(65))]}]
])("a plate with %s has the field of the whole chain", (_, changes) => {
  const mesh = buildMesh(geometryOf(parseDesign({...printed, ...changes})), resolutionFor());
  const system = new System(mesh);
  const load = new Port(system).drive();
  const sizes = mesh.interfaces.map(({nodeCount}) => nodeCount);
  const field = system.solve(load).flatMap((nodes) => [...nodes]);
  const whole = new InterfaceChain(system.columns, sizes).solve(load).flatMap((nodes) => [...nodes]);
  expect(max(field, (value, i) => Math.abs(value - whole[i]))).toBeLessThan(1e-9 * max(whole));
});
