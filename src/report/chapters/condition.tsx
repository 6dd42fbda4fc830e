// The silo as it stands: its tolerance class, and maps of its deviation and its thickness.
import { range } from 'd3-array';
import { conditionSummary } from '../../checks/condition-summary';
import { placeOn, type Segment } from '../../model/meridian';
import { TURN } from '../../numerics/angles';
import { fieldName } from '../../present/names';
import { existsOn } from '../../present/picture/fields';
import { conditionBlocks } from '../../present/tables/condition';
import { CONDITION_QUANTITIES, THICKNESS_LEFT } from '../../results/condition-quantities';
import type { Quantity } from '../../results/quantities';
import { recoveriesOn } from '../../results/stress-recovery';
import { setBlocks, type Chapter } from '../blocks';
import { amountBands, signedBands } from '../figures/bands';
import { contourFigure } from '../figures/contours';
import type { Patch } from '../figures/surface';

const ANGLES = range(360).map((degrees) => (TURN * degrees) / 360);
/** Along the wall's height. */
const ROWS = 240;

function patchOf(segment: Segment, quantity: Quantity, height: number): Patch {
  const rows = Math.min(Math.ceil((ROWS * segment.length) / height), ROWS);
  const stations = range(rows + 1).map((row) => (segment.length * row) / rows);
  const values = stations.flatMap((s) =>
    ANGLES.map(recoveriesOn(placeOn(segment, s))).map((recovery) => quantity.of([], 0, recovery)),
  );
  return { segment, stations, angles: ANGLES, values };
}

export const condition: Chapter = (reportData) => {
  const { silo, structure } = reportData;
  const summary = conditionSummary(silo);
  if (!summary) return undefined;
  // Only the cylinder's shape is measured.
  const isShown = ({ dr, part }: Segment, quantity: Quantity): boolean =>
    dr === 0 || (quantity === THICKNESS_LEFT && summary.thickness.some((one) => one.part === part));
  const figures = CONDITION_QUANTITIES.map((quantity) =>
    contourFigure(reportData, {
      caption: fieldName(quantity),
      dimension: quantity.dimension,
      patches: structure.segments
        .filter((segment) => existsOn(segment, quantity) && isShown(segment, quantity))
        .map((segment) => patchOf(segment, quantity, silo.wall.height)),
      marksLeast: quantity === THICKNESS_LEFT,
      bandsOf: quantity.signed ? signedBands : amountBands,
    }),
  );
  return (
    <>
      {setBlocks(conditionBlocks(summary))}
      {figures}
    </>
  );
};
