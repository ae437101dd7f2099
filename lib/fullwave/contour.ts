// The far field, H_φ → F(θ) e^{−jr}/r, from a contour round the antenna. By reciprocity
// F = (j/2) ∮ (u ∂w/∂n − w ∂u/∂n) dl/ρ, where w = ρ J₁(ρ sin θ) e^{jz cos θ} is a cone of plane waves arriving from θ.
import type {FarField} from "../antenna/pattern.js";
import {AngularSeries} from "../numerics/angular-series.js";
import {besselJ0, besselJ1} from "../numerics/bessel.js";
import type {Complex} from "../numerics/complex.js";
import {addScaled, type ComplexArray, complexArray, dot, entry} from "../numerics/complex-array.js";
import type {Mesh} from "./mesh.js";
import {addPointLoad, levelPath, type PathPoint, sampleField, uprightPath} from "./stencil.js";
import type {Field, Load} from "./system.js";

/** A straight part of the contour: which derivative is normal to it, and whether that points outward. */
interface Side {
  points: PathPoint[];
  normal: "dRho" | "dZ";
  outward: 1 | -1;
}

export class Contour {
  private readonly sides: Side[];
  private readonly series: AngularSeries;
  /** Two entries a point: u and its normal derivative. */
  private readonly length: number;

  constructor(private readonly mesh: Mesh) {
    const {disc} = mesh.geometry;
    const {radius: rim, top, bottom} = mesh.contour;
    this.sides = [
      {points: levelPath(mesh, top, 0, rim), normal: "dZ", outward: 1},
      {points: uprightPath(mesh, rim, bottom, top), normal: "dRho", outward: 1}
    ];
    if (disc) this.sides.push({points: levelPath(mesh, bottom, 0, rim), normal: "dZ", outward: -1});
    this.length = this.sides.reduce((total, side) => total + 2 * side.points.length, 0);
    this.series = new AngularSeries(Math.hypot(rim, Math.max(top, -bottom)), disc ? Math.PI : Math.PI / 2);
  }

  farField(field: Field): FarField {
    const trace = complexArray(this.length);
    let at = 0;
    for (const {points, normal} of this.sides) {
      for (const {stencil} of points) {
        const {u, [normal]: slope} = sampleField(this.mesh, field, stencil);
        trace.set([u.re, u.im, slope.re, slope.im], at);
        at += 4;
      }
    }
    const {series} = this;
    const kernel = complexArray(this.length);
    const samples = series.angles.map((theta) => dot(this.kernel(theta, kernel), 0, trace, 0, this.length));
    return {at: series.interpolate(samples), span: series.span, bandwidth: series.bandwidth};
  }

  /** The load whose value on any field is Σ weightsᵢ F(thetasᵢ). */
  load(thetas: number[], weights: Complex[]): Load {
    const total = complexArray(this.length);
    const kernel = complexArray(this.length);
    this.series.sampleWeights(thetas, weights).forEach(({re, im}, j) => {
      addScaled(total, 0, re, im, this.kernel(this.series.angles[j], kernel), 0, this.length);
    });
    const load: Load = [];
    let at = 0;
    for (const {points, normal} of this.sides) {
      for (const {stencil} of points)
        addPointLoad(this.mesh, load, stencil, {u: entry(total, at++), [normal]: entry(total, at++)});
    }
    return load;
  }

  /** Fills `kernel` with the weights of u and of its normal derivative in F(θ). */
  private kernel(theta: number, kernel: ComplexArray): ComplexArray {
    const sine = Math.sin(theta);
    const cosine = Math.cos(theta);
    // An infinite plane adds the image e^{−jz cos θ}, which doubles the even part of the phase factor and cancels the odd.
    const [even, odd] = this.mesh.geometry.disc ? [1, 1] : [2, 0];
    let at = 0;
    for (const {points, normal, outward} of this.sides) {
      const isLevel = normal === "dZ";
      let [j0, j1, cos, sin] = [0, 0, 0, 0];
      for (let i = 0; i < points.length; i++, at += 4) {
        const {rho, z, weight} = points[i];
        if (i === 0 || isLevel) j1 = besselJ1(rho * sine);
        if (i === 0 && !isLevel) j0 = besselJ0(rho * sine);
        if (i === 0 || !isLevel) {
          cos = Math.cos(z * cosine);
          sin = Math.sin(z * cosine);
        }
        const half = (outward * weight) / 2;
        // (j/2) ∂w/∂n and −(j/2) w, each over ρ.
        kernel[at] = -half * (isLevel ? j1 * cosine * odd * cos : j0 * sine * odd * sin);
        kernel[at + 1] = half * (isLevel ? -j1 * cosine * even * sin : j0 * sine * even * cos);
        kernel[at + 2] = half * j1 * odd * sin;
        kernel[at + 3] = -half * j1 * even * cos;
      }
    }
    return kernel;
  }
}
