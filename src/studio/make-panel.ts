// The two ways of making the rings from one material.
import {html} from "npm:htl";
import {crossSection} from "../components/antenna/cross-section.js";
import {dataTable} from "../components/plots/data-table.js";
import type {Row} from "../components/base/download.js";
import {liveFigure} from "../components/frame/live-figure.js";
import {polarPlot} from "../components/plots/polar-plot.js";
import {sum} from "../lib/numerics/sequences.js";
import {type DrilledRing, drillPlan} from "../lib/synthesis/drilling.js";
import {type GroovePlan, groovePlan} from "../lib/synthesis/grooves.js";
import {backdrop, horizonReadout, solve, solveOnce} from "../components/antenna/full-wave-view.js";
import type {Settings} from "./settings.js";
import type {Studio} from "./studio.js";

const MOST_ROWS = 60;

export const drillRows = (plan: DrilledRing[]): Row[] => plan.map((ring) => ({...ring}));

export const grooveRows = ({grooves}: GroovePlan): Row[] => grooves.map((groove, i) => ({groove: i + 1, ...groove}));

/** Each warning once, with the rings that it is about. */
function warningList(rings: {ring: number; warning: string | null}[]): Node {
  const warnings = [...new Set(rings.flatMap(({warning}) => warning ?? []))].map((text) => {
    const numbers = rings.filter(({warning}) => warning === text).map(({ring}) => ring);
    const named =
      numbers.length > 8 ? `${numbers.slice(0, 8).join(", ")} and ${numbers.length - 8} more` : numbers.join(", ");
    return html`<li>${numbers.length > 1 ? "Rings" : "Ring"} ${named}. ${text}.</li>`;
  });
  return warnings.length > 0
    ? html`<ul class="warnings">
        ${warnings}
      </ul>`
    : new Text();
}

export function makePanel(studio: Studio, settings: Settings): HTMLElement {
  const drilled = liveFigure({
    id: "drill-list",
    controls: "above",
    inputs: settings.drilling,
    compute: (options) => drillPlan(studio.design, options),
    render: (plan) => [
      warningList(plan),
      dataTable({
        label: "Holes in each ring",
        rows: plan.slice(0, MOST_ROWS),
        columns: [
          {label: "Ring", value: ({ring, warning}) => `${ring}${warning ? " ⚠" : ""}`},
          {label: "ε wanted", value: (ring) => ring.permittivity, digits: 3},
          {label: "ε made", value: (ring) => ring.achievedPermittivity, digits: 3},
          {label: "Pitch (mm)", value: (ring) => ring.pitchMm},
          {label: "Holes", value: (ring) => ring.count, digits: 0}
        ]
      })
    ],
    summary: (plan, {diameterMm}) =>
      `${sum(plan.map(({count}) => count))} holes of ${diameterMm} mm, on a triangular lattice.${plan.length > MOST_ROWS ? " The CSV lists every ring." : ""}`,
    data: drillRows
  });

  const milled = liveFigure({
    id: "groove-list",
    controls: "above",
    inputs: settings.milling,
    async compute(options, {signal}) {
      const plan = groovePlan(studio.design, options);
      const ideal = await solveOnce(studio.design, signal);
      return {
        plan,
        ideal,
        grooved: await solve(plan.design, {signal, label: "Grooved", compare: [backdrop(ideal.pattern, "Ideal")]})
      };
    },
    render: ({plan, grooved}, {width}) => [
      warningList(plan.warnings),
      polarPlot(grooved.series, {width, maxDb: 10}),
      crossSection(plan.design, {width})
    ],
    readouts: ({ideal, grooved}) => [horizonReadout(grooved, "Grooved"), horizonReadout(ideal, "Ideal")],
    summary: ({plan}) => `${plan.grooves.length} grooves, down to the ground plane, solved exactly.`,
    data: ({plan}) => grooveRows(plan),
    design: ({plan}) => plan.design
  });

  for (const figure of [drilled, milled]) studio.onChangeOf(["design"], figure.recompute);
  return html`<div>
    <h2>Milled grooves</h2>
    ${milled}
    <h2>Drilled holes</h2>
    <p>
      The parallel rule is for a field along the holes, as most of this one is; Maxwell Garnett's is for one across
      them.
    </p>
    ${drilled}
  </div>`;
}
