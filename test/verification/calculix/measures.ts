// The quantities on which a structure is compared with CalculiX.
import { calculixDeck, type Deck } from '../../../src/export/calculix';
import type { Structure } from '../../../src/model/structure';
import type { StudiedCase } from '../../../src/results/study';
import {
  components,
  edgePairs,
  footPairs,
  isClearOfJoints,
  barPairs,
  meanOfBeams,
  nodePairs,
  peakOf,
  sidePairs,
  stationOf,
  stressPairs,
  type Pair,
  type Side,
} from './compare';
import { withShellMembers } from './shell-members';
import { withSolidMembers } from './solid-members';
import type { Peer } from './solve';

/** The 2 % that our default 3D mesh promises, and 1 % for the deck's. */
export const TOLERANCE = 0.03;

type Solve = (deck: string) => Peer;

export interface Measure {
  title: string;
  unit: 'kN' | 'kN·m' | 'mm' | 'MPa';
  pairs: Pair[];
}

export interface Comparison {
  shells: number;
  equations: number;
  measures: Measure[];
}

/** A part whose stresses are below this share of another's carries nothing to speak of. */
const UNLOADED = 0.02;

function forcesAndMoments(title: string, pairs: Pair[]): Measure[] {
  return [
    { title: `${title}: forces`, unit: 'kN', pairs: components(pairs, 0, 1, 2) },
    { title: `${title}: moments`, unit: 'kN·m', pairs: components(pairs, 3, 4, 5) },
  ];
}

function onColumns(structure: Structure, solved: StudiedCase, deck: Deck, peer: Peer): Measure[] {
  if (structure.feet?.kind !== 'columns') return [];
  const bars = new Set(deck.beams.map(({ beam }) => beam.family).filter((id) => /^(tie|brace)/.test(id)));
  const pairsOf = (id: string): Pair[] => barPairs(structure, solved, deck, peer, id);
  return [
    ...forcesAndMoments('Feet', footPairs(solved, deck, peer)),
    ...forcesAndMoments('Columns below the wall', pairsOf('column')),
    {
      title: 'Ties and braces: forces',
      unit: 'kN',
      pairs: components(
        [...bars].flatMap((id) => pairsOf(id)),
        0,
        1,
        2,
      ),
    },
  ];
}

const IN_MEMBER = [
  { index: 0, name: 'axial force', unit: 'kN' },
  { index: 1, name: 'major shear', unit: 'kN' },
  { index: 4, name: 'major moment', unit: 'kN·m' },
] as const;

/** Members that lie on the wall, from end to end. Each force is judged by its own peak. */
function onWall(structure: Structure, solved: StudiedCase, deck: Deck, theirs: (side: Side) => number[]): Measure[] {
  const lying = deck.beams.filter(({ beam }) => beam.attached && Math.abs(beam.depth[2]) < 1e-9);
  return [...new Set(lying.map(({ beam }) => beam.family))].flatMap((id) => {
    const pairs = sidePairs(structure, solved, deck, id, theirs);
    const clear = pairs.filter(({ side }) => isClearOfJoints(structure, side));
    return IN_MEMBER.flatMap(({ index, name, unit }): Measure[] => {
      const title = `On the wall, ${id}: ${name}`;
      const all = components(pairs, index);
      // The peak stays that of the whole member.
      const peak = { ours: [peakOf(all)], theirs: [peakOf(all)] };
      return [
        { title, unit, pairs: all },
        { title: `${title}, clear of joints`, unit, pairs: [...components(clear, index), peak] },
      ];
    });
  });
}

function onShells(structure: Structure, solved: StudiedCase, deck: Deck, peer: Peer): Measure[] {
  const stresses = stressPairs(structure, solved, deck, peer);
  const parts = [...new Set(structure.segments.map(({ part }) => part))].flatMap((part) => {
    const own = stresses.filter(({ place }) => place.segment.part === part);
    return (peakOf(own) > UNLOADED * peakOf(stresses) ? [1, 2] : []).map((lengths): Measure => ({
      title: `Face stresses: ${part}, beyond ${lengths} √(rt)`,
      unit: 'MPa',
      pairs: own.filter(({ clearance }) => clearance >= lengths),
    }));
  });
  const edges = (structure.openings ?? []).flatMap(({ id, shape, frame }, index): Measure[] =>
    shape === 'round' && !frame
      ? [
          {
            title: `Stress along the edge of ${id}`,
            unit: 'MPa',
            pairs: edgePairs(structure, solved, deck, peer, index),
          },
        ]
      : [],
  );
  return [
    { title: 'Displacements', unit: 'mm', pairs: nodePairs(structure, solved, deck, peer, 'displacement') },
    ...parts.filter(({ pairs }) => pairs.length > 0),
    ...edges,
  ];
}

export function compared(solve: Solve, structure: Structure, solved: StudiedCase, density: number): Comparison {
  const deck = calculixDeck('', structure, solved.loadCase, density);
  const peer = solve(deck.text);
  const measures = [
    ...onColumns(structure, solved, deck, peer),
    ...onShells(structure, solved, deck, peer),
    ...onWall(structure, solved, deck, (side) => meanOfBeams(peer, side)),
  ];
  return {
    shells: deck.mesh.shells.length,
    equations: peer.equations,
    measures: measures.filter(({ pairs }) => pairs.length > 0),
  };
}

export function comparedOnSolids(solve: Solve, structure: Structure, solved: StudiedCase, density: number): Comparison {
  const deck = calculixDeck('', structure, solved.loadCase, density);
  const { text, feet } = withSolidMembers(deck);
  const peer = solve(text);
  const { area } = deck.beams[0].beam.bar.profile;
  const pairs = feet.map((element, foot) => ({
    ours: [stationOf(solved, foot)[2]],
    theirs: [(-area * peer.inSolid(element).reduce((sum, [, , vertical]) => sum + vertical, 0)) / 8],
  }));
  const measures: Measure[] = [
    { title: 'Columns: axial force', unit: 'kN', pairs },
    ...onShells(structure, solved, deck, peer),
  ];
  return { shells: deck.mesh.shells.length, equations: peer.equations, measures };
}

export function comparedOnShells(solve: Solve, structure: Structure, solved: StudiedCase, density: number): Comparison {
  const deck = calculixDeck('', structure, solved.loadCase, density);
  const { text, forces } = withShellMembers(deck);
  const peer = solve(text);
  const measures = [
    ...onShells(structure, solved, deck, peer),
    ...onWall(structure, solved, deck, (side) => forces(peer, side)),
  ];
  return { shells: deck.mesh.shells.length, equations: peer.equations, measures };
}
