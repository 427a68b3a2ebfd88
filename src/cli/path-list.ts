import { readFileSync } from 'node:fs';
import { reasonOf, UsageError } from '../errors.js';
import { decode } from '../text/encoding.js';
import { readStandardInput } from './terminal.js';

/** The paths in a file, or on standard input for `-`. They are separated by NULs if there is one, and else by lines. */
export async function readPathList(source: string): Promise<string[]> {
  try {
    const bytes = source === '-' ? await readStandardInput() : readFileSync(source);
    const hasMark = (bytes[0] ?? 0) >= 0xfe;
    const text = (hasMark ? decode(bytes).text : bytes.toString()).replace(/^\uFEFF/, '');
    return text.split(text.includes('\0') ? '\0' : /\r?\n/).filter(Boolean);
  } catch (error) {
    throw new UsageError(`cannot read the list ${source}: ${reasonOf(error)}`);
  }
}
