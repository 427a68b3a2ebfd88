import { annotationClasses } from '../../src/definitions/annotations/kotlin-source.js';
import { isVariable } from '../../src/definitions/declared.js';
import { isPrimitive } from '../../src/definitions/platform.js';
import { declarationOf, likeliest } from '../../src/names/scope.js';
import { note, replace, rewrite, span } from '../../src/rewrite/edits.js';
import type { Note, Outcome, Rewrite, SourceFile, Transform } from '../../src/rewrite/transform.js';
import { anyWord } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { dottedName } from '../../src/syntax/parts/annotations.js';
import { hasModifier, isAnnotationClass, nameOf, parametersOf, typeOf } from '../../src/syntax/parts/declarations.js';
import { partsOf } from '../../src/syntax/parts/expressions.js';
import { Precedence, precedenceOf } from '../../src/syntax/parts/precedence.js';
import { isNullable, simpleTypeNameOf, typeArgumentsOf } from '../../src/syntax/parts/types.js';
import type { Token } from '../../src/syntax/tokens/tokens.js';
import { libraryCalls, type LibraryCall } from '../shared/references.js';

const KCLASS = 'kotlin.reflect.KClass';

export const classLiterals: Transform = {
  id: 'class-literals',
  summary: 'javaClass calls are class literals, and annotations take a KClass.',
  targets: ['modern'],
  provesOld: true,
  example: {
    before: '@RunWith(javaClass<Suite>()) class All { val log = logger(javaClass<All>()) }',
    after: '@RunWith(Suite::class) class All { val log = logger(All::class.java) }',
  },
  sign: anyWord('javaClass', 'annotation'),

  *run(file) {
    for (const call of libraryCalls('javaClass', file)) {
      // A library of today may have a function of this name.
      const mayBeOwn =
        call.meaning.kind === 'unknown' && (call.meaning.behind === 'receiver' || file.era() === 'current');
      const doubt = note(
        'ambiguous-name',
        call.callee,
        'javaClass may be a method here; if the code is old, pass --from',
      );
      const isDeclared = file.names.declarations('javaClass').some(({ kind }) => kind === 'function');
      if (!mayBeOwn) yield asLiteral(call, file);
      else yield isDeclared ? { ...doubt, validSince: '1.0' } : { ...asLiteral(call, file), validSince: '1.0', doubt };
    }
    if (!file.syntax.text.includes('Class')) return;
    for (const parameter of annotationClasses(file.syntax).flatMap(parametersOf))
      yield* withKClass(typeOf(parameter), parameter, file);
  },
};

function asLiteral({ callee, start }: LibraryCall, file: SourceFile): Rewrite | Note {
  const typeArguments = callee.next?.is('typeArguments') ? callee.next : undefined;
  const call = (typeArguments ?? callee).next;
  const type = typeArguments ? typeArguments.child('type') : inferredTypeOf(callee);
  const named = type?.child('userType');
  if (
    !type ||
    !named ||
    !call?.is('arguments') ||
    call.children.length > 0 ||
    isErased(named, file) ||
    isGenericArray(type)
  ) {
    const message = 'this call of javaClass has no class literal; write the class by hand, as in Name::class.java';
    return note('unsupported-syntax', callee, message);
  }

  const name = simpleTypeNameOf(type);
  // Before `::class`, a variable of that name would win over the class.
  const rival = declarationOf(likeliest(file.names.meaningOf(named.first.text, callee, 'value')));
  if (isVariable(rival))
    return note(
      'name-capture',
      callee,
      `${named.first.text}::class would mean the variable of that name here; rename that first`,
    );
  // `javaClass<Int?>()` was the class of Integer, and `Int::class.java` is that of int.
  const isBoxed = isPrimitive(name) && isNullable(type);
  const suffix = isInAnnotation(callee) ? '::class' : isBoxed ? '::class.javaObjectType' : '::class.java';
  // Only an array's class depends on its type arguments.
  const literal =
    name === 'Array'
      ? named.text
      : named.tokens
          .filter((token) => !named.childAt(token))
          .map(({ text }) => text)
          .join('');
  const losesArguments =
    name !== 'Array' && typeArgumentsOf(type).length > 0 && !isInAnnotation(callee) && mayNeedArguments(call);
  const cast = `${literal}${suffix} as ${file.names.spell('java.lang.Class', callee, 'type')}<${named.text}>`;
  const isAlone = partsOf(callee.parent?.parent).at(-1) === call && callee.parent?.start === start;
  const text = !losesArguments ? literal + suffix : isAlone ? cast : `(${cast})`;
  return { ...rewrite(replace(span(start, call.end), text)), staleImports: ['kotlin.javaClass'] };
}

/** The `T` of `val type: Class<T> = javaClass()`. */
function inferredTypeOf(callee: Node): Node | undefined {
  const expression = callee.parent?.parent;
  const holder = partsOf(expression).at(-1) === callee.next ? expression?.parent : undefined;
  const declared = holder?.is('value') ? typeOf(holder.parent as Node) : undefined;
  const isExact = simpleTypeNameOf(declared) === 'Class' && typeArgumentsOf(declared)[0]?.first.previous.kind === '<';
  return isExact ? typeArgumentsOf(declared)[0] : undefined;
}

/** A literal can name an array only of a class with no type arguments. */
const isGenericArray = (type: Node): boolean =>
  simpleTypeNameOf(type) === 'Array' &&
  (typeArgumentsOf(type).length === 0 ||
    typeArgumentsOf(type).some((item) =>
      simpleTypeNameOf(item) === 'Array' ? isGenericArray(item) : !!item.child('userType')?.child('typeArguments'),
    ));

function isErased(named: Node, { names }: SourceFile): boolean {
  const parameter = declarationOf(names.meaningOf(dottedName(named), named, 'type'))?.node;
  return !!parameter?.is('typeParameter') && !hasModifier(parameter, 'reified');
}

/** `List::class.java` is a `Class<List<*>>`. That will do for asking the class about itself, and under a star. */
function mayNeedArguments(call: Node): boolean {
  if (call.next)
    return !/^(get|is|to)[A-Z]|[nN]ame$/.test(nameOf(call.next) ?? '') || /Constructor/.test(call.next.text);
  const holder = call.parent?.parent?.parent;
  const declared = holder?.is('value') ? typeOf(holder.parent as Node) : undefined;
  const isCompared = [call.parent?.previous, call.parent?.next].some(
    (operator) => operator && precedenceOf(operator) === Precedence.Equality,
  );
  return !isCompared && !holder?.is('template') && !(declared && typeArgumentsOf(declared).length === 0);
}

function isInAnnotation(node: Node): boolean {
  const holder = node.closest('entry', 'parameter');
  const owner = holder?.parent?.parent?.parent;
  return !!holder?.is('entry') || (!!owner && isAnnotationClass(owner));
}

function* withKClass(type: Node | undefined, element: Node, file: SourceFile): Iterable<Outcome> {
  const named = type?.child('userType');
  if (!named) return;
  const path = dottedName(named);
  const typeArguments = named.child('typeArguments');
  if (path === 'Array') yield* withKClass(typeArguments?.child('type'), element, file);
  const isClass =
    /^(java\.lang\.)?Class$/.test(file.names.expand(path)) && !declarationOf(file.names.meaningOf(path, named, 'type'));
  if (!typeArguments || !isClass) return;
  const spelling = file.names.spell(KCLASS, named, 'type');
  yield {
    ...rewrite(replace(span(named.start, typeArguments.start), spelling)),
    neededImports: spelling === KCLASS ? [] : [KCLASS],
    staleImports: ['java.lang.Class'],
    notes: readersOf(element, file),
  };
}

/** Code that reads the element may still compile, and then compares a KClass with a Class. */
function readersOf(element: Node, { names }: SourceFile): Note[] {
  const name = nameOf(element) ?? '';
  const owner = nameOf(element.closest('class') as Node) ?? '';
  const isRead = ({ previous, next }: Token): boolean => !next.is(':', '=') && !previous.is('val', 'var', 'fun');
  const paths = names
    .filesNaming(name, owner)
    .filter(({ syntax }) => syntax.tokens.named(name).some(isRead))
    .map(({ path }) => path);
  const message = `${owner}.${name} is a KClass now, which equals no Class; add .java where it is read, as it may be in ${paths.join(', ')}`;
  return paths.length > 0 ? [note('changed-behaviour', element, message)] : [];
}
