// A four-node shell that twists into a saddle, w = γ ξη, has slopes that its frame does not see. Their squares stretch it:
// the deformation d becomes d + γ² a / 2, where γ = hᵀd. Without this, a buckle with waves both ways is too stiff.
import { product } from '../numerics/small-matrix';
import { QUAD_FREEDOMS as N } from './quad';

const [Ξ, Η] = [
  [-1, 1, 1, -1],
  [-1, -1, 1, 1],
];
/** The entries of h, which lie on the corners' normal translations. */
const H = [0.25, -0.25, 0.25, -0.25];

export class Twist {
  private readonly a = new Float64Array(N);
  private readonly Ka: Float64Array;
  private readonly aKa: number;
  private γ = 0;
  private work = 0;

  /** The corners and the stiffness, in the shell's frame. */
  constructor(corners: Float64Array, K: Float64Array) {
    const rate = (signs: number[], axis: number): number =>
      signs.reduce((sum, sign, i) => sum + (sign * corners[3 * i + axis]) / 4, 0);
    const [xξ, yξ, xη, yη] = [rate(Ξ, 0), rate(Ξ, 1), rate(Η, 0), rate(Η, 1)];
    const scale = 3 * (xξ * yη - yξ * xη);
    for (let i = 0; i < 4; i++) this.a.set([(yη * Ξ[i] - yξ * Η[i]) / scale, (xξ * Η[i] - xη * Ξ[i]) / scale], 6 * i);
    this.Ka = product(K, this.a, N);
    this.aKa = product(this.a, this.Ka, N)[0];
  }

  /** The three steps follow each other for one shell. This one comes first, unless the deformation is linear. */
  stretch(deformation: Float64Array): void {
    this.γ = (deformation[2] - deformation[8] + deformation[14] - deformation[20]) / 4;
    for (let i = 0; i < N; i++) deformation[i] += (this.γ * this.γ * this.a[i]) / 2;
  }

  /** From the forces on the stretched deformation to those on the plain one. */
  addForces(forces: Float64Array, linear = false): void {
    if (linear) this.γ = 0;
    this.work = 0;
    for (let i = 0; i < N; i++) this.work += this.a[i] * forces[i];
    for (let i = 0; i < 4; i++) forces[6 * i + 2] += this.γ * this.work * H[i];
  }

  addStiffness(K: Float64Array): void {
    const { γ, Ka } = this;
    for (let i = 0, w = 2; i < 4; i++, w += 6) {
      for (let j = 0; j < N && γ !== 0; j++) {
        K[w * N + j] += γ * H[i] * Ka[j];
        K[j * N + w] += γ * H[i] * Ka[j];
      }
      for (let j = 0; j < 4; j++) K[w * N + 6 * j + 2] += (γ * γ * this.aKa + this.work) * H[i] * H[j];
    }
  }
}
