// A load that no check took is never passed in silence.
import { describe, expect, it } from 'vitest';
import { omittedLoads } from '../../src/checks/omitted-loads';
import { scopeOf } from '../../src/checks/scope';
import { steelSilo } from './steel/support';

const GIVEN = { wind: { speed: '25 m/s' }, earthquake: { coefficient: 0.1 } };
const custom = [{ id: 'plant', normal: '5 kPa' }];
const own = (id, factors) => ({ id, factors: { 'self-weight': 1, ...factors } });

function omitted(loads, keys = {}) {
  const silo = steelSilo({ ...keys, loads: { ...GIVEN, ...loads } });
  const found = omittedLoads(silo, scopeOf(silo)).filter(([applies]) => applies);
  return Object.fromEntries(found.map(([, id, , , why]) => [id.replace('loads/', ''), why]));
}

describe('the loads left out', () => {
  it.each(['EN 1991-4', 'ACI 313-97', 'DIN 1055-6', 'AS 3774'])('are none when %s combines all that is given', (code) =>
    expect(omitted({ codes: [code], gas: { pressure: '2 kPa' }, temperature: { gradient: '10 K' } })).toEqual({}),
  );

  it('are the solid and each action, with no code to combine them', () => {
    const found = omitted({ codes: [], combinations: [own('uls')] });
    expect(Object.keys(found)).toEqual(['service', 'actions', 'solid']);
    expect(found.actions).toMatch(/wind\/pressure.*earthquake\/full/);
  });

  it.each([
    ['ultimate', {}, ['custom-service']],
    ['service', { service: ['en/service', 'mine'] }, ['custom']],
    ['service, in place of the code', { service: ['mine'] }, ['service-combinations', 'custom']],
  ])('name the other limit state of a custom load that is only %s', (_, design, ids) =>
    expect(Object.keys(omitted({ custom, combinations: [own('mine', { plant: 1 })] }, { design }))).toEqual(ids),
  );

  it.each([
    ['DIN 1055-6', ['fluidised']],
    ['EN 1991-4', []],
    ['ACI 313-97', []],
  ])('hold the fluidised solid if %s does not', (code, ids) =>
    expect(Object.keys(omitted({ codes: [code] }, { fill: { fluidised: true } }))).toEqual(ids),
  );

  it("hold a roof's snow and imposed load, unless one is given", () => {
    const keys = { wall: { top: 'free' }, roof: { kind: 'cone', slope: '30 deg', thickness: '5 mm' } };
    expect([omitted({}, keys), omitted({ roofLive: '0.4 kPa' }, keys)].map(Object.keys)).toEqual([['roof'], []]);
  });
});

it('a silo that none of its codes covers is refused, whatever combinations it has of its own', () => {
  const loads = { codes: ['DIN 1055-6'], combinations: [own('erection')] };
  expect(() => scopeOf(steelSilo({ wall: { innerDiameter: '20 m' }, loads }))).toThrow(/DIN 1055-6 does not cover/);
});
