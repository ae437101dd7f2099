// The rings as a table to type in, a page at a time.
import {html} from "npm:htl";
import {button} from "../components/base/dom.js";
import {readNumber} from "../components/base/format.js";
import {asSentence, messageOf} from "../components/base/messages.js";
import {brief, checkNumber} from "../lib/antenna/checks.js";
import type {Design, Ring} from "../lib/antenna/design.js";
import {withEachRing} from "../lib/antenna/edits.js";
import {wavelengthMm} from "../lib/antenna/units.js";
import type {Studio} from "./studio.js";

export type Material = {name: string} & Pick<Ring, "permittivity" | "lossTangent">;

const COLUMNS = {permittivity: "ε", widthMm: "Width (mm)", heightMm: "Height (mm)", lossTangent: "tan δ"};
const KEYS = Object.keys(COLUMNS) as (keyof Ring)[];
const PAGE = 25;

/** A bare probe gains one ring, to have something to edit. */
export function withSomeRings(design: Design): Design {
  const ring = {
    permittivity: 1.5,
    widthMm: 2 * wavelengthMm(design.frequencyGHz),
    heightMm: design.probe.heightMm,
    lossTangent: 0
  };
  if (design.rings.length > 0) return design;
  return {...design, rings: [{...ring, widthMm: Math.min(ring.widthMm, design.groundRadiusMm ?? Infinity)}]};
}

export function ringTable(studio: Studio, materials: Material[]): HTMLElement {
  const body = document.createElement("tbody");
  const message = html`<p class="message" role="status"></p>`;
  let first = 0;
  let boxes: HTMLInputElement[][] = [];

  /** Returns whether the change was taken. */
  function attempt(change: (design: Design) => Design): boolean {
    try {
      studio.edit(change(studio.design));
      message.textContent = "";
    } catch (error) {
      message.textContent = asSentence(
        messageOf(error).replace(/^rings\[(\d+)\]\./, (_, i: string) => `Ring ${Number(i) + 1}: `)
      );
    }
    return message.textContent === "";
  }

  function cell(index: number, key: keyof Ring): HTMLInputElement {
    const box = html<HTMLInputElement>`<input
      type="text"
      inputmode="decimal"
      aria-label="Ring ${index + 1}, ${COLUMNS[key]}"
    />`;
    box.addEventListener("change", () => {
      const taken = attempt((design) =>
        withEachRing(design, (_, i) => (i === index ? {[key]: readNumber(box.value)} : {}))
      );
      box.ariaInvalid = String(!taken);
      if (!taken)
        box.closest("tr")?.after(
          html`<tr class="problem-row">
            <td colspan="6">${message}</td>
          </tr>`
        );
    });
    return box;
  }

  function row(index: number, cells: HTMLInputElement[]): HTMLElement {
    const replace = (by: (ring: Ring) => Ring[]) => () =>
      attempt((design) => ({...design, rings: design.rings.toSpliced(index, 1, ...by(design.rings[index]))}));
    const halves = (ring: Ring): Ring[] => Array<Ring>(2).fill({...ring, widthMm: ring.widthMm / 2});
    const split = Object.assign(button("+", replace(halves), "quiet"), {
      ariaLabel: `Split ring ${index + 1}`,
      title: "Split"
    });
    const remove = Object.assign(
      button(
        "×",
        replace(() => []),
        "quiet"
      ),
      {ariaLabel: `Remove ring ${index + 1}`, title: "Remove"}
    );
    return html`<tr>
      <th scope="row">${index + 1}</th>
      ${cells.map((box) => html`<td>${box}</td>`)}
      <td class="nowrap">${split}${remove}</td>
    </tr>`;
  }

  const turn = (pages: number) => () => {
    first += pages * PAGE;
    boxes = [];
    refresh();
  };
  const [inward, outward] = [button("Inner rings", turn(-1)), button("Outer rings", turn(1))];
  const add = button("Add a ring", () =>
    attempt((design) =>
      design.rings.length > 0 ? {...design, rings: [...design.rings, ...design.rings.slice(-1)]} : withSomeRings(design)
    )
  );
  const [from, to] = ["From ring", "To ring"].map(
    (label) => html<HTMLInputElement>`<input type="text" inputmode="numeric" aria-label=${label} />`
  );
  const menu = html<HTMLSelectElement>`<select aria-label="Material">
    ${materials.map(({name, permittivity}) => new Option(`${name}, ε = ${permittivity}`))}
  </select>`;

  function fill(design: Design): Design {
    const range = {min: 1, max: design.rings.length, integer: true};
    const start = checkNumber("The first ring", readNumber(from.value || from.placeholder), range);
    const end = checkNumber("The last ring", readNumber(to.value || to.placeholder), {...range, min: start});
    const {permittivity, lossTangent} = materials[menu.selectedIndex];
    return withEachRing(design, (_, i) => (i + 1 >= start && i + 1 <= end ? {permittivity, lossTangent} : {}));
  }

  const footer = html`<div></div>`;
  function refresh(): void {
    const {rings} = studio.design;
    if (first >= rings.length) [first, boxes] = [0, []];
    const shown = rings.slice(first, first + PAGE);
    if (boxes.length !== shown.length || shown.length === 0) {
      boxes = shown.map((_, i) => KEYS.map((key) => cell(first + i, key)));
      body.replaceChildren(...boxes.map((cells, i) => row(first + i, cells)));
    }
    shown.forEach((ring, i) =>
      KEYS.forEach((key, j) => Object.assign(boxes[i][j], {value: brief(ring[key]), ariaInvalid: "false"}))
    );
    message.textContent = "";
    footer.append(message);
    for (const stale of body.querySelectorAll(".problem-row")) stale.remove();
    [inward.hidden, outward.hidden] = [first === 0, first + PAGE >= rings.length];
    [from.placeholder, to.placeholder] = ["1", String(rings.length)];
  }
  studio.onChangeOf(["design"], refresh);
  refresh();

  return html`<div class="ring-table control">
    <table aria-label="Rings">
      <thead>
        <tr>
          <th scope="col">Ring</th>
          ${KEYS.map((key) => html`<th scope="col">${COLUMNS[key]}</th>`)}
          <td></td>
        </tr>
      </thead>
      ${body}
    </table>
    <div class="actions">${inward}${outward}${add}</div>
    <div class="actions">Rings ${from} to ${to} ${menu}${button("Fill", () => attempt(fill))}</div>
    ${footer}
  </div>`;
}
