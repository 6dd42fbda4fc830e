// `npm run bench:examples`: the whole command on each silo that has members, openings or soil.
import { stateOfBuild } from './machine';
import { execute, medianRun } from './process';
import { CHANNELS } from './reference';
import { count, quantity } from './report/format';
import { table } from './report/markdown';
import { writePart } from './report/page';

const EXAMPLES = [
  'cement-160t-columns',
  'cement-80t-columns',
  'concrete-cell-columns',
  'wheat-corrugated',
  'maize-50t-manhole',
  'cement-10000t-whole',
];
const TARGET_SECONDS = 10;

interface Printed {
  model: string;
  solver?: string;
  cases: { unknowns: number; imbalance: number }[];
}

if (stateOfBuild() !== 'fresh') throw new Error('Run npm run build first.');

const analyse = (name: string, ...options: string[]): ReturnType<typeof execute> =>
  execute(process.execPath, ['dist/cli.js', 'analyse', `examples/${name}.yaml`, ...options, '--json']);

const channels = CHANNELS.flatMap(({ id }) => ['--case', id]);
const headline = medianRun(3, () => analyse('cement-10000t', ...channels)).seconds;

const rows = EXAMPLES.map((name) => {
  const { output, seconds } = analyse(name);
  const { model, solver, cases } = JSON.parse(output) as Printed;
  const [unknowns, imbalance] = (['unknowns', 'imbalance'] as const).map((key) =>
    Math.max(...cases.map((one) => one[key])),
  );
  const verdict = seconds < TARGET_SECONDS ? 'met' : '**missed**';
  return [
    name,
    solver ?? model,
    String(cases.length),
    count(unknowns),
    imbalance.toExponential(0),
    quantity(seconds, 'seconds'),
    verdict,
  ];
});
const [, figures] = table(
  '',
  ['Example', 'Solver', 'Cases', 'Unknowns', 'Worst imbalance', 'Time', `Under ${TARGET_SECONDS} s`],
  rows,
);
const text = `${figures}\n\nIn the same run the headline command took ${quantity(headline, 'seconds')}.`;
console.log(text);
if (process.argv.includes('--write')) writePart('bench:examples', text);
