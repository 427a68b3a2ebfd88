import { jsdiff, MOST_DIFFERENCES } from './hunks.js';

export interface Stretch {
  readonly text: string;
  readonly isChanged: boolean;
}

export type MarkedLine = Stretch[];

const WORD_OR_CHARACTER = /[\p{L}\p{N}_]+|\r?\n|[^]/gu;
const LONGEST_COMPARED = 2000;

/** The removed and the added lines of a block, each cut into what changed and what did not. Line ends are dropped. */
export function highlight(
  removed: readonly string[],
  added: readonly string[],
): { removed: MarkedLine[]; added: MarkedLine[] } {
  // With as many lines on each side, they correspond, and comparing them one by one is far cheaper.
  const pairs =
    removed.length === added.length
      ? removed.map((line, index) => [line, added[index] ?? ''])
      : [[removed.join(''), added.join('')]];
  const parts = pairs.flatMap(([before = '', after = '']) => compare(before, after));
  return {
    removed: linesOf(parts.filter((part) => !part.added)),
    added: linesOf(parts.filter((part) => !part.removed)),
  };
}

interface Part {
  readonly value: readonly string[];
  readonly added?: boolean;
  readonly removed?: boolean;
}

function compare(before: string, after: string): Part[] {
  const [old, current] = [before, after].map((text) => [...(text.match(WORD_OR_CHARACTER) ?? [])]) as [
    string[],
    string[],
  ];
  const parts =
    old.length > LONGEST_COMPARED ? undefined : jsdiff().diffArrays(old, current, { maxEditLength: MOST_DIFFERENCES });
  return (
    parts ?? [
      { value: old, removed: true },
      { value: current, added: true },
    ]
  );
}

function linesOf(parts: readonly Part[]): MarkedLine[] {
  const lines: MarkedLine[] = [[]];
  for (const { value, added, removed } of parts) {
    for (const [index, text] of value.join('').split(/\r?\n/).entries()) {
      if (index > 0) lines.push([]);
      if (text) lines.at(-1)?.push({ text, isChanged: !!(added || removed) });
    }
  }
  return lines.at(-1)?.length === 0 ? lines.slice(0, -1) : lines;
}
