// The waves of a wide sector: one sparse factorisation each, on one ordering.
import { factor, SingularMatrixError } from '../factor';
import { LANES } from '../lanes';
import { BLOCK_ENTRIES, blockIndex, FREEDOMS, patternOfElements, type BlockPattern } from '../pattern';
import { isolate } from '../restrain';
import { solveWithResiduals } from '../solve';
import { analyse } from '../symbolic';
import {
  heldInWave,
  sectorUnknown,
  TERMS,
  WAVE_FREEDOMS,
  type Sector,
  type SolvedWaves,
  type WaveBlock,
} from './sector';
import { waveStart, type Spectrum } from './spectrum';

/** A node's real and imaginary parts are the nodes 2i and 2i + 1. */
function waveMatrix(pattern: BlockPattern, blocks: readonly WaveBlock[], φ: number): Float64Array {
  const matrix = new Float64Array(BLOCK_ENTRIES * pattern.rows.length);
  const [cos, sin] = [Math.cos(φ), Math.sin(φ)];
  for (const { row, column, values } of blocks) {
    for (let quarter = 0; quarter < 4; quarter++) {
      const [down, across] = [quarter >> 1, quarter & 1];
      if (2 * row + down < 2 * column + across) continue;
      let to = BLOCK_ENTRIES * blockIndex(pattern, 2 * row + down, 2 * column + across);
      for (let i = 0; i < FREEDOMS; i++) {
        let from = TERMS * ((FREEDOMS * down + i) * WAVE_FREEDOMS + FREEDOMS * across);
        for (let j = 0; j < FREEDOMS; j++, from += TERMS)
          matrix[to++] = values[from] + cos * values[from + 1] + sin * values[from + 2];
      }
    }
  }
  return matrix;
}

/** Turns each spectrum of loads into that of its solution. */
export async function solveSparseWaves(
  sector: Sector,
  blocks: readonly WaveBlock[],
  spectra: readonly Spectrum[],
  onProgress?: (fraction: number) => void,
): Promise<SolvedWaves> {
  const [{ waves, size }] = spectra;
  const couplings = Int32Array.from(
    blocks.flatMap(({ row, column }) => [2 * row, 2 * row + 1, 2 * column, 2 * column + 1]),
  );
  const pattern = patternOfElements(size / FREEDOMS, couplings, 4);
  const symbolic = analyse(
    pattern,
    new Float64Array(size / 2).map((_, i) => sector.coordinates[3 * Math.floor(i / 6) + (i % 3)]),
  );
  const [residuals, vectors] = [spectra.map(() => 0), new Float64Array(size * spectra.length)];
  for (let wave = 0; wave < waves; wave++) {
    const [matrix, held] = [waveMatrix(pattern, blocks, (2 * Math.PI * wave) / sector.count), heldInWave(sector, wave)];
    isolate(pattern, matrix, held);
    const factored = await factor(symbolic, matrix).catch((error: unknown) => {
      throw error instanceof SingularMatrixError ? new SingularMatrixError(sectorUnknown(error.unknown)) : error;
    });
    const start = waveStart(spectra[0], wave);
    spectra.forEach(({ values }, index) => {
      for (let i = 0; i < size; i++) vectors[index * size + i] = values[start + LANES * i];
      for (const unknown of held) vectors[index * size + unknown] = 0;
    });
    solveWithResiduals(factored, vectors).forEach((residual, index) => {
      residuals[index] = Math.max(residuals[index], residual);
      for (let i = 0, { values } = spectra[index]; i < size; i++) values[start + LANES * i] = vectors[index * size + i];
    });
    onProgress?.((wave + 1) / waves);
  }
  return {
    residuals,
    factorEntries: waves * symbolic.factorEntries,
    flops: waves * symbolic.flops,
    bytes: symbolic.bytes,
  };
}
