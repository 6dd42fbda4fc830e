// Columns, bearings and the foundation.
import { buildMaterial, inherit } from '../build-material';
import type { Path } from '../document';
import { hasGroundFloor, meridianOf } from '../meridian';
import type { SiloFile } from '../schema';
import { showLength } from '../wording';
import { buildBar, buildUpright, placeOnShell, usualSide, type Site } from './build-members';
import { footLevel, isDiscrete, type Columns, type Foundation, type Supports } from './fittings';

type Keys = NonNullable<SiloFile['supports']>;

/** Joints on a column closer than this would make a member shorter than its own welds. */
const CLOSEST = 0.01;

function buildColumns(site: Site, keys: Keys & { kind: 'columns' }): Columns | undefined {
  const { builder, shell } = site;
  const { height } = keys;
  const segments = meridianOf(shell);
  const foot = placeOnShell(builder, segments, ['supports'], 'wall', 0);
  const wanted = keys.engagement ?? builder.assume(['supports', 'engagement'], 0, '0 m');
  const head = placeOnShell(builder, segments, ['supports', 'engagement'], 'wall', wanted);
  if (!foot || !head) return undefined;
  const depth = -Math.min(...segments.map(({ start }) => start.z));
  if (depth > height) {
    const cause = `The hopper hangs ${showLength(depth)} below the wall, further than the columns reach.`;
    builder.report(['supports', 'height'], cause, 'Lengthen the columns.');
  }
  const known = [-height, 0];
  /** From heights above the feet. */
  const levelsOf = (path: Path, heights: number[]): number[] => {
    const levels = heights.map((above, index) => {
      if (above > height + CLOSEST) {
        const remedy = `Give a height above the feet, up to ${showLength(height)}.`;
        builder.report([...path, index], `${showLength(above)} is above the wall's foot.`, remedy);
      }
      const level = known.find((other) => Math.abs(other - (above - height)) < CLOSEST) ?? above - height;
      known.push(level);
      return level;
    });
    if (new Set(levels).size < levels.length) builder.report(path, 'A height is given twice.', 'Remove one.');
    return levels.sort((a, b) => a - b);
  };
  const ties = keys.ties && {
    ...buildBar(site, ['supports', 'ties'], keys.ties),
    levels: levelsOf(['supports', 'ties', 'at'], keys.ties.at),
  };
  const panels = ['supports', 'bracing', 'between'];
  const usualLevels = [...new Set(known)].sort((a, b) => a - b);
  const bracing = keys.bracing && {
    ...buildBar(site, ['supports', 'bracing'], keys.bracing),
    levels: keys.bracing.between
      ? levelsOf(panels, keys.bracing.between)
      : builder.assume(panels, usualLevels, `[${usualLevels.map((z) => showLength(z + height)).join(', ')}]`),
  };
  if (bracing?.levels.length === 1) builder.report(panels, 'An X needs two heights.', 'Write it like [0 m, 3 m].');
  return {
    kind: 'columns',
    ...buildUpright(site, ['supports'], keys, foot, { side: head.z > 0 ? usualSide : () => 'centred', angle: 0 }),
    ...{ height, engagement: head.z, ...(ties && { ties }), ...(bracing && { bracing }) },
    feet: keys.feet ?? builder.assume(['supports', 'feet'], 'fixed'),
  };
}

/** `standing` says that stiffeners reach the foot, where each has a base plate. */
export function buildSupports(site: Site, keys: SiloFile['supports'], standing: boolean, founded: boolean): Supports {
  const { builder, shell } = site;
  if (keys?.kind === 'columns') return buildColumns(site, keys) ?? { kind: 'pinned' };
  if (keys?.kind === 'bearings') {
    const { count, width, angle = 0 } = keys;
    if (count * width > 0.9 * 2 * Math.PI * shell.wall.radius) {
      builder.report(
        ['supports', 'width'],
        'The bearings cover nearly the whole foot.',
        'Narrow them, or write kind: pinned.',
      );
    }
    return {
      kind: 'bearings',
      count,
      width,
      angle,
      sliding: keys.sliding ?? builder.assume(['supports', 'sliding'], false),
    };
  }
  if (founded && keys?.kind === 'pinned') {
    const cause = 'A wall is built into its foundation; a hinge between them is not modelled.';
    builder.report(['supports', 'kind'], cause, 'Write kind: fixed, or remove the foundation.');
  }
  const clamped = standing || founded || shell.wall.courses[0].material.kind === 'concrete';
  return { kind: keys?.kind ?? builder.assume(['supports', 'kind'], clamped ? 'fixed' : 'pinned') };
}

/** `site.shell` holds the supports. */
export function buildFoundation(
  { builder, shell, material }: Site,
  keys: NonNullable<SiloFile['foundation']>,
): Foundation {
  const { supports, wall, bottom } = shell;
  const level = footLevel(supports);
  const loadRadius = wall.radius + (supports?.kind === 'columns' ? supports.offset : 0);
  const outerRadius = keys.kind === 'slab' ? keys.diameter / 2 : loadRadius + keys.width / 2;
  const innerRadius = keys.kind === 'slab' ? 0 : loadRadius - keys.width / 2;
  const carried = supports?.kind === 'columns' ? supports.profile[supports.facing] : wall.courses[0].thickness;
  const least = loadRadius + Math.max(carried / 2, 0.01);
  if (outerRadius < least) {
    const [key, size] = keys.kind === 'slab' ? ['diameter', 2 * least] : ['width', 2 * (least - loadRadius)];
    builder.report(['foundation', key], 'The silo overhangs its foundation.', `Make it at least ${showLength(size)}.`);
  } else if (keys.kind === 'ring' && innerRadius < 0.01) {
    builder.report(['foundation', 'width'], 'So wide a ring has no hole.', 'Narrow it, or write kind: slab.');
  }
  if (keys.thickness > outerRadius / 2) {
    const remedy = `Check the unit, and keep it within ${showLength(outerRadius / 2)}.`;
    builder.report(['foundation', 'thickness'], 'The foundation is too thick for plate theory.', remedy);
  }
  if (hasGroundFloor(shell) && bottom.level > 0 && keys.kind === 'slab') {
    const cause = 'The fill between the slab and a raised floor on the ground is not modelled.';
    builder.report(['foundation', 'kind'], cause, 'Use a ring footing, suspend the floor, or lower it to 0 m.');
  }
  if (
    meridianOf(shell).some(
      ({ start, part }) =>
        part !== 'wall' &&
        part !== 'skirt' &&
        start.z < level + 0.001 &&
        (keys.kind === 'slab' || (start.z === level && start.r >= innerRadius)),
    )
  ) {
    builder.report(
      ['foundation', 'kind'],
      'The bottom reaches down into the slab.',
      'Raise it on a skirt or on columns.',
    );
  }
  if (
    !isDiscrete(supports) &&
    bottom.kind === 'flat' &&
    bottom.support === 'suspended' &&
    bottom.level === 0 &&
    keys.kind === 'ring'
  ) {
    builder.report(
      ['foundation', 'kind'],
      'A suspended floor at the foot overlaps the footing.',
      'Raise the floor on a skirt.',
    );
  }
  const path = ['foundation', 'material'];
  const concrete = keys.material?.grade || keys.material?.kind || material.keys.kind === 'concrete';
  const own = concrete ? keys.material : { grade: builder.assume([...path, 'grade'], 'C30/37'), ...keys.material };
  return {
    ...{ kind: keys.kind, level, innerRadius, outerRadius, loadRadius },
    ...{ thickness: keys.thickness, soilModulus: keys.soilModulus },
    material: buildMaterial(builder, inherit(builder, path, own, material)),
  };
}
