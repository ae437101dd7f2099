// The requirement as a sheet of short lines. It is typed and not dragged, so they have boxes and no sliders.
import {html} from "npm:htl";
import {button} from "../../components/base/dom.js";
import {follow} from "../../components/base/follow.js";
import {messageFor} from "../../components/inputs/field.js";
import {knownMaterial} from "../../lib/antenna/materials.js";
import {describeGround} from "../../lib/antenna/assumptions.js";
import {type Line, LINES} from "../../lib/requirement/lines.js";
import {fieldOf, numberBox} from "../state/fields.js";
import {materialMenu} from "../state/material-menu.js";
import {BAND_KEYS, type Lines, surroundingsOf, takesTube} from "../state/requirement.js";
import type {Studio} from "../state/studio.js";

/** Part of a line, with its refusal to stand under the line. */
interface Phrase {
  element: HTMLElement;
  message?: HTMLElement;
}

const isUnnamed = ({hostPermittivity, hostLossTangent}: Lines): boolean =>
  hostPermittivity !== null && !knownMaterial({permittivity: hostPermittivity, lossTangent: hostLossTangent ?? NaN});

const hasPlastic = ({hostPermittivity}: Lines): boolean => hostPermittivity !== null;
const standsOn =
  (name: Lines["ground"]) =>
  ({ground}: Lines): boolean =>
    ground === name;

/** The lines that are folded away. */
const FURTHER = [
  "connector",
  "metal",
  "cover",
  "toleranceMm",
  "objective",
  "maxSideLobeDb",
  "maxBeamwidthDeg",
  "maxPermittivity"
] as const;

export function requirementSheet(studio: Studio): HTMLElement {
  const form = studio.settings.wanted;

  function box(key: keyof Lines, before: string, after = "", placeholder = "any"): Phrase {
    const binding = form.bind(key);
    const field = Object.assign(numberBox(binding), {ariaLabel: form.inputs[key].label});
    field.title = (LINES as Record<string, Line | undefined>)[key]?.help ?? "";
    if ("isOptional" in form.inputs[key]) field.placeholder = placeholder;
    return {element: html`<span>${before}${field}${after}</span>`, message: messageFor(field, binding)};
  }
  const bare = (control: HTMLElement): Phrase => ({element: html`<div class="unlabelled">${control}</div>`});

  function when(isShown: (lines: Lines) => boolean, phrase: Phrase): Phrase {
    const {element, message = element} = phrase;
    follow(
      () => !isShown(form.values),
      (isHidden) => (element.hidden = message.hidden = isHidden)
    );
    return phrase;
  }

  function line(title: string, phrases: Phrase[], isShown: (lines: Lines) => boolean = () => true): HTMLElement {
    const element = html`<div class="requirement-line control">
      <span>${title}</span>
      <div>${phrases.map(({element}) => element)}</div>
      ${phrases.map(({message}) => message)}
    </div>`;
    return when(isShown, {element}).element;
  }

  function bandButton(label: string, name: string, count: number): Phrase {
    function change(): void {
      form.set("bandCount", count);
      sheet.querySelector<HTMLElement>(`[aria-label="${form.inputs[BAND_KEYS[count - 1][0]].label}"]`)?.focus();
    }
    return {element: Object.assign(button(label, change, "quiet"), {ariaLabel: name, title: name})};
  }

  const bands = BAND_KEYS.map(([from, to], i) => {
    const isLast = ({bandCount}: Lines): boolean => bandCount === i + 1;
    const buttons = [
      ...(i + 1 < BAND_KEYS.length ? [bandButton("+", "Add a band", i + 2)] : []),
      ...(i > 0 ? [bandButton("×", `Remove band ${i + 1}`, i)] : [])
    ];
    const phrases = [box(from, ""), box(to, "to", "GHz"), ...buttons.map((phrase) => when(isLast, phrase))];
    return line(i === 0 ? "Band" : `Band ${i + 1}`, phrases, ({bandCount}) => i < bandCount);
  });

  const ground = fieldOf(form, "ground");
  const takeSurroundings = (): void => form.set("within", surroundingsOf(studio.design));
  ground.addEventListener("change", () => form.values.ground === "given" && takeSurroundings());
  const [surroundings, further] = [html`<span class="hint"></span>`, html`<summary></summary>`];
  follow(
    () => form.values,
    (lines) => {
      const {within} = lines;
      const count = within?.parts?.length ?? 0;
      surroundings.textContent =
        within && `${describeGround(within)}, with ${count} given part${count === 1 ? "" : "s"}`;
      const set = FURTHER.filter((key) => lines[key] !== form.defaults[key]).map((key) => form.inputs[key].label);
      further.textContent =
        set.length > 0 ? `More, with these set: ${set.join(", ")}` : "More: connector, metal, rain, tolerance, beam";
    }
  );

  const sheet = html`<div class="requirement-lines">
    ${bands}${[
      line("Elevation", [
        box("lowElevationDeg", ""),
        box("highElevationDeg", "to", "°"),
        {element: html`<span class="hint">0° is the horizon, θ = 90°</span>`}
      ]),
      line("Stands on", [
        bare(ground),
        when(standsOn("plate"), box("groundRadiusMm", "", "mm radius")),
        when(standsOn("mast"), box("mastRadiusMm", "", "mm radius", "cable")),
        when(standsOn("pole"), box("poleRadiusMm", "", "mm radius")),
        when(standsOn("roof"), box("roofRadiusMm", "", "mm radius"))
      ]),
      line("", [box("flatRadiusMm", "level to", "mm"), box("crownMm", "then falls", "mm")], standsOn("roof")),
      line(
        "",
        [{element: html`<div>${surroundings}${button("Take this design's", takeSurroundings, "quiet")}</div>`}],
        standsOn("given")
      ),
      line(
        "Tube",
        [
          bare(fieldOf(form, "tubeMaterial")),
          box("tubeWallMm", "", "mm thick"),
          box("tubeRadiusMm", "inside", "mm radius"),
          box("tubeHeightMm", "", "mm high")
        ],
        (lines) => takesTube(lines) && lines.inTube
      ),
      line("Fits within", [box("maxRadiusMm", "", "mm radius"), box("maxHeightMm", "", "mm high")]),
      line("Plastic", [
        bare(materialMenu("Material", form, ["hostPermittivity", "hostLossTangent"], "None: metal alone"))
      ]),
      line("", [
        box("hostPermittivity", "ε", "", "none"),
        when(hasPlastic, box("hostLossTangent", "tan δ", "", "")),
        when(hasPlastic, box("minWallMm", "walls ≥", "mm")),
        when(
          (lines) => isUnnamed(lines) || lines.hostDensityGPerCm3 !== null,
          box("hostDensityGPerCm3", "density", "g/cm³", "?")
        )
      ]),
      line("Match", [
        bare(fieldOf(form, "matchBy")),
        when(({matchBy}) => matchBy === "s11", box("maxS11Db", "up to", "dB")),
        when(({matchBy}) => matchBy === "vswr", box("maxVswr", "up to"))
      ]),
      line("Gain from", [box("gainDbi", "", "dBi"), box("maxMassGrams", "and mass up to", "g")])
    ]}
    <details>
      ${further}
      <div class="requirement-lines">
        ${[
          line("Connector", [bare(fieldOf(form, "connector"))]),
          line("Metal", [bare(fieldOf(form, "metal"))]),
          line("Weather", [{element: fieldOf(form, "cover")}]),
          line("Tolerance", [box("toleranceMm", "each face ±", "mm", "0")]),
          line("Maximise", [bare(fieldOf(form, "objective"))]),
          line("At most", [
            box("maxSideLobeDb", "side lobes", "dB"),
            box("maxBeamwidthDeg", "beam", "°"),
            box("maxPermittivity", "ε")
          ])
        ]}
      </div>
    </details>
    <div class="ticks">${fieldOf(form, "isInForce")}${when(takesTube, {element: fieldOf(form, "inTube")}).element}</div>
  </div>`;

  follow(
    () => [studio.stated, form.values],
    ([stated]) => (stated instanceof Error ? form.blame(stated) : form.acquit())
  );
  return sheet;
}
