// A silo's condition, for the terminal.
import { conditionSummary } from '../checks/condition-summary';
import type { Silo } from '../model/silo';
import { blocks, heading, type Block } from '../present/block';
import { CONDITION_WORDS, conditionBlocks, deviationTable } from '../present/tables/condition';

/** Empty for a silo as drawn. */
export function conditionPage(silo: Silo, withField: boolean): Block[] {
  const summary = conditionSummary(silo);
  if (!summary) return [];
  return blocks(
    heading(CONDITION_WORDS.title),
    conditionBlocks(summary),
    withField && summary.deviation && deviationTable(summary.deviation),
  );
}
