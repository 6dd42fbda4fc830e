// The headings of coordinates and of contact forces.
import { COMPONENTS } from '../../../model/expression';
import { headingBy, headingOf, wordsOf, type Heading, type Role } from '../headings';

export const FORCES = ['fx', 'fy', 'fz'] as const;

const POSITION = '(points?|pos|position|posicion|coord|coordinate|coordenada|centroid|centre|center)';
const FORCE = '(f|(contact )?forces?|fuerza)';
const spelt = (name: string, axis: string): RegExp => new RegExp(`^(${name} ?${axis}|${axis} ${name})$`);

const HEADINGS: [Role, RegExp][] = [
  ['x', /^x$/],
  ['y', /^y$/],
  ...(['x', 'y', 'height'] as const).map((role, i): [Role, RegExp] => [role, spelt(POSITION, 'xyz'[i])]),
  ...FORCES.map((role, i): [Role, RegExp] => [role, spelt(FORCE, 'xyz'[i])]),
];

function named(name: string): Pick<Heading, 'role'> {
  // ParaView numbers the axes, as in Points:0.
  const words = wordsOf(name.replace(/:([012])\s*$/, (_, axis) => ` ${'xyz'[Number(axis)]}`)).join(' ');
  return { role: HEADINGS.find(([, own]) => own.test(words))?.[0] };
}

/**
 * The headings of a long table. Forces are read if it has no pressure, and x and y if it has forces or no angle.
 * `varies` tells whether a column's cells differ: gauges in one vertical line stand for the whole ring.
 */
export function longHeadings(cells: readonly string[], varies: (index: number) => boolean = () => true): Heading[] {
  const usual = cells.map(headingOf);
  const all = usual.map((heading) => (heading.role ? heading : headingBy(heading.text, named)));
  const has = (role: Role): boolean => all.some((heading) => heading.role === role);
  const forces = FORCES.every(has) && !COMPONENTS.some(has);
  const spread = all.some(({ role }, index) => (role === 'x' || role === 'y') && varies(index));
  if (!has('x') || !has('y') || !has('height') || !(forces || (spread && !has('angle')))) return usual;
  const read: (Role | undefined)[] = ['x', 'y', 'height', 'case', ...(forces ? FORCES : COMPONENTS)];
  return all.map(({ text, role, unit }) => (read.includes(role) ? { text, role, unit } : { text }));
}
