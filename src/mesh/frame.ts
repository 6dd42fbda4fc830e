// The beams of a structure, joined to the nodes of any mesh of its shell.
import { barSetsOf, endsOf } from '../model/fittings/bars';
import {
  anglesOf,
  contactWidth,
  type Bar,
  type Columns,
  type Opening,
  type Ring,
  type Upright,
} from '../model/fittings/fittings';
import { alongOf, halfAngleAt, unrolled } from '../model/fittings/opening-shape';
import type { MeridianPoint } from '../model/meridian';
import type { Structure } from '../model/structure';
import { TURN, wrapSigned } from '../numerics/angles';
import { between, minus, norm, plus, times, turned, type Vector } from '../numerics/vector';
import { bearingRadius, columnLevels, DOWN, outwardNormal, ringDepth, steps, uprightDepth } from './members';
import { Skin, type Joint } from './skin';

export interface Beam {
  /** Its family's id, and its member in that. */
  family: string;
  member: number;
  /** Where it starts and ends, as its family's stations count. */
  span: [number, number];
  bar: Bar;
  joints: [Joint, Joint];
  /** Its centroid's ends, which rigid arms join to the joints. */
  ends: [Vector, Vector];
  depth: Vector;
  /** True where it lies on the shell, and shares its temperature. */
  attached: boolean;
  /** True for the bars that carry loads of their own. */
  loaded: boolean;
  /** An angle in the sector that it belongs to. */
  angle: number;
}

/** Holds `joint` at `point`, against the ground or against the foundation's `base`. */
export interface Foot {
  point: Vector;
  angle: number;
  joint: Joint;
  base?: Joint;
  /** Of the radial, circumferential and vertical translation, and the rotations about those. */
  holds: number[];
}

export interface Frame {
  /** The nodes that the shell lacks, numbered on from its own. */
  nodes: Vector[];
  beams: Beam[];
  feet: Foot[];
}

/** Odd, so that the two bars of an X have no node at the same place. */
const BEAMS_IN_BAR = 5;
/** A brace's nodes move along it by this share, off those of a tie that it crosses: sectors match nodes by position. */
const OFF_TIE = 1e-6;

/** One cross-section of a member. */
interface Section {
  t: number;
  joint: Joint;
  end: Vector;
}

const angleOf = ([x, y]: Vector): number => Math.atan2(y, x);

class FrameBuilder implements Frame {
  readonly nodes: Vector[] = [];
  readonly beams: Beam[] = [];
  readonly feet: Foot[] = [];

  constructor(
    private readonly structure: Structure,
    private readonly skin: Skin,
  ) {}

  private free(t: number, point: Vector): Section {
    return { t, end: point, joint: { point, nodes: [this.skin.size + this.nodes.push(point) - 1], weights: [1] } };
  }

  /** A member that runs through an opening is cut there. */
  private isCut(at: MeridianPoint, theta: number): boolean {
    return (this.structure.openings ?? []).some((opening) => {
      const { r, z, dr, dz } = opening.centre;
      const onSurface = Math.abs((at.r - r) * dz - (at.z - z) * dr) < 1e-6;
      return (
        onSurface && Math.abs(wrapSigned(theta - opening.angle)) < halfAngleAt(opening, alongOf(opening, at)) - 1e-6
      );
    });
  }

  private chain(
    sections: Section[],
    describe: (first: Section, second: Section) => Omit<Beam, 'span' | 'joints' | 'ends'> | undefined,
  ): void {
    sections.slice(1).forEach((second, i) => {
      const first = sections[i];
      const rest = describe(first, second);
      if (rest)
        this.beams.push({
          ...rest,
          span: [first.t, second.t],
          joints: [first.joint, second.joint],
          ends: [first.end, second.end],
        });
    });
  }

  addRing(ring: Ring): void {
    const centroid: Vector = [ring.at.r + ring.offset.r, 0, ring.at.z + ring.offset.z];
    const sections = this.skin
      .ring(ring.at)
      .map(({ joint, theta }) => ({ t: theta, joint, end: turned(centroid, theta) }));
    this.chain([...sections, { ...sections[0], t: sections[0].t + TURN }], (first, second) => {
      const angle = (first.t + second.t) / 2;
      if (this.isCut(ring.at, angle)) return undefined;
      return {
        family: ring.id,
        member: 0,
        bar: ring,
        depth: turned(ringDepth(ring), angle),
        attached: true,
        loaded: false,
        angle,
      };
    });
  }

  /** The sections of an upright on the wall, each tied across `width`. */
  onWall(upright: Upright, radius: number, angle: number, width: number, from: number, to: number): Section[] {
    return this.skin.strip(radius, angle, width, from, to).map((joint) => {
      const [, , z] = joint.point;
      return { t: z, joint, end: turned([radius + upright.offset, 0, z], angle) };
    });
  }

  addUpright(family: string, upright: Upright, radius: number, member: number, sections: Section[]): void {
    const angle = anglesOf(upright)[member];
    const depth = turned(uprightDepth(upright), angle);
    this.chain(sections, (first, second) =>
      this.isCut({ r: radius, z: (first.t + second.t) / 2 }, angle)
        ? undefined
        : { family, member, bar: upright, depth, attached: first.t >= 0, loaded: family === 'column', angle },
    );
  }

  addFoot(joint: Joint, point: Vector, angle: number, width: number, holds: number[]): void {
    const { foundation } = this.structure;
    const [base] = foundation
      ? this.skin.strip(foundation.loadRadius, angle, width, foundation.level, foundation.level)
      : [];
    this.feet.push({ point, angle, joint, base, holds });
  }

  addColumns(columns: Columns, radius: number): void {
    const [angles, levels, width] = [anglesOf(columns), columnLevels(columns), contactWidth(columns)];
    const heights = levels.slice(1).flatMap((top, i) => steps(levels[i], top, BEAMS_IN_BAR).slice(0, -1));
    const all = angles.map((angle, member) => {
      const below = heights.map((z) => this.free(z, turned([radius + columns.offset, 0, z], angle)));
      const sections = [...below, ...this.onWall(columns, radius, angle, width, 0, columns.engagement)];
      this.addUpright('column', columns, radius, member, sections);
      const holds = columns.feet === 'fixed' ? [0, 1, 2, 3, 4, 5] : [0, 1, 2, 5];
      this.addFoot(below[0].joint, below[0].end, angle, (width * (radius + columns.offset)) / radius, holds);
      return sections;
    });
    for (const set of barSetsOf(columns).slice(1)) {
      angles.forEach((angle, member) => {
        const [first, last] = set.levels.map((z, t) => {
          const column = all[(member + t) % angles.length];
          return { ...column.reduce((best, one) => (Math.abs(one.t - z) < Math.abs(best.t - z) ? one : best)), t };
        });
        const inner = steps(0, 1, BEAMS_IN_BAR)
          .slice(1, -1)
          .map((t) => t + (set.kind === 'brace' ? OFF_TIE : 0));
        const sections = [
          first,
          ...inner.map((t) => this.free(t, between(...endsOf(set, columns, radius, angle), t))),
          last,
        ];
        this.chain(sections, () => ({
          family: set.id,
          member,
          bar: set,
          depth: DOWN,
          attached: false,
          loaded: true,
          angle,
        }));
      });
    }
  }

  addFrame(opening: Opening, rim: number[][]): void {
    const { frame, id } = opening;
    if (!frame) return;
    rim.forEach((nodes, side) => {
      const joints = nodes.map((node) => this.skin.jointAt(node));
      const lengths = joints.map(({ point }, i) => norm(minus(point, joints[Math.max(i - 1, 0)].point)));
      const total = lengths.reduce((sum, length) => sum + length);
      let t = opening.shape === 'round' ? -Infinity : side;
      const sections = joints.map((joint, i): Section => {
        const [[x, y, z], theta] = [joint.point, angleOf(joint.point)];
        const [across, up] = unrolled(
          opening,
          alongOf(opening, { r: Math.hypot(x, y), z }),
          wrapSigned(theta - opening.angle),
        );
        const direction = Math.atan2(up, across);
        t = opening.shape === 'round' ? (direction <= t ? direction + TURN : direction) : t + lengths[i] / total;
        return { t, joint, end: plus(joint.point, times(frame.offset, outwardNormal(opening, theta))) };
      });
      this.chain(sections, (first, second) => {
        const angle = angleOf(between(first.end, second.end, 0.5));
        const family = id.replace('opening', 'frame');
        return {
          family,
          member: 0,
          bar: frame,
          depth: outwardNormal(opening, angle),
          attached: true,
          loaded: false,
          angle,
        };
      });
    });
  }
}

/** `positions` are the shell's nodes, and `rims` the edges of its openings. */
export function frameOf(structure: Structure, positions: Float64Array, rims: readonly number[][][]): Frame {
  const { segments, feet, rings = [], stiffeners = [], openings = [] } = structure;
  const skin = new Skin(positions);
  const frame = new FrameBuilder(structure, skin);
  const radius = segments.find(({ dr }) => dr === 0)?.start.r ?? 0;
  if (feet?.kind === 'columns') frame.addColumns(feet, radius);
  if (feet?.kind === 'bearings') {
    for (const angle of anglesOf(feet)) {
      const [joint] = skin.strip(radius, angle, feet.width, 0, 0);
      const point = turned([bearingRadius(feet.width, radius), 0, 0], angle);
      frame.addFoot(joint, point, angle, feet.width, feet.sliding ? [1, 2] : [0, 1, 2]);
    }
  }
  for (const ring of rings) frame.addRing(ring);
  for (const set of stiffeners.filter(({ smeared }) => !smeared)) {
    anglesOf(set).forEach((angle, member) =>
      frame.addUpright(set.id, set, radius, member, frame.onWall(set, radius, angle, 0, set.from, set.to)),
    );
  }
  openings.forEach((opening, index) => frame.addFrame(opening, rims[index]));
  return { nodes: frame.nodes, beams: frame.beams, feet: frame.feet };
}
