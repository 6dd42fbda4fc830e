// What buckling and nonlinear analysis share: the loads that they take, a linear prebuckling solution, and a mesh for the buckle.
import { contactKindsIn } from '../../analysis/contact/contacts';
import { solveOneWhole } from '../../analysis/contact/solve';
import { solveHarmonic } from '../../analysis/harmonic/solve';
import { planMesh } from '../../analysis/shell/plan';
import { revolvedModel, type SiloModel } from '../../analysis/shell/silo-model';
import { solveShell } from '../../analysis/shell/solve';
import { variationOf } from '../../analysis/shell/variation';
import type { Solution } from '../../analysis/solution';
import { inputError } from '../../errors';
import { asLoadCase, type Combination } from '../../loads/combinations/combination';
import type { LoadCase } from '../../loads/load-case';
import { defaultIds, planOf, select } from '../../loads/plan';
import { mayTurn } from '../../loads/turning';
import type { Source, Zones } from '../../meshing/grading';
import { sectorCount } from '../../meshing/sectors';
import { elementsAround, SHELL_DEGREE } from '../../meshing/plan';
import { symmetryOf } from '../../model/fittings/fittings';
import { lengthOf } from '../../model/meridian';
import type { MeshSettings, Silo } from '../../model/silo';
import { fittingsOf, type Structure } from '../../model/structure';
import { FAULT } from '../../notes/faults';
import { note, type Note } from '../../notes/note';
import { TURN } from '../../numerics/angles';
import { lazy } from '../../numerics/cached';
import type { Field } from '../../analysis/field';
import { messages } from '../../notes/text';
import { RESULT_FAULT } from '../faults';
import { fieldOf } from '../field-of';
import { Compression } from '../../analysis/stability/compression';
import { mirroredLines, planeOf } from '../../analysis/stability/mirrored-lines';

const ANALYSIS = messages('whole-analysis', {
  'a nonlinear analysis': ['a nonlinear analysis', 'un análisis no lineal'],
  'a buckling analysis': ['a buckling analysis', 'un análisis de pandeo'],
});

/** The cases and combinations of an analysis that cannot add results up. `what` names it. */
export function singleLoads(
  silo: Silo,
  ids: readonly string[] | undefined,
  what: keyof typeof ANALYSIS,
): Combination[] {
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
      RESULT_FAULT.envelope({ id, analysis: ANALYSIS[what] }),
      FAULT.nameMembers({ id: members[0].id }),
    );
  for (const { id, terms } of combinations) {
    if (!terms.some(({ loadCase }) => loadCase.spectral)) continue;
    throw inputError('case', RESULT_FAULT.spectrum({ id, analysis: ANALYSIS[what] }), FAULT.useStatic);
  }
  return combinations;
}

/** One of those as a single load. It has `anyDirection` if it holds a free load whose direction may matter. */
export function singleCase(silo: Silo, combination: Combination): LoadCase {
  const loads = combination.terms.map(({ loadCase }) => loadCase).filter(({ role }) => role?.kind !== 'weight');
  const matters = symmetryOf(silo) !== undefined || loads.length > 1;
  return { ...asLoadCase(combination), anyDirection: matters && loads.some((one) => mayTurn(silo, one)) };
}

export const directionNotes = ({ anyDirection }: LoadCase): Note[] => (anyDirection ? [note('buckling/unturned')] : []);

export interface Prebuckling {
  solution: Solution;
  field: Field;
  compression: Compression;
}

const PREBUCKLING_DENSITY = 0.5;
/** Away from the buckle the mesh is this much coarser than a linear analysis's. */
const BASE_DENSITY = 0.55;

/** The mesh for the buckle is no coarser than this one, so a prebuckling solution would be solved for nothing. */
function refuseOversize(structure: Structure, loadCase: LoadCase, mesh: MeshSettings): void {
  const density = BASE_DENSITY * mesh.density;
  const sectors =
    mesh.sectors ?? sectorCount({ ...variationOf([loadCase], structure.segments), varies: true }, density);
  planMesh(structure, [loadCase], { ...mesh, density, sectors }, 'general');
}

export async function prebucklingOf(
  structure: Structure,
  loadCase: LoadCase,
  mesh: MeshSettings,
  threads?: number,
): Promise<Prebuckling> {
  const ofRevolution = symmetryOf(fittingsOf(structure)) === undefined;
  if (!ofRevolution) refuseOversize(structure, loadCase, mesh);
  const coarse = { density: PREBUCKLING_DENSITY, tolerance: 0.1 };
  const [solution] =
    contactKindsIn(structure).length > 0
      ? [await solveOneWhole(structure, loadCase, coarse, threads)]
      : ofRevolution
        ? solveHarmonic(structure, [loadCase], { ...coarse, density: mesh.density })
        : await solveShell(structure, [loadCase], planMesh(structure, [loadCase], coarse), {
            threads,
            density: PREBUCKLING_DENSITY,
          });
  const field = fieldOf(solution, structure.segments, loadCase);
  return { solution, field, compression: new Compression(field, structure) };
}

/** Of the classical half wave: the element where the compression is, and its width over that. */
const BUCKLE_SHARE = 1.5;
const WIDTH = 1.5;
/** Lines of nodes in a wave of a buckle under hoop compression, and elements along a part that buckles so. */
const PER_HOOP_WAVE = 9;
const ALONG_PART = 3;
/** Elements along a stiffener, in the distance to the next. */
const PER_BAY = 1;
/** Round a local buckle: elements within this angle of it, and those beyond, in multiples of the usual width. */
const NEAR_BUCKLE = 0.5;
const WIDTH_NEAR = 1.7;
const WIDTH_FAR = 3.3;

export interface Fineness {
  /** Wherever the classical stress is reached by this load factor, the mesh follows the classical buckle. */
  threshold: number;
  /** Further refinement, along the meridian and round the wall. */
  along?: number;
  around?: number;
  /** Further zones. */
  extra?: Zones;
  /** True if only the buckle is wanted, so that the mesh may be coarse far from it. */
  onlyBuckle?: boolean;
}

const scaled = (zones: readonly Source[], share: number): Source[] =>
  zones.map((zone) => ({ ...zone, size: share * zone.size }));

/** The zones that follow the classical buckle, wherever its stress is reached by this load factor. */
export function buckleZones(compression: Compression, threshold: number, density: number): Zones {
  const { along, around } = compression.zones(threshold, BUCKLE_SHARE / density);
  return { along, around: scaled(around, WIDTH) };
}

export function stabilityModel(
  structure: Structure,
  loadCase: LoadCase,
  mesh: MeshSettings,
  { compression, field }: Prebuckling,
  { threshold, along = 1, around = 1, extra, onlyBuckle = false }: Fineness,
): SiloModel {
  const { segments } = structure;
  const { density } = mesh;
  const zones = buckleZones(compression, threshold, density);
  const hoopWaves = compression.hoop.factor < 2 * threshold ? compression.hoop.waves : 0;
  // A buckle is sensitive to the peak of the compression, which needs all the usual sectors.
  const share = zones.around.length > 0 ? 1 : BASE_DENSITY;
  const usual = sectorCount({ ...variationOf([loadCase], segments), varies: true }, share * density);
  const sectors = around * (mesh.sectors ?? Math.max(usual, PER_HOOP_WAVE * hoopWaves * density));
  const width = TURN / elementsAround(sectors);
  const plane = symmetryOf(fittingsOf(structure)) === undefined ? lazy(() => planeOf(field, segments)) : undefined;
  const local = zones.around.length > 0 && zones.around.every(({ from, to }) => to - from < TURN / 3);
  const focused = onlyBuckle && local && hoopWaves === 0 && mesh.sectors === undefined && plane?.() !== undefined;
  const refined: Zones = {
    along: segments.map(({ stiffeners = [], start, length, part }, index) =>
      scaled(
        [
          ...zones.along[index],
          ...(extra?.along[index] ?? []),
          ...(hoopWaves > 0 ? [{ from: 0, to: length, size: lengthOf(segments, part) / ALONG_PART / density }] : []),
          ...stiffeners
            .filter(({ smeared }) => !smeared)
            .map(({ count }) => ({ from: 0, to: length, size: (TURN * start.r) / count / PER_BAY / density })),
        ],
        1 / along,
      ),
    ),
    around: [...scaled(zones.around, 1 / around), ...(extra?.around ?? [])]
      .map((zone) => ({ ...zone, size: Math.min(zone.size, width) }))
      .filter(({ size }) => focused || size < width),
  };
  // Results at the edges cannot spare the elements of a mesh that is coarse already.
  const base = Math.max(BASE_DENSITY * density, onlyBuckle ? 0 : Math.min(density, BASE_DENSITY));
  const settings = { ...mesh, density: base * along, sectors };
  const planned = planMesh(structure, [loadCase], settings, 'general', refined);
  // Even lines are symmetric as they are.
  const angle = planned.arcs && plane?.();
  if (angle === undefined) return revolvedModel(structure, planned, 0.7 * density);
  const near = zones.around.map(({ from, to }) => ({
    from: from - NEAR_BUCKLE,
    to: to + NEAR_BUCKLE,
    size: WIDTH_NEAR * width,
  }));
  const lines = focused
    ? mirroredLines(angle, WIDTH_FAR * width, [...refined.around, ...near], settings.density / SHELL_DEGREE)
    : mirroredLines(angle, width, refined.around, settings.density / SHELL_DEGREE);
  return revolvedModel(structure, { ...planned, ...lines });
}
