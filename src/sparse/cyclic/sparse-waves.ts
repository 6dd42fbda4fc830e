// The waves of a wide sector: one sparse factorisation each. Waves 0 and count/2 are real, which makes them an eighth of the work.
import { SingularMatrixError } from '../factor';
import { LANES } from '../lanes';
import { BLOCK_ENTRIES, blockIndex, NODE_DOFS, patternOfElements, type BlockPattern } from '../pattern';
import { Refactoriser } from '../refactoriser';
import { isolate } from '../restrain';
import { solveWithResiduals } from '../solve';
import { analyse, type Symbolic } from '../symbolic';
import { Team } from '../team';
import { forEachCoupling, heldInWave, TERMS, WAVE_DOFS, waveBlocks, type Sector, type SolvedWaves } from './sector';
import { waveStart, type Spectrum } from './spectrum';

/** A real wave has the sector's nodes. In a complex one, a node's real and imaginary parts are the nodes 2i and 2i + 1. */
interface Layout {
  parts: 1 | 2;
  pattern: BlockPattern;
  symbolic: Symbolic;
}

/** A wave smaller than this does not repay the start of helper threads. */
const UNKNOWNS_FOR_THREADS = 30_000;

/** Real and imaginary parts are coupled only across the seam between two sectors, and on the axis. */
const mixesParts = ({ axis }: Sector, row: number, column: number, shift: number): boolean =>
  shift !== 0 || axis.includes(row) || axis.includes(column);

/** Ranks the real parts, then the seam, and then the imaginary parts, so that the seam can be cut between them. */
function ranksAcrossSeam({ pattern: { size, columnStart, rows }, axis }: Sector): Int32Array {
  const ranks = new Int32Array(size).map((_, node) => 2 * (node % 2));
  const seam = [...axis];
  for (let next = size / 2; next < size; next++)
    if (columnStart[next + 1] - columnStart[next] > 1) seam.push(next - size / 2);
  for (let block = 0; block < columnStart[size / 2]; block++)
    if (rows[block] >= size / 2) seam.push(rows[block] - size / 2);
  for (const node of seam) ranks.fill(1, 2 * node, 2 * node + 2);
  return ranks;
}

function layoutOf(sector: Sector, parts: 1 | 2, threads: number): Layout {
  const pairs: number[] = [];
  forEachCoupling(sector, (row, column, shift) => {
    if (parts === 1) return pairs.push(row, column);
    pairs.push(2 * row, 2 * column, 2 * row + 1, 2 * column + 1);
    if (mixesParts(sector, row, column, shift)) pairs.push(2 * row, 2 * column + 1, 2 * row + 1, 2 * column);
  });
  const pattern = patternOfElements((parts * sector.pattern.size) / 2, Int32Array.from(pairs), 2);
  const coordinates = new Float64Array(3 * pattern.size).map(
    (_, i) => sector.coordinates[3 * Math.floor(i / 3 / parts) + (i % 3)],
  );
  const team = NODE_DOFS * pattern.size > UNKNOWNS_FOR_THREADS ? threads : 1;
  return {
    parts,
    pattern,
    symbolic: analyse(pattern, coordinates, team, parts === 2 ? ranksAcrossSeam(sector) : undefined),
  };
}

function writeWave(sector: Sector, { parts, pattern }: Layout, φ: number, matrix: Float64Array): void {
  matrix.fill(0);
  const cos = Math.cos(φ);
  const sin = Math.sin(φ);
  const { values, axis } = sector;
  const onAxis = (row: number, column: number): boolean => axis.includes(row) || axis.includes(column);
  const startOf = (row: number, column: number, down: number, across: number): number =>
    BLOCK_ENTRIES * blockIndex(pattern, parts * row + down, parts * column + across);
  const forEachQuarter = (row: number, column: number, visit: (down: number, across: number) => void): void => {
    for (let down = 0; down < parts; down++) {
      for (let across = 0; across < parts && parts * column + across <= parts * row + down; across++)
        visit(down, across);
    }
  };
  forEachCoupling(sector, (row, column, shift, from, rowStep, columnStep) => {
    if (onAxis(row, column)) return;
    forEachQuarter(row, column, (down, across) => {
      const weight = down === across ? (shift === 0 ? 1 : cos) : (down - across) * shift * sin;
      if (weight === 0) return;
      for (let i = 0, to = startOf(row, column, down, across); i < NODE_DOFS; i++)
        for (let j = 0; j < NODE_DOFS; j++) matrix[to++] += weight * values[from + i * rowStep + j * columnStep];
    });
  });
  for (const { row, column, values: terms } of waveBlocks(sector, onAxis)) {
    forEachQuarter(row, column, (down, across) => {
      for (let i = 0, to = startOf(row, column, down, across); i < NODE_DOFS; i++) {
        let from = TERMS * ((NODE_DOFS * down + i) * WAVE_DOFS + NODE_DOFS * across);
        for (let j = 0; j < NODE_DOFS; j++, from += TERMS)
          matrix[to++] = terms[from] + cos * terms[from + 1] + sin * terms[from + 2];
      }
    });
  }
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

/** Replaces one wave of each spectrum by that of its solution, and returns the residuals. */
async function solveWave(
  sector: Sector,
  layout: Layout,
  solver: Refactoriser,
  wave: number,
  spectra: readonly Spectrum[],
): Promise<number[]> {
  const { unknowns } = layout.symbolic;
  const start = waveStart(spectra[0], wave);
  const stride = NODE_DOFS * layout.parts;
  const slots = new Int32Array(unknowns).map(
    (_, i) => start + LANES * (WAVE_DOFS * Math.floor(i / stride) + (i % stride)),
  );
  const held = heldInWave(sector, wave).flatMap((i) =>
    i % WAVE_DOFS < stride ? [stride * Math.floor(i / WAVE_DOFS) + (i % WAVE_DOFS)] : [],
  );
  writeWave(sector, layout, (2 * Math.PI * wave) / sector.count, solver.values);
  isolate(layout.pattern, solver.values, held);
  await solver.factorise(true).catch((error: unknown) => {
    if (!(error instanceof SingularMatrixError)) throw error;
    throw new SingularMatrixError(NODE_DOFS * Math.floor(error.unknown / stride) + (error.unknown % NODE_DOFS));
  });
  const vectors = new Float64Array(unknowns * spectra.length);
  spectra.forEach(({ values }, k) => {
    for (let i = 0; i < unknowns; i++) vectors[k * unknowns + i] = values[slots[i]];
    for (const unknown of held) vectors[k * unknowns + unknown] = 0;
  });
  const residuals = solveWithResiduals(solver.factor, vectors);
  spectra.forEach(({ values }, k) => {
    for (let i = 0; i < unknowns; i++) values[slots[i]] = vectors[k * unknowns + i];
  });
  return residuals;
}

/** Turns each spectrum of loads into that of its solution. The waves of one layout take turns in one memory. */
export async function solveSparseWaves(
  sector: Sector,
  spectra: readonly Spectrum[],
  threads: number,
  onProgress?: (fraction: number) => void,
): Promise<SolvedWaves> {
  const [{ waves, size }] = spectra;
  const isLoaded = spectra.map(loadsIn);
  const solved = { residuals: spectra.map(() => 0), factorEntries: 0, flops: 0, bytes: 0, threads: 1 };
  const jobs = Array.from({ length: waves }, (_, wave) => {
    const start = waveStart(spectra[0], wave);
    const loaded = [...spectra.keys()].filter((index) => isLoaded[index](wave));
    spectra.forEach(({ values }, index) => {
      if (!loaded.includes(index)) for (let i = 0; i < size; i++) values[start + LANES * i] = 0;
    });
    return { wave, loaded, parts: (2 * wave) % sector.count === 0 ? 1 : 2 };
  }).filter(({ loaded }) => loaded.length > 0);
  let done = 0;
  for (const parts of [1, 2] as const) {
    const own = jobs.filter((job) => job.parts === parts);
    if (own.length === 0) continue;
    const team = new Team((parts * size) / 2 > UNKNOWNS_FOR_THREADS ? threads : 1);
    try {
      const layout = layoutOf(sector, parts, threads);
      const solver = await Refactoriser.create(layout.pattern, layout.symbolic, team);
      for (const { wave, loaded } of own) {
        const residuals = await solveWave(
          sector,
          layout,
          solver,
          wave,
          loaded.map((index) => spectra[index]),
        );
        loaded.forEach((index, k) => (solved.residuals[index] = Math.max(solved.residuals[index], residuals[k])));
        onProgress?.(++done / jobs.length);
      }
      solved.factorEntries += own.length * layout.symbolic.factorEntries;
      solved.flops += own.length * layout.symbolic.flops;
      solved.bytes = Math.max(solved.bytes, layout.symbolic.bytes);
      solved.threads = Math.max(solved.threads, solver.factor.threads);
    } finally {
      team.dismiss();
    }
  }
  return solved;
}
