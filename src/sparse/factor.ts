import { fastestKernel, instantiateKernels, type KernelInstance, type KernelName } from './instance';
import { PAGE_BYTES, WORD, writePlan } from './layout';
import { BLOCK_ENTRIES, NODE_DOFS } from './pattern';
import type { Symbolic } from './symbolic';
import { Team } from './team';

/** What one wasm32 memory holds, less a page so that no end address wraps round to zero. */
export const MAX_BYTES = 2 ** 32 - PAGE_BYTES;

const PROGRESS_STEPS = 50;
const SLEEP_MILLISECONDS = 10;

/** P A Pᵀ = L S Lᵀ with S = ±1, held with A in the kernels' memory. */
export interface Factor extends KernelInstance {
  symbolic: Symbolic;
  /** The threads that were set to work on it. */
  threads: number;
}

export interface FactorOptions {
  /** Hears the share of the work done. An error that it throws abandons the work. */
  onProgress?: (fraction: number) => void;
  /** Overrides the choice of the fastest kernels. */
  kernel?: KernelName;
  /** Shares the work, as far as `analyse` has planned for, and is dismissed at the end. */
  team?: Team;
}

export class SingularMatrixError extends Error {
  /** The unknown whose pivot failed, in the caller's numbering: 6 · node + DOF. */
  readonly unknown: number;

  constructor(unknown: number) {
    const place = `DOF ${unknown % NODE_DOFS} of node ${Math.floor(unknown / NODE_DOFS)}`;
    super(`The matrix is singular or not positive definite at ${place}.`);
    this.name = 'SingularMatrixError';
    this.unknown = unknown;
  }
}

/** The calling thread takes tasks like any other, but also reports, and looks for the dead whenever it is kept waiting. */
export async function lead(
  { symbolic, kernels, memory }: Factor,
  team: Team,
  onProgress?: (fraction: number) => void,
): Promise<void> {
  const { progress } = symbolic.schedule;
  const words = new Int32Array(memory.buffer, 0, WORD.header);
  let reported = 0;
  const report = (): number => {
    const finished = Atomics.load(words, WORD.finished);
    const step = finished > 0 ? Math.floor(PROGRESS_STEPS * progress[finished - 1]) : 0;
    if (step > reported) onProgress?.(progress[finished - 1]);
    reported = step;
    return finished;
  };
  try {
    for (let task = kernels.claim(); task < progress.length; task = kernels.claim()) {
      while (!kernels.attempt(task, 0)) await team.checkAlive();
      report();
    }
    for (let finished = report(); finished < progress.length; finished = report()) {
      if (Atomics.wait(words, WORD.finished, finished, SLEEP_MILLISECONDS) === 'timed-out') await team.checkAlive();
    }
  } finally {
    Atomics.store(words, WORD.abandoned, 1);
  }
  const failed = words[WORD.failed];
  if (failed < 0) return;
  throw new SingularMatrixError(NODE_DOFS * symbolic.order[Math.floor(failed / NODE_DOFS)] + (failed % NODE_DOFS));
}

export function refuseTooLarge(bytes: number): void {
  if (bytes > MAX_BYTES) {
    const gigabytes = (count: number): string => `${(count / 1e9).toFixed(2)} GB`;
    throw new RangeError(`The factor needs ${gigabytes(bytes)}, but WebAssembly can address ${gigabytes(MAX_BYTES)}.`);
  }
}

/**
 * Multifrontal Cholesky factorisation, the same to the last bit on any number of threads. `values` is left unchanged.
 * A function writes them straight into the solver's memory, which saves a copy of the matrix.
 */
export async function factor(
  symbolic: Symbolic,
  values: Float64Array | ((zeros: Float64Array) => void),
  { onProgress, kernel, team = new Team(1) }: FactorOptions = {},
): Promise<Factor> {
  try {
    const { fronts, schedule, bytes } = symbolic;
    refuseTooLarge(bytes);
    const expected = BLOCK_ENTRIES * fronts.entrySource.length;
    if (typeof values !== 'function' && values.length !== expected)
      throw new RangeError(`The pattern has ${expected} values, not ${values.length}.`);

    const wanted = Math.min(schedule.threads, await team.whenReady());
    const instance = await instantiateKernels(kernel ?? (await fastestKernel()), bytes, wanted > 1);
    const { module, memory } = instance;
    const own = new Float64Array(memory.buffer, symbolic.layout.values, expected);
    if (typeof values === 'function') values(own);
    else own.set(values);
    writePlan(memory, symbolic);
    const threads = team.assign({ module, memory, tasks: schedule.progress.length }, wanted);
    const result = { ...instance, symbolic, threads };
    await lead(result, team, onProgress);
    return result;
  } finally {
    team.dismiss();
  }
}
