import { unlessItFails } from '../errors.js';
import { lazy } from '../lazy.js';
import { MAX_FILE_BYTES } from '../limits.js';
import { decode, decodeXml, isPlainAscii, type Decoded } from '../text/encoding.js';
import { readInto } from './bytes.js';
import { isKotlin } from './paths.js';

/** Files that are read ahead share a string of about this size, which the garbage collector never has to copy. */
const BLOCK_BYTES = 512 * 1024;

/** One buffer for all files spares a `stat` and an allocation each. Its pages cost memory only once they are used. */
const scratch = lazy(() => Buffer.allocUnsafeSlow(BLOCK_BYTES + MAX_FILE_BYTES + 1));

export const readXml = (file: string): string => decodeXml(scratch().subarray(0, readInto(scratch(), 0, file)));

/** Reads files as text. A file that was read for its definitions is not read again when its turn comes. */
export class TextReader {
  /** A mere string is a text in ASCII. */
  private readonly readAhead = new Map<string, Decoded | string>();

  constructor(private readonly encoding: string | undefined) {}

  read(file: string): Decoded {
    const known = this.readAhead.get(file);
    if (known === undefined) return decode(scratch().subarray(0, readInto(scratch(), 0, file)), this.encoding);
    this.readAhead.delete(file);
    return typeof known === 'string' ? { text: known, encoding: 'utf8', isExact: true } : known;
  }

  /** For a file that only adds knowledge. */
  peek(file: string): string | undefined {
    return this.peekDecoded(file)?.text;
  }

  peekDecoded(file: string): Decoded | undefined {
    const decoded = unlessItFails(() => this.read(file));
    if (decoded && isKotlin(file)) this.readAhead.set(file, decoded);
    return decoded;
  }

  /** Looks at a file, and keeps its text only if that is wanted. One that cannot be read is wanted, to be reported. */
  isWanted(file: string, wants: (text: string) => boolean): boolean {
    const decoded = unlessItFails(() => this.read(file));
    if (decoded && !wants(decoded.text)) return false;
    if (decoded) this.readAhead.set(file, decoded);
    return true;
  }

  /** As `peek` for each of many Kotlin files. */
  peekAll(files: readonly string[]): (string | undefined)[] {
    if (this.encoding !== undefined) return files.map((file) => this.peek(file));
    const texts: (string | undefined)[] = [];
    while (texts.length < files.length)
      for (const ascii of readBlock(files, texts.length)) {
        const file = files[texts.length] as string;
        if (ascii !== undefined) this.readAhead.set(file, ascii);
        texts.push(ascii ?? this.peek(file));
      }
    return texts;
  }
}

/** The texts of as many files from an index on as fill one block. Those that are not ASCII are left out. */
function readBlock(files: readonly string[], first: number): (string | undefined)[] {
  const ends: (number | undefined)[] = [];
  let filled = 0;
  for (let index = first; index < files.length && filled < BLOCK_BYTES; index++) {
    const end = unlessItFails(() => readInto(scratch(), filled, files[index] as string));
    const isPlain = end !== undefined && isPlainAscii(scratch().subarray(filled, end));
    ends.push(isPlain ? (filled = end) : undefined);
  }
  const block = scratch().toString('latin1', 0, filled);
  let start = 0;
  return ends.map((end) => (end === undefined ? undefined : block.slice(start, (start = end))));
}
