// Both libraries dropped `experimental` from their packages.
import { note, remove, span } from '../../../src/rewrite/edits.js';
import type { CompiledFile, Proposal } from '../../../src/rewrite/fix.js';
import type { Note } from '../../../src/rewrite/transform.js';
import { qualifierOf } from '../../../src/syntax/parts/header.js';
import type { Token } from '../../../src/syntax/tokens/tokens.js';
import { indexOf } from '../project-index.js';

export type Root = 'kotlin' | 'kotlinx';

/** The stand-ins resolve these in the old package, and `moved-names` takes a star once they are gone. */
const OF_STAND_INS = /^kotlin\.coroutines\.experimental(\.(buildSequence|buildIterator|intrinsics))?$/;

/** The first name of a path such as `a.b.c`, from any of its names. */
export function startOfPath(token: Token): Token {
  while (token.previous.kind === '.' && /^\w+$/.test(token.previous.previous.text)) token = token.previous.previous;
  return token;
}

function pathThrough(token: Token): string {
  const names = [(token = startOfPath(token)).text];
  while (token.next.kind === '.' && /^\w+$/.test((token = token.next.next).text)) names.push(token.text);
  return names.join('.');
}

export const declaresPackage = ({ project }: CompiledFile, name: string): boolean =>
  indexOf(project).filesByPackage().has(name);

/** One step for a file. It only removes text, so the errors that it uncovers cannot have it undone. */
export function* renamedPackage(root: Root, file: CompiledFile): Iterable<Proposal | Note> {
  const old = `${root}.coroutines.experimental`;
  const { text, tokens } = file.syntax;
  if (!text.includes(old) || declaresPackage(file, old)) return;
  const isOwn = (path: string): boolean =>
    path.length > old.length && (declaresPackage(file, path) || isOwn(qualifierOf(path)));
  const words = tokens.named('experimental').filter((word) => {
    const path = pathThrough(word);
    return `${path}.`.startsWith(`${old}.`) && !OF_STAND_INS.test(path) && !isOwn(path);
  });
  if (words[0])
    yield {
      cause: words[0],
      repairs: [file.rewrite(words.map(({ previous, end }) => remove(span(previous.start, end))))],
    };

  for (const { index } of text.matchAll(new RegExp(old.replaceAll('.', '[./]'), 'g'))) {
    const token = tokens.at(index);
    if (token.is('literal', '“…”') && token.start < index && index < token.end)
      yield note(
        'changed-behaviour',
        span(index, index + old.length),
        `this string names ${old}, which is ${root}.coroutines now; check that the class that it means is still there`,
      );
  }
}
