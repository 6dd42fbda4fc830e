// Solves two examples and a small silo in CalculiX, and rewrites the tables of docs/calculix.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { cached } from '../../../src/numerics/cached';
import { difference, ourStudy, peakOf } from './compare';
import { compared, comparedOnSolids, TOLERANCE, type Comparison } from './measures';
import { ON_SOLID_BARS } from './solid-members';
import { solveDeck } from './solve';

const PAGE = 'docs/calculix.md';
const RESULTS = /(?<=<!-- results -->)[^]*(?=<!-- end of results -->)/;
const IN_SI = { kN: 1e3, 'kN·m': 1e3, mm: 1e-3, MPa: 1e6 };
const CASES = ['en/discharge-pressure', 'wind/pressure'];
const OUR_DENSITIES = [1, 2];

const example = (name: string) => ({
  title: `\`examples/${name}.yaml\``,
  text: readFileSync(`examples/${name}.yaml`, 'utf8'),
  cases: CASES,
  compare: compared,
});
const SILOS = [
  { ...example('cement-160t-columns'), density: 1 },
  { ...example('maize-50t-manhole'), density: 1.2 },
  { title: 'The silo on solid bars', text: ON_SOLID_BARS, cases: ['askew'], compare: comparedOnSolids, density: 1 },
];

const ccx = process.env.SILOSHELL_CCX ?? 'ccx';
const solved = new Map();
const solveOnce = (text: string) => cached(solved, text, () => solveDeck(ccx, text));
const row = (...cells: string[]): string => `| ${cells.join(' | ')} |`;
const thousands = (count: number): string => count.toLocaleString('en').replaceAll(',', ' ');

let misses = 0;
function percent(share: number): string {
  const text = `${(100 * share).toFixed(2)} %`;
  if (share < TOLERANCE) return text;
  misses++;
  return `**${text}**`;
}

const lines = [];
for (const { title, text, cases, compare, density } of SILOS) {
  console.error(title);
  const [unknowns, byDensity]: [number[], Comparison[][]] = [[], []];
  for (const ours of OUR_DENSITIES) {
    const study = await ourStudy(`${text}\nmesh: { density: ${ours} }\n`, cases);
    unknowns.push(study.cases[0].unknowns);
    byDensity.push(study.cases.map((one) => compare(solveOnce, study.structure, one, density)));
  }
  const [{ shells, equations }] = byDensity[0];
  lines.push(
    `### ${title}\n`,
    `The deck has density ${density}: ${thousands(shells)} shells and ${thousands(equations)} equations in the first case. ` +
      `Ours has ${unknowns.map(thousands).join(' and ')} unknowns.\n`,
    row('Case', 'Quantity', 'Places', 'Largest', ...OUR_DENSITIES.map((ours) => `Our density ${ours}`)),
    row('---', '---', '--:', '--:', ...OUR_DENSITIES.map(() => '--:')),
    ...cases.flatMap((id, i) =>
      byDensity[0][i].measures.map(({ title: quantity, unit, pairs }, m) =>
        row(
          m === 0 ? `\`${id}\`` : '',
          quantity,
          thousands(pairs.length),
          `${(peakOf(pairs) / IN_SI[unit]).toPrecision(3)} ${unit}`,
          ...byDensity.map((all) => percent(difference(all[i].measures[m].pairs))),
        ),
      ),
    ),
    '',
  );
  solved.clear();
  console.error(lines.join('\n'));
}
writeFileSync(PAGE, readFileSync(PAGE, 'utf8').replace(RESULTS, `\n\n${lines.join('\n')}\n`));
console.error(`Wrote ${PAGE}. Differences of 3 % or more: ${misses}.`);
process.exitCode = misses > 0 ? 1 : 0;
