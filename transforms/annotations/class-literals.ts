import { annotationClasses } from '../../src/definitions/kotlin-source.js';
import { note, remove, replace, rewrite, span } from '../../src/rewrite/edits.js';
import { spellingOf } from '../../src/rewrite/imports.js';
import type { Outcome, SourceFile, Transform } from '../../src/rewrite/transform.js';
import { dottedName } from '../../src/syntax/annotations.js';
import { isAnnotationClass, parametersOf, typeOf } from '../../src/syntax/declarations.js';
import { lastSegment } from '../../src/syntax/header.js';
import type { Node } from '../../src/syntax/node.js';
import { referencesTo } from '../shared/references.js';

const KCLASS = 'kotlin.reflect.KClass';
const PRIMITIVE = /^(Boolean|Byte|Char|Short|Int|Long|Float|Double)$/;

export const classLiterals: Transform = {
  id: 'class-literals',
  summary: 'javaClass calls are class literals, and annotations take a KClass.',
  targets: ['modern'],
  provesOld: true,
  example: {
    before: '@RunWith(javaClass<Suite>()) class All { val log = logger(javaClass<All>()) }',
    after: '@RunWith(Suite::class) class All { val log = logger(All::class.java) }',
  },

  *run(file) {
    const calls = referencesTo('javaClass', file.syntax, ({ next }) => next.kind === '<').filter(
      ({ next }) => next?.is('typeArguments') && next.next?.is('arguments'),
    );
    const isOwn = (): boolean =>
      !!file.names.importOf('javaClass') ||
      file.names.declarations('javaClass').some(({ kind }) => kind === 'function');
    if (calls.length > 0 && !isOwn()) yield* calls.map(asLiteral);

    if (file.syntax.text.includes('Class')) {
      for (const parameter of annotationClasses(file.syntax).flatMap(parametersOf))
        yield* withKClass(typeOf(parameter), file);
    }
  },
};

function asLiteral(callee: Node): Outcome {
  const typeArguments = callee.next as Node;
  const call = typeArguments.next as Node;
  const type = typeArguments.child('type');
  const named = type?.child('userType');
  if (!type || !named || call.children.length > 0) {
    return note(
      'unsupported-syntax',
      callee,
      'this javaClass<…>() has no class literal; write the class by hand, such as Function0::class.java',
    );
  }

  const name = lastSegment(dottedName(named));
  // `javaClass<Int?>()` was the class of Integer, and `Int::class.java` is that of int.
  const isBoxed = PRIMITIVE.test(name) && type.last.kind === '?';
  const suffix = isInAnnotation(callee) ? '::class' : isBoxed ? '::class.javaObjectType' : '::class.java';
  // Only an array's class depends on its type arguments.
  const dropped = name === 'Array' ? [] : named.childrenOf('typeArguments').map(remove);
  return rewrite(remove(span(callee.start, named.start)), dropped, replace(span(named.end, call.end), suffix));
}

function isInAnnotation(node: Node): boolean {
  const holder = node.closest('entry', 'parameter');
  const owner = holder?.parent?.parent?.parent;
  return !!holder?.is('entry') || (!!owner && isAnnotationClass(owner));
}

function* withKClass(type: Node | undefined, file: SourceFile): Iterable<Outcome> {
  const named = type?.child('userType');
  if (!named) return;
  const name = file.names.expand(dottedName(named));
  const typeArguments = named.child('typeArguments');
  if (name === 'Array') yield* withKClass(typeArguments?.child('type'), file);
  if (typeArguments && (name === 'Class' || name === 'java.lang.Class')) {
    const edit = replace(span(named.start, typeArguments.start), spellingOf(file.syntax, KCLASS));
    yield { ...rewrite(edit), neededImports: [KCLASS], staleImports: ['java.lang.Class'] };
  }
}
