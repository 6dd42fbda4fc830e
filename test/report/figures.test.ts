import { inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { segmentBetween } from '../../src/model/meridian';
import { bandOf, signedBands, utilisationBands } from '../../src/report/figures/bands';
import { pngAddress } from '../../src/report/figures/png';
import { samplerOf, surfacesFrom } from '../../src/report/figures/surface';

const QUARTERS = [0, 1, 2, 3].map((quarter) => (quarter * Math.PI) / 2);

test('a roof, which runs inwards, is read by radius and interpolated all the way round', () => {
  const segment = segmentBetween('roof', { r: 2, z: 5 }, { r: 0, z: 5 }, {});
  const [roof] = surfacesFrom([{ segment, stations: [0, 2], angles: QUARTERS, values: [8, 0, -4, 4, 0, 0, 0, 0] }]);
  expect([roof.greatest, roof.least]).toEqual([
    { at: 2, angle: 0, value: 8 },
    { at: 2, angle: Math.PI, value: -4 },
  ]);
  expect(samplerOf(roof)(1, -Math.PI / 4)).toBeCloseTo(3, 12);
  expect(samplerOf(roof)(2.1, 0)).toBeNaN();
});

test('a utilisation of 1 is blue, and anything that fails is not', () => {
  const bands = utilisationBands(undefined, [{ greatest: { value: 0.2 } }, { greatest: { value: 1.01 } }]);
  const isBlue = (value) => {
    const [red, , blue] = bands.colours[bandOf(bands, value)].match(/\d+/g).map(Number);
    return blue > red;
  };
  expect([0, 1, 1.001].map(isBlue)).toEqual([true, true, false]);
});

test('signed bands cover the values in round steps, with an edge at zero', () => {
  expect(signedBands({ least: { value: -130 }, greatest: { value: 260 } }).edges).toEqual([
    -150, -100, -50, 0, 50, 100, 150, 200, 250, 300,
  ]);
});

test('a picture holds its rows, and ends with the standard checksum', () => {
  const bytes = Buffer.from(
    pngAddress(2, 2, ['rgb(1, 2, 3)'], (column, row) => (column === row ? 0 : -1)).split(',')[1],
    'base64',
  );
  expect([...inflateSync(bytes.subarray(bytes.indexOf('IDAT') + 4))]).toEqual([0, 1, 0, 0, 0, 1]);
  expect(bytes.subarray(-4).toString('hex')).toBe('ae426082');
});
