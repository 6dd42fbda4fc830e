// Unsafe silos that a verdict could let through, each with the right one.
import { describe, expect, it } from 'vitest';
import { unaccepted } from '../../src/checks/limits';
import { doubtsAbout } from '../../src/model/doubts';
import { modellingNotes } from '../../src/model/fittings/notes';
import { scopeOf } from '../../src/checks/scope';
import { steelLimitNotes } from '../../src/checks/steel/limits';
import { structureOf } from '../../src/model/structure';
import { heapMoment } from '../../src/loads/heap';
import { planOf } from '../../src/loads/plan';
import { familiesOf, STATION_VALUES } from '../../src/meshing/members';
import { noteTexts } from '../../src/notes/note';
import { headlineOf } from '../../src/present/verdict';
import { buckle } from '../../src/results/runs/buckle';
import { run } from '../../src/results/runs/run';
import { studyOf } from '../../src/results/study';
import { varied } from '../../src/results/variation';
import { checked, lineOf } from '../checks/steel/support';
import { expectWithin } from '../support/expect-within';
import { byHand, idsIn, LONG, siloOf, verdictOf } from './support';

describe('a mesh twice as fine', () => {
  it.each(['mesh-flips-verdict', 'bare-manhole'])('moves no utilisation of %s by a twentieth', LONG, async (name) => {
    const on = (density) =>
      checked(
        siloOf(name, (file) => (file.mesh = { density })),
        { bucklingAnalyses: false },
      );
    const usual = await on(1);
    const high = (await on(2)).checks.filter(({ utilisation }) => utilisation > 0.4);
    expect(high.length).toBeGreaterThan(2);
    for (const { id, subject, utilisation } of high) expectWithin(usual.of(id, subject).utilisation, utilisation, 0.05);
  });
});

describe('no false pass', () => {
  it('short piers between slots are crushed by the load that statics gives them', LONG, async () => {
    const silo = siloOf('short-piers', (file) => {
      file.mesh = { density: 0.4 };
      file.loads = {
        codes: ['Janssen'],
        combinations: [{ id: 'full', factors: { 'self-weight': 1.35, 'janssen/filling': 1.5 } }],
      };
    });
    const { verdict, of } = await checked(silo, { cases: ['full'] });
    const struts = of('concrete/struts', 'skirt');
    expect([verdict, struts.status]).toEqual(['fails', 'fails']);
    expect(noteTexts(struts.notes).join()).toContain('means over the sections');
    const [{ reaction }] = studyOf(silo, await run(silo, { cases: ['full'] })).cases;
    const below = 1.35 * 25e3 * 2 * Math.PI * 3.125 * 0.25 * 1.5;
    const piers = 2 * Math.PI * 3.125 - 8 * 2.4;
    // The worst third of a pier takes at least a third of its load, and by symmetry at most half.
    const ratio = (-1e3 * lineOf(struts, 'n_x') * piers) / (Math.abs(reaction.force[2]) - below);
    expect(ratio).toBeGreaterThan(1);
    expect(ratio).toBeLessThan(1.5);
  });

  it('pinned columns fail on the buckling factor of their frame', async () => {
    const { verdict, of } = await verdictOf('pinned-columns');
    expect([verdict, of('silo/frame-buckling').status, of('steel/member-buckling').status]).toEqual(
      Array(3).fill('fails'),
    );
  });

  it('that factor is the one of the whole silo, within 3 %', LONG, async () => {
    const frame = (await verdictOf('pinned-columns')).of('silo/frame-buckling');
    const [{ modes }] = await buckle(siloOf('pinned-columns'), { cases: [frame.combination], modes: 1, threads: 1 });
    expectWithin(lineOf(frame, 'α_cr'), modes[0].value, 0.03);
  });

  it('a short buckling length in the file does not save them', LONG, async () => {
    const { of } = await verdictOf(
      'pinned-columns',
      (file) => (file.design = { bucklingLength: { major: '1 m', minor: '1 m' } }),
    );
    expect(of('steel/member-buckling').utilisation).toBeGreaterThan(of('silo/frame-buckling').utilisation);
  });

  it('weak anchors fail under the push of a flow channel, with no wind', LONG, async () => {
    const { of, anchorage } = await verdictOf('weak-anchors');
    expect(of('silo/anchor-shear').status).toBe('fails');
    const silo = siloOf('weak-anchors');
    const solved = studyOf(silo, await run(silo, { cases: ['en/eccentric-0.6', 'en/eccentric'] }));
    const [listed, simplified] = solved.cases.map(({ reaction }) => 1.5 * Math.abs(reaction.force[0]));
    expectWithin(listed, 260e3, 0.05);
    expectWithin(anchorage.shear, Math.max(listed, simplified), 1e-3);
  });

  it('and so they do under a held top, with no foundation', async () => {
    const held = (file) =>
      Object.assign(file, { wall: { ...file.wall, top: 'held' }, roof: undefined, foundation: undefined });
    const { of } = await verdictOf('weak-anchors', held);
    expect([of('silo/anchor-shear').status, of('silo/restraint').state]).toEqual(['fails', 'required']);
  });

  it('bolted seams are missing until the file gives their efficiency, and then fail', LONG, async () => {
    expect((await verdictOf('bolted-seams')).of('steel/joints').state).toBe('missing');
    const { of } = await verdictOf('bolted-seams', (file) => (file.design = { steel: { jointEfficiency: 0.6 } }));
    expectWithin(of('steel/joints').utilisation, 1.57, 0.01);
  });

  it('columns of class 4 fail on their effective section', LONG, async () => {
    expect((await verdictOf('slender-columns')).of('steel/member-buckling').status).toBe('fails');
  });

  it('a load in no combination is missing, and fails once it has a kind', LONG, async () => {
    const unused = await verdictOf('unused-load');
    expect([unused.verdict, idsIn(unused, 'missing')]).toEqual(['not made', ['loads/custom']]);
    expect((await verdictOf('unused-load', (file) => (file.loads.custom[0].kind = 'variable'))).verdict).toBe('fails');
  });

  it('an outlet at the wall is checked by the first code that covers it', LONG, async () => {
    const { code, verdict } = await byHand('uncovered-outlet');
    expect([code, verdict]).toEqual(['EN 1991-4', 'fails']);
  });

  it("a silo outside its code's scope is incomplete, unless the file accepts that", async () => {
    const outside = await verdictOf('mass-flow');
    expect([outside.verdict, idsIn(outside, 'missing')]).toEqual(['not made', ['scope/mass-flow']]);
    expect(headlineOf(outside)).toMatch(/^INCOMPLETE.*mass flow/);
    const accepted = await verdictOf('mass-flow', (file) => (file.design = { accept: ['mass-flow'] }));
    expect(headlineOf(accepted)).toMatch(/^PASSES.*accepts a rule beyond its scope: mass flow/);
  });

  it('hot steel is outside the scope of its rules', LONG, async () => {
    expect(idsIn(await byHand('hot-steel'), 'missing')).toContain('scope/hot-steel');
  });

  it('and so is very cold steel', async () => {
    const cold = (file) => Object.assign(file, { loads: { temperature: { uniform: '-100 K' } } });
    expect(idsIn(await verdictOf('mass-flow', cold), 'missing')).toContain('scope/cold-steel');
  });

  it('bars far apart fail', LONG, async () => {
    expectWithin((await verdictOf('wide-bars')).of('concrete/bar-spacing').utilisation, 2000 / 400, 1e-9);
  });

  it('a thin roof slab fails on its long-term sag', LONG, async () => {
    expect((await verdictOf('thin-roof')).of('silo/sag', 'roof').status).toBe('fails');
  });

  it('a very slender silo fails as a column, by a critical weight just below that of its buckling analysis', async () => {
    const check = (await byHand('tall-tube')).of('silo/column-buckling');
    const [{ modes }] = await buckle(siloOf('tall-tube'), { cases: [check.combination], modes: 1, threads: 1 });
    expect(check.status).toBe('fails');
    expect(lineOf(check, 'V_cr') / lineOf(check, 'V') / modes[0].value).toSatisfy((ratio) => ratio > 0.8 && ratio < 1);
  });

  it('the strip between two near openings is missing', LONG, async () => {
    expect(idsIn(await byHand('near-openings'), 'missing')).toContain('steel/openings');
  });

  it('a sheet with shallow waves and no stiffeners fails in buckling before it folds', async () => {
    const { of } = await byHand('shallow-waves');
    expect([of('steel/corrugation').status, of('steel/meridional-buckling', 'wall').status]).toEqual([
      'passes',
      'fails',
    ]);
  });

  it('rings of foil do not hold a wall round', async () => {
    expect((await byHand('foil-rings')).of('steel/external-pressure', 'wall').status).toBe('fails');
  });

  it('a period that the model belies is beyond the scope, and its own is not', LONG, async () => {
    expect(idsIn(await byHand('long-period'), 'missing')).toEqual(['scope/typed-period']);
    const own = (file) => Object.assign(file.loads.earthquake, { period: '0.21 s', emptyPeriod: undefined });
    expect(idsIn(await verdictOf('long-period', own), 'missing')).toEqual([]);
  });

  it('so is a solid that does not move in a modal earthquake', LONG, async () => {
    expect(idsIn(await byHand('still-solid'), 'missing')).toContain('scope/moving-share');
  });

  it('a code that is silent on large lumps is not preferred for that', () => {
    expect(scopeOf(siloOf('large-lumps')).code).toBe('EN 1991-4');
  });

  it('the moment of a fixed foot pulls on its anchors', LONG, async () => {
    const { of, anchorage } = await byHand('fixed-feet');
    expect([anchorage.tension, of('silo/anchors').status]).toEqual([0, 'fails']);
  });

  it('a large settlement is handed on', LONG, async () => {
    expect((await byHand('soft-soil')).of('silo/settlement').state).toBe('required');
  });

  // Each is set against the factor of its buckling analysis.
  it.each([
    ['a lip', 'roof-lip', 0.58],
    ['a steep, open roof', 'steep-roof', 0.643],
    ['a ring that openings cut', 'cut-ring', 0.545],
    ['a footing that warps', 'warping-footing', 0.9],
  ])('%s does not hold a wall against suction', LONG, async (_, name, factor) => {
    expect((await byHand(name)).of('steel/external-pressure', 'wall').utilisation).toBeGreaterThan(1.5 / factor);
  });

  it('the joint of a steel roof to a concrete wall is handed on, with the pull of the gas', LONG, async () => {
    const [{ value }] = (await byHand('roof-on-concrete'))
      .of('silo/joint')
      .requirement.forces.filter(({ kind }) => kind === 'tension');
    expect(value).toBeGreaterThan(25e3);
  });

  it('slender piers of concrete between openings are missing', LONG, async () => {
    expect(idsIn(await byHand('concrete-piers'), 'missing')).toContain('concrete/openings');
  });

  it('a lip does not hold a concrete wall round', LONG, async () => {
    expect((await byHand('concrete-lip')).of('concrete/buckling', 'wall').status).toBe('fails');
  });

  it('a slender stiffener fails, though it is written as a rectangle', LONG, async () => {
    expect((await byHand('slender-rectangle')).of('steel/section').status).toBe('fails');
  });

  it.each([
    ['warmed-foot', 'warmed-edge'],
    ['warmed-held-top', 'warmed-edge'],
    ['warmed-free-top', 'warmed-edge'],
    ['softened-steel', 'softened-steel'],
  ])('the rules for steel stop at %s', LONG, async (name, word) => {
    expect(idsIn(await byHand(name), 'missing')).toContain(`scope/${word}`);
  });

  it('a narrow load that buckles an open top fails there', async () => {
    const { verdict, of } = await byHand('loaded-open-top');
    expect(verdict).toBe('fails');
    // Its buckling factor is 0.98.
    expect(of('steel/edge-buckling', 'wall').utilisation).toBeGreaterThan(1.1 / 0.98);
  });

  it("a heavy line beside a slab's support fails on a quarter of the shear that statics gives", async () => {
    const check = (await byHand('load-beside-support')).of('concrete/support-shear', 'roof');
    expect([check.status, lineOf(check, 'β')]).toEqual(['fails', 0.25]);
    const { radius } = check.place;
    expectWithin(lineOf(check, 'v_Ed'), 1.35 * ((1520 * 1.93) / radius + (25 * 0.4 * radius) / 2), 0.01);
  });

  it('a thin junction with no ring fails by more than its buckling analysis asks', LONG, async () => {
    const check = (await byHand('thin-junction')).of('steel/local-hoop-buckling');
    const [{ modes }] = await buckle(siloOf('thin-junction'), { cases: [check.combination], modes: 1, threads: 1 });
    expect(modes[0].value).toBeLessThan(1);
    expect(check.utilisation * modes[0].value).toBeGreaterThan(1.1 / 0.8);
  });

  it('an earthquake of a given direction also swings back', LONG, async () => {
    const { of } = await byHand('return-swing');
    expect([of('silo/anchors').status, of('silo/anchors').factors['earthquake/full-reversed']]).toEqual(['fails', 1]);
  });

  it('a torque spins a light silo that is not anchored', LONG, async () => {
    const check = (await byHand('torque')).of('silo/sliding');
    expect(check.status).toBe('fails');
    expectWithin(lineOf(check, 'H'), 1.5 * 5 * 2 * Math.PI * 2.003, 1e-3);
  });

  it('the thrust of a hopper that ends on the base is required of the base', LONG, async () => {
    const { forces } = (await byHand('hopper-on-base')).of('silo/thrust').requirement;
    const [tension, shear] = ['tension', 'shear'].map((kind) => forces.find((one) => one.kind === kind).value);
    // The two together lift at least the hopper's own factored weight.
    const weight = (1.35 * 25e3 * 0.33 * 4.1) / (2 * Math.sin(Math.PI / 3));
    expect(Math.hypot(tension, shear)).toBeGreaterThan(weight);
    expect(tension).toBeGreaterThan(shear);
  });

  it('three anchors do not hold a foot that wind lifts between them', LONG, async () => {
    const { verdict, of } = await byHand('three-anchors');
    expect([verdict === 'passes', of('silo/anchor-spacing').state]).toEqual([false, 'missing']);
    const eight = await verdictOf('three-anchors', (file) => (file.design.anchors.count = 8));
    expect([eight.of('silo/anchor-spacing'), eight.of('silo/anchors').status]).toEqual([undefined, 'fails']);
  });

  it('braces with no side load still hold the lean of the frame', LONG, async () => {
    const swayForce = async (top) => {
      const edit = ({ supports }) => (supports.bracing.between[1] = `${top} m`);
      const { of } = await byHand('indoor-braces', edit);
      const [brace, weight] = [of('silo/connections', 'brace-a'), of('silo/soil-pressure')].map(({ requirement }) =>
        requirement.forces.find(({ kind }) => kind === 'compression'),
      );
      const silo = siloOf('indoor-braces', edit);
      const { structure, cases } = studyOf(silo, await run(silo, { cases: [brace.combination], threads: 1 }));
      const { first } = familiesOf(structure).find(({ id }) => id === 'brace-a');
      const plumb = -cases[0].stations[STATION_VALUES * first];
      // Four diagonals share the push, over a bay of 2.24 m.
      return (brace.value - plumb) / ((weight.value / 200 / 4) * (Math.hypot(top, 2.24) / 2.24));
    };
    // Over the whole height the braces give 6.0 kN/mm, and the columns 0.46.
    expectWithin(await swayForce(4), 6 / 6.46, 0.05);
    // An open storey above them levers on the braces.
    expect(await swayForce(2)).toBeGreaterThan(1.1);
    const { of } = await byHand('indoor-braces');
    const weight = of('silo/soil-pressure').requirement.forces.find(({ kind }) => kind === 'compression').value;
    expect(of('steel/member-buckling', 'brace-a').utilisation).toBeGreaterThan(
      ((weight / 200 / 4) * (3 / 2.24)) / 1450,
    );
    const tied = await byHand(
      'indoor-braces',
      ({ supports }) => (supports.ties = { section: 'CHS 48.3x3.2', at: ['2 m'] }),
    );
    const [most] = tied.of('silo/connections', 'tie').requirement.forces.toSorted((a, b) => b.value - a.value);
    expect(most.value).toBeGreaterThan(weight / 200 / 2);
  });

  it('springs that pull do not hold a slab down in an accident, or in the file’s own combination', async () => {
    expect((await byHand('explosion-on-slab')).of('silo/soil-contact').status).toBe('fails');
    const own = await byHand('explosion-on-slab', ({ loads }) => {
      delete loads.custom[0].kind;
      loads.combinations = [{ id: 'burst', factors: { 'self-weight': 1, explosion: 1 } }];
    });
    expect(own.of('silo/soil-contact').status).toBe('fails');
  });

  it('a deep foundation lengthens the lever of an earthquake', async () => {
    // By statics on a rigid block: 1255 kNm at its underside, with 1451 kN on 23.76 m² and 16.33 m³.
    const { of } = await byHand('deep-block');
    expectWithin(lineOf(of('silo/overturning'), 'M'), 1255, 0.01);
    expectWithin(of('silo/soil-pressure').utilisation, (1451 / 23.76 + 1255 / 16.33) / 110, 0.02);
  });

  it('a vertical earthquake shakes the plant on a roof', async () => {
    const buckling = async (edit) =>
      (await byHand('plant-on-roof', edit)).checks.find(({ subject }) => subject === 'roof');
    const still = await buckling(({ loads }) => delete loads.earthquake);
    // Normal to the roof: the weight, 0.7875 g down, and 30 % of 0.875 g across.
    const shaken = 1 + 0.7875 + 0.3 * 0.875 * Math.tan(Math.PI / 12);
    expectWithin((await buckling()).utilisation, (still.utilisation * shaken) / 1.35, 0.03);
  });

  it('a steep roof drags in the wind', async () => {
    const drag = async (slope) => {
      const { of } = await byHand('tall-roof', ({ roof }) => (roof.slope = slope));
      return of('silo/soil-pressure').requirement.forces.find(({ kind }) => kind === 'shear').value;
    };
    // Seen from the wind, the roof has 15.6 m² and the wall 18 m². The wall's coefficient falls a little with the height.
    expectWithin((await drag('60 deg')) / (await drag('30 deg')), ((18 + 15.6) / 18) * (0.309 / 0.331), 0.02);
  });

  it('a settlement that tilts the silo pushes it sideways with its own weight', LONG, async () => {
    const { of, checks } = await verdictOf('tilted-columns');
    const onSoil = (kind) => of('silo/soil-pressure').requirement.forces.find((one) => one.kind === kind).value;
    // The tilt is 1/273 and its factor 1.4. Sway adds to that.
    expect(onSoil('shear')).toBeGreaterThan((1.4 * onSoil('compression')) / 273);
    expect(checks.find(({ id }) => id === 'steel/member-buckling').status).toBe('fails');
  });

  it('a narrow rim is no roof, for a patch or for the suction inside', async () => {
    const { checks } = await byHand('narrow-rim');
    expect(checks.find(({ id }) => id === 'steel/meridional-buckling')).toMatchObject({
      status: 'fails',
      combination: expect.stringContaining('patch'),
    });
    expect(siloOf('narrow-rim', ({ loads }) => (loads.wind = { pressure: '1 kPa' })).loads.wind.interior).toBe('open');
  });

  it('gas that lifts the silo is handed to the foundation', async () => {
    const { of } = await byHand('tall-roof', (file) => (file.loads = { gas: { pressure: '15 kPa' } }));
    const { value } = of('silo/soil-pressure').requirement.forces.find(({ kind }) => kind === 'tension');
    const weight = 78.5e3 * Math.PI * 3 * (2 * 3 * 0.005 + 6 * 0.004);
    expectWithin(value, 1.5 * 15e3 * 9 * Math.PI - 0.9 * weight, 0.01);
  });

  it('a wall that cools needs the pressure of the solid that resists it', async () => {
    const cooled = (cooling) =>
      byHand('tall-roof', (file) => (file.loads = { temperature: { uniform: '-20 K' }, cooling }));
    expect((await cooled()).of('scope/shrinking-wall').state).toBe('missing');
    expect((await cooled({ drop: '20 K' })).of('scope/shrinking-wall')).toBeUndefined();
  });

  it('gaps in the support do not hide the shear of a thick floor', LONG, async () => {
    const onBearings = await byHand('floor-on-bearings');
    const allRound = await byHand('floor-on-bearings', (file) => (file.supports = { kind: 'pinned' }));
    expectWithin(
      onBearings.of('concrete/support-shear', 'floor').utilisation,
      allRound.of('concrete/meridional-shear', 'floor').utilisation,
      0.03,
    );
  });

  it('the moment of an off-centre heap is named', () => {
    const { ultimate } = scopeOf(siloOf('off-centre-heap'));
    // By integrating the cone apart from the code.
    expectWithin(heapMoment(siloOf('off-centre-heap')), 686e3, 0.01);
    expect(ultimate.flatMap(({ notes }) => notes.map(({ id }) => id))).toContain('scope/heap-moment');
  });

  it('a low bin under EP433 carries all of its grain', async () => {
    const { of } = await byHand('low-grain-bin');
    const { value } = of('silo/soil-pressure').requirement.forces.find(({ kind }) => kind === 'compression');
    expectWithin(value, 1.35 * 28.0e3 + 1.5 * 40.29 * 8182, 0.005);
  });

  it('a corroded floor sags as a thinner one does', async () => {
    const thin = await byHand('corroded-floor', (file) => {
      delete file.design;
      file.bottom.thickness = '23 mm';
      file.wall.courses[0].thickness = '16 mm';
    });
    expectWithin((await byHand('corroded-floor')).of('silo/sag').utilisation, thin.of('silo/sag').utilisation, 0.05);
  });

  it('stiffeners on a sheet that corrodes to half, where they fail at 1.17, do not pass', async () => {
    const { verdict, of } = await byHand('corroded-sheet');
    expect([verdict, of('scope/corroded-stiffness').state]).toEqual(['not made', 'missing']);
  });

  it('steel that has corroded away does not hold a silo down', async () => {
    // 1.5 × 2 kPa on 7.07 m² lifts 21.2 kN, against 0.9 × 12.9 kN of what is left.
    expectWithin((await byHand('corroded-and-lifted')).of('silo/uplift').utilisation, 1.83, 0.03);
  });

  it('a small silo with its outlet at the wall is incomplete until it has flow channels, and then fails', async () => {
    expect(idsIn(await byHand('small-and-eccentric'), 'missing')).toEqual(['scope/small-and-eccentric']);
    const channelled = await byHand('small-and-eccentric', (file) => (file.discharge.channels = [0.4]));
    expect(channelled.verdict).toBe('fails');
  });

  it('an open top that the file calls closed is incomplete, and fails with its suction', async () => {
    expect(idsIn(await byHand('open-but-closed'), 'missing')).toEqual(['scope/open-top']);
    expect((await byHand('open-but-closed', (file) => delete file.loads.wind.interior)).verdict).toBe('fails');
  });

  it.each([
    ['columns-in-pit', ['scope/columns-in-pit']],
    ['off-centre-hopper', ['scope/off-centre-hopper']],
    ['legs-to-the-eave', []],
    ['floor-on-fill', ['scope/raised-floor']],
    ['concrete-kerb', []],
  ])('%s is outside %j', (name, ids) => {
    expect(unaccepted(siloOf(name), modellingNotes(siloOf(name)))).toEqual(ids);
  });

  it('a wall takes the friction of most of its height, and says so if much of it differs', () => {
    expect(siloOf('concrete-kerb').wall.surface).toBe('D2');
    const half = siloOf('concrete-kerb', (file) => (file.wall.courses[0].height = '10 m'));
    expect(unaccepted(half, modellingNotes(half))).toEqual(['scope/mixed-wall']);
  });

  it('corrugated sheets are bolted even behind a smooth lining', () => {
    expect(siloOf('legs-to-the-eave', (file) => (file.wall.surface = 'D2')).wall.joints).toBe('bolted');
  });

  it('earth against a skirt is incomplete until it acts there, and then fails', async () => {
    const acting = (parts) => byHand('buried-skirt', (file) => (file.loads.custom[0].parts = parts));
    expect(idsIn(await acting(undefined), 'missing')).toEqual(['scope/unloaded-skirt']);
    expect(idsIn(await acting(['wall']), 'missing')).toEqual(['scope/idle-load']);
    expect((await acting(['skirt'])).verdict).toBe('fails');
  });

  it("a gantry's inertia buckles a thin top course", async () => {
    expect((await byHand('shaken-gantry')).verdict).toBe('fails');
  });

  it('smeared stiffeners do not hide the buckling of the plate between them', async () => {
    // With discrete stiffeners the buckling factor is 3.17, which that route turns into 3.8.
    const { verdict, checks, notes } = await verdictOf('smeared-skirt');
    expect(verdict).toBe('fails');
    expectWithin(checks[0].utilisation, 3.8, 0.1);
    expect(notes.map(({ id }) => id)).toContain('whole/smeared-panels');
  });

  it('a bolted seam carries the compression of the wall', async () => {
    const seams = (await byHand('bolted-seam')).of('steel/joints', 'wall');
    expect(seams.status).toBe('fails');
    expectWithin(seams.utilisation, -lineOf(seams, 'n_x') / (0.25 * 8 * 235), 0.01);
  });

  it('a welded lap carries hoop tension and compression together', async () => {
    const lapped = await byHand('bolted-seam', (file) => {
      file.wall.joints = 'welded';
      file.design.steel = { seams: 'single-lap' };
    });
    const seams = lapped.of('steel/joints', 'wall');
    expect(seams.utilisation).toBeGreaterThan((1.05 * -lineOf(seams, 'n_x')) / (0.35 * 8 * 235));
  });

  it('a friction for flat sheet is doubted on a corrugated wall, and a powder is said not to be fluidised', () => {
    const doubts = (wallFriction) =>
      doubtsAbout(siloOf('legs-to-the-eave', (file) => (file.solid = { name: 'wheat', wallFriction }))).map(
        ({ id }) => id,
      );
    expect([doubts(0.24), doubts(0.51)]).toEqual([['doubt/flat-friction'], []]);
    expect(siloOf('bolted-seam').defaults.map(({ key }) => key)).toContain('fill.fluidised');
  });

  it('an explosion is incomplete until it lifts the roof and its cover, and then fails', async () => {
    expect(idsIn(await byHand('explosion-on-wall'), 'missing')).toEqual(['scope/unloaded-roof']);
    expect(idsIn(await byHand('explosion-under-cover'), 'missing')).toEqual(['scope/unloaded-cover']);
    const covered = await byHand('explosion-under-cover', ({ loads }) => {
      loads.custom[0].lines = [{ at: 'crown', vertical: '18 kN/m' }];
    });
    expect([covered.verdict, idsIn(covered, 'missing')]).toEqual(['fails', []]);
  });

  it('a settlement that is zero at every column is incomplete', () => {
    const limits = (angle) => {
      const silo = siloOf('settlement-between-columns', ({ supports }) => (supports.angle = angle));
      return unaccepted(silo, planOf(silo).cases.find(({ id }) => id === 'settlement/imposed').notes);
    };
    expect([limits('45 deg'), limits('0 deg')]).toEqual([['scope/settlement-between-feet'], []]);
  });

  it(
    'the lean of an unbraced frame loads its joints, its shell and its base, but not its columns twice',
    LONG,
    async () => {
      const { of, checks } = await byHand('indoor-frame');
      const force = (check, wanted) => check.requirement.forces.find(({ kind }) => kind === wanted).value;
      const [weight, push] = ['compression', 'shear'].map((kind) => force(of('silo/soil-pressure'), kind));
      expectWithin(push, weight / 200, 0.01);
      // Four pinned columns, 4 m high, share the push.
      expect(force(of('silo/connections', 'column'), 'moment')).toBeGreaterThan((push / 4) * 4);
      expect(of('steel/shear-buckling', 'wall').factors['lean/frame']).toBeGreaterThan(1.35);
      const { combination, factors, turns } = of('steel/shear-buckling', 'wall');
      const [opened] = varied(siloOf('indoor-frame'), [combination], { factors, turns }).combinations;
      expect(opened.terms.map(({ factor }) => factor)).toEqual(Object.values(factors));
      expect(of('steel/section', 'column').factors).not.toHaveProperty('lean/frame');
      expect(checks.filter(({ id }) => id.startsWith('scope/'))).toEqual([]);
    },
  );

  it(
    'slender concrete columns hand their second-order moment on, and need few links in little shear',
    LONG,
    async () => {
      const { of, notes, verdict } = await verdictOf('concrete-legs');
      expect(verdict).toBe('passes');
      const axial = of('silo/connections', 'column').requirement.forces.find(({ kind }) => kind === 'compression');
      // Nominal curvature of a cantilever of 6 m, with d at most 0.45 m and no creep.
      const eccentricity = 12 / 400 + ((435 / 200e3 / (0.45 * 0.45)) * 12 ** 2) / 10;
      const [moment] = of('silo/column-moment').requirement.forces;
      expect(moment.value / axial.value / eccentricity).toBeGreaterThan(1);
      expect(moment.value / axial.value / eccentricity).toBeLessThan(1.25);
      expect(of('concrete/links', 'column').utilisation).toBeLessThan(0.2);
      // Links that are just thick and close enough are no reason for a finer mesh.
      expect([of('concrete/link-diameter').utilisation, of('concrete/bar-spacing', 'column').utilisation]).toEqual([
        1, 1,
      ]);
      expect(notes.map(({ id }) => id)).not.toContain('analysis/refined');
    },
  );

  it('a fill whose thousands are read as decimals is no pass', async () => {
    expect(idsIn(await byHand('thousands-point'), 'missing')).toEqual(['scope/nearly-empty']);
  });

  it.each([{ unitWeight: '0.85 kN/m3' }, { wallFriction: 0.038 }, { lateralRatio: 0.054 }])(
    'an unlikely %o leaves the verdict incomplete',
    async (slip) => {
      const verdict = await byHand('light-wheat', (file) => (file.solid = { name: 'wheat', ...slip }));
      expect(idsIn(verdict, 'missing')).toContain('scope/unlikely-value');
    },
  );

  it('the order of two codes does not decide which is left unchecked', async () => {
    expect(idsIn(await byHand('two-codes'), 'missing')).toEqual(['loads/codes']);
    const named = (code) => byHand('two-codes', ({ design }) => (design.code = code));
    expect([(await named('ASAE EP433')).verdict, (await named('EN 1991-4')).verdict]).toEqual(['passes', 'fails']);
  });

  it('tendons cannot run through an opening', () => {
    const limits = (from) => {
      const silo = siloOf('tendons-at-door', ({ loads }) => (loads.prestress.bands[0].from = from));
      return unaccepted(silo, planOf(silo).cases.find(({ id }) => id === 'prestress/service').notes);
    };
    expect([limits('1 m'), limits('5.2 m')]).toEqual([['scope/tendons-at-opening'], []]);
  });

  it('a corroded eave buckles as one built that thin does', LONG, async () => {
    const thinned = (file) => {
      for (const plate of [...file.wall.courses, file.roof, file.bottom])
        plate.thickness = `${parseFloat(plate.thickness) - 3} mm`;
      file.design.steel.corrosion = '0 mm';
    };
    const [corroded, thin] = await Promise.all([undefined, thinned].map((edit) => byHand('corroded-eave', edit)));
    const atEave = ({ of }) => of('steel/local-hoop-buckling', 'roof').utilisation;
    expectWithin(atEave(corroded), atEave(thin), 0.05);
  });

  it('a gap between zones of bars is named', LONG, async () => {
    const { of } = await byHand('gap-in-bars');
    expect(of('concrete/detailing').notes[0]).toMatchObject({ id: 'concrete/bar-gap', values: { from: 3, to: 12 } });
  });

  it('braces in the top storey leave the lean on the open one', LONG, async () => {
    const verdict = await verdictOf('drive-through');
    const force = (wanted) =>
      verdict.of('silo/connections', 'column').requirement.forces.find(({ kind }) => kind === wanted).value;
    // The open storey is 4.5 m high. At a buckling factor of 2.17, the amplifier stops at 1.5.
    expectWithin(force('moment'), (1.5 * 4.5 * 399e3) / 200, 0.1);
    expect(idsIn(verdict, 'missing')).toContain('silo/second-order');
  });

  it('concrete columns braced in one storey still hand their second-order moment on', LONG, async () => {
    const braced = (between) => (file) => {
      const steel = { section: 'SHS 100x5', material: { grade: 'S275' } };
      Object.assign(file.supports, { bracing: { ...steel, between } });
    };
    expect((await byHand('concrete-legs', braced(['5 m', '6 m']))).of('silo/column-moment').state).toBe('required');
    expect((await byHand('concrete-legs', braced(['0 m', '6 m']))).of('silo/column-moment')).toBeUndefined();
  });

  it('a frame that twists long before it sways needs a second-order analysis', LONG, async () => {
    expect(idsIn(await verdictOf('twisted-frame'), 'missing')).toContain('silo/second-order');
  });

  it('steel braces on concrete columns, which creep, are incomplete', () => {
    const silo = siloOf('creeping-columns');
    expect(unaccepted(silo, steelLimitNotes(silo, structureOf(silo)))).toEqual(['scope/creeping-columns']);
  });

  it("DIN's loads do not clear a steel silo whose outlet is at the wall", async () => {
    expect(idsIn(await byHand('outlet-at-wall'), 'missing')).toEqual(['scope/eccentric-discharge']);
  });

  it('steel that is stiffer round the hoop is incomplete', () => {
    const silo = siloOf('outlet-at-wall', ({ material }) => (material.hoopStiffness = 5));
    expect(unaccepted(silo, steelLimitNotes(silo, structureOf(silo)))).toContain('scope/softened-steel');
  });

  it('a smooth surface on a corrugated wall is questioned', () => {
    const doubts = (surface) =>
      doubtsAbout(
        siloOf('outlet-at-wall', ({ wall }) =>
          Object.assign(wall, { surface, corrugation: { pitch: '76 mm', depth: '14 mm' } }),
        ),
      );
    expect([doubts('D1').map(({ id }) => id), doubts('D4')]).toEqual([['doubt/flat-friction'], []]);
  });

  it('the verdict on a powder lists the fluidised load as not given', async () => {
    const verdict = await byHand('outlet-at-wall', ({ solid }) => (solid.name = 'cement'));
    expect(idsIn(verdict, 'does not apply')).toContain('loads/fluidised');
  });

  it('the soil inside a ring footing bears the solid under the apex of its heap', async () => {
    const verdict = await byHand('wide-store');
    // The heap is 16.2 m high, and the wall's friction relieves its centre only a little.
    expectWithin(verdict.of('silo/floor-soil').utilisation, (9 * (10 + 16.2)) / 175, 0.07);
    expect(verdict.verdict).toBe('fails');
    const unstated = await byHand('wide-store', (file) => delete file.design);
    expect(unstated.of('silo/floor-soil').requirement.forces[0].value).toBeGreaterThan(220e3);
  });

  it('without a vertical earthquake, the weight that holds a full silo down is still at its least', async () => {
    const steel = async (vertical) => {
      const { of } = await byHand('shaken-skirt', ({ loads }) => (loads.earthquake.vertical = vertical));
      return of('concrete/meridional-outer', 'skirt').utilisation;
    };
    expectWithin(await steel(0), await steel(0.001), 0.01);
  });

  it('an uneven settlement is not lost beside the pressures of its combination', LONG, async () => {
    const silo = siloOf('settled-bin', (file) => (file.mesh = { density: 'coarse' }));
    const [{ model, modes }] = await buckle(silo, {
      cases: ['en/ultimate/discharge-pressure+settlement-imposed'],
      modes: 1,
    });
    expect(model).toBe('shell');
    expectWithin(modes[0].value, 1.524, 0.05);
  });

  it('a code that takes the mean of a wide range gives no pass', async () => {
    const verdict = await byHand('ranged-solid');
    expect([verdict.verdict, idsIn(verdict, 'missing')]).toEqual(['not made', ['scope/averaged-range']]);
  });

  it('a material with no strength is incomplete', async () => {
    const junction = await verdictOf('junction');
    expect([junction.verdict, junction.of('steel/strength').state]).toEqual(['not made', 'missing']);
  });

  it("soft ground keeps NCSE-02's plateau, and API 650 asks 6 mm of the lowest course", LONG, async () => {
    const { of, anchorage } = await byHand('soft-ground');
    expectWithin(of('api650/plate', 'wall').utilisation, 1.2, 1e-3);
    expect(anchorage.shear).toBeGreaterThan(0.8 * 723281);
  });
});
