import type { Format } from '../../src/export/formats';

/** Without its extension. The pressures share theirs with the results, so their name says which they are. */
export function exportName(format: Format, silo: string, caseId: string): string {
  const words = `${silo.slice(0, 60)}-${caseId}${format === 'pressures' ? '-pressures' : ''}`;
  return words.replace(/[^\p{L}\p{N}.]+/gu, '-').replace(/^[-.]+/, '');
}
