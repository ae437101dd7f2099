// One pulse on the uniform disc and on the tapered one, as an oscilloscope would show it: on one clock and one scale.
import {greatest, range} from "d3-array";
import {formatNumber, formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {slider} from "../../components/inputs/inputs.js";
import {chart, type ChartOptions} from "../../components/plots/chart.js";
import {seriesColor} from "../../components/plots/series.js";
import {Solver} from "../../components/workers/solver.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {TEN_RINGS} from "../../studies/antennas.js";
import {PULSE_END_NS, taperedDisc} from "./discs.js";

const TIMES_NS = linspace(0, PULSE_END_NS, 641);
const PLACES = {min: 20, max: 470, step: 10};
const RADII_MM = range(PLACES.min, PLACES.max + 1, PLACES.step);

/** `level` is where a trace's zero is drawn, in A/√m. Beyond `apartToMm`, its two pulses overlap. */
const DISCS = [
  {name: "Uniform disc", outer: TEN_RINGS.innerPermittivity, color: seriesColor(1), level: 0.055, apartToMm: 330},
  {name: "Tapered disc", outer: 1, color: seriesColor(2), level: -0.055, apartToMm: 160}
];

/** The outgoing pulse has passed this long after its peak. */
const PASSING_NS = 2.5;

interface Sample {
  ns: number;
  field: number;
}

const peakOf = (samples: Sample[]): Sample => greatest(samples, ({field}) => Math.abs(field)) ?? samples[0];

const solver = new Solver();
const solved: Float64Array[][] = [];

async function tracesAt(rhoMm: number) {
  const traces = [];
  for (const [i, disc] of DISCS.entries()) {
    solved[i] ??= await solver.run("pulseOnGround", [taperedDisc(disc.outer), RADII_MM, TIMES_NS]);
    const samples = TIMES_NS.map((ns, k) => ({ns, field: solved[i][k][RADII_MM.indexOf(rhoMm)]}));
    const outgoing = peakOf(samples);
    const reflected = rhoMm <= disc.apartToMm ? peakOf(samples.filter(({ns}) => ns > outgoing.ns + PASSING_NS)) : null;
    traces.push({...disc, samples, outgoing, reflected});
  }
  return traces;
}

type Trace = Awaited<ReturnType<typeof tracesAt>>[number];

const shareOf = ({outgoing, reflected}: Trace): string =>
  formatQuantity(reflected && 100 * Math.abs(reflected.field / outgoing.field), "%", 0);

function pinsOf(trace: Trace): NonNullable<ChartOptions["pins"]> {
  const {name, color, level, outgoing, reflected} = trace;
  const above = ({ns, field}: Sample) => ({x: ns, y: level + Math.abs(field), color});
  return [
    {...above(outgoing), text: `${name}: outgoing pulse`, dot: false},
    ...(reflected
      ? [{...above(reflected), text: `${shareOf(trace)}\nreflected, at ${formatNumber(reflected.ns, 0)} ns`}]
      : [])
  ];
}

const place = slider({label: "Distance from the axis", value: 80, ...PLACES, unit: "mm"});

export const pulseFigure = liveFigure({
  id: "rim-reflection",
  // A typed distance goes to the nearest one that is solved.
  inputs: {rhoMm: {...place, check: (raw: unknown) => PLACES.step * Math.round(place.check(raw) / PLACES.step)}},
  compute: ({rhoMm}) => tracesAt(rhoMm),
  render: (traces, {width}) =>
    chart({
      width,
      marginLeft: 12,
      marginTop: 12,
      label: "The magnetic field against time, on each disc",
      x: {label: "Time since the pulse left the probe (ns)"},
      y: {axis: null, grid: false, domain: [-0.11, 0.125]},
      curves: traces.map(({color, level, samples}) => ({
        color,
        faint: width < 600,
        points: samples.map(({ns, field}) => [ns, level + field])
      })),
      pins: traces.flatMap(pinsOf)
    }),
  summary: (traces) =>
    traces
      .map(
        (trace) =>
          `${trace.name}: ${trace.reflected ? `the reflection is ${shareOf(trace)} of the outgoing pulse` : "any reflection overlaps the outgoing pulse"}.`
      )
      .join(" "),
  data: (traces) =>
    TIMES_NS.map((ns, k) => ({
      "Time (ns)": ns,
      ...Object.fromEntries(traces.map(({name, samples}) => [`${name}, √ρ H for 1 V (A/√m)`, samples[k].field]))
    }))
});
