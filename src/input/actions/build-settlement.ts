import type { Actions } from '../../model/actions';
import { isDiscrete } from '../../model/fittings/fittings';
import { supportRadius, type Shape } from '../../model/meridian';
import { settlementFault } from '../../model/settlement';
import { fitSurvey, highestHarmonic } from '../../model/settlement-survey';
import { BUILD_FAULT } from '../build-words';
import type { Builder } from '../builder';
import type { Tables } from '../tables/build';
import { readSettlements } from '../tables/settlement-table';
import { SURVEY_FAULT } from '../tables/settlement-words';
import type { Keys } from './schema';
import { SETTLEMENT_SURVEY, type SurveyKeys } from './settlement-schema';

function buildSurvey(builder: Builder, keys: SurveyKeys, tables: Tables, shape?: Shape): Actions['settlement'] {
  const found = tables.read(SETTLEMENT_SURVEY, keys, (text) =>
    readSettlements(text, keys, shape && supportRadius(shape)),
  );
  if (!found) return undefined;
  const { harmonics, accuracy } = keys;
  const path = [...SETTLEMENT_SURVEY, 'harmonics'];
  const most = highestHarmonic(found.readings);
  if (harmonics === undefined) builder.assume(path, 'from the readings');
  else if (harmonics > most)
    builder.report(path, SURVEY_FAULT.manyHarmonics({ most }), SURVEY_FAULT.fewerHarmonics({ most }));
  const feet = shape && isDiscrete(shape.supports) ? shape.supports.count : 0;
  return { kind: 'survey', ...fitSurvey(found.readings, { harmonics, accuracy, feet }), notes: found.notes };
}

export function buildSettlement(
  builder: Builder,
  keys: Keys<'settlement'>,
  tables: Tables,
  shape?: Shape,
): Actions['settlement'] {
  const path = ['loads', 'settlement'];
  if (shape?.foundation) builder.report(path, BUILD_FAULT.settlesItself, BUILD_FAULT.removeSettlement);
  if ('kind' in keys) {
    const fault = shape && settlementFault(keys, shape);
    if (fault) builder.report(path, fault, BUILD_FAULT.continuousSettlement);
    return keys;
  }
  const { readings, survey } = keys;
  if (readings && !survey) return { kind: 'readings', values: readings };
  if (survey && !readings) return buildSurvey(builder, survey, tables, shape);
  builder.report(
    path,
    SURVEY_FAULT.readingsOrSurvey,
    SURVEY_FAULT.giveOne({ example: 'survey: { file: levels.csv }' }),
  );
  return undefined;
}
