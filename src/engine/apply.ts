import type MagicString from 'magic-string';
import { lazy, load } from '../lazy.js';
import { lineEndAt } from '../rewrite/edits.js';
import type { Edit } from '../rewrite/transform.js';
import type { Tokens } from '../syntax/tokens/tokens.js';
import { lastStartingBy } from '../text/search.js';

const magicString = lazy(() => (load('magic-string') as { default: typeof MagicString }).default);

export const byPosition = (a: Edit, b: Edit): number => a.start - b.start || a.end - b.end;

/** Applies sorted edits that do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const result = new (magicString())(text);
  for (const { start, end, text: replacement } of edits) {
    if (start === end) result.appendLeft(start, replacement);
    else result.update(start, end, replacement);
  }
  return result.toString();
}

/** The places of a text that the rewrites of one pass have taken. magic-string would lose an overlapping edit silently. */
export class Claims {
  /** Even cells are the gaps between characters, odd cells the characters. */
  private readonly taken: Uint8Array;

  constructor(length: number) {
    this.taken = new Uint8Array(2 * length + 1);
  }

  areFree(edits: readonly Edit[]): boolean {
    return edits.every((edit) => !this.cellsOf(edit).includes(1));
  }

  take(edits: readonly Edit[]): void {
    for (const edit of edits) this.cellsOf(edit).fill(1);
  }

  private cellsOf({ start, end }: Edit): Uint8Array {
    return start === end ? this.taken.subarray(2 * start, 2 * start + 1) : this.taken.subarray(2 * start + 1, 2 * end);
  }
}

/** Sorts the edits of one rewrite, drops the idle ones, and puts back any comment that they would delete. */
export function normalize(edits: readonly Edit[], { text, comments }: Tokens): Edit[] {
  const sorted = edits.filter((edit) => edit.text !== text.slice(edit.start, edit.end)).sort(byPosition);
  const unmatched = sorted.map((edit) => edit.text);
  const takeFromReplacement = (comment: string): boolean => {
    const index = unmatched.findIndex((replacement) => replacement.includes(comment));
    if (index >= 0) unmatched[index] = unmatched[index]?.replace(comment, '') ?? '';
    return index >= 0;
  };

  return sorted.map((edit, index) => {
    if (edit.start < (sorted[index - 1]?.end ?? 0) || edit.end < edit.start || edit.end > text.length) {
      throw new RangeError('the edits of one rewrite overlap, or lie outside the text');
    }
    const first = lastStartingBy(comments, edit.start - 1, ({ start }) => start) + 1;
    const last = lastStartingBy(comments, edit.end - 1, ({ start }) => start);
    const lost = comments
      .slice(first, last + 1)
      .map(({ start, end }) => text.slice(start, end))
      .filter((comment) => !takeFromReplacement(comment))
      .map((comment) => comment + (comment.startsWith('//') ? lineEndAt(text, edit.start) : ' '));
    const gap = /[^\s([]/.test(text.charAt(edit.start - 1)) ? ' ' : '';
    if (lost.length === 0) return edit;
    const isSpaced = /^[ \t]/.test(edit.text || text.charAt(edit.end));
    const kept = lost.join('');
    return { ...edit, text: gap + (isSpaced ? kept.replace(/ $/, '') : kept) + edit.text };
  });
}
