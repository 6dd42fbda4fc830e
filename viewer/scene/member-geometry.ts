// Members as triangles: each profile's outline drawn through its sections, and closed at both ends.
import { sum } from 'd3-array';
import { BufferAttribute, BufferGeometry, ShapeUtils, Vector2 } from 'three';
import type { Profile } from '../../src/model/profiles/profile';
import { cached } from '../../src/numerics/cached';
import { turned } from '../../src/numerics/vector';
import type { Extrusion } from '../solving/messages';
import { measuredAt, type MemberMeasure } from './member-measure';

/** `finish` is whether it is concrete, whether it carries a value, and whether the cutaway removes it. */
const ATTRIBUTES = { position: 3, move: 3, finish: 3, value: 1 };

const caps = new WeakMap<Profile, number[]>();

function capOf(profile: Profile): number[] {
  return cached(caps, profile, () => {
    const [boundary, ...holes] = profile.outline.map((loop) => loop.map((corner) => new Vector2(...corner)));
    return ShapeUtils.triangulateShape(boundary, holes).flat();
  });
}

const cornerCount = ({ profile }: Extrusion): number => sum(profile.outline, (loop) => loop.length);

function addTriangles(index: number[], member: Extrusion, first: number): void {
  const [{ profile, slices }, count] = [member, cornerCount(member)];
  const last = first + (slices.length - 1) * count;
  for (let start = first; start < last;) {
    for (const { length } of profile.outline) {
      for (let corner = 0; corner < length; corner++) {
        const [a, b] = [start + corner, start + ((corner + 1) % length)];
        index.push(a, b, b + count, a, b + count, a + count);
      }
      start += length;
    }
  }
  for (const end of [first, last]) for (const corner of capOf(profile)) index.push(end + corner);
}

export class MemberGeometry extends BufferGeometry {
  private members: readonly Extrusion[] = [];

  constructor() {
    super();
    this.setShape([]);
  }

  setShape(members: readonly Extrusion[]): void {
    this.dispose();
    this.members = members;
    const count = sum(members, (member) => cornerCount(member) * member.slices.length);
    const [position, moves, finish] = Object.entries(ATTRIBUTES).map(([name, size]) => {
      const attribute = new BufferAttribute(new Float32Array(size * count), size);
      this.setAttribute(name, attribute);
      return attribute;
    });
    const index: number[] = [];
    let vertex = 0;
    for (const member of members) {
      const { profile, slices, material, cut } = member;
      const corners = profile.outline.flat();
      addTriangles(index, member, vertex);
      for (const { centre, width, depth, move } of slices) {
        const angle = Math.atan2(centre[1], centre[0]);
        for (const [y, z] of corners) {
          const at = (axis: number): number => centre[axis] + y * width[axis] + z * depth[axis];
          const theta = Math.atan2(at(1), at(0));
          position.setXYZ(vertex, Math.hypot(at(0), at(1)), theta, at(2));
          moves.setXYZ(vertex, ...turned(move, angle - theta));
          finish.setXYZ(vertex++, Number(material === 'concrete'), 0, Number(cut));
        }
      }
    }
    this.setIndex(new BufferAttribute(Uint32Array.from(index), 1));
  }

  setValues(measure: MemberMeasure): void {
    const [values, finish] = [this.getAttribute('value'), this.getAttribute('finish')];
    let vertex = 0;
    for (const { profile, slices, kind } of this.members) {
      const corners = profile.outline.flat();
      for (const slice of slices) {
        for (const corner of corners) {
          const value = kind === 'foot' ? NaN : measuredAt(slice, corner, measure);
          values.setX(vertex, value || 0);
          finish.setY(vertex++, Number(!Number.isNaN(value)));
        }
      }
    }
    values.needsUpdate = finish.needsUpdate = true;
  }
}
