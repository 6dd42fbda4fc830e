// From a cloud of points to the wall's axis, and its deviation from a cylinder about that.
import { extent } from 'd3-array';
import { refuse } from '../../../errors';
import type { Survey } from '../../../model/condition/condition';
import { bicubic, type Grid } from '../../../model/condition/grid';
import { covers } from '../../../model/fittings/opening-shape';
import { meridianOf, placeAt, type Shape } from '../../../model/meridian';
import { showAngle } from '../../../model/wording';
import { lengthText } from '../../../notes/measures';
import { TURN, wrapPositive } from '../../../numerics/angles';
import { CONDITION_FAULT } from '../words';
import { fitCylinder, fromAxis, type Cloud, type Cylinder } from './axis';
import { Cells, filledCells, noiseOf, type Division, type Unrolled } from './cells';
import { gapsOf, longestRunWithout } from './gaps';
import { sift } from './strays';
import { fitSurface, mediansOf } from './surface';

const FEWEST_POINTS = 12;
const MOST_CELLS = 160_000;
const MOST_GAPS = 100;
/** Deviations are kept as whole multiples of 0.01 mm. */
export const PER_METRE = 1e5;
/** Shares of the radius: how far the fitted one may differ beyond the plate, and how far off a point is surely stray. */
const OTHER_RADIUS = 0.01;
const FAR = 0.15;
/** The wall may slope by this from cell to cell, but steps by no more than a ladder stands off, in metres. */
const STEEPEST = 0.3;
const STAND_OFF = 0.06;
/** In metres: the height of a block that is mostly wall. Six go round it. */
const BLOCK_HEIGHT = 3;
/** In metres: a point this far beyond an end of the wall counts as on it. */
const AT_END = 0.01;

/** Those between the wall's foot and its top. */
function onWall({ x, y, z }: Cloud, height: number): Cloud {
  const kept: number[] = [];
  for (let i = 0; i < z.length; i++) if (z[i] >= -AT_END && z[i] <= height + AT_END) kept.push(i);
  if (kept.length < FEWEST_POINTS) {
    const [from, to] = extent(Array.from(z)).map((end = 0) => lengthText(end));
    refuse(
      CONDITION_FAULT.offWall({ count: kept.length, from, to }),
      CONDITION_FAULT.giveFoot({ least: FEWEST_POINTS }),
    );
  }
  const own = (values: ArrayLike<number>): Float64Array => new Float64Array(kept.length).map((_, i) => values[kept[i]]);
  return { x: own(x), y: own(y), z: own(z).map((level) => Math.min(Math.max(level, 0), height)) };
}

function unrolled({ x, y, z }: Cloud, cylinder: Cylinder, height: number): Unrolled {
  const [u, v, w] = [0, 1, 2].map(() => new Float64Array(x.length));
  let count = 0;
  for (let i = 0; i < x.length; i++) {
    const [east, north] = fromAxis(cylinder, x[i], y[i], z[i]);
    w[count] = Math.sqrt(east * east + north * north) - cylinder.radius;
    u[count] = wrapPositive(Math.atan2(north, east)) / TURN;
    v[count] = z[i] / height;
    if (Math.abs(w[count]) < FAR * cylinder.radius) count++;
  }
  return { u: u.subarray(0, count), v: v.subarray(0, count), w: w.subarray(0, count) };
}

function requireSpread({ u, v }: Unrolled, height: number): void {
  const [low = 0, high = 0] = extent(v);
  if (high - low < 0.1)
    refuse(
      CONDITION_FAULT.oneRing({ from: lengthText(low * height), to: lengthText(high * height) }),
      CONDITION_FAULT.moreRings,
    );
  const degrees = new Set<number>();
  for (let i = 0; i < u.length && degrees.size < 360; i++) degrees.add(Math.floor(360 * u[i]));
  const [first, length] = longestRunWithout(degrees, 360);
  if (length < 178) return;
  const [from, to] = [first, first + length].map((end) => showAngle((TURN * (end % 360)) / 360));
  refuse(CONDITION_FAULT.halfMissing({ from, to }), CONDITION_FAULT.surveyAllRound);
}

/**
 * Takes the mean radius and the straight axis out of a surface, and returns the cylinder with them. Each part of the wall
 * counts by its area here, where the first fit leant towards the side with most points.
 */
function centred(surface: Float64Array, { rows, columns }: Division, cylinder: Cylinder, height: number): Cylinder {
  const level = (i: number): number => height * (Math.floor(i / columns) / rows - 0.5);
  const waves = [Math.cos, Math.sin].map((wave) => (i: number) => wave((TURN * i) / columns));
  const [radius, , , x, y] = [() => 1, ...waves, ...waves.map((wave) => (i: number) => level(i) * wave(i))].map(
    (term) => {
      const values = surface.map((_, i) => term(i));
      const size =
        values.reduce((sum, value, i) => sum + value * surface[i], 0) /
        values.reduce((sum, value) => sum + value * value, 0);
      values.forEach((value, i) => (surface[i] -= size * value));
      return size;
    },
  );
  return { ...cylinder, radius: cylinder.radius + radius, lean: [cylinder.lean[0] + x, cylinder.lean[1] + y] };
}

/** Of a sample of the values. */
function rootMeanSquare(count: number, valueAt: (i: number) => number): number {
  const stride = Math.ceil(count / 20_000);
  let sum = 0;
  for (let i = 0; i < count; i += stride) sum += valueAt(i) ** 2;
  return Math.sqrt(sum / Math.ceil(count / stride));
}

/** Counts the cells in the file's openings as seen. */
function excuseOpenings(seen: Uint8Array, { rows, columns }: Division, silo: Shape, margin: number): void {
  const { radius, height } = silo.wall;
  const cylinder = meridianOf(silo).filter(({ dr }) => dr === 0);
  for (let row = 0; row < rows; row++) {
    const place = placeAt(cylinder, { r: radius, z: (height * (row + 0.5)) / rows });
    for (const opening of silo.openings?.filter(({ centre }) => centre.dr === 0) ?? [])
      for (let column = 0; column < columns; column++)
        if (covers(opening, place, (TURN * (column + 0.5)) / columns, margin)) seen[row * columns + column] = 1;
  }
}

/** The least dimple that the classes tell apart, over the bending length √(rt). */
const LEAST_DIMPLE = 4 * 0.006;

/** Its heights are from the wall's foot. Throws an `InputError` with no place. */
export function fitSurvey(all: Cloud, silo: Shape): Survey {
  const { radius, height, courses } = silo.wall;
  const thicknesses = courses.flatMap(({ thickness, topThickness = thickness }) => [thickness, topThickness]);
  const cloud = onWall(all, height);
  const first =
    fitCylinder(cloud, radius) ??
    refuse(CONDITION_FAULT.noCylinder({ radius: lengthText(radius) }), CONDITION_FAULT.cropScan);
  const points = unrolled(cloud, first, height);
  requireSpread(points, height);
  if (Math.abs(first.radius - radius) > OTHER_RADIUS * radius + Math.max(...thicknesses))
    refuse(
      CONDITION_FAULT.otherRadius({ found: lengthText(first.radius), radius: lengthText(radius) }),
      CONDITION_FAULT.checkDiameter,
    );

  const bending = Math.sqrt(radius * Math.min(...thicknesses));
  const size = Math.max(bending / 2, Math.sqrt((TURN * radius * height) / MOST_CELLS));
  const grid = { rows: Math.max(Math.ceil(height / size), 2), columns: 4 * Math.ceil((TURN * radius) / size / 4) };
  const finest = new Cells(points, grid);
  const roughNoise = noiseOf(finest, (i) => points.w[i]);
  const cells = filledCells(points, finest);
  const { division } = cells;
  const spacing: Survey['spacing'] = [height / division.rows, (TURN * radius) / division.columns];
  const widest = Math.max(...spacing);
  const step = Math.min(STEEPEST * widest, Math.max(STAND_OFF, 0.02 * radius)) + 4 * roughNoise;
  const { wall, seen, sunken } = sift(points, cells, { rows: Math.ceil(height / BLOCK_HEIGHT), columns: 6 }, step);
  requireSpread(wall, height);

  const gridOf = (values: Iterable<number>): Grid => ({
    low: 0,
    high: height,
    columns: grid.columns,
    values: [...values],
  });
  const gapTo = (fitted: Grid) => (i: number) => wall.w[i] - bicubic(fitted, wall.v[i] * height, TURN * wall.u[i]);
  const own = new Cells(wall, grid);
  const medians = mediansOf(wall, own);
  // Points that share a cell also differ by the wall's slope, so a rough fit takes that out first.
  const halved = { rows: Math.ceil(grid.rows / 2), columns: grid.columns / 2 };
  const noise = roughNoise && noiseOf(own, gapTo(gridOf(fitSurface(medians, grid, halved, 0))));
  const surface = fitSurface(medians, grid, { rows: 2 * division.rows, columns: 2 * division.columns }, noise);
  const scatter = rootMeanSquare(wall.w.length, gapTo(gridOf(surface)));
  const meanError = noise / Math.sqrt((wall.w.length * bending ** 2) / (TURN * radius * height));
  const dense = widest <= 1.05 * bending && 2.5 * meanError <= LEAST_DIMPLE * bending;
  const cylinder = centred(surface, grid, first, height);
  excuseOpenings(seen, division, silo, bending);
  // Among close points, one or two astray are the instrument's.
  const doubtful = sunken.filter((cell) => !seen[cell] && (!dense || cells.sizeOf(cell) > 2));
  return {
    wall: { radius, height },
    points: all.x.length,
    beyond: all.x.length - cloud.x.length,
    strays: cloud.x.length - wall.w.length,
    radius: cylinder.radius,
    lean: cylinder.lean,
    scatter,
    spacing,
    dense,
    gaps: gapsOf(seen, doubtful, division, height).slice(0, MOST_GAPS),
    deviation: gridOf(Array.from(surface, (value) => Math.round(value * PER_METRE) / PER_METRE + 0)),
  };
}
