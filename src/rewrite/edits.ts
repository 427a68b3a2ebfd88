import { isWordPart } from '../syntax/characters.js';
import type { Span } from '../syntax/tokens.js';
import type { Edit, Note, Rewrite } from './transform.js';

export const span = (start: number, end: number): Span => ({ start, end });

export const replace = ({ start, end }: Span, text: string): Edit => ({ start, end, text });
export const remove = (what: Span): Edit => replace(what, '');
export const insert = (offset: number, text: string): Edit => ({ start: offset, end: offset, text });
export const wrap = (what: Span, before: string, after: string): Edit[] => [
  insert(what.start, before),
  insert(what.end, after),
];

export const rewrite = (...edits: readonly (Edit | readonly Edit[])[]): Rewrite => ({ edits: edits.flat() });

export const note = (code: string, where: Span, message: string): Note => ({ code, offset: where.start, message });

const isBlank = (char: string | undefined): boolean => char === ' ' || char === '\t';

/** Where the spaces and tabs before an offset begin. */
export function blanksBefore(text: string, offset: number): number {
  while (isBlank(text[offset - 1])) offset--;
  return offset;
}

/** Where the spaces and tabs after an offset end. */
function blanksAfter(text: string, offset: number): number {
  while (isBlank(text[offset])) offset++;
  return offset;
}

/** A space if a word ends at this offset, so that inserted text does not join it. */
export const gapAfterWord = (text: string, offset: number): string =>
  isWordPart(text.charCodeAt(offset - 1)) || text[offset - 1] === '`' ? ' ' : '';

/** A space unless there is white space at this index. */
export const gapUnlessSpace = (text: string, index: number): string => (/\S/.test(text.charAt(index)) ? ' ' : '');

/** The line end that the file uses at an offset. */
export function lineEndAt(text: string, offset: number): string {
  const pattern = /\r\n|\r|\n/g;
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? pattern.exec(text)?.[0] ?? '\n';
}

const startsLine = (text: string, offset: number): boolean =>
  offset === 0 || '\r\n\uFEFF'.includes(text.charAt(offset - 1));

/** The indentation before an offset, if nothing else stands there on its line. */
export function indentAt(text: string, offset: number): string | undefined {
  const start = blanksBefore(text, offset);
  return startsLine(text, start) ? text.slice(start, offset) : undefined;
}

/** Removes a span with the blanks that it leaves over, and its whole line if nothing else is on it. */
export function removeNeatly(text: string, what: Span): Edit {
  const start = blanksBefore(text, what.start);
  const end = blanksAfter(text, what.end);
  const lineEnd = /^(\r\n|\r|\n|$)/.exec(text.slice(end, end + 2))?.[0];
  if (lineEnd === undefined) return remove(span(what.start, end));
  return remove(span(start, startsLine(text, start) ? end + lineEnd.length : end));
}
