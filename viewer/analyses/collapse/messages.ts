// What a collapse analysis sends to the page: plain data and typed arrays, in SI.
import type { Solution } from '../../../src/analysis/solution';
import type { Note } from '../../../src/notes/wording';
import type { Target } from '../../../src/present/table';
import type { ListedCollapse } from '../../../src/present/tables/collapse';
import type { CollapsePoint, Trial } from '../../../src/results/runs/collapse/request';
import type { Patch, Result } from '../../solving/messages';

/** The grids of one step. The page has the silo and its segments already. */
export interface StepGrids {
  result: Omit<Result, 'silo' | 'patches' | 'job'>;
  patches: Omit<Patch, 'segment'>[];
  /** The plastic strain on each patch, with NaN where it has not yielded. Empty while the whole shell is elastic. */
  strains: Float32Array[];
  /** The greatest in the shell, and in each family of members that has yielded. */
  shellStrain: number;
  memberStrains: Record<string, number>;
}

/** They share one channel, so that no step overtakes the start of its path. */
export type CollapseEvent = { trial: Trial; unknowns: number } | { point: CollapsePoint; grids?: StepGrids };

export interface CollapseEnd extends ListedCollapse {
  path: CollapsePoint[];
  /** At the last point. */
  last?: StepGrids;
  /** The motion in which it fails, and where that is largest. */
  mode: Solution;
  peak: NonNullable<Target['place']>;
  notes: Note[];
}
