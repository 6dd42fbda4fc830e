// A 3D model with an imperfection: a buckling mode, or weld depressions.
import { openedBy } from '../../analysis/contact/solve';
import type { Field } from '../../analysis/field';
import { siloSystem, reshaped } from '../../analysis/nonlinear/silo';
import type { Share } from '../../analysis/nonlinear/symmetry';
import { siloLoad } from '../../analysis/shell/silo-load';
import type { SiloModel } from '../../analysis/shell/silo-model';
import { shapeSolution } from '../../analysis/shell/solve';
import { COMPONENTS, U_RADIAL } from '../../analysis/solution';
import { modeScale, weldShape, type Weld } from '../../analysis/stability/imperfection';
import { linearBuckling } from '../../fem/eigen/buckling';
import { NODE_DOFS } from '../../fem/model';
import { withSolver, workOf } from '../../fem/refactoriser';
import type { LoadCase } from '../../loads/load-case';
import { placeOn } from '../../model/meridian';
import type { Structure } from '../../model/structure';
import { lazy } from '../../numerics/cached';
import type { Silo } from '../../model/silo';
import { note, type Note } from '../../notes/note';
import { capacityFor } from '../../sparse/eigen/lowest';
import { fieldOf } from '../field-of';
import { shapeOf, UNLOADED } from '../mode-shape';
import { searchFor } from './buckle';
import { orientedMode } from './imperfect-mode';
import type { Prebuckling } from './stability';

export interface ImperfectMode {
  /** With a peak of 1. */
  vector: Float64Array;
  factor: number;
  alongLoad: boolean;
  /** The peak that the fabrication class allows. */
  peak: number;
  /** Its radial motion at places that do not depend on the mesh, by which modes of two meshes are compared. */
  samples(): Float64Array;
}

const SAMPLES = { along: 200, around: 48 };

function samplesOf(field: Field, { segments }: Structure): Float64Array {
  const rings = segments.flatMap((segment) =>
    Array.from({ length: SAMPLES.along }, (_, i) => placeOn(segment, (segment.length * (i + 0.5)) / SAMPLES.along)),
  );
  const radial = (states: Float64Array): number[] => [...states].filter((_, at) => at % COMPONENTS === U_RADIAL);
  return Float64Array.from(rings.flatMap((place) => radial(field.ring(place).around(SAMPLES.around))));
}

/** Undefined if the load buckles nothing. */
export async function imperfectMode(
  silo: Silo,
  model: SiloModel,
  loadCase: LoadCase,
  prebuckling: Prebuckling,
  { fewest, threads }: { fewest: Share; threads?: number },
): Promise<ImperfectMode | undefined> {
  // On columns, two sways and a twist may be nearly equal.
  const system = siloSystem(await openedBy(model, loadCase, threads), loadCase, fewest);
  const count = silo.supports.kind === 'columns' ? 3 : 1;
  const { values, vectors, work } = await withSolver(
    system.pattern,
    system.model.positions,
    { blocks: capacityFor(count), threads },
    async (solver) => ({
      ...(await linearBuckling(system, solver, searchFor(prebuckling, count))),
      work: workOf(solver),
    }),
  );
  if (values.length === 0) return undefined;
  const { structure } = model;
  const { vector, shape, alongLoad } = orientedMode(
    { values, vectors },
    siloLoad(model, loadCase).forces,
    structure.segments,
    (mode) => shapeOf(shapeSolution(model, mode, work), structure),
  );
  return {
    vector,
    alongLoad,
    factor: values[0],
    peak: modeScale(silo, structure, shape.field),
    samples: lazy(() =>
      samplesOf(fieldOf(shapeSolution(model, vector, work), structure.segments, UNLOADED), structure),
    ),
  };
}

/** Whether every node of a ring moves alike, in a plain shell. */
function isAxisymmetric({ lattice, frame, mesh }: SiloModel, shape: Float64Array): boolean {
  const radial = (ring: number, line: number): number => shape[NODE_DOFS * lattice.find(ring, line)];
  const isPlain = frame.beams.length === 0 && mesh.layout.holes.length === 0;
  return (
    isPlain &&
    lattice.rings.every((_, ring) => lattice.lines.every((_, line) => radial(ring, line) === radial(ring, 0)))
  );
}

/** With a stress-free shape that is a multiple of this motion. */
export function dented(model: SiloModel, vector: Float64Array, peak: number): SiloModel {
  const shape = vector.map((value) => peak * value);
  return reshaped(model, shape, isAxisymmetric(model, shape));
}

export function withWelds(silo: Silo, model: SiloModel, welds: readonly Weld[]): [SiloModel, Note] {
  const depth = Math.max(...welds.map((weld) => weld.depth));
  return [
    reshaped(model, weldShape(model, silo.wall.radius, welds), true),
    note('nonlinear/weld', { depth, count: welds.length, height: welds[0].z }),
  ];
}

/** For an imperfection whose depth follows from the fabrication class. */
export function depthNotes({ wall }: Silo): Note[] {
  return [
    note('nonlinear/depth', { fabrication: wall.fabrication }),
    ...(wall.courses.every(({ material }) => material.kind === 'steel') ? [] : [note('nonlinear/concrete-depth')]),
  ];
}
