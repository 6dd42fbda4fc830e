// The buckling analysis of the frame under a silo on columns.
import { withSingleDiagonals } from '../../analysis/contact/contacts';
import { frameBuckling } from '../../analysis/eigen/frame-buckling';
import { withSolver } from '../../fem/refactoriser';
import { siloSystem } from '../../analysis/nonlinear/silo';
import { planMesh } from '../../analysis/shell/plan';
import { revolvedModel } from '../../analysis/shell/silo-model';
import type { Solved } from '../assess';
import type { Scope } from '../scope';
import { heaviest, type Frame } from '../whole/stability';
import { asLoadCase, solvedTerms } from '../../loads/combinations/combination';
import { familiesOf, STATION_VALUES } from '../../meshing/members';
import { capacityFor } from '../../sparse/eigen/lowest';

/** The frame's own mesh, so that its factor does not depend on the file's. */
const MESH = { density: 0.5, tolerance: 0.1 };

/** Under the heaviest ultimate combination. Undefined unless the silo stands on columns. */
export async function frameOf(solved: Solved, scope: Scope, threads?: number): Promise<Frame | undefined> {
  const { structure, solvedOf } = solved;
  const columns = familiesOf(structure).find(({ kind }) => kind === 'column');
  if (!columns) return undefined;
  const { combination, weight } = heaviest(scope, solvedOf);
  const loadCase = asLoadCase({ ...combination, id: '' });
  const model = withSingleDiagonals(
    revolvedModel(structure, planMesh(structure, [loadCase], MESH, 'general'), MESH.density),
  );
  const system = siloSystem(model, loadCase);
  const factors = await withSolver(system.pattern, model.positions, { blocks: capacityFor(1), threads }, (solver) =>
    frameBuckling(model, system, solver),
  );
  const free = columns.stations.flatMap(({ position }, i) => (position[2] < 0 ? [columns.first + i] : []));
  let compression = 0;
  for (const { loadCase: part, factor } of solvedTerms(combination))
    for (const station of free)
      compression -= (factor * solvedOf(part).stations[STATION_VALUES * station]) / free.length;
  return { ...factors, combination, weight, compression };
}
