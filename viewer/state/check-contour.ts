// A field that the page holds ready, and draws in place of the linear result: a utilisation, an area of steel,
// or a field of a collapse analysis.
import type { Point } from '../../src/input/point';
import type { Text } from '../../src/notes/text';
import type { Dimension } from '../../src/notes/units';
import type { Colour } from '../../src/present/picture/maps';
import type { Patch, Result } from '../solving/messages';

export interface PaintedField {
  id: string;
  label: Text;
  /** For a menu. */
  group?: Text;
  /** Absent for a utilisation. */
  dimension?: Dimension;
  signed?: boolean;
}

/** Of a contour that shows one state of equilibrium, which is drawn deformed. */
export interface StepWords {
  /** What NaN in its grid means. */
  blank?: Text;
  /** Why it has nothing that needs stresses or a solution. */
  limits: Text;
  legend: { title: Text; extremes: [name: Text, value: Text][] };
  keys: { name: Text; colour: Colour; filled: boolean }[];
  notes: Text[];
}

export interface Mark {
  name: Text;
  value: number;
  radius: number;
  angle: number;
  height: number;
  /** Absent off the shell. */
  point?: Point;
}

/** It lasts while the file is unchanged and the case of its job is chosen. */
export interface CheckContour {
  result: Result;
  field: PaintedField;
  /** NaN where nothing is checked. It lacks the patches that have no value at all. */
  values: ReadonlyMap<Patch, Float32Array>;
  /** The greatest value of what is drawn, and the place that is pointed out. */
  peak?: number;
  mark?: Mark;
  /** Absent for a field of the checks. */
  step?: StepWords;
  /** The fields that can be shown instead, and the means to do so. */
  fields: readonly PaintedField[];
  choose(id: string): void;
}

export const isOfChecks = (contour: CheckContour | undefined): boolean => contour !== undefined && !contour.step;
