import { describe, expect, it } from 'vitest';
import { ENGLISH, voiceOf } from '../../src/notes/text';
import { fieldOf, valuesOn } from '../../src/present/picture/fields';
import { wordTable } from '../../src/present/table';
import { Collapses } from '../../viewer/analyses/collapse/collapses';
import { collapseMode } from '../../viewer/analyses/collapse/contours';
import { outcomesTable } from '../../viewer/analyses/collapse/outcomes';
import { collapsePlot } from '../../viewer/analyses/collapse/plot';
import { withEnd, withEvent } from '../../viewer/analyses/collapse/run';
import { keptIn } from '../../viewer/analyses/steps';
import { valueOn, spotOf } from '../../viewer/scene/sampling';
import { captionOf, valueText } from '../../viewer/view/caption';
import { createDisplay } from '../../viewer/view/display';
import { createPicture } from '../../viewer/view/picture';
import { PINCHED, TANK } from './built-silos';
import { read, solvedStore, until } from './threads';

const { say } = ENGLISH;
const rowsOf = (runs, voice = ENGLISH) =>
  wordTable(outcomesTable(runs), voice).rows.map(({ cells }) => cells.map(({ words }) => words).filter(Boolean));
const point = (loadFactor, displacement = loadFactor / 1000) => ({ loadFactor, displacement, plasticStrain: 0 });
const PERFECT = { trial: { shape: 'perfect', share: 0 }, unknowns: 1 };

async function opened(text, caseId, jobs = {}) {
  const store = await solvedStore(text, jobs);
  store.chosenCase.value = caseId;
  store.point.value = { part: 'wall', station: 0.5, theta: 0 };
  await read(store);
  return { store, collapses: new Collapses(store) };
}

describe('a collapse analysis in the viewer', () => {
  it('shows where the steel has yielded, on the deformed silo, with forces but no stresses', async () => {
    const { store, collapses } = await opened(PINCHED, 'pinch');
    await collapses.find(['mna']);
    const [run] = collapses.runs.value;
    const display = createDisplay();
    const picture = createPicture(store, display);
    const valueAt = (station) => {
      const spot = spotOf(picture.result.value.patches, { part: 'wall', station, theta: 1 });
      return valueOn(spot, picture.values.value.get(spot.patch));
    };
    expect(run.end.ending).toBe('plastic limit');
    expect(collapses.shownStep(run)).toBe(run.steps.at(-1));
    expect(valueAt(0.98)).toBeGreaterThan(0.002);
    expect(say(valueText(valueAt(0.2), picture.scale.value))).toBe('not yielded');
    expect(picture.scale.value.unit.label).toBe('%');
    expect(picture.magnification.value).toBeGreaterThan(0);
    expect(picture.memberSpan.value.max).toBe(run.end.yieldedMembers['ring-1']);
    expect(say(picture.result.value.job.snapshot.remark.text)).toMatch(/^Yielded: ring-1 \([\d.]+ %\)$/);
    expect(captionOf({ store, display, picture }).insets).toEqual([]);
    expect(say(picture.obstacles.value.principal)).toContain('wrong once a plate yields');
    expect(store.checkContour.value.fields.filter(({ dimension }) => dimension === 'stress')).toEqual([]);

    // The first step is elastic. At the last, yield has capped the hoop force well below the linear one.
    const spot = spotOf(store.latest.value.patches, { part: 'wall', station: 0.92, theta: 1 });
    const linear = valueOn(spot, valuesOn(spot.patch, fieldOf('force.hoop')));
    store.checkContour.value.choose('force.hoop');
    expect(valueAt(0.92) / linear / run.steps.at(-1).loadFactor).toBeLessThan(0.9);
    collapses.choose(run, run.steps[0]);
    expect(valueAt(0.92) / linear / run.steps[0].loadFactor).toBeCloseTo(1, 1);

    collapses.showMode(run);
    await read(store);
    expect(say(store.current.value.title)).toMatch(/^Collapse mode of pinch, MNA, at a factor of \d/);
    expect(store.extremes.value.value.max.value).toBeCloseTo(1, 2);

    store.source.value = { name: 'silo.yaml', text: `${PINCHED}\n` };
    collapses.choose(run);
    expect([store.checkContour.value, store.supplied.value]).toEqual([undefined, undefined]);
  });

  it('goes on after a refusal, stops at a cancel, and gives neither a factor', async () => {
    const asked = [];
    const { store, collapses } = await opened(TANK, 'vacuum', {
      async collapse(_text, _id, request, onEvent) {
        asked.push(request);
        if (request.analysis === 'mna') throw new Error('Refused.');
        await onEvent(PERFECT);
        await onEvent({ point: point(0.5) });
        return new Promise(() => {});
      },
    });
    const finding = collapses.find(['mna', 'gmna', 'gmnia'], 2e9);
    await until(() => collapses.runs.value[1]?.steps.length);
    store.longJob.value.cancel();
    await finding;
    expect(asked).toEqual([{ analysis: 'mna' }, { analysis: 'gmna', hardening: 2e9 }]);
    expect(rowsOf(collapses.runs.value)).toEqual([
      ['MNA', 'No result: refused'],
      ['GMNA with hardening', 'No result: cancelled'],
    ]);
    expect(say(collapses.runs.value[0].fault)).toContain('Refused.');

    store.chosenCase.value = 'self-weight';
    await read(store);
    await collapses.find(['mna']);
    expect(collapses.runs.value.map(({ caseId }) => caseId)).toEqual(['self-weight']);
  });
});

describe('the paths of GMNIA', () => {
  const grids = (name, bytes = 8) => ({ name, result: { members: [] }, strains: [new Uint8Array(bytes)] });
  function ran(paths) {
    let run = { steps: [], rivals: [] };
    for (const [shape, share, factors, bytes] of paths) {
      const events = factors.map((factor) => ({ point: point(factor), grids: grids(`${shape} ${share}`, bytes) }));
      for (const event of [{ trial: { shape, share } }, ...events]) run = { ...run, ...withEvent(run, event) };
    }
    return run;
  }
  const ended = (run, factors) => withEnd(run, { path: [0, ...factors].map((one) => point(one)), last: grids('last') });
  const namesIn = ({ steps }) => steps.map(({ kept }) => kept?.name);
  const run = ran([
    ['mode', 1, [0.3, 0.9]],
    ['mode', -1, [0.3, 0.5]],
    ['weld', 1, [0.3, 0.7]],
    ['perfect', 0, [0.3, 1]],
  ]);

  it('end with that of the governing shape, which need not be the last', () => {
    expect(namesIn(ended(run, [0.3, 0.5]))).toEqual(['mode -1', 'mode -1']);
    expect(namesIn(ended(run, [0.3, 0.9]))).toEqual([undefined, 'last']);
  });

  it('keep few grids', () => {
    expect(run.rivals.map(({ trial }) => trial.shape)).toEqual(['mode', 'weld']);
    const { steps } = ran([['weld', 1, [1, 2, 3, 4, 5, 6], 10e6]]);
    expect([steps.length, keptIn(steps).length]).toEqual([6, 3]);
  });
});

describe('the plot of the analyses', () => {
  const run = (analysis, steps, ending, factor) => ({
    request: { analysis },
    status: 'done',
    steps,
    end: { ending, factor },
  });
  const mna = run('mna', [point(1), point(1.5, 0.1), point(1.9, 2), point(2, 9)], 'plastic limit', 2.01);
  const gna = run('gna', [point(1), point(30, 0.002)], 'bifurcation', 30.1);
  const gmna = run('gmna', [point(1), point(1.2, 0.01)], 'limit point', 1.21);
  const gmnia = run('gmnia', [point(0.6, 0.005)], 'diverged');

  it('suits GMNA, and names the ends of the paths that run off it', () => {
    const { reach, factors, ends } = collapsePlot([mna, gna, gmna, gmnia], ENGLISH);
    expect([reach, factors[1]]).toEqual([expect.closeTo(50), expect.closeTo(2)]);
    expect(ends.map(({ label, kind, upwards }) => [label, kind, upwards])).toEqual([
      ['MNA 2.01, plastic limit', 'beyond', false],
      ['GNA 30.1, bifurcation', 'beyond', true],
      ['GMNA 1.21, limit point', 'found', false],
      ['GMNIA: no convergence', 'none', false],
    ]);
    expect(collapsePlot([mna, gmna], ENGLISH, true).reach).toBe(9000);
  });

  it('gives no factor and no mode where the analysis did not converge', () => {
    expect(rowsOf([gmnia], voiceOf('es'))).toEqual([['GMNIA', 'Sin resultado: sin convergencia']]);
    expect(collapseMode(gmnia)).toBeUndefined();
  });
});
