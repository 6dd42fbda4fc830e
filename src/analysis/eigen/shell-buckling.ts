// Linear buckling of a 3D model: (K + λ K_g) x = 0, with the stresses of a linear solution.
import { lowestEigenpairs, type Eigenpairs, type Search } from '../../sparse/eigen/lowest';
import type { Refactoriser } from '../../sparse/refactoriser';
import { isolate } from '../../sparse/restrain';
import { solve } from '../../sparse/solve';
import type { DeformingModel } from '../nonlinear/deforming';

export async function shellBuckling(
  deforming: DeformingModel,
  solver: Refactoriser,
  search: Search,
): Promise<Eigenpairs> {
  const { model, loading, pattern, rightSide } = deforming;
  deforming.writeStiffness(solver.values);
  const [K, displacements] = [solver.values.slice(), rightSide.slice()];
  await solver.factorise();
  solve(solver.factor, displacements);
  loading.imposed?.forEach((value, i) => (displacements[model.held[i]] = value));
  const B = deforming.geometricStiffness(displacements);
  for (let i = 0; i < B.length; i++) B[i] = -B[i];
  isolate(pattern, B, model.held, 0);
  return lowestEigenpairs(solver, { K, B }, search);
}
