// A Fourier series fitted by least squares to noisy values at uneven angles, with only the harmonics that the values prove.
import { CholeskyDecomposition, Matrix } from 'ml-matrix';

export interface Harmonic {
  n: number;
  cos: number;
  sin: number;
}

export const seriesAt = (series: readonly Harmonic[], theta: number): number =>
  series.reduce((sum, { n, cos, sin }) => sum + cos * Math.cos(n * theta) + sin * Math.sin(n * theta), 0);

export const amplitudeOf = ({ cos, sin }: Harmonic): number => Math.hypot(cos, sin);

/** The unknowns are the mean, and then the cosine and the sine of each harmonic. */
const unknownsOf = (n: number): number[] => (n === 0 ? [0] : [2 * n - 1, 2 * n]);

/** Of the count of values, added to the diagonal. It keeps the equations definite where the angles cannot tell waves apart. */
const LEAST_RIDGE = 1e-9;

/** The normal equations, bordered by the values, as harmonics are eliminated one by one. */
export class NormalEquations {
  private constructor(
    readonly count: number,
    readonly highest: number,
    private readonly rows: Float64Array[],
    /** The harmonics eliminated so far, in order. */
    readonly taken: number[],
  ) {}

  /** Products of sines and cosines are sums of others, so the cost is linear in the highest harmonic. */
  static of(angles: readonly number[], values: readonly number[], highest: number): NormalEquations {
    const size = 2 * highest + 1;
    const [C, S, right] = [0, 1, 2].map(() => new Float64Array(size + 1));
    angles.forEach((theta, i) => {
      const c1 = Math.cos(theta);
      const s1 = Math.sin(theta);
      right[0] += values[i];
      right[size] += values[i] ** 2;
      for (let k = 0, c = 1, s = 0; k < size; k++) {
        C[k] += c;
        S[k] += s;
        if (k > 0 && k <= highest) {
          right[2 * k - 1] += values[i] * c;
          right[2 * k] += values[i] * s;
        }
        const turned = c * c1 - s * s1;
        s = s * c1 + c * s1;
        c = turned;
      }
    });
    const isSine = (i: number): boolean => i > 0 && i % 2 === 0;
    const product = (i: number, j: number): number => {
      const m = Math.ceil(i / 2);
      const n = Math.ceil(j / 2);
      if (isSine(i) === isSine(j)) return (C[Math.abs(m - n)] + (isSine(i) ? -1 : 1) * C[m + n]) / 2;
      return isSine(i) ? (S[m + n] + Math.sign(m - n) * S[Math.abs(m - n)]) / 2 : product(j, i);
    };
    const rows = Array.from({ length: size }, (_, i) => right.map((_, j) => (j < size ? product(i, j) : right[i])));
    rows.forEach((row, i) => (row[i] += LEAST_RIDGE * angles.length));
    return new NormalEquations(angles.length, highest, [...rows, right], []);
  }

  private get border(): Float64Array {
    return this.rows[this.rows.length - 1];
  }

  /** The residual sum of squares. */
  get squares(): number {
    return Math.max(this.border[this.rows.length - 1], 0);
  }

  /** The residual's degrees of freedom. */
  get dof(): number {
    return this.count - this.taken.flatMap(unknownsOf).length;
  }

  /** The harmonics not yet taken, ascending. */
  get rest(): number[] {
    return Array.from({ length: this.highest + 1 }, (_, n) => n).filter((n) => !this.taken.includes(n));
  }

  /** What taking a harmonic above 0 would remove from the sum of squares. */
  gainOf(n: number): number {
    const { rows, border } = this;
    const [i, j] = unknownsOf(n);
    const factor = rows[i][j] / rows[i][i];
    return border[i] ** 2 / rows[i][i] + (border[j] - factor * border[i]) ** 2 / (rows[j][j] - factor * rows[i][j]);
  }

  take(n: number): void {
    for (const k of unknownsOf(n)) {
      const pivotRow = this.rows[k].slice();
      for (const row of this.rows) {
        const factor = row[k] / pivotRow[k];
        if (factor !== 0) for (let j = 0; j < row.length; j++) row[j] -= factor * pivotRow[j];
      }
      // Round-off must not bring a spent unknown back.
      for (const row of this.rows) row[k] = 0;
    }
    this.taken.push(n);
  }

  /** A copy, with these harmonics taken as well. */
  with(harmonics: readonly number[]): NormalEquations {
    const copy = new NormalEquations(
      this.count,
      this.highest,
      this.rows.map((row) => row.slice()),
      [...this.taken],
    );
    for (const n of harmonics) copy.take(n);
    return copy;
  }

  /** The coefficients of these harmonics, with `ridge` added to their diagonal. None may have been taken. */
  solve(harmonics: readonly number[], ridge: (n: number) => number): Harmonic[] {
    const unknowns = harmonics.flatMap(unknownsOf);
    const added = harmonics.flatMap((n) => unknownsOf(n).map(() => ridge(n)));
    const matrix = unknowns.map((i, row) => unknowns.map((j) => this.rows[i][j] + (i === j ? added[row] : 0)));
    const right = Matrix.columnVector(unknowns.map((i) => this.border[i]));
    const found = new CholeskyDecomposition(matrix).solve(right).to1DArray();
    return harmonics.map((n) => {
      const [cos, sin = 0] = unknownsOf(n).map((i) => found[unknowns.indexOf(i)]);
      return { n, cos, sin };
    });
  }
}

export interface Noise {
  /** The standard deviation of one value, if it is known. */
  deviation?: number;
  /** No wave of a smaller amplitude is taken, however clearly the values show it. */
  leastAmplitude: number;
}

/** The chance that noise passes for a lone harmonic, among all that are tried. */
const FALSE_ALARM = 0.002;
/** Akaike's cost of each harmonic in a run from the lowest up, and a fee that noise pays in about 3 % of surveys. */
const RUN = { cost: 4, fee: 5, patience: Infinity };
/** The search for lone harmonics ends after this many in a row that do not pay their way. */
const PATIENCE = 6;

/** −2 ln of the chance that noise alone would gain as much: by the F test, or by χ² where the noise is known to be less. */
function evidenceFor(n: number, equations: NormalEquations, { deviation = Infinity, leastAmplitude }: Noise): number {
  const { count, squares, dof } = equations;
  const gain = equations.gainOf(n);
  if (gain < (count * leastAmplitude ** 2) / 2) return 0;
  const byScatter = dof > 4 ? (dof - 2) * Math.log(squares / Math.max(squares - gain, 1e-12 * squares)) : 0;
  return Math.max(byScatter || 0, gain / deviation ** 2);
}

/** Takes harmonics in the order that `next` gives, and keeps as many as make their evidence exceed their cost the most. */
function extended(
  start: NormalEquations,
  noise: Noise,
  { cost, fee, patience }: typeof RUN,
  next: (equations: NormalEquations) => number,
): NormalEquations {
  const trial = start.with([]);
  let best = { total: fee, length: trial.taken.length };
  for (let total = 0; trial.rest.length > 0 && trial.taken.length < best.length + patience;) {
    const n = next(trial);
    total += evidenceFor(n, trial, noise) - cost;
    trial.take(n);
    if (total > best.total) best = { total, length: trial.taken.length };
  }
  return start.with(trial.taken.slice(start.taken.length, best.length));
}

/**
 * The harmonics that stand out of the noise, beside those already taken. A lone one needs strong evidence, since it is
 * the best of many. A local dip spreads thinly over all the low harmonics, so a run of those needs less of each.
 */
export function significantHarmonics(start: NormalEquations, noise: Noise): number[] {
  const alone = { cost: 2 * Math.log(start.highest / FALSE_ALARM), fee: 0, patience: PATIENCE };
  const withLone = (from: NormalEquations): NormalEquations =>
    extended(from, noise, alone, (trial) =>
      trial.rest.reduce((best, n) => (trial.gainOf(n) > trial.gainOf(best) ? n : best)),
    );
  const withRun = (from: NormalEquations): NormalEquations => extended(from, noise, RUN, (trial) => trial.rest[0]);
  const worthOf = (harmonics: number[]): number => {
    const trial = start.with([]);
    return harmonics.reduce((total, n, i) => {
      const evidence = evidenceFor(n, trial, noise);
      trial.take(n);
      return total + evidence - (n === start.rest[i] ? RUN.cost + (i === 0 ? RUN.fee : 0) : alone.cost);
    }, 0);
  };
  // A run that reaches a lone harmonic takes much noise with it. Lone harmonics can mimic a run, by swinging in a gap.
  const [loneFirst, runFirst] = [withLone(start), start].map((from) =>
    withLone(withRun(from))
      .taken.slice(start.taken.length)
      .sort((a, b) => a - b),
  );
  return worthOf(runFirst) > worthOf(loneFirst) + alone.cost ? runFirst : loneFirst;
}
