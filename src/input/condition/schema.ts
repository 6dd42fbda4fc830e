// The keys of a silo's condition.
import * as z from 'zod';
import { refuse } from '../../errors';
import { quote } from '../../model/wording';
import { choice, field, quantity, type Field } from '../fields';
import { unitSize } from '../quantity';
import { isTablePath } from '../tables/files';
import { TABLE_FAULT } from '../tables/words';
import { CONDITION_FAULT } from './words';

/** A scan may also have the extensions that scanners give to plain text. */
export const isConditionPath = (path: string): boolean => isTablePath(path.replace(/\.(xyz|pts|asc)$/i, '.txt'));

const angle = quantity('angle', '-360 deg', '360 deg', '30 deg');
const span = quantity('length', '10 mm', '500 m', '600 mm');
const plate = (example: string): Field<number> => quantity('length', '0.01 mm', '200 mm', example);
const difference = quantity('length', '0 mm', '10 m', '30 mm');

const unit = (measure: 'length' | 'angle', example: string): Field<number> =>
  field(example, {}, (text) => unitSize(text, measure, example));

const fileKey = (example: string): Field<string> =>
  field(example, {}, (text) =>
    isConditionPath(text) ? text : refuse(TABLE_FAULT.notPath({ text: quote(text) }), CONDITION_FAULT.givePath),
  );
const textKey = (example: string): Field<string> => field(example, {}, String, { multiline: true });
const decimal = choice(['point', 'comma']);
const units = { length: unit('length', 'm'), angle: unit('angle', 'deg') };

const dent = z
  .strictObject({
    at: quantity('length', '0 m', '500 m', '2 m'),
    angle,
    depth: quantity('length', '-2 m', '2 m', '5 mm'),
    width: span,
    height: span,
  })
  .meta({ examples: ['{ at: 2 m, angle: 30 deg, depth: 5 mm, width: 600 mm, height: 600 mm }'] });

const patch = z
  .strictObject({
    part: choice(['wall', 'skirt', 'roof', 'hopper', 'cone', 'floor']).optional(),
    at: quantity('length', '-500 m', '1000 m', '1 m'),
    angle: angle.optional(),
    width: span.optional(),
    height: span,
    thickness: plate('3 mm').optional(),
    loss: plate('1 mm').optional(),
  })
  .meta({ examples: ['{ at: 1 m, angle: 30 deg, width: 600 mm, height: 600 mm, loss: 1 mm }'] });

const survey = z
  .strictObject({
    file: fileKey('scan.csv'),
    text: textKey('"x (m),y (m),z (m)\\n3,0,0"'),
    fitted: textKey('"{}"'),
    units: z.strictObject(units).partial(),
    decimal,
    foot: quantity('length', '-10000 m', '10000 m', '412.5 m'),
    zeroAngle: angle,
  })
  .partial()
  .meta({ examples: ['{ file: scan.csv }'] });

const readings = z
  .strictObject({
    file: fileKey('thickness.csv'),
    text: textKey('"height (m),thickness (mm)\\n1,3.5"'),
    units: z.strictObject({ ...units, thickness: unit('length', 'mm') }).partial(),
    decimal,
  })
  .partial()
  .meta({ examples: ['{ file: thickness.csv }'] });

export const condition = z
  .strictObject({
    dents: z.array(dent).max(50),
    outOfRoundness: z
      .strictObject({ difference, atFoot: difference.optional(), angle: angle.optional() })
      .meta({ examples: ['{ difference: 30 mm }'] }),
    lean: z
      .strictObject({ offset: quantity('length', '0 mm', '20 m', '40 mm'), angle: angle.optional() })
      .meta({ examples: ['{ offset: 40 mm }'] }),
    survey,
    patches: z.array(patch).max(50),
    readings,
  })
  .partial();

export type ConditionKeys = z.output<typeof condition>;
export type SurveyKeys = z.output<typeof survey>;
export type ReadingsKeys = z.output<typeof readings>;
