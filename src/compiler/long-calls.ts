// Inferring the types of a table such as `mapOf("a" to 1, …)` takes the compiler minutes for some thousand entries.
import { unlessItFails } from '../errors.js';
import { note } from '../rewrite/edits.js';
import type { Note } from '../rewrite/transform.js';
import { nameOf } from '../syntax/parts/declarations.js';
import type { Syntax } from '../syntax/syntax.js';
import type { Span, Token } from '../syntax/tokens/tokens.js';

/** More than the JVM allows parameters, so these go to a vararg. */
const FEWEST_ARGUMENTS = 256;
/** Enough to give the call the type that it had. */
const KEPT_ARGUMENTS = 20;

/** Several times the seconds that so many files take. Without this limit, each round would wait minutes for a table. */
export const patienceFor = (fileCount: number): number => 30 + fileCount / 10;

const commasIn = (list: Token): Token[] => list.children.filter(({ kind }) => kind === ',');

/** Plain literals are quick, however many. */
export const longCallsIn = ({ tokens }: Syntax): Token[] =>
  tokens
    .ofKind('(…)')
    .filter((list) => list.end - list.start > FEWEST_ARGUMENTS && commasIn(list).length >= FEWEST_ARGUMENTS)
    .filter(({ children }) => children.filter(({ isName }) => isName).length >= FEWEST_ARGUMENTS);

const restOf = (list: Token): Span => ({
  start: (commasIn(list)[KEPT_ARGUMENTS - 1] as Token).start,
  end: list.end - 1,
});

/** With blanks in place of most arguments, so that all offsets hold. */
export const withoutLongCalls = (syntax: Syntax): string =>
  longCallsIn(syntax)
    .map(restOf)
    .reduce(
      (text, { start, end }) =>
        text.slice(0, start) + text.slice(start, end).replace(/[^\r\n]/g, ' ') + text.slice(end),
      syntax.text,
    );

export const aboutLongCalls = (syntax: Syntax): Note[] =>
  longCallsIn(syntax).map((list) => {
    const declaration = unlessItFails(() => syntax.nodeAt(list).closest('property', 'function', 'class', 'object'));
    const name = (declaration && nameOf(declaration)) ?? 'this call';
    const message = `the compiler ran out of time with ${name}, so all but ${KEPT_ARGUMENTS} of its arguments were set aside, and neither checked nor mended; give the call its type arguments, split it, or pass a longer --compile-timeout`;
    return note('compile-incomplete', list, message);
  });
