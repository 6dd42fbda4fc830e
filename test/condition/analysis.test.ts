import { describe, expect, it } from 'vitest';
import { modelFor } from '../../src/analysis/method';
import { siloSystem } from '../../src/analysis/nonlinear/silo';
import { planMesh } from '../../src/analysis/shell/plan';
import { revolvedModel } from '../../src/analysis/shell/silo-model';
import { plateThickness } from '../../src/analysis/shell/thickness';
import { deckRefusal } from '../../src/export/refusals';
import { readCut } from '../../src/input/cut';
import { readSilo } from '../../src/input/read';
import { planOf } from '../../src/loads/plan';
import { directionsOf } from '../../src/loads/turning';
import { placeAt } from '../../src/model/meridian';
import { structureOf } from '../../src/model/structure';
import { DEGREE, wrapSigned } from '../../src/numerics/angles';
import { cutResult } from '../../src/results/cut/cut-result';
import { pointResult } from '../../src/results/point-result';
import { quantityOf } from '../../src/results/quantities';
import { expectWithin } from '../support/expect-within';
import { study } from '../support/study';
import { binWith, RADIUS, scanText, THICKNESS } from './support';

const E = 210e9;

async function solved(silo, id = 'load') {
  const { cases, segments, structure } = await study(silo, { cases: [id] });
  const at = (z, theta, r = silo.wall.radius) => {
    const place = placeAt(segments, { r, z });
    return pointResult(place, theta, cases[0].field.ring(place).at(theta));
  };
  return { ...cases[0], at, cut: (text) => cutResult(structure, cases[0], readCut(structure, text)) };
}

const loaded = (keys) => `loads: { codes: [], custom: [{ id: load, ${keys} }] }\nmesh: { density: coarse }`;

describe('a measured shape', () => {
  it('bends an oval pipe under pressure by p·r·w, as a ring is', async () => {
    const { at } = await solved(
      readSilo(`
material: { kind: steel, grade: S235 }
wall: { innerDiameter: 2 m, courses: [{ height: 60 m, thickness: 20 mm }] }
solid: { name: wheat }
${loaded('normal: 100 kPa')}
condition: { outOfRoundness: { difference: 20 mm, angle: 25 deg } }`),
    );
    const moment = 100e3 * 1 * 0.005;
    expectWithin(at(50, 25 * DEGREE).moment.hoop, -moment, 0.02);
    expectWithin(at(50, 115 * DEGREE).moment.hoop, moment, 0.02);
  });

  it(
    'stretches a scanned ripple under axial load, as a beam on an elastic foundation is',
    { tags: 'long' },
    async () => {
      const k = (2 * Math.PI) / 0.5;
      const files = { 'scan.csv': scanText({ count: 30_000, deviation: (z) => 0.002 * Math.cos(k * (z - 2)) }) };
      const load = loaded('lines: [{ at: eave, vertical: -50 kN/m }]');
      const { at } = await solved(binWith('{ survey: { file: scan.csv } }', load, files));
      const D = (E * THICKNESS ** 3) / 12 / (1 - 0.3 ** 2);
      const w = (50e3 * k * k * 0.002) / (D * k ** 4 + (E * THICKNESS) / RADIUS ** 2);
      expectWithin(at(2, 1).force.hoop, (E * THICKNESS * w) / RADIUS, 0.05);
    },
  );

  it('gives a leaning tank the moment of its liquid, at its foot and across a cut', async () => {
    const silo = binWith('{ lean: { offset: 40 mm } }', loaded('normal: 10 kPa * (4 m - z) / 1 m'));
    const { reaction, imbalance, cut } = await solved(silo);
    const moment = (depth) => 10e3 * Math.PI * RADIUS ** 2 * depth * 0.01 * (depth / 2);
    expectWithin(-reaction.moment[1], moment(4), 0.01);
    expect(imbalance).toBeLessThan(1e-6);
    expectWithin(Math.hypot(...cut('1m').moment), moment(3), 0.02);
  });

  it('keeps a silo on columns, with a ring and a hole, in balance', { tags: 'long' }, async () => {
    const fittings = `
bottom: { kind: hopper, halfAngle: 30 deg, thickness: 5 mm }
supports: { kind: columns, count: 4, height: 4.5 m, section: HEB 200, engagement: 0.5 m, bracing: { section: L 80x80x8 } }
rings: [{ at: transition, section: UPE 120 }]
openings: [{ at: 2.5 m, angle: 45 deg, diameter: 400 mm }]
mesh: { density: 0.25 }`;
    const shape = (size) => `{ lean: { offset: ${size} mm }, outOfRoundness: { difference: ${size} mm } }`;
    const id = 'en/filling-pressure';
    const leaning = await solved(binWith(shape(20), fittings), id);
    expect(leaning.imbalance).toBeLessThan(1e-5);
    expect(Math.abs(leaning.reaction.moment[1])).toBeGreaterThan(100);
    const nearlyDrawn = await solved(binWith(shape(0.001), fittings), id);
    const drawn = await solved(binWith('', fittings), id);
    expectWithin(nearlyDrawn.at(0.8, 0).stress.vonMises, drawn.at(0.8, 0).stress.vonMises, 1e-3);
  });
});

describe('a corroded plate', () => {
  it('has the hoop stress and the swelling of its own thickness', async () => {
    const band = '{ patches: [{ at: 2 m, height: 1.5 m, thickness: 2.5 mm }] }';
    const { at } = await solved(binWith(band, loaded('normal: 50 kPa')));
    const stress = (50e3 * 1.998) / 0.0025;
    expectWithin(at(2, 1).stress.middle.hoop, stress, 0.005);
    expectWithin(at(2, 1).displacement.radial, (stress * RADIUS) / E, 0.005);
    expect(at(2, 1).condition).toEqual({ deviation: 0, thickness: expect.closeTo(0.0025, 9) });
  });

  const modelOf = (silo) => {
    const structure = structureOf(silo);
    const { cases } = planOf(silo);
    const loadCase = cases[cases.length - 1];
    return {
      loadCase,
      model: revolvedModel(structure, planMesh(structure, [loadCase], { ...silo.mesh, density: 0.25 })),
    };
  };

  it('gives each node the thickness that its section has', () => {
    const patch = '{ patches: [{ at: 2 m, angle: 10 deg, width: 0.5 m, height: 0.5 m, loss: 1 mm }] }';
    const { model } = modelOf(binWith(patch, loaded('normal: 50 kPa')));
    const all = model.blocks[0].elements.flatMap(({ formulation }, shell) =>
      formulation.sections.map(({ stiffness }, node) => [
        plateThickness(model, shell, node),
        (stiffness[0] * 0.91) / E,
      ]),
    );
    expect(Math.min(...all.map(([thickness]) => thickness))).toBeCloseTo(0.003, 9);
    expect(Math.max(...all.map(([thickness, ofSection]) => Math.abs(thickness - ofSection)))).toBeLessThan(1e-12);
  });

  it('is solved as one sector only if it is the same all round', () => {
    const wedgeOf = (rows) => {
      const readings = { 't.csv': `height (m),angle (deg),thickness (mm)\n${rows}` };
      const { model, loadCase } = modelOf(binWith('{ readings: { file: t.csv } }', loaded('normal: 50 kPa'), readings));
      return siloSystem(model, loadCase, 'sector').wedge?.extent;
    };
    expect(wedgeOf('2,10,3.9\n2,130,3.9')).toBe('sector');
    expect(wedgeOf('2,10,3.9\n2,130,3.89')).toBeUndefined();
  });
});

describe('a silo as it stands', () => {
  const DENT = '{ dents: [{ at: 3 m, angle: 44 deg, depth: 8 mm, width: 0.6 m, height: 0.6 m }] }';
  const silo = binWith(
    DENT,
    'discharge: { direction: 20 deg }\nloads: { actionClass: 2, wind: { pressure: 1 kPa }, envelopes: [{ id: any, of: [wind/pressure] }] }\nmesh: { density: 0.25 }',
  );

  it('is refused by the harmonic model, the cyclic solver and the deck', () => {
    expect(modelFor(silo, {})).toBe('shell');
    expect(() => modelFor(silo, { model: 'harmonic' })).toThrow('a measured shape or thickness');
    expect(() => modelFor(silo, { solver: 'cyclic' })).toThrow('measured condition');
    expect(deckRefusal(structureOf(silo))?.place).toBe('condition');
  });

  it("aims a patch load's peak at its dent", () => {
    const patch = planOf(silo).cases.filter(({ id, anyDirection }) => anyDirection && id.includes('patch'))[0];
    const turns = directionsOf(silo, patch).map(({ turn }) => Math.round(turn / DEGREE));
    expect(turns.slice(12)).toEqual([24, 204]);
  });

  it('finds the worst wind at its dent, and says from where', async () => {
    const { envelopes, segments } = await study(silo, { cases: ['any'] });
    const place = placeAt(segments, { r: RADIUS, z: 3 });
    const [{ min }] = envelopes[0].field.at(place, 44 * DEGREE, [quantityOf('displacement.radial')]);
    expect(wrapSigned(min.turns['wind/pressure'])).toBeCloseTo(44 * DEGREE, 9);
  });
});
