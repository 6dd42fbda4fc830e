// The notes of tables of scattered points.
import { showArc } from './arcs';
import { figures, kilo, plural } from './format';
import { PARTS, type Part } from './parts';
import { phrase, remark, scope, type Note } from './wording';

const metres = (length: number): string => `${Number(length.toFixed(2))} m`;
const percent = (share: number): string => `${figures(100 * share, 2)} %`;

export interface Scattered {
  part: Part;
  count: number;
  forces: boolean;
  smoothed: boolean;
  highest: number;
  peak: number;
  greatest?: number;
}

export interface Strays {
  count: number;
  line: number;
  share: number;
}

const STRAYS = [
  ({ count, line, share }: Strays): string =>
    `${plural('en', count, '# point of the table lies', '# points of the table lie')} off the shell, the first on line ${line}. That leaves out ${percent(share)} of its values, by size.`,
  ({ count, line, share }: Strays): string =>
    `${plural('es', count, '# punto de la tabla queda', '# puntos de la tabla quedan')} fuera de la lámina, el primero en la línea ${line}. Se omite así un ${percent(share)} de sus valores, por magnitud.`,
] as const;

export const SCATTERED_NOTES = {
  'table/scattered': remark<Scattered>(
    ({ part, count, forces, smoothed, highest, peak, greatest }) =>
      `On the ${part}, ${count} scattered ${forces ? 'forces' : 'pressures'} become a load with the same resultant, in harmonics up to ${highest}${smoothed ? ', with their noise smoothed away' : ''}. Its peak is ${kilo(peak)} kPa${greatest === undefined ? '' : `, and that of the points ${kilo(greatest)} kPa`}.`,
    ({ part, count, forces, smoothed, highest, peak, greatest }) =>
      `En esta parte (${PARTS[part]}), ${count} ${forces ? 'fuerzas' : 'presiones'} dispersas pasan a ser una carga con la misma resultante, con armónicos hasta el ${highest}${smoothed ? ' y el ruido suavizado' : ''}. Su máximo es ${kilo(peak)} kPa${greatest === undefined ? '' : `, y el de los puntos ${kilo(greatest)} kPa`}.`,
  ),
  'table/repeated-points': remark<{ count: number }>(
    ({ count }) =>
      `${plural('en', count, '# row repeats', '# rows repeat')} the place of another. Their pressures are averaged.`,
    ({ count }) =>
      `${plural('es', count, '# fila repite', '# filas repiten')} la posición de otra. Se promedian sus presiones.`,
  ),
  'table/bare-patch': phrase<{ stations: number[]; arc?: number[]; flat: boolean }>(
    ({ stations: [low, high], arc, flat }) =>
      `${flat ? 'r' : 'z'} = ${metres(low)} to ${metres(high)}, ${arc ? showArc(arc, 'en') : 'all round'}`,
    ({ stations: [low, high], arc, flat }) =>
      `${flat ? 'r' : 'z'} = ${metres(low)} a ${metres(high)}, ${arc ? showArc(arc, 'es') : 'en todo el contorno'}`,
  ),
  'table/bare': remark<{ part: Part; forces: boolean; gaps: Note[]; more: number }>(
    ({ part, forces, gaps, more }, say) =>
      `The points leave gaps on the ${part}, at about ${gaps.map(say).join('; ')}${more > 0 ? `; and ${more} smaller` : ''}. ${forces ? 'No force is taken to act there.' : 'The pressure is interpolated across them.'}`,
    ({ part, forces, gaps, more }, say) =>
      `Los puntos dejan huecos (${PARTS[part]}), aproximadamente en ${gaps.map(say).join('; ')}${more > 0 ? `; y otros ${more} menores` : ''}. ${forces ? 'Se supone que ahí no actúa ninguna fuerza.' : 'En ellos la presión se interpola.'}`,
  ),
  'table/unused-points': remark<{ part: Part; count: number }>(
    ({ part, count }) => `The table's points on the ${part} are not used: ${count} in all.`,
    ({ part, count }) => `No se usan los puntos de la tabla en esta parte (${PARTS[part]}): ${count} en total.`,
  ),
  'table/points-beyond': remark<{ part: Part; count: number }>(
    ({ part, count }) => `The ${part} does not take the points beyond its ends: ${count} in all.`,
    ({ part, count }) =>
      `Esta parte (${PARTS[part]}) no toma los puntos que quedan fuera de sus extremos: ${count} en total.`,
  ),
  'table/stray-points': remark<Strays>(...STRAYS),
  'scope/stray-points': scope<Strays>(
    { en: 'points of a table that miss the shell', es: 'puntos de una tabla fuera de la lámina' },
    ...STRAYS,
  ),
  'scope/table-noise': scope<{ part: Part; hides: boolean; share: number }>(
    { en: 'scattered points that are too few', es: 'puntos dispersos insuficientes' },
    ({ part, hides, share }) =>
      `On the ${part} the points are too few for their scatter. ${hides ? `A wave of ${percent(share)} of the load would pass for noise` : `What varies round the wall is uncertain by ${percent(share)}`}, so the bending is in doubt. Give more points, or their mean over time.`,
    ({ part, hides, share }) =>
      `En esta parte (${PARTS[part]}) hay pocos puntos para su dispersión. ${hides ? `Una onda del ${percent(share)} de la carga pasaría por ruido` : `Lo que varía en el contorno tiene una incertidumbre del ${percent(share)}`}, y la flexión queda en duda. Indique más puntos, o su media en el tiempo.`,
  ),
  'scope/table-gap': scope<{ part: Part; gap: Note }>(
    { en: 'a wide gap among scattered pressures', es: 'un hueco amplio entre presiones dispersas' },
    ({ part, gap }, say) =>
      `The pressure on the ${part} is unknown at about ${say(gap)}. Add points there, with 0 where there is no load.`,
    ({ part, gap }, say) =>
      `Se desconoce la presión (${PARTS[part]}) aproximadamente en ${say(gap)}. Añada puntos ahí, con 0 donde no haya carga.`,
  ),
};
