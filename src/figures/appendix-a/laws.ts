import * as Plot from "npm:@observablehq/plot";
import {chart} from "../../components/plots/chart.js";
import {formatList, formatNumber} from "../../components/base/format.js";
import {choice} from "../../components/inputs/inputs.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {beamPins, taperPicture} from "../../components/thesis/taper-picture.js";
import {seriesColor} from "../../components/plots/series.js";
import {TAPER_LAWS, type TaperLawName, type TaperParameters} from "../../lib/antenna/taper-laws.js";
import {lawTaper} from "../../lib/antenna/tapers.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {misprintedTanhShape} from "../../studies/appendices.js";
import {analyse, analysedView} from "../../components/antenna/analytical-view.js";
import {THESIS, thesisDesign} from "../../studies/antennas.js";
import {LAW_TITLES, parameterInputs, unusedBy} from "../../components/antenna/taper-inputs.js";
import {heightInput, innerPermittivityInput, ringCountInput} from "../../components/thesis/thesis-inputs.js";

const POSITIONS = linspace(0, 1, 101);
const X_AXIS = {label: "Distance from the axis x = ρ/R", domain: [0, 1]};

export const explorerFigure = liveFigure({
  id: "taper-explorer",
  inputs: {
    law: choice({label: "Law", value: "cosine", options: LAW_TITLES}),
    ...parameterInputs({}),
    innerPermittivity: innerPermittivityInput(3.7),
    heightMm: heightInput(15.6, 60),
    ringCount: ringCountInput(THESIS.ringCount)
  },
  more: ["breakpoint", "innerPermittivity", "ringCount"],
  hide: ({law}) => unusedBy([law]),
  compute: ({heightMm, ...taper}) => analyse(thesisDesign({permittivities: lawTaper(taper), heightMm})),
  ...analysedView,
  render(result, context) {
    const [horizon, ...others] = beamPins(result);
    const text = `${horizon.text}\nmean β/k_{0} = ${formatNumber(result.averageBeta, 3)}`;
    return taperPicture(result, {...context, tallest: 3.7, topDb: 11, pins: [{...horizon, text}, ...others]});
  }
});

interface Shape {
  label: string;
  /** No slider moves it, so it is drawn in grey, for comparison. */
  isFixed?: boolean;
  shape: (x: number, parameters: TaperParameters) => number;
}

/** The shapes s(x) of some laws together, with the parameters that they use. */
function familyFigure(
  id: string,
  laws: TaperLawName[],
  defaults: Partial<TaperParameters>,
  extra: Shape[] = []
): HTMLElement {
  const shapes = [
    ...laws.map((law): Shape => ({
      label: `Law ${TAPER_LAWS[law].number}`,
      shape: TAPER_LAWS[law].shape,
      isFixed: unusedBy([law]).length === unusedBy([]).length
    })),
    ...extra
  ];
  return liveFigure({
    id,
    inputs: parameterInputs(defaults),
    hide: () => unusedBy(laws),
    compute: (parameters) =>
      shapes.map(({label, shape, isFixed}, i) => ({
        label,
        faint: isFixed,
        color: isFixed ? "var(--ink-muted)" : seriesColor(shapes.slice(0, i).filter((other) => !other.isFixed).length),
        levels: POSITIONS.map((x) => shape(x, parameters))
      })),
    render(curves, {width}) {
      const lowest = Math.min(0, ...curves.flatMap(({levels}) => levels));
      const belowAir = Plot.rect([0], {y1: lowest, y2: 0, fill: "var(--error)", fillOpacity: 0.08});
      return chart({
        width,
        label: "The shapes of the laws",
        x: X_AXIS,
        y: {label: "Shape s", domain: [lowest, 1]},
        marks: [belowAir],
        curves: curves.map(({levels, ...curve}) => ({...curve, points: POSITIONS.map((x, i) => [x, levels[i]])}))
      });
    },
    summary(curves) {
      const halfway = curves.map(({levels}) => formatNumber(levels[POSITIONS.length >> 1]));
      const dip = Math.min(...curves.flatMap(({levels}) => levels));
      const warning = dip < -1e-9 ? ` The lowest point, s = ${formatNumber(dip, 3)}, lies below air.` : "";
      return `Halfway out, s is ${formatList(halfway)}.${warning}`;
    },
    data: (curves) =>
      POSITIONS.map((x, i) => ({x, ...Object.fromEntries(curves.map(({label, levels}) => [label, levels[i]]))}))
  });
}

export const powersFigure = familyFigure("power-laws", ["linear", "quadratic", "cubic", "polynomial"], {power: 6});

export const pedestalsFigure = familyFigure(
  "pedestal-laws",
  ["exponential", "generalizedExponential", "gaussian", "generalizedGaussian", "hyperGaussian"],
  {alpha: 3, power: 4}
);

export const stepsFigure = familyFigure("step-laws", ["cosine", "tanhMiddle", "tanhBreakpoint", "tanhQuadratic"], {
  alpha: 6
});

export const misprintFigure = familyFigure("law-12", ["tanhBreakpoint"], {alpha: 6}, [
  {label: "As in the thesis", shape: misprintedTanhShape}
]);

export const undershootFigure = familyFigure("law-14", ["exponentialQuadratic"], {alpha: 3});
