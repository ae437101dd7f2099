// The far field, E → (F_θ cos mφ, F_φ sin mφ) e^{−jr}/r, from the currents J = n × H and M = E × n round the antenna.
// They are averaged over a shell, n dS = −∇χ dV with χ falling from 1 to 0, which cancels most of the elements' own error.
import {MAST_SPAN_DEG} from "../antenna/pattern.js";
import {toRadians} from "../antenna/units.js";
import type {Element} from "../fullwave/mesh/line.js";
import {AngularSeries} from "../numerics/angular-series.js";
import {besselJs} from "../numerics/bessel-orders.js";
import {add, type Complex, complex, multiply, phasor, scale, subtract} from "../numerics/complex.js";
import type {ComplexArray} from "../numerics/complex-array.js";
import {zeros} from "../numerics/memory.js";
import {integrate, type QuadratureRule} from "../numerics/quadrature.js";
import {sum} from "../numerics/sequences.js";
import {ruleThrough} from "./basis.js";
import {type Component, type HarmonicField, PointGrid} from "./field.js";
import {turnOf} from "./harmonic.js";
import type {Model} from "./system.js";

/**
 * An endless mast's current radiates too. The shell's floor is this thick there, so the current is tapered off smoothly,
 * over enough of its phase as seen from the pattern's last angle that the taper itself sends next to nothing.
 */
export const MAST_TAPER = 45;

/** One order's far field, as functions of θ in radians. */
export interface FarHarmonic {
  order: number;
  theta: (theta: number) => Complex;
  phi: (theta: number) => Complex;
}

/** A stretch over which χ falls to 0 at `outside`. */
class Ramp {
  constructor(
    readonly inside: number,
    readonly outside: number,
    private readonly smoothness = 0
  ) {}

  private bump = (t: number): number => (t * (1 - t)) ** this.smoothness;
  private shareAt = (x: number): number => (x - this.outside) / (this.inside - this.outside);
  private areaTo = (t: number): number => integrate(this.bump, 0, t, this.smoothness + 1);

  valueAt(x: number): number {
    return this.shareAt(x) >= 1 ? 1 : this.areaTo(this.shareAt(x)) / this.areaTo(1);
  }

  /** −dχ/dx, within it. */
  fallAt(x: number): number {
    return this.bump(this.shareAt(x)) / this.areaTo(1) / (this.outside - this.inside);
  }
}

/** The shell's wall or one of its lids. The weights hold ρ, and χ along it or its fall across it. */
interface Zone {
  isWall: boolean;
  grid: PointGrid;
  radial: number[];
  vertical: number[];
}

/** The two components along a zone's meridian, and then the two round the axis. */
const TANGENTIAL: Record<"wall" | "lid", Component[]> = {
  wall: ["eZ", "hZ", "ePhi", "hPhi"],
  lid: ["eRho", "hRho", "ePhi", "hPhi"]
};

/** Gauss's points on the real elements between two places, with a cut at each of `breaks`. */
function ruleOn(elements: Element[], from: number, to: number, breaks: number[]): QuadratureRule {
  const rules = elements.flatMap((element) => {
    const [low, high] = [Math.max(from, element.from), Math.min(to, element.to)];
    if (element.complexLength || high <= low) return [];
    const ends = [low, ...breaks.filter((x) => low < x && x < high).sort((a, b) => a - b), high];
    return [ruleThrough(ends, element.order + 1)];
  });
  return {nodes: rules.flatMap(({nodes}) => nodes), weights: rules.flatMap(({weights}) => weights)};
}

export class Shell {
  /** The greatest θ, and the highest harmonic of θ in any field. */
  readonly span: number;
  readonly bandwidth: number;
  private readonly zones: Zone[];
  private readonly series: Record<"odd" | "even", AngularSeries>;
  private readonly hasImage: boolean;
  /** The height from which the series measure phase. From the middle of the sources they need fewest terms. */
  private readonly centre: number;

  /** `sourceTop` is the height of a current that the mesh's geometry does not hold. */
  constructor({mesh: {box, columns, geometry}, cells}: Model, sourceTop = 0) {
    const real = columns.filter(({outer}) => outer <= box.radius);
    const radials = real.flatMap(({radial}) => radial.elements);
    const verticals = real.map(({vertical}) => vertical.elements.filter(({complexLength}) => !complexLength));
    const outermost = verticals[verticals.length - 1];
    const wall = new Ramp(radials[radials.length - 1].from, box.radius);
    const lids = [new Ramp(Math.max(sourceTop, ...verticals.map((line) => line[line.length - 1].from)), box.top)];
    if (geometry.mastRadius) lids.push(new Ramp(box.bottom + MAST_TAPER, box.bottom, 4));
    else if (geometry.disc) lids.push(new Ramp(Math.min(...verticals.map((line) => line[0].to)), box.bottom));

    const zoneOf = (
      isWall: boolean,
      radial: QuadratureRule,
      vertical: QuadratureRule,
      ofRho: (rho: number) => number,
      ofZ: (z: number) => number
    ): Zone => ({
      isWall,
      grid: new PointGrid(cells, radial.nodes, vertical.nodes),
      radial: radial.nodes.map((rho, i) => radial.weights[i] * rho * ofRho(rho)),
      vertical: vertical.nodes.map((z, j) => vertical.weights[j] * ofZ(z))
    });
    const across = ruleOn(radials, 0, box.radius, [wall.inside]);
    this.zones = [
      zoneOf(
        true,
        ruleOn(radials, wall.inside, box.radius, []),
        ruleOn(
          outermost,
          box.bottom,
          box.top,
          lids.map(({inside}) => inside)
        ),
        (rho) => wall.fallAt(rho),
        (z) => Math.min(...lids.map((lid) => lid.valueAt(z)))
      ),
      ...lids.map((lid) => {
        const up = ruleOn(outermost, Math.min(lid.inside, lid.outside), Math.max(lid.inside, lid.outside), []);
        return zoneOf(
          false,
          across,
          up,
          (rho) => wall.valueAt(rho),
          (z) => lid.fallAt(z)
        );
      })
    ];
    this.hasImage = !geometry.disc;
    const reachFrom = (z: number): number => Math.hypot(box.radius, Math.max(box.top - z, z - box.bottom));
    this.centre = this.hasImage ? 0 : (box.bottom + box.top) / 2;
    const reach = reachFrom(this.centre);
    this.series = {odd: new AngularSeries(reach, Math.PI, "odd"), even: new AngularSeries(reach, Math.PI, "even")};
    this.bandwidth = new AngularSeries(reachFrom(0), Math.PI).bandwidth;
    this.span = this.hasImage ? Math.PI / 2 : geometry.mastRadius ? toRadians(MAST_SPAN_DEG) : Math.PI;
  }

  /** The far fields of several orders, and the power that they carry through the shell, down a mast too. */
  radiate(fields: HarmonicField[]): {far: FarHarmonic[]; flux: number} {
    const {angles} = this.series.odd;
    const highest = Math.max(...fields.map(({harmonic}) => harmonic.order));
    const samples = fields.map(() => ({theta: angles.map(() => complex(0)), phi: angles.map(() => complex(0))}));
    let flux = 0;
    for (const zone of this.zones) {
      const currents = fields.map(({tables}) =>
        TANGENTIAL[zone.isWall ? "wall" : "lid"].map((name) => zone.grid.read(tables, name))
      );
      flux += sum(fields.map(({harmonic}, f) => turnOf(harmonic) * fluxThrough(zone, currents[f])));
      for (let a = 0; 2 * a < angles.length; a++) {
        const waves = new Waves(zone, angles[a], highest, this.centre);
        fields.forEach(({harmonic: {order}}, f) => {
          const places = a === angles.length - 1 - a ? [a] : [a, angles.length - 1 - a];
          const pair = waves.received(order, currents[f]);
          places.forEach((place, side) => {
            samples[f].theta[place] = add(samples[f].theta[place], pair[side].theta);
            samples[f].phi[place] = add(samples[f].phi[place], pair[side].phi);
          });
        });
      }
    }
    const far = fields.map(({harmonic: {order}}, f): FarHarmonic => {
      const series = this.series[order % 2 ? "even" : "odd"];
      const through = (values: Complex[], sign: number): FarHarmonic["theta"] => {
        if (this.hasImage)
          return series.interpolate(values.map((value, a) => add(value, scale(values[values.length - 1 - a], sign))));
        const centred = series.interpolate(values);
        return (theta) => multiply(centred(theta), phasor(this.centre * Math.cos(theta)));
      };
      return {order, theta: through(samples[f].theta, 1), phi: through(samples[f].phi, -1)};
    });
    return {far, flux};
  }
}

/** ½ Re ∫∫ (E × H*)·n ρ dρ dz */
function fluxThrough({isWall, radial, vertical}: Zone, [e, h, ePhi, hPhi]: ComplexArray[]): number {
  let total = 0;
  for (let j = 0, at = 0; j < vertical.length; j++) {
    for (let i = 0; i < radial.length; i++, at += 2) {
      const density = e[at] * hPhi[at] + e[at + 1] * hPhi[at + 1] - ePhi[at] * h[at] - ePhi[at + 1] * h[at + 1];
      total += radial[i] * vertical[j] * density;
    }
  }
  return (isWall ? -total : total) / 2;
}

/** The cones of plane waves that arrive at a zone from θ and from π − θ. */
class Waves {
  private readonly sine: number;
  private readonly cosine: number;
  /** By radius, and then by order. */
  private readonly bessels: Float64Array[];
  /** The weights in z times the cosine and the sine of (z − centre) cos θ. */
  private readonly phases: Float64Array;

  constructor(
    private readonly zone: Zone,
    theta: number,
    highest: number,
    centre: number
  ) {
    const {radii, heights} = zone.grid;
    [this.sine, this.cosine] = [Math.sin(theta), Math.cos(theta)];
    this.bessels = radii.map((rho) => besselJs(highest + 1, rho * this.sine));
    this.phases = zeros(2 * heights.length);
    heights.forEach((z, j) => {
      this.phases[2 * j] = zone.vertical[j] * Math.cos((z - centre) * this.cosine);
      this.phases[2 * j + 1] = zone.vertical[j] * Math.sin((z - centre) * this.cosine);
    });
  }

  /** F_θ = −(j/4π) ∫ (J·θ̂ + M·φ̂) e^{j r̂·r} dS and F_φ = −(j/4π) ∫ (J·φ̂ − M·θ̂) e^{j r̂·r} dS, in both directions. */
  received(order: number, currents: ComplexArray[]): {theta: Complex; phi: Complex}[] {
    const {sine, zone} = this;
    const [e, h, ePhi, hPhi] = currents.map((values) => this.moments(order, values));
    const factor = scale(phasor(((order - 2) * Math.PI) / 2), 1 / 2);
    return [1, -1].map((side) => {
      const cosine = side * this.cosine;
      const of = (moments: Float64Array, bessel: number): Complex => {
        const at = 4 * bessel;
        return complex(moments[at] - side * moments[at + 3], moments[at + 1] + side * moments[at + 2]);
      };
      const [own, slope, ratio] = [0, 1, 2];
      const up = (moments: Float64Array): Complex => multiply(complex(0, sine), of(moments, own));
      const [theta, phi] = zone.isWall
        ? [
            subtract(add(scale(of(h, ratio), cosine), of(e, slope)), up(hPhi)),
            subtract(scale(add(of(h, slope), scale(of(e, ratio), cosine)), -1), up(ePhi))
          ]
        : [
            subtract(subtract(of(ePhi, ratio), of(e, slope)), scale(add(of(hPhi, slope), of(h, ratio)), cosine)),
            add(add(of(hPhi, ratio), of(h, slope)), scale(subtract(of(e, ratio), of(ePhi, slope)), cosine))
          ];
      return {theta: multiply(factor, theta), phi: multiply(factor, phi)};
    });
  }

  /** The integrals of a component with J_m, J_m′ and m J_m/x in turn, each with the cosine and then the sine of the phase. */
  private moments(order: number, values: ComplexArray): Float64Array {
    const {phases, bessels} = this;
    const {radial} = this.zone;
    const moments = zeros(12);
    for (let i = 0; i < radial.length; i++) {
      let [cosRe, cosIm, sinRe, sinIm] = [0, 0, 0, 0];
      for (let j = 0, at = 2 * i; j < phases.length; j += 2, at += 2 * radial.length) {
        cosRe += phases[j] * values[at];
        cosIm += phases[j] * values[at + 1];
        sinRe += phases[j + 1] * values[at];
        sinIm += phases[j + 1] * values[at + 1];
      }
      const above = bessels[i][order + 1];
      const below = order > 0 ? bessels[i][order - 1] : -above;
      for (let b = 0; b < 3; b++) {
        const weight = radial[i] * (b === 0 ? bessels[i][order] : (below + (b === 1 ? -above : above)) / 2);
        moments[4 * b] += weight * cosRe;
        moments[4 * b + 1] += weight * cosIm;
        moments[4 * b + 2] += weight * sinRe;
        moments[4 * b + 3] += weight * sinIm;
      }
    }
    return moments;
  }
}
