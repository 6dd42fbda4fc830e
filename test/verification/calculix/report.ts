// Solves two examples and two small silos in CalculiX, and rewrites the tables of docs/calculix.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { cached } from '../../../src/numerics/cached';
import { difference, ourStudy, peakOf } from './compare';
import { compared, comparedOnShells, comparedOnSolids, TOLERANCE, type Comparison } from './measures';
import { WITH_FLATS } from './shell-members';
import { ON_SOLID_BARS } from './solid-members';
import { solveDeck } from './solve';

const PAGE = 'docs/calculix.md';
const RESULTS = /(?<=<!-- results -->)[^]*(?=<!-- end of results -->)/;
const IN_SI = { kN: 1e3, 'kN·m': 1e3, mm: 1e-3, MPa: 1e6 };
const CASES = ['en/discharge-pressure', 'wind/pressure'];

const example = (name: string) => ({
  title: `\`examples/${name}.yaml\``,
  text: readFileSync(`examples/${name}.yaml`, 'utf8'),
  cases: CASES,
  compare: compared,
  ourDensities: [1],
});
const small = (title: string, text: string, compare: typeof compared, density: number) => ({
  title,
  text,
  compare,
  cases: ['askew'],
  densities: [density],
  ourDensities: [1, 2],
});
/** `densities` are the deck's, case by case. */
const SILOS = [
  { ...example('cement-160t-columns'), densities: [1.35, 1.35] },
  { ...example('maize-50t-manhole'), densities: [1.2, 1.2] },
  small('The silo on solid bars', ON_SOLID_BARS, comparedOnSolids, 1),
  small('The silo with flats, as springs', WITH_FLATS, compared, 1),
  small('The silo with flats, as shells', WITH_FLATS, comparedOnShells, 1.6),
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
for (const { title, text, cases, compare, densities, ourDensities } of SILOS) {
  console.error(title);
  const [unknowns, byDensity]: [number[], Comparison[][]] = [[], []];
  for (const ours of ourDensities) {
    const study = await ourStudy(`${text}\nmesh: { density: ${ours} }\n`, cases);
    unknowns.push(study.cases[0].unknowns);
    byDensity.push(study.cases.map((one, i) => compare(solveOnce, study.structure, one, densities[i])));
  }
  const [{ shells, equations }] = byDensity[0];
  lines.push(
    `### ${title}\n`,
    `The deck has density ${[...new Set(densities)].join(', then ')}: ${thousands(shells)} shells and ${thousands(equations)} equations in the first case. ` +
      `Ours has ${unknowns.map(thousands).join(' and ')} unknowns.\n`,
    row('Case', 'Quantity', 'Places', 'Largest', ...ourDensities.map((ours) => `Our density ${ours}`)),
    row('---', '---', '--:', '--:', ...ourDensities.map(() => '--:')),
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
