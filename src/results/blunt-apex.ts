// Within one thickness of a singular point on the axis, where a real tip is solid, the resultants are those at that distance.
import { COMPONENTS, N_MERIDIONAL } from '../analysis/solution';
import { isSingularOnAxis, placeOn, type Place } from '../model/meridian';
import { sampledAs, type Field, type Ring } from '../analysis/field';

function coreEdge({ segment, r }: Place): Place | undefined {
  const { start, end, thickness, length, dr } = segment;
  if (!isSingularOnAxis(segment) || r >= thickness || (start.r > 0 && end.r > 0)) return undefined;
  const fromAxis = Math.min(thickness / Math.abs(dr), length / 2);
  return placeOn(segment, start.r === 0 ? fromAxis : length - fromAxis);
}

function withResultantsOf(values: Float64Array, source: Float64Array): Float64Array {
  return values.map((value, i) => (i % COMPONENTS < N_MERIDIONAL ? value : source[i]));
}

export function withBluntApex(field: Field): Field {
  return {
    ...sampledAs(field),
    ring(place): Ring {
      const own = field.ring(place);
      const edge = coreEdge(place);
      if (!edge) return own;
      const beside = field.ring(edge);
      return {
        cusps: beside.cusps,
        at: (theta) => withResultantsOf(own.at(theta), beside.at(theta)),
        around: (sweep) => withResultantsOf(own.around(sweep), beside.around(sweep)),
      };
    },
  };
}
