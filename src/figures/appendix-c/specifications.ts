import {antennaPicture} from "../../components/antenna/antenna-picture.js";
import {besidePrintedView, solveWithWave} from "../../components/antenna/full-wave-view.js";
import {formatNumber} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {choice} from "../../components/inputs/inputs.js";
import {dataTable} from "../../components/plots/data-table.js";
import {BEST, type Printed, rowNamed} from "../../components/thesis/printed.js";
import {beamPins} from "../../components/thesis/taper-picture.js";
import {designOfRow} from "../../studies/antennas.js";

const SPECIFIED = {onePercent: "1.403 at 1 %", tenthPercent: BEST};

export function specificationFigure({table10}: Printed): HTMLElement {
  return liveFigure({
    id: "specified-antennas",
    inputs: {antenna: choice({label: "Antenna", value: "tenthPercent", options: SPECIFIED})},
    compute({antenna}, {signal}) {
      const printed = rowNamed(table10, SPECIFIED[antenna]);
      return solveWithWave(designOfRow(printed), {signal, printed});
    },
    ...besidePrintedView,
    render: (result, context) => antennaPicture(result, {...context, pins: beamPins(result), topDb: 11.5})
  });
}

export function ringValuesTable({appendixC, table10}: Printed): HTMLElement {
  const columns = (Object.keys(SPECIFIED) as (keyof typeof SPECIFIED)[]).flatMap((key) => {
    const group = SPECIFIED[key];
    const {rings} = designOfRow(rowNamed(table10, group));
    return [
      {group, label: "Thesis", value: (row: Printed["appendixC"][number]) => row[key], source: "printed" as const},
      {group, label: "Formula", value: (_: unknown, i: number) => formatNumber(rings[i].permittivity, 4)}
    ];
  });
  return dataTable({
    label: "The permittivity of each ring",
    rows: appendixC,
    columns: [{label: "Ring", value: ({ring}) => ring}, ...columns]
  });
}
