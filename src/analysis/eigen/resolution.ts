// How well a 3D mesh follows a mode: the phase that its waves gain over one element.
import { lineAngle } from '../../mesh/meridians';
import { ringNode } from '../../mesh/revolve';
import { ABSENT } from '../../mesh/shell-mesh';
import { NODE_FREEDOMS } from '../shell/model';
import type { SiloModel } from '../shell/silo-model';

/** In radians. A sine's slope changes from one element to the next by this share of itself. */
export function phasesOf(
  { revolution, structure, mesh }: SiloModel,
  mode: Float64Array,
): { along: number; around: number } {
  const { meridian, angles } = revolution;
  const sums = { along: 0, around: 0, slopes: 0 };
  for (const { segment, firstElement, s } of meridian.runs) {
    const { dr, dz } = structure.segments[segment];
    const rings = Array.from(s, (_, i) =>
      i === 0 ? meridian.elements[2 * firstElement] : meridian.elements[2 * (firstElement + i) - 1],
    );
    const normal = (row: number, line: number): number => {
      const at = NODE_FREEDOMS * ringNode(revolution, rings[row], line);
      return mode[at] * dz - mode[at + 2] * dr;
    };
    for (let row = 1; row + 1 < s.length; row++) {
      if (rings.slice(row - 1, row + 2).some((ring) => meridian.points[2 * ring] === 0)) continue;
      const r = meridian.points[2 * rings[row]];
      for (let line = 0; line < angles.length; line++) {
        const cells = [row - 1, row].flatMap((i) =>
          [line + angles.length - 1, line].map((j) => (firstElement + i) * angles.length + (j % angles.length)),
        );
        if (cells.some((cell) => mesh.sections[cell] === ABSENT)) continue;
        const [below, above] = [s[row] - s[row - 1], s[row + 1] - s[row]];
        const [behind, ahead] = [
          angles[line] - lineAngle(angles, line - 1),
          lineAngle(angles, line + 1) - angles[line],
        ].map((arc) => r * arc);
        const [w, area] = [normal(row, line), (below + above) * (behind + ahead)];
        const slopes = [
          (w - normal(row - 1, line)) / below,
          (normal(row + 1, line) - w) / above,
          (w - normal(row, line - 1)) / behind,
          (normal(row, line + 1) - w) / ahead,
        ];
        sums.along += area * (slopes[1] - slopes[0]) ** 2;
        sums.around += area * (slopes[3] - slopes[2]) ** 2;
        sums.slopes += (area * slopes.reduce((sum, slope) => sum + slope * slope, 0)) / 2;
      }
    }
  }
  // Each direction counts as far as it has a share in the slopes.
  return { along: Math.sqrt(sums.along / sums.slopes) || 0, around: Math.sqrt(sums.around / sums.slopes) || 0 };
}
