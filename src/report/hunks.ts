import type * as Diff from 'diff';
import type { ReportedEdit } from '../engine/result.js';
import { lazy, load } from '../lazy.js';
import { lastStartingBy } from '../text/search.js';

/** Lines that stay, or lines that go with those that come in their place. Lines keep their ends. */
export type Block =
  | { readonly kept: string[] }
  | { readonly removed: string[]; readonly added: string[]; readonly transforms: Set<string> };

export interface Hunk {
  /** Counted from 1. */
  readonly oldStart: number;
  readonly newStart: number;
  readonly blocks: Block[];
}

type TextEdit = Pick<ReportedEdit, 'offset' | 'before' | 'after' | 'transform'>;

interface Replacement {
  /** The index of the first old line. */
  readonly at: number;
  readonly removed: string[];
  readonly added: string[];
  readonly transforms: readonly string[];
}

export const jsdiff = lazy(() => load('diff') as typeof Diff);

/** Comparing is quadratic at worst, and beyond this many differences a plainer diff will do. */
export const MOST_DIFFERENCES = 200;

/** As git splits them: at LF alone. */
const splitLines = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** The edits tell which lines changed, so the two texts are never compared as wholes. */
export function hunksOf(text: string, edits: readonly TextEdit[], context = 3): Hunk[] {
  const lines = splitLines(text);
  const hunks: Hunk[] = [];
  let shown = 0;
  let growth = 0;
  const showKept = (to: number): void => {
    const kept = lines.slice(shown, to);
    if (kept.length > 0) hunks.at(-1)?.blocks.push({ kept });
  };

  for (const { at, removed, added, transforms } of replacementsOf(text, lines, edits)) {
    if (hunks.length === 0 || at - shown > 2 * context) {
      showKept(shown + context);
      shown = Math.max(0, at - context);
      hunks.push({ oldStart: shown + 1, newStart: shown + 1 + growth, blocks: [] });
    }
    showKept(at);
    const { blocks } = hunks.at(-1) as Hunk;
    let block = blocks.at(-1);
    if (!block || 'kept' in block) blocks.push((block = { removed: [], added: [], transforms: new Set() }));
    for (const line of removed) block.removed.push(line);
    for (const line of added) block.added.push(line);
    for (const transform of transforms) block.transforms.add(transform);
    shown = at + removed.length;
    growth += added.length - removed.length;
  }
  showKept(shown + context);
  return hunks;
}

function* replacementsOf(text: string, lines: readonly string[], edits: readonly TextEdit[]): Generator<Replacement> {
  let length = 0;
  const starts = lines.map((line) => (length += line.length) - line.length);
  const lineAt = (offset: number): number =>
    Math.max(
      0,
      lastStartingBy(starts, offset, (start) => start),
    );

  for (let index = 0, edit = edits[0]; edit;) {
    const first = lineAt(edit.offset);
    const transforms: string[] = [];
    let [last, copied, result] = [first, starts[first] ?? 0, ''];
    for (; edit && lineAt(edit.offset) <= last; edit = edits[++index]) {
      result += text.slice(copied, edit.offset) + edit.after;
      copied = edit.offset + edit.before.length;
      last = lineAt(copied);
      transforms.push(edit.transform);
    }
    const added = splitLines(result + text.slice(copied, starts[last + 1]));
    yield* withoutCommonLines({ at: first, removed: lines.slice(first, last + 1), added, transforms });
  }
}

function* withoutCommonLines(whole: Replacement): Generator<Replacement> {
  const { removed, added, transforms } = whole;
  const isTrivial = removed.length === 1 && added.length === 1;
  const parts = isTrivial ? undefined : jsdiff().diffArrays(removed, added, { maxEditLength: MOST_DIFFERENCES });
  if (!parts) {
    yield whole;
    return;
  }
  let { at } = whole;
  for (const part of parts) {
    if (part.added) yield { at, removed: [], added: part.value, transforms };
    if (part.removed) yield { at, removed: part.value, added: [], transforms };
    if (!part.added) at += part.value.length;
  }
}
