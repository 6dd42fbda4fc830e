// A tall, thin tube under a side load and a large weight: solved whole, its weight adds to the moment at the foot.
import { expect, it } from 'vitest';
import { verdictOf } from '../../src/checks/runs/check';
import { scopeOf } from '../../src/checks/scope';
import { readSilo } from '../../src/input/read';
import { run } from '../../src/results/runs/run';
import { expectWithin } from '../support/expect-within';

const HEIGHT = 20;
const R = 0.51;
const STIFFNESS = 210e9 * Math.PI * R ** 3 * 0.02;
const EULER = (Math.PI ** 2 * STIFFNESS) / (4 * HEIGHT ** 2);
const SHARE = 0.04;

const silo = readSilo(`
material: { grade: S355 }
wall: { innerDiameter: 1 m, courses: [{ height: ${HEIGHT} m, thickness: 20 mm }] }
bottom: { kind: flat }
supports: { kind: fixed }
solid: { name: wheat }
loads:
  codes: []
  custom:
    - { id: weight, lines: [{ at: eave, vertical: ${(-SHARE * EULER) / (2 * Math.PI * R)} N/m }] }
    - { id: push, normal: "1 kPa * cos(theta)" }
  combinations: [{ id: both, factors: { weight: 1, push: 1 } }]
mesh: { density: 0.5 }`);

async function footMoment(target) {
  const scope = scopeOf(silo);
  const linear = await run(silo, { cases: scope.ids, threads: 1 });
  const whole = target && (await run(silo, { cases: ['both'], nonlinear: { target }, threads: 1 }));
  const solutions = new Map([...linear.solutions, ...(whole ? whole.solutions : [])]);
  const { checks } = await verdictOf(silo, scope, { ...linear, solutions }, { bucklingAnalyses: false });
  return checks.find(({ id }) => id === 'silo/soil-pressure').requirement.forces.find(({ kind }) => kind === 'moment')
    .value;
}

it('the checks read a combination that was solved whole', async () => {
  // A beam-column under an even side load w has M = w L² (α sin α + cos α − 1) / (α² cos α), with α = L √(P/EI).
  const α = (Math.PI / 2) * Math.sqrt(SHARE);
  const growth = (2 * (α * Math.sin(α) + Math.cos(α) - 1)) / (α ** 2 * Math.cos(α)) - 1;
  expectWithin((await footMoment(1)) / (await footMoment()) - 1, growth, 0.03);
});

it('a path that stopped short of the load is not checked', async () => {
  await expect(footMoment(0.5)).rejects.toThrow('both has no stable solution at its full load');
});
