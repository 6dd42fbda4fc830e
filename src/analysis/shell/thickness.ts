// The plate's thickness at the nodes of a 3D model's shells.
import { lossAt } from '../../model/condition/thinning';
import { thicknessAt } from '../../model/meridian';
import type { SiloMesh } from './silo-model';

/** What corrosion has taken at one node of one shell. */
export function plateLoss({ mesh, lattice }: SiloMesh, shell: number, node: number): number {
  const { places, nodes } = mesh.shells[shell];
  return lossAt(places[node], lattice.nodes.angleOf(nodes[node]));
}

/** What is left at one node of one shell, with any pad. */
export function plateThickness(siloMesh: SiloMesh, shell: number, node: number): number {
  const { places, pad } = siloMesh.mesh.shells[shell];
  return thicknessAt(places[node]) + pad - plateLoss(siloMesh, shell, node);
}
