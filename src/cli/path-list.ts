import { existsSync, readFileSync, statSync } from 'node:fs';
import { reasonOf, UsageError } from '../errors.js';
import { isKotlin } from '../files/paths.js';
import { decode } from '../text/encoding.js';
import { readStandardInput } from './terminal.js';

/** The paths in a file, or on standard input for `-`. They are separated by NULs if there is one, and else by lines. */
export async function readPathList(source: string): Promise<string[]> {
  try {
    const bytes = source === '-' ? await readStandardInput() : readFileSync(source);
    const hasMark = (bytes[0] ?? 0) >= 0xfe;
    const text = (hasMark ? decode(bytes).text : bytes.toString()).replace(/^\uFEFF/, '');
    return (text.includes('\0') ? text.split('\0') : text.split(/\r?\n/).map(unquoted)).filter(Boolean);
  } catch (error) {
    throw new UsageError(`cannot read the list ${source}: ${reasonOf(error)}`);
  }
}

const ESCAPES: Readonly<Record<string, string>> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** Git writes a name with unusual characters as a C string, with octal escapes for its bytes. */
function unquoted(line: string): string {
  if (!/^".*\\.*"$/.test(line) || existsSync(line)) return line;
  const bytes = Buffer.from(line.slice(1, -1))
    .toString('latin1')
    .replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
    );
  return Buffer.from(bytes, 'latin1').toString();
}

/** A list from git has files of every kind, some of them deleted. A missing name without an extension is a mistake. */
export const isWanted = (path: string): boolean =>
  isKotlin(path) || !/\.\w+$/.test(path) || (existsSync(path) && statSync(path).isDirectory());
