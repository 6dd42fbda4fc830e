// What each slider shows and writes. Values come from the file's text, so a thumb never waits for the solver.
import type { Silo } from '../../../src/model/silo';
import type { Text } from '../../../src/notes/text';
import type { Unit, Units } from '../../../src/notes/units';
import type { Entry } from '../../solving/messages';
import type { Edit } from '../../../src/input/edit/splice';
import { listAt, valueAt, type Path, type Value } from '../../../src/input/edit/yaml-data';
import { numberIn, rounded, siValue, withUnit } from '../form/quantities';
import { SLIDING } from './words';

export interface Situation {
  data: Value;
  silo: Silo;
  units: Units;
  entry?: Entry;
  chosenCase?: string;
}

export interface Hint {
  brief: Text;
  why: Text;
}

const idle = (why: Text): Hint => ({ brief: SLIDING.idle, why });
const WITHOUT_CODE = { brief: SLIDING.needsCode, why: SLIDING.whyCode };
const OTHER_CASE = { brief: SLIDING.changesCase, why: SLIDING.whyCase };

/** Numbers are in the unit that `label` names. */
export interface Setting {
  label: string;
  value: number;
  min: number;
  max: number;
  step: number;
  /** How it bears on the case that is shown, where that may surprise. */
  hint?: Hint;
  disabled?: boolean;
  move(value: number): { edits: Edit[]; caseId?: string };
}

const CODE_CHANNELS = [0.25, 0.4, 0.6];
const TURNING_CASE = /^(en|as)\/.*eccentric|patch/;
const CHANNEL_CASE = /^en\/eccentric-([\d.]+)$/;

/** Round steps, one or two hundred of them, that stay within the limits. */
function scale(low: number, high: number, { size, label }: Unit): Pick<Setting, 'min' | 'max' | 'step' | 'label'> {
  const rough = Math.max(high - low, 1e-6) / size / 200;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = Number(rounded(power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10), 1));
  const steps = [Math.ceil(low / size / step - 1e-9), Math.floor(high / size / step + 1e-9)];
  const [min, max] = steps.map((count) => Number(rounded(count * step, 10)));
  return { min, max, step, label };
}

function quantityAt({ data }: Situation, path: Path, unit: Unit, fallback: number): Pick<Setting, 'value' | 'move'> {
  return {
    value: (siValue(valueAt(data, path), unit) ?? fallback) / unit.size,
    move: (value) => ({ edits: [[path, withUnit(rounded(value, 8), unit)]] }),
  };
}

/** A single case that does not come from the stored solid. */
function ignoresSolid({ entry, silo }: Situation): boolean {
  return entry?.kind === 'case' && !silo.loads.codes.some((code) => code === entry.group);
}

function channelSize({ data, silo, entry, chosenCase }: Situation): Setting {
  const path = ['discharge', 'channels'];
  const listed = listAt(data, path)?.map((size) => numberIn(size) ?? NaN);
  const channels = listed?.length ? listed : CODE_CHANNELS;
  const wanted = [chosenCase, entry?.id].map((id) => Number(CHANNEL_CASE.exec(id ?? '')?.[1]));
  const index = [...wanted, 0.4].map((size) => channels.indexOf(size)).find((found) => found >= 0) ?? 0;
  const disabled = !silo.loads.codes.includes('EN 1991-4');
  return {
    label: 'r',
    value: channels[index] || 0.4,
    min: 0.05,
    max: 0.95,
    step: 0.01,
    disabled,
    hint: disabled ? WITHOUT_CODE : CHANNEL_CASE.test(entry?.id ?? '') ? undefined : OTHER_CASE,
    move(value) {
      // It steps over a size that another entry has.
      const step = value < channels[index] ? -0.01 : 0.01;
      let size = value;
      while (channels.some((other, place) => place !== index && other === size)) size = Number(rounded(size + step, 6));
      const whole = channels.map((other, place) => (place === index ? size : other));
      const edit: Edit = Array.isArray(valueAt(data, path)) ? [[...path, index], size] : [path, whole];
      return { edits: [edit], caseId: `en/eccentric-${size}` };
    },
  };
}

function outletEccentricity(situation: Situation): Setting {
  const { silo, units, entry } = situation;
  const placed = silo.discharge.channels && CHANNEL_CASE.test(entry?.id ?? '');
  return {
    ...scale(0, silo.wall.innerRadius, units.length),
    ...quantityAt(situation, ['discharge', 'eccentricity'], units.length, 0),
    hint: placed
      ? idle(SLIDING.channelAtWall)
      : ignoresSolid(situation) || (entry?.kind === 'case' && entry.id.includes('/filling'))
        ? idle(SLIDING.noDischarge)
        : undefined,
  };
}

function outletDirection(situation: Situation): Setting {
  const { units, entry } = situation;
  const { value, move } = quantityAt(situation, ['discharge', 'direction'], units.angle, 0);
  const fixed = ignoresSolid(situation) || (entry?.kind === 'case' && !TURNING_CASE.test(entry.id));
  return {
    label: units.angle.label,
    value: value < 0 ? value + 360 : value,
    min: 0,
    max: 360,
    step: 1,
    move,
    hint: fixed ? idle(SLIDING.notTurning) : undefined,
  };
}

function fillLevel(situation: Situation): Setting {
  const { silo, units, entry, data } = situation;
  const { wall, bottom, solid, fill } = silo;
  const highest = wall.height + (wall.innerRadius * Math.tan(solid.reposeAngle)) / 3;
  const { value, move } = quantityAt(situation, ['fill', 'surface'], units.length, fill.surface);
  const rivals = [
    ['fill', 'level'],
    ['fill', 'mass'],
  ].filter((path) => valueAt(data, path) !== undefined);
  return {
    ...scale(bottom.level + (wall.height - bottom.level) / 20, highest, units.length),
    value,
    move: (level) => ({ edits: [...move(level).edits, ...rivals.map((path): Edit => [path, undefined])] }),
    hint:
      ignoresSolid(situation) && !['earthquake/full', 'earthquake/full-reversed'].includes(entry?.id ?? '')
        ? idle(SLIDING.noSolid)
        : undefined,
  };
}

/** The thickest lowest course that a corrugation or foundation allows, when the thickest plate is `ratio` times that. */
function thickestWall({ wall, foundation, supports }: Silo, ratio: number): number {
  const limits = [wall.innerRadius / 4 / ratio, (wall.corrugation?.depth ?? Infinity) / 2 / ratio];
  if (foundation && supports.kind !== 'columns') {
    limits.push(foundation.outerRadius - (foundation.kind === 'ring' ? foundation.innerRadius : wall.innerRadius));
  }
  return Math.min(...limits) / 1.001;
}

/** It shows the foot of the lowest course, and every other thickness keeps its proportion to that. */
function wallThickness({ data, silo, units: { displacement: unit } }: Situation): Setting {
  const { courses, corrugation } = silo.wall;
  const paths = (listAt(data, ['wall', 'courses']) ?? []).flatMap((course, index) =>
    ['thickness', ...(valueAt(course, ['topThickness']) ? ['topThickness'] : [])].map((key) => [
      'wall',
      'courses',
      index,
      key,
    ]),
  );
  const thicknesses = paths.map((path) => siValue(valueAt(data, path), unit));
  const lowest = thicknesses[0] || courses[0].thickness;
  const ratios = thicknesses.map((thickness) => (thickness ?? lowest) / lowest);
  const [thin, thick] = courses[0].material.kind === 'steel' ? [corrugation ? 0.0005 : 0.001, 0.04] : [0.08, 0.8];
  const high = Math.min(Math.max(thick, lowest), thickestWall(silo, Math.max(1, ...ratios)));
  // Corrosion is counted from the plates as they were built.
  const corroded = Boolean(silo.condition?.patches.length || silo.condition?.readings.length);
  return {
    ...(corroded ? scale(lowest, 2 * lowest, unit) : scale(Math.min(thin, lowest, high / 4), high, unit)),
    value: lowest / unit.size,
    disabled: paths.length === 0 || corroded,
    move: (value) => ({ edits: paths.map((path, index) => [path, withUnit(rounded(value * ratios[index], 4), unit)]) }),
  };
}

export const SLIDERS = {
  'Channel size': channelSize,
  'Outlet eccentricity': outletEccentricity,
  'Outlet direction': outletDirection,
  'Fill level': fillLevel,
  'Wall thickness': wallThickness,
} satisfies Record<string, (situation: Situation) => Setting>;
