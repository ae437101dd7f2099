// What the slab's height does to a surface wave's own pattern, and to the whole antenna.
import * as Plot from "npm:@observablehq/plot";
import {antennaPicture} from "../../components/antenna/antenna-picture.js";
import {formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {slider} from "../../components/inputs/inputs.js";
import {anatomyOf, SOURCES} from "../../lib/analytical/feed-and-wave.js";
import {directivityAt} from "../../lib/antenna/pattern.js";
import {HELD_LAGS, modeLag, specimenOfHeight} from "../../studies/specimens.js";
import {pointsOf, scanChart, scanRows, type Scans} from "./scans.js";
import {modelReadout, permittivityReadout, SOURCE_SERIES} from "./sources.js";

const QUANTITY = "Slab height h (λ₀)";

export function heightFigure({height: scan, retunedHeight}: Scans): HTMLElement {
  const heights = scan.model.map(({x}) => x);
  const [lowest, tallest] = [heights[0], heights[heights.length - 1]];
  const low = {
    color: "var(--ink-muted)",
    faint: true,
    label: `From a slab ${lowest} λ₀ high`,
    pattern: anatomyOf(specimenOfHeight(lowest)).patternOf(["tm0"])
  };
  const cutOff = heights.find((height) => modeLag(specimenOfHeight(height), 1) > 0) ?? tallest;
  const {color} = SOURCE_SERIES.higher;
  return liveFigure({
    id: "tall-beats-low",
    inputs: {height: slider({label: "Slab height h", value: 1, min: lowest, max: tallest, step: 0.01, unit: "λ₀"})},
    compute({height}) {
      const design = specimenOfHeight(height);
      const anatomy = anatomyOf(design);
      const own = {...SOURCE_SERIES.tm0, label: "TM_{0}'s beam", pattern: anatomy.patternOf(["tm0"])};
      return {
        design,
        series: [own, low],
        percent: 100 * anatomy.powerShares.tm0,
        dbi: directivityAt(anatomy.patternOf(SOURCES), 90)
      };
    },
    steps: {
      "TM_{0} alone": (result, context) =>
        antennaPicture(result, {
          ...context,
          topDb: 14,
          pins: [
            {
              thetaDeg: 90,
              text: `${formatQuantity(directivityAt(result.series[0].pattern, 90), "dBi")}\nwith ${formatQuantity(result.percent, "%", 0)} of the power`
            }
          ]
        }),
      "The whole antenna": ({dbi}, {width, values: {height}}) =>
        scanChart(scan, {
          width,
          quantity: QUANTITY,
          here: {x: height, dbi},
          domainDbi: [4, 12],
          name: {label: `Lag held at ${HELD_LAGS.height} rad`, labelAt: 1.65},
          curves: [{source: "analytical", faint: true, label: "Lag retuned", points: pointsOf(retunedHeight)}],
          marks: [Plot.rect([0], {x1: cutOff, x2: tallest, fill: color, fillOpacity: 0.07})],
          pins: [{x: (cutOff + tallest) / 2 - 0.1, y: 4.6, text: "TM_{1} is guided", color, dot: false}]
        })
    },
    readouts: ({design, dbi}) => [modelReadout(dbi, "The whole antenna"), permittivityReadout(design)],
    summary: ({series: [own], dbi}, {height}) =>
      `At a height of ${height} λ₀, TM_{0} alone gives ${formatQuantity(directivityAt(own.pattern, 90), "dBi")} at the horizon and ${formatQuantity(directivityAt(own.pattern, 60), "dBi")} at θ = 60°. The whole antenna gives ${formatQuantity(dbi, "dBi")}.`,
    data: ({series: [{pattern}]}, {height}) => [
      ...pattern.thetaDeg.map((theta, i) => ({
        Source: "TM0 alone",
        [QUANTITY]: height,
        "Directivity (dBi)": pattern.directivityDbi[i],
        "θ (deg)": theta
      })),
      ...scanRows({...scan, retuned: retunedHeight}, QUANTITY, {"θ (deg)": 90})
    ],
    design: ({design}) => design
  });
}
