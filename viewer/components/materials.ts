import { meridianOf } from '../../src/model/meridian';
import type { Material, Silo } from '../../src/model/silo';

/** Whether any plate, ring or column is of this kind of material. */
export function uses(silo: Silo | undefined, kind: Material['kind']): boolean {
  const columns = silo?.supports.kind === 'columns' ? [silo.supports] : [];
  return (
    silo !== undefined &&
    [...meridianOf(silo), ...silo.rings, ...columns].some(({ material }) => material.kind === kind)
  );
}
