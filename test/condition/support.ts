// A bin, and surveys of it whose true shape is known.
import { readSilo } from '../../src/input/read';
import type { Survey } from '../../src/model/condition/condition';
import type { Silo } from '../../src/model/silo';
import { TURN } from '../../src/numerics/angles';

export const RADIUS = 2;
export const HEIGHT = 4;
export const THICKNESS = 0.004;

export const binText = (condition: string, rest = ''): string => `
material: { kind: steel, grade: S235 }
wall: { innerDiameter: 3.996 m, surface: D2, courses: [{ height: 4 m, thickness: 4 mm }] }
roof: { kind: cone, slope: 25 deg, thickness: 4 mm }
solid: { name: wheat }
${rest}
${condition && `condition: ${condition}`}
`;

export const binWith = (condition: string, rest = '', files = {}): Silo => readSilo(binText(condition, rest), files);

export function surveyOf(rows: string, keys = '', rest = ''): Survey {
  const survey = binWith(`{ survey: { file: scan.csv, ${keys} } }`, rest, { 'scan.csv': rows }).condition?.shape
    ?.survey;
  if (!survey) throw new Error('No survey was read.');
  return survey;
}

/** Uniform in [0, 1), and the same for each seed. */
export function randoms(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), 1 | state);
    bits = (bits + Math.imul(bits ^ (bits >>> 7), 61 | bits)) ^ bits;
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}

export interface Scan {
  count: number;
  /** Outwards. NaN where the scanner sees nothing. */
  deviation?(z: number, theta: number): number;
  noise?: number;
  lean?: [number, number];
  origin?: [number, number, number];
  radius?: number;
  height?: number;
  seed?: number;
}

/** Points at random, as CSV. */
export function scanText(scan: Scan): string {
  const {
    count,
    deviation = () => 0,
    noise = 0,
    lean = [0, 0],
    origin = [0, 0, 0],
    radius = RADIUS,
    height = HEIGHT,
    seed = 1,
  } = scan;
  const random = randoms(seed);
  const rows = ['x (m),y (m),z (m)'];
  for (let i = 0; i < count; i++) {
    const z = height * random();
    const theta = TURN * random();
    const r = radius + deviation(z, theta) + noise * Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(TURN * random());
    const point = [r * Math.cos(theta) + lean[0] * z, r * Math.sin(theta) + lean[1] * z, z];
    if (!Number.isNaN(r)) rows.push(point.map((value, axis) => (value + origin[axis]).toFixed(4)).join());
  }
  return rows.join('\n');
}

/** A Gaussian hollow, which is not the shape that the file's own dents have. */
export const hollow =
  (depth: number, spread: number, at = 2, angle = 1, radius = RADIUS) =>
  (z: number, theta: number): number =>
    -depth * Math.exp(-((z - at) ** 2 + (radius * (theta - angle)) ** 2) / (2 * spread ** 2));
