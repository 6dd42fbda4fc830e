// Small structures and silos, followed to collapse.
import { findCollapse } from '../../src/fem/collapse/search';
import { beamElement } from '../../src/fem/elements/beam';
import { nodesOf, positionOf } from '../../src/fem/model';
import { PATH_BASIS } from '../../src/fem/path/path';
import { NonlinearSystem } from '../../src/fem/path/system';
import { withSolver } from '../../src/fem/refactoriser';
import { yieldingBar } from '../../src/analysis/nonlinear/plastic';
import { parseProfile } from '../../src/input/profile';
import { readSilo } from '../../src/input/read';
import { collapse } from '../../src/results/runs/collapse/collapse';
import { forcesOf } from './general-mesh';
import { beamChain } from './load-path';

export const FY = 250e6;
export const MILD = { kind: 'steel', elasticModulus: 200e9, poissonRatio: 0.3, strength: FY };

export const solving = (system, work) =>
  withSolver(system.pattern, system.model.positions, { blocks: PATH_BASIS, threads: 1 }, work);

export const smallRotations = (model, forces) => new NonlinearSystem(model, { forces }, undefined, false);

export const collapseOf = (system, options = {}) =>
  solving(system, (solver) =>
    findCollapse(system, solver, { expected: 1, ceiling: 100, strainLimit: 0.05, ...options }),
  );

/** A straight steel beam along x that yields, with its depth along z. `loads` are as for `forcesOf`. */
export function yieldingBeam(profile, stations, held, loads) {
  const section = yieldingBar({ profile: parseProfile(profile), material: MILD }, 0);
  const model = beamChain(
    stations.map((x) => [x, 0, 0]),
    { held },
  );
  for (const element of model.blocks[0].elements) {
    const centroids = Array.from(element.nodes, (node) => positionOf(model, node));
    const depths = centroids.map(() => [0, 0, 1]);
    element.formulation = beamElement({ ...nodesOf(model, element.nodes), section, centroids, depths, hinged: true });
  }
  return { model, forces: forcesOf(model, loads) };
}

/** A steel cylinder under one custom load, `load`. Lengths are in millimetres. */
export const cylinderText = ({ r, t, height, top = 'free', supports = 'fixed', strength = 250, load, ...more }) =>
  JSON.stringify({
    material: { kind: 'steel', elasticModulus: '200 GPa', poissonRatio: 0.3, strength: `${strength} MPa` },
    wall: { innerDiameter: `${2 * r - t} mm`, top, courses: [{ height: `${height} mm`, thickness: `${t} mm` }] },
    supports: { kind: supports },
    solid: { name: 'wheat' },
    loads: { codes: [], custom: [{ id: 'load', ...load }] },
    ...more,
  });

export const ELEPHANTS_FOOT = cylinderText({
  r: 3000,
  t: 6,
  height: 3274,
  top: 'held',
  supports: 'pinned',
  load: { normal: '300 kPa', lines: [{ at: 'eave', vertical: '-560.4 kN/m' }] },
});

export async function collapsed(text, analysis, request = {}) {
  const [result] = await collapse(readSilo(text), { cases: ['load'], analysis, threads: 1, ...request });
  return result;
}
