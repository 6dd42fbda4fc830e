// What holds the shell itself: supported rings, their settlement, and soil.
import type { LoadCase } from '../../loads/load-case';
import { SAME_LENGTH } from '../../model/meridian';
import type { RingSupport } from '../../model/structure';
import { integrate } from '../../numerics/gauss';
import { norm, turned } from '../../numerics/vector';
import { component, type Form, type Linkage } from './linkage';
import type { StructureMesh } from './mesh';
import { surfacePoint } from './surface';

/** A spring at each Gauss point: the consistent springs at a quadratic shell's corners would be negative. */
export function addSoil(linkage: Linkage, mesh: StructureMesh): void {
  for (const shell of mesh.shells) {
    const { soilModulus } = shell.plate.place.segment;
    if (!soilModulus) continue;
    integrate(0, 1, [], 2, (across, width) =>
      integrate(0, 1, [], 2, (along, height) => {
        const { shapes, position, normal } = surfacePoint(mesh, shell, across, along);
        const lift: Form = shell.nodes.map((node, i) => [3 * node + 2, shapes[i]]);
        linkage.addSpring(3 * linkage.addNode('SOIL', position) + 2, lift, soilModulus * norm(normal) * width * height);
      }),
    );
  }
}

/** Returns the held nodes and their lines of *BOUNDARY. A ring that may not turn is clamped about every axis. */
export function holdRings(
  linkage: Linkage,
  mesh: StructureMesh,
  supports: readonly RingSupport[],
  { settlement }: LoadCase,
): { nodes: number[]; lines: string[] } {
  const [nodes, lines]: [number[], string[]] = [[], []];
  mesh.nodes.forEach(({ r, z, theta }, node) => {
    const holds = supports.find((ring) => Math.hypot(ring.r - r, ring.z - z) < SAME_LENGTH)?.holds;
    if (!holds) return;
    nodes.push(node);
    const [radial, circumferential] = [holds.includes('radial'), holds.includes('circumferential')];
    if (radial && circumferential) lines.push(`${node + 1},1,2`);
    else if (radial || circumferential)
      linkage.constrain(node, [component(node, turned(radial ? [1, 0, 0] : [0, 1, 0], theta))]);
    if (holds.includes('vertical')) {
      if (settlement) linkage.constrain(node, [[[3 * node + 2, 1], ...linkage.constant(settlement(theta))]]);
      else lines.push(`${node + 1},3,3`);
    }
    if (holds.includes('rotation')) lines.push(`${node + 1},4,6`);
  });
  return { nodes, lines };
}
