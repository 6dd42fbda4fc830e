// The places at which a silo's damage is worst. Loads are aimed at them, and the checks pass through them.
import { TURN } from '../../numerics/angles';
import type { Part } from '../silo';
import type { Condition, Survey } from './condition';
import { rowStep } from './grid';

export interface DamageSpot {
  part: Part;
  station: number;
  /** Absent from a band all round. */
  angle?: number;
}

function deepestOf({ deviation }: Survey): DamageSpot {
  const { values, columns, low } = deviation;
  const at = values.reduce((best, value, i) => (value < values[best] ? i : best), 0);
  return {
    part: 'wall',
    station: low + Math.floor(at / columns) * rowStep(deviation),
    angle: (TURN * (at % columns)) / columns,
  };
}

/** One list for each kind of damage, with its worst first. */
export function damageSpots({ shape, patches, readings }: Condition): DamageSpot[][] {
  const sharpness = ({ depth, halfHeight, halfWidth }: NonNullable<Condition['shape']>['dents'][number]): number =>
    Math.abs(depth) / Math.min(halfHeight, halfWidth);
  const severity = (patch: Condition['patches'][number]): number => ('loss' in patch ? patch.loss : -patch.thickness);
  return [
    (shape?.dents ?? [])
      .toSorted((a, b) => sharpness(b) - sharpness(a))
      .map(({ z, angle }) => ({ part: 'wall' as const, station: z, angle })),
    shape?.survey ? [deepestOf(shape.survey)] : [],
    patches
      .toSorted((a, b) => severity(b) - severity(a))
      .map(({ part, from, to, angle, halfAngle }) => ({
        part,
        station: (from + to) / 2,
        ...(halfAngle < Math.PI && { angle }),
      })),
    readings.map(({ part, worst: { station, angle }, lost }) => ({
      part,
      station,
      ...(lost.columns > 1 && { angle }),
    })),
  ];
}
