// The plastic strain of a shell, at any place.
import type { Field } from '../analysis/field';
import { COMPONENTS, U_VERTICAL } from '../analysis/solution';
import type { Structure } from '../model/structure';
import { fieldOf } from './field-of';
import { UNLOADED } from './mode-shape';
import type { CollapseStep } from './runs/collapse/request';

/** The component of `plasticField` that holds the strain. Between nodes it may dip below zero. */
export const PLASTIC_STRAIN = U_VERTICAL;

export function plasticField({ solution, plasticStrains }: CollapseStep, { segments }: Structure): Field {
  const states = new Float64Array(solution.states.length);
  plasticStrains.forEach((strain, node) => (states[COMPONENTS * node + PLASTIC_STRAIN] = strain));
  return fieldOf({ ...solution, states }, segments, UNLOADED);
}
