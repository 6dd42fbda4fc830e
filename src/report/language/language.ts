import { CHECKS } from './es-checks';
import { INPUT } from './es-input';
import { LOADS } from './es-loads';
import { REPORT } from './es-report';
import { WORKING } from './es-working';
import type { Language } from '../job';
import { translator, type Catalogue } from './translate';

export const SPANISH: Catalogue = { ...INPUT, ...LOADS, ...WORKING, ...CHECKS, ...REPORT };

export interface Voice {
  say(english: string): string;
  /** What it has had to leave in English. */
  untranslated: Set<string>;
}

export function voiceOf(language: Language): Voice {
  const [translate, untranslated] = [language === 'es' ? translator(SPANISH) : String, new Set<string>()];
  return { untranslated, say: (english) => translate(english) ?? (untranslated.add(english), english) };
}
