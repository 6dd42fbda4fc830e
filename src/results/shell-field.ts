// Interpolates the 3D model: displacements from the nodes, resultants from the shells' centres, both by cubics that
// never reach across a fold, a step or a break in the load.
import { COMPONENTS, N_MERIDIONAL, Q_HOOP, type ShellSolution } from '../analysis/solution';
import type { LoadCase } from '../loads/load-case';
import { pressureJumps } from '../loads/sampling';
import { findInRun, runsOn, type Run } from '../mesh/meridian-mesh';
import { sweepOf } from '../mesh/meridians';
import type { Place, Segment } from '../model/meridian';
import { TURN, wrapSigned } from '../numerics/angles';
import { cached } from '../numerics/cached';
import { addScaled } from './combined-field';
import { anglesIn, cuspShare, type Field, type Ring } from './field';
import { lostRamp, RESULTANTS, sectorCentres, withEquilibriumShear } from './shell-shear';
import { arcOf, indexBefore, midpoints, valueAlong, valueAround, wrapIndex, type Stencil } from './stencils';

/** The stencils of one angle: over the mesh lines, and over the sectors' centres. */
type Stencils = [lines: Stencil, centres: Stencil];

function interpolate(
  { first, weights }: Stencil,
  ring: Float64Array,
  width: number,
  out: Float64Array,
  at: number,
): void {
  for (let i = 0; i < weights.length; i++) {
    const from = wrapIndex(first + i, ring.length / width) * width;
    for (let c = 0; c < width; c++) out[at + c] += weights[i] * ring[from + c];
  }
}

/** By a mesh's lines, which the cases of one solve share. */
const sweeps = new WeakMap<Float64Array, Float64Array>();
const sweptStencils = new WeakMap<Float64Array, WeakMap<Float64Array, Stencils[]>>();

export class ShellField implements Field {
  readonly axisymmetric: boolean;
  readonly meridians: Field['meridians'];
  private readonly resultants: Float64Array;
  private readonly centres: Float64Array;
  /** No stencil reaches further round than this. */
  private readonly reach: number;

  constructor(
    private readonly solution: ShellSolution,
    private readonly segments: readonly Segment[],
    private readonly loadCase: LoadCase,
  ) {
    this.resultants = withEquilibriumShear(solution.revolution, segments, solution.resultants);
    const { angles, symmetry } = solution.revolution;
    this.axisymmetric = solution.axisymmetric && !symmetry;
    if (symmetry) {
      const sweep = cached(sweeps, angles, () => sweepOf(solution.revolution));
      this.meridians = { sweep, symmetry, periodic: solution.axisymmetric };
    }
    this.centres = sectorCentres(angles);
    this.reach = 10 * Math.max(...this.centres.map((centre, sector) => centre - angles[sector]));
  }

  /** Cylindrical components on every mesh line. */
  private displacementsAt(run: Run, s: number): Float64Array {
    const { revolution, displacements } = this.solution;
    const { meridian, angles } = revolution;
    const ring = new Float64Array(3 * angles.length);
    const { first, weights } = valueAlong(run.s, s);
    weights.forEach((weight, i) => {
      const element = run.firstElement + first + i;
      const node = first + i === 0 ? meridian.elements[2 * element] : meridian.elements[2 * element - 1];
      const from = 3 * revolution.ringStart[node];
      if (meridian.points[2 * node] > 0) {
        for (let j = 0; j < ring.length; j++) ring[j] += weight * displacements[from + j];
        return;
      }
      for (let line = 0; line < angles.length; line++) {
        const [cos, sin] = [Math.cos(angles[line]), Math.sin(angles[line])];
        ring[3 * line] += weight * (displacements[from] * cos + displacements[from + 1] * sin);
        ring[3 * line + 1] += weight * (displacements[from + 1] * cos - displacements[from] * sin);
        ring[3 * line + 2] += weight * displacements[from + 2];
      }
    });
    return ring;
  }

  private resultantsAt(run: Run, s: number): Float64Array {
    const ring = new Float64Array(RESULTANTS * this.centres.length);
    const { first, weights } = valueAlong(midpoints(run.s), s);
    weights.forEach((weight, i) =>
      addScaled(ring, weight, this.resultants.subarray((run.firstElement + first + i) * ring.length)),
    );
    return ring;
  }

  private stencilsAt(theta: number): Stencils {
    const { revolution } = this.solution;
    const [first, last] = arcOf(revolution, indexBefore(revolution.angles, theta));
    return [valueAround(revolution.angles, theta, [first, last + 1]), valueAround(this.centres, theta, [first, last])];
  }

  ring(place: Place): Ring {
    const { meridian, angles } = this.solution.revolution;
    const { run } = findInRun(meridian, this.segments.indexOf(place.segment), place.s);
    const displacements = this.displacementsAt(run, place.s);
    const resultants = this.resultantsAt(run, place.s);
    const jumps = pressureJumps(this.loadCase, place);
    const cuspFactor = place.r * cuspShare(place, TURN / angles.length / 2);
    const write = (theta: number, stencils: Stencils, out: Float64Array, at: number): Float64Array => {
      interpolate(stencils[0], displacements, 3, out, at);
      interpolate(stencils[1], resultants, RESULTANTS, out, at + N_MERIDIONAL);
      for (const { angle, size } of jumps) {
        const nearest = theta + wrapSigned(angle - theta);
        if (Math.abs(nearest - theta) > this.reach) continue;
        out[at + Q_HOOP] -=
          cuspFactor * size * lostRamp(this.solution.revolution, this.centres, stencils[1], theta, nearest);
      }
      return out;
    };
    return {
      cusps: jumps.map(({ angle }) => angle),
      at: (theta) => write(theta, this.stencilsAt(theta), new Float64Array(COMPONENTS), 0),
      around: (sweep) => {
        const thetas = anglesIn(sweep);
        const known = cached(sweptStencils, angles, () => new WeakMap<Float64Array, Stencils[]>());
        const stencils = cached(known, thetas, () => Array.from(thetas, (theta) => this.stencilsAt(theta)));
        const values = new Float64Array(thetas.length * COMPONENTS);
        stencils.forEach((pair, i) => write(thetas[i], pair, values, i * COMPONENTS));
        return values;
      },
    };
  }

  stations(segment: Segment): number[] {
    const index = this.segments.indexOf(segment);
    const runs = runsOn(this.solution.revolution.meridian, index);
    return [...runs.flatMap(({ s }) => [...s.subarray(0, -1)]), segment.length];
  }
}
