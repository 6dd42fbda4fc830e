// The rows that all members share.
import { GRADES } from '../../../src/model/grades';
import { ROLLED } from '../../../src/model/profiles/rolled';
import type { Material } from '../../../src/model/silo';
import { assumed, choice, chosenAt, given, quantity, type Context, type Row } from './rows';
import { gradeRow } from './shell-groups';

const SECTIONS = [
  ...['L 80x80x8', 'SHS 80x5', 'RHS 120x80x5', 'CHS 60.3x3.2', 'C 120x60x4', 'I 400x200x8x16'],
  ...['flat 150x10 mm', 'rectangle 0.4x0.6 m'],
  ...Object.entries(ROLLED).flatMap(([series, sizes]) => Object.keys(sizes).map((size) => `${series} ${size}`)),
];
const PROPERTIES = {
  area: 'Area',
  majorInertia: 'Major inertia',
  minorInertia: 'Minor inertia',
  torsionConstant: 'Torsion constant',
  depth: 'Depth',
  width: 'Width',
};

/** Members inherit the file's material. */
export function isConcrete(context: Context): boolean {
  const grade = GRADES[chosenAt(context, 'material.grade').toUpperCase()] as Material | undefined;
  return (grade?.kind ?? chosenAt(context, 'material.kind')) === 'concrete';
}

/** A first section: the steel one, or a concrete rectangle with sides of so many wall thicknesses. */
export function startingSection(context: Context, steel: string, width: number, depth: number): string {
  if (!isConcrete(context)) return steel;
  const thickness = Math.max(context.silo?.wall.courses[0].thickness ?? 0, 0.1);
  return `rectangle ${[width, depth].map((times) => Number((times * thickness).toFixed(2))).join('x')} m`;
}

/** `name` tells the member from the main one of its group, and `optional` adds or removes it with its section. */
export function barRows(context: Context, place: string, name = '', optional?: Partial<Row>): Row[] {
  const labelled = (label: string): string => (name ? `${name} ${label.toLowerCase()}` : label);
  const section = given(context, `${place}.section`);
  const rows: Row[] =
    typeof section === 'object'
      ? Object.entries(PROPERTIES).map(([key, label]) => ({
          label: labelled(label),
          place: `${place}.section.${key}`,
          kind: 'text',
        }))
      : [{ label: labelled('Section'), place: `${place}.section`, kind: 'text', options: SECTIONS, ...optional }];
  return optional && !given(context, place)
    ? rows
    : [...rows, gradeRow(context, `${place}.material`, labelled('Grade'))];
}

/** A choice whose default is the one that the reader took. */
export function assumedChoice(context: Context, label: string, place: string, options: Row['options']): Row {
  return choice(label, place, options, { fallback: assumed(context, place) });
}

export function sideRow(context: Context, place: string, label = 'Side'): Row {
  return assumedChoice(context, label, `${place}.side`, ['outside', 'inside', 'centred']);
}

/** Of columns and stiffeners. */
export function uprightRows(context: Context, place: string): Row[] {
  return [
    quantity('First at', `${place}.angle`, 'angle'),
    assumedChoice(context, 'Web', `${place}.web`, ['radial', 'tangential']),
    sideRow(context, place),
    quantity('Centroid offset', `${place}.offset`, 'displacement'),
  ];
}
