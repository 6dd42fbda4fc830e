import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { conditionSummary } from '../../src/checks/condition-summary';
import { conditionNotes } from '../../src/model/condition/notes';
import { blocks, hint } from '../../src/present/block';
import { fieldName } from '../../src/present/names';
import { conditionBlocks } from '../../src/present/tables/condition';
import { CONDITION_QUANTITIES } from '../../src/results/condition-quantities';
import { Action } from '../components/action';
import { Blocks } from '../components/blocks';
import { fieldFor } from '../solving/choice';
import type { Result } from '../solving/messages';
import { showLinear, useStore } from '../state/store';
import { INSPECT } from './words';

export function ConditionTab({ result: { silo } }: { result: Result }): JSX.Element {
  const store = useStore();
  const page = useMemo(() => {
    const summary = conditionSummary(silo);
    return blocks(summary && conditionBlocks(summary), conditionNotes(silo).map(hint));
  }, [silo]);
  const fields = CONDITION_QUANTITIES.filter(
    (field) => fieldFor(store.outline.value, store.entry.value, field) === field,
  );
  return (
    <div class="panel">
      <div class="condition-fields">
        {fields.map((field) => (
          <Action
            key={field.id}
            text={INSPECT.showField({ name: fieldName(field) })}
            onClick={() => {
              showLinear(store);
              store.chosenField.value = field;
            }}
          />
        ))}
      </div>
      <Blocks page={page} />
    </div>
  );
}
