// The commands `buckle` and `modes`.
import { buckle, type BuckleOptions, type CaseBuckling } from '../api/buckle';
import type { ModeShape } from '../api/mode-result';
import { modes, type ModesOptions, type NaturalMode, type StateModes } from '../api/modes';
import { solidPlaceOf } from '../api/options';
import { pool } from '../api/pool';
import { meshed, modelOf, type Silo } from '../api/silo';
import { flatParts, meridianOf } from '../model/meridian';
import { formatNumber, formatQuantity, SI_UNITS } from '../results/units';
import { readSiloFile } from './files';
import { withProgress } from './progress';
import { table } from './table';
import { defaultsText, MODEL_NAMES, notesText, pointText, print, printJson } from './text';

interface Flags {
  at?: string[];
  json?: boolean;
}

async function opened(file: string, at: readonly string[], mesh: BuckleOptions['mesh']): Promise<Silo> {
  pool.warm();
  const silo = meshed(await readSiloFile(file), mesh);
  for (const point of at) solidPlaceOf(meridianOf(modelOf(silo)), point);
  return silo;
}

const withPoints = (mode: ModeShape, at: readonly string[]): object => ({
  ...mode,
  points: at.map((point) => mode.at(point)),
});

/** The waves, the peak, and the radial movement at each point. */
function shapeCells(mode: ModeShape, silo: Silo, at: readonly string[]): string[] {
  const { peak, waves } = mode;
  const place =
    'member' in peak
      ? `${peak.member}, at ${Number(peak.height.toFixed(2))} m`
      : pointText(peak, flatParts(modelOf(silo)));
  return [
    waves === undefined ? '' : String(waves),
    place,
    ...at.map((point) => mode.at(point).displacement.radial.toFixed(3)),
  ];
}

const shapeHeads = (harmonic: boolean, at: readonly string[]): string[] => [
  harmonic ? 'waves' : '',
  'moves most at',
  ...at.map((point) => `radial at ${point}`),
];

/** The count is taken just under the last factor, since others may crowd round that. */
function proofText({ below, count }: CaseBuckling['proof']): string {
  const which = ['no factor lies', 'only the first factor lies'][count] ?? `only the first ${count} factors lie`;
  return `The pivots prove that ${which} below ${formatNumber(below)}. Above that, there may be more than are listed.`;
}

function bucklingText(
  { id, title, model, modes: found, proof, unknowns }: CaseBuckling,
  silo: Silo,
  at: readonly string[],
): string {
  const head = `${id}: ${title}`;
  if (found.length === 0)
    return `${head}\n  It does not buckle${proof.below > 0 ? ` below a factor of ${formatNumber(proof.below)}, where the strain is 5 %` : ''}.`;
  const rows = found.map((mode, index) => [
    String(index + 1),
    formatNumber(mode.factor),
    ...shapeCells(mode, silo, at),
  ]);
  return [
    head,
    table([['mode', 'factor', ...shapeHeads(model === 'harmonic', at)], ...rows], (column) => column < 3),
    `  By the ${MODEL_NAMES[model]}; ${unknowns} unknowns.`,
    `  ${proofText(proof)}`,
  ].join('\n');
}

export async function buckleCommand(
  file: string,
  { at = [], json, ...flags }: Flags & BuckleOptions & { case?: string[] },
): Promise<void> {
  const silo = await opened(file, at, flags.mesh);
  const { cases, notes } = await withProgress((onProgress) =>
    buckle(silo, { ...flags, cases: flags.case, onProgress }),
  );
  if (json)
    return printJson({
      name: silo.name,
      notes,
      defaults: silo.defaults,
      cases: cases.map((one) => ({ ...one, modes: one.modes.map((mode) => withPoints(mode, at)) })),
    });
  print([
    `${silo.name}\nLinear buckling. A factor multiplies the whole of its case.`,
    ...cases.map((one) => bucklingText(one, silo, at)),
    ...notesText(cases, notes),
    ...defaultsText(silo),
  ]);
}

function stateText({ state, mass, modes: lowest, higher }: StateModes, silo: Silo, at: readonly string[]): string {
  const percent = (share: number): string => (100 * share).toFixed(1);
  const row = (label: string, mode: NaturalMode): string[] => [
    label,
    formatNumber(mode.frequency),
    formatNumber(mode.period),
    ...Object.values(mode.participation).map(percent),
    ...shapeCells(mode, silo, at),
  ];
  const sums = (['x', 'y', 'z'] as const).map((axis) =>
    percent([...lowest, ...higher].reduce((sum, mode) => sum + mode.participation[axis], 0)),
  );
  const heads = [
    'mode',
    'Hz',
    'period, s',
    'mass x, %',
    'mass y, %',
    'mass z, %',
    ...shapeHeads(lowest[0].waves !== undefined, at),
  ];
  const rows = [
    ...lowest.map((mode, index) => row(String(index + 1), mode)),
    ...higher.map((mode) => row('higher', mode)),
  ];
  return [
    `${state === 'full' ? 'Full' : 'Empty'}: ${formatQuantity(mass.horizontal, SI_UNITS.mass)} sways with the structure`,
    table([heads, ...rows, heads.map((_, column) => ['sum', '', '', ...sums][column] ?? '')], (column) => column < 7),
  ].join('\n');
}

export async function modesCommand(file: string, { at = [], json, ...flags }: Flags & ModesOptions): Promise<void> {
  const silo = await opened(file, at, flags.mesh);
  const { model, states, notes } = await withProgress((onProgress) => modes(silo, { ...flags, onProgress }));
  if (json) {
    const published = states.map((one) => ({
      ...one,
      modes: one.modes.map((mode) => withPoints(mode, at)),
      higher: one.higher.map((mode) => withPoints(mode, at)),
    }));
    return printJson({ name: silo.name, model, notes, defaults: silo.defaults, states: published });
  }
  const twins = model === 'harmonic' ? ' A mode with waves has a twin, whose mass is included.' : '';
  print([
    `${silo.name}\nNatural modes by the ${MODEL_NAMES[model]}.${twins}`,
    ...states.map((one) => stateText(one, silo, at)),
    ...notesText([], notes),
    ...defaultsText(silo),
  ]);
}
