// The design against one of its named dimensions.
import * as Plot from "npm:@observablehq/plot";
import {html} from "npm:htl";
import {follow, steady} from "../../components/base/follow.js";
import {formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {chart} from "../../components/plots/chart.js";
import {Form} from "../../components/state/form.js";
import {Solver} from "../../components/workers/solver.js";
import type {DimensionSweep} from "../../lib/analysis/dimension-sweep.js";
import {shortNumber} from "../../lib/antenna/checks.js";
import {maxIndex} from "../../lib/numerics/sequences.js";
import {unitOf} from "../shape/dimension-fields.js";
import {designName} from "../state/naming.js";
import type {Studio} from "../state/studio.js";

const FIGURES = {horizonRealizedGainDbi: "Realised gain at the horizon (dBi)", s11Db: "S11 (dB)"};

type Swept = Pick<DimensionSweep, "points"> & {axis: string; present?: number};

const chartOf =
  (figure: keyof typeof FIGURES) =>
  ({points, axis, present}: Swept, {width}: {width: number}): Node =>
    chart({
      width,
      label: `${FIGURES[figure]} against ${axis}`,
      x: {label: axis},
      y: {label: FIGURES[figure]},
      marks: [Plot.ruleX([present], {stroke: "var(--ink-muted)"})],
      curves: [{source: "full-wave", points: points.map((point) => [point.value, point[figure]])}]
    });

/** It is hidden while the design names none. */
export function dimensionCheck(studio: Studio): HTMLElement {
  const solver = new Solver();
  const menu = html<HTMLSelectElement>`<select aria-label="Dimension to sweep"></select>`;
  const figure = liveFigure({
    id: "dimension-sweep",
    inputs: new Form({}),
    title: () => `${designName(studio.workspace)}, against ${menu.value}`,
    async compute(_, {signal}): Promise<Swept> {
      const [design, dimension] = [studio.made, menu.value];
      const {points} = await solver.run("dimensionSweep", [design, {dimension, points: 21}], {signal});
      const unit = unitOf(design, dimension);
      return {points, axis: unit ? `${dimension} (${unit})` : dimension, present: design.dimensions?.[dimension].value};
    },
    steps: {Gain: chartOf("horizonRealizedGainDbi"), Match: chartOf("s11Db")},
    summary({points, axis}) {
      const best = points[maxIndex(points.map((point) => point.horizonRealizedGainDbi))];
      return `The realised gain peaks at ${formatQuantity(best.horizonRealizedGainDbi, "dBi", 2)}, where ${axis} is ${shortNumber(best.value)}.`;
    },
    data: ({points, axis}) =>
      points.map(({value, horizonRealizedGainDbi, s11Db}) => ({
        [axis]: value,
        [FIGURES.horizonRealizedGainDbi]: horizonRealizedGainDbi,
        [FIGURES.s11Db]: s11Db
      }))
  });
  const element = html`<div class="dimension-check">
    <h2>Against a dimension</h2>
    <div class="control">${menu}</div>
    ${figure}
  </div>`;
  const names = steady(() => Object.keys(studio.made.dimensions ?? {}));
  follow(
    () => names.value,
    (all) => {
      element.hidden = all.length === 0;
      menu.replaceChildren(...all.map((name) => new Option(name)));
    }
  );
  menu.addEventListener("change", figure.recompute);
  studio.onChangeOf(["made"], figure.recompute);
  return element;
}
