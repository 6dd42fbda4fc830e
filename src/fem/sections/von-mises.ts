// The return mapping of von Mises plasticity with linear isotropic hardening, and its consistent tangent.
// It works in components that the elastic law does not couple, scaled so that their norm is the equivalent stress.

export interface PlasticMaterial {
  yieldStress: number;
  /** The rise of the yield stress with the equivalent plastic strain. */
  hardening: number;
}

/** Beyond the yield stress by less than this share, a point is elastic. */
const ROUND_OFF = 1e-10;
const MOST_ITERATIONS = 30;

/** A point's state is its plastic strains, and then the equivalent plastic strain. */
export class VonMises {
  /** The strains go in; the stresses come out. */
  readonly strains: Float64Array;
  readonly stresses: Float64Array;
  /** The tangent is diag(secants) − softening · flow flowᵀ. */
  readonly secants: Float64Array;
  readonly flow: Float64Array;
  softening = 0;
  readonly stateSize: number;

  constructor(
    private readonly moduli: readonly number[],
    private readonly material: PlasticMaterial,
  ) {
    this.strains = new Float64Array(moduli.length);
    this.stresses = new Float64Array(moduli.length);
    this.secants = new Float64Array(moduli.length);
    this.flow = new Float64Array(moduli.length);
    this.stateSize = moduli.length + 1;
  }

  /** The equivalent stress of a point that has never yielded, over the yield stress. */
  elasticShare(): number {
    const { moduli, strains } = this;
    let square = 0;
    for (let i = 0; i < moduli.length; i++) square += (moduli[i] * strains[i]) ** 2;
    return Math.sqrt(square) / this.material.yieldStress;
  }

  /** The greatest equivalent plastic strain among the states of many points. */
  greatestStrain(states: Float64Array): number {
    let most = 0;
    for (let at = this.stateSize - 1; at < states.length; at += this.stateSize) most = Math.max(most, states[at]);
    return most;
  }

  /** The point's state starts at `at` in both arrays. */
  respond(committed: Float64Array, trial: Float64Array, at: number): void {
    const { moduli, strains, stresses, secants, flow } = this;
    const { hardening } = this.material;
    const size = moduli.length;
    const radius = this.material.yieldStress + hardening * committed[at + size];
    let square = 0;
    for (let i = 0; i < size; i++) {
      stresses[i] = moduli[i] * (strains[i] - committed[at + i]);
      square += stresses[i] ** 2;
    }
    const μ = square > radius * radius * (1 + ROUND_OFF) ? this.multiplier(radius) : 0;
    let curvature = 0;
    square = 0;
    for (let i = 0; i < size; i++) {
      const kept = 1 / (1 + moduli[i] * μ);
      stresses[i] *= kept;
      secants[i] = kept * moduli[i];
      flow[i] = secants[i] * stresses[i];
      curvature += flow[i] * stresses[i];
      square += stresses[i] ** 2;
      trial[at + i] = committed[at + i] + μ * stresses[i];
    }
    trial[at + size] = committed[at + size] + μ * Math.sqrt(square);
    this.softening = μ > 0 ? 1 / (curvature + (square * hardening) / (1 - hardening * μ)) : 0;
  }

  /** The plastic strain per stress that returns the trial stresses. In 1/|σ| the equation is nearly linear. */
  private multiplier(radius: number): number {
    const { moduli, stresses } = this;
    const { hardening } = this.material;
    let μ = 0;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      let square = 0;
      let fall = 0;
      for (let i = 0; i < moduli.length; i++) {
        const kept = 1 / (1 + moduli[i] * μ);
        const part = (kept * stresses[i]) ** 2;
        square += part;
        fall += part * kept * moduli[i];
      }
      const ratio = radius / Math.sqrt(square);
      const excess = 1 - hardening * μ - ratio;
      μ += excess / (hardening + (ratio * fall) / square);
      if (Math.abs(excess) < 1e-8) break;
    }
    return μ;
  }
}
