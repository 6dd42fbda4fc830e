// Each model is the other's oracle, on seeded random silos at default settings.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSilo } from '../../src/input/read';
import { compareFields } from '../support/compare-fields';
import { randomSilo } from '../support/random-silo';
import { study as solved } from '../support/study';

const LIMITS = { body: 0.01, edge: 0.02, layer: 0.02, tip: 0.02 };

function firstWith(radiusToThickness, bottom, roof) {
  const fits = (file) => file.roof?.kind === roof && parseFloat(file.wall.courses[1].thickness) > 3e-4;
  return fc.sample(randomSilo({ bottoms: [bottom], radiusToThickness }).filter(fits), { seed: 20, numRuns: 1 })[0];
}

test.each([
  [20, 'flat', 'cone'],
  [45, 'cone', 'flat'],
  [300, 'hopper', 'cone'],
  [1500, 'cone', undefined],
  [5000, 'flat', 'cone'],
])(
  'r/t = %i, bottom %s, roof %s: both default meshes match a refined harmonic model',
  { tags: ['long'] },
  async (radiusToThickness, bottom, roof) => {
    const file = firstWith(radiusToThickness, bottom, roof);
    const parts = ['wall', bottom === 'flat' ? 'floor' : bottom, ...(roof ? ['roof'] : [])];
    const lopsided = {
      id: 'lopsided',
      parts,
      normal: '2 kPa/m * r * (abs(theta - 40 deg) < 30 deg ? 1 : 2)',
      friction: '2 kPa',
    };
    const silo = readSilo(JSON.stringify({ ...file, loads: { custom: [lopsided] } }));
    const cases = [`en/eccentric-${file.discharge.channels[0]}`, 'lopsided', 'self-weight'];
    const refined = { ...silo, mesh: { density: 2, tolerance: 0.003 } };
    const reference = await solved(refined, { cases });
    for (const model of ['harmonic', 'shell']) {
      const study = await solved(silo, { cases, model });
      study.cases.forEach(({ id, field, imbalance }, i) => {
        const differences = compareFields({ field, ...study }, { field: reference.cases[i].field, ...reference });
        expect(
          differences.filter(({ error, zone }) => !(error < LIMITS[zone])),
          `${model}, ${id}`,
        ).toEqual([]);
        expect(imbalance).toBeLessThan(1e-6);
      });
    }
  },
);
