import { isAscii, isUtf8 } from 'node:buffer';
import type * as Iconv from 'iconv-lite';
import { FileFailure, UsageError } from '../errors.js';
import { lazy, load } from '../lazy.js';
import { decodeKeepingTwins, encodeKeepingTwins, mayHaveTwins } from './twin-characters.js';

/** A byte-order mark stays in the text as U+FEFF, so the name of the encoding is all there is to remember. */
export interface Decoded {
  readonly text: string;
  readonly encoding: string;
  /** Whether encoding the text gives back the same bytes. */
  readonly isExact: boolean;
}

const iconv = lazy(() => load('iconv-lite') as typeof Iconv);

/** A UTF-8 mark before bytes that are not UTF-8. */
const MARKED_LATIN1 = 'latin1 with a mark';
const UTF8_MARK = Buffer.from('\uFEFF');

export function checkEncoding(name: string | undefined): void {
  if (name !== undefined && (!iconv().encodingExists(name) || /^(base64|hex|utf-?7.*)$/i.test(name))) {
    throw new UsageError(`unknown encoding "${name}"; try a name such as shift_jis, gbk, big5, euc-kr or windows-1251`);
  }
}

/** A mark wins over the encoding that was asked for. What is not UTF-8 is read as Latin-1, which keeps every byte. */
export function decode(bytes: Buffer, asked?: string): Decoded {
  const encoding = detect(bytes, asked);
  const text = decodeAs(bytes, encoding);
  return { text, encoding, isExact: encoding === 'utf8' || encode(text, encoding).equals(bytes) };
}

/** The first `<` of a document in the wide encodings, if it has no mark. */
const WIDE_XML = Object.entries({
  '3c000000': 'utf-32le',
  '0000003c': 'utf-32be',
  '3c00': 'utf-16le',
  '003c': 'utf-16be',
});

/** XML names its own encoding: by a mark, by the width of its first character, or in its declaration. */
export function decodeXml(bytes: Buffer): string {
  const wide = WIDE_XML.find(([start]) => bytes.toString('hex', 0, 4).startsWith(start))?.[1];
  const declared = /^<\?xml\s[^>]*?\bencoding\s*=\s*["'](?!utf-?(?:16|32))([\w.:-]+)/i.exec(
    bytes.toString('latin1', 0, 200),
  )?.[1];
  if (declared && !/^utf-8$/i.test(declared) && !iconv().encodingExists(declared))
    throw new FileFailure('bad-encoding', `it declares the unknown encoding ${String(declared)}`);
  return decode(bytes, wide ?? declared).text;
}

/** Whether `decode` would give one character for each byte, if no encoding is asked for. */
export const isPlainAscii = (bytes: Buffer): boolean => isAscii(bytes) && bytes[0] !== 0 && bytes[1] !== 0;

function detect(bytes: Buffer, asked: string | undefined): string {
  const { 0: first, 1: second, 2: third, 3: fourth } = bytes;
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? 'utf-32le' : 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first === 0 && second === 0 && third === 0xfe && fourth === 0xff) return 'utf-32be';
  if (first === 0xef && second === 0xbb && third === 0xbf) return isUtf8(bytes) ? 'utf8' : MARKED_LATIN1;
  if (asked !== undefined && !/^utf-?8$/i.test(asked)) return asked;
  if (first === 0 || second === 0) {
    const guess = first === 0 ? 'utf-16be' : 'utf-16le';
    throw new FileFailure(
      'bad-encoding',
      `the file has NUL bytes: it is binary, or UTF-16 without a byte-order mark; for that, pass --encoding ${guess}`,
    );
  }
  return isUtf8(bytes) ? 'utf8' : 'latin1';
}

function decodeAs(bytes: Buffer, encoding: string): string {
  if (encoding === 'utf8' || encoding === 'latin1') return bytes.toString(encoding);
  if (encoding === MARKED_LATIN1) return `\uFEFF${bytes.toString('latin1', UTF8_MARK.length)}`;
  const text = iconv().decode(bytes, encoding, { stripBOM: false });
  const hasTwins = mayHaveTwins(encoding) && !text.includes('\uFFFD') && !encode(text, encoding).equals(bytes);
  return hasTwins ? decodeKeepingTwins(bytes, encoding, iconv()) : text;
}

export function encode(text: string, encoding: string): Buffer {
  if (encoding === 'utf8' || encoding === 'latin1') return Buffer.from(text, encoding);
  if (encoding === MARKED_LATIN1) return Buffer.from(text.replaceAll('\uFEFF', UTF8_MARK.toString('latin1')), 'latin1');
  if (mayHaveTwins(encoding)) return encodeKeepingTwins(text, encoding, iconv());
  return iconv().encode(text, encoding, { addBOM: false });
}

/** Throws unless the old text gives back the bytes that were read, and the new text can be written. */
export function checkRoundTrip({ text, encoding, isExact }: Decoded, migrated: string): void {
  if (!isExact) {
    const message = `some bytes are not ${encoding} and would be lost; pass the right --encoding, or convert the file to UTF-8`;
    throw new FileFailure('bad-encoding', message, Math.max(0, text.indexOf('\uFFFD')));
  }
  if (decodeAs(encode(migrated, encoding), encoding) !== migrated) {
    throw new FileFailure(
      'bad-encoding',
      `the migrated text has a character that ${encoding} lacks; convert the file to UTF-8`,
    );
  }
}

/** Whether tools that look for the byte 10 find this encoding's lines. A patch cannot hold the others. */
export const hasAsciiLines = (encoding: string): boolean => encode('\n', encoding).length === 1;

export const wasGuessed = (encoding: string): boolean => encoding === 'latin1';
