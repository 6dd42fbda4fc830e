// The file does not describe how members are joined, so each family's forces are handed on.
import { familiesOf } from '../meshing/members';
import { note } from '../notes/note';
import { required } from './check';
import type { Context } from './context';
import { designForces, type Sought } from './design-forces';
import { AXIAL, BENDS_MAJOR, BENDS_MINOR, memberRow, SHEAR_MAJOR, SHEAR_MINOR } from './member-row';
import { RowSearch } from './search';
import { situationsFor } from './situations';
import { MM } from '../notes/sheet';

export const CONNECTIONS = { id: 'silo/connections', title: note('title/connections') };

const SOUGHT: Sought[] = [
  { kind: 'compression', unit: 'N', indices: [AXIAL], size: 1 },
  { kind: 'tension', unit: 'N', indices: [AXIAL], size: 1 },
  { kind: 'shear', unit: 'N', indices: [SHEAR_MAJOR, SHEAR_MINOR], size: 1 },
  { kind: 'moment', unit: 'N·m', indices: [BENDS_MAJOR, BENDS_MINOR], size: MM },
];

export function judgeConnections(context: Context): void {
  const { basis, structure, situations, findings } = context;
  for (const family of familiesOf(structure).filter(({ bar }) => bar)) {
    const forces = designForces(
      new RowSearch(memberRow(structure, family), situationsFor(basis.silo, family, situations)),
      SOUGHT,
    );
    findings.add(required(CONNECTIONS, family.id, note('verdict/member-ends'), { of: 'connections', forces }));
  }
}
