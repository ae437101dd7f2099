// One change to a design at a time. The caller checks the result with `parseDesign`.
import {type Design, radiusMm, type Ring, slabHeightMm} from "./design.js";
import {withEachLayer, withRings} from "./stack.js";

/** A change of material or height reaches only the ring's own layer; `withEachLayer` reaches them all. */
export const withEachRing = (design: Design, change: (ring: Ring, index: number) => Partial<Ring>): Design =>
  withRings(
    design,
    design.rings.map((ring, i) => ({...ring, ...change(ring, i)}))
  );

/** For the tallest ring; the others, and every layer, keep their proportion to it. */
export function withSlabHeight(design: Design, heightMm: number): Design {
  const tallest = slabHeightMm(design);
  return withEachLayer(design, (layer) => ({heightMm: heightMm * (layer.heightMm / tallest)}));
}

export const withProbeHeight = (design: Design, heightMm: number): Design => ({
  ...design,
  probe: {...design.probe, heightMm}
});

/** A ground disc grows if the rings would overhang it. */
export function withRadius(design: Design, radius: number): Design {
  const scale = radius / radiusMm(design);
  const groundRadiusMm = design.groundRadiusMm && Math.max(design.groundRadiusMm, radius);
  return {...withEachRing(design, (ring) => ({widthMm: scale * ring.widthMm})), groundRadiusMm};
}

/** The same antenna, in wavelengths, at another frequency. The connector stays as it is. */
export function scaledTo(design: Design, frequencyGHz: number): Design {
  const scale = design.frequencyGHz / frequencyGHz;
  const widened = withEachRing(design, (ring) => ({widthMm: scale * ring.widthMm}));
  const scaled = withEachLayer(widened, (layer) => ({heightMm: scale * layer.heightMm}));
  const groundRadiusMm = design.groundRadiusMm && scale * design.groundRadiusMm;
  return {...withProbeHeight(scaled, scale * design.probe.heightMm), frequencyGHz, groundRadiusMm};
}
