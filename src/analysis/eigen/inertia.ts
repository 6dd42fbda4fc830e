// The modes that a shaking of the ground excites, and what each does under a response spectrum.
import { GRAVITY } from '../../model/storage';
import { factorAt, startLanczos, timesB, type Pencil } from '../../sparse/eigen/pencil';
import type { Refactoriser } from '../../sparse/refactoriser';
import { dot } from '../nonlinear/corrector';

export interface ExcitedMode {
  /** The square of its circular frequency. */
  value: number;
  /** False for a vector that only stands in for the higher modes. */
  converged: boolean;
  /** With unit modal mass, and M times that. */
  vector: Float64Array;
  inertia: Float64Array;
}

export const EXCITED_BLOCKS = 9;
const CONVERGED = 0.01;

export function withUnitMass(
  solver: Refactoriser,
  pencil: Pencil,
  shape: Float64Array,
): Pick<ExcitedMode, 'vector' | 'inertia'> {
  const inertia = timesB(solver.pattern, pencil, shape);
  const size = Math.sqrt(dot(shape, inertia));
  return { vector: shape.map((value) => value / size), inertia: inertia.map((value) => value / size) };
}

/**
 * Lanczos, started from rigid motions. It passes by the many modes that carry no mass, and its vectors together hold the
 * static response exactly (Wilson, Yuan and Dickens 1982), so no mass is missing. The solver is left holding K's factor.
 */
export async function excitedModes(
  solver: Refactoriser,
  pencil: Pencil,
  motions: readonly Float64Array[],
): Promise<ExcitedMode[]> {
  await factorAt(solver, pencil, 0);
  const lanczos = startLanczos(solver, pencil, EXCITED_BLOCKS, motions);
  while (lanczos.steps < lanczos.capacity) lanczos.step();
  const all = lanczos.ritzPairs();
  const pairs = all.filter(({ value }) => value > 1e-11 * all[0].value);
  return lanczos.vectors(pairs.map(({ coefficients }) => coefficients)).map((shape, index) => ({
    value: 1 / pairs[index].value,
    converged: pairs[index].residual < CONVERGED * pairs[index].value,
    ...withUnitMass(solver, pencil, shape),
  }));
}

export interface ModalLoad {
  period: number;
  /** The effective mass, and its acceleration over g. */
  mass: number;
  acceleration: number;
  forces: Float64Array;
}

/** Modes closer than this act as one. */
const TWINS = 2e-3;
/** Modes with less of the mass than this are gathered into one, and so are all after the most. */
const [LEAST_SHARE, MOST_MODES] = [0.005, 8];

/** The inertia forces of each mode that matters, the heaviest first, for a shaking along `motion`. `spectrum` is over g. */
export function modalLoads(
  modes: readonly ExcitedMode[],
  motion: Float64Array,
  spectrum: (period: number) => number,
): ModalLoad[] {
  const sum = (parts: readonly ModalLoad[]): ModalLoad => {
    const mass = parts.reduce((total, part) => total + part.mass, 0);
    const mean = (key: 'period' | 'acceleration'): number =>
      parts.reduce((total, part) => total + part[key] * part.mass, 0) / mass;
    const forces = new Float64Array(motion.length);
    for (const part of parts) for (let i = 0; i < forces.length; i++) forces[i] += part.forces[i];
    return { mass, period: mean('period'), acceleration: mean('acceleration'), forces };
  };
  const groups: ModalLoad[][] = [];
  for (const { value, inertia } of modes) {
    const [period, Γ] = [(2 * Math.PI) / Math.sqrt(value), dot(inertia, motion)];
    const acceleration = spectrum(period);
    const load = {
      period,
      acceleration,
      mass: Γ * Γ,
      forces: inertia.map((force) => Γ * acceleration * GRAVITY * force),
    };
    const last = groups.at(-1);
    if (last && period > (1 - TWINS) * last[0].period) last.push(load);
    else groups.push([load]);
  }
  const ranked = groups
    .map(sum)
    .filter(({ mass }) => mass > 0)
    .sort((a, b) => b.mass - a.mass);
  const total = ranked.reduce((all, { mass }) => all + mass, 0);
  const kept = ranked.filter(({ mass }, index) => index < MOST_MODES && mass > LEAST_SHARE * total);
  return kept.length < ranked.length ? [...kept, sum(ranked.slice(kept.length))] : kept;
}

/** Der Kiureghian's coefficient, for equal damping. */
export function correlation(a: number, b: number, ξ: number): number {
  const β = a / b;
  return (8 * ξ * ξ * (1 + β) * β ** 1.5) / ((1 - β * β) ** 2 + 4 * ξ * ξ * β * (1 + β) ** 2);
}
