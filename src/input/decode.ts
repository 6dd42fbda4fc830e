import { inputError } from '../errors';
import { SYNTAX_FAULT } from './syntax-words';

/** Room for the longest file in any encoding. */
export const MAX_FILE_BYTES = 4_000_000;
export const TOO_MANY_BYTES = [SYNTAX_FAULT.tooManyBytes, SYNTAX_FAULT.rightFile] as const;

// Bytes 0x80 to 0x9f of Windows-1252, which some runtimes decode as Latin-1 control characters.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** UTF-16 or UTF-8, with a byte-order mark or without, and otherwise Windows-1252. */
export function decodeText(bytes: Uint8Array, mostBytes = MAX_FILE_BYTES): string {
  if (bytes.length > mostBytes) throw inputError('', ...TOO_MANY_BYTES);
  // With no mark, the other half of each plain letter gives UTF-16 away.
  const zerosAt = (half: number): boolean =>
    bytes.length >= 4 && [0, 2].every((i) => bytes[i + half] === 0 && bytes[i + 1 - half] !== 0);
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || zerosAt(1)) return new TextDecoder('utf-16le').decode(bytes);
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || zerosAt(0)) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('latin1')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (one) => WINDOWS_1252[one.charCodeAt(0) - 0x80]);
  }
}

/** With one kind of line end and of space, and nothing invisible. */
export function plainText(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/[\u00a0\u2007\u2009\u202f]/g, ' ')
    .replace(/[\u200b\u2060\ufeff]/g, '');
}
