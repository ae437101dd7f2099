// Rings by a law. The boxes describe the design at hand until the reader changes them.
import {html} from "npm:htl";
import {permittivitiesOf, unusedBy, unusedTaperInputs} from "../../components/antenna/taper-inputs.js";
import {button} from "../../components/base/dom.js";
import {afterChange} from "../../components/base/follow.js";
import {isSame} from "../../components/base/same.js";
import {controls} from "../../components/frame/controls.js";
import {reporting} from "../../components/frame/notice.js";
import {Form} from "../../components/state/form.js";
import {InputError} from "../../lib/antenna/checks.js";
import {type Design, ringEdgesMm, withPermittivities} from "../../lib/antenna/design.js";
import {hasLayers} from "../../lib/antenna/stack.js";
import {TAPER_LAW_NAMES, TAPER_LAWS} from "../../lib/antenna/taper-laws.js";
import {percentTaper, withRingCount} from "../../lib/antenna/tapers.js";
import {clamp} from "../../lib/numerics/sequences.js";
import {MAX_FALL_PERCENT} from "./form.js";
import {withSomeRings} from "./ring-table.js";
import type {Settings} from "../state/settings.js";
import type {Studio} from "../state/studio.js";

type Taper = Settings["taper"]["values"];

const permittivities = ({law, formula, ...taper}: Taper): number[] =>
  law === "percent" ? percentTaper(taper) : permittivitiesOf({...taper, law, formula}, taper.ringCount);

function tapered(design: Design, taper: Taper): Design {
  const values = permittivities(taper);
  if (!hasLayers(design)) return withPermittivities(withRingCount(withSomeRings(design), taper.ringCount), values);
  // Cutting the rings afresh could miss a narrow one's layers, so each keeps its place and takes the value at its middle.
  const edges = ringEdgesMm(design);
  const share = (i: number): number => (edges[i] + edges[i + 1]) / 2 / edges[design.rings.length];
  return withPermittivities(
    design,
    design.rings.map((_, i) => values[Math.floor(share(i) * values.length)])
  );
}

/** Presets keep about seven figures. */
const isClose = (a: number, b: number): boolean => Math.abs(a / b - 1) < 1e-5;

function follows(design: Design, taper: Taper): boolean {
  if (design.rings.length === 0 || (!hasLayers(design) && design.rings.length !== taper.ringCount)) return false;
  try {
    return tapered(design, taper).rings.every(
      ({permittivity, widthMm}, i) =>
        isClose(permittivity, design.rings[i].permittivity) && isClose(widthMm, design.rings[i].widthMm)
    );
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** The law that the rings follow; failing that, the present law with their count and inner permittivity. */
function taperOf(design: Design, present: Taper): Taper {
  if (design.rings.length < 2 || follows(design, present)) return present;
  const [first, second] = design.rings.map((ring) => ring.permittivity);
  const own = {...present, innerPermittivity: first, ringCount: design.rings.length};
  if (hasLayers(design)) return own;
  const percent = clamp(Number((100 * (1 - second / first)).toFixed(3)), 0, MAX_FALL_PERCENT);
  const laws = TAPER_LAW_NAMES.map((law): Taper => ({...own, law, ...TAPER_LAWS[law].defaults}));
  return [own, {...own, law: "percent", percent} as const, ...laws].find((taper) => follows(design, taper)) ?? own;
}

export function taperTool(studio: Studio, {taper: kept}: Settings): HTMLElement {
  // Only what the reader enters is kept with the workspace, not what the boxes read off the design.
  const boxes = new Form(kept.inputs);
  const note = html`<span class="hint" role="status"></span>`;
  // What the boxes were last filled with, which is no entry of the reader's.
  let filled: Taper | undefined;

  const isKept = (): boolean => Object.keys(kept.changes()).length > 0;
  function fill(): void {
    if (isKept() && isSame(kept.values, boxes.values)) return describe();
    filled = isKept() ? kept.values : taperOf(studio.design, boxes.values);
    boxes.reset(filled);
  }

  function describe(): void {
    const reach = hasLayers(studio.design) ? " It sets the lowest layer of each ring." : "";
    note.textContent = `The rings ${follows(studio.design, boxes.values) ? "follow" : "do not follow"} this law.${reach}`;
  }
  boxes.onChange(() => {
    if (!isSame(boxes.values, filled)) kept.reset((filled = boxes.values));
    describe();
  });
  // An edit ends a law that it breaks, but a link brings a design and its own law together.
  let seen = {design: studio.design, law: kept.values};
  afterChange(
    () => ({design: studio.design, law: kept.values}),
    ({design, law}) => {
      const [hasNewRings, isNewLaw] = [!isSame(design.rings, seen.design.rings), law !== seen.law];
      seen = {design, law};
      if (!isNewLaw && isKept() && !follows(design, law)) {
        kept.reset();
        fill();
      } else if (hasNewRings || (isNewLaw && !isSame(law, boxes.values))) fill();
    }
  );
  fill();

  function apply(): void {
    try {
      studio.edit(tapered(studio.design, boxes.values));
    } catch (error) {
      if (!boxes.blame(error)) throw error;
    }
  }
  const hide = ({law}: Taper): (keyof Taper)[] =>
    law === "percent" ? [...unusedBy([]), "formula"] : [...unusedTaperInputs({law}), "percent"];
  return html`<div>
    ${controls(boxes, {hide})}
    <div class="actions">${button("Apply the taper", reporting(apply))}${note}</div>
  </div>`;
}
