// The catalogue's antennas for the requirement, each as a design with named dimensions.
import {batch, computed} from "@preact/signals-core";
import {html} from "npm:htl";
import {button, showInMenu, watchVisibility} from "../../components/base/dom.js";
import {follow, steady} from "../../components/base/follow.js";
import {isSame} from "../../components/base/same.js";
import {Solver} from "../../components/workers/solver.js";
import {InputError} from "../../lib/antenna/checks.js";
import type {Design} from "../../lib/antenna/design.js";
import type {Values} from "../../lib/antenna/dimensions.js";
import {
  CATALOGUE,
  CATALOGUE_NAMES,
  type CatalogueName,
  dimensionsOf,
  type RangedDimension
} from "../../lib/catalogue/catalogue.js";
import {onMastUnlessGrounded, spaceOf} from "../../lib/catalogue/space.js";
import {linspace} from "../../lib/numerics/sequences.js";
import type {Requirement} from "../../lib/requirement/requirement.js";
import type {Rival} from "../../lib/synthesis/verdict.js";
import {explain} from "../state/design-messages.js";
import type {Studio} from "../state/studio.js";
import {Handles} from "../view/handles.js";
import type {StudioPicture} from "../view/picture.js";
import {dimensionFields, dimensionHandles} from "./dimension-fields.js";
import type {Picked} from "./form.js";

/** Says which entry the design at hand was made as, so that its dimensions have their labels. */
export function noteEntry({settings}: Studio, {family, dimensions}: Pick<Rival, "family" | "dimensions">): void {
  if (family && family !== "walls" && dimensions) settings.catalogue.set("picked", {name: family, dimensions});
}

/** An entry that cannot stand on the requirement's ground is put on a mast. */
function requirementOfEntry({stated}: Studio, name: CatalogueName): Requirement {
  if (stated instanceof InputError) throw stated;
  const onMast = {...stated, mast: true, groundRadiusMm: undefined, within: undefined};
  return CATALOGUE[name].needsMast ? onMast : onMastUnlessGrounded(stated);
}

function rangesOf(studio: Studio, {name, dimensions}: Picked): RangedDimension[] {
  try {
    return dimensionsOf(name, spaceOf(requirementOfEntry(studio, name)), dimensions);
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** The entry that the design at hand is. Those of earlier designs are remembered, so that they come back with undo. */
function entryAtHand(studio: Studio): () => Picked | undefined {
  const known = new Map<string, Picked>();
  const entry = computed(() => {
    const [{dimensions, formulas = {}}, {picked}] = [studio.design, studio.settings.catalogue.values];
    if (!dimensions) return undefined;
    const key = Object.values(formulas)
      .map(({text}) => text)
      .join();
    const isPicked = picked && Object.keys(dimensions).every((name) => name in picked.dimensions);
    if (isPicked && !known.has(key)) known.set(key, picked);
    return known.get(key);
  });
  return () => entry.value;
}

export function catalogueTool(studio: Studio, picture: StudioPicture): HTMLElement {
  const solver = new Solver();
  const menu = html<HTMLSelectElement>`<select aria-label="Metal antenna">
    <option value="" disabled>Choose an antenna</option>
    ${CATALOGUE_NAMES.map((name) => new Option(CATALOGUE[name].label, name))}
  </select>`;
  const [summary, message, counts] = [html`<p></p>`, html`<p class="message" role="status"></p>`, html`<div></div>`];
  const entry = entryAtHand(studio);
  const ranges = computed(() => {
    const picked = entry();
    return picked ? rangesOf(studio, picked) : [];
  });
  const labelOf = (key: string): string => ranges.value.find((range) => range.key === key)?.label ?? key;
  let [isOpen, opening] = [false, new AbortController()];

  /** With no dimensions given, it opens as it was tuned to be a rival, or else matched. */
  async function open(name: CatalogueName, given?: Values, amend = (design: Design): Design => design): Promise<void> {
    opening.abort();
    const {signal} = (opening = new AbortController());
    const before = studio.design;
    try {
      const wanted = requirementOfEntry(studio, name);
      const dimensions = given ?? studio.withRivals(wanted).rivals?.find(({family}) => family === name)?.dimensions;
      message.textContent = "";
      summary.textContent = "Opening…";
      const design = await solver.run("catalogueDesign", [name, wanted, dimensions ?? {}], {signal});
      signal.throwIfAborted();
      if (studio.design !== before) return describe();
      const values = Object.entries(design.dimensions ?? {}).map(([key, {value}]) => [key, value]);
      batch(() => {
        studio.editAsMade(amend(design));
        noteEntry(studio, {family: name, dimensions: {...dimensions, ...Object.fromEntries(values)}});
      });
      picture.setClose(true);
    } catch (error) {
      if (signal.aborted) return;
      message.textContent = explain(error);
    }
    describe();
  }

  function countMenu({name, dimensions}: Picked, {key, label, min, max}: RangedDimension): HTMLElement {
    const select = html<HTMLSelectElement>`<select>
      <option disabled selected>As tuned</option>
      ${linspace(min, max, max - min + 1).map((count) => new Option(String(Math.round(count))))}
    </select>`;
    if (key in dimensions) select.value = String(dimensions[key]);
    select.addEventListener("change", () => {
      const {probe, coax} = studio.design;
      const withFeed = (design: Design): Design => ({
        ...design,
        coax,
        probe: {...design.probe, radiusMm: probe.radiusMm}
      });
      void open(name, {[key]: Number(select.value)}, withFeed);
    });
    return html`<label class="control stacked">${label}${select}</label>`;
  }

  // Work from before designs named their dimensions has them only in its settings.
  const reopen = button(
    "",
    () => {
      const {picked} = studio.settings.catalogue.values;
      if (picked) void open(picked.name, picked.dimensions);
    },
    "quiet"
  );

  function describe(): void {
    const [picked, last] = [entry(), studio.settings.catalogue.values.picked];
    showInMenu(menu, picked?.name ?? "");
    const needsMast = picked && CATALOGUE[picked.name].needsMast && studio.settings.wanted.values.ground !== "mast";
    summary.textContent = picked
      ? CATALOGUE[picked.name].summary + (needsMast ? " It stands on a mast, and the requirement does not." : "")
      : "";
    reopen.hidden = Boolean(picked) || !last;
    reopen.textContent = last && `Open the last ${CATALOGUE[last.name].label.toLowerCase()} with its dimensions`;
  }

  const countRanges = steady(() => ({picked: entry(), all: ranges.value.filter(({kind}) => kind === "count")}));
  follow(
    () => countRanges.value,
    ({picked, all}) => counts.replaceChildren(...(picked ? all.map((range) => countMenu(picked, range)) : []))
  );
  studio.follow(["design", "settings"], describe);
  // After undo, a reload should find the entry that is on show.
  follow(entry, (picked) => {
    if (picked && !isSame(picked, studio.settings.catalogue.values.picked))
      studio.settings.catalogue.set("picked", picked);
  });
  menu.addEventListener("change", () => void open(menu.value as CatalogueName));
  const handles = new Handles(studio, picture, () => (isOpen ? dimensionHandles(studio, labelOf) : []));

  const element = html`<div class="catalogue-tool control">
    ${menu}${summary}${reopen}${message}${counts}${dimensionFields(studio, labelOf)}
    <p class="hint">
      Each opens matched to the requirement's band, within its cylinder. Drag a slider, or a dot on the picture.
      “Improve it”, under Need, tunes these dimensions.
    </p>
  </div>`;
  watchVisibility(element, (isShown) => ((isOpen = isShown), handles.refresh()), 10_000);
  return element;
}
