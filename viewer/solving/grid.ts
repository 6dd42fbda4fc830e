// The solver's mesh, to be drawn over the display grid.
import { outlinesOf } from '../../src/meshing/surface-mesh';
import type { Solution } from '../../src/results/runs/run';
import type { MeshPlan } from './messages';

export function meshLinesOf(solution: Solution, segment: number): number[] {
  const { runs } = solution.model === 'harmonic' ? solution.mesh : solution.layout.meridian;
  return [...new Set(runs.filter((run) => run.segment === segment).flatMap(({ s }) => [...s]))];
}

export function meshPlanOf(solution: Solution): MeshPlan | undefined {
  if (solution.model === 'harmonic') return undefined;
  const { angles, holes } = solution.layout;
  return {
    solver: solution.solver,
    angles: [...angles],
    oGrids: holes.flatMap(({ id, grid }) => (grid ? [{ id, sides: [grid.pad, grid.plate].flatMap(outlinesOf) }] : [])),
  };
}
