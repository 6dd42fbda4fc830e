// A silo's 3D model under large rotations: its load, its imperfection and its results.
import { NODE_DOFS, positionOf } from '../../fem/model';
import type { Configuration } from '../../fem/path/configuration';
import { NonlinearSystem } from '../../fem/path/system';
import type { LoadCase } from '../../loads/load-case';
import type { Tie } from '../../meshing/frame';
import { cross, minus, plus, turned, vectorAt, type Vector } from '../../numerics/vector';
import { withBraceForces, withOneWaySections, type OpenedModel } from '../contact/contacts';
import { followerPressures } from '../shell/follower';
import { siloLoad } from '../shell/silo-load';
import { modelOn, SHELLS, type SiloModel } from '../shell/silo-model';
import { shellSolution } from '../shell/solve';
import type { Path, ShellSolution, Work } from '../solution';
import { leastSystem, MIRRORED_STRAINS, type Share, type SiloSystem } from './symmetry';

export function siloSystem(model: OpenedModel, loadCase: LoadCase, fewest: Share = 'whole'): SiloSystem {
  return leastSystem(
    withOneWaySections(model),
    { ...siloLoad(model, loadCase), pressures: [followerPressures(model, loadCase)] },
    fewest,
  );
}

/** The same on the undeformed geometry, under the forces alone. Heat and settlement do not change a plastic limit. */
export function withoutRotations({ model, load, symmetry, wedge }: SiloSystem): SiloSystem {
  return Object.assign(new NonlinearSystem(model, { forces: load.forces }, symmetry, false), { wedge });
}

/**
 * The model with a new stress-free shape. `shape` has six values a node, and members follow it. Where it is the same all
 * round, equal shells stay equal.
 */
export function reshaped(model: SiloModel, shape: Float64Array, axisymmetric: boolean): SiloModel {
  const { mesh, frame, axes } = model;
  const moved = (node: number, point = positionOf(model, node)): Vector => {
    const [translation, rotation] = [0, 3].map((dof) => turned(vectorAt(shape, NODE_DOFS * node + dof), axes[node]));
    return plus(plus(point, translation), cross(rotation, minus(point, positionOf(model, node))));
  };
  const positions = new Float64Array(model.positions.length);
  for (let node = 0; node < axes.length; node++) positions.set(moved(node), 3 * node);
  const beams = frame.beams.map((beam) => ({
    ...beam,
    key: axisymmetric ? beam.key : undefined,
    sections: beam.sections.map((section) => ({ ...section, centroid: moved(section.node, section.centroid) })),
  }));
  const ties = frame.ties.map((tie): Tie => ({ ...tie, point: moved(tie.contact.nodes[0]) }));
  const shells = axisymmetric ? mesh.shells : mesh.shells.map((shell) => ({ ...shell, key: undefined }));
  return modelOn({ ...model, mesh: { ...mesh, shells }, frame: { ...frame, beams, ties } }, { positions, axes });
}

/** The translations that take one shape of a model to another, as six values a node. */
export function offsetsOf(from: SiloModel, to: SiloModel): Float64Array {
  const offsets = new Float64Array(NODE_DOFS * from.axes.length);
  from.axes.forEach((angle, node) =>
    offsets.set(turned(minus(positionOf(to, node), positionOf(from, node)), -angle), NODE_DOFS * node),
  );
  return offsets;
}

const largest = (values: Float64Array): number => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

export function nonlinearSolution(
  model: SiloModel,
  system: SiloSystem,
  state: Configuration,
  path: Path,
  work: Work,
  atNodes = (resultants: Float64Array[]): Float64Array[] => resultants,
): ShellSolution {
  const { wedge } = system;
  const { load, reaction, magnitude } = system.equilibrium(state);
  const residual =
    largest(system.evaluate(state).residual) / (Math.abs(state.loadFactor) * largest(system.rightSide) || 1);
  const resultants = atNodes(withBraceForces(model, system.resultants(state)));
  const whole = wedge
    ? {
        displacements: wedge.wholeNodes(state.displacements),
        resultants: [wedge.points.whole(resultants[SHELLS], MIRRORED_STRAINS)],
      }
    : {
        displacements: state.displacements,
        rotations: system.largeRotations ? state.rotations : undefined,
        resultants,
      };
  return {
    ...shellSolution(model, whole, { reaction, residual, work }),
    nonlinear: { path, load, magnitude, notes: [] },
  };
}
