// Large rotations of the four-node shell. A frame follows its diagonals, and the linear element acts on what is left:
// the corners' movement in that frame, and the tilt and twist of a triad that turns with each node.
// Nodes turn by spins φ, R ← exp(φ) R, for which the tangent is the strain energy's Hessian, and so symmetric.
// It leaves out the change of G, a term of the order of the deformation squared.
import { QUAD_FREEDOMS } from './quad';

const N = QUAD_FREEDOMS;

/** c = a b, or aᵀ b, for 3×3 matrices stored by rows. */
function multiply(
  a: Float64Array,
  at: number,
  transposed: boolean,
  b: Float64Array,
  bt: number,
  c: Float64Array,
  ct: number,
): void {
  const down = transposed ? 1 : 3;
  const across = transposed ? 3 : 1;
  for (let i = 0; i < 3; i++) {
    const x = a[at + i * down];
    const y = a[at + i * down + across];
    const z = a[at + i * down + 2 * across];
    for (let j = 0; j < 3; j++) c[ct + 3 * i + j] = x * b[bt + j] + y * b[bt + 3 + j] + z * b[bt + 6 + j];
  }
}

/** Writes the frame's axes as the rows of E, and the corners in it, from their centre, to p. */
export function fitFrame(x: Float64Array, E: Float64Array, p: Float64Array): void {
  let [ax, ay, az, bx, by, bz] = [x[6] - x[0], x[7] - x[1], x[8] - x[2], x[9] - x[3], x[10] - x[4], x[11] - x[5]];
  const a = 1 / Math.sqrt(ax * ax + ay * ay + az * az);
  const b = 1 / Math.sqrt(bx * bx + by * by + bz * bz);
  ax *= a;
  ay *= a;
  az *= a;
  bx *= b;
  by *= b;
  bz *= b;
  for (let row = 0, sign = -1; row < 6; row += 3, sign = 1) {
    const ex = ax + sign * bx;
    const ey = ay + sign * by;
    const ez = az + sign * bz;
    const scale = 1 / Math.sqrt(ex * ex + ey * ey + ez * ez);
    E[row] = scale * ex;
    E[row + 1] = scale * ey;
    E[row + 2] = scale * ez;
  }
  E[6] = E[1] * E[5] - E[2] * E[4];
  E[7] = E[2] * E[3] - E[0] * E[5];
  E[8] = E[0] * E[4] - E[1] * E[3];
  for (let i = 0; i < 3; i++) {
    let centre = 0;
    for (let at = 0; at < 12; at += 3)
      centre += p[at + i] = E[3 * i] * x[at] + E[3 * i + 1] * x[at + 1] + E[3 * i + 2] * x[at + 2];
    for (let at = 0; at < 12; at += 3) p[at + i] -= centre / 4;
  }
}

/** Holds the scratch space: `place` an element, set its `forces`, then ask for its nodal forces or its tangent. */
export class CorotationalQuad {
  /** The deformation, and the forces that go with it, in the frame. */
  readonly deformation = new Float64Array(N);
  readonly forces = new Float64Array(N);
  private readonly E = new Float64Array(9);
  private readonly p = new Float64Array(12);
  /** For each node: its triad in the frame, by columns' components; and its angles' rates per spin. */
  private readonly triads = new Float64Array(36);
  private readonly J = new Float64Array(36);
  /** For each node, the frame's components of its axes. */
  private readonly T = new Float64Array(36);
  /** The deformation's rates are D − Q G: D has eight 3×3 blocks, and G gives the frame's spin. */
  private readonly D = new Float64Array(72);
  private readonly Q = new Float64Array(3 * N);
  private readonly G = new Float64Array(3 * N);
  private readonly V = new Float64Array(3 * N);
  private readonly KD = new Float64Array(N * N);
  private readonly scratch = new Float64Array(27);
  private readonly S = new Float64Array(9);

  /**
   * `corners` are where they are now. `restAxes` is the transpose of the undeformed frame, and `restCorners` the corners
   * in that. `rotations` holds each node's 3×3 matrix, and `turns` the cosine and sine of its axes' angle about z.
   */
  place(
    corners: Float64Array,
    rotations: Float64Array,
    turns: Float64Array,
    restAxes: Float64Array,
    restCorners: Float64Array,
  ): void {
    const { E, p, triads: M, J, T, D, Q, deformation: d, scratch } = this;
    fitFrame(corners, E, p);
    for (let node = 0, m = 0; node < 4; node++, m += 9) {
      multiply(rotations, m, false, restAxes, 0, scratch, 0);
      multiply(E, 0, false, scratch, 0, M, m);
      for (let i = 0; i < 3; i++) {
        d[6 * node + i] = p[3 * node + i] - restCorners[3 * node + i];
        T[m + 3 * i] = E[3 * i] * turns[2 * node] + E[3 * i + 1] * turns[2 * node + 1];
        T[m + 3 * i + 1] = E[3 * i + 1] * turns[2 * node] - E[3 * i] * turns[2 * node + 1];
        T[m + 3 * i + 2] = E[3 * i + 2];
      }
      // Past a right angle the sines fall again, and a node turned over would pass for an unstrained one.
      const sx = M[m + 8] > 0 && M[m] + M[m + 4] > 0 ? -M[m + 5] : NaN;
      const sy = M[m + 2];
      const sz = (M[m + 3] - M[m + 1]) / 2;
      d[6 * node + 3] = Math.asin(sx);
      d[6 * node + 4] = Math.asin(sy);
      d[6 * node + 5] = Math.asin(sz);
      const kx = 1 / Math.sqrt(1 - sx * sx);
      const ky = 1 / Math.sqrt(1 - sy * sy);
      const kz = 0.5 / Math.sqrt(1 - sz * sz);
      J[m] = kx * M[m + 8];
      J[m + 2] = -kx * M[m + 2];
      J[m + 4] = ky * M[m + 8];
      J[m + 5] = -ky * M[m + 5];
      J[m + 6] = -kz * M[m + 6];
      J[m + 7] = -kz * M[m + 7];
      J[m + 8] = kz * (M[m] + M[m + 4]);
      multiply(J, m, false, T, m, D, 2 * m + 9);
      const q = 2 * m;
      for (let i = 0; i < 9; i++) {
        D[q + i] = T[m + i];
        Q[q + 9 + i] = J[m + i];
      }
      Q[q + 3] = -(Q[q + 1] = p[3 * node + 2]);
      Q[q + 2] = -(Q[q + 6] = p[3 * node + 1]);
      Q[q + 7] = -(Q[q + 5] = p[3 * node]);
    }
    this.findSpin();
  }

  /** G, as [freedom][axis]. */
  private findSpin(): void {
    const { p, T, G } = this;
    const twiceArea = (p[6] - p[0]) * (p[10] - p[4]) - (p[7] - p[1]) * (p[9] - p[3]);
    for (let node = 0; node < 4; node++) {
      // The diagonal that ends at this node, and the other, turned so that the two are anticlockwise.
      const own = 3 * node;
      const opposite = 3 * ((node + 2) & 3);
      const x = p[own] - p[opposite];
      const y = p[own + 1] - p[opposite + 1];
      const otherX = p[3 * ((node + 1) & 3)] - p[3 * ((node + 3) & 3)];
      const otherY = p[3 * ((node + 1) & 3) + 1] - p[3 * ((node + 3) & 3) + 1];
      const inPlane = 0.5 / (x * x + y * y);
      for (let j = 0, t = 9 * node, at = 18 * node; j < 3; j++, t++, at += 3) {
        G[at] = (-otherX * T[t + 6]) / twiceArea;
        G[at + 1] = (-otherY * T[t + 6]) / twiceArea;
        G[at + 2] = inPlane * (x * T[t + 3] - y * T[t]);
      }
    }
  }

  /** The deformation to first order, from small displacements in the nodes' axes. */
  linearise(moved: Float64Array): void {
    const { D, deformation } = this;
    for (let i = 0; i < N; i++) {
      const first = i - (i % 3);
      deformation[i] = D[3 * i] * moved[first] + D[3 * i + 1] * moved[first + 1] + D[3 * i + 2] * moved[first + 2];
    }
  }

  /** In the nodes' axes. */
  nodalForces(out: Float64Array): void {
    const { D, Q, G, forces: f } = this;
    let [mx, my, mz] = [0, 0, 0];
    for (let i = 0; i < N; i++) {
      mx += Q[3 * i] * f[i];
      my += Q[3 * i + 1] * f[i];
      mz += Q[3 * i + 2] * f[i];
    }
    for (let first = 0; first < N; first += 3) {
      for (let j = 0, i = first; j < 3; j++, i++) {
        const direct =
          D[3 * first + j] * f[first] + D[3 * first + 3 + j] * f[first + 1] + D[3 * first + 6 + j] * f[first + 2];
        out[i] = direct - G[3 * i] * mx - G[3 * i + 1] * my - G[3 * i + 2] * mz;
      }
    }
  }

  /** The lower blocks of out = Dᵀ K D, V = −Dᵀ K Q and S = Qᵀ K Q. */
  private material(K: Float64Array, out: Float64Array): void {
    const { D, Q, V, KD, S, forces, deformation } = this;
    for (let i = 0; i < N; i++) {
      // An angle is an arcsine, whose own curvature adds to the diagonal.
      const own = K[i * (N + 1)];
      if (i % 6 > 2) K[i * (N + 1)] += forces[i] * Math.tan(deformation[i]);
      for (let first = 0, at = i * N; first <= i; first += 3, at += 3) {
        const a = K[at];
        const b = K[at + 1];
        const c = K[at + 2];
        const d = 3 * first;
        KD[at] = a * D[d] + b * D[d + 3] + c * D[d + 6];
        KD[at + 1] = a * D[d + 1] + b * D[d + 4] + c * D[d + 7];
        KD[at + 2] = a * D[d + 2] + b * D[d + 5] + c * D[d + 8];
      }
      let [x, y, z] = [0, 0, 0];
      for (let j = 0, at = i * N; j < 3 * N; j += 3, at++) {
        x += K[at] * Q[j];
        y += K[at] * Q[j + 1];
        z += K[at] * Q[j + 2];
      }
      K[i * (N + 1)] = own;
      for (let k = 0, v = 3 * (i - (i % 3)); k < 3; k++, v += 3) {
        S[3 * k] += Q[3 * i + k] * x;
        S[3 * k + 1] += Q[3 * i + k] * y;
        S[3 * k + 2] += Q[3 * i + k] * z;
        V[v] -= D[3 * i + k] * x;
        V[v + 1] -= D[3 * i + k] * y;
        V[v + 2] -= D[3 * i + k] * z;
      }
    }
    for (let first = 0; first < N; first += 3) {
      for (let k = 0, d = 3 * first; k < 3; k++, d++) {
        const a = D[d];
        const b = D[d + 3];
        const c = D[d + 6];
        for (let j = 0, from = first * N, to = (first + k) * N; j < first + 3; j++)
          out[to + j] = a * KD[from + j] + b * KD[from + N + j] + c * KD[from + 2 * N + j];
      }
    }
  }

  /** The second-order work of a force g on a vector v that turns by ω after φ is ωᵀ (v gᵀ − g·v) φ. */
  private geometric(out: Float64Array): void {
    const { p, triads: M, T, V, S, forces: f, deformation: d, scratch: Z } = this;
    for (let node = 0, m = 0; node < 4; node++, m += 9) {
      const at = 6 * node;
      const gx = f[at + 4] / Math.cos(d[at + 4]);
      const gy = -f[at + 3] / Math.cos(d[at + 3]);
      const twist = f[at + 5] / Math.cos(d[at + 5]) / 2;
      for (let i = 0; i < 3; i++) {
        Z[3 * i] = M[m + 3 * i + 2] * gx - M[m + 3 * i + 1] * twist;
        Z[3 * i + 1] = M[m + 3 * i + 2] * gy + M[m + 3 * i] * twist;
        Z[3 * i + 2] = 0;
      }
      const trace = Z[0] + Z[4];
      const work = p[3 * node] * f[at] + p[3 * node + 1] * f[at + 1] + p[3 * node + 2] * f[at + 2];
      for (let i = 0; i < 3; i++) {
        Z[4 * i] -= trace;
        S[4 * i] -= work;
        for (let j = 0; j < 3; j++) S[3 * i + j] += Z[3 * i + j] + p[3 * node + i] * f[at + j];
      }
      multiply(Z, 0, false, T, m, Z, 9);
      multiply(T, m, true, Z, 9, Z, 18);
      for (let j = 0; j < 3; j++) {
        const v = 3 * (at + j);
        V[v] += T[m + 6 + j] * f[at + 1] - T[m + 3 + j] * f[at + 2];
        V[v + 1] += T[m + j] * f[at + 2] - T[m + 6 + j] * f[at];
        V[v + 2] += T[m + 3 + j] * f[at] - T[m + j] * f[at + 1];
        for (let k = 0; k < 3; k++) {
          V[v + 9 + k] -= Z[9 + 3 * k + j];
          out[(at + 3 + j) * N + at + 3 + k] += (Z[18 + 3 * j + k] + Z[18 + 3 * k + j]) / 2;
        }
      }
    }
  }

  /** The 24×24 tangent in the nodes' axes. K is the stiffness in the frame. */
  tangent(K: Float64Array, out: Float64Array): void {
    const { G, V, S } = this;
    V.fill(0);
    S.fill(0);
    this.material(K, out);
    this.geometric(out);
    for (let i = 0; i < 3 * N; i += 3) {
      for (let k = 0; k < 3; k++)
        V[i + k] +=
          (G[i] * (S[k] + S[3 * k]) + G[i + 1] * (S[3 + k] + S[3 * k + 1]) + G[i + 2] * (S[6 + k] + S[3 * k + 2])) / 4;
    }
    for (let i = 0; i < N; i++) {
      const vx = V[3 * i];
      const vy = V[3 * i + 1];
      const vz = V[3 * i + 2];
      const gx = G[3 * i];
      const gy = G[3 * i + 1];
      const gz = G[3 * i + 2];
      for (let j = 0, at = 0; j <= i; j++, at += 3) {
        const coupled = vx * G[at] + vy * G[at + 1] + vz * G[at + 2] + gx * V[at] + gy * V[at + 1] + gz * V[at + 2];
        out[j * N + i] = out[i * N + j] += coupled;
      }
    }
  }
}
