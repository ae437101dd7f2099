import {html} from "npm:htl";
import {controls} from "../components/frame/controls.js";
import {button} from "../components/base/dom.js";
import {slider, toggle} from "../components/inputs/inputs.js";
import {reporting} from "../components/frame/notice.js";
import {profileEditor} from "../components/antenna/profile-editor.js";
import type {SliderOptions} from "../components/inputs/slider.js";
import {type Design, radiusMm, slabHeightMm, withPermittivities} from "../lib/antenna/design.js";
import {scaledTo, withEachRing, withProbeHeight, withRadius, withSlabHeight} from "../lib/antenna/edits.js";
import {LIMITS} from "../lib/antenna/limits.js";
import {checkFrequency} from "../lib/antenna/parse-design.js";
import {withRingCount} from "../lib/antenna/tapers.js";
import {wavelengthMm} from "../lib/antenna/units.js";
import {permittivitiesOf, unusedTaperInputs} from "../components/antenna/taper-inputs.js";
import {designBinding} from "./design-binding.js";
import {type Material, ringTable, withSomeRings} from "./ring-table.js";
import type {Settings} from "./settings.js";
import type {Studio} from "./studio.js";

const length = (label: string, min: number, max: number, step = 0.1) => ({
  label,
  min,
  max,
  step,
  unit: "mm",
  log: true
});

export function editPanel(studio: Studio, settings: Settings, materials: Material[]): HTMLElement {
  const field = (
    options: Omit<SliderOptions, "value">,
    read: (design: Design) => number,
    write: (design: Design, value: number) => Design
  ): HTMLElement => slider({...options, value: options.min}).control(designBinding(studio, options.label, read, write));

  const frequency = field(
    {label: "Frequency", min: 0.5, max: 20, step: 0.01, unit: "GHz", log: true},
    (design) => design.frequencyGHz,
    (design, value) =>
      settings.editing.values.scale
        ? scaledTo(design, checkFrequency("Frequency", value))
        : {...design, frequencyGHz: value}
  );
  const ofRings = [
    field(length("Radius", 20, 2000, 1), radiusMm, withRadius),
    field(length("Slab height", 2, 400), slabHeightMm, withSlabHeight),
    field(
      {label: "Loss tangent", min: 0, max: 0.05, step: 0.0001},
      ({rings}) => Math.max(0, ...rings.map((ring) => ring.lossTangent)),
      (design, lossTangent) =>
        withEachRing(design, ({permittivity}) => ({lossTangent: permittivity > 1 ? lossTangent : 0}))
    )
  ];
  const probe = field(length("Probe height", 2, 400), (design) => design.probe.heightMm, withProbeHeight);
  const ground = field(
    length("Ground's radius", 20, 4000, 1),
    (design) => design.groundRadiusMm ?? 0,
    (design, groundRadiusMm) => ({...design, groundRadiusMm})
  );
  const feed = [
    field(
      length("Probe's radius", 0.05, 5, 0.005),
      ({probe}) => probe.radiusMm,
      (design, radiusMm) => ({...design, probe: {...design.probe, radiusMm}})
    ),
    field(
      length("Coax's outer radius", 0.2, 20, 0.01),
      ({coax}) => coax.outerRadiusMm,
      (design, outerRadiusMm) => ({...design, coax: {...design.coax, outerRadiusMm}})
    ),
    field(
      {label: "Coax's permittivity", min: 1, max: 10, step: 0.01},
      ({coax}) => coax.permittivity,
      (design, permittivity) => ({...design, coax: {...design.coax, permittivity}})
    )
  ];

  const editor = profileEditor((permittivities) =>
    studio.edit(withPermittivities(studio.design, permittivities), "profile")
  );
  function refresh(): void {
    const {rings, groundRadiusMm} = studio.design;
    const highest = Math.max(1, ...rings.map((ring) => ring.permittivity));
    editor.show(rings, [2, 3, 5, 12, 25, 50].find((top) => highest < 0.95 * top) ?? LIMITS.permittivity);
    for (const control of ofRings) control.hidden = rings.length === 0;
    ground.hidden = groundRadiusMm === null;
  }
  studio.onChangeOf(["design"], refresh);
  refresh();

  return html`<div>
    ${editor.element}
    <div class="controls">${frequency}${ofRings[0]}${ofRings[1]}${probe}${ofRings[2]}${ground}</div>
    ${groundToggle(studio)}${controls(settings.editing)}
    <details>
      <summary>Taper law</summary>
      ${taperTool(studio, settings)}
    </details>
    <details>
      <summary>Ring table and materials</summary>
      ${ringTable(studio, materials)}
    </details>
    <details>
      <summary>Feed</summary>
      <div class="controls">${feed}</div>
    </details>
  </div>`;
}

function groundToggle(studio: Studio): HTMLElement {
  function setFinite(isFinite: unknown): void {
    const {design} = studio;
    const wavelength = wavelengthMm(design.frequencyGHz);
    const radius = Math.min(Math.ceil(radiusMm(design) + wavelength), LIMITS.radiusWavelengths * wavelength);
    studio.edit({...design, groundRadiusMm: isFinite ? radius : null});
  }
  return toggle({label: "Stand it on a finite disc", value: false}).control({
    set: reporting(setFinite),
    watch(show) {
      const update = (): void => show({value: studio.design.groundRadiusMm !== null, message: "", rejected: false});
      studio.onChangeOf(["design"], update);
      update();
    }
  });
}

function taperTool(studio: Studio, {taper}: Settings): HTMLElement {
  function apply(): void {
    try {
      const {ringCount} = taper.values;
      const permittivities = permittivitiesOf(taper.values, ringCount);
      studio.edit(withPermittivities(withRingCount(withSomeRings(studio.design), ringCount), permittivities));
    } catch (error) {
      if (!taper.blame(error)) throw error;
    }
  }
  return html`<div>
    ${controls(taper, {hide: unusedTaperInputs})}
    <div class="actions">${button("Apply the taper", reporting(apply))}</div>
  </div>`;
}
