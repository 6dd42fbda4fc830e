// The bars at one ring of a concrete part: those that the file gives, and where they lie.
import { barsOn } from '../../model/design/bars-on';
import { SAME_LENGTH, stationOf, thicknessAt, type Place } from '../../model/meridian';
import type { ConcreteBasis } from '../basis';
import { byLayer, FACES, type ByLayer, type Direction } from '../check';
import { MM, MPA } from '../sheet';
import type { Layer } from './cracks';

export interface BarsAt {
  given: ByLayer<Layer | undefined>;
  /** From a face to the centre of its bars, in mm. The hoop bars lie outermost. */
  inset: Record<Direction, number>;
  /** In mm, and the concrete's in MPa. */
  thickness: number;
  strength: number;
}

/** A later entry replaces an earlier one. */
export function barsAt(place: Place, { bars, cover, barDiameter }: ConcreteBasis): BarsAt {
  const station = stationOf(place);
  const here = bars
    .filter((entry) => barsOn(entry, place.segment))
    .filter(({ from = -Infinity, to = Infinity }) => station > from - SAME_LENGTH && station < to + SAME_LENGTH);
  const given = byLayer((direction, face): Layer | undefined => {
    const layer = here.findLast(
      (one) => one[direction] && (one.face ?? 'both') !== (face === 'inner' ? 'outer' : 'inner'),
    )?.[direction];
    return layer && { diameter: layer.diameter / MM, area: (Math.PI * layer.diameter ** 2) / 4 / layer.spacing / MM };
  });
  const [hoop, meridional] = [given.hoop, given.meridional].map((faces) =>
    Math.max(...FACES.map((face) => faces[face]?.diameter ?? barDiameter)),
  );
  return {
    ...{ given, inset: { hoop: cover + hoop / 2, meridional: cover + hoop + meridional / 2 } },
    ...{ thickness: thicknessAt(place) / MM, strength: (place.segment.material.strength ?? 0) / MPA },
  };
}

const WIDEST_SPACING = 200;

/** Where little steel is needed, thinner bars keep them close enough for the rule of crack spacing. */
export function chosenLayer(area: number, { barDiameter, cover }: ConcreteBasis): Layer {
  const spacing = Math.min(WIDEST_SPACING, 5 * cover);
  return { area, diameter: Math.min(barDiameter, Math.sqrt((4 * area * spacing) / Math.PI)) };
}
