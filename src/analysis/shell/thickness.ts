// The plate's thickness at the nodes of a 3D model's shells.
import { thicknessAt } from '../../model/meridian';
import type { SiloMesh } from './silo-model';

/** At one node of one shell, with any pad. */
export function plateThickness({ mesh }: SiloMesh, shell: number, node: number): number {
  const { places, pad } = mesh.shells[shell];
  return thicknessAt(places[node]) + pad;
}
