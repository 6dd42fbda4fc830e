// The rules that tie the `design` section to the silo.
import type { Builder } from '../builder';
import { isDiscrete, type Fittings } from '../fittings/fittings';
import { isFlat, meridianOf, type Shape } from '../meridian';
import type { Code } from '../silo';
import { showLength } from '../wording';
import type { DesignKeys } from './schema';

function validateBars(builder: Builder, { concrete }: DesignKeys, shape: Shape): void {
  concrete?.bars?.forEach(({ part = 'wall', from = -Infinity, to = Infinity, hoop, meridional }, index) => {
    const path = ['design', 'concrete', 'bars', index];
    const stations = meridianOf(shape)
      .filter((segment) => segment.part === part && segment.material.kind === 'concrete')
      .flatMap((segment) => [segment.start, segment.end].map(({ r, z }) => (isFlat(segment) ? r : z)));
    const [first, last] = [Math.min(...stations), Math.max(...stations)];
    if (!hoop && !meridional) builder.report(path, 'It gives no bars.', 'Add hoop or meridional.');
    else if (stations.length === 0) builder.report(path, `The silo has no concrete ${part}.`, 'Name another part.');
    else if (Math.max(from, first) >= Math.min(to, last)) {
      const remedy = `Put "from" below "to", within ${showLength(first)} to ${showLength(last)}.`;
      builder.report(path, `These bars cover none of the ${part}.`, remedy);
    }
  });
}

export function validateDesign(builder: Builder, keys: DesignKeys, shape: Shape & Fittings, codes: Code[]): void {
  const { code, steel, anchors, bucklingLength } = keys;
  if (code && !codes.includes(code))
    builder.report(['design', 'code'], `loads.codes does not list ${code}.`, 'Add it there, or choose one of those.');
  const plates = meridianOf(shape).filter(({ material }) => material.kind === 'steel');
  const thinnest = Math.min(
    ...plates.map(({ thickness, endThickness = thickness }) => Math.min(thickness, endThickness)),
  );
  if ((steel?.corrosion ?? 0) >= thinnest)
    builder.report(
      ['design', 'steel', 'corrosion'],
      'It uses up the thinnest plate.',
      'Lessen it, or thicken the plate.',
    );
  if (typeof anchors === 'object' && isDiscrete(shape.supports) === (anchors.count !== undefined)) {
    const [cause, remedy] = anchors.count
      ? ['Each column or bearing counts as one anchor.', 'Remove count, and give the resistances of one foot.']
      : ['The number of anchors round the wall is missing.', 'Add it, like count: 24.'];
    builder.report(['design', 'anchors'], cause, remedy);
  }
  if (bucklingLength && shape.supports.kind !== 'columns')
    builder.report(['design', 'bucklingLength'], 'The silo has no columns.', 'Remove it.');
  validateBars(builder, keys, shape);
}
