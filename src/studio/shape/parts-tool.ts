// Parts: outlines of metal or plastic, anywhere in the cross-section, whose corners are dragged or typed.
import {html, svg} from "npm:htl";
import {button, watchVisibility} from "../../components/base/dom.js";
import {readNumber} from "../../components/base/format.js";
import {shortNumber} from "../../lib/antenna/checks.js";
import {type DesignInput, type Part, type Point, withParts} from "../../lib/antenna/design.js";
import {withFormulas} from "../../lib/antenna/dimensions.js";
import {snappedCorner, withNewPart} from "../../lib/antenna/edits.js";
import {materialNamed, MATERIALS} from "../../lib/antenna/materials.js";
import {encloses, materialOfPart, partOf} from "../../lib/antenna/painted-parts.js";
import {isSameMaterial} from "../../lib/antenna/stack.js";
import {distanceBetween, edgesOf, pointAlong} from "../../lib/numerics/polygon.js";
import {dimensionFields} from "./dimension-fields.js";
import {explain} from "../state/design-messages.js";
import type {Settings} from "../state/settings.js";
import type {Gesture, Studio} from "../state/studio.js";
import type {StudioPicture} from "../view/picture.js";
import {type Handle, Handles, stepMm} from "../view/handles.js";

/** In pixels: how near a dragged corner is drawn to the feed or another part, and the shortest edge that offers its middle. */
const [SNAP_PX, MIN_EDGE_PX] = [5, 48];

const describePart = (part: Part): string =>
  (part.metal ? "metal" : `ε ${shortNumber(part.permittivity)}`) + (part.given ? ", given" : "");

/** The part that is chosen, and the changes to it. A refused change is explained beside the corners, and changes nothing. */
class PartEditor {
  readonly message = html`<p class="message" role="status"></p>`;
  index = 0;

  constructor(private readonly studio: Studio) {}

  get parts(): Part[] {
    return this.studio.design.parts ?? [];
  }

  get part(): Part | undefined {
    return this.parts[this.index];
  }

  /** Returns whether it was taken. */
  edit(design: DesignInput, gesture?: Gesture): boolean {
    try {
      this.studio.edit(design, gesture);
      this.message.textContent = "";
    } catch (error) {
      this.message.textContent = explain(error);
    }
    return this.message.textContent === "";
  }

  replace(by: (part: Part) => Part[], gesture?: Gesture): boolean {
    const {part, parts, index} = this;
    return (
      part !== undefined && this.edit(withParts(this.studio.design, parts.toSpliced(index, 1, ...by(part))), gesture)
    );
  }

  reshape(by: (outline: Point[]) => Point[], gesture?: Gesture): boolean {
    return this.replace((part) => [{...part, outlineMm: by(part.outlineMm)}], gesture);
  }

  /** A number, a formula, or a new name, which becomes a dimension of the present value. */
  typeCorner(corner: number, axis: number, text: string): boolean {
    const [entry, {design}] = [readNumber(text.trim()), this.studio];
    const file = structuredClone(withFormulas(design));
    const value = this.parts[this.index].outlineMm[corner][axis];
    if (typeof entry === "string" && /^[a-z]\w*$/i.test(entry) && !design.dimensions?.[entry]) {
      const reach = Math.abs(value) / 2 || 10 * stepMm(design);
      const min = axis === 0 || design.groundRadiusMm === null ? Math.max(0, value - reach) : value - reach;
      file.dimensions = {...file.dimensions, [entry]: {value, min, max: value + reach}};
    }
    if (file.parts) (file.parts[this.index].outlineMm[corner] as unknown[])[axis] = entry;
    return this.edit(file);
  }

  /** Its formula, if it has one. */
  cornerText(corner: number, axis: number): string {
    const formula = this.studio.design.formulas?.[`parts[${this.index}].outlineMm[${corner}][${axis}]`];
    return formula?.text ?? shortNumber(this.parts[this.index].outlineMm[corner][axis]);
  }

  addCorner(after: number): void {
    this.reshape((outline) => outline.toSpliced(after + 1, 0, pointAlong(edgesOf(outline)[after], 0.5)));
  }

  removeCorner(index: number): void {
    this.reshape((outline) => outline.toSpliced(index, 1));
  }
}

function cornerHandles(editor: PartEditor, studio: Studio, pixelsPerMm: number): Handle[] {
  const outline = editor.part?.given === true ? [] : (editor.part?.outlineMm ?? []);
  const placed = (to: Point, gesture: Gesture, neighbours: Point[]): Point => {
    if (typeof gesture !== "symbol") return to;
    const grid = {
      stepMm: Math.min(stepMm(studio.design), 10 ** Math.floor(Math.log10(3 / pixelsPerMm))),
      reachMm: SNAP_PX / pixelsPerMm
    };
    return snappedCorner(studio.design, to, {...grid, part: editor.index, neighbours});
  };
  const corners = outline.map((place, i): Handle => ({
    label: `Corner ${i + 1}`,
    reading: `${shortNumber(place[0])} mm out, ${shortNumber(place[1])} mm up`,
    place,
    take: () => (to, gesture) => {
      const neighbours = [outline.at(i - 1) as Point, outline[(i + 1) % outline.length]];
      editor.reshape(() => outline.with(i, placed(to, gesture, neighbours)), gesture);
    },
    keys: {
      Enter: () => editor.addCorner(i),
      Delete: () => editor.removeCorner(i),
      Backspace: () => editor.removeCorner(i)
    }
  }));
  const middles = edgesOf(outline).flatMap((edge, i): Handle[] => {
    const take: Handle["take"] = () => (to, gesture) =>
      void editor.reshape(() => outline.toSpliced(i + 1, 0, placed(to, gesture, edge)), gesture);
    const isLong = distanceBetween(...edge) * pixelsPerMm > MIN_EDGE_PX;
    return isLong
      ? [{label: "A new corner", reading: "Drag for a new corner", place: pointAlong(edge, 0.5), isFaint: true, take}]
      : [];
  });
  return [...corners, ...middles];
}

export function partsTool(studio: Studio, {wanted}: Settings, picture: StudioPicture): HTMLElement {
  const editor = new PartEditor(studio);
  let isOpen = false;
  const highlight = picture.surface.appendChild(html`<div class="chosen-part"></div>`);
  const handles = new Handles(studio, picture, () =>
    isOpen ? cornerHandles(editor, studio, picture.pixelsPerMm) : []
  );
  const [partMenu, materialMenu] = ["Part", "The part's material"].map(
    (label) => html<HTMLSelectElement>`<select aria-label=${label}></select>`
  );
  const table = cornerTable(editor);
  const remove = button("Remove the part", () => editor.replace(() => []), "quiet");
  const given = html<HTMLInputElement>`<input type="checkbox" />`;
  given.addEventListener("change", () => {
    editor.replace((part) => [{...part, given: given.checked}]);
    handles.refresh();
  });
  const corners = html<HTMLFieldSetElement>`<fieldset>${table.element}</fieldset>`;
  const chosen = html`<div>
    <div class="actions">${partMenu}${materialMenu}${remove}</div>
    <label class="tick"
      >${given}<span>Given: already there, so it is solved but not changed, weighed or made</span></label
    >
    ${corners}
  </div>`;

  function choose(index: number): void {
    editor.index = index;
    editor.message.textContent = "";
    refresh();
    picture.sketch(studio.design);
  }

  function refresh(): void {
    if (!isOpen) return;
    editor.index = Math.max(0, Math.min(editor.index, editor.parts.length - 1));
    const {part, parts, index} = editor;
    chosen.hidden = !part;
    if (!part) return;
    given.checked = Boolean(part.given);
    for (const control of [materialMenu, remove, corners]) control.toggleAttribute("disabled", given.checked);
    partMenu.replaceChildren(
      ...parts.map((part, i) => new Option(`Part ${i + 1}, ${describePart(part)}`, "", false, i === index))
    );
    const material = materialOfPart(part);
    const named = material ? MATERIALS.findIndex((known) => isSameMaterial(known, material)) : -1;
    materialMenu.replaceChildren(
      ...["Metal", ...MATERIALS.map(({name}) => name)].map((name) => new Option(name)),
      material && named < 0
        ? new Option(`ε ${shortNumber(material.permittivity)}, tan δ ${shortNumber(material.lossTangent)}`)
        : ""
    );
    materialMenu.selectedIndex = !material ? 0 : named < 0 ? materialMenu.length - 1 : named + 1;
    table.show(part.outlineMm);
  }

  function add(isMetal: boolean): void {
    const {hostPermittivity: permittivity, hostLossTangent: lossTangent} = wanted.values;
    const plastic = permittivity === null ? materialNamed("PTFE") : {permittivity, lossTangent: lossTangent ?? 0};
    if (editor.edit(withNewPart(studio.design, isMetal ? null : plastic))) choose(editor.parts.length - 1);
  }

  partMenu.addEventListener("change", () => choose(partMenu.selectedIndex));
  materialMenu.addEventListener("change", () => {
    const material = [null, ...MATERIALS][materialMenu.selectedIndex];
    if (material !== undefined && !editor.replace(({outlineMm}) => [partOf(material, outlineMm)])) refresh();
  });
  picture.surface.addEventListener("click", (event) => {
    const at = isOpen && !(event.target as Element).closest(".handles, button") && picture.placeOf(event);
    const index = at ? editor.parts.findLastIndex(({outlineMm}) => encloses(outlineMm, at)) : -1;
    if (index >= 0) choose(index);
  });
  picture.onDraw((_, frame) => {
    const outline = isOpen && editor.part?.outlineMm;
    const path = outline && svg`<path d=${frame.path(outline)} fill="none" stroke="var(--accent)" stroke-width="2" />`;
    highlight.replaceChildren(path ? frame.sheet(path) : "");
  });
  studio.onChangeOf(["design"], () => {
    editor.message.textContent = "";
    refresh();
  });

  const element = html`<div class="parts-tool control">
    <div class="actions">${button("Add metal", () => add(true))}${button("Add plastic", () => add(false))}</div>
    ${editor.message}${chosen}${dimensionFields(studio)}
    <p class="hint">
      A part is an outline turned about the axis. It may lie below a plate or beyond its rim, and replaces what is under
      it, so one of air cuts a hole. Drag a corner on the picture, or an edge's middle for a new one. With a corner in
      focus the arrow keys move it, Enter adds one after it and Delete removes it. Type a name in a corner's box to make
      it a dimension, or a formula of dimensions to tie it to them.
    </p>
  </div>`;
  const setOpen = (isShown: boolean): void => {
    if (isShown === isOpen) return;
    isOpen = isShown;
    if (isOpen) {
      picture.setClose(true);
      picture.bringUp?.();
    }
    choose(editor.index);
    handles.refresh();
  };
  watchVisibility(element, setOpen, 10_000);
  return element;
}

/** Its rows are kept while their number stays the same, so that typing keeps its place. */
function cornerTable(editor: PartEditor): {element: HTMLElement; show(outline: Point[]): void} {
  const body = document.createElement("tbody");
  function row(i: number): HTMLElement {
    const boxes = ["ρ", "z"].map((name, axis) => {
      const box = html<HTMLInputElement>`<input type="text" aria-label="Corner ${i + 1}, ${name} (mm)" />`;
      box.addEventListener("change", () => {
        box.ariaInvalid = String(!editor.typeCorner(i, axis, box.value));
      });
      return html`<td>${box}</td>`;
    });
    const action = (sign: string, label: string, run: () => void): HTMLElement =>
      Object.assign(button(sign, run, "quiet"), {ariaLabel: label, title: label});
    return html`<tr>
      <th scope="row">${i + 1}</th>
      ${boxes}
      <td class="nowrap">
        ${action("+", `Add a corner after corner ${i + 1}`, () => editor.addCorner(i))}${action("×", `Remove corner ${i + 1}`, () => editor.removeCorner(i))}
      </td>
    </tr>`;
  }
  return {
    element: html`<div class="ring-table corner-table">
      <table aria-label="Corners">
        <thead>
          <tr>
            <th scope="col">Corner</th>
            <th scope="col">ρ, out (mm)</th>
            <th scope="col">z, up (mm)</th>
            <td></td>
          </tr>
        </thead>
        ${body}
      </table>
    </div>`,
    show(outline) {
      while (body.rows.length > outline.length) body.deleteRow(-1);
      while (body.rows.length < outline.length) body.append(row(body.rows.length));
      body
        .querySelectorAll("input")
        .forEach((box, i) => Object.assign(box, {value: editor.cornerText(i >> 1, i % 2), ariaInvalid: "false"}));
    }
  };
}
