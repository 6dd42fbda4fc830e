// A group is { title, about, problems }. A problem is { title, about, source, run }, and `run` gives { values, rates }:
//   value: { quantity, reference, ours, tolerance, mesh }; with no tolerance it is shown for comparison, not judged
//   rate:  { quantity, meshes, errors, least, most }, on three meshes that each halve the elements of the one before
// A problem marked `slow: true` is left out of `npm test`, and runs only in `npm run verify`.

export const MODEL_NAMES = { harmonic: 'harmonic', shell: '3D' };

/** What the default mesh promises. Edges and folds get twice as much. */
export const DEFAULT_TOLERANCE = { harmonic: 0.01, shell: 0.02 };

export const errorOf = ({ ours, reference }) => ours / reference - 1;

export const ordersOf = ({ errors }) => errors.slice(1).map((error, i) => Math.log2(Math.abs(errors[i] / error)));

/** Of values that should all equal the reference, the one furthest from it. */
export function furthest(values, reference) {
  const gap = (value) => (Number.isNaN(value) ? Infinity : Math.abs(value - reference));
  return values.reduce((worst, value) => (gap(value) > gap(worst) ? value : worst));
}

/** Runs `measure` on each item in turn, so that one model is in memory at a time, and joins the results. */
export async function each(items, measure) {
  const results = [];
  for (const item of items) results.push(await measure(item));
  return results.flat();
}

/** Solves a problem in both models. `measure` gives [quantity, reference, ours, zone], the zone 'edge' or 'unjudged'. */
export async function inBothModels(measure) {
  const values = await each(Object.keys(MODEL_NAMES), async (model) => {
    const { mesh, rows } = await measure(model);
    const tolerances = { body: DEFAULT_TOLERANCE[model], edge: 2 * DEFAULT_TOLERANCE[model], unjudged: undefined };
    return rows.map(([quantity, reference, ours, zone = 'body']) => ({
      quantity,
      reference,
      ours,
      tolerance: tolerances[zone],
      mesh: `${MODEL_NAMES[model]}, ${mesh}`,
    }));
  });
  return { values };
}
