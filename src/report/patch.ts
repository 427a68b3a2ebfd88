import type { FileResult } from '../run/results.js';
import { encode, hasAsciiLines } from '../text/encoding.js';
import type { Colours } from './colours.js';
import { hunksOf, type Hunk } from './hunks.js';
import type { Printer } from './printer.js';

export const isLeftOutOfPatch = ({ change }: FileResult): boolean => !!change && !hasAsciiLines(change.encoding);

/**
 * Each file's lines are in its own encoding, so that the patch gives the bytes that `--write` gives. There is no
 * `diff --git` line: with it, `git apply` in a subfolder of a work tree would skip every file.
 */
export const printPatch: Printer = ({ files }, { colours }) =>
  Buffer.concat(
    files
      .filter(({ change }) => change)
      .flatMap((file) => {
        const { path, change, edits } = file;
        if (!change || isLeftOutOfPatch(file)) return [];
        const header = `${colours.bold(`--- ${quoted(`a/${path}`)}`)}\n${colours.bold(`+++ ${quoted(`b/${path}`)}`)}\n`;
        const body = hunksOf(change.before, edits).map((hunk) => hunkText(hunk, colours));
        return [Buffer.from(header), encode(body.join(''), change.encoding)];
      }),
  );

/** As git writes names: quoted if they have odd characters, and closed by a tab if they have a space. */
function quoted(name: string): string {
  // eslint-disable-next-line no-control-regex
  const escaped = name.replace(/["\\\x00-\x1f\x7f]/g, (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`);
  if (escaped !== name) return `"${escaped}"`;
  return name.includes(' ') ? `${name}\t` : name;
}

function hunkText({ oldStart, newStart, blocks }: Hunk, { red, green, cyan }: Colours): string {
  const marked = (lines: readonly string[], mark: string, paint: (text: string) => string = String): string =>
    lines
      .map((line) =>
        line.endsWith('\n')
          ? `${paint(mark + line.slice(0, -1))}\n`
          : `${paint(mark + line)}\n\\ No newline at end of file\n`,
      )
      .join('');
  const range = (start: number, side: 'removed' | 'added'): string => {
    const length = blocks.reduce((sum, block) => sum + ('kept' in block ? block.kept : block[side]).length, 0);
    return `${length === 0 ? start - 1 : start},${length}`;
  };
  const body = blocks.map((block) =>
    'kept' in block ? marked(block.kept, ' ') : marked(block.removed, '-', red) + marked(block.added, '+', green),
  );
  return `${cyan(`@@ -${range(oldStart, 'removed')} +${range(newStart, 'added')} @@`)}\n${body.join('')}`;
}
