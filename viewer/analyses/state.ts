// The tab's own choices and runs. They outlive the tab.
import { signal } from '@preact/signals';
import type { Fullness } from '../../src/loads/masses';
import { cached } from '../../src/numerics/cached';
import { useStore, type Store } from '../state/store';
import { Analyses } from './analyses';

export const kind = signal<'buckling' | 'nonlinear' | 'collapse' | 'vibration'>('buckling');

export const modeCount = signal(5);
export const fullness = signal<Fullness>('full');

export const target = signal(1);
export const fewestSteps = signal(8);
export const imperfection = signal<'none' | 'mode' | 'weld'>('none');
/** From the fabrication class while absent. */
export const amplitude = signal<number>();
export const pastBifurcation = signal(false);

const all = new WeakMap<Store, Analyses>();

export function useAnalyses(): Analyses {
  const store = useStore();
  return cached(all, store, () => new Analyses(store));
}
