// From values to colours: the one rule that the shader, the legend and the exported picture share.
import { nice, range, tickStep } from 'd3-array';
import type { Range } from '../../results/extremes';
import type { Text } from '../../notes/text';
import type { Unit } from '../../notes/units';
import { withoutPeaks } from './regular-span';
import { colourOf, isDiverging, verdictColour, type Colour, type MapName } from './maps';

export interface Colouring {
  map: MapName;
  banded?: boolean;
  /** The user's range, in place of the automatic one. */
  locked?: Range<number>;
}

/** Its ends, step and ticks are in SI, and the ticks are round in `unit`. */
export interface Scale extends Range<number> {
  map: MapName;
  banded: boolean;
  locked: boolean;
  step: number;
  ticks: number[];
  unit: Unit;
  /** Of a utilisation: the colours break here, whatever the map. */
  limit?: number;
  /** The ends beyond which singular peaks lie. These take the end's colour. */
  clipped?: Range<boolean>;
  /** True if its values are needs, which are read rounded up. */
  needed?: boolean;
  /** What a point without a value reads as, if not as unchecked. */
  blank?: Text;
}

const TICKS = 8;
/** In display units. Anything smaller is round-off, and would be drawn as noise. */
const NEGLIGIBLE = 1e-6;
/** In steps. A value this near a tick is on it, so that a constant field falls in one band. */
export const ON_TICK = 1e-4;
const SMOOTH_STOPS = 64;
/** A utilisation's range ends between these, so that 0 to 1 always has a third of the bar. */
const UTILISATION_TOPS = [1.2, 3];
/** Single precision must not fail what is exactly at its limit. */
export const OVER_LIMIT = 1 + 1e-6;

/** Without the values that `skipped` marks. */
export function spanOf(
  lists: readonly ArrayLike<number>[],
  skipped: readonly (Uint8Array | undefined)[] = [],
): Range<number> {
  let min = Infinity;
  let max = -Infinity;
  for (const [index, list] of lists.entries()) {
    const skip = skipped.at(index);
    for (let i = 0; i < list.length; i++) {
      if (skip?.[i]) continue;
      if (list[i] < min) min = list[i];
      if (list[i] > max) max = list[i];
    }
  }
  return { min, max };
}

/** The span that covers all of these. One of no values counts for nothing. */
export const unionOf = (...spans: (Range<number> | undefined)[]): Range<number> =>
  spanOf(spans.map((span) => (span && span.min <= span.max ? [span.min, span.max] : [])));

/** In the unit. Covers the span and zero, so that a constant field has a range too. */
function roundEnds(span: Range<number>, signed: boolean, { size }: Unit): [number, number] {
  const floor = NEGLIGIBLE * Math.max(size, -span.min, span.max);
  const low = span.min < -floor ? span.min / size : 0;
  const high = span.max > floor ? span.max / size : 0;
  return low === high ? [signed ? -1 : 0, 1] : nice(low, high, TICKS);
}

export function scaleOf(span: Range<number>, unit: Unit, { map, banded = false, locked }: Colouring): Scale {
  const { size } = unit;
  const [min, max] = locked ? [locked.min / size, locked.max / size] : roundEnds(span, isDiverging(map), unit);
  const step = tickStep(min, max, TICKS);
  const multiples = range(Math.ceil(min / step - ON_TICK), Math.floor(max / step + ON_TICK) + 1);
  return {
    map,
    banded,
    unit,
    locked: locked !== undefined,
    min: min * size,
    max: max * size,
    step: step * size,
    ticks: multiples.map((multiple) => multiple * step * size),
  };
}

/** Its automatic range leaves out the peaks that lie far beyond the `regular` span. */
export function clippedScale(whole: Range<number>, regular: Range<number>, unit: Unit, colouring: Colouring): Scale {
  const span = withoutPeaks(whole, regular);
  const scale = scaleOf(span, unit, colouring);
  const min = whole.min < Math.min(span.min, scale.min);
  const max = whole.max > Math.max(span.max, scale.max);
  return !scale.locked && (min || max) ? { ...scale, clipped: { min, max } } : scale;
}

export function utilisationScale(greatest: number, colouring: Colouring): Scale {
  const [lowest, highest] = UTILISATION_TOPS;
  const parts = greatest > 2 ? 2 : 5;
  const automatic = { min: 0, max: Math.min(Math.max(Math.ceil(parts * greatest) / parts, lowest), highest) };
  const scale = scaleOf(automatic, { label: '', size: 1 }, { ...colouring, locked: colouring.locked ?? automatic });
  // No band may hold both a pass and a failure.
  const banded = scale.banded && scale.ticks.some((tick) => Math.abs(tick - 1) < ON_TICK * scale.step);
  return { ...scale, banded, limit: 1, locked: colouring.locked !== undefined };
}

/** How far up the legend a value lies, from 0 to 1. */
export const shareOf = ({ min, max }: Scale, value: number): number => (value - min) / (max - min);

/** A diverging map keeps zero at its middle. A range to one side of zero takes that whole half. */
export function colourAt(scale: Scale, value: number): Colour {
  const { map, min, max, limit } = scale;
  if (limit !== undefined) {
    const passes = value <= limit * OVER_LIMIT;
    return verdictColour(
      passes,
      passes ? value / limit : (value - limit) / (Math.max(max, UTILISATION_TOPS[1]) - limit),
    );
  }
  const share = shareOf(scale, value);
  if (!isDiverging(map)) return colourOf(map, share);
  if (min > 0 || max < 0) return colourOf(map, (share + (min > 0 ? 1 : 0)) / 2);
  return colourOf(map, 0.5 + value / (2 * Math.max(-min, max)));
}

/** From tick to tick, from the bottom up, each in the colour of its middle. */
export function bandsOf(scale: Scale): (Range<number> & { colour: Colour })[] {
  const { min, max, step, ticks } = scale;
  const edges = [min, ...ticks.filter((tick) => Math.min(tick - min, max - tick) > ON_TICK * step), max];
  return edges.slice(1).map((top, i) => ({ min: edges[i], max: top, colour: colourAt(scale, (edges[i] + top) / 2) }));
}

/** The legend's bar as a gradient, from the bottom up. */
export function stopsOf(scale: Scale): { share: number; colour: Colour }[] {
  if (scale.banded) {
    return bandsOf(scale).flatMap(({ min, max, colour }) =>
      [min, max].map((edge) => ({ share: shareOf(scale, edge), colour })),
    );
  }
  const { min, max, limit = Infinity } = scale;
  const shares = range(SMOOTH_STOPS + 1).map((stop) => stop / SMOOTH_STOPS);
  if (limit > min && limit < max) shares.push(shareOf(scale, limit), shareOf(scale, limit * OVER_LIMIT ** 2));
  return shares.sort((a, b) => a - b).map((share) => ({ share, colour: colourAt(scale, min + share * (max - min)) }));
}
