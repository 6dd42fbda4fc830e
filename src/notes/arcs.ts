// Measured directions and arcs, as notes show them.
import { showAngle } from './format';
import type { Language } from './wording';

const TENTH = Math.PI / 1800;

/** To a tenth of a degree. */
export const showBearing = (angle: number): string => showAngle(TENTH * Math.round(angle / TENTH));

export const showArc = ([from, to]: readonly number[], language: Language): string =>
  language === 'en'
    ? `from ${showBearing(from)} round to ${showBearing(to)}`
    : `de ${showBearing(from)} a ${showBearing(to)}`;
