// A CalculiX input deck for one load case on a structure as it is built, in SI units and Cartesian axes.
import { inputError } from '../errors';
import type { LoadCase } from '../loads/load-case';
import type { Structure } from '../model/structure';
import { noteText } from '../notes/note';
import { plus, type Vector } from '../numerics/vector';
import { comment, nodeSet, number, setName } from './deck/cards';
import { addShellForces } from './deck/forces';
import { addSoil, holdShell } from './deck/ground';
import { Linkage } from './deck/linkage';
import { addMembers, MEMBERS_EXPLAINED, type Members } from './deck/members';
import { deckMesh, positionOf, type DeckSize, type DeckMesh } from './deck/mesh';
import { refuseFitted } from './deck/plain';
import { plateCards, PLATES_EXPLAINED, temperatures } from './deck/plates';
import { loadCards, procedureOf, type DeckStep } from './deck/step';
import { deckRefusal, throwIfRefused } from './refusals';

export interface Deck extends Members {
  text: string;
  /** Node n of the deck is `mesh.nodes[n − 1]`, and `positions[n − 1]`, which goes on past the shell's nodes. */
  mesh: DeckMesh;
  positions: Vector[];
  /** The applied x, y and z at each node. CalculiX counts them in the forces that it prints for the supports. */
  forces: number[];
}

const titled = (notes: string[], cards: string[]): string[] =>
  cards.length > 0 ? ['**', ...notes.map(comment), ...cards] : [];

const outputCards = (printed: string[], every: string): string[] => [
  ...titled(
    ['Results. The RF of SUPPORTS include the loads on those nodes.'],
    [`*NODE FILE,OUTPUT=3D${every}`, 'U', '*EL FILE', 'S,NOE'],
  ),
  ...printed.flatMap((set) => [`*NODE PRINT,NSET=${set}`, 'RF']),
];

/**
 * The run writes displacements and stresses on both faces to its .frd file, and the forces in supports, feet, members
 * and soil to its .dat file. A buckling run writes only its factor, to the .dat file.
 */
export function calculixDeck(
  name: string,
  structure: Structure,
  loadCase: LoadCase,
  size: DeckSize = 1,
  step: DeckStep = { kind: 'linear' },
): Deck {
  throwIfRefused(deckRefusal(structure));
  if (typeof size !== 'number' || step.kind !== 'linear') refuseFitted(structure, loadCase);
  const collapse = step.kind === 'collapse' ? step : undefined;
  const { segments, supports, openings = [] } = structure;
  const mesh = deckMesh(structure, loadCase, size);
  const applied = new Map<number, number>();
  const addForce = (node: number, force: Vector): void =>
    force.forEach((value, axis) => applied.set(3 * node + axis, (applied.get(3 * node + axis) ?? 0) + value));
  const linkage = new Linkage(mesh.nodes.length, addForce);
  addShellForces(mesh, loadCase, addForce);
  const held = holdShell(linkage, mesh, supports, loadCase);
  const members = addMembers(linkage, mesh, loadCase, addForce);
  addSoil(linkage, mesh);

  const positions = [
    ...mesh.nodes.map((node) => plus(positionOf(node), collapse?.offsetOf?.(node) ?? [0, 0, 0])),
    ...linkage.positions,
  ];
  const forces = Array.from({ length: 3 * positions.length }, (_, dof) => applied.get(dof) ?? 0);
  const heat = temperatures(mesh, loadCase);
  if (heat.length > 0 && step.kind !== 'linear')
    throw inputError('case', `Case ${loadCase.id} heats the shell.`, 'Export a linear deck, or a case of forces only.');
  const boundary = [...held.lines, ...linkage.idleDofs()];
  const printed = [
    ...(held.nodes.length > 0 ? ['SUPPORTS'] : []),
    ...[...linkage.sets.keys()].filter((set) => /_FORCES$|_MOMENTS$|^SOIL$/.test(set)),
  ];
  const explained = [
    'Springs and equations.',
    ...(members.beams.length + members.feet.length > 0 ? MEMBERS_EXPLAINED : []),
    ...(structure.foundation ? ['SOIL is a vertical spring at each Gauss point of the foundation.'] : []),
    ...(linkage.sets.has('UNIT')
      ? ['A load moves UNIT by 1, which imposes settlement and the free expansion of members.']
      : []),
  ];
  const setsExplained = [
    'Node sets: NALL is every node.',
    ...(held.nodes.length > 0 ? ['SUPPORTS is the nodes of the rings that are held.'] : []),
    ...(openings.length > 0 ? ['<opening>_RIM is the edge of an opening.'] : []),
    ...(linkage.sets.size > 0 ? ['The others are explained with the springs and equations.'] : []),
    'Element sets: SHELLS is every shell, and each plate is named after its part, with a number.',
  ];
  const lines = [
    ...[
      name,
      `${loadCase.id}: ${noteText(loadCase.title)}`,
      'Written by siloshell in N, m, Pa and K. z points up from the foot of the wall.',
      ...(mesh.half ? ['This is the half with y >= 0.'] : []),
    ].map(comment),
    ...titled(setsExplained, ['*NODE,NSET=NALL']),
    ...positions.map((position, node) => [node + 1, ...position.map(number)].join(',')),
    ...nodeSet('SUPPORTS', held.nodes),
    ...openings.flatMap(({ id }, index) => nodeSet(`${setName(id)}_RIM`, [...new Set(mesh.rims[index].flat())])),
    ...titled(PLATES_EXPLAINED, [
      ...plateCards(mesh, segments, collapse?.hardening),
      '*ELSET,ELSET=SHELLS,GENERATE',
      `1,${mesh.shells.length}`,
    ]),
    ...titled(explained, linkage.cards(mesh.shells.length)),
    ...(heat.length > 0 ? ['*INITIAL CONDITIONS,TYPE=TEMPERATURE', 'NALL,0.'] : []),
    ...titled(['The load, as consistent nodal forces. The cover of an opening loads its rim.'], procedureOf(step)),
    ...(boundary.length > 0 ? ['*BOUNDARY', ...boundary] : []),
    ...loadCards(step, mesh, loadCase, forces),
    ...(heat.length > 0 ? ['*TEMPERATURE', ...heat] : []),
    ...(step.kind === 'buckling' ? [] : outputCards(printed, collapse ? ',FREQUENCY=1000' : '')),
    '*END STEP',
  ];
  return { text: `${lines.join('\n')}\n`, mesh, positions, forces, ...members };
}
