export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Writes at `to` the weighted sum of the rows, each `width` long, that start at `from`. */
export function combineRows(
  weights: Float64Array,
  rows: Float64Array,
  from: number,
  width: number,
  out: Float64Array,
  to: number,
): void {
  if (weights.length === 5) {
    // Written out for an element of degree 4, since a loop of five is mostly overhead.
    const a = weights[0];
    const b = weights[1];
    const c = weights[2];
    const d = weights[3];
    const e = weights[4];
    for (let i = from, end = from + width; i < end; i++)
      out[to++] =
        a * rows[i] + b * rows[i + width] + c * rows[i + 2 * width] + d * rows[i + 3 * width] + e * rows[i + 4 * width];
    return;
  }
  for (let i = from, end = from + width; i < end; i++) {
    let sum = 0;
    for (let row = 0; row < weights.length; row++) sum += weights[row] * rows[i + row * width];
    out[to++] = sum;
  }
}
