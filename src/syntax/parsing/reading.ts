// Reads the tokens of one bracket. Where a statement or member does not parse, the others can still be had.
import { FileFailure, tooDeep } from '../../errors.js';
import { MAX_NESTING } from '../../limits.js';
import { Char, isLineBreak } from '../tokens/characters.js';
import type { Token } from '../tokens/tokens.js';
import { spell } from './alphabet.js';
import { match, TooDeep } from './matcher.js';
import { matchWithOhm } from './ohm-reader.js';
import { RecentReadings } from './recent-readings.js';
import type { Shape } from './shapes.js';

/** Tokens that the grammar cannot read. */
export interface Fault {
  readonly from: number;
  readonly failure: FileFailure;
}

/** In the order of the text. */
export type Reading = readonly (Shape | Fault)[];

export const isFault = (item: Shape | Fault): item is Fault => 'failure' in item;

/** What these rules read is a run of items that do not depend on each other. */
const RUNS = ['fileContent', 'scriptContent', 'classBodyContent', 'blockContent', 'whenBodyContent'];

/** Short runs are often spelled alike. A longer one comes again only in its own file, after an edit elsewhere. */
const LONGEST_COMMON = 16;
const common = new RecentReadings<Reading>(4096);
const rare = new RecentReadings<Reading>(64);

export function read(rule: string, bracket: Token, tokens: readonly Token[], isEager = false): Reading {
  const letters = spell(tokens);
  if (isEager) return readWithOhm(rule, bracket, tokens, letters);
  const recent = letters.length > LONGEST_COMMON ? rare : common;
  const known = recent.get(rule, letters);
  if (known) return known;
  const reading = readAround(rule, bracket, tokens, letters);
  // A fault has the offsets of its text.
  if (!reading.some(isFault)) recent.set(rule, letters, reading);
  return reading;
}

function readWithOhm(rule: string, bracket: Token, tokens: readonly Token[], letters: readonly number[]): Reading {
  const { shapes, end, furthest } = matchWithOhm(rule, letters);
  return end === tokens.length
    ? shapes
    : [{ from: 0, failure: unexpected(tokens[furthest], tokens.at(-1) ?? bracket) }];
}

function readAround(rule: string, bracket: Token, tokens: readonly Token[], letters: readonly number[]): Reading {
  const items: (Shape | Fault)[] = [];
  for (let from = 0; ;) {
    const { shapes, end, furthest } = matchWithinLimit(rule, tokens, letters, from);
    if (end === tokens.length) return from === 0 ? shapes : items.concat(shapes);
    const at = Math.max(end, furthest);
    const failure = unexpected(tokens[at], tokens.at(-1) ?? bracket);
    if (!RUNS.includes(rule)) return [{ from: 0, failure }];

    for (const shape of shapes) items.push(shape);
    // `val a = 1 +` is read as far as the 1, and `class A⏎: B<,>` as far as the A. Neither is a sound item.
    const startsAnew = isAtItemStart(tokens[end]) && matchWithinLimit(rule, tokens, letters, end).furthest > end;
    const start = startsAnew || items.length === 0 ? end : (items.pop() as Shape | Fault).from;
    items.push({ from: start, failure });
    from = nextItemStart(tokens, start, Math.max(at, end + 1));
  }
}

function matchWithinLimit(
  rule: string,
  tokens: readonly Token[],
  letters: readonly number[],
  from: number,
): ReturnType<typeof match> {
  try {
    return match(rule, letters, from);
  } catch (error) {
    if (!(error instanceof TooDeep)) throw error;
    throw tooDeep(MAX_NESTING, tokens[error.at]?.start);
  }
}

const isAtItemStart = (token: Token | undefined): boolean =>
  !!token && (token.startsLine || token.previous.kind === ';');

/** Goes by the layout: a line that is indented further, or that opens with a brace, goes on with the faulty item. */
function nextItemStart(tokens: readonly Token[], faulty: number, earliest: number): number {
  const indent = indentOf(tokens[faulty] as Token);
  const startsItem = (token: Token): boolean =>
    token.previous.kind === ';' || (token.startsLine && token.kind !== '{…}' && indentOf(token) <= indent);
  let index = earliest;
  while (index < tokens.length && !startsItem(tokens[index] as Token)) index++;
  return Math.min(index, tokens.length);
}

/** Bounds the look back in a file that is all one line. */
const WIDEST_INDENT = 200;

function indentOf({ start, tokens: { text } }: Token): number {
  let width = 0;
  for (let at = start - 1; at >= 0 && width < WIDEST_INDENT && !isLineBreak(text.charCodeAt(at)); at--)
    width += text.charCodeAt(at) === Char.Tab ? 4 : 1;
  return width;
}

function unexpected(token: Token | undefined, last: Token): FileFailure {
  if (!token) return new FileFailure('parse-error', 'the code is incomplete here', last.end);
  return new FileFailure('parse-error', `unexpected ${describe(token)}`, token.start);
}

function describe(token: Token): string {
  const { text } = token;
  if (token.kind === 'unknown' && !/[!-~]/.test(text)) {
    return `character U+${text.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  }
  return `"${/^[([{"$]/.test(text) && !token.isName ? text.charAt(0) : text}"`;
}
