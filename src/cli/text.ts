// Pieces of text that several commands print.
import { modelOf, type Silo } from '../api/silo';
import { planOf } from '../loads/plan';
import type { Resultant } from '../loads/resultant';
import type { Location } from '../results/point-result';
import { formatQuantity, SI_UNITS } from '../results/units';
import { wrapped } from './table';

export const MODEL_NAMES = {
  harmonic: 'harmonic model (conical elements and a Fourier series)',
  shell: '3D shell model',
};

/** As `--at` takes it, so that a place can be copied into the next command. */
export function pointText({ part, height, radius, angle }: Location, flatParts: readonly string[]): string {
  const station = flatParts.includes(part) ? radius : height;
  return `${part},${Number(station.toFixed(3))}m,${Number((angle / SI_UNITS.angle.size).toFixed(1))}deg`;
}

export function resultantText({ force, moment }: Resultant): string {
  const scale = Math.max(...force.map(Math.abs), 1);
  const [x, y, z] = force.map((value) => formatQuantity(value, SI_UNITS.force, scale));
  const overturning = Math.hypot(moment[0], moment[1]);
  return `x ${x}, y ${y}, z ${z}; overturning ${formatQuantity(overturning, SI_UNITS.moment, Math.max(scale, overturning))}`;
}

/** Each note once, with the cases that it concerns. */
export function notesText(
  cases: readonly { id: string; notes: readonly string[] }[],
  general: readonly string[],
): string[] {
  const notes = [...new Set(cases.flatMap((one) => one.notes))].map((note) => {
    const ids = cases.filter((one) => one.notes.includes(note)).map(({ id }) => id);
    const which = ids.length > 3 ? `${ids[0]} and ${ids.length - 1} more` : ids.join(', ');
    return wrapped(`- ${note} (${which})`);
  });
  const lines = [...general.map((note) => wrapped(`- ${note}`)), ...notes];
  return lines.length > 0 ? [['Notes', ...lines].join('\n')] : [];
}

export function defaultsText({ defaults }: Silo): string[] {
  if (defaults.length === 0) return [];
  return [wrapped(`Defaults taken: ${defaults.map(({ key, value }) => `${key} = ${value}`).join('; ')}`)];
}

export function print(sections: readonly string[]): void {
  process.stdout.write(`${sections.join('\n\n')}\n`);
}

export function printJson(document: object): void {
  process.stdout.write(`${JSON.stringify(document, undefined, 2)}\n`);
}

/** The generated envelopes, which are solved only when named. */
export function envelopesText(silo: Silo): string[] {
  const ids = planOf(modelOf(silo))
    .envelopes.map(({ id }) => id)
    .filter((id) => /\/(ultimate|service)$/.test(id));
  if (ids.length === 0) return [];
  return [
    wrapped(
      `Envelopes of the factored combinations, for analyse --case: ${ids.join(', ')}; each also with -full or -empty.`,
    ),
  ];
}
