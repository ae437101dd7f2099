// The families of taper that the thesis tried, each solved live.
import type {Input} from "../../components/state/form.js";
import {choice, toggle} from "../../components/inputs/inputs.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {polarPlot} from "../../components/plots/polar-plot.js";
import {profileEditor} from "../../components/antenna/profile-editor.js";
import {solver} from "../../components/workers/solver.js";
import {checkNumber, InputError} from "../../lib/antenna/checks.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {
  inputsOfRow,
  lowDesign,
  percentDesign,
  type PrintedAntenna,
  THESIS,
  thesisDesign
} from "../../studies/antennas.js";
import {wedgeSeries} from "../../components/thesis/series.js";
import {
  backdrop,
  besidePrintedView,
  horizonReadout,
  solve,
  solvedFrom,
  solvedView,
  solveOnce
} from "../../components/antenna/full-wave-view.js";
import {formatQuantity} from "../../components/base/format.js";
import {taperPicture} from "../../components/thesis/taper-picture.js";
import {type Printed, rowNamed} from "../../components/thesis/printed.js";
import {
  formulaInput,
  LAWS_AND_FORMULA,
  parameterInputs,
  permittivitiesOf,
  type TaperValues,
  unusedTaperInputs
} from "../../components/antenna/taper-inputs.js";
import {
  heightInput,
  innerPermittivityInput,
  percentInputs,
  percentValues,
  presetsOf,
  ringCountInput,
  rowAt
} from "../../components/thesis/thesis-inputs.js";

const tenRings = lowDesign();

/** Holds the scale of the chapter's beams still, so that one is seen to outgrow another. */
const TOP_DB = 10;

export const ringCountFigure = liveFigure({
  id: "ring-count",
  inputs: {ringCount: ringCountInput(19)},
  presets: {"Table 1: 19 rings": {}, "Only three": {ringCount: 3}},
  async compute({ringCount}, {signal}) {
    const ten = await solveOnce(tenRings, signal);
    const compare = [backdrop(ten.pattern, "10 rings")];
    return solve(lowDesign(linspace(10, 1, ringCount)), {signal, label: `${ringCount} rings`, compare});
  },
  ...solvedView,
  render: (result, context) => taperPicture(result, {...context, tallest: 10, topDb: TOP_DB})
});

export function percentFigure(id: string, rows: PrintedAntenna[]): HTMLElement {
  const valuesOf = (row: PrintedAntenna) => ({...percentValues(row), ringCount: inputsOfRow(row).ringCount});
  const first = valuesOf(rows[0]);
  return liveFigure({
    id,
    inputs: {...percentInputs(first, 120), ringCount: ringCountInput(first.ringCount)},
    more: ["heightMm", "probeHeightMm", "ringCount"],
    presets: presetsOf(rows, valuesOf),
    compute: (values, {signal}) => solve(percentDesign(values), {signal, printed: rowAt(rows, valuesOf, values)}),
    ...besidePrintedView,
    render: (result, context) => taperPicture(result, {...context, tallest: first.innerPermittivity, topDb: TOP_DB})
  });
}

const TABLE_7_RANGE = {min: 1, max: 12};

function ringsInput(value: number[]): Input<number[]> {
  const label = "Permittivities";
  return {
    label,
    value,
    check(raw) {
      if (!Array.isArray(raw) || raw.length !== value.length)
        throw new InputError(label, `must be ${value.length} numbers`);
      return raw.map((permittivity) => checkNumber(label, permittivity, TABLE_7_RANGE));
    },
    control(binding) {
      const editor = profileEditor(binding.set);
      binding.watch(({value}) => editor.show(lowDesign(value).rings, TABLE_7_RANGE.max));
      return editor.element;
    }
  };
}

export function ringByRingFigure({table7, quoted}: Printed): HTMLElement {
  const [linear, optimized] = (["linear", "optimized"] as const).map((key) => table7.map((ring) => Number(ring[key])));
  return liveFigure({
    id: "ring-by-ring",
    inputs: {permittivities: ringsInput(optimized), wedge: toggle({label: "Show what the wedge saw", value: true})},
    more: ["wedge"],
    presets: {"Table 7: optimised": {}, "Table 7: linear": {permittivities: linear}},
    async compute({permittivities, wedge}, {signal}) {
      const design = lowDesign(permittivities);
      if (!wedge) return solve(design, {signal});
      const sector = await solver.run("solveWedge", [design], {signal});
      const [seen] = wedgeSeries(sector, Number(quoted.wedgeOffsetDb));
      return solvedFrom(design, sector.whole, {
        label: "Whole antenna",
        compare: [{...seen, label: "Wedge, corrected"}]
      });
    },
    ...solvedView,
    render({series, sideLobeAngleDeg, sideLobeDb, horizonDirectivityDbi}, {width}) {
      const lobe = {thetaDeg: -(sideLobeAngleDeg ?? NaN), text: `${formatQuantity(sideLobeDb, "dB")}\nside lobe`};
      const horizon = {thetaDeg: 90, text: formatQuantity(horizonDirectivityDbi, "dBi")};
      return polarPlot(series, {
        width,
        rangeDb: 30,
        maxRadius: 240,
        pins: sideLobeDb === null ? [horizon] : [horizon, lobe]
      });
    },
    readouts: (result) => [horizonReadout(result)]
  });
}

export function equationFigure({table8}: Printed): HTMLElement {
  const rows = table8.filter(({taper}) => taper !== "percent" && !/tanh|Quadratic/.test(taper));
  const valuesOf = (row: PrintedAntenna): Partial<TaperValues & {heightMm: number}> => ({
    law: row.taper as TaperValues["law"],
    innerPermittivity: Number(row.innerPermittivity),
    heightMm: Number(row.heightMm),
    ...(row.alpha && {alpha: Number(row.alpha)}),
    ...(row.power && {power: Number(row.power)})
  });
  const {innerPermittivity, heightMm} = inputsOfRow(rows[0]);
  const featured = ["Linear", "Quadratic", "Fourth order", "Cosine", "Hyper-Gaussian, α 1, n 3"];
  return liveFigure({
    id: "equation-tapers",
    inputs: {
      law: choice({label: "Law", value: "linear", options: LAWS_AND_FORMULA}),
      ...parameterInputs({alpha: 1, power: 3}),
      innerPermittivity: innerPermittivityInput(innerPermittivity),
      heightMm: heightInput(heightMm, 60),
      formula: formulaInput()
    },
    more: ["innerPermittivity", "heightMm"],
    hide: unusedTaperInputs,
    presets: {
      ...presetsOf(
        featured.map((name) => rowNamed(rows, name)),
        valuesOf
      ),
      "Type a formula": {law: "formula"}
    },
    compute(values, {signal}) {
      const permittivities = permittivitiesOf(values, THESIS.ringCount);
      const design = thesisDesign({
        permittivities,
        heightMm: values.heightMm,
        probeHeightMm: Math.floor(values.heightMm)
      });
      return solve(design, {signal, printed: rowAt(rows, valuesOf, values)});
    },
    ...besidePrintedView,
    render: (result, context) => taperPicture(result, {...context, tallest: innerPermittivity, topDb: TOP_DB})
  });
}
