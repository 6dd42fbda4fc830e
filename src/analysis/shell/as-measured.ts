// Moves a silo's mesh from its drawing to its measured shape.
import { positionOf, type Nodes } from '../../fem/model';
import type { Frame, Tie } from '../../meshing/frame';
import type { MeasuredShape } from '../../model/condition/condition';
import { deviationAt, leanAt, offsetOn } from '../../model/condition/shape';
import type { Structure } from '../../model/structure';
import { TURN } from '../../numerics/angles';
import { between, norm, plus, turned, type Vector } from '../../numerics/vector';
import type { SiloMesh } from './silo-model';
import { plateLoss } from './thickness';

/** A column or a bearing goes with the wall's foot and stays straight, and so do the bars between two columns. */
function supportOffset(shape: MeasuredShape, { feet }: Structure, [x, y, z]: Vector): Vector {
  const { count = 1, angle = 0 } = feet ?? {};
  const bays = ((Math.atan2(y, x) - angle) * count) / TURN;
  const bay = Math.floor(bays);
  const [before, after] = [bay, bay + 1]
    .map((column) => angle + (TURN * column) / count)
    .map((theta) => turned([deviationAt(shape, 0, theta), 0, 0], theta));
  return plus(leanAt(shape, z), between(before, after, bays - bay));
}

function offsetsOf({ structure, mesh, frame }: SiloMesh, nodes: Nodes, shape: MeasuredShape): Vector[] {
  const offsets = Array<Vector | undefined>(nodes.axes.length).fill(undefined);
  for (const { nodes: own, places } of mesh.shells)
    own.forEach((node, i) => (offsets[node] ??= offsetOn(places[i], nodes.axes[node])));
  for (const [node, { twin }] of frame.welds) offsets[twin] = offsets[node];
  return offsets.map((offset, node) => offset ?? supportOffset(shape, structure, positionOf(nodes, node)));
}

function movedFrame(frame: Frame, offsets: readonly Vector[]): Frame {
  const moved = (tie: Tie): Tie => {
    const { nodes } = tie.contact;
    return { ...tie, point: plus(tie.point, offsets[nodes[nodes.length >> 1]]) };
  };
  return {
    welds: frame.welds,
    columnNodes: frame.columnNodes,
    feet: frame.feet.map(moved),
    ties: frame.ties.map(moved),
    beams: frame.beams.map((beam) => ({
      ...beam,
      key: undefined,
      sections: beam.sections.map((section) => ({
        ...section,
        centroid: plus(section.centroid, offsets[section.node]),
      })),
    })),
  };
}

/** A shell that has moved or thinned no longer equals any other. */
export function asMeasured(siloMesh: SiloMesh, nodes: Nodes): [SiloMesh, Nodes] {
  const { structure, mesh, frame } = siloMesh;
  if (!structure.condition) return [siloMesh, nodes];
  const { shape } = structure.condition;
  const offsets = shape && offsetsOf(siloMesh, nodes, shape);
  const shells = mesh.shells.map((shell, index) => {
    const differs = shell.nodes.some(
      (node, i) => (offsets && norm(offsets[node]) > 0) || plateLoss(siloMesh, index, i) > 0,
    );
    return differs ? { ...shell, key: undefined } : shell;
  });
  const own = { ...siloMesh, mesh: { ...mesh, shells } };
  if (!offsets) return [own, nodes];
  const positions = nodes.positions.map((value, i) => value + offsets[Math.floor(i / 3)][i % 3]);
  return [
    { ...own, frame: movedFrame(frame, offsets), drawn: { positions: nodes.positions, frame } },
    { positions, axes: nodes.axes },
  ];
}
