// Where a mesh must be finer to follow the hinges of a collapse.
import { indexOnLine } from '../../fem/elements/shell-topology';
import type { Source, Zones } from '../../meshing/grading';
import { ABSENT } from '../../meshing/shell-mesh';
import { cached } from '../../numerics/cached';
import type { SiloModel } from '../shell/silo-model';

/** The rows and sectors that hold this share of the error are refined. */
const MARKED = 0.85;
/** An element is cut into this many; or at one end to this share, if that end holds most of its error. */
const PIECES = 3;
const AT_END = { share: 0.55, size: 1 / 8 };
/** Size gained per distance, in the mesh's own measure: an element is about as long as it is far from the zone. */
const GROWTH = 0.13;

/** In thicknesses. No hinge is shorter, and in shorter elements the strain gathers without limit. */
const SHORTEST = 0.5;

/** A row of shells or a sector, with its error on each line of nodes across it. */
interface Band {
  from: number;
  to: number;
  /** Of a row. */
  segment?: number;
  shortest?: number;
  errors: number[];
}

const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

function zoneOf({ from, to, errors, shortest = 0 }: Band): Source {
  const end = [from, to].find((_, side) => errors[side * (errors.length - 1)] > AT_END.share * total(errors));
  return end === undefined
    ? { from, to, size: Math.max((to - from) / PIECES, shortest), growth: GROWTH }
    : { from: end, to: end, size: Math.max(AT_END.size * (to - from), shortest), growth: GROWTH };
}

/** `errors` holds, at each node of each shell, the error round the wall and that along the meridian. `share` of it can be mended. */
export function hingeZones({ mesh, lattice, structure }: SiloModel, errors: Float64Array): Zones & { share: number } {
  const { angles, cells, degree } = mesh.layout;
  const size = (degree + 1) ** 2;
  const bands = new Map<string, Band>();
  cells.forEach((shell, cell) => {
    if (shell === ABSENT) return;
    const sector = cell % angles.length;
    const row = mesh.rows[Math.floor(cell / angles.length)];
    const none = (): number[] => new Array<number>(degree + 1).fill(0);
    const own = [
      cached(bands, `sector ${sector}`, () => ({
        from: angles[sector],
        to: angles[sector] + lattice.widthOf(sector),
        errors: none(),
      })),
      cached(bands, `row ${row.index}`, () => ({
        from: row.from,
        to: row.to,
        segment: structure.segments.indexOf(row.segment),
        shortest: SHORTEST * row.segment.thickness,
        errors: none(),
      })),
    ];
    for (let node = 0; node < size; node++)
      own.forEach((band, α) => (band.errors[indexOnLine(degree, node, α)] += errors[2 * (size * shell + node) + α]));
  });
  const worstFirst = [...bands.values()]
    .filter(({ from, to, shortest = 0 }) => to - from > 2 * shortest)
    .sort((a, b) => total(b.errors) - total(a.errors));
  const left = total(worstFirst.map((band) => total(band.errors)));
  const wanted = MARKED * left;
  let sum = 0;
  const least = worstFirst.find((band) => (sum += total(band.errors)) >= wanted);
  // Equal bands, such as mirror images, are refined alike.
  const marked = worstFirst.filter((band) => total(band.errors) > 0.95 * total(least?.errors ?? []));
  return {
    share: left / total([...errors]) || 0,
    along: structure.segments.map((_, index) => marked.filter(({ segment }) => segment === index).map(zoneOf)),
    around: marked.filter(({ segment }) => segment === undefined).map(zoneOf),
  };
}
