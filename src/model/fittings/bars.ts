// The columns, ties and braces as straight lines between the columns' axes.
import { turned, type Vector } from '../../numerics/vector';
import { anglesOf, type Bar, type Columns, type Supports } from './fittings';

/** The same bar in every bay: from a level of one column, to a level of that column or the next. */
export interface BarSet extends Bar {
  id: string;
  kind: 'column' | 'tie' | 'brace';
  levels: [from: number, to: number];
}

export interface PlacedBar extends Bar {
  ends: [Vector, Vector];
}

/** a, b, … z, aa, bb, … */
export function letter(index: number): string {
  return String.fromCharCode(97 + (index % 26)).repeat(1 + Math.floor(index / 26));
}

export function barSetsOf({ profile, material, height, engagement, ties, bracing }: Columns): BarSet[] {
  const named = (kind: BarSet['kind'], bar: Bar | undefined, spans: BarSet['levels'][]): BarSet[] =>
    spans.flatMap((levels, i) =>
      bar
        ? [
            {
              id: spans.length > 1 ? `${kind}-${letter(i)}` : kind,
              kind,
              levels,
              profile: bar.profile,
              material: bar.material,
            },
          ]
        : [],
    );
  const panels = bracing?.levels.slice(1).map((top, i): BarSet['levels'] => [bracing.levels[i], top]) ?? [];
  return [
    ...named('column', { profile, material }, [[-height, engagement]]),
    ...named('tie', ties, ties?.levels.map((z) => [z, z]) ?? []),
    ...named(
      'brace',
      bracing,
      panels.flatMap(([low, high]): BarSet['levels'][] => [
        [low, high],
        [high, low],
      ]),
    ),
  ];
}

/** `radius` is the wall's. */
export function endsOf(
  { kind, levels }: BarSet,
  { count, offset }: Columns,
  radius: number,
  angle: number,
): [Vector, Vector] {
  const next = kind === 'column' ? angle : angle + (2 * Math.PI) / count;
  return [turned([radius + offset, 0, levels[0]], angle), turned([radius + offset, 0, levels[1]], next)];
}

export function barsOf(supports: Supports | undefined, radius: number): PlacedBar[] {
  if (supports?.kind !== 'columns') return [];
  return barSetsOf(supports).flatMap((set) =>
    anglesOf(supports).map((angle) => ({
      profile: set.profile,
      material: set.material,
      ends: endsOf(set, supports, radius, angle),
    })),
  );
}
