// From the beams of a 3D model to the stations of its members. A beam's forces are their means over its length, so
// a station reads the parabola with the means of three beams, and never across a joint at which they jump.
import { BEAM_FORCES } from '../../elements/beam';
import { familiesOf, newStationValues, STATION_VALUES, type Family } from '../../mesh/members';
import { ASIDE } from '../../mesh/meridians';
import { TURN } from '../../numerics/angles';
import { cached } from '../../numerics/cached';
import { lastAtMost } from '../../numerics/interpolation';
import { between, turned, vectorAt, type Vector } from '../../numerics/vector';
import { gathered, linkForces, type Slack } from './links';
import type { SiloModel } from './silo-model';
import { withWholeShear } from './upright-shear';

interface Piece {
  beam: number;
  from: number;
  to: number;
}

/** How one station reads the beams: `share` along its own, and a weighted sum of the forces of those near it. */
interface Reading {
  at: number;
  angle: number;
  beam: number;
  share: number;
  near: number[];
  weights: number[];
}

/** The weights of the pieces' means in the value at t: the slope of the polynomial through their running integral. */
function weightsAt(pieces: Piece[], t: number): number[] {
  const knots = [pieces[0].from, ...pieces.map(({ to }) => to)];
  const slopes = knots.map((knot, i) => {
    let [value, slope] = [1, 0];
    knots.forEach((other, j) => {
      if (j !== i)
        [value, slope] = [(value * (t - other)) / (knot - other), (slope * (t - other) + value) / (knot - other)];
    });
    return slope;
  });
  return pieces.map((_, i) => (knots[i + 1] - knots[i]) * slopes.slice(i + 1).reduce((sum, slope) => sum + slope));
}

function readingsOn(family: Family, member: number, own: Piece[]): Reading[] {
  const closed =
    family.kind === 'ring' || (own[own.length - 1].to - own[0].from > TURN - 1e-9 && family.kind === 'frame');
  const pieces = (closed ? [-1, 0, 1, 2] : [0]).flatMap((turns) =>
    own.map(({ beam, from, to }) => ({ beam, from: from + turns * TURN, to: to + turns * TURN })),
  );
  const starts = pieces.map(({ from }) => from - 1e-10);
  const found = family.stations.flatMap((station, index) => {
    const piece = station.member === member ? lastAtMost(starts, station.t) : -1;
    return piece >= 0 && station.t < pieces[piece].to + 1e-10 ? [{ ...station, index, piece }] : [];
  });
  // A station lies just aside of each jump. Jumps are named by the beam that follows them.
  const isAside = (gap: number): boolean => gap > ASIDE / 2 && gap < 2 * ASIDE;
  const jumps = new Set(
    found.filter(({ t, piece }) => isAside(t - pieces[piece].from)).map(({ piece }) => pieces[piece].beam),
  );
  const joined = (first?: Piece, second?: Piece): boolean =>
    first !== undefined && second !== undefined && second.from - first.to < 1e-9 && !jumps.has(second.beam);
  return found.map(({ t, position, index, piece }) => {
    let [first, last] = [piece, piece];
    for (let round = 0; round < 2; round++) {
      if (last - first < 2 && joined(pieces[first - 1], pieces[first])) first--;
      if (last - first < 2 && joined(pieces[last], pieces[last + 1])) last++;
    }
    const [here, near] = [pieces[piece], pieces.slice(first, last + 1)];
    return {
      at: STATION_VALUES * (family.first + index),
      angle: Math.atan2(position[1], position[0]),
      beam: here.beam,
      share: (t - here.from) / (here.to - here.from),
      near: near.map(({ beam }) => beam),
      weights: weightsAt(near, t),
    };
  });
}

const known = new WeakMap<SiloModel, Reading[]>();

function readingsOf(model: SiloModel): Reading[] {
  const members = new Map<string, Piece[]>();
  model.frame.beams.forEach(({ family, member, span: [from, to] }, beam) => {
    const key = `${family} ${member}`;
    if (!members.get(key)?.push({ beam, from, to })) members.set(key, [{ beam, from, to }]);
  });
  return familiesOf(model.structure).flatMap((family) =>
    Array.from({ length: family.members }, (_, member) => {
      const pieces = members.get(`${family.id} ${member}`);
      return pieces ? readingsOn(family, member, pieces) : [];
    }).flat(),
  );
}

/** What each beam carries and how far its two ends move, and the forces in the feet's links. */
export interface FrameState {
  beams: { forces: ArrayLike<number>; moved: Vector[] }[];
  feet: ArrayLike<number>[];
}

export function linearFrameState({ beams, feet }: SiloModel, displacements: Float64Array, slack?: Slack): FrameState {
  return {
    beams: beams.map((link) => ({
      forces: linkForces(link, displacements, slack),
      moved: link.beam.joints.map(({ nodes }, end) => vectorAt(gathered(nodes, link.ends[end], displacements), 0)),
    })),
    feet: feet.map((link) => linkForces(link, displacements, slack)),
  };
}

/** Stations of smeared stiffeners, and those in an opening, stay zero. */
export function stationValues(model: SiloModel, { beams, feet }: FrameState, lifts?: Float64Array): Float64Array {
  const forces = withWholeShear(
    model,
    beams.map((beam) => beam.forces),
    lifts,
  );
  const values = newStationValues(familiesOf(model.structure));
  const readings = cached(known, model, () => readingsOf(model));
  for (const { at, angle, beam, share, near, weights } of readings) {
    const { moved } = beams[beam];
    for (let k = 0; k < near.length; k++)
      for (let i = 0; i < BEAM_FORCES; i++) values[at + i] += weights[k] * forces[near[k]][i];
    values.set(turned(between(moved[0], moved[1], share), -angle), at + BEAM_FORCES);
  }
  // The feet are the first family.
  feet.forEach((inLink, foot) =>
    values.set(
      Array.from(inLink, (force) => 0 - force),
      STATION_VALUES * foot,
    ),
  );
  return values;
}
