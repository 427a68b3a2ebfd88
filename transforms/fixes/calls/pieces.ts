import { replace, span } from '../../../src/rewrite/edits.js';
import type { Edit } from '../../../src/rewrite/transform.js';
import type { Span } from '../../../src/syntax/tokens.js';

/** New text, or a span of the old that is kept. */
export type Piece = string | Span;

/**
 * The edits that turn a span into these pieces. Kept spans stay where they are for as long as they are in order, so
 * that their layout survives and other rewrites can work inside them in the same round.
 */
export function editsFor(whole: Span, pieces: readonly Piece[], text: string): Edit[] {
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
