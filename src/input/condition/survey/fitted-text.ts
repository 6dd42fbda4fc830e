// A fitted survey as text. It stands in for a scan that is too long for a silo file, and gives the same results.
import * as z from 'zod';
import type { Survey } from '../../../model/condition/condition';
import { PER_METRE } from './fit';

const within = (most: number): z.ZodNumber => z.number().min(-most).max(most);
const size = z.number().min(0).max(1e9);
const pair = (one: z.ZodNumber): z.ZodTuple<[z.ZodNumber, z.ZodNumber], null> => z.tuple([one, one]);

const FITTED = z.strictObject({
  wall: z.strictObject({ radius: size, height: size }),
  points: size,
  beyond: size,
  strays: size,
  radius: size,
  lean: pair(within(1)),
  scatter: size,
  spacing: pair(size),
  dense: z.boolean(),
  gaps: z.array(z.strictObject({ heights: pair(size), angles: pair(size) })),
  /** In steps of 0.01 mm, each from the one before it. */
  rows: z.array(z.array(within(1e7)).min(4)).min(3),
});

export function fittedText({ deviation: { values, columns }, ...rest }: Survey): string {
  const steps = values.map((value) => Math.round(value * PER_METRE));
  const rows = Array.from({ length: values.length / columns }, (_, row) =>
    steps.slice(row * columns, (row + 1) * columns).map((step, i, own) => step - (own[i - 1] ?? 0)),
  );
  return JSON.stringify({ ...rest, rows });
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Undefined for any other text. */
export function surveyFrom(text: string): Survey | undefined {
  const { data } = FITTED.safeParse(parsed(text));
  if (!data) return undefined;
  const { rows, ...rest } = data;
  const columns = rows[0].length;
  if (rows.some(({ length }) => length !== columns)) return undefined;
  const values = rows.flatMap((row) => {
    let sum = 0;
    return row.map((step) => (sum += step) / PER_METRE);
  });
  return { ...rest, deviation: { low: 0, high: rest.wall.height, columns, values } };
}
