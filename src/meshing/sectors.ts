// How many elements the 3D mesh needs round the wall.

/** What the loads do round the wall. */
export interface Variation {
  /** False when every load is axisymmetric. */
  varies: boolean;
  /** The narrowest arc between two edges of one load; a full turn if there is none. */
  narrowestArc: number;
  /** True where the loads are known not to jump at their edges. */
  onlyKinks?: boolean;
  /** The highest wave number that matters in the smooth loads. */
  waves: number;
}

const AXISYMMETRIC = 48;
const FEWEST = 144;
const FEWEST_WITH_JUMPS = 240;
/** An arc too narrow for this acts as a line load, and its resultant is exact on any mesh. */
const MOST_FOR_ARCS = 360;
const PER_ARC = 3;
const PER_WAVE = 30;
/** Sector counts are multiples of this, so that mesh lines fall on the quarters and sixths. */
const MULTIPLE = 12;

const roundedUp = (lines: number): number => MULTIPLE * Math.ceil(lines / MULTIPLE - 1e-9);

/** Where a jump of the pressure meets an edge, the shear changes within an angle √(t/r). */
const AT_JUMPS = { fewest: 288, perBendingAngle: 1.9 };

/** The lines that follow that shear. */
export function linesAtJumps(bendingAngle: number, density: number): number {
  const wanted = Math.max(AT_JUMPS.fewest, (AT_JUMPS.perBendingAngle * 2 * Math.PI) / bendingAngle);
  return roundedUp(density * wanted);
}

export function sectorCount({ varies, narrowestArc, onlyKinks, waves }: Variation, density: number): number {
  const turn = 2 * Math.PI;
  const fewest = narrowestArc < turn && !onlyKinks ? FEWEST_WITH_JUMPS : FEWEST;
  const forArcs = Math.min((PER_ARC * turn) / narrowestArc, MOST_FOR_ARCS);
  const wanted = varies ? Math.max(fewest, forArcs, PER_WAVE * waves) : AXISYMMETRIC;
  return roundedUp(density * wanted);
}
