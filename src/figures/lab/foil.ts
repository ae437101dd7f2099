// The foil rings: what they should do, the test of the rule for the lag, and the errors of that test.
import * as Plot from "npm:@observablehq/plot";
import {antennaPicture, pictureWindow} from "../../components/antenna/antenna-picture.js";
import {backdrop, solvedView, solveOnce, solveWithWave} from "../../components/antenna/full-wave-view.js";
import {formatNumber, formatQuantity, readNumber} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {slider, text} from "../../components/inputs/inputs.js";
import {chart} from "../../components/plots/chart.js";
import {dataTable} from "../../components/plots/data-table.js";
import {checkNumber, InputError} from "../../lib/antenna/checks.js";
import type {Budget} from "../../studies/foil-errors.js";
import {BENCH, FOIL, foilDesign, foilLag, foilRadiiMm, MATCHED_MM} from "../../studies/foil-rings.js";
import type {Lab} from "./antennas.js";

const TALLEST_MM = 28;

const signedDb = (levelDb: number): string => `${levelDb > 0 ? "+" : ""}${formatQuantity(levelDb, "dB")}`;
const describeLag = (lag: number | null): string =>
  lag === null ? "Stop band" : `Lag τ = ${formatQuantity(lag, "rad")}`;

const bareProbe = foilDesign({heightMm: 0});

export const ringsFigure = liveFigure({
  id: "foil-rings",
  inputs: {
    heightMm: slider({label: "Rings' height", unit: "mm", value: MATCHED_MM, min: 4, max: TALLEST_MM, step: 0.1}),
    count: slider({label: "Rings", value: FOIL.count, min: 1, max: FOIL.count, step: 1, integer: true})
  },
  async compute(rings, {signal}) {
    const bare = await solveOnce(bareProbe, signal);
    const compare = [backdrop(bare.pattern, "Bare probe", "var(--ink)")];
    const window = pictureWindow(bareProbe);
    const solved = await solveWithWave(foilDesign(rings), {signal, window, compare, label: "With the rings"});
    return {
      ...solved,
      lag: foilLag(rings),
      addedDb: solved.horizonDirectivityDbi - bare.horizonDirectivityDbi,
      realizedDb: solved.horizonRealizedGainDbi - bare.horizonRealizedGainDbi
    };
  },
  ...solvedView,
  render: ({lag, addedDb, realizedDb, ...result}, context) =>
    antennaPicture(result, {
      ...context,
      topDb: 7,
      pins: [
        {thetaDeg: 90, text: `${signedDb(addedDb)} of directivity\n${signedDb(realizedDb)} with loss and mismatch`}
      ],
      labels: [{text: describeLag(lag), at: [-1.4 * FOIL.plateMm, MATCHED_MM]}]
    }),
  summary: ({lag, addedDb, realizedDb}) =>
    `At the horizon the rings (${describeLag(lag)}) change the directivity by ${signedDb(addedDb)}, and the realised gain by ${signedDb(realizedDb)}.`
});

const RESULTS = "Your results";

/** "10 0.8; 16 2.1" */
function readResults(typed: string): [heightMm: number, addedDb: number][] {
  return typed
    .split(";")
    .filter((pair) => pair.trim())
    .map((pair) => {
      const words = pair.trim().split(/,?\s+/);
      if (words.length !== 2)
        throw new InputError(RESULTS, "must be pairs of a height in mm and a level in dB, such as 10 0.8; 16 2.1");
      const [heightMm, addedDb] = words.map(readNumber);
      return [
        checkNumber(RESULTS, heightMm, {min: 0, max: TALLEST_MM, unit: "mm"}),
        checkNumber(RESULTS, addedDb, {min: -40, max: 40, unit: "dB"})
      ];
    });
}

export const ruleFigure = ({foil: {curve, sets, ruleMm, stopBandMm}}: Lab): HTMLElement =>
  liveFigure({
    id: "test-the-rule",
    inputs: {results: text({label: RESULTS, value: ""})},
    compute: ({results}) => readResults(results),
    render(results, {width}) {
      const levels = results.map(([, addedDb]) => addedDb);
      const [low, high] = [Math.min(-7.5, ...levels), Math.max(5, ...levels)];
      const bars = sets.map(({heightMm, predictedDb, totalDb}) => ({
        x: heightMm,
        y1: predictedDb - totalDb,
        y2: predictedDb + totalDb
      }));
      return chart({
        width,
        label: "The directivity that the rings add, against their height",
        x: {label: "Rings' height (mm)", domain: [0, TALLEST_MM]},
        y: {label: "Directivity added at the horizon (dB)", domain: [low, high]},
        marks: [
          Plot.rect([stopBandMm], {x1: stopBandMm, x2: TALLEST_MM, fill: "var(--ink)", fillOpacity: 0.07}),
          Plot.ruleY([0], {stroke: "var(--rule-strong)"}),
          Plot.ruleX([ruleMm], {stroke: "var(--analytical)", strokeDasharray: "6 2.5"}),
          Plot.ruleX(bars, {x: "x", y1: "y1", y2: "y2", stroke: "var(--full-wave)", marker: "tick"})
        ],
        curves: [
          ...(results.length > 0 ? [{points: results, marker: true, label: "Yours", color: "var(--accent)"}] : []),
          {points: curve, source: "full-wave", label: "Predicted", labelAt: 5}
        ],
        pins: [
          ...sets.map(({heightMm, predictedDb, lag}) => ({
            x: heightMm,
            y: predictedDb,
            text: lag === null ? "Stop band" : formatQuantity(lag, "rad"),
            source: "full-wave" as const
          })),
          {x: ruleMm - 2.5, y: -2, text: `The rule: ${formatQuantity(ruleMm, "mm")}`, dot: false, source: "analytical"}
        ]
      });
    },
    summary: (results) =>
      `The directivity rises with the rings' height, levels off near ${formatNumber(ruleMm, 0)} mm and then falls. You have entered ${results.length} results.`,
    data: (results) =>
      [...results.map((point) => ["Yours", ...point]), ...curve.map((point) => ["Predicted", ...point])].map(
        ([name, heightMm, addedDb]) => ({Curve: name, "Height (mm)": heightMm, "Added directivity (dB)": addedDb})
      )
  });

export const cuttingTable = (): HTMLElement =>
  dataTable({
    label: "The strips for one set of rings",
    rows: foilRadiiMm(),
    columns: [
      {label: "Ring", value: (_, i) => String(i + 1)},
      {label: "Radius (mm)", value: (radiusMm) => radiusMm, digits: 0},
      {label: "Length of strip (mm)", value: (radiusMm) => 2 * Math.PI * radiusMm, digits: 0}
    ]
  });

const CAUSES: Record<keyof Budget["errorsDb"], string> = {
  cable: "Current on the outside of the cable",
  plate: `Plate's radius, ± ${BENCH.plateErrorMm} mm`,
  height: `Rings' height, ± ${BENCH.heightErrorMm} mm`,
  radius: `Rings' radii, ± ${BENCH.radiusErrorMm} mm`,
  tape: "The tape's foot, glue and paper",
  tilt: `Plate's tilt, ± ${BENCH.tiltDeg}° at each reading`,
  ground: `Reflection from the ground, |Γ| = ${BENCH.reflection}`,
  analyser: `Analyser: ± ${BENCH.repeatDb} dB a reading, noise at ${formatNumber(BENCH.noiseDb, 0)} dB`
};

export function budgetTable({foil: {level, sets}}: Lab): HTMLElement {
  const rows: {name: string; of: (budget: Budget) => number}[] = [
    ...(Object.keys(CAUSES) as (keyof typeof CAUSES)[]).map((cause) => ({
      name: CAUSES[cause],
      of: ({errorsDb}: Budget) => errorsDb[cause]
    })),
    {name: "All errors together", of: ({totalDb}) => totalDb},
    {name: "The predicted effect", of: ({predictedDb}) => predictedDb}
  ];
  const column = (group: string, heightMm: number, budget: Budget) => ({
    group,
    label: `${heightMm} mm`,
    value: ({of}: (typeof rows)[number]) => of(budget),
    source: "full-wave" as const
  });
  const shown = sets.filter(({heightMm, lag}) => heightMm === MATCHED_MM || lag === null);
  return dataTable({
    label: "The errors of the two measurements, in decibels",
    rows,
    columns: [
      {label: "Cause", value: ({name}) => name},
      column("S_{21} (dB)", MATCHED_MM, level),
      ...shown.map((set) => column("Directivity (dB)", set.heightMm, set))
    ]
  });
}
