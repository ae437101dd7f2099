// The antenna's main numbers, and what they assume.
import {html} from "npm:htl";
import {gainReadouts, peakReadout} from "../../components/antenna/assumptions.js";
import {impedanceReadout, solve, type Solved} from "../../components/antenna/full-wave-view.js";
import {formatQuantity} from "../../components/base/format.js";
import {readouts} from "../../components/frame/readouts.js";
import {type Design, extentOf, GROUND_THICKNESS_MM} from "../../lib/antenna/design.js";
import {describeMass, type Mass} from "../../lib/fabrication/mass.js";

/** The same antenna is solved on an infinite ground only once a drag has paused. */
const SETTLE_MS = 500;

const hangsFree = (design: Design): boolean =>
  design.mast !== undefined || extentOf(design).bottomMm < -GROUND_THICKNESS_MM;

export function numbersView(): {element: HTMLElement; note: HTMLElement; show(result: Solved, mass: Mass): void} {
  const element = html`<div class="studio-numbers"></div>`;
  const note = html`<p class="hint ground-note"></p>`;
  let shown: Solved | undefined;
  let settling: ReturnType<typeof setTimeout> | undefined;

  async function compareWithInfinite(result: Solved): Promise<void> {
    const infinite = await solve({...result.design, groundRadiusMm: null});
    if (result === shown) note.append(` Infinite ground: ${formatQuantity(infinite.horizonDirectivityDbi, "dBi", 2)}.`);
  }

  function show(result: Solved, mass: Mass): void {
    const {design} = result;
    if (result === shown) return;
    shown = result;
    element.replaceChildren(
      readouts([
        ...gainReadouts(result),
        peakReadout(result),
        {label: "S11", value: result.s11Db, digits: 1, unit: "dB", source: "full-wave"},
        impedanceReadout(result),
        {label: "Efficiency", value: 100 * result.efficiency, digits: 0, unit: "%", source: "full-wave"},
        {label: "Mass", value: describeMass(mass.dielectricGrams + mass.metalGrams)}
      ])
    );
    note.replaceChildren(...describeGround(design));
    if (mass.plateGrams > 0) note.append(` The plate weighs a further ${describeMass(mass.plateGrams)}.`);
    clearTimeout(settling);
    // If it fails, the note is complete without it.
    if (design.groundRadiusMm !== null && !hangsFree(design))
      settling = setTimeout(() => compareWithInfinite(result).catch(() => {}), SETTLE_MS);
  }
  return {element, note, show};
}

function describeGround(design: Design): (Node | string)[] {
  const {groundRadiusMm} = design;
  if (groundRadiusMm === null) {
    return [
      html`<b>Infinite ground.</b>`,
      " A real plate costs about 6 dB at the horizon. Realised gain counts the loss and the mismatch to 50 Ω."
    ];
  }
  const metal = design.conductivitySPerM ? "The metal's loss is counted" : "Metal is taken as perfect";
  if (design.mast) {
    return [
      html`<b>On an endless mast of ${formatQuantity(design.mast.radiusMm, "mm")} radius.</b>`,
      ` ${metal}. Realised gain counts the loss and the mismatch to 50 Ω.`
    ];
  }
  if (hangsFree(design)) {
    return [
      html`<b>In free space.</b>`,
      ` ${metal}, and there is no mast or cable but what is drawn. Realised gain counts the loss and the mismatch to 50 Ω.`
    ];
  }
  return [
    html`<b>Plate of ${formatQuantity(groundRadiusMm, "mm", 0)} radius.</b>`,
    " The horizon is the edge of any plate's shadow, where the field is about halved (6 dB), so the beam tilts up."
  ];
}
