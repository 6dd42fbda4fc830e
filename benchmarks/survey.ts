// The time and the memory that the command takes to read a laser scan of a million points, and how well it fits them.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readSilo } from '../src/input/read';
import { deviationAt } from '../src/model/condition/shape';
import { hollow, scanText } from '../test/condition/support';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const PEAK = 'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';

const dent = hollow(0.012, 0.2, 5, 1, 3);
const wall = (z: number, theta: number): number => dent(z, theta) + 0.01 * Math.cos(2 * theta);
const ladder = (z: number, theta: number): boolean => Math.abs(theta - 4) < 0.08 && z % 0.3 < 0.1;
const scan = scanText({
  count: 1e6,
  radius: 3.006,
  height: 18,
  noise: 0.002,
  lean: [0.002, -0.001],
  origin: [431_250, 4_581_730, 412.5],
  deviation: (z, theta) => wall(z, theta) + (ladder(z, theta) ? 0.2 : 0),
});
const silo = `${readFileSync(here('../examples/wheat-steel.yaml'), 'utf8')}condition: { survey: { file: scan.csv, foot: 412.5 m } }\n`;

const folder = mkdtempSync(join(tmpdir(), 'siloshell-survey-'));
writeFileSync(join(folder, 'silo.yaml'), silo);
const forms = { 'decimal point': scan, 'decimal comma': scan.replaceAll(',', ';').replaceAll('.', ',') };
for (const [form, rows] of Object.entries(forms)) {
  writeFileSync(join(folder, 'scan.csv'), rows);
  const start = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', PEAK, here('../dist/cli.js'), 'loads', join(folder, 'silo.yaml')],
    { encoding: 'utf8' },
  );
  if (status !== 0) throw new Error(stderr);
  const seconds = (performance.now() - start) / 1000;
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(
    stderr.trim().split('\n').at(-1) ?? '',
  ) as NodeJS.ResourceUsage;
  const cpu = (userCPUTime + systemCPUTime) / 1e6;
  console.log(
    `${form}, ${(rows.length / 1e6).toFixed(0)} MB: ${seconds.toFixed(1)} s, ${cpu.toFixed(1)} s of CPU, ${(maxRSS / 1024).toFixed(0)} MB at most`,
  );
}
rmSync(folder, { recursive: true });

const shape = readSilo(silo, { 'scan.csv': scan }).condition?.shape;
if (!shape) throw new Error('No shape was read.');
let worst = 0;
for (let z = 0; z <= 18; z += 0.05)
  for (let theta = 0; theta < 2 * Math.PI; theta += 0.02)
    worst = Math.max(worst, Math.abs(deviationAt(shape, z, theta) - wall(z, theta)));
const [found, given] = [deviationAt(shape, 5, 1), wall(5, 1)].map((value) => (1e3 * value).toFixed(2));
console.log(
  `With 2 mm of noise: ${found} mm for ${given} mm in the dent, and ${(1e3 * worst).toFixed(2)} mm off at worst`,
);
console.log(
  `Lean: ${shape.lean.map((slope) => slope.toFixed(6)).join(', ')} for 0.002, -0.001; ${shape.survey?.strays} strays`,
);
