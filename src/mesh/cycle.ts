// The equal sectors of a revolved mesh.
import { TURN, wrapPositive } from '../numerics/angles';
import { minus, norm, turned, type Vector } from '../numerics/vector';
import { lineAngle } from './meridians';
import { ringNode, type Revolution } from './revolve';

export interface Cycle {
  count: number;
  /** The angle at which the first sector starts. */
  start: number;
  /** At node · count + sector: the mesh's number for a sector's node. A node on the axis is the same in all. */
  nodes: Int32Array;
  /** The first sector's shells. They reach its own nodes and the next sector's. */
  shells: Int32Array;
}

const FEWEST_SECTORS = 3;

/** The fewest elements after which the spacing round the wall repeats. */
function periodOf(angles: Float64Array): number {
  for (let period = 1; period < angles.length; period++) {
    const sector = (TURN * period) / angles.length;
    const repeats = (angle: number, line: number): boolean =>
      Math.abs(lineAngle(angles, line + period) - angle - sector) < 1e-12;
    if (angles.length % period === 0 && angles.every(repeats)) return period;
  }
  return angles.length;
}

export function inFirstSector({ count, start }: Pick<Cycle, 'count' | 'start'>, angle: number): boolean {
  // What lies on a boundary starts the sector.
  return wrapPositive(angle - start + 1e-9) < TURN / count;
}

/** `others` are the nodes off the shell, which follow its own. */
export function cycleOf(revolution: Revolution, others: readonly Vector[] = []): Cycle | undefined {
  const { angles, meridian, ringStart, symmetry } = revolution;
  const count = symmetry ?? angles.length / periodOf(angles);
  if (count < FEWEST_SECTORS) return undefined;
  const [period, start, shellNodes] = [angles.length / count, angles[0], ringStart[ringStart.length - 1]];
  const nodes: number[] = [];
  for (let ring = 0; ring + 1 < ringStart.length; ring++) {
    for (let line = 0; line < Math.min(period, ringStart[ring + 1] - ringStart[ring]); line++)
      for (let sector = 0; sector < count; sector++) nodes.push(ringNode(revolution, ring, line + sector * period));
  }
  for (const point of others.filter(([x, y]) => inFirstSector({ count, start }, Math.atan2(y, x)))) {
    for (let sector = 0; sector < count; sector++) {
      const copy = turned(point, (TURN * sector) / count);
      nodes.push(shellNodes + others.findIndex((other) => norm(minus(other, copy)) < 1e-9));
    }
  }
  const shells = new Int32Array((period * meridian.elements.length) / 2).map(
    (_, i) => Math.floor(i / period) * angles.length + (i % period),
  );
  return { count, start, nodes: Int32Array.from(nodes), shells };
}
