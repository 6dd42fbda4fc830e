// One 3D mesh for all the load cases. One that is too large is refused before it is built.
import { NODE_DOFS } from '../../fem/model';
import { tooLarge } from '../../fem/statics/general';
import type { LoadCase } from '../../loads/load-case';
import { breaksOn } from '../../loads/sampling';
import type { Zones } from '../../meshing/grading';
import { bendingAngle } from '../../meshing/meridians';
import { linesAtJumps, sectorCount } from '../../meshing/sectors';
import { revolutionOf, SHELL_DEGREE } from '../../meshing/plan';
import type { Revolution } from '../../meshing/shell-mesh';
import { symmetryOf } from '../../model/fittings/fittings';
import type { MeshSettings } from '../../model/silo';
import { fittingsOf, type Structure } from '../../model/structure';
import type { Solver } from '../solution';
import { jumpsRound, variationOf } from './variation';

/** The general factor of a silo's mesh fills WebAssembly's 4 GB at about this size; the cyclic solver keeps none. */
const MAX_UNKNOWNS: Record<Solver, number> = { general: 1_300_000, cyclic: 6_000_000 };
/** Unknowns times cases, which gives 3 GB of results. */
const MAX_RESULTS = 1.3e8;
/** A thin wall gets closer lines for its jumps of pressure, up to this many unknowns times cases. */
const RESULTS_FOR_JUMPS = 1e7;
/** Members bring many fine zones, which a mesh this much coarser still resolves to a percent or two. */
const WITH_FITTINGS = 0.7;

export function planMesh(
  structure: Structure,
  cases: readonly LoadCase[],
  settings: MeshSettings,
  solver: Solver = 'cyclic',
  zones?: Zones,
): Revolution {
  const { segments } = structure;
  const breaks = segments.map((segment) => cases.flatMap((loadCase) => breaksOn(loadCase, segment)));
  const symmetry = symmetryOf(fittingsOf(structure));
  const density = settings.density * (symmetry === undefined ? 1 : WITH_FITTINGS);
  const variation = variationOf(cases, segments);
  const wanted =
    symmetry === undefined ? variation : { ...variation, varies: true, onlyKinks: !jumpsRound(cases, segments) };
  // A sector's waves are factorised as the general solver would, at twice its size.
  const cyclic = Math.min(MAX_UNKNOWNS.cyclic, Math.max((symmetry ?? Infinity) / 3, 1) * MAX_UNKNOWNS.general);
  const fitting = Math.min(solver === 'cyclic' ? cyclic : MAX_UNKNOWNS.general, MAX_RESULTS / cases.length);
  const asked = settings.sectors ?? sectorCount(wanted, density);
  // Not even one row of elements fits with more lines than these, so the rest are only counted.
  const lines = Math.min(asked, fitting / (NODE_DOFS * SHELL_DEGREE));
  const layers = symmetry === undefined && !zones && variation.varies && density >= 1;
  const revolution = revolutionOf(structure, breaks, { lines, density, zones, layers });
  const { degree, angles, meridian } = revolution;
  const perLine = (NODE_DOFS * degree * meridian.elements.length) / 2;
  const unknowns = (asked / lines) * perLine * degree * angles.length;
  if (unknowns > fitting) throw tooLarge(unknowns, fitting, symmetry === undefined);
  if (!layers || solver !== 'cyclic' || settings.sectors !== undefined || !jumpsRound(cases, segments))
    return revolution;
  const affordable = Math.min(fitting / 2, RESULTS_FOR_JUMPS / cases.length) / perLine;
  const finer = Math.min(linesAtJumps(bendingAngle(segments), density), affordable);
  return finer > lines ? revolutionOf(structure, breaks, { lines: finer, density, zones, layers }) : revolution;
}
