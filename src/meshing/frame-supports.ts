// The bearings, or the columns with their ties and braces, and the feet of both.
import { barSetsOf, endsOf } from '../model/fittings/bars';
import { anglesOf, contactWidth, type Columns } from '../model/fittings/fittings';
import { lobattoNodes } from '../numerics/lobatto';
import { between, turned, type Vector } from '../numerics/vector';
import type { CrossSection, FrameBuilder } from './frame';
import type { Contact } from './lattice';
import { bearingRadius, columnLevels, DOWN, steps, uprightDepth } from './members';

/** One element follows a bar's bending under its own load exactly, and two follow its buckle. */
const BEAMS_IN_BAR = 2;
const ALL_DOFS = [0, 1, 2, 3, 4, 5];

const alone = (node: number): Contact => ({ nodes: [node], weights: [1] });

function addFoot(
  frame: FrameBuilder,
  contact: Contact,
  point: Vector,
  angle: number,
  width: number,
  holds: number[],
): void {
  const { foundation } = frame.structure;
  const ring = foundation && frame.lattice.ringAt({ r: foundation.loadRadius, z: foundation.level });
  const base = ring === undefined ? undefined : frame.lattice.contact(ring, angle, width / 2 / frame.radius);
  frame.feet.push({ point, angle, contact, base, holds });
}

export function addBearings(frame: FrameBuilder, angles: number[], width: number, sliding: boolean): void {
  const { lattice, radius } = frame;
  for (const angle of angles) {
    const contact = lattice.contact(lattice.ringAt({ r: radius, z: 0 }), angle, width / 2 / radius);
    addFoot(
      frame,
      contact,
      turned([bearingRadius(width, radius), 0, 0], angle),
      angle,
      width,
      sliding ? [1, 2] : [0, 1, 2],
    );
  }
}

function addOwnNode(frame: FrameBuilder, member: number, position: Vector): number {
  const node = frame.lattice.nodes.add(position, Math.atan2(position[1], position[0]));
  (frame.columnNodes[member] ??= []).push(node);
  return node;
}

function addColumn(frame: FrameBuilder, columns: Columns, member: number, angle: number): CrossSection[] {
  const { lattice, radius } = frame;
  const levels = columnLevels(columns);
  const width = contactWidth(columns);
  const depth = turned(uprightDepth(columns), angle);
  const sectionAt = (t: number, r: number): CrossSection => ({
    t,
    node: addOwnNode(frame, member, turned([r, 0, t], angle)),
    centroid: turned([radius + columns.offset, 0, t], angle),
    depth,
  });
  const ends = [levels[0], ...levels.slice(1).flatMap((top, i) => steps(levels[i], top, BEAMS_IN_BAR).slice(1))];
  const below = Array.from(lobattoNodes(ends, lattice.degree).slice(0, -1), (z) =>
    sectionAt(z, radius + columns.offset),
  );
  const rings = frame.rowsOnWall(0, columns.engagement).flatMap((row) => lattice.rowRings[row].slice(1));
  const onWall = [lattice.ringAt({ r: radius, z: 0 }), ...rings].map((ring) => {
    const section = sectionAt(lattice.rings[ring].z, radius);
    const base = lattice.contact(ring, angle, width / 2 / radius);
    const point = lattice.nodes.positionOf(section.node);
    const rigid = rings.length === 0 || frame.isJunction(lattice.rings[ring]);
    frame.ties.push({ point, angle, contact: alone(section.node), base, holds: rigid ? ALL_DOFS : [0, 1, 2, 3, 5] });
    return section;
  });
  const common = { family: 'column', member, bar: columns, loaded: true };
  frame.chain([...below, onWall[0]], { ...common, attached: false }, 'column');
  frame.chain(onWall, { ...common, attached: true }, 'column on wall');
  addFoot(
    frame,
    alone(below[0].node),
    below[0].centroid,
    angle,
    width,
    columns.feet === 'fixed' ? ALL_DOFS : [0, 1, 2, 5],
  );
  return [...below, ...onWall];
}

export function addColumns(frame: FrameBuilder, columns: Columns): void {
  const angles = anglesOf(columns);
  const all = angles.map((angle, member) => addColumn(frame, columns, member, angle));
  const shares = lobattoNodes(steps(0, 1, BEAMS_IN_BAR), frame.lattice.degree).slice(1, -1);
  barSetsOf(columns).forEach((set, index) => {
    if (set.kind === 'column') return;
    angles.forEach((angle, member) => {
      const [first, last] = set.levels.map((z, t) => {
        const column = all[(member + t) % angles.length];
        const nearest = column.reduce((best, one) => (Math.abs(one.t - z) < Math.abs(best.t - z) ? one : best));
        return { ...nearest, t, depth: DOWN };
      });
      const inner = Array.from(shares, (t) => {
        const centroid = between(...endsOf(set, columns, frame.radius, angle), t);
        return { t, node: addOwnNode(frame, member, centroid), centroid, depth: DOWN };
      });
      const common = { family: set.id, member, bar: set, attached: false, loaded: true };
      frame.chain([first, ...inner, last], common, `bar ${index}`);
    });
  });
}
