import { isWordPart } from '../syntax/tokens/characters.js';
import type { Span, Tokens } from '../syntax/tokens/tokens.js';
import { itemStartingBy } from '../text/search.js';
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

export const note = (code: string, where: Span, message: string): Note => ({
  code,
  offset: where.start,
  end: where.end,
  message,
});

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

export function hasComment({ comments }: Tokens, { start, end }: Span): boolean {
  return (itemStartingBy(comments, end - 1, (comment) => comment.start)?.start ?? -1) >= start;
}

/** The indentation of the line that an offset is on. */
export function indentOfLine(text: string, offset: number): string {
  let start = offset;
  while (!startsLine(text, start)) start--;
  return text.slice(start, blanksAfter(text, start));
}

/** One step of indentation, as the text has it. */
export const indentStepOf = (text: string): string => /^(\t| {2,8})(?![ *])/m.exec(text)?.[1] ?? '    ';

/** Indents the lines that start inside a span, but none inside a string. */
export function indentLines(tokens: Tokens, { start, end }: Span, step: string): Edit[] {
  const isInString = (offset: number): boolean => {
    let token = tokens.at(offset - 1);
    while (token.exists && token.end <= offset) token = token.parent;
    return token.is('literal', '“…”');
  };
  return [...tokens.text.slice(start, end).matchAll(/(?:\r\n?|\n)(?![\r\n])/g)]
    .map(({ 0: lineEnd, index }) => start + index + lineEnd.length)
    .filter((offset) => !isInString(offset))
    .map((offset) => insert(offset, step));
}

/** Puts a statement before another, on its own line if that one is. */
export function insertStatement(text: string, before: Span, statement: string): Edit {
  const indent = indentAt(text, before.start);
  return insert(before.start, statement + (indent === undefined ? '; ' : lineEndAt(text, before.start) + indent));
}
