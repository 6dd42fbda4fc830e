// A profile cut into fibres, for a section that yields.
import { measured, type Corner, type Profile } from './profile';

/** Cells each way. A rectangle's plastic moment is then 0.5 % high. */
const CELLS = 10;

/** The part of a loop in which a coordinate times `sign` is at least `limit` (Sutherland and Hodgman). */
function clipped(loop: readonly Corner[], axis: number, sign: number, limit: number): Corner[] {
  return loop.flatMap((a, i): Corner[] => {
    const b = loop[(i + 1) % loop.length];
    const from = sign * a[axis] - limit;
    const to = sign * b[axis] - limit;
    const share = from / (from - to);
    const crossing: Corner = [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
    return [...(from >= 0 ? [a] : []), ...(from >= 0 === to >= 0 ? [] : [crossing])];
  });
}

function strips(loops: Corner[][], axis: number, whole: readonly Corner[]): Corner[][][] {
  const low = Math.min(...whole.map((corner) => corner[axis]));
  const step = (Math.max(...whole.map((corner) => corner[axis])) - low) / CELLS;
  return Array.from({ length: CELLS }, (_, i) =>
    loops
      .map((loop) => clipped(clipped(loop, axis, 1, low + i * step), axis, -1, -low - (i + 1) * step))
      .filter((loop) => loop.length > 2),
  );
}

/** They are stretched to have the profile's own area and second moments. */
export function fibresIn({ outline, area, inertia }: Profile): { y: number; z: number; area: number }[] {
  const cells = strips(outline, 0, outline[0])
    .flatMap((strip) => strips(strip, 1, outline[0]))
    .flatMap((loops) => {
      const cell = measured(loops);
      if (!(cell.area > 1e-9 * area)) return [];
      const [y, z] = loops[0][0].map((value, axis) => value - cell.outline[0][0][axis]);
      return [{ y, z, area: cell.area }];
    });
  const sum = (term: (cell: (typeof cells)[number]) => number): number =>
    cells.reduce((total, cell) => total + cell.area * term(cell), 0);
  const fuller = area / sum(() => 1);
  const wider = Math.sqrt(inertia.minor / fuller / sum(({ y }) => y * y));
  const deeper = Math.sqrt(inertia.major / fuller / sum(({ z }) => z * z));
  return cells.map((cell) => ({ y: wider * cell.y, z: deeper * cell.z, area: fuller * cell.area }));
}
