// `problemsOf` fails on any problem that keeps English or SI, here and in every other test of bad input.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { modelFor } from '../../src/analysis/method';
import { scopeOf } from '../../src/checks/scope';
import { AnalysisError, errorText, InputError, inputError } from '../../src/errors';
import { orderOf } from '../../src/export/request';
import { refuseMechanism } from '../../src/fem/mechanism';
import { tooLarge } from '../../src/fem/statics/general';
import { readCut } from '../../src/input/cut';
import { spliceAsTyped } from '../../src/input/edit/splice';
import { dataOf, leavesOf, pathOf } from '../../src/input/edit/yaml-data';
import { readSilo } from '../../src/input/read';
import { planOf, select } from '../../src/loads/plan';
import { structureOf } from '../../src/model/structure';
import { ENGLISH, voiceOf } from '../../src/notes/text';
import { singleLoads } from '../../src/results/runs/stability';
import { UNIT_SYSTEMS } from '../../src/notes/units';
import { proportionsOf } from '../../src/sizing/new/brief';
import { outcomeOf, valueOf } from '../../workers/outcome';
import { messagesIn } from '../report/messages';
import { untranslatedIn } from '../support/untranslated';
import { problemsOf, siloText, siloWith } from './silo-text';

const { US } = UNIT_SYSTEMS;
const FILES = [
  ...['format-1', 'bin', 'cell'].map((name) => `test/api/released/${name}`),
  ...[
    'cement-10000t-whole',
    'cement-160t-columns',
    'concrete-cell-columns',
    'maize-50t-manhole',
    'wheat-corrugated',
  ].map((name) => `examples/${name}`),
].map((name) => readFileSync(`${name}.yaml`, 'utf8'));

const said = (error, language = 'es', units = US) => voiceOf(language, units).say(errorText(error));
const problemsIn = (text) => problemsOf(() => planOf(readSilo(text)));
const course = (thickness) => ({
  wall: `{ innerDiameter: 6 m, courses: [{ height: 20 m, thickness: ${thickness} }] }`,
});

function withEachValue(text, change) {
  const leaves = leavesOf(dataOf(text)).filter(([place]) => !/^format$|kind$|text$/.test(place));
  return spliceAsTyped(
    text,
    leaves.map(([place, value]) => [pathOf(place), change(value, place)]),
  );
}

const huge = (value) => value.replace(/^-?[\d.]+(e-?\d+)?/, '9e16');

describe('an error in Spanish and US units', () => {
  it('keeps no English and no SI, whatever is done to the values and keys of a file', () => {
    const changes = [
      huge,
      (value) => value.split(' ')[0],
      (value) => `${parseFloat(value) || 1} ton`,
      () => 'zzz',
      () => '3 K',
    ];
    const texts = FILES.flatMap((text) => [
      ...changes.map((change) => withEachValue(text, change)),
      text.replace(/(?<= )(\w{5,}): /g, '$1x: '),
      text.replace(/(?<= )(\w{5,}): /g, 'qq$1qqqqqq: '),
      text.replace(/(?<=\d) m\b/g, ' mm'),
      text.replace(/(?<=\d) mm\b/g, ' cm'),
    ]);
    const distinct = new Set(texts.flatMap(problemsIn).map(({ cause, remedy }) => cause + remedy));
    expect(distinct.size).toBeGreaterThan(400);
  });

  it('nor does a refusal of a code, a case, a model, a cut, an export or a new silo', () => {
    const silo = siloWith();
    const opened = siloWith({ openings: '[{ at: 2 m, diameter: 0.6 m }]' });
    const brief = { kind: 'steel', solid: 'wheat' };
    const tall = '{ innerDiameter: 60 m, courses: [{ height: 200 m, thickness: 60 mm }] }';
    const refusals = [
      () => scopeOf(siloWith({ wall: tall, loads: '{ codes: [DIN 1055-6] }' })),
      () => scopeOf(silo, { code: 'ACI 313-97' }),
      () => scopeOf(siloWith({ loads: '{ codes: [] }' })),
      () => scopeOf(siloWith({ design: '{ ultimate: [nothing] }' })),
      () => select(silo, ['nothing']),
      () => planOf(siloWith({ loads: '{ combinations: [{ id: a, factors: { en/ultimate: 1 } }] }' })),
      () => singleLoads(silo, ['en/ultimate'], 'a buckling analysis'),
      () => modelFor(opened, { model: 'harmonic' }),
      () => modelFor(opened, { solver: 'cyclic' }),
      ...['90m', '1m,2m', 'hopper,2m', 'wal,2m', '0deg,2m,2m', '2m,5deg,5deg'].map(
        (cut) => () => readCut(structureOf(silo), cut),
      ),
      ...[{ format: 'deck' }, { field: 'nothing' }, { field: 'soilPressure' }, { scale: 2 }].map(
        (request) => () => orderOf(silo, { format: 'gltf', cases: ['en/ultimate'], ...request }),
      ),
      ...[
        {},
        { solid: 'qqqq' },
        { capacity: '1 kg' },
        { capacity: '1e9 m^3' },
        { capacity: '0 t' },
        { diameter: '1 ft', height: '9 ft' },
      ].map((size) => () => proportionsOf({ ...brief, ...size })),
    ];
    expect(refusals.filter((refusal) => problemsOf(refusal).length === 0).map(String)).toEqual([]);
  });

  it('reads as a sentence, with the keys as they are typed', () => {
    const [problem] = problemsIn(siloText({ rings: '[{ at: 30 m, section: L 80x8 }]' }));
    expect(said(problem)).toBe(
      'La pared va desde una altura de 0 ft hasta 65.61 ft. Indique una altura en ese intervalo.',
    );
    expect(said(problemsIn(siloText({ rof: '{ kind: flat }' }))[0])).toBe(
      '"rof" no es una clave de un archivo de silo. ¿Quiso decir «roof»?',
    );
  });

  it('sets in «» only words that the English has, or that head a table', () => {
    const files = readdirSync('src', { recursive: true }).filter((name) => /^input.*words\.ts$|faults\.ts$/.test(name));
    const strays = files
      .flatMap((name) => messagesIn(`src/${name}`))
      .flatMap(([, en, es]) =>
        (
          es
            .match(/«[^»]*»/g)
            ?.join()
            .match(/\p{L}+/gu) ?? []
        ).filter((word) => !en.includes(word)),
      );
    expect([...new Set(strays)].sort()).toEqual([
      'altura',
      'asiento',
      'condición',
      'desviación',
      'espesor',
      'profundidad',
      'radio',
      'ángulo',
    ]);
  });
});

describe('a limit in other units', () => {
  it('follows the unit of its key, and leaves what was typed', () => {
    const [problem] = problemsIn(siloText(course('9 m')));
    const start = '"9 m" is out of range. Did you mean 9 mm? Give a value from';
    expect(`${problem.cause} ${problem.remedy}`).toBe(`${start} 0.1 mm to 5 m.`);
    expect(said(problem, 'en')).toBe(`${start} 0.003938 in to 196.8 in.`);
  });

  it.each(['US', 'kgf, tf'])('is accepted as it is shown, at both ends of every range, in %s', (system) => {
    const ranges = FILES.map((text) =>
      problemsIn(withEachValue(text, huge)).flatMap((problem) => {
        const ends = /Give (?:a value from )?(.+) to (.+)\.$/.exec(said(problem, 'en', UNIT_SYSTEMS[system]));
        return ends ? [[problem.place, ends]] : [];
      }),
    );
    expect(ranges.flat().length).toBeGreaterThan(100);
    for (const [index, text] of FILES.entries()) {
      const limits = new Map(ranges[index]);
      for (const end of [1, 2]) {
        const atLimits = withEachValue(text, (value, place) => limits.get(place)?.[end] ?? value);
        expect(problemsIn(atLimits).filter(({ cause }) => cause.startsWith('"'))).toEqual([]);
      }
    }
  });

  it.each([
    [(value) => ({ fill: `{ mass: ${value} }` }), '9000 t'],
    [(value) => ({ fill: `{ surface: ${value} }` }), '30 m'],
    [(value) => ({ discharge: `{ eccentricity: ${value} }` }), '4 m'],
    [course, '0.8 m'],
  ])('is accepted where it follows from the silo: %#', (sections, value) => {
    const [limit] = /[\d.]+ (ft|lb)(?=[.,][^\d]*$)/.exec(said(problemsIn(siloText(sections(value)))[0], 'en'));
    expect(problemsIn(siloText(sections(limit)))).toEqual([]);
  });
});

describe('the words of an error', () => {
  const outOfWorker = async (work) => {
    const outcome = structuredClone(await outcomeOf(work));
    return (async () => valueOf(outcome))().catch((error) => error);
  };

  it('are no part of its JSON', () => {
    const [problem] = problemsIn(siloText(course('9 m')));
    expect(Object.keys(problem)).toEqual(['place', 'line', 'column', 'cause', 'remedy']);
    expect(JSON.parse(JSON.stringify(problem))).toEqual(problem);
  });

  it('leave a worker with its problems', async () => {
    const problems = problemsIn(siloText(course('9 m')));
    const error = await outOfWorker(() => siloWith(course('9 m')));
    expect(error).toBeInstanceOf(InputError);
    expect(JSON.stringify(error.problems)).toBe(JSON.stringify(problems));
    expect(said(error)).toContain('Indique un valor de 0.003938 in a 196.8 in.');
  });

  it.each([
    [() => refuseMechanism([]), /^The structure is a mechanism: it is free to slide along x, slide along y, /],
    [() => Promise.reject(tooLarge(3e6, 1e6)), /^The 3D mesh has about 3 000 000 unknowns/],
    [() => Promise.reject(404), /^The analysis stopped unexpectedly \(404\)/],
  ])('leave a worker with a failure: %#', async (work, english) => {
    const error = await outOfWorker(work);
    expect(error).toBeInstanceOf(AnalysisError);
    expect(error.message).toMatch(english);
    expect(untranslatedIn(error)).toEqual([]);
  });

  it('are its plain strings where it has no others', () => {
    const errors = [
      inputError('--at', 'No.', 'Yes.'),
      { place: '', cause: 'No.', remedy: 'Yes.' },
      new Error('No. Yes.'),
      'No. Yes.',
    ];
    expect(errors.map((error) => ENGLISH.say(errorText(error)))).toEqual(errors.map(() => 'No. Yes.'));
  });
});
