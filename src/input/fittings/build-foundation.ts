// The ring footing or slab under the supports.
import { buildMaterial, inherit } from '../build-material';
import { hasGroundFloor, meridianOf, supportRadius, type Shape } from '../../model/meridian';
import type { SiloFile } from '../schema';
import type { Material } from '../../model/silo';
import { showLength } from '../../model/wording';
import type { Site } from './build-members';
import { footLevel, type Foundation } from '../../model/fittings/fittings';

type Keys = NonNullable<SiloFile['foundation']>;
type Fault = [key: string, cause: string, remedy: string];

/** The least ledge and hole, and the least gap under a bottom. */
const LEDGE = 0.01;
const GAP = 0.001;

function sizeFault({ supports, wall }: Shape, foundation: Foundation): Fault | undefined {
  const { kind, innerRadius, loadRadius, outerRadius, thickness } = foundation;
  const carried = supports?.kind === 'columns' ? supports.profile[supports.facing] : wall.courses[0].thickness;
  const ledge = Math.max(carried / 2, LEDGE);
  if (outerRadius - loadRadius < ledge - 1e-9) {
    const [key, least] = kind === 'slab' ? ['diameter', 2 * (loadRadius + ledge)] : ['width', 2 * ledge];
    return [
      key,
      'The silo overhangs its foundation.',
      `Make it at least ${showLength(Math.ceil(least * 1e3 - 1e-6) / 1e3)}.`,
    ];
  }
  if (kind === 'ring' && innerRadius < LEDGE)
    return ['width', 'So wide a ring has no hole.', 'Narrow it, or write kind: slab.'];
  if (thickness <= outerRadius / 2) return undefined;
  const remedy = `Check the unit, and keep it within ${showLength(outerRadius / 2)}.`;
  return ['thickness', 'The foundation is too thick for plate theory.', remedy];
}

/** The radius at which the hopper passes this level; undefined if it stays above. */
function hopperRadiusAt(shell: Shape, level: number): number | undefined {
  const cone = meridianOf(shell).findLast(({ part, start }) => part === 'hopper' && start.z < level + GAP);
  return cone && cone.start.r + (Math.max(level - cone.start.z, 0) * cone.dr) / cone.dz;
}

function bottomFault(shell: Shape, { kind, level, innerRadius }: Foundation): Fault | undefined {
  const { bottom } = shell;
  const name = kind === 'slab' ? 'slab' : 'footing';
  if (hasGroundFloor(shell)) {
    if (kind === 'ring' || bottom.level === level) return undefined;
    const remedy = `Use a ring footing, suspend the floor, or ${bottom.level > 0 ? 'lower it to 0 m' : 'remove the bearings'}.`;
    return ['kind', 'The fill between the slab and a raised floor on the ground is not modelled.', remedy];
  }
  if (bottom.kind === 'flat' && bottom.level === level) {
    return ['kind', `A suspended floor at the foot overlaps the ${name}.`, 'Raise the floor on a skirt.'];
  }
  const radius = hopperRadiusAt(shell, level);
  // A hopper that starts at the foot hangs from a ring footing, into a pit.
  if (radius === undefined || (kind === 'ring' && (radius < innerRadius || bottom.level === 0))) return undefined;
  return ['kind', `The hopper reaches down into the ${name}.`, 'Raise it on a skirt or on columns.'];
}

/** Under a steel silo it is still concrete. */
function materialOf({ builder, material }: Site, keys: Keys['material']): Material {
  const path = ['foundation', 'material'];
  const known = keys?.grade !== undefined || keys?.kind !== undefined || material.keys.kind === 'concrete';
  const own = known ? keys : { grade: builder.assume([...path, 'grade'], 'C30/37'), ...keys };
  return buildMaterial(builder, inherit(builder, path, own, material));
}

/** `site.shell` holds the supports. */
export function buildFoundation(site: Site, keys: Keys): Foundation {
  const { builder, shell } = site;
  const { kind, thickness, soilModulus } = keys;
  const loadRadius = supportRadius(shell);
  const [innerRadius, outerRadius] =
    keys.kind === 'slab' ? [0, keys.diameter / 2] : [loadRadius - keys.width / 2, loadRadius + keys.width / 2];
  const level = footLevel(shell.supports);
  const material = materialOf(site, keys.material);
  const foundation = { kind, level, innerRadius, outerRadius, loadRadius, thickness, soilModulus, material };
  for (const fault of [sizeFault(shell, foundation), bottomFault(shell, foundation)]) {
    if (fault) builder.report(['foundation', fault[0]], fault[1], fault[2]);
  }
  return foundation;
}
