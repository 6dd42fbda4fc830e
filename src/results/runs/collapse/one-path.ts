// One path to collapse, on one mesh.
import { sum } from 'd3-array';
import { openedBy } from '../../../analysis/contact/solve';
import { weightedPhases } from '../../../analysis/eigen/resolution';
import { plasticModel, withNodalForces } from '../../../analysis/nonlinear/plastic';
import { nonlinearSolution, siloSystem, withoutRotations } from '../../../analysis/nonlinear/silo';
import type { SiloSystem } from '../../../analysis/nonlinear/symmetry';
import { BEAMS, SHELLS, type SiloModel } from '../../../analysis/shell/silo-model';
import { shapeSolution } from '../../../analysis/shell/solve';
import type { ShellSolution, Work } from '../../../analysis/solution';
import { analysisError } from '../../../errors';
import { hingeErrors } from '../../../fem/collapse/hinge-error';
import type { Collapse } from '../../../fem/collapse/outcome';
import { findCollapse, type CollapseOptions } from '../../../fem/collapse/search';
import { plasticStrains } from '../../../fem/collapse/yielded';
import type { Configuration } from '../../../fem/path/configuration';
import { PATH_BASIS } from '../../../fem/path/path';
import { withSolver, workOf } from '../../../fem/refactoriser';
import type { LoadCase } from '../../../loads/load-case';
import { COLLAPSE_FAULT } from './faults';
import type { CollapseRequest, CollapseStep, Listeners } from './request';

/** Of the equivalent plastic strain, as EN 1993-1-5 Annex C has it. */
export const STRAIN_LIMIT = 0.05;

export interface SolvedPath extends Collapse {
  last: CollapseStep;
  mode: ShellSolution;
  /** The same motion, at the model's nodes. */
  motion: Float64Array;
  /** At each node of each shell, round the wall and along the meridian. */
  hingeErrors: Float64Array;
  /** What a buckle's waves gain over one element, in radians. */
  phases: { along: number; around: number };
  isSector: boolean;
  /** By heat or settlement, whose forces dwarf any load that the reactions could be judged against. */
  isStrained: boolean;
}

function stepOf(model: SiloModel, system: SiloSystem, state: Configuration, work: Work): CollapseStep {
  const { wedge } = system;
  const all = plasticStrains(system.model, state);
  const nodes = model.lattice.degree + 1;
  const inShells = system.model.blocks[SHELLS].elements.length * nodes ** 2;
  const memberStrains: Record<string, number> = {};
  system.model.blocks[BEAMS]?.elements.forEach((_, beam) => {
    const { family } = model.frame.beams[beam];
    const strain = Math.max(memberStrains[family] ?? 0, ...all.subarray(inShells + nodes * beam).subarray(0, nodes));
    if (strain > 0) memberStrains[family] = strain;
  });
  const path = { outcome: 'reached' as const, loadFactor: state.loadFactor, points: [] };
  return {
    solution: nonlinearSolution(model, system, state, path, work, (forces) => withNodalForces(model, forces)),
    plasticStrains: wedge ? wedge.points.whole(all, [1]) : all.slice(0, inShells),
    memberStrains,
  };
}

export async function solvePath(
  elastic: SiloModel,
  loadCase: LoadCase,
  { analysis, hardening, rotationLimit, threads }: CollapseRequest,
  factors: Pick<CollapseOptions, 'expected' | 'ceiling'>,
  onStep?: Listeners['onStep'],
): Promise<SolvedPath> {
  const model = analysis === 'gna' ? elastic : plasticModel(elastic, hardening);
  const rotating = siloSystem(
    { ...model, open: (await openedBy(elastic, loadCase, threads)).open },
    loadCase,
    'sector',
  );
  const system = analysis === 'mna' ? withoutRotations(rotating) : rotating;
  const { wedge } = system;
  return withSolver(system.pattern, system.model.positions, { blocks: PATH_BASIS, threads }, async (solver) => {
    const work = workOf(solver);
    const found = await findCollapse(system, solver, {
      ...factors,
      strainLimit: STRAIN_LIMIT,
      rotationLimit,
      onPoint: (point, state) => onStep?.(point, () => stepOf(model, system, state, work)),
    });
    if (!found) throw analysisError(COLLAPSE_FAULT.noLoad({ id: loadCase.id }), COLLAPSE_FAULT.chooseLoad);
    const { state, before, mode, modeIsWhole, ...collapse } = found;
    const motion = modeIsWhole || !wedge ? mode : wedge.wholeNodes(mode);
    const errors = hingeErrors(system, before, state);
    const phases = system.largeRotations ? weightedPhases(elastic, motion) : { along: 0, around: 0 };
    const whole = wedge ? wedge.points.whole(errors, [1, 1]) : errors;
    const copies = sum(whole) / sum(errors) || 1;
    return {
      ...collapse,
      last: stepOf(model, system, state, work),
      mode: shapeSolution(elastic, motion, work),
      motion,
      hingeErrors: whole.map((error) => error / copies),
      phases,
      isStrained: Boolean(system.load.imposed ?? system.load.initialStrains?.some(Boolean)),
      isSector: wedge?.extent === 'sector',
    };
  });
}
