// What a release has published stays: its exports, its JSON and its silo files. Add to these lists; never take from them.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from '../../dist/index.js';
import { siloshell } from '../support/command';
import { FILE, RUNS, shapeOf } from './released/shape';

const SHAPES = JSON.parse(readFileSync('test/api/released/shapes.json', 'utf8'));

test('the package exports only what it means to keep', () => {
  const functions =
    'analyse bench buckle check collapse compare exportSilo loads modes readSilo report size starter sweep';
  expect(Object.keys(library).sort()).toEqual(['AnalysisError', 'InputError', ...functions.split(' ')]);
  const [, types] = /export type \{(.*)\}/.exec(readFileSync('dist/index.d.ts', 'utf8'));
  const kept = `AnalyseOptions Bench BenchOptions CaseLoads CaseResult CompareOptions Comparison EnvelopeExtreme EnvelopeResult
    Extreme Extremes Loads PointLoad PointResult Problem Results Silo BeamResult FootResult BuckleOptions Buckling CaseBuckling
    ModesOptions NaturalMode Vibration Check CheckOptions Checks Report ReportOptions SizeOptions Sizing`;
  expect(types.split(',').map((name) => name.trim())).toEqual(expect.arrayContaining(kept.split(/\s+/)));
});

test.each(Object.entries(RUNS))('the JSON of %s keeps its keys and their types', async (name, args) => {
  expect(shapeOf(JSON.parse((await siloshell(...args, '--json')).stdout))).toMatchObject(SHAPES[name]);
});

test('a file of format 1 gives the results that it first did', async () => {
  const [mine] = (await library.analyse(library.readSilo(readFileSync(FILE)), { cases: ['mine'] })).cases;
  const { force, moment, displacement } = mine.at('wall,12m,90deg');
  const values = [force.meridional, force.hoop, moment.hoop, displacement.radial, mine.reaction.force[2]];
  [-225331, -66039, -24709, -1.0765e-3, 22583731].forEach((first, i) => expect(values[i] / first).toBeCloseTo(1, 2));
});
