// Shift-JIS and its kin have two codes for some characters, and an encoder writes only one of them. The other is held
// in the text as a private-use character, so that it is written back as it was read.
import type * as Iconv from 'iconv-lite';
import { memoized } from '../lazy.js';

const PLANE = 0xf0000;
const HELD = /([\u{f0000}-\u{fffff}])/u;

/** The others can encode the private-use characters themselves. */
export const mayHaveTwins = (encoding: string): boolean => !/utf|ucs|unicode|cesu|18030|chinese/i.test(encoding);

export function decodeKeepingTwins(bytes: Buffer, encoding: string, iconv: typeof Iconv): string {
  const characterOf = memoized((code: string): string | undefined => {
    const own = Buffer.from(code, 'latin1');
    const character = iconv.decode(own, encoding);
    if (character.includes('\uFFFD')) return undefined;
    const isTwin = own.length === 2 && !iconv.encode(character, encoding).equals(own);
    return isTwin ? String.fromCodePoint(PLANE + own.readUInt16BE()) : character;
  });
  let text = '';
  for (let offset = 0; offset < bytes.length;) {
    const read = (length: number): string | undefined => characterOf(bytes.toString('latin1', offset, offset + length));
    const length = [1, 2, 3].find(read);
    text += length ? read(length) : '\uFFFD';
    offset += length ?? 1;
  }
  return text;
}

export function encodeKeepingTwins(text: string, encoding: string, iconv: typeof Iconv): Buffer {
  const parts = text.split(HELD).map((part, index) => {
    const code = (part.codePointAt(0) ?? 0) - PLANE;
    return index % 2 === 0 ? iconv.encode(part, encoding) : Buffer.from([code >> 8, code & 0xff]);
  });
  return Buffer.concat(parts);
}
