// The keys of `loads.settlement`.
import * as z from 'zod';
import { parseExpression } from '../expression-parser';
import { field, quantity } from '../fields';

const settlementExpression = field('10 mm * cos(2 * theta)', {}, (text) => parseExpression(text, 'length'));
const READINGS = '[0 mm, 4 mm, 9 mm, 3 mm]';
const readings = z
  .strictObject({
    readings: z
      .array(quantity('length', '-1 m', '1 m', '5 mm'))
      .min(3)
      .max(72)
      .meta({ examples: [READINGS] }),
  })
  .meta({ examples: [`{ readings: ${READINGS} }`] });

export const settlement = z.union([settlementExpression, readings]);
