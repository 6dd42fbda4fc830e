// A deck's kind of analysis, with its loads.
import type { LoadCase } from '../../loads/load-case';
import { followerOn } from '../../loads/sampling';
import { placeOn } from '../../model/meridian';
import { integrate } from '../../numerics/gauss';
import { turned, type Vector } from '../../numerics/vector';
import { comment, nodalLoads, number } from './cards';
import type { DeckMesh, DeckNode } from './mesh';
import { shapeFunctions } from './shapes';

/** A nonlinear step tries the whole load at once. CalculiX finds the buckling factor nearest 1, so that load is scaled. */
export type DeckStep = { kind: 'linear' | 'nonlinear' } | { kind: 'buckling'; scale: number } | CollapseStep;

/** Raises the load towards `scale` times its size, until the run no longer converges. */
export interface CollapseStep {
  kind: 'collapse';
  scale: number;
  largeRotations: boolean;
  /** The tangent modulus of steel that yields. Absent if it stays elastic. */
  hardening?: number;
  /** The imperfection, in x, y and z. */
  offsetOf?(node: DeckNode): Vector;
}

const PROCEDURES = {
  linear: ['*STEP', '*STATIC'],
  nonlinear: ['*STEP,NLGEOM', '*STATIC', '1.,1.'],
  buckling: ['*STEP', '*BUCKLE', '1'],
};

export function procedureOf(step: DeckStep): string[] {
  if (step.kind !== 'collapse') return PROCEDURES[step.kind];
  return [
    comment(`The load factor is ${step.scale} times the step's time. See the .sta file for the last that converged.`),
    `*STEP,${step.largeRotations ? 'NLGEOM,' : ''}INC=500`,
    '*STATIC',
    // The first increment, the whole step, and the least and the greatest increment.
    '0.04,1.,0.002,0.04',
  ];
}

/** The pressure at each shell's centre follows it as it deforms. The rest of the load stays on the nodes. */
function followingLoads(mesh: DeckMesh, loadCase: LoadCase, forces: readonly number[], scale: number): string[] {
  const { angles, shells, source } = mesh;
  const sectors = angles.length - 1;
  const rest = forces.map((force) => scale * force);
  // A plain shell has one element in each sector of each row.
  const pressures = shells.flatMap(({ nodes, layout, place }, index) => {
    const { segment, from, to } = source.mesh.rows[Math.floor(index / sectors)];
    const [start, end] = angles.slice(index % sectors);
    const pressure = scale * (followerOn(loadCase, place)?.((start + end) / 2) ?? 0);
    if (pressure === 0) return [];
    integrate(from, to, [], 3, (s, width) =>
      integrate(start, end, [], 3, (theta, arc) => {
        const normal = turned([segment.dz, 0, -segment.dr], theta);
        const force = pressure * placeOn(segment, s).r * arc * width;
        shapeFunctions(layout, (theta - start) / (end - start), (s - from) / (to - from)).forEach((shape, i) =>
          normal.forEach((part, axis) => (rest[3 * nodes[i] + axis] -= shape * force * part)),
        );
      }),
    );
    // CalculiX presses on the inner face, which is smaller than the mid-surface.
    const face = 1 - (segment.dz * segment.thickness) / (2 * place.r);
    return `${index + 1},P,${number(pressure / face)}`;
  });
  return [...nodalLoads(rest), ...(pressures.length > 0 ? ['*DLOAD', ...pressures] : [])];
}

export function loadCards(step: DeckStep, mesh: DeckMesh, loadCase: LoadCase, forces: readonly number[]): string[] {
  if (step.kind === 'linear') return nodalLoads(forces);
  if (step.kind === 'collapse' && !step.largeRotations) return nodalLoads(forces.map((force) => step.scale * force));
  return followingLoads(mesh, loadCase, forces, 'scale' in step ? step.scale : 1);
}
