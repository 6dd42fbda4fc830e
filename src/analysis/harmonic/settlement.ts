// An imposed settlement of the foot, harmonic by harmonic.
import { TURN } from '../../numerics/angles';
import { LANES } from '../../sparse/lanes';
import type { Families } from './loading';
import type { HarmonicSystem } from './system';

/** Twice the most harmonics. */
const SAMPLES = 4096;

export class Settlement {
  /** Its mean square round the foot, which the harmonics add up to. */
  readonly energy: number;
  private readonly rises: Float64Array;
  /** The foot's vertical amplitude in the batch last filled, as [family][lane]. */
  private readonly amplitudes = [new Float64Array(LANES), new Float64Array(LANES)];

  constructor(
    private readonly system: HarmonicSystem,
    settlement: (theta: number) => number,
  ) {
    this.rises = Float64Array.from({ length: SAMPLES }, (_, i) => -settlement((TURN * i) / SAMPLES));
    this.energy = this.rises.reduce((sum, rise) => sum + (rise * rise) / SAMPLES, 0);
  }

  /** Subtracts the forces that would move the foot alone. Returns each harmonic's energy. */
  fill(first: number, vectors: Families): Float64Array {
    return new Float64Array(LANES).map((_, lane) => {
      const n = first + lane;
      const [a, b] = [Math.cos, Math.sin].map((wave) =>
        this.rises.reduce(
          (sum, rise, i) => sum + ((n === 0 ? 1 : 2) * rise * wave((TURN * n * i) / SAMPLES)) / SAMPLES,
          0,
        ),
      );
      [a, b].forEach((amplitude, family) => {
        this.amplitudes[family][lane] = amplitude;
        this.system.forEachFootForce(
          n,
          (unknown, force) => (vectors[family][LANES * unknown + lane] -= force * amplitude),
        );
      });
      return (a * a + b * b) / (n === 0 ? 1 : 2);
    });
  }

  /** Moves the foot in a solution that held it still. */
  impose(family: number, lanes: number, unknowns: Float64Array): void {
    unknowns.set(this.amplitudes[family].subarray(0, lanes), LANES * this.system.footUnknown);
  }
}
