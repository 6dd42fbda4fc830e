// The waves of a wide sector: one sparse factorisation each. Waves 0 and count/2 are real, which makes them a quarter of the work.
import { SingularMatrixError } from '../factor';
import { LANES } from '../lanes';
import { NODE_DOFS } from '../pattern';
import { Refactoriser } from '../refactoriser';
import { isolate } from '../restrain';
import { solveWithResiduals } from '../solve';
import { analyse, type Symbolic } from '../symbolic';
import { Team } from '../team';
import { heldInWave, WAVE_DOFS, type Sector, type SolvedWaves } from './sector';
import { waveStart, type Spectrum } from './spectrum';
import { WaveMatrix, type Parts } from './wave-matrix';

interface Layout {
  matrix: WaveMatrix;
  symbolic: Symbolic;
}

/** A wave smaller than this does not repay the start of helper threads. */
const UNKNOWNS_FOR_THREADS = 30_000;

function layoutOf(sector: Sector, parts: Parts, threads: number): Layout {
  const matrix = new WaveMatrix(sector, parts);
  const coordinates = new Float64Array(3 * matrix.pattern.size).map(
    (_, i) => sector.coordinates[3 * Math.floor(i / 3 / parts) + (i % 3)],
  );
  return { matrix, symbolic: analyse(matrix.pattern, coordinates, threads, matrix.ranksAcrossSeam()) };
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
  const stride = NODE_DOFS * layout.matrix.parts;
  const slots = new Int32Array(unknowns).map(
    (_, i) => start + LANES * (WAVE_DOFS * Math.floor(i / stride) + (i % stride)),
  );
  const held = heldInWave(sector, wave).flatMap((i) =>
    i % WAVE_DOFS < stride ? [stride * Math.floor(i / WAVE_DOFS) + (i % WAVE_DOFS)] : [],
  );
  layout.matrix.write((2 * Math.PI * wave) / sector.count, solver.values);
  isolate(layout.matrix.pattern, solver.values, held);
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
      const layout = layoutOf(sector, parts, team.size);
      const solver = await Refactoriser.create(layout.matrix.pattern, layout.symbolic, team);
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
