// Tries a mesh twice as fine on many silos: npm run properties:mesh -- [COUNT] [FIRST SEED]
import { InputError } from '../../src/errors';
import { unsteadyChecks } from './mesh';

const [count = 40, first = 0] = process.argv.slice(2).map(Number);
const tally = { silos: 0, refused: 0, compared: 0, moved: 0 };
for (let seed = first; seed < first + count; seed++) {
  const found = await unsteadyChecks(seed).catch((error) => {
    if (!(error instanceof InputError)) throw error;
  });
  tally[found ? 'silos' : 'refused']++;
  tally.compared += found?.compared ?? 0;
  tally.moved += found?.moved.length ?? 0;
  for (const line of found?.moved ?? []) console.log(line);
}
console.log(JSON.stringify(tally));
process.exitCode = tally.moved > 0 ? 1 : 0;
