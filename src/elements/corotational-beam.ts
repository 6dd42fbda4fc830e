// Large rotations of the beam. Its natural deformations are measured between its chord and the triads of its two joints,
// whose rigid arms turn with them. The twelve freedoms are each joint's Cartesian translation and spin.
import { rotated, spin } from '../numerics/rotation';
import { product } from '../numerics/small-matrix';
import { cross, dot, minus, norm, plus, times, type Vector } from '../numerics/vector';
import { beamAxes } from './beam';

export const BEAM_FREEDOMS = 12;

export interface JointMotion {
  moved: Vector;
  rotation: Float64Array;
}

export class CorotationalBeam {
  private readonly axes: Vector[];
  private readonly arms: Vector[];
  private readonly span: Vector;
  private readonly length: number;

  /** With `bows`, its axis is longer than its chord when it bends. That makes a few beams enough for a strut's buckling load. */
  constructor(
    points: Vector[],
    ends: Vector[],
    depth: Vector,
    private readonly bows: boolean,
  ) {
    this.axes = beamAxes(ends, depth);
    this.arms = ends.map((end, i) => minus(end, points[i]));
    this.span = minus(points[1], points[0]);
    this.length = norm(minus(ends[1], ends[0]));
  }

  /** How far its ends have moved. */
  endsMoved(joints: JointMotion[]): Vector[] {
    return joints.map(({ moved, rotation }, end) =>
      plus(moved, minus(rotated(rotation, this.arms[end]), this.arms[end])),
    );
  }

  /** The six deformations, and their rates as a 6×12 matrix. */
  deform(joints: JointMotion[]): { deformations: Float64Array; rates: Float64Array } {
    const { length: L, axes } = this;
    const [arms, y, z] = [this.arms, [axes[1], axes[1]], [axes[2], axes[2]]].map((pair) =>
      pair.map((v, end) => rotated(joints[end].rotation, v)),
    );
    const chord = plus(plus(this.span, minus(joints[1].moved, joints[0].moved)), minus(arms[1], arms[0]));
    const l = norm(chord);
    const e = times(1 / l, chord);
    // Stretch; the angles of both depth axes and both width axes against the chord; twist.
    const [measures, slopes] = [new Float64Array(6), new Float64Array(6 * BEAM_FREEDOMS)];
    const record = (row: number, value: number, onChord: Vector, onSpins: Vector[]): void => {
      measures[row] = value;
      for (const end of [0, 1]) {
        const force = times(2 * end - 1, onChord);
        slopes.set(force, row * BEAM_FREEDOMS + 6 * end);
        slopes.set(plus(cross(arms[end], force), onSpins[end]), row * BEAM_FREEDOMS + 6 * end + 3);
      }
    };
    const none: Vector = [0, 0, 0];
    // Past a right angle the sines fall again, and a joint turned over would pass for an unstrained one.
    const upright =
      dot(y[0], y[1]) + dot(z[0], z[1]) > 0 && joints.every(({ rotation }) => dot(e, rotated(rotation, axes[0])) > 0);
    record(0, upright ? l - L : NaN, e, [none, none]);
    [...z, ...y].forEach((v, i) => {
      const sine = dot(e, v);
      const rate = 1 / Math.sqrt(1 - sine * sine);
      const turning = times(rate, cross(v, e));
      record(
        1 + i,
        Math.asin(sine),
        times(rate / l, minus(v, times(sine, e))),
        i % 2 ? [none, turning] : [turning, none],
      );
    });
    const sine = (dot(y[1], z[0]) - dot(z[1], y[0])) / 2;
    const twisting = times(0.5 / Math.sqrt(1 - sine * sine), minus(cross(z[0], y[1]), cross(y[0], z[1])));
    record(5, Math.asin(sine), none, [twisting, times(-1, twisting)]);

    const [stretch, a0, a1, b0, b1, twist] = measures;
    const bow = this.bows ? L / 30 : 0;
    const extra = bow * (2 * (a0 * a0 + a1 * a1 + b0 * b0 + b1 * b1) - a0 * a1 - b0 * b1);
    const mixing = [
      [1, bow * (4 * a0 - a1), bow * (4 * a1 - a0), bow * (4 * b0 - b1), bow * (4 * b1 - b0), 0],
      [0, L / 2, L / 2, 0, 0, 0],
      [0, 0, 0, L / 2, L / 2, 0],
      [0, 0, 0, 0, 0, 1],
      [0, -1, 1, 0, 0, 0],
      [0, 0, 0, -1, 1, 0],
    ];
    return {
      deformations: Float64Array.of(stretch + extra, (L * (a0 + a1)) / 2, (L * (b0 + b1)) / 2, twist, a1 - a0, b1 - b0),
      rates: product(mixing.flat(), slopes, 6),
    };
  }

  /** The 12×12 change of the nodal forces as the joints move under constant beam forces, by central differences. */
  geometric(joints: JointMotion[], forces: ArrayLike<number>): Float64Array {
    const K = new Float64Array(BEAM_FREEDOMS ** 2);
    // Only the difference of the translations counts, so the first joint's follow from the second's.
    for (let j = 3; j < BEAM_FREEDOMS; j++) {
      const [end, freedom] = [Math.floor(j / 6), j % 6];
      const step =
        1e-5 * (freedom < 3 ? this.length : Math.min(1, this.length / (norm(this.arms[end]) || this.length)));
      for (const sign of [-1, 1]) {
        const change: Vector = [0, 0, 0];
        change[freedom % 3] = sign * step;
        const joint = {
          moved: freedom < 3 ? plus(joints[end].moved, change) : joints[end].moved,
          rotation: joints[end].rotation.slice(),
        };
        if (freedom >= 3) spin(joint.rotation, 0, ...change);
        product(forces, this.deform(end ? [joints[0], joint] : [joint, joints[1]]).rates, 6).forEach((force, i) => {
          for (const [column, share] of freedom < 3
            ? [
                [j, 1],
                [freedom, -1],
              ]
            : [[j, 1]]) {
            K[i * BEAM_FREEDOMS + column] += (share * sign * force) / (4 * step);
            K[column * BEAM_FREEDOMS + i] += (share * sign * force) / (4 * step);
          }
        });
      }
    }
    return K;
  }
}
