// The two factors of the aperture integral, each on its own.
import * as Plot from "npm:@observablehq/plot";
import {chart} from "../../components/plots/chart.js";
import {formatNumber, formatQuantity} from "../../components/base/format.js";
import {slider} from "../../components/inputs/inputs.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {type Series, seriesColor} from "../../components/plots/series.js";
import {apertureField, ringFactor} from "../../lib/analytical/sources.js";
import {betaTaper} from "../../lib/analytical/beta-profile.js";
import {phaseLag} from "../../lib/analytical/hansen-woodyard.js";
import {toRadians} from "../../lib/antenna/units.js";
import {linspace, maxIndex} from "../../lib/numerics/sequences.js";
import {THESIS} from "../../studies/antennas.js";
import {radiusInput} from "../../components/thesis/thesis-inputs.js";

const POINT_SOURCES: Series = {source: "analytical", label: "J_{0}: point sources"};
const CURRENT_LOOP: Series = {source: "analytical", color: seriesColor(1), label: "J_{1}: a current around the ring"};

export const oneRingFigure = liveFigure({
  id: "one-ring",
  inputs: {radius: slider({label: "Ring radius ρ", value: 1, min: 0.05, max: 5, step: 0.01, unit: "λ₀"})},
  compute: ({radius}) =>
    linspace(0, 90, 361).map((theta) => ({
      theta,
      j0: ringFactor(0, radius, toRadians(theta)),
      j1: ringFactor(1, radius, toRadians(theta))
    })),
  render: (points, {width}) =>
    chart({
      width,
      label: "The far field of one ring against the angle from the zenith",
      x: {label: "θ from the zenith (°); the horizon is at 90", ticks: linspace(0, 90, 7)},
      y: {label: "Far field (relative)", domain: [-0.5, 1]},
      marks: [Plot.ruleY([0], {strokeOpacity: 0.5})],
      curves: [
        {...POINT_SOURCES, labelAt: 6, points: points.map(({theta, j0}) => [theta, j0])},
        {...CURRENT_LOOP, points: points.map(({theta, j1}) => [theta, j1])}
      ]
    }),
  summary: (points) =>
    `Point sources add up best at the zenith. A current around the ring sends nothing there, and is strongest at ${formatQuantity(points[maxIndex(points.map(({j1}) => j1))].theta, "°")}.`,
  data: (points) => points.map(({theta, j0, j1}) => ({"θ (deg)": theta, J0: j0, J1: j1}))
});

const SURFACE_WAVE: Series = {source: "analytical", label: "Wave on the aperture"};
const FREE_WAVE: Series = {color: "var(--ink-muted)", faint: true, label: "At the speed of light"};

export const apertureWaveFigure = liveFigure({
  id: "aperture-wave",
  inputs: {
    beta: slider({label: "β/k_{0}", value: 1.15, min: 1, max: 1.6, step: 0.005}),
    radiusWavelengths: radiusInput(THESIS.radiusWavelengths, 8)
  },
  compute({beta, radiusWavelengths}) {
    const [slow, free] = [beta, 1].map((value) => betaTaper({radiusWavelengths, innerBeta: value, outerBeta: value}));
    const points = linspace(0.001, 1, 400).map((x) => ({
      rho: x * radiusWavelengths,
      slow: apertureField(slow, x).re,
      free: apertureField(free, x).re
    }));
    return {points, lag: phaseLag(radiusWavelengths, beta)};
  },
  render: ({points, lag}, {width}) =>
    chart({
      width,
      label: "The aperture field against radius, beside a wave at the speed of light",
      x: {label: "Distance from the axis ρ (λ₀)"},
      y: {label: "Real part of M", domain: [-0.5, 1]},
      marks: [Plot.ruleY([0], {strokeOpacity: 0.5})],
      curves: [
        {...SURFACE_WAVE, points: points.map(({rho, slow}) => [rho, slow])},
        {...FREE_WAVE, points: points.map(({rho, free}) => [rho, free])}
      ],
      pins: points.slice(-1).map(({rho, slow}) => ({
        x: rho,
        y: slow,
        source: "analytical",
        text: `τ = ${formatQuantity(lag, "rad", 2)}\n${formatNumber(lag / (2 * Math.PI))} of a cycle`
      }))
    }),
  summary: ({lag}) =>
    `At the rim the wave is ${formatQuantity(lag, "rad", 2)}, or ${formatNumber(lag / (2 * Math.PI))} of a cycle, behind light.`,
  data: ({points}) => points.map(({rho, slow, free}) => ({"ρ (λ0)": rho, "Re M": slow, "Re M at β = k0": free}))
});
