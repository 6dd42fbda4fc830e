// The search for the highest level that passes with no failure below it. Levels are whole numbers of steps.

/** `open`: nothing fails, but the rules for the loads do not cover the level. `stops`: no higher level is safe. */
export type Standing = 'passes' | 'open' | 'stops';

export interface Tried {
  level: number;
  standing: Standing;
  /** By check. */
  utilisations: ReadonlyMap<string, number>;
}

export interface Bracket<One extends Tried> {
  /** Those under the lowest that stops the climb, ascending. */
  below: One[];
  stop?: One;
  /** The highest of them that passes, and the next one tried. */
  best?: One;
  above?: One;
}

/** Beside a level that is used this much, a peak could pass 1 unseen. */
export const NEAR = 0.9;
const STEPS = 8;

const halfway = (low: number, high: number): number => Math.floor((low + high) / 2);

/** Even steps, and both sides of each level at which `rulesAt` changes, since the loads may jump there. */
export function plannedLevels(lowest: number, highest: number, rulesAt: (level: number) => string): number[] {
  const levels = new Set<number>();
  const split = (low: number, high: number): void => {
    if (rulesAt(low) === rulesAt(high)) return;
    if (high - low === 1) return void levels.add(low).add(high);
    split(low, halfway(low, high));
    split(halfway(low, high), high);
  };
  const even = Array.from({ length: STEPS + 1 }, (_, i) => Math.round(lowest + ((highest - lowest) * i) / STEPS));
  even.forEach((level, i) => {
    levels.add(level);
    if (i > 0) split(even[i - 1], level);
  });
  return [...levels].sort((a, b) => a - b);
}

export function bracketOf<One extends Tried>(tried: Iterable<One>): Bracket<One> {
  const all = [...tried].sort((a, b) => a.level - b.level);
  const stop = all.find(({ standing }) => standing === 'stops');
  const below = stop ? all.slice(0, all.indexOf(stop)) : all;
  const best = below.findLast(({ standing }) => standing === 'passes');
  return { below, stop, best, above: best && all[all.indexOf(best) + 1] };
}

/** A check that does not change with the fill has no peak between two levels. */
function mayPeak(low: Tried, high: Tried): boolean {
  return [...low.utilisations.keys(), ...high.utilisations.keys()].some((key) => {
    const [a, b] = [low, high].map(({ utilisations }) => utilisations.get(key) ?? 0);
    return Math.max(a, b) > NEAR && Math.abs(a - b) > 1e-6;
  });
}

/** The level to try next, or undefined once the search is done. */
export function nextLevel(planned: readonly number[], tried: ReadonlyMap<number, Tried>): number | undefined {
  const { below, stop, best, above } = bracketOf(tried.values());
  const isNew = (level: number): boolean => !tried.has(level) && level < (stop?.level ?? Infinity);
  const climb = planned.flatMap((level, i) => {
    const low = tried.get(planned[i - 1]);
    const high = tried.get(level);
    return low && high && mayPeak(low, high) ? [halfway(low.level, level)] : [level];
  });
  const bisections = [
    [below.at(-1), stop],
    [best, above],
  ].flatMap(([low, high]) => (low && high ? [halfway(low.level, high.level)] : []));
  return [...climb, ...bisections].find(isNew);
}
