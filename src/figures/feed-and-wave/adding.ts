// The figures in which the probe's field and the waves' add up.
import {antennaPicture} from "../../components/antenna/antenna-picture.js";
import {solveWithWave} from "../../components/antenna/full-wave-view.js";
import {formatList, formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {slider, toggle} from "../../components/inputs/inputs.js";
import {polarPlot} from "../../components/plots/polar-plot.js";
import type {Input} from "../../components/state/form.js";
import {type Anatomy, anatomyOf, SOURCES, type SourceName} from "../../lib/analytical/feed-and-wave.js";
import type {Design} from "../../lib/antenna/design.js";
import {directivityAt} from "../../lib/antenna/pattern.js";
import {complex} from "../../lib/numerics/complex.js";
import {lowCylinder, modeLag, specimenOfLag} from "../../studies/specimens.js";
import {bestPresets, kindInput, lagInput} from "./best-lag.js";
import {headToTail, type Phasor, phasorDiagram, phasorRows} from "./phasor-diagram.js";
import type {Scans} from "./scans.js";
import {END_SERIES, modelReadout, permittivityReadout, SOURCE_SERIES} from "./sources.js";

function phasorOf(source: SourceName, design: Design, {paths}: Anatomy): Phasor[] {
  const {color, label} = SOURCE_SERIES[source];
  // The probe is one compact source, so only its two ends matter.
  if (source === "feed") return [{color, label, path: [paths.feed[0], ...paths.feed.slice(-1)]}];
  const lag = modeLag(design, source === "tm0" ? 0 : 1);
  return lag > 0 ? [{color, label: `${label}, lag ${formatQuantity(lag, "rad", 1)}`, path: paths[source]}] : [];
}

/** Each holds the longest of its figure's sums. */
const REACH = {low: 3.3, tall: 4.15};

export const feedAndTerminalFigure = liveFigure({
  id: "feed-and-terminal",
  inputs: {lag: slider({label: "Lag τ", value: 2, min: 0.25, max: 7, step: 0.05, unit: "rad"})},
  presets: {"Half a cycle": {lag: 3.15}, "A whole cycle": {lag: 6.3}},
  compute({lag}) {
    const design = lowCylinder(lag);
    const anatomy = anatomyOf(design);
    const pattern = anatomy.patternOf(SOURCES);
    const ends = (["feed", "terminal"] as const).map((end) => {
      const radiation = anatomy.radiationFrom(end);
      return {...END_SERIES[end], pattern: radiation.pattern, path: [complex(0), radiation.horizon]};
    });
    const rings = SOURCES.flatMap((source) => phasorOf(source, design, anatomy));
    return {design, pattern, rings, ends, dbi: directivityAt(pattern, 90)};
  },
  steps: {
    "Ring by ring": ({rings}, {width}) => phasorDiagram(rings, {width, reach: REACH.low}),
    "Two ends": ({rings, ends}, {width}) =>
      phasorDiagram(ends, {width, reach: REACH.low, trace: headToTail(rings).flatMap(({path}) => path)}),
    Patterns: ({pattern, ends, dbi}, {width}) =>
      polarPlot([{source: "analytical", label: "The sum", pattern}, ...ends], {
        width,
        topDb: 10,
        rangeDb: 30,
        straight: true,
        pins: [{thetaDeg: 90, text: formatQuantity(dbi, "dBi")}]
      })
  },
  readouts: ({design, dbi}) => [modelReadout(dbi), permittivityReadout(design)],
  summary: ({ends, dbi}) =>
    `At the horizon, ${formatList(ends.map(({label, pattern}) => `${label.toLowerCase()} of ${formatQuantity(directivityAt(pattern, 90), "dBi")}`))} add up to ${formatQuantity(dbi, "dBi")}.`,
  data: ({rings, ends}) => phasorRows([...rings, ...ends]),
  design: ({design}) => design
});

const sourceInput = (source: SourceName): Input<boolean> => toggle({label: SOURCE_SERIES[source].label, value: true});

export const threeSourcesFigure = (scans: Scans): HTMLElement =>
  liveFigure({
    id: "three-sources",
    inputs: {
      lag: lagInput(4.5),
      kind: kindInput("cylinder"),
      feed: sourceInput("feed"),
      tm0: sourceInput("tm0"),
      higher: sourceInput("higher"),
      pulse: toggle({label: "Watch a pulse in this antenna", value: false})
    },
    more: [...SOURCES, "pulse"],
    hide: ({pulse}) => (pulse ? [...SOURCES] : []),
    presets: bestPresets(scans),
    async compute(values, {signal}) {
      const design = specimenOfLag(values.kind, values.lag);
      const anatomy = anatomyOf(design);
      const sources = SOURCES.filter((source) => values[source]);
      return {
        design,
        phasors: sources.flatMap((source) => phasorOf(source, design, anatomy)),
        dbi: directivityAt(anatomy.patternOf(sources), 90),
        solved: values.pulse ? await solveWithWave(design, {signal}) : undefined
      };
    },
    render: ({phasors, solved}, context) =>
      solved
        ? antennaPicture(solved, {...context, beam: false, isPulse: true})
        : phasorDiagram(phasors, {width: context.width, reach: REACH.tall}),
    readouts: ({design, phasors, dbi}) => [modelReadout(phasors.length > 0 ? dbi : NaN), permittivityReadout(design)],
    summary: ({phasors, dbi}) =>
      phasors.length > 0
        ? `${phasors.map(({label}) => label).join("; ")}: ${formatQuantity(dbi, "dBi")} at the horizon.`
        : "Every source is off.",
    data: ({phasors}) => phasorRows(phasors),
    design: ({design}) => design
  });
