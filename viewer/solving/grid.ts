// The solver's mesh, to be drawn over the display grid.
import type { Solution } from '../../src/study/run';
import type { MeshPlan } from './messages';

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
