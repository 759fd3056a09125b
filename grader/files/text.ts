import { isUtf8 } from 'node:buffer';

/** Windows-1252 from 0x80 to 0x9f. Node 20 decodes that label as Latin-1, which has control characters there. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function utf16Order(bytes: Buffer): 'le' | 'be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'be';
  // Without a mark, mostly ASCII text shows by its zero bytes.
  const start = [...bytes.subarray(0, 400)];
  const zeroShare = (parity: number): number =>
    (2 * start.filter((byte, i) => byte === 0 && i % 2 === parity).length) / start.length;
  if (zeroShare(1) > 0.5 && zeroShare(0) < 0.1) return 'le';
  return zeroShare(0) > 0.5 && zeroShare(1) < 0.1 ? 'be' : undefined;
}

/** Whether the bytes are in one of the encodings from before Unicode, none of which says which it is. */
export const isInCodePage = (bytes: Buffer): boolean => !isUtf8(bytes) && !utf16Order(bytes);

function decode(bytes: Buffer): string {
  const order = utf16Order(bytes);
  if (order) {
    const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
    return (order === 'be' ? units.swap16() : units).toString('utf16le');
  }
  if (isUtf8(bytes)) return bytes.toString();
  const text = bytes.toString('latin1').replace(/^\xef\xbb\xbf/, '');
  return text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
}

/** Text as editors save it (UTF-8, UTF-16 or Windows-1252), with line feeds and without marks at either end. */
export function decodeText(bytes: Buffer): string {
  const text = decode(bytes)
    .replace(/^\ufeff+/, '')
    .replace(/\r{0,2}\n|\r/g, '\n');
  let end = text.length;
  while (end > 0 && (text[end - 1] === '\0' || text[end - 1] === '\x1a')) end--;
  return text.slice(0, end);
}
