import { ARRAY_MAKERS, COLLECTION_MAKERS } from '../../src/definitions/platform.js';
import { note, replace, rewrite, span } from '../../src/rewrite/edits.js';
import type { Outcome, SourceFile, Transform } from '../../src/rewrite/transform.js';
import { anyWord } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { argumentCountOf } from '../../src/syntax/parts/expressions.js';
import { headerOf, lastSegment } from '../../src/syntax/parts/header.js';
import { libraryCalls, type LibraryCall } from '../shared/references.js';

const NEW_NAMES = new Map([
  ...COLLECTION_MAKERS.map((name) => [name, `kotlin.collections.${name}Of`] as const),
  ...ARRAY_MAKERS.map((name) => [name, `kotlin.${name}Of`] as const),
  ['streamOf', 'kotlin.sequences.sequenceOf'],
]);

const OLD_NAMES = [...NEW_NAMES.keys()];

export const libraryNames: Transform = {
  id: 'library-names',
  summary: 'The functions that make arrays and collections end in Of. Only a file that is known to be old is changed.',
  targets: ['modern'],
  validSince: '1.0',
  example: {
    files: { 'build.gradle': "ext.kotlin_version = '0.11.91'" },
    before: 'val sizes = intArray(1, 2) to array("s", "m")',
    after: 'val sizes = intArrayOf(1, 2) to arrayOf("s", "m")',
  },
  sign: anyWord(...OLD_NAMES),

  *run(file) {
    for (const name of OLD_NAMES.filter((each) => file.syntax.tokens.has(each))) {
      const successor = NEW_NAMES.get(name) as string;
      for (const call of libraryCalls(name, file)) yield renamed(call, name, successor, file);
      for (const { node, path, name: alias } of headerOf(file.syntax).imports)
        if (path === `kotlin.${name}` && alias !== name) yield rewrite(replace(node.child('path') as Node, successor));
    }
  },
};

function renamed(
  { callee, start, meaning }: LibraryCall,
  name: string,
  successor: string,
  { names }: SourceFile,
): Outcome {
  // A star import stood level with the library, so a function behind one could not hide this one.
  if (meaning.kind === 'unknown' && meaning.behind === 'receiver') {
    const message = `${name}(…) may be a method here; if it is the old library function, write ${lastSegment(successor)}(…)`;
    return note('ambiguous-name', callee, message);
  }
  const spelling = callee.is('reference')
    ? names.spell(successor, callee, { given: argumentCountOf(callee) })
    : successor;
  return { ...rewrite(replace(span(start, callee.end), spelling)), staleImports: [`kotlin.${name}`] };
}
