import { expect, it } from 'vitest';
import { FORMAT_NAMES, FORMATS } from '../../src/export/formats';
import { exportName } from '../../viewer/view/export-name';

it('no two formats download under one name', () => {
  const names = FORMAT_NAMES.map((format) => exportName(format, 'Silo 1', 'en/filling') + FORMATS[format].extension);
  expect(new Set(names).size).toBe(names.length);
  expect(names).toContain('Silo-1-en-filling.csv');
});
