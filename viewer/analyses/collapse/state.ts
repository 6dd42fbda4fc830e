// The section's own choices and runs. They outlive the tab.
import { signal } from '@preact/signals';
import { cached } from '../../../src/numerics/cached';
import type { Analysis } from '../../../src/results/runs/collapse/request';
import { useStore, type Store } from '../../state/store';
import { Collapses } from './collapses';

export const wanted = signal<Analysis | 'all'>('gmna');
export const hardens = signal(false);
/** At first a hundredth of steel's elastic modulus. */
export const tangentModulus = signal(2.1e9);
export const wholePaths = signal(false);

const all = new WeakMap<Store, Collapses>();

export function useCollapses(): Collapses {
  const store = useStore();
  return cached(all, store, () => new Collapses(store));
}
