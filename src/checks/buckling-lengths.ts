// The buckling lengths of the members under a silo, in metres.
import { columnLevels, type Family } from '../mesh/members';
import type { Columns } from '../model/fittings/fittings';
import { minus, norm } from '../numerics/vector';
import type { Basis } from './basis';

export interface Lengths {
  major: number;
  minor: number;
  notes: string[];
}

/** Undefined where a column with a pinned foot can sway, since its length then depends on all that holds its top. */
export function columnLengths(columns: Columns): Lengths | undefined {
  const [levels, braced] = [columnLevels(columns), columns.bracing?.levels ?? []];
  // Ties that meet no brace let all the columns bow round the silo together.
  const held = levels.filter((z, i) => i === 0 || z === 0 || braced.includes(z));
  const stretches = held
    .slice(1)
    .map((top, i) => ({ length: top - held[i], sways: !(held[i] >= braced[0] && top <= braced[braced.length - 1]) }));
  if (stretches[0].sways && columns.feet === 'pinned') return undefined;
  const round = Math.max(...stretches.map(({ length, sways }) => (sways ? 2 : 1) * length));
  const radial = Math.max(round, columns.height);
  const notes = [
    'Bracing holds a column round the silo, but not radially. Where it can sway, its buckling length is twice its free length. design.bucklingLength replaces these.',
  ];
  return columns.facing === 'depth' ? { major: radial, minor: round, notes } : { major: round, minor: radial, notes };
}

/** Undefined also for a member that lies on the shell. */
export function bucklingLengths({ silo: { supports }, keys }: Basis, { kind, stations }: Family): Lengths | undefined {
  if (supports.kind !== 'columns') return undefined;
  if (kind === 'column') return keys.bucklingLength ? { ...keys.bucklingLength, notes: [] } : columnLengths(supports);
  if (kind !== 'tie' && kind !== 'brace') return undefined;
  const length = norm(
    minus(stations[0].position, stations.findLast(({ member }) => member === 0)?.position ?? stations[0].position),
  );
  return { major: length, minor: length, notes: ['It buckles over its whole length.'] };
}
