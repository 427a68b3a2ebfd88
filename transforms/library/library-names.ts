import { note, replace, rewrite } from '../../src/rewrite/edits.js';
import type { Outcome, SourceFile, Transform } from '../../src/rewrite/transform.js';
import { isCalled } from '../../src/syntax/expressions.js';
import type { Node } from '../../src/syntax/node.js';
import { PARENTHESES } from '../../src/syntax/token-kinds.js';
import { referencesTo } from '../shared/references.js';

const GAINED_OF =
  'array booleanArray byteArray charArray shortArray intArray longArray floatArray doubleArray arrayList hashMap hashSet linkedMap sortedMap sortedSet';

const NEW_NAMES = new Map([
  ...GAINED_OF.split(' ').map((name) => [name, `${name}Of`] as const),
  ['streamOf', 'sequenceOf'],
]);

export const libraryNames: Transform = {
  id: 'library-names',
  summary: 'The functions that make arrays and collections end in Of. Only a file that is known to be old is changed.',
  targets: ['modern'],
  example: {
    files: { 'build.gradle': "ext.kotlin_version = '0.11.91'" },
    before: 'val sizes = intArray(1, 2) to array("s", "m")',
    after: 'val sizes = intArrayOf(1, 2) to arrayOf("s", "m")',
  },

  *run(file) {
    for (const [name, newName] of NEW_NAMES) {
      const calls = referencesTo(
        name,
        file.syntax,
        ({ previous, next }) => next.is('<', ...PARENTHESES) && !previous.is('.', '?.', 'fun'),
      ).filter(isCalled);
      if (calls.length === 0 || !file.isOld()) continue;
      const imported = file.names.importOf(name)?.path;
      if (imported === undefined || imported === `kotlin.${name}`)
        yield* calls.flatMap((callee) => renamed(callee, newName, file));
    }
  },
};

function renamed(callee: Node, newName: string, file: SourceFile): Outcome[] {
  const { text: name, next } = callee;
  const list = next?.is('typeArguments') ? next.next : next;
  const given = list?.is('arguments') ? list.children.length + Number(!!list.next?.is('trailingLambda')) : 1;
  const rivals = file.names
    .declarations(name)
    .filter(({ kind, arity: [least, most] }) => kind !== 'value' && least <= given && given <= most);

  if (rivals.some(({ level, isInFile }) => level === 'top' || isInFile)) return [];
  // Java's buffers have an `array()`, which a lambda or an extension can call with no receiver.
  const mayBeBufferMethod =
    name === 'array' &&
    given === 0 &&
    list === next &&
    /Buffer\b/.test(file.syntax.text) &&
    !!callee.closest('lambda', 'function');
  if (rivals.length > 0 || mayBeBufferMethod) {
    return [
      note(
        'ambiguous-name',
        callee,
        `${name}(…) may be a method here; if it is the old library function, write ${newName}(…)`,
      ),
    ];
  }
  const home = /[aA]rrayOf$/.test(newName)
    ? 'kotlin'
    : newName === 'sequenceOf'
      ? 'kotlin.sequences'
      : 'kotlin.collections';
  return [
    {
      ...rewrite(replace(callee, file.names.isTaken(newName) ? `${home}.${newName}` : newName)),
      staleImports: [`kotlin.${name}`],
    },
  ];
}
