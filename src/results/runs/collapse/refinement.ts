// Follows one shape to collapse on finer and finer meshes, until the mesh no longer adds strength.
import { sum } from 'd3-array';
import { hingeZones } from '../../../analysis/nonlinear/hinge-zones';
import type { SiloModel } from '../../../analysis/shell/silo-model';
import { offsetsOf } from '../../../analysis/nonlinear/silo';
import { shapeSolution } from '../../../analysis/shell/solve';
import type { ShellSolution } from '../../../analysis/solution';
import { Compression } from '../../../analysis/stability/compression';
import { modeScale, weldsOf, weldZones, type Weld } from '../../../analysis/stability/imperfection';
import { AnalysisError } from '../../../errors';
import { dofCount } from '../../../fem/model';
import type { LoadCase } from '../../../loads/load-case';
import type { Zones } from '../../../meshing/grading';
import type { Silo } from '../../../model/silo';
import type { Structure } from '../../../model/structure';
import { note, type Note } from '../../../notes/note';
import { dot } from '../../../numerics/arrays';
import { cached } from '../../../numerics/cached';
import { fieldOf } from '../../field-of';
import { shapeOf } from '../../mode-shape';
import { PHASES } from '../buckle';
import { dented, imperfectMode, withWelds, type ImperfectMode } from '../imperfect-model';
import { buckleZones, stabilityModel, type Fineness, type Prebuckling } from '../stability';
import { solvePath, type SolvedPath } from './one-path';
import type { CollapseRequest, Listeners, Trial } from './request';

/** A mesh is fine enough when it adds less than this share to the factor. */
const SETTLED = { sector: 0.006, other: 0.025 };
const MOST_MESHES = { sector: 6, other: 4 };
/** The first mesh follows a buckle wherever the classical stress is reached by this multiple of the factor expected. */
const FIRST_REACH = 1.4;
/** Later ones do so wherever that stress is within this multiple of the stress at collapse. */
const REACH = 1.5;
/** A shell yields through well before this multiple of the load at which its membrane stress first does. */
const PAST_YIELD = 4;
/** The trace of a buckle, over the thinnest plate. */
const TRACE = 0.02;

export interface Subject {
  silo: Silo;
  structure: Structure;
  loadCase: LoadCase;
  prebuckling: Prebuckling;
  request: CollapseRequest;
  listeners: Listeners;
}

export interface Attempt {
  trial: Trial;
  path: SolvedPath;
  amplitude: number;
  imperfection?: () => ShellSolution;
  notes: Note[];
  meshError: number;
  /** The mesh to try next, if this one is too coarse. */
  finer?: Fineness;
  fineness: Fineness;
  meshes: number;
}

const joined = (a: Zones | undefined, b: Zones): Zones => ({
  along: b.along.map((zones, segment) => [...(a?.along[segment] ?? []), ...zones]),
  around: [...(a?.around ?? []), ...b.around],
});

/** Whether some element in these zones is much longer than they ask for. */
function isCoarse({ mesh, structure, lattice }: SiloModel, { along, around }: Zones): boolean {
  const overlaps = (zone: { from: number; to: number; size: number }, from: number, to: number): boolean =>
    Math.min(to, zone.to) > Math.max(from, zone.from) && to - from > 1.7 * zone.size;
  return (
    mesh.rows.some(({ segment, from, to }) =>
      along[structure.segments.indexOf(segment)].some((zone) => overlaps(zone, from, to)),
    ) ||
    mesh.layout.angles.some((angle, sector) =>
      [-1, 0, 1].some((turns) => {
        const from = angle + 2 * Math.PI * turns;
        return around.some((zone) => overlaps(zone, from, from + lattice.widthOf(sector)));
      }),
    )
  );
}

/**
 * The hinges' own estimate, unless the fall from a coarser mesh shows that it is too low. Then the fall goes on in
 * proportion to that estimate, but by no more than it has.
 */
function meshErrorOf(path: SolvedPath, coarser?: SolvedPath): number {
  const own = sum(path.hingeErrors);
  if (!coarser?.factor || !path.factor) return own;
  const fall = coarser.factor / path.factor - 1;
  return Math.max(own, fall * Math.min(own / Math.abs(sum(coarser.hingeErrors) - own) || 0, 1));
}

export class Refinement {
  /** The load factor of elastic buckling, roughly, and that at which the search ends. */
  private readonly factors: { expected: number; ceiling: number };
  private readonly first: Fineness;
  private readonly modes = new Map<Fineness, Promise<ImperfectMode | undefined>>();

  private readonly perfectPaths = new Map<Fineness, Promise<SolvedPath>>();

  constructor(private readonly subject: Subject) {
    const { prebuckling, request, structure } = subject;
    const { axial, hoop, ceiling, strainRate } = prebuckling.compression;
    const expected = Math.min(axial, 3 * hoop.factor, ceiling);
    const yieldStrain = Math.max(
      ...structure.segments.map(({ material }) => (material.strength ?? 0) / material.elasticModulus),
    );
    const threshold = { mna: 0, gna: Infinity, gmna: (PAST_YIELD * yieldStrain) / strainRate, gmnia: Infinity }[
      request.analysis
    ];
    this.factors = { expected, ceiling };
    this.first = { threshold: Math.min(FIRST_REACH * expected, threshold), onlyBuckle: true };
  }

  private welds({ share }: Trial): Weld[] {
    const { silo, structure, prebuckling, request } = this.subject;
    return weldsOf(silo, structure, prebuckling.compression, request.amplitude, true).map((weld) => ({
      ...weld,
      depth: share * weld.depth,
    }));
  }

  private meshOf(fineness: Fineness): SiloModel {
    const { silo, structure, loadCase, prebuckling } = this.subject;
    return stabilityModel(structure, loadCase, silo.mesh, prebuckling, fineness);
  }

  private perfectPath(model: SiloModel, fineness: Fineness, onStep?: Listeners['onStep']): Promise<SolvedPath> {
    const { loadCase, request } = this.subject;
    return cached(this.perfectPaths, fineness, () => solvePath(model, loadCase, request, this.factors, onStep));
  }

  /** Undefined if the silo has no such shape. */
  private async shaped(
    model: SiloModel,
    trial: Trial,
    fineness: Fineness,
    from?: Attempt,
  ): Promise<[SiloModel, number, Note[]] | undefined> {
    const { silo, structure, loadCase, prebuckling, request } = this.subject;
    if (trial.shape === 'weld') {
      const welds = this.welds(trial);
      const [welded, described] = withWelds(silo, model, welds);
      return [welded, Math.max(...welds.map(({ depth }) => depth)), [described]];
    }
    if (trial.shape === 'buckle' && from) {
      const { size, inwards } = shapeOf(from.path.mode, structure);
      const peak = TRACE * Math.min(...structure.segments.map(({ thickness }) => thickness));
      return [dented(model, from.path.motion, ((inwards ? 1 : -1) * peak) / size), peak, []];
    }
    if (trial.shape === 'failure') {
      const { mode, motion, ending } = await this.perfectPath(model, fineness);
      if (ending === 'none found') return undefined;
      const { size, inwards, field } = shapeOf(mode, structure);
      const peak = trial.share * (request.amplitude ?? modeScale(silo, structure, field));
      // A buckle may point either way, and any other failure has its own.
      return [dented(model, motion, (ending === 'bifurcation' && !inwards ? -peak : peak) / size), Math.abs(peak), []];
    }
    if (trial.shape !== 'mode') return [model, 0, []];
    const options = { fewest: 'sector', threads: request.threads } as const;
    const mode = await cached(this.modes, fineness, () => imperfectMode(silo, model, loadCase, prebuckling, options));
    if (!mode) return undefined;
    const { vector, factor, alongLoad } = mode;
    const peak = trial.share * (request.amplitude ?? mode.peak);
    // A mode that is as much outwards as inwards could turn over from one mesh to the next.
    const first = await this.modes.get(this.first);
    const sign = first && first !== mode && dot(first.samples(), mode.samples()) < 0 ? -1 : 1;
    return [dented(model, vector, sign * peak), Math.abs(peak), [note('nonlinear/mode', { factor, peak, alongLoad })]];
  }

  /** What the path asks of the next mesh: its hinges, its compression and the waves of its buckle. */
  private finerThan(model: SiloModel, fineness: Fineness, path: SolvedPath, meshError: number): Fineness | undefined {
    const { silo, structure, loadCase, prebuckling, request } = this.subject;
    const finer = { ...fineness };
    const evenly = prebuckling.field.axisymmetric;
    const { along, around, share } = hingeZones(model, path.hingeErrors);
    if (share * meshError > SETTLED[path.isSector ? 'sector' : 'other']) {
      finer.extra = joined(finer.extra, { along, around: evenly ? [] : around });
      if (evenly && around.length > 0) finer.around = 1.5 * (finer.around ?? 1);
    }
    if (request.analysis !== 'mna') {
      const compression = new Compression(fieldOf(path.last.solution, structure.segments, loadCase), structure);
      const zones = buckleZones(compression, REACH, silo.mesh.density);
      if (isCoarse(model, zones)) finer.extra = joined(finer.extra, zones);
    }
    for (const way of path.ending === 'bifurcation' ? (['along', 'around'] as const) : []) {
      const coarseness = (path.phases[way] * Math.max(silo.mesh.density, 1)) / PHASES[way];
      if (coarseness > 1) finer[way] = (finer[way] ?? 1) * Math.min(1.15 * coarseness, 2);
    }
    return (['extra', 'along', 'around'] as const).some((key) => finer[key] !== fineness[key]) ? finer : undefined;
  }

  /** On the first mesh, unless another is given. `from` is the attempt on the mesh before, or the one whose `buckle` this is. */
  async attempt(trial: Trial, given?: Fineness, from?: Attempt): Promise<Attempt | undefined> {
    const { silo, structure, loadCase, request, listeners } = this.subject;
    const atWelds = (): Zones => ({ along: weldZones(structure, this.welds(trial), silo.mesh.density), around: [] });
    const fineness = given ?? (trial.shape === 'weld' ? { ...this.first, extra: atWelds() } : this.first);
    const perfect = this.meshOf(fineness);
    const shaped = await this.shaped(perfect, trial, fineness, from);
    if (!shaped) return undefined;
    const [model, amplitude, notes] = shaped;
    listeners.onPath?.(trial, dofCount(model));
    const path = await (trial.shape === 'perfect'
      ? this.perfectPath(model, fineness, listeners.onStep)
      : solvePath(model, loadCase, request, this.factors, listeners.onStep));
    const meshError = meshErrorOf(path, trial.shape === from?.trial.shape ? from.path : undefined);
    const finer = this.finerThan(model, fineness, path, meshError);
    const { work } = path.mode;
    const imperfection = model === perfect ? undefined : () => shapeSolution(perfect, offsetsOf(perfect, model), work);
    return { trial, path, amplitude, imperfection, notes, meshError, fineness, finer, meshes: 1 };
  }

  /** The last attempt still has `finer` if it did not settle. */
  async settled(first: Attempt): Promise<Attempt> {
    let last = first;
    while (last.finer && last.meshes < MOST_MESHES[last.path.isSector ? 'sector' : 'other']) {
      // A mesh too large to solve leaves the last result, which then says that it is coarse.
      const next = await this.attempt(last.trial, last.finer, last).catch((error: unknown) => {
        if (!(error instanceof AnalysisError)) throw error;
      });
      if (!next) break;
      last = { ...next, meshes: last.meshes + 1 };
    }
    return last;
  }
}
