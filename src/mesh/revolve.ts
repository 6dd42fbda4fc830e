// Turns the meridian mesh about the axis.
import type { Segment } from '../model/meridian';
import { elementsOf, type MeridianMesh } from './meridian-mesh';
import { lineAngle, type Meridians } from './meridians';
import { newShellMesh, type ShellMesh } from './shell-mesh';

/** How a revolved mesh is numbered. Shell `element · sectors + sector` comes from that element of the meridian. */
export interface Revolution extends Meridians {
  meridian: MeridianMesh;
  /** The first node of each ring, and the node count last. A ring on the axis is one node. */
  ringStart: Int32Array;
}

export function revolutionOf(meridian: MeridianMesh, angles: Float64Array): Revolution {
  const ringStart = new Int32Array(meridian.points.length / 2 + 1);
  for (let ring = 0; ring + 1 < ringStart.length; ring++) {
    ringStart[ring + 1] = ringStart[ring] + (meridian.points[2 * ring] === 0 ? 1 : angles.length);
  }
  return { meridian, angles, ringStart };
}

export function ringNode({ ringStart }: Revolution, ring: number, line: number): number {
  const count = ringStart[ring + 1] - ringStart[ring];
  return ringStart[ring] + (((line % count) + count) % count);
}

/** Each shell's section is the number of its element of the meridian. */
export function revolve({ meridian, angles, ringStart }: Revolution, segments: readonly Segment[]): ShellMesh {
  const [rings, sectors] = [ringStart.length - 1, angles.length];
  const mesh = newShellMesh(ringStart[rings], (meridian.elements.length / 2) * sectors);
  const [cos, sin] = [angles.map(Math.cos), angles.map(Math.sin)];
  for (let ring = 0; ring < rings; ring++) {
    const [r, z] = meridian.points.subarray(2 * ring);
    for (let node = ringStart[ring], line = 0; node < ringStart[ring + 1]; node++, line++) {
      mesh.positions[3 * node] = r * cos[line];
      mesh.positions[3 * node + 1] = r * sin[line];
      mesh.positions[3 * node + 2] = z;
      mesh.frames[node] = r > 0 ? angles[line] : 0;
    }
  }
  const widths = angles.map((angle, sector) => lineAngle(angles, sector + 1) - angle);
  const middles = [...angles].map((angle, sector) => angle + widths[sector] / 2);
  const hoopAxes = Float64Array.from(middles.flatMap((middle) => [-Math.sin(middle), Math.cos(middle), 0]));
  const firstAlike = Int32Array.from(widths, (width) => widths.findIndex((other) => Math.abs(width - other) < 1e-13));
  for (const { index, nodes, onEdge } of elementsOf(meridian, segments)) {
    const [start, end] = nodes.map((ring) => ringStart[ring]);
    // A ring on the axis is one node, whatever the line.
    const [startStep, endStep] = nodes.map((ring) => Number(meridian.points[2 * ring] > 0));
    const first = index * sectors;
    for (let line = 0, at = 4 * first; line < sectors; line++, at += 4) {
      const next = (line + 1) % sectors;
      mesh.shells[at] = start + startStep * line;
      mesh.shells[at + 1] = start + startStep * next;
      mesh.shells[at + 2] = end + endStep * next;
      mesh.shells[at + 3] = end + endStep * line;
    }
    mesh.hoopAxes.set(hoopAxes, 3 * first);
    mesh.sections.fill(index, first, first + sectors);
    mesh.edgeSides.fill((onEdge[0] ? 1 : 0) | (onEdge[1] ? 4 : 0), first, first + sectors);
    if (startStep && endStep)
      for (let line = 0; line < sectors; line++) mesh.kinds[first + line] = first + firstAlike[line];
  }
  return mesh;
}
