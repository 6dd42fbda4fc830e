import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { cylinderText, ELEPHANTS_FOOT } from '../support/collapse';
import { scratchFile, siloshell, siloshellJson } from '../support/command';
import { expectWithin } from '../support/expect-within';

const pipe = scratchFile(
  cylinderText({ r: 500, t: 10, height: 1500, supports: 'pinned', load: { normal: '2.5 MPa' } }),
);
const CASE = ['--case', 'load'];

describe('collapse', () => {
  it('gives the factor, what ended it, the path and the state at a point', async () => {
    const { analysis, cases } = await siloshellJson(
      'collapse',
      pipe,
      ...CASE,
      '--analysis',
      'MNA',
      '--at',
      'wall,1.45m,0deg',
      '--at',
      'wall,0.15m,0deg',
    );
    const [{ ending, factor, path, points }] = cases;
    expect([analysis, ending, path[0].loadFactor, 'stress' in points[0]]).toEqual(['mna', 'plastic limit', 0, false]);
    expectWithin(factor, 2, 0.01);
    expectWithin(points[0].force.hoop, 250e6 * 0.01, 0.01);
    expect(points[1].plasticStrain).toBeGreaterThan(0);
  });

  it('exits with 3, and gives no factor, when it finds none', async () => {
    const { status, stdout } = await siloshell('collapse', pipe, ...CASE, '--analysis', 'gna');
    expect([status, /NO RESULT/.test(stdout), /greatest load factor/.test(stdout)]).toEqual([3, true, false]);
  });

  it.each([
    [[], /needs a load/],
    [[...CASE, '--analysis', 'lba'], /no analysis "lba"/],
    [[...CASE, '--analysis', 'mna', '--hardening', '2GPa'], /hardening: It does not apply to mna/],
    [[...CASE, '--hardening', '300GPa'], /from 0 to 20 GPa/],
  ])('refuses %j', async (flags, message) => {
    const { status, stderr } = await siloshell('collapse', pipe, ...flags);
    expect(status).toBe(2);
    expect(stderr).toMatch(message);
  });

  it('is exported as a deck that yields, with its imperfection', { tags: ['long'] }, async () => {
    const out = scratchFile('', 'foot.inp');
    const flags = ['--analysis', 'gmnia', '--imperfection', 'weld', '--amplitude', '4mm', '--out', out];
    await siloshellJson('export', scratchFile(ELEPHANTS_FOOT), ...CASE, ...flags);
    const deck = readFileSync(out, 'utf8');
    const nodes = /\*NODE,NSET=NALL\n([^*]*)/.exec(deck)[1].trim().split('\n');
    const radii = nodes.map((line) => Math.hypot(...line.split(',').slice(1, 3).map(Number)));
    expect(deck).toMatch(/\*PLASTIC\n2\.50*e\+8,0\.[^]*COMPOSITE[^]*\*STEP,NLGEOM/);
    expectWithin(3 - radii.reduce((a, b) => Math.min(a, b)), 0.004, 0.03);
  });
});
