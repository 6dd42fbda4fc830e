// One case's Fourier series, grown a batch of harmonics at a time.
import type { LoadCase } from '../../loads/load-case';
import { noResultant } from '../../loads/resultant';
import { familiesOf, newStationValues } from '../../meshing/members';
import { LANES } from '../../sparse/lanes';
import type { HarmonicSolution } from '../solution';
import type { Families, HarmonicLoading, Heat } from './loading';
import { addReactions, addSoilReaction, Recovery, SAMPLES } from './recovery';
import { Settlement } from './settlement';
import type { HarmonicSystem } from './system';
import { shareOfPeaks, Truncation } from './truncation';

/** What the cases of one mesh share. The pairs are the addresses of each family's space. */
export interface Workspace {
  system: HarmonicSystem;
  recovery: Recovery;
  forces: number[];
  amplitudes: number[];
}

export function workspaceOf(system: HarmonicSystem): Workspace {
  const recovery = new Recovery(system);
  const [forces, amplitudes] = [system.size, recovery.count].map((count) =>
    [0, 1].map(() => system.arena.groups(count)),
  );
  return { system, recovery, forces, amplitudes };
}

/** Amplitudes below this share of their kind's peak, times the tolerance, are left out when the series is summed. */
const UNSEEN = 1e-3;

export class Series {
  readonly solution: HarmonicSolution;
  private readonly truncation: Truncation;
  private readonly sums: number;
  private readonly settlement?: Settlement;
  private readonly settlementWeight: number;
  private readonly ringHeat: number[];

  constructor(
    private readonly workspace: Workspace,
    private readonly loading: Pick<HarmonicLoading, 'energy' | 'fill'>,
    loadCase: LoadCase,
  ) {
    const { system, recovery } = workspace;
    this.settlement = loadCase.settlement && new Settlement(system, loadCase.settlement);
    this.ringHeat = system.rings.map((ring) => ring.heatIn(loadCase, system.structure.segments));
    // Energies of different units cannot be added as they are, or the lesser would pass for round-off.
    this.settlementWeight = loading.energy > 0 && this.settlement?.energy ? loading.energy / this.settlement.energy : 1;
    this.truncation = new Truncation(loading.energy + this.settlementWeight * (this.settlement?.energy ?? 0));
    this.sums = system.arena.put(new Float64Array(recovery.count));
    this.solution = {
      model: 'harmonic',
      mesh: system.mesh,
      samples: SAMPLES.slice(),
      harmonics: 0,
      batches: [],
      negligible: new Float64Array(0),
      truncation: Infinity,
      reaction: noResultant(),
      residual: 0,
      unknowns: 0,
      stations: newStationValues(familiesOf(system.structure)),
    };
  }

  private sumsSoFar(): Float64Array {
    const { system, recovery } = this.workspace;
    return system.arena.view(this.sums, Math.ceil(recovery.count / LANES)).subarray(0, recovery.count);
  }

  /** Fills the lanes until the load is used up. Returns the heat, the lanes used, and whether each family is loaded. */
  private load(first: number, vectors: Families): { heat: Heat[]; lanes: number; loaded: boolean[] } {
    const { system, forces } = this.workspace;
    const heat: Heat[] = [];
    for (const vector of vectors) vector.fill(0);
    const energies = this.loading.fill(first, vectors, heat);
    this.settlement?.fill(first, vectors).forEach((energy, lane) => (energies[lane] += this.settlementWeight * energy));
    if (first === 0) system.rings.forEach((ring, i) => ring.addHeat(this.ringHeat[i], vectors[0]));
    let any = false;
    let lanes = 0;
    for (let usedUp = false; lanes < LANES && !usedUp; lanes++) {
      usedUp = this.truncation.usesUp(energies[lanes]);
      this.solution.harmonics += 1;
      if (this.truncation.isNegligible(energies[lanes])) continue;
      this.solution.unknowns += system.size;
      any = true;
    }
    for (const vector of lanes < LANES ? vectors : [])
      for (let at = 0; at < vector.length; at += LANES) vector.fill(0, at + lanes, at + LANES);
    // A load that is symmetric about θ = 0 leaves only round-off in the second family.
    const sizes = forces.map((address) => Math.max(...system.arena.largest(address, system.size)));
    return {
      heat: heat.filter(({ lane }) => lane < lanes),
      lanes,
      loaded: sizes.map((size, family) => any && size > 1e-12 * sizes[1 - family]),
    };
  }

  private addRings(first: number, lanes: number, family: number, moved: Float64Array): void {
    const { rings, structure } = this.workspace.system;
    const families = familiesOf(structure).filter(({ kind }) => kind === 'ring');
    rings.forEach((ring, i) => {
      for (let lane = 0; lane < lanes; lane++) {
        const own = Array.from(ring.unknowns, (unknown) => moved[LANES * unknown + lane]);
        const heat = first + lane + family === 0 ? this.ringHeat[i] : 0;
        ring.addHarmonic(first + lane, family, own, heat, families[i], this.solution.stations);
      }
    });
  }

  /** The system must be factorised for the batch that starts at harmonic `first`. */
  extend(first: number): void {
    const { solution } = this;
    const { system, recovery, forces, amplitudes } = this.workspace;
    const { arena } = system;
    const vectors: Families = [arena.view(forces[0], system.size), arena.view(forces[1], system.size)];
    const { heat, lanes, loaded } = this.load(first, vectors);
    const solveFamily = (family: number): Float64Array => {
      const values = arena.view(amplitudes[family], recovery.count);
      if (!loaded[family]) {
        for (const unloaded of [values, vectors[family]]) unloaded.fill(0);
        return new Float64Array(0);
      }
      solution.residual = Math.max(solution.residual, system.stiffness.solve(forces[family], recovery.unknowns));
      const moved = arena.view(recovery.unknowns, system.size);
      this.settlement?.impose(first, family, lanes, moved);
      this.addRings(first, lanes, family, moved);
      if (first === 0) addSoilReaction(system, family, moved, solution.reaction);
      recovery.recover(
        amplitudes[family],
        heat.filter((one) => one.family === family),
      );
      return values.slice();
    };
    solution.batches.push([solveFamily(0), solveFamily(1)]);
    if (first === 0) addReactions(system, vectors, solution.reaction);
    arena.kernels.addAmplitudes(this.sums, amplitudes[0], amplitudes[1], recovery.count);
    this.truncation.review(solution.batches.length, this.sumsSoFar());
    solution.truncation = this.truncation.error;
  }

  finish(tolerance: number): HarmonicSolution {
    return { ...this.solution, negligible: shareOfPeaks(this.sumsSoFar(), UNSEEN * tolerance) };
  }
}
