// Scattered pressures or contact forces on one part, as a grid with the same resultant.
import { groups, max, mean } from 'd3-array';
import { isFlat, type Segment } from '../../../model/meridian';
import { note, type Note } from '../../../notes/note';
import { TURN, wrapPositive } from '../../../numerics/angles';
import { angleKey, stationKey, type TablePoint } from '../grid';
import type { Component, Grid } from '../table';
import { bandOf, type Band } from './band';
import { gapsIn } from './gaps';
import { knotAt, momentsOfForces, momentsOfPressures, type Moments } from './moments';
import { projected, type Halves, type Projection } from './project';

/** Fewer points, or more of the lattice of their heights and angles, are a grid that lacks some. */
const FEWEST = 12;
const FULLEST = 0.75;

export function isScattered(points: readonly TablePoint[]): boolean {
  const countOf = (keyOf: (point: TablePoint) => number | string): number => new Set(points.map(keyOf)).size;
  const lattice = countOf(({ station }) => stationKey(station)) * countOf(({ angle }) => angleKey(angle));
  const places = countOf(placeKey);
  return places >= FEWEST && places < FULLEST * lattice;
}

const placeKey = ({ station, angle }: TablePoint): string => `${stationKey(station)} ${angleKey(angle)}`;

function averaged(points: readonly TablePoint[]): TablePoint[] {
  return groups(points, placeKey).map(([, [first, ...rest]]) =>
    rest.length === 0
      ? first
      : { ...first, values: first.values.map((_, c) => mean([first, ...rest], ({ values }) => values[c]) ?? 0) },
  );
}

/** A coin tossed from the point's place, so that neither the order of the rows nor a mirror image changes it. */
function isHeads({ station, angle }: TablePoint, plane: number): boolean {
  let hash = Math.imul(Math.round(1e5 * station), 0x9e3779b1) ^ Math.round(1e6 * Math.cos(angle - plane));
  for (const factor of [0x85ebca6b, 0xc2b2ae35]) hash = Math.imul(hash ^ (hash >>> 15), factor);
  return hash < 0;
}

const added = (a: Moments, b: Moments, factor = 1): Moments =>
  a.map((harmonics, c) =>
    harmonics.map((waves, n) => waves.map((knots, w) => knots.map((one, k) => one + factor * b[c][n][w][k]))),
  );

const halvesOf = (heads: Moments, tails: Moments): Halves => ({
  sum: added(heads, tails),
  difference: added(heads, tails, -1),
});

/** Each point's pressures less those of the grid, whose angles are at even steps from 0. */
function residuals(points: readonly TablePoint[], { angles, values }: Grid, band: Band): TablePoint[] {
  const tables = Object.values(values);
  return points.map((point) => {
    const [knot, up] = knotAt(band, point.station);
    const place = (wrapPositive(point.angle) / TURN) * angles.length;
    const [left, right] = [0, 1].map((step) => (Math.floor(place) + step) % angles.length);
    const along = (row: number[]): number => row[left] + (place % 1) * (row[right] - row[left]);
    return {
      ...point,
      values: tables.map((rows, c) => point.values[c] - (1 - up) * along(rows[knot]) - up * along(rows[knot + 1])),
    };
  });
}

/** Half of fewer pressures would miss real features, which would then pass for noise. */
const FEWEST_SMOOTHED = 400;
const GAPS_NAMED = 5;
/** Of the area that the points span. */
const WIDE_GAP = 0.025;

/** A thin wall bends under what is uneven. Beyond these shares, that is too poorly known for a verdict. */
const DOUBT = { uneven: 0.01, noise: 0.2, hidden: 0.06 };

export interface Scatter {
  components: Component[];
  /** The values are forces, and no pressures. */
  forces: boolean;
  smooth: boolean;
  /** Of symmetry, if the points include their images. */
  plane?: number;
}

/** `segments` are those of the part. */
export function scatteredGrid(
  given: readonly TablePoint[],
  segments: readonly Segment[],
  { components, forces, smooth, plane = 1 }: Scatter,
): { grid: Grid; notes: Note[] } {
  const points = (forces ? [...given] : averaged(given)).sort((a, b) => a.station - b.station || a.angle - b.angle);
  const band = bandOf(points, segments);
  const momentsOf = (some: readonly TablePoint[]): Moments =>
    (forces ? momentsOfForces : momentsOfPressures)(some, band, components.length);
  const half = (side: boolean): Moments => momentsOf(points.filter((one) => isHeads(one, plane) === side));
  const smoothed = smooth && (forces || points.length >= FEWEST_SMOOTHED);
  const halves = halvesOf(half(true), half(false));
  const load = forces ? halves.sum : momentsOf(points);
  const fit = (moments: Moments): Projection => projected(moments, halves, smoothed, band, components);
  // Triangles cut the peaks between their corners. Fitting the residual too, as in Tukey's twicing, restores them.
  const { grid, highest, shares } = fit(
    smoothed && !forces ? added(load, momentsOf(residuals(points, fit(load).grid, band))) : load,
  );

  const [{ part }] = segments;
  const peak = max(grid.values[components[0]]?.flat() ?? [], Math.abs) ?? 0;
  const greatest = forces ? undefined : max(points, ({ values }) => Math.abs(values[0]));
  const gaps = gapsIn(points, band);
  const flat = isFlat(segments[0]);
  const named = gaps.map(({ stations, arc }) => note('table/bare-patch', { stations, arc, flat }));
  // Between two whole rings the load is a straight line, as in any table.
  const wide = forces ? -1 : gaps.findIndex((gap) => gap.arc && gap.share >= WIDE_GAP);
  const doubt = shares.uneven > DOUBT.uneven ? shares.noise / shares.uneven : 0;
  const hides = smoothed && shares.hidden > DOUBT.hidden;
  const notes = [
    note('table/scattered', { part, count: given.length, forces, smoothed, highest, peak, greatest }),
    points.length < given.length && note('table/repeated-points', { count: given.length - points.length }),
    gaps.length > 0 &&
      note('table/bare', { part, forces, gaps: named.slice(0, GAPS_NAMED), more: named.slice(GAPS_NAMED).length }),
    (hides || doubt > DOUBT.noise) && note('scope/table-noise', { part, hides, share: hides ? shares.hidden : doubt }),
    wide >= 0 && note('scope/table-gap', { part, gap: named[wide] }),
  ];
  return { grid, notes: notes.filter((one) => one !== false) };
}
