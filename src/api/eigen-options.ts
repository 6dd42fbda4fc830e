// Checks of the options of buckling, vibration and nonlinear analysis.
import { InputError, inputError } from '../errors';
import { parseNumber, parseQuantity } from '../input/quantity';
import { IMPERFECTIONS, type Imperfection } from '../analysis/stability/imperfection';
import { MOST_HARDENING } from '../results/runs/collapse/request';
import type { NonlinearRequest } from '../results/runs/nonlinear';
import { oneOf } from './options';

const MAX_MODES = 20;

/** A number, or text as a silo file would hold it. */
function within(
  option: string,
  given: string | number,
  read: (text: string) => number,
  [low, high]: number[],
  remedy: string,
): number {
  try {
    const value = typeof given === 'number' ? given : read(String(given));
    if (value >= low && value <= high) return value;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map((problem) => ({ ...problem, place: option })));
  }
  throw inputError(option, `"${given}" is out of range.`, remedy);
}

export function checkedModes(modes: string | number | undefined, usual: number): number {
  const whole = (value: number): number => (Number.isInteger(value) ? value : NaN);
  const given = typeof modes === 'number' ? whole(modes) : (modes ?? usual);
  return within(
    'modes',
    given,
    (text) => whole(parseNumber(text, '3')),
    [1, MAX_MODES],
    `Use a whole number from 1 to ${MAX_MODES}.`,
  );
}

export interface NonlinearOptions {
  /** The load factor to reach; 1 when absent. */
  upTo?: number | string;
  imperfection?: Imperfection['shape'];
  /** The imperfection's peak, in metres or with a unit. By default it follows from the fabrication class. */
  amplitude?: number | string;
  /** Goes on along the unstable path after a bifurcation. */
  pastBifurcation?: boolean;
}

export const checkedShape = (shape?: string): Imperfection['shape'] | undefined =>
  oneOf('imperfection', IMPERFECTIONS, shape);

export function checkedAmplitude(amplitude?: string | number): number | undefined {
  if (amplitude === undefined) return undefined;
  const read = (text: string): number => parseQuantity(text, 'length', '5mm');
  return within('amplitude', amplitude, read, [1e-6, 1], 'Give a length from 0.001 mm to 1 m.');
}

export function checkedHardening(modulus?: string | number): number | undefined {
  if (modulus === undefined) return undefined;
  const read = (text: string): number => parseQuantity(text, 'pressure', '2GPa');
  return within(
    'hardening',
    modulus,
    read,
    [0, MOST_HARDENING],
    `Give a modulus from 0 to ${MOST_HARDENING / 1e9} GPa.`,
  );
}

export function checkedNonlinear(options: boolean | NonlinearOptions | undefined): NonlinearRequest | undefined {
  if (!options) return undefined;
  const { upTo = 1, imperfection, amplitude, pastBifurcation } = options === true ? ({} as NonlinearOptions) : options;
  const shape = checkedShape(imperfection);
  if (amplitude !== undefined && !shape)
    throw inputError('amplitude', 'There is no imperfection to scale.', 'Also choose one: mode or weld.');
  const peak = checkedAmplitude(amplitude);
  return {
    target: within(
      'upTo',
      upTo,
      (text) => parseNumber(text, '1.5'),
      [1e-6, 1e9],
      'Give a positive load factor, like 1.5.',
    ),
    imperfection: shape && { shape, amplitude: peak },
    pastBifurcation,
  };
}
