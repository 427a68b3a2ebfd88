import { lineEndAt, replace, span } from '../../../src/rewrite/edits.js';
import type { Edit } from '../../../src/rewrite/transform.js';
import { AT } from '../../../src/syntax/tokens/token-kinds.js';
import type { Span, Tokens } from '../../../src/syntax/tokens/tokens.js';

/** New text, or a span of the old that is kept. */
export type Piece = string | Span;

/**
 * The edits that turn a span into these pieces. Kept spans stay where they are for as long as they are in order, so
 * that their layout survives and other rewrites can work inside them in the same round.
 */
export function editsFor(whole: Span, pieces: readonly Piece[], tokens: Tokens): Edit[] {
  const { text } = tokens;
  const edits = editsAround(whole, pieces, text);
  const lineCommentsIn = (edit: Edit): string[] =>
    tokens.comments
      .filter(
        (comment) =>
          holds(edit, comment) && !pieces.some((piece) => typeof piece !== 'string' && holds(piece, comment)),
      )
      .map(({ start, end }) => text.slice(start, end))
      .filter((comment) => comment.startsWith('//'));
  if (edits.every((edit) => mayBreakLineAt(edit, whole, tokens) || lineCommentsIn(edit).length === 0)) return edits;
  // A comment is put back where its edit starts, and its line break would end the statement there.
  const comments = edits.flatMap(lineCommentsIn).map((comment) => ` ${comment}${lineEndAt(text, whole.start)}`);
  return editsAround(whole, ['(', ...comments, ...pieces, ')'], text);
}

const holds = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

function mayBreakLineAt(edit: Edit, whole: Span, tokens: Tokens): boolean {
  if (edit.start > whole.start)
    return (
      /^\s*([,)}]|\??\.(?!\.))/.test(edit.text) ||
      (!edit.text && edit.end === whole.end && tokens.after(whole.end - 1).startsLine)
    );
  const { previous } = tokens.at(whole.start);
  return previous.kind !== 'return' && previous.previous.kind !== AT.betweenWords;
}

function editsAround(whole: Span, pieces: readonly Piece[], text: string): Edit[] {
  const edits: Edit[] = [];
  let [cursor, pending] = [whole.start, ''];
  const flush = (end: number): void => {
    const old = text.slice(cursor, end);
    const isOnlyLayout = /[\r\n]/.test(old) && old.replace(/\s+/g, '') === pending.replace(/\s+/g, '');
    if (old !== pending && !isOnlyLayout) edits.push(replace(span(cursor, end), pending));
  };
  for (const piece of pieces) {
    if (typeof piece === 'string') pending += piece;
    else if (piece.start < cursor) pending += text.slice(piece.start, piece.end);
    else {
      flush(piece.start);
      [cursor, pending] = [piece.end, ''];
    }
  }
  flush(whole.end);
  return edits;
}
