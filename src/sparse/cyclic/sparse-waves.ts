// The waves of a wide sector: one sparse factorisation each. Waves 0 and count/2 are real, which makes them an eighth of the work.
import { factor, SingularMatrixError } from '../factor';
import { LANES } from '../lanes';
import { BLOCK_ENTRIES, blockIndex, FREEDOMS, patternOfElements, type BlockPattern } from '../pattern';
import { isolate } from '../restrain';
import { solveWithResiduals } from '../solve';
import { analyse, type Symbolic } from '../symbolic';
import { Team } from '../team';
import { forEachCoupling, heldInWave, TERMS, WAVE_FREEDOMS, waveBlocks, type Sector, type SolvedWaves } from './sector';
import { waveStart, type Spectrum } from './spectrum';

/** A real wave has the sector's nodes. In a complex one, a node's real and imaginary parts are the nodes 2i and 2i + 1. */
interface Layout {
  parts: 1 | 2;
  pattern: BlockPattern;
  symbolic: Symbolic;
}

/** A wave smaller than this does not repay the start of helper threads. */
const UNKNOWNS_FOR_THREADS = 30_000;

function layoutOf(sector: Sector, parts: 1 | 2, threads: number): Layout {
  const couplings: number[] = [];
  forEachCoupling(sector, (row, column) =>
    couplings.push(parts * row, parts * (row + 1) - 1, parts * column, parts * (column + 1) - 1),
  );
  const pattern = patternOfElements((parts * sector.pattern.size) / 2, Int32Array.from(couplings), 4);
  const coordinates = new Float64Array(3 * pattern.size).map(
    (_, i) => sector.coordinates[3 * Math.floor(i / 3 / parts) + (i % 3)],
  );
  return {
    parts,
    pattern,
    symbolic: analyse(pattern, coordinates, FREEDOMS * pattern.size > UNKNOWNS_FOR_THREADS ? threads : 1),
  };
}

function waveMatrix(sector: Sector, { parts, pattern }: Layout, φ: number): Float64Array {
  const matrix = new Float64Array(BLOCK_ENTRIES * pattern.rows.length).fill(0);
  const [cos, sin, { values, axis }] = [Math.cos(φ), Math.sin(φ), sector];
  const onAxis = (row: number, column: number): boolean => axis.includes(row) || axis.includes(column);
  const forEachQuarter = (
    row: number,
    column: number,
    visit: (down: number, across: number, to: number) => void,
  ): void => {
    for (let down = 0; down < parts; down++) {
      for (let across = 0; across < parts && parts * column + across <= parts * row + down; across++)
        visit(down, across, BLOCK_ENTRIES * blockIndex(pattern, parts * row + down, parts * column + across));
    }
  };
  forEachCoupling(sector, (row, column, shift, from, rowStep, columnStep) => {
    if (onAxis(row, column)) return;
    forEachQuarter(row, column, (down, across, to) => {
      const weight = down === across ? (shift === 0 ? 1 : cos) : (down - across) * shift * sin;
      if (weight === 0) return;
      for (let i = 0; i < FREEDOMS; i++)
        for (let j = 0; j < FREEDOMS; j++) matrix[to++] += weight * values[from + i * rowStep + j * columnStep];
    });
  });
  for (const { row, column, values: terms } of waveBlocks(sector, onAxis)) {
    forEachQuarter(row, column, (down, across, to) => {
      for (let i = 0; i < FREEDOMS; i++) {
        let from = TERMS * ((FREEDOMS * down + i) * WAVE_FREEDOMS + FREEDOMS * across);
        for (let j = 0; j < FREEDOMS; j++, from += TERMS)
          matrix[to++] = terms[from] + cos * terms[from + 1] + sin * terms[from + 2];
      }
    });
  }
  return matrix;
}

/** Whether a wave holds more of a load than round-off does. */
function loadsIn(spectrum: Spectrum): (wave: number) => boolean {
  const { values, waves, size } = spectrum;
  const peaks = Array.from({ length: waves }, (_, wave) => {
    let peak = 0;
    for (let i = 0, at = waveStart(spectrum, wave); i < size; i++, at += LANES)
      peak = Math.max(peak, Math.abs(values[at]));
    return peak;
  });
  return (wave) => peaks[wave] > 1e-12 * Math.max(...peaks);
}

/** Turns each spectrum of loads into that of its solution. */
export async function solveSparseWaves(
  sector: Sector,
  spectra: readonly Spectrum[],
  threads: number,
  onProgress?: (fraction: number) => void,
): Promise<SolvedWaves> {
  const [{ waves, size }] = spectra;
  const [layouts, isLoaded] = [[] as Layout[], spectra.map(loadsIn)];
  const solved = { residuals: spectra.map(() => 0), factorEntries: 0, flops: 0, bytes: 0, threads: 1 };
  for (let wave = 0; wave < waves; wave++) {
    const start = waveStart(spectra[0], wave);
    const loaded = [...spectra.keys()].filter((index) => isLoaded[index](wave));
    spectra.forEach(({ values }, index) => {
      if (!loaded.includes(index)) for (let i = 0; i < size; i++) values[start + LANES * i] = 0;
    });
    if (loaded.length === 0) continue;
    const parts = (2 * wave) % sector.count === 0 ? 1 : 2;
    const team = new Team((parts * size) / 2 > UNKNOWNS_FOR_THREADS ? threads : 1);
    const layout = (layouts[parts] ??= layoutOf(sector, parts, threads));
    const { unknowns, factorEntries, flops, bytes } = layout.symbolic;
    const stride = FREEDOMS * parts;
    const slots = new Int32Array(unknowns).map(
      (_, i) => start + LANES * (WAVE_FREEDOMS * Math.floor(i / stride) + (i % stride)),
    );
    const held = heldInWave(sector, wave).flatMap((i) =>
      i % WAVE_FREEDOMS < stride ? [stride * Math.floor(i / WAVE_FREEDOMS) + (i % WAVE_FREEDOMS)] : [],
    );
    const matrix = waveMatrix(sector, layout, (2 * Math.PI * wave) / sector.count);
    isolate(layout.pattern, matrix, held);
    const factored = await factor(layout.symbolic, matrix, { team }).catch((error: unknown) => {
      if (!(error instanceof SingularMatrixError)) throw error;
      throw new SingularMatrixError(FREEDOMS * Math.floor(error.unknown / stride) + (error.unknown % FREEDOMS));
    });
    const vectors = new Float64Array(unknowns * loaded.length);
    loaded.forEach((index, k) => {
      for (let i = 0, { values } = spectra[index]; i < unknowns; i++) vectors[k * unknowns + i] = values[slots[i]];
      for (const unknown of held) vectors[k * unknowns + unknown] = 0;
    });
    solveWithResiduals(factored, vectors).forEach((residual, k) => {
      solved.residuals[loaded[k]] = Math.max(solved.residuals[loaded[k]], residual);
      for (let i = 0, { values } = spectra[loaded[k]]; i < unknowns; i++) values[slots[i]] = vectors[k * unknowns + i];
    });
    solved.factorEntries += factorEntries;
    solved.flops += flops;
    [solved.bytes, solved.threads] = [Math.max(solved.bytes, bytes), Math.max(solved.threads, factored.threads)];
    onProgress?.((wave + 1) / waves);
  }
  return solved;
}
