// Finite rotations, as 3×3 matrices stored by rows.
import type { Vector } from './vector';

export const NO_ROTATION = Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1);

/** R ← exp(φ) R, for the matrix at `at`: Rodrigues' formula on each column. */
export function spin(R: Float64Array, at: number, x: number, y: number, z: number): void {
  const angle = Math.sqrt(x * x + y * y + z * z);
  if (angle === 0) return;
  const first = Math.sin(angle) / angle;
  const second = 2 * (Math.sin(angle / 2) / angle) ** 2;
  for (let j = at; j < at + 3; j++) {
    const a = y * R[j + 6] - z * R[j + 3];
    const b = z * R[j] - x * R[j + 6];
    const c = x * R[j + 3] - y * R[j];
    R[j] += first * a + second * (y * c - z * b);
    R[j + 3] += first * b + second * (z * a - x * c);
    R[j + 6] += first * c + second * (x * b - y * a);
  }
}

export function rotated(R: Float64Array, [x, y, z]: Vector): Vector {
  return [R[0] * x + R[1] * y + R[2] * z, R[3] * x + R[4] * y + R[5] * z, R[6] * x + R[7] * y + R[8] * z];
}
