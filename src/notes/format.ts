// Numbers and lists as notes show them.
import type { Language } from './wording';

/** These controls reverse the text after them, so that 12 may show as 21. */
export const withoutBidiControls = (text: string): string => text.replace(/\p{Bidi_Control}/gu, '');

/** A terminal would obey control characters in a key, an id or a file's name. */
export const printable = (text: string): string => withoutBidiControls(text).replace(/\p{Cc}/gu, ' ');

/** To three significant figures, or as many as are asked for. */
export const figures = (value: number, count = 3): string => String(Number(value.toPrecision(count)));

const AND: Record<Language, string> = { en: 'and', es: 'y' };

export function listOf(words: readonly string[], last = 'or'): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} ${last} ${words.at(-1)}`;
}

export const allOf = (words: readonly string[], language: Language): string => listOf(words, AND[language]);

const PLURALS: Record<Language, Intl.PluralRules> = { en: new Intl.PluralRules('en'), es: new Intl.PluralRules('es') };

/** The words that agree with a count, or with the length of a list. A # in them stands for the number. */
export function plural(language: Language, counted: number | readonly unknown[], one: string, other: string): string {
  const count = typeof counted === 'number' ? counted : counted.length;
  return (PLURALS[language].select(count) === 'one' ? one : other).replace('#', String(count));
}

/** The user's text, short and on one line. */
export function quote(text: string): string {
  const line = printable(text).replace(/\s+/g, ' ');
  return `"${line.length > 60 ? `${line.slice(0, 57)}...` : line}"`;
}

export const showNumber = (value: number): string => figures(value, 6);

export function showLength(value: number): string {
  return `${Number(value.toFixed(4))} m`;
}

export function showAngle(value: number): string {
  return `${Number(((value * 180) / Math.PI).toFixed(3))} deg`;
}

/** An estimate, so to one figure, and never as zero. */
export const showShare = (share: number): string => `${figures(Math.max(100 * share, 0.1), 1)} %`;

export const kilo = (value: number): string => figures(value / 1e3);

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const millimetres = (length: number): string => `${figures(1000 * length)} mm`;
