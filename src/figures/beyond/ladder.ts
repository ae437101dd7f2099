// The antennas that share the thesis's cylinder: one at a time, and all beside the limit.
import * as Plot from "npm:@observablehq/plot";
import {antennaPicture} from "../../components/antenna/antenna-picture.js";
import {backdrop, solvedView, solveOnce, solveWithWave} from "../../components/antenna/full-wave-view.js";
import {formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {choice} from "../../components/inputs/inputs.js";
import {chart, HALO} from "../../components/plots/chart.js";
import {limitOf, scoreOf, STEPS, type Studies} from "./studies.js";

export const shapesFigure = (studies: Studies): HTMLElement =>
  liveFigure({
    id: "towards-the-limit",
    inputs: {step: choice({label: "Antenna", value: "free-section", options: STEPS})},
    async compute({step}, {signal}) {
      const {pattern} = await solveOnce(studies.thesis.design, signal);
      const compare = step === "thesis" ? [] : [backdrop(pattern, STEPS.thesis, "var(--ink)")];
      return solveWithWave(studies[step].design, {signal, compare, label: STEPS[step]});
    },
    ...solvedView,
    render(result, context) {
      const score = formatQuantity(scoreOf(studies[context.values.step]), "dBi");
      const text = `${formatQuantity(result.horizonDirectivityDbi, "dBi")}\nscores ${score}`;
      return antennaPicture(result, {...context, pins: [{thetaDeg: 90, text}], topDb: 13});
    }
  });

export function ladderFigure(studies: Studies): HTMLElement {
  const limit = limitOf(studies);
  const scores = Object.entries(STEPS).map(([step, name]) => ({
    step,
    name,
    dbi: scoreOf(studies[step as keyof typeof STEPS])
  }));
  return liveFigure({
    id: "beside-the-limit",
    inputs: {},
    compute: () => scores,
    render: (_, {width}) =>
      chart({
        width,
        height: 280,
        label: "Each antenna's score, and the limit for PLA",
        marginLeft: 132,
        x: {label: "Least realised gain in the band (dBi)", domain: [0, 14]},
        y: {label: null, domain: scores.map(({name}) => name), grid: false, tickSize: 0, padding: 0.3},
        color: {type: "identity"},
        marks: [
          Plot.barX(scores, {
            x: "dbi",
            y: "name",
            fill: ({step}) => (step === "metal-rings" ? "var(--metal)" : "var(--dielectric)"),
            fillOpacity: 0.6
          }),
          Plot.text(scores, {
            x: "dbi",
            y: "name",
            text: ({dbi}) => formatQuantity(dbi, "dBi"),
            dx: -6,
            textAnchor: "end",
            fill: "var(--ink)",
            fontWeight: 650
          }),
          Plot.ruleX([limit], {stroke: "var(--analytical)", strokeWidth: 2, strokeDasharray: "var(--analytical-dash)"}),
          Plot.text([`The limit for PLA: ${formatQuantity(limit, "dBi")}`], {
            ...HALO,
            x: limit,
            frameAnchor: "top",
            dy: -18,
            textAnchor: "end",
            fill: "var(--analytical)"
          })
        ]
      }),
    summary: () =>
      `The best plastic scores ${formatQuantity(scoreOf(studies["free-section"]), "dBi")}, against a limit of ${formatQuantity(limit, "dBi")}.`,
    data: () =>
      [...scores, {name: "The limit for PLA, at 2 GHz", dbi: limit}].map(({name, dbi}) => ({
        Antenna: name,
        "Gain (dBi)": dbi
      }))
  });
}
