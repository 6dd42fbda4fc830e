// The display grid: a field's whole state, and the applied load, on the rings that show its peaks.

import type { LoadCase } from '../../src/loads/load-case';
import { placeOn, type Place, type Segment } from '../../src/model/meridian';
import { TURN } from '../../src/numerics/angles';
import { anglesIn } from '../../src/results/field';
import { COMPONENTS } from '../../src/results/quantities';
import type { Solution } from '../../src/study/run';
import type { MeshPlan, Patch } from './messages';
import type { Shown } from './shown';
import { sweepOn } from './sweep';

function addLoads({ surfaces }: LoadCase, place: Place, angles: Float64Array, row: Float32Array): void {
  for (const surface of surfaces) {
    const around = surface.part === place.segment.part ? surface.on(place) : undefined;
    if (!around) continue;
    const constant = around.stepped && around.edges.length === 0 ? around.at(0) : undefined;
    for (let column = 0; column < angles.length; column++) {
      const { normal = 0, friction = 0 } = constant ?? around.at(angles[column]);
      row[2 * column] += normal;
      row[2 * column + 1] += friction;
    }
  }
}

export function samplePatch({ field, loadCase }: Shown, segment: Segment, meshLines: number[]): Patch {
  const [stations, sweep] = [Float64Array.from(field.stations(segment)), sweepOn(field, segment)];
  const angles = Float64Array.of(...anglesIn(sweep), anglesIn(sweep)[0] + TURN);
  const columns = angles.length;
  const state = new Float32Array(stations.length * columns * COMPONENTS);
  const load = new Float32Array(stations.length * columns * 2);
  stations.forEach((s, row) => {
    const place = placeOn(segment, s);
    const ring = field.ring(place).around(sweep);
    state.set(ring, row * columns * COMPONENTS);
    state.set(ring.subarray(0, COMPONENTS), ((row + 1) * columns - 1) * COMPONENTS);
    if (loadCase) addLoads(loadCase, place, angles, load.subarray(2 * row * columns));
  });
  return { segment, stations, angles, columns, state, load, meshLines: Float32Array.from(meshLines) };
}

export function meshLinesOf(solution: Solution, segment: number): number[] {
  const { runs } = solution.model === 'harmonic' ? solution.mesh : solution.revolution.meridian;
  return [...new Set(runs.filter((run) => run.segment === segment).flatMap(({ s }) => [...s]))];
}

export function meshPlanOf(solution: Solution): MeshPlan | undefined {
  if (solution.model === 'harmonic') return undefined;
  return {
    solver: solution.solver,
    angles: [...solution.revolution.angles],
    insets: solution.holes.flatMap(({ id, inset }) =>
      inset ? [{ id, spokes: [...inset.spokes], radii: [...inset.radii] }] : [],
    ),
  };
}
