// A deck that repeats a collapse analysis: on its mesh, with its imperfection, to a load beyond its factor.
import type { LoadCase } from '../loads/load-case';
import { placeAt } from '../model/meridian';
import type { Structure } from '../model/structure';
import { onSurface } from '../model/surface';
import { turned, vectorAt } from '../numerics/vector';
import { fieldOf } from '../results/field-of';
import { UNLOADED } from '../results/mode-shape';
import type { CollapseResult } from '../results/runs/collapse/request';
import { calculixDeck, type Deck } from './calculix';
import type { SplitSize } from './deck/split-plan';
import type { CollapseStep } from './deck/step';

/** The step's whole load, over the greatest that the analysis reached. */
const BEYOND = 1.25;

export const deckScale = ({ factor, points }: CollapseResult): number =>
  Number((BEYOND * (factor ?? points[points.length - 1].loadFactor)).toPrecision(3));

export function collapseDeck(
  name: string,
  structure: Structure,
  loadCase: LoadCase,
  result: CollapseResult,
  { hardening, ...size }: Omit<SplitSize, 'borders'> & { hardening?: number },
): Deck {
  const { analysis, imperfection, last } = result;
  const shape = imperfection && fieldOf(imperfection, structure.segments, UNLOADED);
  const step: CollapseStep = {
    kind: 'collapse',
    scale: deckScale(result),
    largeRotations: analysis !== 'mna',
    hardening: analysis === 'gna' ? undefined : (hardening ?? 0),
    offsetOf:
      shape &&
      ((node) => turned(vectorAt(shape.at(onSurface(placeAt(structure.segments, node), node.theta)), 0), node.theta)),
  };
  return calculixDeck(name, structure, loadCase, { ...size, borders: last.solution.layout }, step);
}
