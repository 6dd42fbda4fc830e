// Rings in the harmonic model: their stiffness, their heat, and their forces round the wall.
import { BEAM_FORCES, beamSection, sectionLaw } from '../../elements/beam';
import { centroidMotion, RING_FREEDOMS, ringStrains, SINE_FORCES } from '../../elements/ring';
import type { LoadCase } from '../../loads/load-case';
import { tractionAt } from '../../loads/sampling';
import { ringDepth, STATION_VALUES, type Family } from '../../mesh/members';
import type { Ring } from '../../model/fittings/fittings';
import { placeAt, type Segment } from '../../model/meridian';
import { product, transposed } from '../../numerics/small-matrix';
import { LANES } from '../../sparse/lanes';

/** The circumferential displacement follows the forces. */
const SINE_VALUES = [...SINE_FORCES, BEAM_FORCES + 1];

export class RingElement {
  private readonly radius: number;
  private readonly strains: Float64Array[];
  private readonly law: Float64Array;

  /** `unknowns` are the first four of its node, and two of its own. */
  constructor(
    readonly ring: Ring,
    readonly unknowns: Int32Array,
  ) {
    const [r, , z] = ringDepth(ring);
    this.radius = ring.at.r + ring.offset.r;
    this.strains = ringStrains({ radius: this.radius, offset: ring.offset, depth: { r, z } });
    this.law = sectionLaw(beamSection(ring.profile, ring.material));
  }

  /** Per radian, as the 6×6 coefficients of n⁰, n¹ and n². */
  stiffness(): Float64Array[] {
    const powers = [0, 1, 2].map(() => new Float64Array(RING_FREEDOMS ** 2));
    this.strains.forEach((left, i) =>
      this.strains.forEach((right, j) => {
        const term = product(transposed(left, BEAM_FORCES), product(this.law, right, BEAM_FORCES), BEAM_FORCES);
        term.forEach((value, entry) => (powers[i + j][entry] += this.radius * value));
      }),
    );
    return powers;
  }

  /** The axial force that the shell's temperature would cause. The rigid arm between them does not expand. */
  heatIn(loadCase: LoadCase, segments: readonly Segment[]): number {
    const { temperature } = tractionAt(loadCase, placeAt(segments, this.ring.at), 0);
    return (this.law[0] * this.ring.material.thermalExpansion * temperature * this.ring.at.r) / this.radius;
  }

  /** To harmonic 0, since a temperature is the same all round. */
  addHeat(force: number, vector: Float64Array): void {
    this.unknowns.forEach((unknown, i) => (vector[LANES * unknown] += this.radius * this.strains[0][i] * force));
  }

  /** Adds harmonic n of one family to the ring's stations. */
  addHarmonic(
    n: number,
    family: number,
    moved: number[],
    heat: number,
    { stations, first }: Family,
    values: Float64Array,
  ): void {
    const B = this.strains[0].map((value, i) => value + n * this.strains[1][i]);
    const amplitudes = [
      ...product(this.law, product(B, moved, RING_FREEDOMS), BEAM_FORCES),
      ...centroidMotion(this.ring.offset, moved),
    ];
    amplitudes[0] -= heat;
    const sine = amplitudes.map((_, i) => SINE_VALUES.includes(i));
    stations.forEach(({ t }, station) => {
      const [cos, sin] = [Math.cos(n * t - (family * Math.PI) / 2), Math.sin(n * t - (family * Math.PI) / 2)];
      for (let i = 0, at = STATION_VALUES * (first + station); i < STATION_VALUES; i++)
        values[at + i] += amplitudes[i] * (sine[i] ? sin : cos);
    });
  }
}
