// Measures this machine on one silo: every way to solve it, at several sizes.
import { select } from '../loads/plan';
import type { Silo } from '../model/silo';
import { BENCH_SIZES, type BenchRow } from './bench-table';
import type { Solve } from './compare';
import { cyclicRefusal, harmonicRefusal, type Run, type Solver } from './run';

export interface BenchOptions {
  /** About the unknowns of the largest 3D mesh. */
  largest: number;
  threads?: number;
  onRow?(row: BenchRow): void;
}

/** The case that asks most of the solvers: a flow channel if there is one, otherwise the first of the solid. */
export function benchCase(silo: Silo): string {
  const cases = select(silo).combinations.map(({ terms }) => terms[0].loadCase);
  return (cases.find(({ channel }) => channel) ?? cases[1] ?? cases[0]).id;
}

function rowOf({ solutions, timings }: Run): BenchRow {
  const [solution] = solutions.values();
  const row = {
    unknowns: solution.unknowns,
    timings,
    seconds: Object.values(timings).reduce((sum, phase) => sum + phase, 0),
  };
  if (solution.model === 'harmonic') return { method: 'harmonic', ...row };
  const { flops, ...work } = solution.work;
  // The cyclic solver factorises each wave as it solves it.
  return {
    method: solution.solver,
    ...row,
    ...work,
    gigaflops: flops / (timings.factorising ?? timings.solving ?? 1) / 1e9,
  };
}

export async function benchSilo(
  silo: Silo,
  { largest, threads, onRow }: BenchOptions,
  solve: Solve,
): Promise<BenchRow[]> {
  const cases = [benchCase(silo)];
  const rows: BenchRow[] = [];
  const measure = async (density: number, solver?: Solver): Promise<BenchRow> =>
    rowOf(await solve({ ...silo, mesh: { density, tolerance: silo.mesh.tolerance } }, { cases, solver, threads }));
  const keep = (row: BenchRow): void => {
    rows.push(row);
    onRow?.(row);
  };
  const solvers: Solver[] = cyclicRefusal(silo) ? ['general'] : ['cyclic', 'general'];
  if (!harmonicRefusal(silo)) keep(await measure(silo.mesh.density));
  // Unknowns grow as the square of the density, near enough once it is corrected at each step.
  let [density, { unknowns }] = [0.5, await measure(0.5, solvers[0])];
  for (const share of BENCH_SIZES) {
    density *= Math.sqrt((share * largest) / unknowns);
    for (const solver of solvers) keep(await measure(density, solver));
    unknowns = rows[rows.length - 1].unknowns;
  }
  return rows;
}
