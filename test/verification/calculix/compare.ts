// Sets our results beside CalculiX's: on the feet, in the members, and at the corner nodes of its shells.
import { runsOf } from '../../../src/checks/means/member-means';
import type { Deck } from '../../../src/export/calculix';
import type { DeckNode } from '../../../src/export/deck/mesh';
import { thicknessOf } from '../../../src/export/deck/plates';
import { shapeFunctions } from '../../../src/export/deck/shapes';
import { familiesOf, STATION_VALUES, type Family } from '../../../src/meshing/members';
import { anglesOf, contactWidth } from '../../../src/model/fittings/fittings';
import { alongOf, covers, unrolled } from '../../../src/model/fittings/opening-shape';
import { placeAt, type Place } from '../../../src/model/meridian';
import { readSilo } from '../../../src/input/read';
import type { Structure } from '../../../src/model/structure';
import { TURN, wrapPositive, wrapSigned } from '../../../src/numerics/angles';
import { cached } from '../../../src/numerics/cached';
import { gauss } from '../../../src/numerics/gauss';
import { minus, norm } from '../../../src/numerics/vector';
import { pointResult } from '../../../src/results/point-result';
import { run } from '../../../src/results/runs/run';
import { studyOf, type StudiedCase, type Study } from '../../../src/results/study';
import type { Peer, ShellState } from './solve';

export interface Pair {
  ours: number[];
  theirs: number[];
}

export interface PlacedPair extends Pair {
  place: Place;
  theta: number;
}

export async function ourStudy(text: string, cases: string[]): Promise<Study> {
  const silo = readSilo(text);
  return studyOf(silo, await run(silo, { cases, threads: 1 }));
}

const largest = (values: number[]): number => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

export const peakOf = (pairs: Pair[]): number => largest(pairs.flatMap(({ theirs }) => theirs));

/** The largest difference in any component, over CalculiX's largest component among the same pairs. */
export function difference(pairs: Pair[]): number {
  if (pairs.length === 0) throw new Error('There is nothing to compare.');
  return largest(pairs.flatMap(({ ours, theirs }) => ours.map((value, i) => value - theirs[i]))) / peakOf(pairs);
}

export const components = (pairs: Pair[], ...wanted: number[]): Pair[] =>
  pairs.map((pair) => ({ ...pair, ours: wanted.map((i) => pair.ours[i]), theirs: wanted.map((i) => pair.theirs[i]) }));

export const stationOf = ({ stations }: StudiedCase, index: number): number[] => [
  ...stations.subarray(STATION_VALUES * index, STATION_VALUES * index + 6),
];

/** The six reactions of each foot. */
export function footPairs(solved: StudiedCase, deck: Deck, peer: Peer): Pair[] {
  return deck.feet.map(({ nodes }, foot) => ({
    ours: stationOf(solved, foot),
    theirs: peer.forces(nodes).map((force) => -force),
  }));
}

/** Our six forces at a place along a member, between its stations. */
export function forcesAt({ stations, first }: Family, solved: StudiedCase, member: number, t: number): number[] {
  const own = stations.flatMap((station, index) => (station.member === member ? { t: station.t, index } : []));
  const at = own[0].t + (t < own[0].t || t > own.at(-1).t ? wrapPositive(t - own[0].t) : t - own[0].t);
  const after = own.findIndex((station) => station.t > at);
  const [from, to] = after > 0 ? [own[after - 1], own[after]] : [own.at(-1), { ...own[0], t: own[0].t + TURN }];
  const [before, beyond] = [from, to].map(({ index }) => stationOf(solved, first + index));
  return before.map((value, i) => value + ((at - from.t) / (to.t - from.t)) * (beyond[i] - value));
}

const familyOf = (structure: Structure, id: string): Family => familiesOf(structure).find((one) => one.id === id);

/** The six forces at the middles of a family's beams that stand free of the shell. */
export function barPairs(structure: Structure, solved: StudiedCase, deck: Deck, peer: Peer, id: string): Pair[] {
  return deck.beams
    .filter(({ beam }) => beam.family === id && !beam.attached)
    .map(({ beam: { member, span }, nodes }) => ({
      ours: forcesAt(familyOf(structure, id), solved, member, (span[0] + span[1]) / 2),
      theirs: peer.forces(nodes),
    }));
}

/** The two beams along one side of a quadratic shell. */
export type Side = Deck['beams'];

export function sidesOf({ beams }: Deck): Side[] {
  return beams.flatMap(({ beam }, index) => (beam.attached && index % 2 === 0 ? [beams.slice(index, index + 2)] : []));
}

/**
 * A quadratic shell hands an even line load to its nodes as 1 : 4 : 1. The force in each beam is therefore off by a
 * twelfth of that load, one up and one down, and only their mean is right.
 */
export function meanOfBeams(peer: Peer, side: Side): number[] {
  const [first, second] = side.map(({ nodes }) => peer.forces(nodes));
  return first.map((value, i) => (value + second[i]) / 2);
}

/** The six forces of a family that lies on the shell, as means over each side of a shell. */
export function sidePairs(
  structure: Structure,
  solved: StudiedCase,
  deck: Deck,
  id: string,
  theirs: (side: Side) => number[],
): (Pair & { side: Side })[] {
  const { points, weights } = gauss(4);
  return sidesOf(deck)
    .filter(([{ beam }]) => beam.family === id)
    .map((side) => {
      const ours = [0, 0, 0, 0, 0, 0];
      for (const { member, span } of side.map(({ beam }) => beam))
        points.forEach((point, k) => {
          const t = span[0] + ((1 + point) / 2) * (span[1] - span[0]);
          forcesAt(familyOf(structure, id), solved, member, t).forEach((f, i) => (ours[i] += (weights[k] * f) / 4));
        });
      return { side, ours, theirs: theirs(side) };
    });
}

/** Whether a side of a shell lies further than the member's depth from its joints and its ends. */
export function isClearOfJoints(structure: Structure, side: Side): boolean {
  const { family: id, bar } = side[0].beam;
  const family = familyOf(structure, id);
  const joints = runsOf(family).flatMap((run) => [run[0], run.at(-1)].map((i) => family.stations[i].position));
  const ends = side.flatMap(({ beam }) => beam.ends);
  return ends.every((end) => joints.every((joint) => norm(minus(end, joint)) > bar.profile.depth));
}

/** From the ends of its plate, the lines and patches that members join, the edges of pads and frames, and corners. */
function distanceFromSingular({ feet, stiffeners = [] }: Structure, place: Place, theta: number): number {
  const { segment, s, r, z } = place;
  const uprights = [
    ...(feet
      ? [{ set: feet, from: 0, to: feet.kind === 'columns' ? feet.engagement : 0, width: contactWidth(feet) }]
      : []),
    ...stiffeners.map((set) => ({ set, from: set.from, to: set.to, width: 0 })),
  ];
  const fromUprights = uprights.flatMap(({ set, from, to, width }) =>
    anglesOf(set).map((angle) =>
      Math.hypot(Math.max(r * Math.abs(wrapSigned(theta - angle)) - width / 2, 0), Math.max(from - z, z - to, 0)),
    ),
  );
  const fromOpenings = (segment.openings ?? []).flatMap((opening) => {
    const [x, y] = unrolled(opening, alongOf(opening, place), wrapSigned(theta - opening.angle));
    const { shape, halfWidth, halfHeight, pad, frame } = opening;
    const out =
      shape === 'round' ? Math.hypot(x, y) - halfWidth : Math.max(Math.abs(x) - halfWidth, Math.abs(y) - halfHeight);
    return [...(pad ? [Math.abs(out - pad.width)] : []), ...(frame || shape !== 'round' ? [out] : [])];
  });
  return Math.min(s, segment.length - s, ...fromUprights, ...fromOpenings);
}

/** Our displacement and face stresses at any point, keeping the rings that it has read. */
function readerOf({ field }: StudiedCase): (place: Place, theta: number) => ShellState {
  const rings = new Map();
  return (place, theta) => {
    const ring = cached(rings, `${place.r.toFixed(7)} ${place.z.toFixed(7)}`, () => field.ring(place));
    const { displacement, stress } = pointResult(place, theta, ring.at(theta));
    return {
      displacement: [displacement.radial, displacement.circumferential, displacement.vertical],
      stresses: [stress.inner, stress.outer].flatMap(({ meridional, hoop, shear }) => [meridional, hoop, shear]),
    };
  };
}

/** At those corner nodes among `nodes` that do not lie on the end of a plate. */
export function nodePairs(
  structure: Structure,
  solved: StudiedCase,
  { mesh }: Deck,
  peer: Peer,
  what: keyof ShellState,
  nodes = [...mesh.nodes.keys()],
): PlacedPair[] {
  const shellAt = new Map(mesh.shells.flatMap((shell) => shell.nodes.map((node) => [node, shell])));
  const read = readerOf(solved);
  return [...new Set(nodes)].flatMap((node) => {
    const place = placeAt(structure.segments, mesh.nodes[node]);
    const { theta } = mesh.nodes[node];
    if (node >= mesh.corners || Math.min(place.s, place.segment.length - place.s) < 1e-6) return [];
    return {
      place,
      theta,
      ours: read(place, theta)[what],
      theirs: peer.at(place, theta, thicknessOf(shellAt.get(node)))[what],
    };
  });
}

/** In thicknesses: at a free edge the twisting moment falls to zero within this layer, which neither mesh resolves. */
const EDGE_LAYER = 2;

/** Face stresses at every Gauss point that is a bending length √(rt) or more from all singular points. */
export function stressPairs(
  structure: Structure,
  solved: StudiedCase,
  { mesh }: Deck,
  peer: Peer,
): (PlacedPair & { clearance: number })[] {
  const read = readerOf(solved);
  const shares = [...gauss(2).points].map((point) => (1 + point) / 2);
  return mesh.shells.flatMap((shell, index) =>
    (shell.nodes.length === 8 ? [0, 1, 2, 3] : []).flatMap((point) => {
      const shapes = shapeFunctions(shell.layout, shares[point % 2], shares[point >> 1]);
      const blend = (of: (node: DeckNode) => number): number =>
        shell.nodes.reduce((sum, node, i) => sum + shapes[i] * of(mesh.nodes[node]), 0);
      const first = mesh.nodes[shell.nodes[0]].theta;
      const theta = first + blend((node) => wrapSigned(node.theta - first));
      const place = placeAt(structure.segments, { r: blend(({ r }) => r), z: blend(({ z }) => z) });
      const bendingLength = Math.sqrt(Math.max(place.segment.start.r, place.segment.end.r) * thicknessOf(shell));
      const clearance = distanceFromSingular(structure, place, theta) / bendingLength;
      if (clearance < 1) return [];
      if (place.segment.openings?.some((opening) => covers(opening, place, theta, EDGE_LAYER * thicknessOf(shell))))
        return [];
      return {
        place,
        theta,
        clearance,
        ours: read(place, theta).stresses,
        theirs: peer.inShell(index, point, place, theta),
      };
    }),
  );
}

/**
 * The stress along a free edge, on each face: the sum of the two normal stresses, since that across the edge is zero.
 * Their parts are not compared, because the twisting moment falls to zero there within a fraction of the thickness.
 */
export function edgePairs(
  structure: Structure,
  solved: StudiedCase,
  deck: Deck,
  peer: Peer,
  opening: number,
): PlacedPair[] {
  const along = (stresses: number[]): number[] => [stresses[0] + stresses[1], stresses[3] + stresses[4]];
  return nodePairs(structure, solved, deck, peer, 'stresses', deck.mesh.rims[opening].flat()).map((pair) => ({
    ...pair,
    ours: along(pair.ours),
    theirs: along(pair.theirs),
  }));
}
