// The built library, as a program that depends on the package sees it.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from '../../dist/index.js';

const { analyse, loads, readSilo, AnalysisError, InputError } = library;
const headline = readSilo(readFileSync('examples/cement-10000t.yaml'));

test('a few lines solve a case in a worker and read a value', async () => {
  const phases = new Set();
  const results = await analyse(headline, {
    cases: ['en/eccentric-0.4'],
    onProgress: ({ phase }) => phases.add(phase),
  });
  const result = results.case('en/eccentric-0.4');
  expect(result.at('wall,21.15m,0deg').displacement.radial).toBeCloseTo(-0.022, 4);
  expect(result.extremes().transverseShear.hoop.max.angle).toBeCloseTo((15.082 * Math.PI) / 180, 4);
  expect([...phases]).toContain('solving');
});

test("a case's result does not depend on which others are solved with it", async () => {
  const [alone, together] = await Promise.all([
    analyse(headline, { cases: ['en/eccentric-0.6'] }),
    analyse(headline, { cases: ['en/eccentric-0.25', 'self-weight', 'en/eccentric-0.6'] }),
  ]);
  expect(together.case('en/eccentric-0.6').at('wall,3m,20deg')).toEqual(alone.cases[0].at('wall,3m,20deg'));
});

test('aborting rejects a solve under way, and the next one works', async () => {
  const controller = new AbortController();
  const onProgress = ({ phase }) => phase === 'assembling' && controller.abort(new Error('no longer wanted'));
  await expect(analyse(headline, { model: 'shell', signal: controller.signal, onProgress })).rejects.toThrow(
    'no longer wanted',
  );
  await expect(analyse(headline, { signal: controller.signal })).rejects.toThrow('no longer wanted');
  expect((await analyse(headline, { cases: ['self-weight'] })).cases[0].imbalance).toBeLessThan(1e-10);
});

test('errors keep their class on the way out of a worker', async () => {
  await expect(analyse(headline, { model: 'shell', mesh: 8 })).rejects.toBeInstanceOf(AnalysisError);
  await expect(analyse(headline, { cases: ['wind'] })).rejects.toBeInstanceOf(InputError);
});

test('arguments are checked', async () => {
  expect(() => readSilo(42)).toThrow(InputError);
  expect(() => loads({ ...headline })).toThrow(/not a silo that readSilo returned/);
  expect(() => loads(headline, { cases: 'self-weight' })).toThrow(/not a list/);
  expect(() => loads(headline).case('self-weight').at('wall')).toThrow(InputError);
});
