export const BOUNDS = [
  ['min', 'Least'],
  ['max', 'Greatest'],
] as const;

/** A generated combination without its envelope's name, and free to wrap at each of its terms. */
export const memberName = (id: string): string => id.replace(/^[^/]+\/[^/]+\//, '').replaceAll('+', ' + ');
