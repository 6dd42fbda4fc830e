// A survey's keys and its table to a fitted survey.
import { refuse } from '../../../errors';
import type { Survey } from '../../../model/condition/condition';
import { SAME_LENGTH, type Shape } from '../../../model/meridian';
import { FAULT } from '../../../notes/faults';
import type { Builder } from '../../builder';
import type { Files } from '../../tables/files';
import { readColumns, type TableForm } from '../columns';
import { SURVEY_PATH as PATH } from '../paths';
import type { SurveyKeys } from '../schema';
import { fromTable, textOf } from '../source';
import { CONDITION_FAULT } from '../words';
import type { Cloud } from './axis';
import { fitSurvey } from './fit';
import { surveyFrom } from './fitted-text';

const FORM: TableForm = {
  layouts: [
    ['x', 'y', 'height'],
    ['height', 'angle', 'radius'],
    ['height', 'angle', 'deviation'],
  ],
  optional: [],
  noHeader: [CONDITION_FAULT.noSurveyHeader, CONDITION_FAULT.headSurvey({ units: '{ length: m }' })],
};

/** In the silo's axes, but for a horizontal shift. */
function cloudOf(text: string, keys: SurveyKeys, wallRadius: number): Cloud {
  const { foot = 0, zeroAngle = 0 } = keys;
  const form: TableForm = keys.units?.length ? { ...FORM, unheaded: ['x', 'y', 'height'] } : FORM;
  const { x, y, height = [], angle = [], radius, deviation = [] } = readColumns(text, form, keys).values;
  const z = height.map((level) => level - foot);
  if (x && y) {
    const cos = Math.cos(zeroAngle);
    const sin = Math.sin(zeroAngle);
    return { x: x.map((own, i) => own * cos + y[i] * sin), y: y.map((own, i) => own * cos - x[i] * sin), z };
  }
  const radii = radius ?? deviation.map((w) => wallRadius + w);
  const [east, north] = [Math.cos, Math.sin].map((wave) => radii.map((r, i) => r * wave(angle[i] - zeroAngle)));
  return { x: east, y: north, z };
}

function alreadyFitted(text: string, { wall }: Shape): Survey {
  const survey = surveyFrom(text);
  // A change of the lowest course moves the mid-surface a little.
  const fits =
    survey &&
    Math.abs(survey.wall.radius / wall.radius - 1) < 0.005 &&
    Math.abs(survey.wall.height - wall.height) < SAME_LENGTH;
  return fits ? survey : refuse(CONDITION_FAULT.notFitted, CONDITION_FAULT.fitAgain);
}

export function readSurvey(builder: Builder, keys: SurveyKeys, files: Files, silo: Shape): Survey | undefined {
  const { fitted, ...others } = keys;
  if (fitted === undefined)
    return fromTable(builder, PATH, keys, () =>
      fitSurvey(cloudOf(textOf(keys, files, 'scan.csv'), keys, silo.wall.radius), silo),
    );
  for (const key of Object.keys(others)) builder.report([...PATH, key], CONDITION_FAULT.keyOfPoints, FAULT.removeIt);
  return fromTable(builder, [...PATH, 'fitted'], {}, () => alreadyFitted(fitted, silo));
}
