// The field of a pierced shell. Inside a hole it reads the hole's edge on the same ring, so a search finds nothing new there.
import { COMPONENTS, type ShellSolution } from '../analysis/solution';
import { ASIDE, lineAngle } from '../meshing/meridians';
import { interpolate, shellAt } from '../meshing/surface-mesh';
import type { Opening } from '../model/fittings/fittings';
import { alongOf, alongOn, covers, halfAngleAt, ON_EDGE, onMaterial } from '../model/fittings/opening-shape';
import { placeOn, type Place, type Segment } from '../model/meridian';
import { wrapSigned } from '../numerics/angles';
import { distinct } from '../numerics/interpolation';
import { anglesIn, sampledAs, type Field, type Ring } from '../analysis/field';

const marginsOf = ({ pad }: Opening): number[] => (pad ? [0, pad.width] : [0]);

/** The angles at which a ring meets the edge of a hole, and both sides of the edge of a pad. */
export function edgesOn(place: Place): number[] {
  return (place.segment.openings ?? []).flatMap((opening) =>
    marginsOf(opening).flatMap((margin) => {
      const half = halfAngleAt(opening, alongOn(opening, place), margin);
      const sides = half === 0 ? [] : margin === 0 ? [half] : [half - ASIDE, half + ASIDE];
      return sides.flatMap((side) => [opening.angle - side, opening.angle + side]);
    }),
  );
}

/** Rings that follow the edges of holes and pads closely. */
function edgeStations(segment: Segment): number[] {
  return (segment.openings ?? []).flatMap((opening) => {
    const shares = opening.shape === 'round' ? Array.from({ length: 13 }, (_, i) => Math.sin((Math.PI * i) / 24)) : [1];
    return marginsOf(opening).flatMap((margin) => {
      const reach = opening.halfHeight + margin;
      const offsets = [...shares.map((share) => share * reach), reach - 10 * ASIDE];
      return offsets.flatMap((along) => [-along, along].map((signed) => signed - alongOf(opening, segment.start)));
    });
  });
}

/** A value on an edge, moved just outside it, which is the side that it counts for. */
function offEdge(value: number, edges: number[]): number {
  return edges.some((edge) => edge > 0 && Math.abs(Math.abs(value) - edge) <= 1.01 * ON_EDGE)
    ? 3 * ON_EDGE * Math.sign(value)
    : 0;
}

export function withOpenings(field: Field, solution: ShellSolution, segments: readonly Segment[]): Field {
  const { angles } = solution.layout;
  const holes = new Map(
    segments
      .flatMap(({ openings = [] }) => openings)
      .map((opening) => {
        const [{ sectors, grid }] = solution.layout.holes.filter(({ id }) => id === opening.id);
        const taken = [angles[sectors[0]], lineAngle(angles, sectors[sectors.length - 1] + 1)];
        const [from, to] = taken.map((angle) => wrapSigned(angle - opening.angle));
        return [opening, { from, to, grid }];
      }),
  );
  return {
    ...sampledAs(field),
    stations(segment) {
      const own = field.stations(segment);
      return distinct([...own, ...edgeStations(segment).filter((s) => s > 0 && s < segment.length)], 1e-10);
    },
    ring(place): Ring {
      const crossed = (place.segment.openings ?? []).filter((opening) => {
        const along = alongOf(opening, place);
        const [from, to] = opening.window.along;
        return along > from - 2 * ON_EDGE && along < to + 2 * ON_EDGE;
      });
      if (crossed.length === 0) return field.ring(place);
      const shifts = crossed.map((one) =>
        offEdge(
          alongOn(one, place),
          marginsOf(one).map((margin) => one.halfHeight + margin),
        ),
      );
      const own = field.ring(placeOn(place.segment, place.s + (shifts.find(Boolean) ?? 0)));
      /** Undefined where the revolved mesh has the answer at that very angle. */
      const special = (theta: number): Float64Array | undefined => {
        for (const opening of crossed) {
          const { from, to, grid } = holes.get(opening) ?? { from: 0, to: 0 };
          const along = alongOn(opening, place);
          const around = wrapSigned(theta - opening.angle);
          const inside = around > from - 2 * ON_EDGE && around < to + 2 * ON_EDGE;
          if (grid && inside) {
            const onPad = opening.pad !== undefined && covers(opening, place, theta, opening.pad.width);
            const mesh = onPad ? grid.pad : grid.plate;
            const point = shellAt(mesh, wrapSigned(onMaterial(place, theta) - opening.angle), along);
            if (point) return interpolate(solution.states, COMPONENTS, mesh.degree, point);
          }
          if (grid) continue;
          if (inside && halfAngleAt(opening, along) > 0)
            return own.at(opening.angle + (around < 0 ? from - 3 * ON_EDGE : to + 3 * ON_EDGE));
          const shift = offEdge(around, [halfAngleAt(opening, along, opening.pad?.width)]);
          if (shift) return own.at(theta + shift);
        }
        return undefined;
      };
      return {
        cusps: [...own.cusps, ...edgesOn(place)],
        at: (theta) => special(theta) ?? own.at(theta),
        around(sweep) {
          const values = own.around(sweep);
          anglesIn(sweep).forEach((theta, i) => values.set(special(theta) ?? [], i * COMPONENTS));
          return values;
        },
      };
    },
  };
}
