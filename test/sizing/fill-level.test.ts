import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkSilo } from '../../src/checks/runs/check';
import { scopeOf } from '../../src/checks/scope';
import { analysisError } from '../../src/errors';
import { readSilo } from '../../src/input/read';
import { voiceOf } from '../../src/notes/text';
import { fillLevelLead } from '../../src/present/tables/fill-level';
import { headlineOf } from '../../src/present/verdict';
import { bracketOf, nextLevel, plannedLevels } from '../../src/sizing/level-search';
import { sizeSilo } from '../../src/sizing/size';
import { checkerOf } from './support';

const BIN = `format: 1
material: { grade: S235 }
wall:
  innerDiameter: 5 m
  courses:
    - { height: 14 m, thickness: 2.6 mm }
  top: held
solid: { name: wheat }
fill: { mass: 110 t } # as it stands
`;

/** `used` gives utilisations by id, from the equivalent surface and the mesh's density. */
function levelBy(used, text = BIN, options = {}) {
  const checker = checkerOf(
    () => ({}),
    (silo) => (scopeOf(silo), used(silo.fill.surface, silo.mesh.density)),
  );
  return sizeSilo(text, { fillLevel: true, ...options }, checker);
}
const said = ({ fillLevel }, language) =>
  fillLevelLead(fillLevel)
    .map(({ text }) => voiceOf(language).say(text))
    .join(' ');

describe('the fill level', () => {
  it('is the root of a rising utilisation, rounded down, and replaces the fill in the file', async () => {
    const sized = await levelBy((z) => ({ 'steel/plastic': (z / 8.456) ** 2 }));
    const { safe, stoppedBy } = sized.fillLevel;
    expect(safe.surface).toBe(8.45);
    expect(safe.volume).toBeCloseTo(Math.PI * 2.5 ** 2 * 8.45, 9);
    expect(stoppedBy).toMatchObject({ surface: 8.46, verdict: 'fails', worst: { id: 'steel/plastic' } });
    expect(sized.text).toBe(BIN.replace('mass: 110 t', 'surface: 8.45 m'));
    expect(sized.thickness).toBeUndefined();
    expect(said(sized, 'en')).toMatch(/filled to an equivalent surface of 8.45 m.*At 8.46 m it fails/);
    expect(said(sized, 'es')).toMatch(/superficie equivalente de 8.45 m.*A 8.46 m no cumple/);
  });

  it('is full where nothing fails', async () => {
    const { fillLevel, text } = await levelBy(() => ({ a: 0.5 }));
    expect(fillLevel.safe).toMatchObject({ surface: 14, full: true });
    expect(fillLevel.stoppedBy).toBeUndefined();
    expect(text).toContain('surface: full');
  });

  it('stays under a narrow failure just below the level at which a squat silo turns intermediate', async () => {
    const { fillLevel } = await levelBy((z) => ({ a: z > 4.955 && z <= 5 ? 1.2 : 0.3 }));
    expect(fillLevel.safe.surface).toBe(4.95);
  });

  it('stays under a smooth peak between two steps', async () => {
    const { fillLevel } = await levelBy((z) => ({ a: 1.01 - 0.05 * (z - 11.4) ** 2 }));
    expect(fillLevel.safe.surface).toBe(Math.floor(100 * (11.4 - Math.sqrt(0.2))) / 100);
  });

  it('is none where a low silo fails, though the full one passes', async () => {
    const sized = await levelBy((z) => ({ 'silo/overturning': 2 / (1 + z) }));
    expect(sized.fillLevel.safe).toBeNull();
    expect(sized.verdict.verdict).toBe('fails');
    expect(sized.text).toBe(BIN);
    expect(said(sized)).toMatch(/^NO FILL LEVEL/);
  });

  it('stops at a missing check or a failed analysis, and at a limit of scope above', async () => {
    const lacking = (z) => z > 3.005 && z < 4;
    const failing = (z) => {
      if (lacking(z)) throw analysisError('No convergence.');
      return { a: 0.5 };
    };
    for (const used of [
      (z) => ({ a: 0.5, ...(lacking(z) && { 'silo/second-order': null }) }),
      (z) => ({ a: 0.5, ...(z > 3.005 && { 'scope/size': null }) }),
      failing,
    ]) {
      const { safe, stoppedBy } = (await levelBy(used)).fillLevel;
      expect([safe.surface, stoppedBy.surface, stoppedBy.verdict]).toEqual([3, 3.01, 'not made']);
    }
  });

  it('names the lower levels that the code does not cover', async () => {
    const sized = await levelBy((z) => ({ a: z / 9 }), `${BIN}loads: { codes: [DIN 1055-6] }\n`);
    expect(sized.fillLevel.safe.surface).toBe(9);
    expect(sized.fillLevel.uncovered.at(-1).surface).toBe(3.99);
    expect(said(sized)).toMatch(/no full verdict.* to 3.99 m: DIN 1055-6/);
  });

  it('is none, with an incomplete verdict, where every level is out of scope', async () => {
    const { fillLevel, verdict } = await levelBy((z) => ({ a: z / 9, 'scope/size': null }));
    expect([fillLevel.safe, verdict.verdict]).toEqual([null, 'not made']);
  });

  it('accepts a nearly empty silo in the file, if that is the answer', async () => {
    const { text } = await levelBy((z) => ({ a: z }));
    expect(readSilo(text)).toMatchObject({ fill: { surface: 1 }, design: { accept: ['nearly-empty'] } });
  });

  it.each([0.8, 1.25])('is that of the normal mesh where a coarse one gives %d times the stress', async (error) => {
    const used = (z, density) => ({ a: ((density < 1 ? error : 1) * z) / 7.005 });
    expect((await levelBy(used, BIN, { density: 0.5 })).fillLevel.safe.surface).toBe(7);
  });

  it('is never above a failure, if the utilisation rises between the changes of rule', () => {
    const regime = fc.record({ length: fc.integer({ min: 1, max: 600 }), start: fc.nat(110), rise: fc.nat(40) });
    fc.assert(
      fc.property(fc.array(regime, { minLength: 1, maxLength: 5 }), (regimes) => {
        const levels = regimes.flatMap(({ length, start, rise }, rule) =>
          Array.from({ length }, (_, i) => ({ rule, used: (start + (rise * i) / length) / 100 })),
        );
        const planned = plannedLevels(0, levels.length - 1, (level) => String(levels[level].rule));
        const tried = new Map();
        for (let level; (level = nextLevel(planned, tried)) !== undefined;) {
          const { used } = levels[level];
          tried.set(level, { level, standing: used > 1 ? 'stops' : 'passes', utilisations: new Map([['a', used]]) });
        }
        const first = levels.findIndex(({ used }) => used > 1);
        expect(bracketOf(tried.values()).best?.level ?? -1).toBe((first < 0 ? levels.length : first) - 1);
      }),
      { seed: 16, numRuns: 200 },
    );
  });

  it('agrees with check on a bin that fails just under 100 t and passes just over', { tags: 'long' }, async () => {
    const text = `${BIN}design: { steel: { linearBuckling: 0 } }\n`;
    const sized = await sizeSilo(text, { fillLevel: true }, checkSilo);
    expect((await checkSilo(readSilo(text))).verdict).toBe('passes');
    expect(sized.fillLevel.safe.mass).toBeLessThan(100e3);
    const written = readSilo(sized.text);
    expect(headlineOf(await checkSilo(written))).toBe(headlineOf(sized.verdict));
    expect(sized.verdict.verdict).toBe('passes');
    const higher = { ...written, fill: { ...written.fill, surface: written.fill.surface + 0.01 } };
    expect((await checkSilo(higher)).verdict).toBe('fails');
  });
});

it('the plates of a silo that already stands are not sized', async () => {
  const sized = sizeSilo(readFileSync('examples/dented-bin.yaml', 'utf8'), {}, checkSilo);
  await expect(sized).rejects.toThrow(/already stands/);
});
