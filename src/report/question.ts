import type { Question } from '../engine/migration.js';
import { printable, type Colours } from './colours.js';
import { highlight, type MarkedLine } from './highlight.js';
import { hunksOf } from './hunks.js';

const CONTEXT = 2;

/** One rewrite in its context, with the changed characters highlighted and a line on why. */
export function questionLines(
  { transform, text, edits, doubt }: Question,
  path: string,
  progress: string,
  colours: Colours,
): string[] {
  const { bold, dim, red, green, inverse, cyan } = colours;
  const textEdits = edits.map(({ start, end, text: after }) => ({
    offset: start,
    before: text.slice(start, end),
    after,
    transform: transform.id,
  }));
  const painted = (line: MarkedLine): string =>
    line.map(({ text: part, isChanged }) => (isChanged ? inverse : String)(printable(part))).join('');

  const body = hunksOf(text, textEdits, CONTEXT).flatMap(({ oldStart, blocks }) => {
    let line = oldStart;
    const number = (): string => dim(String(line++).padStart(5));
    return blocks.flatMap((block) => {
      if ('kept' in block) return block.kept.map((kept) => `${number()}   ${printable(kept.trimEnd())}`);
      const { removed, added } = highlight(block.removed, block.added);
      return [
        ...removed.map((old) => `${number()} ${red(`- ${painted(old)}`)}`),
        ...added.map((fresh) => `      ${green(`+ ${painted(fresh)}`)}`),
      ];
    });
  });
  const line = text.slice(0, edits[0]?.start).split('\n').length;
  const why = doubt
    ? `${cyan(doubt.code)}: ${printable(doubt.message)}`
    : `${cyan(transform.id)}: ${transform.summary}`;
  return [`${bold(`${printable(path)}:${line}`)} ${dim(`(${progress})`)}`, ...body, why];
}
