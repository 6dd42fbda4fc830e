// The hoop post-tensioning with which a concrete wall passes in shear.
import type { SteelZone } from '../checks/check';
import { inputError } from '../errors';
import { anchoredForce, forceInWall } from '../loads/actions/tendon';
import type { Prestress, TendonBand } from '../model/actions/actions';
import { courseThickness, SAME_LENGTH } from '../model/meridian';
import type { DefaultTaken, Plate, Silo } from '../model/silo';
import { showNumber } from '../model/wording';
import type { Verdict } from '../study/check';
import { edited, given, metres, millimetres, roundDown, type Draft, type Judge, type Step } from './draft';
import { HOOP_SHEAR } from './trial';

export interface PrestressSize {
  /** Of one tendon, at the jack. Absent when the wall has none. */
  force?: number;
  /** `compression` is the hoop force per height after all losses. */
  bands: (TendonBand & { compression: number })[];
  /** The utilisation of the wall in hoop shear. */
  before: number;
  after: number;
  /** The checks that passed without these tendons, and fail with them. */
  harmed: { id: string; title: string; subject: string }[];
}

/** A stretch of wall, and the compression that it is to have. */
interface Need {
  from: number;
  to: number;
  compression: number;
}

const [MOST_BANDS, ROUNDS] = [4, 8];
/** On each addition, since the bars that the checks assume shrink as the prestress grows. */
const AHEAD = 1.1;
/** Bands that differ by less than this share become one. */
const ALIKE = 0.05;
const [CLOSEST, SPACING_STEP, USUAL_FORCE] = [0.05, 0.005, 1400e3];

const onCylinder = (part: string): boolean => part === 'wall' || part === 'skirt';

function hoopShear({ checks }: Verdict): number {
  return Math.max(
    0,
    ...checks
      .filter(({ id, subject }) => id === HOOP_SHEAR && onCylinder(subject))
      .map(({ utilisation = 0 }) => utilisation),
  );
}

/** The thinnest plate of a stretch loses the most force. */
function thinnestIn({ wall }: Silo, { from, to }: Pick<Need, 'from' | 'to'>): Plate {
  return wall.courses
    .filter(({ bottom, top }) => Math.min(top, to) - Math.max(bottom, from) > SAME_LENGTH)
    .flatMap((course) =>
      [Math.max(course.bottom, from), Math.min(course.top, to)].map((z) => ({
        ...course,
        thickness: courseThickness(course, z),
      })),
    )
    .reduce((a, b) => (b.thickness < a.thickness ? b : a));
}

function compressionOf(silo: Silo, { force, losses }: Prestress, band: TendonBand): number {
  if (typeof losses === 'number') return (force * (1 - losses)) / band.spacing;
  const anchored = anchoredForce(force, silo.wall.radius, losses).mean;
  return forceInWall(force, anchored, losses, band, thinnestIn(silo, band)).service / band.spacing;
}

function bandsOf(silo: Silo): PrestressSize['bands'] {
  const { prestress } = silo.loads;
  return prestress?.bands.map((band) => ({ ...band, compression: compressionOf(silo, prestress, band) })) ?? [];
}

/** Joins neighbours, first those whose joining wastes the least. */
export function fewBands(needs: readonly Need[]): Need[] {
  const bands = needs.filter(({ compression }) => compression > 0);
  for (;;) {
    const joins = bands.slice(1).flatMap((upper, i) => {
      const lower = bands[i];
      const compression = Math.max(lower.compression, upper.compression);
      const waste = [lower, upper].reduce((sum, one) => sum + (compression - one.compression) * (one.to - one.from), 0);
      const wanted = bands.length > MOST_BANDS || Math.abs(lower.compression - upper.compression) < ALIKE * compression;
      return wanted && upper.from - lower.to < SAME_LENGTH
        ? [{ i, waste, band: { from: lower.from, to: upper.to, compression } }]
        : [];
    });
    if (joins.length === 0) return bands;
    const { i, band } = joins.reduce((a, b) => (b.waste < a.waste ? b : a));
    bands.splice(i, 2, band);
  }
}

/** The widest spacing that gives the compression. Tendons further apart than three thicknesses do not press evenly. */
function spacingFor(silo: Silo, tendon: Prestress, need: Need): number {
  const widest = Math.min(3 * thinnestIn(silo, need).thickness, 1.05);
  for (let spacing = roundDown(widest, SPACING_STEP); spacing > CLOSEST - 1e-9; spacing -= SPACING_STEP)
    if (compressionOf(silo, tendon, { ...need, spacing }) >= need.compression) return spacing;
  const cause = `Tendons of ${showNumber(tendon.force / 1e3)} kN cannot give ${(need.compression / 1e3).toFixed(0)} kN/m, even ${millimetres(CLOSEST)} apart.`;
  throw inputError('sizing.tendonForce', cause, 'Use a stronger tendon, or a thicker wall.');
}

function withBands(draft: Draft, force: number, bands: readonly TendonBand[]): Draft {
  const written = bands.map(({ from, to, spacing }) => ({
    from: metres(from),
    to: metres(to),
    spacing: millimetres(spacing),
  }));
  return edited(draft, [
    [['loads', 'prestress', 'force'], `${showNumber(force / 1e3)} kN`],
    [['loads', 'prestress', 'bands'], written],
  ]);
}

/** What each zone has, and what the verdict adds to it. */
function needsOf({ silo }: Draft, zones: readonly SteelZone[]): Need[] {
  // A failure between the points of the search asks for nothing.
  const nudge = zones.every(({ prestress }) => !prestress) ? 1.03 : 1;
  return zones.map(({ from, to, prestress }) => {
    const over = bandsOf(silo).filter((band) => Math.min(band.to, to) - Math.max(band.from, from) > 1e-3);
    return {
      from,
      to,
      compression: nudge * Math.max(0, ...over.map(({ compression }) => compression)) + AHEAD * (prestress ?? 0),
    };
  });
}

export function requireConcreteWall({ wall }: Silo): void {
  if (wall.courses.some(({ material }) => material.kind === 'concrete' && material.strength)) return;
  throw inputError(
    'prestress',
    'Only a concrete wall whose strength is given can be post-tensioned for shear.',
    'Leave this step out.',
  );
}

export async function sizePrestress(start: Draft, judge: Judge): Promise<Step<PrestressSize>> {
  const [{ sizing, loads }, defaults]: [Silo, DefaultTaken[]] = [start.silo, []];
  const first = await judge(start);
  const zonesIn = ({ reinforcement }: Verdict): SteelZone[] =>
    reinforcement.zones.filter(({ part }) => onCylinder(part)).sort((a, b) => a.from - b.from);
  let [draft, verdict] = [start, first];
  for (let round = 0; round < ROUNDS && hoopShear(verdict) > 1; round++) {
    const zones = zonesIn(verdict);
    if (zones.some(({ prestress }) => prestress === null) && zones.every(({ prestress }) => !prestress)) break;
    const force = given(defaults, 'tendonForce', sizing?.tendonForce ?? loads.prestress?.force, USUAL_FORCE, '1400 kN');
    const needs = fewBands(needsOf(draft, zones));
    // The reader fills in the losses.
    const tendon = needs.length > 0 && withBands(start, force, [{ ...needs[0], spacing: 1 }]).silo.loads.prestress;
    if (!tendon) break;
    draft = withBands(
      start,
      force,
      needs.map((need) => ({ ...need, spacing: spacingFor(start.silo, tendon, need) })),
    );
    verdict = await judge(draft);
  }

  const [before, after] = [first, verdict].map(hoopShear);
  const harmed = verdict.checks
    .filter(({ status }) => status === 'fails')
    .filter(
      ({ id, subject }) =>
        !first.checks.some((one) => one.id === id && one.subject === subject && one.status === 'fails'),
    )
    .map(({ id, title, subject }) => ({ id, title, subject }));
  const hopeless = zonesIn(verdict).filter(({ prestress }) => prestress === null);
  const notes = [
    hopeless.length > 0 &&
      `Between ${hopeless[0].from.toFixed(2)} and ${hopeless.at(-1)?.to.toFixed(2)} m no prestress gives enough shear strength. Thicken the wall, or give more hoop bars in design.concrete.bars.`,
    after > 1 && hopeless.length === 0 && 'The prestress did not settle. Size the new file again, or thicken the wall.',
    draft !== start &&
      'Tendons are at most three wall thicknesses and 1.05 m apart, a recalled rule. Anchorages and ducts are not designed.',
  ].filter((note) => typeof note === 'string');
  return {
    draft,
    notes,
    defaults,
    findings: { force: draft.silo.loads.prestress?.force, bands: bandsOf(draft.silo), before, after, harmed },
  };
}
