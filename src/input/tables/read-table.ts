// A table's text to a grid for each loaded part. Whatever could be meant in two ways is refused.
import { refuse } from '../../errors';
import { anyOf, FAULT, thePart } from '../../notes/faults';
import { lengthText } from '../../notes/measures';
import { note, type Note } from '../../notes/note';
import { DEGREE, wrapPositive } from '../../numerics/angles';
import { arcsOf } from '../../numerics/arcs';
import { COMPONENTS } from '../../model/expression';
import { stripOf, type Strip } from '../../model/expression-survey';
import type { Segment } from '../../model/meridian';
import type { Part } from '../../model/silo';
import { quote, showAngle } from '../../model/wording';
import { capitalised } from '../../notes/text';
import { closed, gridFrom, mirrored, type TablePoint } from './grid';
import type { Role } from './headings';
import { entriesOf, type Entries, type Entry } from './layouts';
import { Numbers } from './numbers';
import { sheetOf } from './rows';
import { FORCES } from './scattered/headings';
import { located } from './scattered/locate';
import { isScattered, scatteredGrid } from './scattered/scattered';
import { refuseAt, type Component, type Grid, type TableKeys } from './table';
import { TABLE_FAULT } from './words';

export const SPANISH_PARTS = {
  techo: 'roof',
  cubierta: 'roof',
  pared: 'wall',
  faldón: 'skirt',
  tolva: 'hopper',
  cono: 'cone',
};
/** The step of `loads --csv` round a smooth load. */
const LISTED_STEP = 15 * DEGREE;
/** Covers a height rounded to the millimetre. */
const SLACK = 0.001;
/** So many contacts would not all fall on one side by chance. */
const MANY_CONTACTS = 100;

function partOf({ part }: Entry): string | undefined {
  const word = part?.text.toLowerCase();
  if (part && !word) refuseAt(part.line, TABLE_FAULT.noPart, TABLE_FAULT.nameInEveryRow);
  return Object.entries(SPANISH_PARTS).find(([spanish]) => spanish === word)?.[1] ?? word;
}

function ofOneCase(entries: Entry[], wanted: string | undefined): Entry[] {
  const blank = entries.find((entry) => entry.case?.text === '')?.case;
  if (blank) refuseAt(blank.line, TABLE_FAULT.noCase, TABLE_FAULT.nameInEveryRow);
  const cases = [...new Set(entries.flatMap((entry) => entry.case?.text ?? []))];

  if (wanted === undefined) {
    const second = entries.find((entry) => entry.case && entry.case.text !== cases[0])?.case;
    return second
      ? refuseAt(
          second.line,
          TABLE_FAULT.manyCases({ count: cases.length, cases: quote(cases.join(', ')) }),
          TABLE_FAULT.chooseCase({ id: cases[0] }),
        )
      : entries;
  }
  const own = entries.filter((entry) => entry.case?.text.toLowerCase() === wanted.toLowerCase());
  if (own.length > 0) return own;
  refuse(
    TABLE_FAULT.unknownCase({ id: quote(wanted) }),
    cases.length > 0 ? FAULT.use({ choices: anyOf(cases.slice(0, 20)) }) : TABLE_FAULT.removeCase,
  );
}

export class TableReader {
  readonly notes: Note[];
  /** The parts that its rows name, if they do. */
  readonly parts: string[];
  private readonly columns: Entries['columns'];
  private readonly vague: Entries['vague'];
  private readonly entries: Entry[];
  private readonly numbers: Numbers;
  private readonly grids = new Map<string, Grid | TablePoint[]>();
  /** The points given by x, y and z, once they are located. */
  private byPart?: Map<Part, TablePoint[]>;

  /** Throws an `InputError` whose line, if any, is the table's. */
  constructor(
    text: string,
    private readonly keys: TableKeys,
  ) {
    const found = entriesOf(sheetOf(text), keys);
    [this.columns, this.vague, this.notes] = [found.columns, found.vague, found.notes];
    this.entries = ofOneCase(found.entries, keys.case);
    this.parts = [...new Set(this.entries.flatMap((entry) => partOf(entry) ?? []))];
    const numeric = (Object.keys(this.columns) as Role[]).filter((role) => this.columns[role]);
    const cells = numeric.flatMap((role) => found.entries.flatMap((entry) => entry[role] ?? []));
    this.numbers = new Numbers(cells, keys.decimal);
  }

  /** Its values are contact forces. */
  get hasForces(): boolean {
    return this.columns.fx !== undefined;
  }

  /** Puts points given by x, y and z on these surfaces, and counts them by part. Undefined for any other table. */
  locate(surfaces: readonly Segment[]): Map<Part, number> | undefined {
    const { columns, keys } = this;
    if (!columns.x) return undefined;
    const { x = 0, y = 0 } = keys.origin ?? {};
    const role = this.stationRole({ flat: false, part: 'wall' });
    const roles = this.hasForces ? FORCES : this.components;
    const points = this.entries.map((entry) => ({
      line: entry.x?.line ?? 1,
      position: [this.valueIn(entry, 'x') - x, this.valueIn(entry, 'y') - y, this.stationIn(entry, role)],
      values: roles.map((name) => this.valueIn(entry, name)),
    }));
    const { byPart, notes } = located(points, surfaces, this.hasForces, keys.reversed);
    this.byPart = byPart;
    this.notes.push(...notes);
    return new Map([...byPart].map(([part, own]) => [part, own.length]));
  }

  gridOn(part: Part, segments: readonly Segment[]): Grid {
    const grid = this.gridOf(
      stripOf(segments, part),
      segments.filter((one) => one.part === part),
    );
    if (this.numbers.note) this.notes.push(this.numbers.note);
    return grid;
  }

  private get components(): Component[] {
    return COMPONENTS.filter((name) => this.hasForces || this.columns[name]);
  }

  private valueIn(entry: Entry, role: Role): number {
    return this.numbers.of(entry[role], this.columns[role]);
  }

  private stationIn(entry: Entry, role: Role): number {
    const { depthFrom = 0, origin } = this.keys;
    const value = this.valueIn(entry, role);
    return role === 'depth' ? depthFrom - value : role === 'height' ? value - (origin?.z ?? 0) : value;
  }

  private gridOf(strip: Strip, segments: readonly Segment[]): Grid {
    const { columns } = this;
    if (this.byPart)
      return this.scatteredOn(this.withImages(this.byPart.get(strip.part) ?? []), segments, columns.x?.line);
    const role = this.stationRole(strip);
    const key = this.parts.length > 0 ? strip.part : role;
    const found = this.grids.get(key) ?? this.read(role, strip.part);
    this.grids.set(key, found);
    if (Array.isArray(found)) {
      const own = found.filter(({ station }) => station > strip.low - SLACK && station < strip.high + SLACK);
      const grid = this.scatteredOn(own, segments, columns.angle?.line);
      if (own.length < found.length)
        this.notes.push(note('table/points-beyond', { part: strip.part, count: found.length - own.length }));
      if (role === 'height') this.checkDirection(grid);
      return grid;
    }
    const grid = found;
    const first = grid.stations[0];
    const last = grid.stations[grid.stations.length - 1];
    if (last <= strip.low || first >= strip.high) {
      refuse(
        TABLE_FAULT.missesPart({
          first: lengthText(first),
          last: lengthText(last),
          part: thePart(strip.part),
          from: lengthText(strip.low),
          to: lengthText(strip.high),
        }),
        TABLE_FAULT.measureFromFoot,
      );
    }
    return grid;
  }

  private stationRole({ flat, part }: Pick<Strip, 'flat' | 'part'>): Role {
    const { height, depth, radius } = this.columns;
    if (flat)
      return radius
        ? 'radius'
        : refuse(capitalised(TABLE_FAULT.noRadius({ part: thePart(part) })), TABLE_FAULT.headRadius);
    if (depth && this.keys.depthFrom !== undefined) return 'depth';
    if (height && this.keys.depthFrom !== undefined)
      refuseAt(height.line, TABLE_FAULT.notDepths, TABLE_FAULT.headDepth);
    if (height) return 'height';
    if (depth) refuseAt(depth.line, TABLE_FAULT.noOrigin, TABLE_FAULT.addOrigin);
    refuse(TABLE_FAULT.noHeight({ part: thePart(part) }), TABLE_FAULT.headHeight);
  }

  private withImages(points: TablePoint[]): TablePoint[] {
    const { mirror } = this.keys;
    const { angle, x } = this.columns;
    return mirror === undefined || !(angle ?? x)
      ? points
      : mirrored(points, this.components, mirror, angle?.size === 1);
  }

  private scatteredOn(points: TablePoint[], segments: readonly Segment[], line = 1): Grid {
    const { components, hasForces: forces, keys } = this;
    if (points.length === 0)
      refuse(TABLE_FAULT.noPointsOn({ part: thePart(segments[0].part) }), TABLE_FAULT.checkParts);
    const angles = [...new Set(points.map(({ angle }) => wrapPositive(angle)))].sort((a, b) => a - b);
    if (!forces || points.length >= MANY_CONTACTS) this.checkRing(angles, line, false);
    const { grid, notes } = scatteredGrid(points, segments, {
      components,
      forces,
      smooth: keys.smooth ?? true,
      plane: keys.mirror,
    });
    this.notes.push(...notes);
    return grid;
  }

  /** A grid, or else the points if they are scattered. */
  private read(role: Role, part: Part): Grid | TablePoint[] {
    const { columns, keys } = this;
    const entries = this.parts.length > 0 ? this.entries.filter((entry) => partOf(entry) === part) : this.entries;
    if (entries.length === 0) refuse(TABLE_FAULT.noRowsFor({ part: thePart(part) }), TABLE_FAULT.removeFromParts);
    const { components } = this;
    const given = entries.map((entry): TablePoint => ({
      line: entry[role]?.line ?? 1,
      station: this.stationIn(entry, role),
      angle: this.valueIn(entry, 'angle'),
      values: components.map((name) => this.valueIn(entry, name)),
    }));
    // These two columns mark the output of `loads --csv`.
    const listed = Boolean(entries[0].case && entries[0].part);
    const points = this.withImages(closed(given, columns.angle?.size === 1));
    if (columns.angle && (keys.scattered ?? (!listed && isScattered(points)))) return points;
    const grid = gridFrom(points, components, listed);
    if (columns.angle && !(listed && grid.angles.length === 1)) this.checkRing(grid.angles, columns.angle.line, listed);
    if (listed) this.notes.push(note('table/listed-loads'));
    if (role === 'height') this.checkDirection(grid);
    return grid;
  }

  private checkRing(angles: number[], line: number, listed: boolean): void {
    const [widest, next] = arcsOf(angles).sort((a, b) => b.width - a.width);
    if (!next) refuseAt(line, TABLE_FAULT.oneAngle({ angle: showAngle(widest.from) }), TABLE_FAULT.moreAngles);
    if (listed && widest.width > LISTED_STEP + 1e-6) {
      refuseAt(line, TABLE_FAULT.listedZones, TABLE_FAULT.useCase);
    }
    const { from } = widest;
    const to = wrapPositive(from + widest.width - 1e-9);
    if (widest.width > (this.keys.mirror === undefined ? 179 : 181) * DEGREE) {
      const plane = showAngle(wrapPositive(2 * (widest.from + widest.width / 2) + Math.PI + 1e-9) / 2);
      const remedy = TABLE_FAULT.addMirror({ plane });
      const cause = TABLE_FAULT.halfMissing({ from: showAngle(from), to: showAngle(to) });

      refuseAt(line, cause, this.keys.mirror === undefined ? remedy : TABLE_FAULT.toFarSide);
    }
    if (!this.hasForces && widest.width > Math.max(45 * DEGREE, 1.99 * next.width))
      this.notes.push(note('table/gap', { from, to }));
  }

  /** A solid presses hardest low down, so a load that grows with z suggests a depth. */
  private checkDirection({ stations, values }: Grid): void {
    if (!this.vague) return;

    const totals = (Object.values(values)[0] ?? []).map((row) => row.reduce((sum, one) => sum + Math.abs(one), 0));
    const half = stations.length >> 1;
    const [low, high] = [totals.slice(0, half), totals.slice(-half)].map((some) => some.reduce((a, b) => a + b));
    if (high > 1.05 * low) {
      refuseAt(
        this.vague.line,
        TABLE_FAULT.heightOrDepth({ heading: this.vague.text ? quote(this.vague.text) : TABLE_FAULT.firstColumn }),
        TABLE_FAULT.sayWhich,
      );
    }
    this.notes.push(note('table/height-not-depth', { heading: this.vague.text }));
  }
}
