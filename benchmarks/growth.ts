// `npm run bench:growth`: how the cost grows from the usual number of courses and of cases to ten times as many.
import { modelOf, readSilo } from '../src/api/silo';
import { checkSilo } from '../src/checks/runs/check';
import { run } from '../src/results/runs/run';
import { studyOf } from '../src/results/study';
import { quantity } from './report/format';
import { table } from './report/markdown';
import { writePart } from './report/page';

const USUAL = 5;
const MOST_GROWTH = 12;
/** Work is repeated until it has taken this many seconds. */
const LEAST_SECONDS = 0.3;

const list = (count: number, entry: (index: number) => string): string =>
  `[${Array.from({ length: count }, (_, index) => entry(index)).join(', ')}]`;

/** No two courses are alike. Each case is a band of its own height with a combination; every fifth varies round the wall. */
function siloText(courses: number, cases: number): string {
  const course = (i: number): string =>
    `{ height: ${18_000 / courses} mm, thickness: ${(8 - (4 * i) / courses).toFixed(4)} mm }`;
  const load = (i: number): string =>
    `{ id: band-${i}, normal: "5 kPa * ${i % 5 ? 1 : '(1 + cos(2 * theta))'} * (z < ${(2.03 + (14 * i) / cases).toFixed(4)} m)" }`;
  const combination = (i: number): string => `{ id: with-${i}, factors: { self-weight: 1.35, band-${i}: 1.5 } }`;
  return `
material: { kind: steel, grade: S235 }
wall: { innerDiameter: 6 m, top: held, courses: ${list(courses, course)} }
solid: { name: wheat }
fill: { surface: 17 m }
loads: { codes: [ACI 313-97], custom: ${list(cases, load)}, combinations: ${list(cases, combination)} }`;
}

const WORK: Record<string, (text: string) => unknown> = {
  Reading: (text) => readSilo(text),
  async '`analyse`'(text) {
    const silo = modelOf(readSilo(text));
    return studyOf(silo, await run(silo)).cases.map((one) => [one.extremes(), one.cautions()]);
  },
  '`check`': (text) => checkSilo(modelOf(readSilo(text)), { bucklingAnalyses: false }),
};

async function cpuSeconds(work: () => unknown): Promise<number> {
  const start = process.cpuUsage();
  for (let runs = 1; ; runs++) {
    await work();
    const { user, system } = process.cpuUsage(start);
    if (user + system >= 1e6 * LEAST_SECONDS) return (user + system) / 1e6 / runs;
  }
}

const GROWN = { courses: (count: number) => siloText(count, 1), cases: (count: number) => siloText(1, count) };
const rows: string[][] = [];
for (const [what, textOf] of Object.entries(GROWN)) {
  for (const [name, work] of Object.entries(WORK)) {
    const measure = (count: number): Promise<number> => cpuSeconds(() => work(textOf(count)));
    // The first runs pay for compiling, which would flatter the ratio.
    const usual = Math.min(await measure(USUAL), await measure(USUAL));
    const tenfold = await measure(10 * USUAL);
    const times = [usual, tenfold].map((seconds) => quantity(seconds, 'seconds'));
    rows.push([
      name,
      what,
      ...times,
      (tenfold / usual).toFixed(1),
      tenfold <= MOST_GROWTH * usual ? 'met' : '**missed**',
    ]);
  }
}
const heading = ['Work', 'Number of', `With ${USUAL}`, `With ${10 * USUAL}`, 'Ratio', `At most ${MOST_GROWTH}`];
const [, text] = table('', heading, rows);
console.log(text);
if (process.argv.includes('--write')) writePart('bench:growth', text);
