// The keys of `loads.settlement`.
import * as z from 'zod';
import { MOST_HARMONICS } from '../../model/settlement-survey';
import { parseExpression } from '../expression-parser';
import { field, integer, quantity } from '../fields';
import { coordinate, decimal, sourceKeys, unit } from '../tables/table';

const settlementExpression = field('10 mm * cos(2 * theta)', {}, (text) => parseExpression(text, 'length'));
const READINGS = '[0 mm, 4 mm, 9 mm, 3 mm]';
const readings = z
  .array(quantity('length', '-1 m', '1 m', '5 mm'))
  .min(3)
  .max(72)
  .meta({ examples: [READINGS] });

const survey = z
  .strictObject({
    ...sourceKeys('levels.csv', '"angle (deg),settlement (mm)\\n0,4\\n120,9\\n240,3"'),
    units: z
      .strictObject({ angle: unit('angle', 'deg'), reading: unit('length', 'mm'), position: unit('length', 'm') })
      .partial(),
    decimal,
    origin: z.strictObject({ x: coordinate, y: coordinate }).partial(),
    accuracy: quantity('length', '0.001 mm', '100 mm', '1 mm'),
    harmonics: integer(1, MOST_HARMONICS, 6),
  })
  .partial()
  .meta({ examples: ['{ file: levels.csv }'] });

export type SurveyKeys = z.output<typeof survey>;

export const SETTLEMENT_SURVEY = ['loads', 'settlement', 'survey'];

const measured = z
  .strictObject({ readings, survey })
  .partial()
  .meta({ examples: [`{ readings: ${READINGS} }`] });

export const settlement = z.union([settlementExpression, measured]);
