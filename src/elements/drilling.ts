// A curved shell that is bent flat and beyond can ease the kinks between its facets by spinning nodes about their normals,
// which the linear element hardly resists: it would buckle where the real shell does not. The energy k T H / 2 prevents
// that, where T sums the squares of the corners' tilts and H those of their spins about the mean. It is of the fourth
// order, so linear solutions and buckling factors are unchanged.
import { QUAD_FREEDOMS as N } from './quad';

const TILTS = [3, 4, 9, 10, 15, 16, 21, 22];
const SPINS = [5, 11, 17, 23];
/** Of the stiffest tilt. A cylinder needs a few hundredths. */
const SHARE = 0.25;

export class DrillingGuard {
  private readonly k: number;
  private T = 0;
  private H = 0;
  private mean = 0;

  /** The stiffness, in the shell's frame. */
  constructor(K: Float64Array) {
    this.k = SHARE * Math.max(...TILTS.map((i) => K[i * (N + 1)]));
  }

  private measure(d: Float64Array): void {
    this.mean = (d[5] + d[11] + d[17] + d[23]) / 4;
    this.T = this.H = 0;
    for (const i of TILTS) this.T += d[i] * d[i];
    for (const i of SPINS) this.H += (d[i] - this.mean) ** 2;
  }

  addForces(d: Float64Array, forces: Float64Array): void {
    this.measure(d);
    const { k, T, H, mean } = this;
    for (const i of TILTS) forces[i] += k * H * d[i];
    for (const i of SPINS) forces[i] += k * T * (d[i] - mean);
  }

  addStiffness(d: Float64Array, K: Float64Array): void {
    this.measure(d);
    const { k, T, H, mean } = this;
    for (const i of TILTS) K[i * (N + 1)] += k * H;
    for (const i of SPINS) {
      for (const j of SPINS) K[i * N + j] += k * T * (i === j ? 0.75 : -0.25);
      for (const j of TILTS) {
        const coupling = 2 * k * d[j] * (d[i] - mean);
        K[i * N + j] += coupling;
        K[j * N + i] += coupling;
      }
    }
  }
}
