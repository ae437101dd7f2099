// The pattern, with the directions that the requirement covers and the gain at any one of them.
import {html} from "npm:htl";
import type {Solved} from "../../components/antenna/full-wave-view.js";
import {button, pictureHeight} from "../../components/base/dom.js";
import {formatQuantity} from "../../components/base/format.js";
import {slider} from "../../components/inputs/inputs.js";
import {polarPlot} from "../../components/plots/polar-plot.js";
import {Form} from "../../components/state/form.js";
import {directivityAt, realizedFrom} from "../../lib/antenna/pattern.js";
import {bandsOf, centreGHz} from "../../lib/requirement/requirement.js";
import {fieldOf} from "../state/fields.js";
import type {Studio} from "../state/studio.js";

export interface PatternView {
  element: HTMLElement;
  show(result: Solved, width: number): void;
}

/** What the dial's labels and its slider take of the picture's height. */
const BESIDE_DIAL_PX = 100;

function describeGain(result: Solved, thetaDeg: number): unknown {
  if (thetaDeg > 90 && result.design.groundRadiusMm === null) return "Nothing passes an infinite ground.";
  const directivityDbi = directivityAt(result.pattern, thetaDeg);
  const [realised, directivity] = [realizedFrom(directivityDbi, result), directivityDbi].map((level) =>
    formatQuantity(level, "dBi", 2)
  );
  return html`<span><b class="full-wave">${realised}</b> realised; directivity ${directivity}</span>`;
}

export function patternView(studio: Studio): PatternView {
  const form = new Form({
    thetaDeg: slider({label: "Gain at θ", value: 90, min: 0, max: 180, step: 0.5, unit: "°"})
  });
  const [plot, reading] = [html`<div></div>`, html`<output></output>`];
  let shown: Parameters<PatternView["show"]> | undefined;

  function draw(): void {
    if (!shown) return;
    const [result, width] = shown;
    const {thetaDeg} = form.values;
    const height = pictureHeight(width) - BESIDE_DIAL_PX;
    const maxRadius = result.design.groundRadiusMm === null ? height : height / 2;
    const covered = studio.requirement?.elevationDeg;
    const sectorDeg = covered && ([90 - covered[1], 90 - covered[0]] as const);
    plot.replaceChildren(polarPlot(result.series, {width, maxRadius, rayDeg: thetaDeg, sectorDeg}));
    reading.replaceChildren(html`<span>${describeGain(result, thetaDeg)}</span>`);
  }
  form.onChange(draw);
  studio.onChangeOf(["requirement"], draw);
  return {
    element: html`<div class="studio-pattern">
      ${plot}
      <div class="gain-at">${fieldOf(form, "thetaDeg")}${reading}</div>
    </div>`,
    show(...args) {
      shown = args;
      draw();
    }
  };
}

/** With several bands, the way from one to another. Only the frequency changes, not the antenna. */
export function bandButtons(studio: Studio): HTMLElement {
  const row = html`<div class="presets" role="group" aria-label="The band on show"></div>`;
  let listed: number[] = [];
  studio.follow(["design", "requirement"], () => {
    const {requirement} = studio;
    const centres = requirement ? bandsOf(requirement).map(centreGHz) : [];
    if (String(centres) !== String(listed)) {
      const show = (frequencyGHz: number) => () => studio.attempt({...studio.design, frequencyGHz});
      row.replaceChildren(...centres.map((centre) => button(`${centre} GHz`, show(centre))));
    }
    listed = centres;
    row.hidden = centres.length < 2;
    centres.forEach((centre, i) => (row.children[i].ariaPressed = String(centre === studio.design.frequencyGHz)));
  });
  return row;
}
