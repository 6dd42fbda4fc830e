// Where the mesh must be finer to follow a measured shape and a corroded plate.
import type { Dent, Patch } from '../model/condition/condition';
import { nodeValue, rowsOf, rowStep, type Grid } from '../model/condition/grid';
import { distanceTo, isFlat, type Segment } from '../model/meridian';
import { TURN } from '../numerics/angles';
import { cached } from '../numerics/cached';
import type { Source, Zones } from './grading';

/** Stretches of stations, and of angles. */
interface Wanted {
  along: Source[];
  around: Source[];
}

/** Elements across a dent, and their greatest size there in bending lengths. */
const ACROSS_DENT = 4;
const IN_DENT = 3;

function forDent({ z, angle, halfWidth, halfHeight }: Dent, { start: { r }, thickness }: Segment): Wanted {
  const sizeFor = (half: number): number => Math.min((2 * half) / ACROSS_DENT, IN_DENT * Math.sqrt(r * thickness));
  return {
    along: [{ from: z - halfHeight, to: z + halfHeight, size: sizeFor(halfHeight) }],
    around: [{ from: angle - halfWidth / r, to: angle + halfWidth / r, size: sizeFor(halfWidth) / r }],
  };
}

/** One element for each margin. */
function forPatch({ from, to, margin, angle, halfAngle, marginAngle }: Patch): Wanted {
  const beyond = (low: number, high: number, size: number): Source[] => [
    { from: low - size, to: low, size },
    { from: high, to: high + size, size },
  ];
  return {
    along: beyond(from, to, margin),
    around: halfAngle < Math.PI ? beyond(angle - halfAngle, angle + halfAngle, marginAngle) : [],
  };
}

/** The steps of a grid that may lie between two nodes. */
const STRIDES = [1, 2, 4, 8];
/** The fourth difference that an element follows well: of the shape over the thickness, and of the share lost. */
const SMOOTH = { shape: 0.1, loss: 0.06 };

/** An element of degree 4 follows a grid where its fourth difference, at the nodes' spacing, is small. */
function forGrid(grid: Grid, tolerance: number): Wanted {
  const rows = rowsOf(grid);
  const { columns, low } = grid;
  const strideAt = (row: number, column: number, up: number, round: number): number => {
    const at = (steps: number): number => nodeValue(grid, row + up * steps, column + round * steps);
    const rough = STRIDES.find(
      (k) => Math.abs(at(-2 * k) - 4 * at(-k) + 6 * at(0) - 4 * at(k) + at(2 * k)) > tolerance,
    );
    return rough === undefined ? Infinity : Math.max(rough / 2, 1);
  };
  const ofRows = Array<number>(rows).fill(Infinity);
  const ofColumns = Array<number>(columns).fill(Infinity);
  for (let row = 0; row < rows; row++)
    for (let column = 0; column < columns; column++) {
      ofRows[row] = Math.min(ofRows[row], strideAt(row, column, 1, 0));
      ofColumns[column] = Math.min(ofColumns[column], strideAt(row, column, 0, 1));
    }
  const sources = (strides: number[], first: number, step: number): Source[] =>
    strides.flatMap((stride, i) =>
      stride < Infinity ? [{ from: first + i * step, to: first + i * step, size: 4 * stride * step }] : [],
    );
  return { along: sources(ofRows, low, rowStep(grid)), around: sources(ofColumns, 0, TURN / columns) };
}

const ofGrids = new WeakMap<Grid, Wanted>();

/** Their sizes are those of whole elements. */
export function conditionZones(segments: readonly Segment[]): Zones {
  const thinnest = Math.min(...segments.filter(({ dr }) => dr === 0).map(({ thickness }) => thickness));
  const wanted = segments.map((segment): Wanted[] => {
    const { condition, thinning, dr, start, end } = segment;
    const { dents = [], survey } = (dr === 0 && condition?.shape) || {};
    const ofGrid = (grid: Grid | undefined, tolerance: number): Wanted[] =>
      grid ? [cached(ofGrids, grid, () => forGrid(grid, tolerance))] : [];
    return [
      ...dents
        .filter(({ z, halfHeight }) => z + halfHeight > start.z && z - halfHeight < end.z)
        .map((dent) => forDent(dent, segment)),
      ...(thinning?.patches ?? []).map(forPatch),
      ...ofGrid(survey?.deviation, SMOOTH.shape * thinnest),
      ...ofGrid(thinning?.lost, SMOOTH.loss),
    ];
  });
  return {
    along: segments.map((segment, index) =>
      wanted[index]
        .flatMap(({ along }) => along)
        .map(({ from, to, size }) => {
          const ends = [from, to].map((station) => distanceTo(segment, station));
          const slant = isFlat(segment) ? 1 : Math.abs(segment.dz);
          return { from: Math.min(...ends), to: Math.max(...ends), size: size / slant };
        }),
    ),
    around: [...new Set(wanted.flat())].flatMap(({ around }) => around),
  };
}
