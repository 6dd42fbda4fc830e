// What buckling and nonlinear analysis share: the loads that they take, a linear pilot solution, and a mesh for the buckle.
import { solveHarmonic } from '../analysis/harmonic/solve';
import { planMesh, revolvedModel, type SiloModel } from '../analysis/shell/silo-model';
import { solveShell } from '../analysis/shell/solve';
import { variationOf } from '../analysis/shell/variation';
import type { Solution } from '../analysis/solution';
import { inputError } from '../errors';
import type { Combination } from '../loads/combinations/combination';
import type { LoadCase } from '../loads/load-case';
import { defaultIds, planOf, select } from '../loads/plan';
import type { Zones } from '../mesh/grading';
import { sectorCount } from '../mesh/sectors';
import { symmetryOf } from '../model/fittings/fittings';
import { lengthOf } from '../model/meridian';
import type { MeshSettings, Silo } from '../model/silo';
import { fittingsOf, type Structure } from '../model/structure';
import { TURN } from '../numerics/angles';
import type { Field } from '../results/field';
import { fieldOf } from '../results/field-of';
import { Compression } from './compression';

/** The cases and combinations of an analysis that cannot add results up. `what` names it. */
export function singleLoads(silo: Silo, ids: readonly string[] | undefined, what: string): Combination[] {
  const isSingle = (id: string): boolean => {
    const { cases, envelopes } = planOf(silo);
    return (
      !envelopes.some((one) => one.id === id) && !cases.some((one) => one.id === id && (one.series || one.spectral))
    );
  };
  const { combinations, envelopes } = select(silo, ids ?? defaultIds(silo).filter(isSingle));
  for (const { id, members } of envelopes)
    throw inputError(
      'case',
      `"${id}" is an envelope, and the results of ${what} cannot be superposed.`,
      `Name its members, such as ${members[0].id}.`,
    );
  for (const { id, terms } of combinations) {
    if (!terms.some(({ loadCase }) => loadCase.spectral)) continue;
    throw inputError(
      'case',
      `"${id}" holds a response spectrum, which is no single load for ${what}.`,
      'Use loads.earthquake.method: static.',
    );
  }
  return combinations;
}

export interface Pilot {
  solution: Solution;
  field: Field;
  compression: Compression;
}

const PILOT_DENSITY = 0.5;

export async function pilotOf(
  structure: Structure,
  loadCase: LoadCase,
  { density }: MeshSettings,
  threads?: number,
): Promise<Pilot> {
  const coarse = { density: PILOT_DENSITY, tolerance: 0.1 };
  const [solution] =
    symmetryOf(fittingsOf(structure)) === undefined
      ? solveHarmonic(structure, [loadCase], { ...coarse, density })
      : await solveShell(structure, [loadCase], planMesh(structure, [loadCase], coarse), {
          threads,
          density: PILOT_DENSITY,
        });
  const field = fieldOf(solution, structure.segments, loadCase);
  return { solution, field, compression: new Compression(field, structure) };
}

/** Away from the buckle the mesh is this much coarser than a linear analysis's. */
const BASE_DENSITY = 0.55;
/** Of the classical half wave: the element where the compression is, and its width over that. */
const [BUCKLE_SHARE, WIDTH] = [0.32, 0.7];
/** Elements in a wave of a buckle under hoop compression, and along a part that buckles so. */
const [PER_HOOP_WAVE, ALONG_PART] = [24, 20];
/** Beams along a stiffener, in the distance to the next. */
const PER_BAY = 5;

export interface Fineness {
  /** Wherever the classical stress is reached by this load factor, the mesh follows the classical buckle. */
  threshold: number;
  /** Further refinement, along the meridian and round the wall. */
  along?: number;
  around?: number;
  /** Further zones along each segment. */
  extra?: Zones['along'];
}

export function stabilityModel(
  structure: Structure,
  loadCase: LoadCase,
  mesh: MeshSettings,
  { compression }: Pilot,
  { threshold, along = 1, around = 1, extra }: Fineness,
): SiloModel {
  const { segments } = structure;
  const zones = compression.zones(threshold, BUCKLE_SHARE / mesh.density);
  const hoopWaves = compression.hoop.factor < 2 * threshold ? compression.hoop.waves : 0;
  // A buckle is sensitive to the peak of the compression, which needs all the usual sectors.
  const share = zones.around.length > 0 ? 1 : BASE_DENSITY;
  const usual = sectorCount({ ...variationOf([loadCase], segments), varies: true }, share * mesh.density);
  const sectors = around * (mesh.sectors ?? Math.max(usual, PER_HOOP_WAVE * hoopWaves * mesh.density));
  const refined: Zones = {
    along: segments.map(({ stiffeners = [], start, length, part }, index) =>
      [
        ...zones.along[index],
        ...(extra?.[index] ?? []),
        ...(hoopWaves > 0 ? [{ from: 0, to: length, size: lengthOf(segments, part) / ALONG_PART / mesh.density }] : []),
        ...stiffeners
          .filter(({ smeared }) => !smeared)
          .map(({ count }) => ({ from: 0, to: length, size: (TURN * start.r) / count / PER_BAY / mesh.density })),
      ].map((zone) => ({ ...zone, size: zone.size / along })),
    ),
    around: zones.around
      .map((zone) => ({ ...zone, size: (WIDTH * zone.size) / around }))
      .filter(({ size }) => size < TURN / sectors),
  };
  const settings = { ...mesh, density: BASE_DENSITY * mesh.density * along, sectors: 4 * Math.ceil(sectors / 4) };
  return revolvedModel(structure, planMesh(structure, [loadCase], settings, 'general', refined), 0.7 * mesh.density);
}
