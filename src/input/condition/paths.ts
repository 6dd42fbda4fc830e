// The tables of a silo's condition among a silo file's others.
import type { Fault } from '../../errors';
import { MAX_TABLE_BYTES, TOO_LONG } from '../tables/files';
import { MAX_SURVEY_BYTES, SURVEY_TOO_LONG } from './source';

export const SURVEY_PATH = ['condition', 'survey'];
export const CONDITION_TABLES = [SURVEY_PATH, ['condition', 'readings']];

export const isSurvey = (path: readonly (string | number)[]): boolean => path.join() === SURVEY_PATH.join();

/** The most bytes that the table at this path may have, and what to say of more. */
export const limitOf = (path: readonly (string | number)[]): [most: number, fault: Fault] =>
  isSurvey(path) ? [MAX_SURVEY_BYTES, SURVEY_TOO_LONG] : [MAX_TABLE_BYTES, TOO_LONG];
