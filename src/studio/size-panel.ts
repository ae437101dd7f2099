import {html} from "npm:htl";
import {controls} from "../components/frame/controls.js";
import {button} from "../components/base/dom.js";
import {formatNumber, formatQuantity} from "../components/base/format.js";
import {radiusMm, slabHeightMm} from "../lib/antenna/design.js";
import type {Sized} from "../lib/synthesis/sizing.js";
import {job} from "./job.js";
import type {Settings} from "./settings.js";
import type {Studio} from "./studio.js";

const TARGETS = ["radiusMm", "directivityDbi", "beamwidthDeg"] as const;

const describe = ({design, result}: Sized): string =>
  `A radius of ${formatQuantity(radiusMm(design), "mm", 0)} and a height of ${formatQuantity(slabHeightMm(design), "mm")} give ` +
  `${formatQuantity(result.horizonDirectivityDbi, "dBi", 2)}, a ${formatQuantity(result.beamwidthDeg, "°")} beam and side lobes of ` +
  `${formatQuantity(result.sideLobeDb, "dB")}, checked at the fine accuracy.`;

export function sizePanel(studio: Studio, {requirement}: Settings): HTMLElement {
  const {element} = job("Find a design", requirement, async (values, {solver, signal, say}) => {
    const wanted = {
      frequencyGHz: values.frequencyGHz,
      [values.target]: values[values.target],
      maxHeightMm: values.capHeight ? values.maxHeightMm : undefined,
      maxPermittivity: values.capPermittivity ? values.maxPermittivity : undefined
    };
    const onProgress = (radius: number): void => say(`Trying a radius of ${formatNumber(radius)} λ₀…`);
    const sized = await solver.run("sizeAntenna", [wanted], {signal, onProgress});
    const use = (): void => studio.edit(sized.design);
    if (!sized.met) {
      return say(
        html`<b>Out of reach.</b>`,
        ` ${sized.shortfall}. ${describe(sized)} `,
        button("Use the nearest design", use)
      );
    }
    use();
    say(describe(sized));
  });
  const form = controls(requirement, {
    hide: ({target, capHeight, capPermittivity}) => [
      ...TARGETS.filter((key) => key !== target),
      ...(capHeight ? [] : (["maxHeightMm"] as const)),
      ...(capPermittivity ? [] : (["maxPermittivity"] as const))
    ]
  });
  return html`<div>
    <p>
      Finds the smallest linear taper that meets a requirement, as in the <a href="#design-curves">design curves</a>.
    </p>
    ${form}${element}
  </div>`;
}
