// The borders of an analysis's own mesh, with each element cut into several.
import type { MeridianMesh } from '../../meshing/meridian-mesh';
import { lineAngle } from '../../meshing/meridians';
import type { Revolution } from '../../meshing/shell-mesh';
import { distinctAngles } from '../../numerics/angles';

export interface SplitSize {
  borders: Pick<Revolution, 'meridian' | 'angles'>;
  /** Each way. Two give about as many nodes as the analysis has. */
  pieces: number;
  /** Only 0 ≤ θ ≤ π, for a load and borders that are symmetric about θ = 0. */
  half?: boolean;
}

const steps = (from: number, to: number, pieces: number): number[] =>
  Array.from({ length: pieces }, (_, i) => from + ((to - from) * i) / pieces);

function splitMeridian(mesh: MeridianMesh, pieces: number): MeridianMesh {
  const points = [...mesh.points];
  const elements: number[] = [];
  for (let at = 0; at < mesh.elements.length; at += 2) {
    const [first, last] = mesh.elements.subarray(at);
    const [r, z] = [0, 1].map((axis) => steps(points[2 * first + axis], points[2 * last + axis], pieces));
    const nodes = [first, ...r.slice(1).map((_, i) => points.push(r[i + 1], z[i + 1]) / 2 - 1), last];
    elements.push(...nodes.slice(1).flatMap((node, i) => [nodes[i], node]));
  }
  const runs = mesh.runs.map(({ segment, firstElement, s }) => ({
    segment,
    firstElement: pieces * firstElement,
    s: Float64Array.from([...s].flatMap((from, i) => (i + 1 < s.length ? steps(from, s[i + 1], pieces) : [from]))),
  }));
  return { points: Float64Array.from(points), elements: Int32Array.from(elements), runs };
}

export function splitPlan({ borders: { meridian, angles }, pieces }: SplitSize): Omit<Revolution, 'degree'> {
  const lines = [...angles].flatMap((angle, line) => steps(angle, lineAngle(angles, line + 1), pieces));
  // Round-off must not move a line off the plane of symmetry.
  const snapped = lines.map((angle) =>
    Math.abs(Math.sin(angle)) < 1e-9 ? (Math.cos(angle) > 0 ? 0 : Math.PI) : angle,
  );
  return { meridian: splitMeridian(meridian, pieces), angles: Float64Array.from(distinctAngles(snapped)) };
}
