// Natural modes, and the response to a spectrum. This part runs in a worker.
import { inputError } from '../errors';
import { contactRefusal } from '../model/fittings/notes';
import { scanWaves } from './eigen/harmonic-blocks';
import { mostWaves } from './eigen/harmonic-buckling';
import { withHarmonicVibration } from './eigen/harmonic-vibration';
import { EXCITED_BLOCKS, type ExcitedMode } from './eigen/inertia';
import type { Mode, Modes } from './eigen/mode';
import { withShellVibration } from './eigen/shell-vibration';
import {
  excitedIn,
  massModes,
  spectralSolution,
  vibrationMode,
  type TotalMass,
  type Vibrating,
} from './eigen/vibrating';
import { planMesh } from './shell/plan';
import { revolvedModel, type SiloModel } from './shell/silo-model';
import type { OnProgress, Solution } from './solution';
import type { LoadCase } from '../loads/load-case';
import { massesOf, type Fullness, type Masses } from '../loads/masses';
import type { MeshSettings, Silo } from '../model/silo';
import { structureOf, type Structure } from '../model/structure';
import { capacityFor, lowestEigenpairs, type Search } from '../sparse/eigen/lowest';
import type { Model } from './method';

export type { Fullness };

export const STATES: readonly Fullness[] = ['full', 'empty'];

export interface VibrationRequest {
  states: readonly Fullness[];
  model: Model;
  /** How many of the lowest. */
  modes: number;
  threads?: number;
}

export interface Vibration extends Modes {
  /** Those above the lowest that carry a part of the mass. */
  heavier: Mode[];
  total: TotalMass;
}

export function frequencyOf({ value }: Mode): number {
  return Math.sqrt(value) / (2 * Math.PI);
}

/** Along x, y and z. */
export function participationOf({ masses = [0, 0, 0] }: Mode, { horizontal, vertical }: TotalMass): number[] {
  return masses.map((mass, axis) => mass / (axis < 2 ? horizontal : vertical));
}

/** Modes have long waves, and need no fine edges. */
const MODE_DENSITY = 0.6;
const SECTORS = 132;

function shellModel(structure: Structure, mesh: MeshSettings, share: number): SiloModel {
  const settings = {
    ...mesh,
    density: share * mesh.density,
    sectors: mesh.sectors ?? 12 * Math.ceil((SECTORS * mesh.density) / 12),
  };
  return revolvedModel(structure, planMesh(structure, [], settings, 'general'), share * mesh.density);
}

export async function vibrationOf(
  structure: Structure,
  masses: readonly Masses[],
  mesh: MeshSettings,
  { model, modes: count, threads }: Omit<VibrationRequest, 'states'>,
  onProgress?: OnProgress,
): Promise<Vibration[]> {
  const blocks = Math.max(capacityFor(count), EXCITED_BLOCKS);
  const searchIn = (state: number): Search => ({
    count,
    guess: 0,
    ceiling: Infinity,
    tolerance: 5e-4,
    onProgress: (share) => onProgress?.({ phase: 'solving', fraction: (state + share) / masses.length }),
  });
  const above = (lowest: Mode[], vibrating: Vibrating, heavy: ExcitedMode[]): Mode[] =>
    heavy
      .filter(({ value }) => value > 1.002 * lowest[lowest.length - 1].value)
      .map(({ value, vector }) => vibrationMode(vibrating, value, vector));
  if (model === 'shell') {
    return withShellVibration(
      shellModel(structure, mesh, MODE_DENSITY),
      masses,
      { blocks, threads },
      async (vibrating, total, state) => {
        // These come first, since the search starts from the factor that they leave.
        const heavy = await massModes(vibrating, total);
        const { values, vectors, proof } = await lowestEigenpairs(vibrating.solver, vibrating.pencil, searchIn(state));
        const modes = values.map((value, i) => vibrationMode(vibrating, value, vectors[i]));
        return { modes, proof, total, heavier: above(modes, vibrating, heavy) };
      },
    );
  }
  return withHarmonicVibration(structure, masses, { density: mesh.density, blocks }, async (harmonic, total, state) => {
    const { found, ...rest } = await scanWaves(
      harmonic(0).solver,
      (n) => harmonic(n).pencil,
      Math.ceil(mostWaves(structure) / 2),
      searchIn(state),
    );
    const modes = found.map(({ value, waves, vector }) => vibrationMode(harmonic(waves), value, vector));
    const heavier: Mode[] = [];
    for (const vibrating of [0, 1].map(harmonic))
      heavier.push(...above(modes, vibrating, await massModes(vibrating, total)));
    return { modes, ...rest, total, heavier: heavier.sort((a, b) => a.value - b.value) };
  });
}

export function vibrate(silo: Silo, request: VibrationRequest, onProgress?: OnProgress): Promise<Vibration[]> {
  const refusal = contactRefusal(silo);
  if (refusal) throw inputError(refusal.place, refusal.cause, refusal.remedy);
  return vibrationOf(
    structureOf(silo),
    request.states.map((state) => massesOf(silo, state)),
    silo.mesh,
    request,
    onProgress,
  );
}

/** By the id of each case that is a response spectrum. */
export async function solveSpectra(
  silo: Silo,
  structure: Structure,
  cases: readonly LoadCase[],
  model: Model,
  threads?: number,
): Promise<[string, Solution][]> {
  const states = STATES.filter((state) => cases.some(({ spectral }) => spectral?.state === state));
  if (states.length === 0) return [];
  const respond = async (vibrating: Vibrating, total: TotalMass, state: number): Promise<[string, Solution][]> => {
    const modes = await excitedIn(vibrating, 'all');
    return cases.flatMap(({ id, spectral }): [string, Solution][] =>
      spectral?.state === states[state] ? [[id, spectralSolution(vibrating, modes, spectral, total)]] : [],
    );
  };
  const masses = states.map((state) => massesOf(silo, state));
  const blocks = EXCITED_BLOCKS;
  const solved =
    model === 'shell'
      ? await withShellVibration(shellModel(structure, silo.mesh, 1), masses, { blocks, threads }, respond)
      : await withHarmonicVibration(
          structure,
          masses,
          { density: silo.mesh.density, blocks },
          (harmonic, total, state) => respond(harmonic(1), total, state),
        );
  return solved.flat();
}
