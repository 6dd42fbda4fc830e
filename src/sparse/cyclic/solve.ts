// Solves a matrix of equal sectors exactly, for any load: a Fourier transform over the sectors splits it into waves.
import { skylineOfWaves, solveBandedWaves } from './banded-waves';
import type { Sector, SolvedWaves } from './sector';
import { solveSparseWaves } from './sparse-waves';
import { fromWaves, toWaves } from './spectrum';

/** Up to this mean row length a skyline in SIMD lanes is the faster. */
const WIDEST_BAND = 80;

/**
 * Overwrites each load vector with its solution.
 * `nodes[node · count + sector]` is the number in those vectors of a sector's node. Needs at least three sectors.
 */
export async function solveCyclic(
  sector: Sector,
  nodes: Int32Array,
  vectors: readonly Float64Array[],
  onProgress?: (fraction: number) => void,
  threads = 1,
): Promise<SolvedWaves> {
  const skyline = skylineOfWaves(sector);
  const spectra = vectors.map((vector) => toWaves(sector, nodes, vector));
  const solved =
    skyline.entries <= WIDEST_BAND * skyline.first.length
      ? solveBandedWaves(sector, skyline, spectra, onProgress)
      : await solveSparseWaves(sector, spectra, threads, onProgress);
  spectra.forEach((spectrum, index) => fromWaves(sector, nodes, spectrum, vectors[index]));
  return { ...solved, bytes: spectra.reduce((sum, { values }) => sum + 2 * values.byteLength, solved.bytes) };
}
