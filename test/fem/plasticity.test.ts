// An inelastic section, written here, plugs into the shell and the beam as they are.
import { describe, expect, it } from 'vitest';
import { copyOf } from '../../src/fem/path/configuration';
import { Corrector } from '../../src/fem/path/corrector';
import { PATH_BASIS } from '../../src/fem/path/path';
import { NonlinearSystem } from '../../src/fem/path/system';
import { withSolver } from '../../src/fem/refactoriser';
import { elasticSection } from '../../src/fem/section';
import { matrixOf, plateSection } from '../../src/fem/sections/shell';
import { diagonal } from '../../src/numerics/small-matrix';
import { expectWithin } from '../support/expect-within';
import { ALL, areaLoad, forcesOf, grid, symmetry, X, Y, Z } from '../support/general-mesh';
import { beamChain, deformingMesh, follow } from '../support/load-path';
import { elastic } from '../support/shells';
import { dot, times } from '../support/vectors';

/** Of the elastic stiffness. One percent beyond the limit load, the deflection is many times the elastic one. */
const HARDENING = 1e-6;
/** So small that the change of geometry carries no load. */
const YIELD_CURVATURE = 1e-6;

/**
 * Yields when the energy of its `moments` is that of the plastic moment on a strip of stiffness EI, and returns radially.
 * For a plate with ν = 1/2 that is von Mises' criterion. It remembers the plastic curvatures and their length.
 */
function yielding(stiffness, moments, EI) {
  const section = elasticSection(stiffness);
  const { size } = section;
  const respond = (strains, committed, resultants, tangent, trial) => {
    const elasticPart = strains.map((strain, i) => strain - committed[i]);
    for (let i = 0; i < size; i++) resultants[i] = dot(stiffness.subarray(size * i, size * (i + 1)), elasticPart);
    tangent.set(stiffness);
    trial.set(committed);
    const reached = Math.sqrt(moments.reduce((sum, i) => sum + resultants[i] * elasticPart[i], 0));
    const radius = YIELD_CURVATURE * Math.sqrt(EI) + HARDENING * committed[size];
    if (reached <= radius * (1 + 1e-9)) return;
    const flow = (reached - radius) / (1 + HARDENING);
    const kept = 1 - flow / reached;
    const lost = (kept - HARDENING / (1 + HARDENING)) / reached ** 2;
    for (const i of moments)
      for (const j of moments)
        tangent[size * i + j] = kept * stiffness[size * i + j] - lost * resultants[i] * resultants[j];
    for (const i of moments) {
      resultants[i] *= kept;
      trial[i] += (1 - kept) * elasticPart[i];
    }
    trial[size] += flow;
  };
  return { ...section, inelastic: { stateSize: size + 1, respond } };
}

/** A quarter, of unit radius. It collapses at 6.51 Mp / a² (Hopkins and Wang 1954). */
function circularPlate() {
  const t = 0.02;
  const section = yielding(matrixOf(plateSection(t, elastic(12 / t ** 3, 0.5))), [3, 4, 5], 1);
  const { mesh, node, row, column } = grid(2, 3, (u, v) => [
    v * Math.sin((Math.PI * u) / 2),
    v * Math.cos((Math.PI * u) / 2),
    0,
  ]);
  const holds = [
    [column(0), symmetry(X)],
    [column(2), symmetry(Y)],
    [row(3), [Z]],
  ];
  const load = areaLoad(mesh, () => [0, 0, 6.51 * YIELD_CURVATURE]);
  return { system: deformingMesh({ mesh, section, holds, load }), middle: node(0, 0) };
}

/** Of unit length, with a force at its middle. Its second hinge forms at 6 Mp / L. */
function proppedCantilever() {
  const section = yielding(diagonal([1e4, 1e4, 1e4, 1, 1, 1]), [4], 1);
  // A hinge needs a short element, since the curvature in each is one polynomial.
  const points = [0, 0.01, 0.49, 0.5, 0.51, 1].map((x) => [x, 0, 0]);
  const model = beamChain(points, { section, held: [...ALL, 6 * 5 + Z] });
  const forces = forcesOf(model, [[3, [0, 0, 6 * YIELD_CURVATURE]]]);
  return { system: new NonlinearSystem(model, { forces }), middle: 3 };
}

/** In one step. */
function unloaded(system, from, loadFactor) {
  return withSolver(system.pattern, system.model.positions, { blocks: PATH_BASIS, threads: 1 }, (solver) => {
    const state = copyOf(from);
    state.committed = from.trial;
    system.advance(state, times(state.displacements, 0), loadFactor - state.loadFactor);
    return new Corrector(system, solver).correct(from, state);
  });
}

describe.each([
  ['a simply supported circular plate', circularPlate],
  ['a propped cantilever', proppedCantilever],
])('%s that yields', (_, build) => {
  it('collapses within 1 % of its limit load, and keeps its plastic deflection when it is unloaded', async () => {
    const { system, middle } = build();
    const { outcome, at, state } = await follow(system, { stops: [0.25, 0.99, 1.01], firstStep: 0.25 });
    expect(outcome).toBe('reached');
    const elasticRate = at(0.25, middle, Z) / 0.25;
    expect(at(0.99, middle, Z) / elasticRate).toBeLessThan(5);
    expect(at(1.01, middle, Z) / elasticRate).toBeGreaterThan(20);
    const after = await unloaded(system, state, 0.01);
    expectWithin(at(1.01, middle, Z) - after.displacements[6 * middle + Z], elasticRate, 1e-3);
    expect(after.trial).toEqual(state.trial);
  });
});
