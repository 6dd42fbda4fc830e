/** The keys and types of a JSON value. A list has those of its first entry. */
export function shapeOf(value) {
  if (Array.isArray(value)) return value.slice(0, 1).map(shapeOf);
  if (value === null || typeof value !== 'object') return value === null ? 'null' : typeof value;
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, shapeOf(entry)]));
}

export const FILE = 'test/api/released/format-1.yaml';
const AT = ['--at', 'wall,12m,90deg'];

export const RUNS = {
  loads: ['loads', FILE, '--case', 'en/eccentric-0.4', ...AT],
  analyse: ['analyse', FILE, '--case', 'mine', '--case', 'worst', ...AT],
  compare: ['compare', FILE],
  buckle: ['buckle', FILE, '--case', 'self-weight', '--modes', '1', ...AT],
  modes: ['modes', FILE, '--state', 'empty', '--modes', '1', ...AT],
  check: ['check', 'examples/cement-80t.yaml', '--case', 'en/ultimate-empty', '--mesh', '0.3'],
};
