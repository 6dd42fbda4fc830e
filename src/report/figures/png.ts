// A picture of few colours, as a data address.
import { zlibSync } from 'fflate';

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

const bytesOf = (word: number): number[] => [24, 16, 8, 0].map((shift) => (word >>> shift) & 255);
const textOf = (bytes: readonly number[]): string => bytes.map((byte) => String.fromCharCode(byte)).join('');

function chunk(type: string, data: Iterable<number>): string {
  const body = [...Array.from(type, (letter) => letter.charCodeAt(0)), ...data];
  const crc = ~body.reduce((sum, byte) => CRC_TABLE[(sum ^ byte) & 255] ^ (sum >>> 8), ~0);
  return textOf([...bytesOf(body.length - 4), ...body, ...bytesOf(crc)]);
}

/** `colours` are as `rgb(r, g, b)`. `colourAt` gives the index of one, or −1 for a clear pixel. */
export function pngAddress(
  width: number,
  height: number,
  colours: readonly string[],
  colourAt: (column: number, row: number) => number,
): string {
  // Each row starts with its filter, which is none.
  const rows = new Uint8Array((width + 1) * height);
  for (let row = 0; row < height; row++)
    for (let column = 0; column < width; column++) rows[row * (width + 1) + column + 1] = colourAt(column, row) + 1;
  const palette = [255, 255, 255, ...colours.flatMap((colour) => (colour.match(/\d+/g) ?? []).map(Number))];
  const chunks = [
    chunk('IHDR', [...bytesOf(width), ...bytesOf(height), 8, 3, 0, 0, 0]),
    chunk('PLTE', palette),
    chunk('tRNS', [0]),
    chunk('IDAT', zlibSync(rows)),
    chunk('IEND', []),
  ];
  return `data:image/png;base64,${btoa(`\x89PNG\r\n\x1a\n${chunks.join('')}`)}`;
}
