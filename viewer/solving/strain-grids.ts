// The plastic strain of a step, on the display grid.
import { max } from 'd3-array';
import { placeOn } from '../../src/model/meridian';
import type { Structure } from '../../src/model/structure';
import { sweepOn } from '../../src/present/picture/sweep';
import { PLASTIC_STRAIN, plasticField } from '../../src/results/plastic-field';
import { COMPONENTS } from '../../src/results/quantities';
import type { CollapseStep } from '../../src/results/runs/collapse/request';
import type { Patch } from './messages';

/**
 * NaN where the shell has not yielded. An element's polynomial ripples about zero beside a yielded node, so a zone ends
 * where the interpolant of "yielded or not" falls to one half, and no value exceeds the greatest at a node.
 */
export function strainGrids(step: CollapseStep, structure: Structure, patches: readonly Patch[]): Float32Array[] {
  const greatest = max(step.plasticStrains) ?? 0;
  const strain = plasticField(step, structure);
  const yielded = plasticField({ ...step, plasticStrains: step.plasticStrains.map(Math.sign) }, structure);
  return patches.map(({ segment, stations, columns }) => {
    const sweep = sweepOn(strain, segment);
    const grid = new Float32Array(stations.length * columns).fill(NaN);
    stations.forEach((s, row) => {
      const place = placeOn(segment, s);
      const shares = yielded.ring(place).around(sweep);
      let strains: Float64Array | undefined;
      for (let column = 0; column < columns; column++) {
        const at = COMPONENTS * (column % (columns - 1)) + PLASTIC_STRAIN;
        if (shares[at] < 0.5) continue;
        strains ??= strain.ring(place).around(sweep);
        grid[row * columns + column] = Math.min(Math.max(strains[at], 0), greatest);
      }
    });
    return grid;
  });
}
