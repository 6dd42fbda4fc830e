// What a column's heading names, in English or Spanish, and the unit that it gives.
import { messages } from '../../notes/text';
import { isUnit } from '../quantity';
import type { Component, Measure } from './table';

export type Role =
  | 'height'
  | 'depth'
  | 'radius'
  | 'angle'
  | Component
  | 'temperature'
  | 'part'
  | 'case'
  | 'x'
  | 'y'
  | 'fx'
  | 'fy'
  | 'fz';

export interface Heading<Name = Role> {
  text: string;
  role?: Name;
  /** As written. */
  unit?: string;
  /** A bare letter such as z, which is a depth in the codes and a height here. */
  symbol?: boolean;
  /** It holds only zeros, so nothing is lost if it is not read. */
  idle?: boolean;
}

/** The English wording supplies the article. */
export const ROLE_NAME = messages('table-column', {
  height: ['height', 'la altura'],
  depth: ['depth', 'la profundidad'],
  radius: ['radius', 'el radio'],
  x: ['x coordinate', 'la coordenada x'],
  y: ['y coordinate', 'la coordenada y'],
  angle: ['angle', 'el ángulo'],
  pressure: ['pressure', 'la presión'],
  normal: ['normal', 'la presión normal'],
  friction: ['friction', 'el rozamiento'],
  circumferential: ['circumferential', 'la tracción circunferencial'],
  fx: ['force in x', 'la fuerza en x'],
  fy: ['force in y', 'la fuerza en y'],
  fz: ['force in z', 'la fuerza en z'],
  temperature: ['temperature', 'la temperatura'],
  part: ['part', 'la parte'],
  case: ['case', 'el caso'],
});

export const MEASURES: Partial<Record<Role, Measure>> = {
  height: 'length',
  depth: 'length',
  radius: 'length',
  angle: 'angle',
  normal: 'pressure',
  friction: 'pressure',
  circumferential: 'pressure',
  x: 'length',
  y: 'length',
  fx: 'force',
  fy: 'force',
  fz: 'force',
};

const HEIGHT = 'height level elevation altura alto cota nivel elevacion above sobre foot base pie';
const SYMBOLS = ['z', 'h'];

/** Every word of a heading must belong to its role, so that "vertical pressure" or "friction angle" is none of them. */
const WORDS: [Role, string[]][] = Object.entries({
  height: `${HEIGHT} z h`,
  depth: `depth profundidad below bajo surface superficie equivalent equivalente top ${HEIGHT} z h`,
  radius: 'radius radio r',
  angle: 'angle angulo theta θ ϑ phi φ azimuth azimut acimut circumferential circunferencial',
  normal: 'normal radial horizontal lateral p pn ph phf phe',
  friction: 'friction frictional friccion rozamiento meridional pw pwf pwe',
  circumferential: 'circumferential circunferencial',
  temperature: 'temperature temperatura difference diferencia',
  part: 'part parte',
  case: 'case caso',
}).map(([role, words]) => [role as Role, words.replace('', '').split(' ')]);

const PRESSURE = /^(pressure|presion|presiones|traction|traccion|empuje)$/;
const FILLER = /^(wall|pared|the|of|on|from|de|del|la|en|por|desde|measured|medida|mean|media|average)$/;
const UNIT_WORD = /^(.*?)(?:[\s_,]+(?:in|en)\s+|\s*[/,]\s*|[\s_]+)([\p{L}°º˚]+(?:\/\p{L}+\^?[2²])?)$/u;

/** In lower case, with no accents and no filler. */
export function wordsOf(name: string): string[] {
  const plain = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, ' ');
  return (
    plain
      .toLowerCase()
      .replace(/\bp_(?=[hnw])/, 'p')
      .match(/[\p{L}\d]+/gu) ?? []
  )
    .map((word) => word.replace(/(?<=height|depth|angle|altura|angulo|pressure)s$/, ''))
    .filter((word) => !FILLER.test(word));
}

function named(name: string): Pick<Heading, 'role' | 'symbol'> {
  const all = wordsOf(name);
  const words = all.filter((word) => !PRESSURE.test(word));
  const pressure = words.length < all.length;
  if (words.length === 0) return pressure ? { role: 'normal' } : {};
  const fitting = WORDS.filter(([, own]) => words.every((word) => own.includes(word))).map(([role]) => role);
  const role = fitting.find((one) => MEASURES[one] === 'pressure') ?? (pressure ? undefined : fitting[0]);
  return { role, symbol: words.every((word) => SYMBOLS.includes(word)) };
}

/** The unit follows the name in brackets, or after a space, an underscore, a slash or a comma. */
export function headingBy<Name>(
  text: string,
  named: (name: string) => Pick<Heading<Name>, 'role' | 'symbol'>,
): Heading<Name> {
  if (text.length > 100) return { text };
  const [, name, unit] = /^(.*?)[([]([^()[\]]*)[)\]]\W*$/.exec(text) ?? [];
  if (name !== undefined) return { text, ...named(name), unit: unit.trim() || undefined };
  const whole = named(text);
  if (whole.role) return { text, ...whole, unit: /[°º˚]$/.test(text) ? 'deg' : undefined };
  const [, before, after] = UNIT_WORD.exec(text) ?? [];
  return before !== undefined && isUnit(after) ? { text, ...named(before), unit: after } : { text };
}

export const headingOf = (text: string): Heading => headingBy(text, named);

/** A grid's corner may name its heights, its angles and its values. */
export function headingsIn(corner: string): Heading[] {
  return corner
    .split(/\\|\||;|:|\n|\s\/\s|(?<=[)\]])\s*[/,]?/)
    .flatMap((piece) => (headingOf(piece.trim()).role ? [piece] : piece.split('/')))
    .map((piece) => headingOf(piece.trim()))
    .filter(({ role }) => role);
}
