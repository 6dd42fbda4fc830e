// A smooth surface through scattered deviations, as a sum of ever finer bicubic B-splines (Lee, Wolberg and Shin, 1997).
// A finer spline is used only where what is left stands out from the noise, and so fades away over a gap.
import { middleOf, neighboursOf, type Cells, type Division, type Unrolled } from './cells';

/** One point for each cell: its median, with the number of points behind it. */
interface Medians extends Unrolled {
  counts: Float64Array;
}

export function mediansOf({ u, v, w }: Unrolled, cells: Cells): Medians {
  const filled = Array.from({ length: cells.count }, (_, cell) => cells.pointsIn(cell)).filter(
    ({ length }) => length > 0,
  );
  const mean = (values: Float64Array): Float64Array =>
    Float64Array.from(filled, (own) => own.reduce((sum, i) => sum + values[i], 0) / own.length);
  return {
    u: mean(u),
    v: mean(v),
    w: Float64Array.from(filled, (own) => middleOf(Float64Array.from(own, (i) => w[i]).sort())),
    counts: Float64Array.from(filled, ({ length }) => length),
  };
}

function writeBasis(x: number, out: Float64Array, at: number): void {
  out[at] = ((1 - x) * (1 - x) * (1 - x)) / 6;
  out[at + 1] = (4 + x * x * (3 * x - 6)) / 6;
  out[at + 3] = (x * x * x) / 6;
  out[at + 2] = 1 - out[at] - out[at + 1] - out[at + 3];
}

/** The splines of one lattice, at a list of points. Sixteen are not zero at each. */
class Splines {
  /** Of its coefficients. */
  readonly division: Division;
  /** For each point: the offsets of its four rows and its four columns, and the values of their splines. */
  private readonly offsets: Int32Array;
  private readonly bases: Float64Array;

  constructor({ rows, columns }: Division, { u, v }: Pick<Unrolled, 'u' | 'v'>) {
    this.division = { rows: rows + 3, columns };
    this.offsets = new Int32Array(8 * u.length);
    this.bases = new Float64Array(8 * u.length);
    for (let i = 0; i < u.length; i++) {
      const row = Math.min(Math.floor(v[i] * rows), rows - 1);
      const column = Math.floor(u[i] * columns);
      writeBasis(v[i] * rows - row, this.bases, 8 * i);
      writeBasis(u[i] * columns - column, this.bases, 8 * i + 4);
      for (let k = 0; k < 4; k++) {
        this.offsets[8 * i + k] = (row + k) * columns;
        this.offsets[8 * i + 4 + k] = (column + k) % columns;
      }
    }
  }

  /** For each spline: the sum of the points' values times its own there, or times the square of that. */
  gather(values: Float64Array, squared = false): Float64Array {
    const { offsets } = this;
    const bases = squared ? this.bases.map((value) => value * value) : this.bases;
    const sums = new Float64Array(this.division.rows * this.division.columns);
    for (let i = 0, at = 0; i < values.length; i++, at += 8)
      for (let j = at; j < at + 4; j++) {
        const onRow = values[i] * bases[j];
        for (let k = at + 4; k < at + 8; k++) sums[offsets[j] + offsets[k]] += onRow * bases[k];
      }
    return sums;
  }

  addTo(values: Float64Array, coefficients: Float64Array, factor: number): void {
    const { offsets, bases } = this;
    for (let i = 0, at = 0; i < values.length; i++, at += 8)
      for (let j = at; j < at + 4; j++) {
        let onRow = 0;
        for (let k = at + 4; k < at + 8; k++) onRow += coefficients[offsets[j] + offsets[k]] * bases[k];
        values[i] += factor * bases[j] * onRow;
      }
  }
}

/** In standard deviations of a mean: what stands out. A median errs a quarter more than a mean does. */
const SIGNIFICANT = 4 * 1.25;
/** Points times sweeps on one lattice, and the bounds of the sweeps. Many would sharpen noise into spikes. */
const EFFORT = 2e5;
const SWEEPS = { fewest: 8, most: 60 };

/**
 * Takes what the splines can hold out of `left.w`, and returns their coefficients. `taken` is what the lattice before took.
 * Where that was much, this one is used whatever is left, so that a dent keeps its full depth.
 */
function absorb(splines: Splines, left: Medians, taken: Float64Array, noise: number): Float64Array {
  const { w, counts } = left;
  const weights = splines.gather(counts);
  const squares = splines.gather(counts, true);
  const sums = (): Float64Array => splines.gather(w.map((value, i) => value * counts[i]));
  const before = splines.gather(taken.map((value, i) => Math.abs(value) * counts[i]));
  const active = new Uint8Array(weights.length);
  sums().forEach((sum, spline) => {
    const standsOut = Math.abs(sum) > SIGNIFICANT * noise * Math.sqrt(squares[spline]);
    if (!standsOut && before[spline] <= (noise / 2) * weights[spline]) return;
    for (const other of neighboursOf(splines.division, spline, 1)) active[other] = Number(weights[other] > 0);
  });
  const coefficients = new Float64Array(weights.length);
  const sweeps = active.includes(1) ? Math.min(Math.max(EFFORT / w.length, SWEEPS.fewest), SWEEPS.most) : 0;
  for (let sweep = 0; sweep < sweeps; sweep++) {
    const step = sums().map((sum, spline) => (active[spline] ? sum / weights[spline] : 0));
    splines.addTo(w, step, -1);
    step.forEach((value, spline) => (coefficients[spline] += value));
  }
  return coefficients;
}

const COARSEST_COLUMNS = 8;

/** Each is twice as fine as the one before, and the last is `finest`. Both ways they keep the proportions of `grid` while they can. */
function latticesOf(grid: Division, finest: Division): Division[] {
  const halvings = Math.max(Math.ceil(Math.log2(grid.columns / COARSEST_COLUMNS)), 0);
  const all = Array.from({ length: halvings + 1 }, (_, i) => ({
    rows: Math.min(Math.ceil(grid.rows / 2 ** (halvings - i)), finest.rows),
    columns: Math.min(Math.ceil(grid.columns / 2 ** (halvings - i)), finest.columns),
  }));
  return all.filter(({ rows, columns }, i) => rows !== all[i - 1]?.rows || columns !== all[i - 1].columns);
}

/** At the corners of the grid's cells, row after row. No lattice is finer than `finest`. */
export function fitSurface(medians: Medians, grid: Division, finest: Division, noise: number): Float64Array {
  const left = { ...medians, w: medians.w.slice() };
  const surface = new Float64Array((grid.rows + 1) * grid.columns);
  const corners = {
    u: surface.map((_, i) => (i % grid.columns) / grid.columns),
    v: surface.map((_, i) => Math.floor(i / grid.columns) / grid.rows),
  };
  let taken = left.w.map(() => 0);
  for (const lattice of latticesOf(grid, finest)) {
    const before = left.w.slice();
    new Splines(lattice, corners).addTo(surface, absorb(new Splines(lattice, left), left, taken, noise), 1);
    taken = before.map((value, i) => value - left.w[i]);
  }
  return surface;
}
