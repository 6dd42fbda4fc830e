// What colours the members: their normal stress, beside any stress of the shell but a shear.
import type { Corner } from '../../src/model/profiles/profile';
import type { Range } from '../../src/results/extremes';
import type { ShownField } from '../solving/fields';
import type { Extrusion, Slice } from '../solving/messages';

/** Beside a field that is never negative, they show the stress's magnitude. */
export type MemberMeasure = 'stress' | 'magnitude';

export function measureFor({ id, dimension, signed }: ShownField): MemberMeasure | undefined {
  if (dimension !== 'stress' || id.endsWith('.shear')) return undefined;
  return signed ? 'stress' : 'magnitude';
}

/** It keeps its sign for either measure, so that it can be interpolated through zero. */
export function stressAt({ stress, magnitude }: Slice, [y, z]: Corner, measure: MemberMeasure): number {
  return (measure === 'magnitude' ? magnitude : undefined) ?? stress[0] + y * stress[1] + z * stress[2];
}

/** Over all corners of these sections. Undefined if there are only feet. */
export function stressSpan(members: readonly Extrusion[], measure: MemberMeasure): Range<number> | undefined {
  let [min, max] = [Infinity, -Infinity];
  for (const { kind, profile, slices } of members) {
    if (kind === 'foot') continue;
    for (const slice of slices) {
      for (const corner of profile.outline[0]) {
        const stress = stressAt(slice, corner, measure);
        const value = measure === 'magnitude' ? Math.abs(stress) : stress;
        if (value < min) min = value;
        if (value > max) max = value;
      }
    }
  }
  return min <= max ? { min, max } : undefined;
}
