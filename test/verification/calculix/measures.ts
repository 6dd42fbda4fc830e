// The quantities on which a structure is compared with CalculiX.
import { structureDeck, type StructureDeck } from '../../../src/export/structure/deck';
import type { Structure } from '../../../src/model/structure';
import type { StudiedCase } from '../../../src/study/study';
import {
  components,
  edgePairs,
  footPairs,
  memberPairs,
  nodePairs,
  peakOf,
  stationOf,
  stressPairs,
  type Pair,
} from './compare';
import { withSolidMembers } from './solid-members';
import type { Peer } from './solve';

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

function onColumns(structure: Structure, solved: StudiedCase, deck: StructureDeck, peer: Peer): Measure[] {
  if (structure.feet?.kind !== 'columns') return [];
  const bars = new Set(deck.beams.map(({ beam }) => beam.family).filter((id) => /^(tie|brace)/.test(id)));
  const pairsOf = (id: string, wanted?: (t: number) => boolean): Pair[] =>
    memberPairs(structure, solved, deck, peer, id, wanted);
  return [
    ...forcesAndMoments('Feet', footPairs(solved, deck, peer)),
    ...forcesAndMoments(
      'Columns below the wall',
      pairsOf('column', (z) => z < 0),
    ),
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

function onShells(structure: Structure, solved: StudiedCase, deck: StructureDeck, peer: Peer): Measure[] {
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
  const deck = structureDeck('', structure, solved.loadCase, density);
  const peer = solve(deck.text);
  const measures = [...onColumns(structure, solved, deck, peer), ...onShells(structure, solved, deck, peer)];
  return {
    shells: deck.mesh.shells.length,
    equations: peer.equations,
    measures: measures.filter(({ pairs }) => pairs.length > 0),
  };
}

export function comparedOnSolids(solve: Solve, structure: Structure, solved: StudiedCase, density: number): Comparison {
  const deck = structureDeck('', structure, solved.loadCase, density);
  const { text, feet } = withSolidMembers(deck);
  const peer = solve(text);
  const { area } = deck.beams[0].beam.bar.profile;
  const pairs = feet.map((element, foot) => ({
    ours: [stationOf(solved, foot)[2]],
    theirs: [(-area * peer.verticalStresses(element).reduce((sum, stress) => sum + stress)) / 8],
  }));
  const measures: Measure[] = [
    { title: 'Columns: axial force', unit: 'kN', pairs },
    ...onShells(structure, solved, deck, peer),
  ];
  return { shells: deck.mesh.shells.length, equations: peer.equations, measures };
}
