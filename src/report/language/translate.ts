// Translates finished English sentences by a catalogue that is keyed by them.
import { capital } from '../../model/wording';

/**
 * English to another language. In a key `{a}` stands for one word or number and `{a…}` for any text, which are kept as
 * they are, and `[a]` for a phrase that is itself translated. The translation names each as `{a}`. A key's first letter
 * may be of either case, and the translation's follows the text's.
 */
export type Catalogue = Readonly<Record<string, string>>;

const SLOT = /(\{\w+…?\}|\[\w+\])/;
/** Symbols, numbers, the names of codes, and a file's keys read the same in any language. */
const NEUTRAL = /\b\w+(\.[a-z]\w+)+|_[\p{L}\d]+|\b(mm|min|max|Janssen|Reimbert)\b/gu;

const isNeutral = (text: string): boolean => !/[a-z]{2}/.test(text.replace(NEUTRAL, ''));
const startsSmall = (text: string): boolean => /^\p{Ll}/u.test(text);
const startsAsWord = (text: string): boolean => /^\p{Lu}(\p{Ll}| \p{Ll})/u.test(text);
const lowered = (text: string): string => (startsAsWord(text) ? text[0].toLowerCase() + text.slice(1) : text);

/** Gives undefined for a text that the catalogue does not cover. */
export function translator(catalogue: Catalogue): (english: string) => string | undefined {
  const entries = Object.entries(catalogue).map(([key, value]) => [lowered(key), value]);
  const exact = new Map(entries.filter(([key]) => !SLOT.test(key)).map(([key, value]) => [key, value]));
  const wording = (pieces: string[]): number => pieces.reduce((sum, one, i) => sum + (i % 2 ? 0 : one.length), 0);
  // Words and slots by turns. The most specific is tried first.
  const patterns = entries
    .filter(([key]) => SLOT.test(key))
    .map(([key, value]) => ({ pieces: key.split(SLOT), value }))
    .sort((a, b) => wording(b.pieces) - wording(a.pieces));
  const known = new Map<string, string | undefined>();

  const match = (text: string, [words, slot, ...rest]: string[]): Record<string, string> | undefined => {
    if (!text.startsWith(words)) return undefined;
    if (slot === undefined) return text === words ? {} : undefined;
    for (let end = words.length + 1; end <= text.length; end++) {
      const others = text.startsWith(rest[0], end) && match(text.slice(end), rest);
      if (!others) continue;
      const taken = text.slice(words.length, end);
      const filled =
        slot[0] === '[' ? translate(taken) : slot.includes('…') || !taken.includes(' ') ? taken : undefined;
      if (filled !== undefined) return { ...others, [slot.replace(/[^\w]/g, '')]: filled };
    }
    return undefined;
  };
  const lookUp = (text: string): string | undefined => {
    const cased = (found: string): string =>
      startsAsWord(text) ? capital(found) : startsSmall(text) ? lowered(found) : found;
    const small = lowered(text);
    const whole = exact.get(small);
    if (whole !== undefined) return cased(whole);
    for (const { pieces, value } of patterns) {
      const subject = pieces[0] === '' ? text : small;
      const slots = pieces.every((words, i) => i % 2 === 1 || subject.includes(words)) && match(subject, pieces);
      if (slots) return cased(value.replace(/\{(\w+)\}/g, (_, name: string) => slots[name]));
    }
    return isNeutral(text) ? text : undefined;
  };
  const translate = (text: string): string | undefined => {
    if (!known.has(text)) known.set(text, lookUp(text));
    return known.get(text);
  };
  return translate;
}
