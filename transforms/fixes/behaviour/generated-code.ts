// Code that looks at what the compiler generated, by reflection or by serializing it.
import { span } from '../../../src/rewrite/edits.js';
import type { Type } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Fix } from '../../../src/rewrite/fix.js';
import type { Note } from '../../../src/rewrite/transform.js';
import { isA } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import {
  hasBody,
  hasModifier,
  isInterface,
  isProperty,
  ownerOf,
  parametersOf,
} from '../../../src/syntax/parts/declarations.js';
import { lastSegment } from '../../../src/syntax/parts/header.js';
import { typeTestsAndCasts } from '../../../src/syntax/questions/expressions.js';
import type { Span } from '../../../src/syntax/tokens/tokens.js';
import { hasBackingField } from '../../shared/places.js';
import { siteOf } from '../calls/call-site.js';
import { indexOf } from '../project-index.js';
import { finding, mayPrecede, type Change } from './changes.js';
import { typesBehind } from './reach.js';

const LAMBDAS: Change = { since: '2.0', flag: '-Xlambdas=class' };
const SAM_OBJECTS: Change = { since: '1.5', flag: '-Xsam-conversions=class' };
const NEW_BACK_END: Change = { since: '1.5' };
const CLASS_LITERAL = '::class';
const SERIALIZABLE = 'java.io.Serializable';
const NOT_SERIALIZABLE = 'a lambda was serializable, and no longer is; mark it @JvmSerializableLambda';

/** A use of a member of the library. */
interface Use {
  readonly name: string;
  readonly place: Span;
  readonly file: CompiledFile;
  /** The name of the member that is taken of its result. */
  readonly next: string;
  /** What the receiver and the first argument may be. */
  readonly receivers: readonly Type[];
  readonly given: readonly Type[];
}

interface Row {
  readonly names: readonly string[];
  readonly change: Change;
  readonly message: string;
  readonly differs: (use: Use) => boolean;
}

/** What gives the same for any class of the project. */
const ABOUT_LOADER = /^(getResource|getResourceAsStream|classLoader|getClassLoader|protectionDomain|package)$/;
const IGNORES_ORDER =
  /^(any|all|none|count|size|find|single\w*|sort\w*|toSet|toHashSet|associate\w*|contains|is\w*Empty)$/;

const ROWS: readonly Row[] = [
  {
    names: ['reflect'],
    change: LAMBDAS,
    message: 'reflect() described a lambda, and now gives null; mark the lambda @JvmSerializableLambda',
    differs: ({ receivers }) => receivers.some(isLambda),
  },
  {
    names: ['javaClass', CLASS_LITERAL],
    change: LAMBDAS,
    message:
      'a lambda had a class of its own, with a name, an enclosing method, annotations and generic types; use an object',
    differs: ({ receivers, next }) => receivers.some(isLambda) && !ABOUT_LOADER.test(next),
  },
  {
    names: ['javaClass', CLASS_LITERAL],
    change: SAM_OBJECTS,
    message: 'a lambda for this interface had a class of its own, with a name and generic types; use an object',
    differs: ({ receivers, next, file }) =>
      receivers.some((each) => isMadeFromLambda(each, file)) && !ABOUT_LOADER.test(next),
  },
  {
    names: ['toString'],
    change: LAMBDAS,
    message: 'a lambda printed its signature, and now prints the name of a hidden class; print something else',
    differs: ({ receivers: [type] }) => isLambda(type),
  },
  {
    names: ['writeObject'],
    change: LAMBDAS,
    message: NOT_SERIALIZABLE,
    differs: ({ given }) => given.some(holdsLambda),
  },
  {
    names: ['declaredFields', 'getDeclaredFields', 'fields', 'getFields'],
    change: NEW_BACK_END,
    message:
      "the fields of a class's body came before those of its constructor, and now come after; sort them if their order matters",
    differs: ({ receivers: [receiver], next, file }) => {
      const type = receiver?.arguments[0];
      const isExact = type?.symbol?.kind === 'class' && type.name !== 'kotlin.Any' && !type.symbol.isAbstract;
      const classes = isExact ? [file.project.declarationOf(type.symbol)?.node] : classesOf(file);
      return receiver?.name === 'java.lang.Class' && !IGNORES_ORDER.test(next) && classes.some(hasReorderedFields);
    },
  },
  {
    names: ['toJson', 'toJsonTree'],
    change: NEW_BACK_END,
    message:
      "Gson wrote the fields of this class's body before those of its constructor, and now after; check what compares the text",
    differs: ({ receivers: [receiver], file, given }) =>
      isA(receiver, 'com.google.gson.Gson') &&
      given.flatMap(partsOfType).some(({ symbol }) => hasReorderedFields(file.project.declarationOf(symbol)?.node)),
  },
  {
    names: ['sealedSubclasses'],
    change: NEW_BACK_END,
    message:
      'sealed subclasses came in the order of their declarations, and now come by name; sort them if their order matters',
    differs: ({ next }) => !IGNORES_ORDER.test(next),
  },
  {
    names: ['nestedClasses'],
    change: { since: '2.0' },
    message:
      'nested classes came by name, and now come in the order of their declarations; sort them if their order matters',
    differs: ({ next }) => !IGNORES_ORDER.test(next),
  },
  {
    names: ['isDefault'],
    change: { since: '2.2', flag: '-jvm-default=disable' },
    message:
      'a function with a body in a Kotlin interface was an abstract method, and is now a default one; check what is done with it',
    differs: ({ receivers: [receiver], file }) =>
      receiver?.name === 'java.lang.reflect.Method' &&
      !file.project.flags.some((flag) => flag.startsWith('-jvm-default')) &&
      classesOf(file).some((type) => isInterface(type) && type.child('classBody')?.children.some(hasBody)),
  },
  {
    names: ['invoke', 'invokeExact'],
    change: { since: '1.4' },
    message:
      'a method handle got all its arguments as one array, and now gets each as it is; check the type of the handle',
    differs: ({ receivers: [receiver] }) => receiver?.name === 'java.lang.invoke.MethodHandle',
  },
];
const WATCHED = new Set(ROWS.flatMap(({ names }) => names));

/** Strings that spell what the compiler made. */
const STRINGS: readonly (readonly [RegExp, Change, string])[] = [
  [
    /\$annotations"$/,
    { since: '1.4' },
    "the method with a property's annotations was name$annotations, and is now getName$annotations; expect that",
  ],
  [
    /^"[\w.]*[A-Z]\w*(\\\$\w+)+\\?\$\d+"$/,
    LAMBDAS,
    'a lambda or a local function had a class with such a name, and now has none; check what this one is',
  ],
];

export const generatedCode: Fix = {
  id: 'generated-code',
  summary:
    'Reports code that serializes or reflects on what is now generated differently: lambdas, the order of fields, and default methods.',

  *run(file) {
    if (file.version().isFrom('2.2')) return;
    for (const use of [...watchedCalls(file), ...implicitUses(file)])
      for (const { names, change, message, differs } of ROWS)
        if (names.includes(use.name) && mayPrecede(change, file) && differs(use))
          yield finding(change, use.place, message);
    for (const literal of file.syntax.tokens.ofKind('literal'))
      for (const [pattern, change, message] of STRINGS)
        if (pattern.test(literal.text) && mayPrecede(change, file)) yield finding(change, literal, message);
    if (mayPrecede(LAMBDAS, file)) yield* serializedLambdas(file);
  },
};

const memberAfter = ({ next }: Node): string => (next?.is('memberAccess') ? next.last.text : '');

const spanOf = (parts: readonly Node[]): Span => span(parts[0]?.start ?? 0, parts.at(-1)?.end ?? 0);

function* watchedCalls(file: CompiledFile): Iterable<Use> {
  for (const call of file.calls) {
    const site = WATCHED.has(call.name) && call.symbol && !call.symbol.place ? siteOf(call, file) : undefined;
    if (!site) continue;
    const [argument] = site.arguments;
    yield {
      name: call.name,
      place: site.callee.last,
      file,
      next: memberAfter(site.last),
      receivers: [...(call.receiver ? [call.receiver] : []), ...typesBehind(spanOf(site.receiver), file)],
      given: argument ? typesBehind(argument.node, file) : [],
    };
  }
}

/** `x::class`, and the `toString` of a template, for which the compiler tells of no call. */
function* implicitUses(file: CompiledFile): Iterable<Use> {
  const { syntax } = file;
  for (const colons of syntax.tokens.ofKind('::').filter(({ next }) => next.text === 'class')) {
    const node = syntax.nodeAt(colons);
    const receiver = spanOf(node.parent?.children.filter(({ end }) => end <= node.start) ?? []);
    const isOfType = /^[\w.]*\b[A-Z]\w*$/.test(syntax.text.slice(receiver.start, receiver.end));
    const next = memberAfter(node.next && memberAfter(node) === 'java' ? node.next : node);
    if (!isOfType)
      yield { name: CLASS_LITERAL, place: node, file, next, receivers: typesBehind(receiver, file), given: [] };
  }
  for (const { start, end, type } of file.expressions)
    if (
      isLambda(type) &&
      /^(.\$|\$\{)$/s.test(syntax.text.slice(start - 2, start)) &&
      (syntax.text[start - 1] === '$' || syntax.text[end] === '}')
    )
      yield { name: 'toString', place: span(start, end), file, next: '', receivers: [type], given: [] };
}

const partsOfType = (type: Type | undefined): Type[] =>
  type ? [type, ...(type.name ? type.arguments.flatMap(partsOfType) : [])] : [];

const holdsLambda = (type: Type | undefined): boolean => partsOfType(type).some(isLambda);

const isLambda = (type: Type | undefined): boolean =>
  /^kotlin\.Function\d*$/.test(type?.name ?? '') || !!type?.bounds.some(isLambda);

/** The constructor of a SAM type is a function with its name. */
const isMadeFromLambda = (type: Type | undefined, { project }: CompiledFile): boolean =>
  type?.symbol?.kind === 'interface' && indexOf(project).calledNames().has(type.name);

const classesOf = ({ project }: CompiledFile): Node[] =>
  project.files.flatMap(({ declarations }) =>
    declarations.flatMap((each) => (/^(class|interface)$/.test(each.kind) && project.declarationOf(each)?.node) || []),
  );

const hasField = (property: Node): boolean => hasBackingField(property) || !!property.child('delegate');

const hasReorderedFields = (type: Node | undefined): boolean =>
  !!type && parametersOf(type).some(isProperty) && !!type.child('classBody')?.childrenOf('property').some(hasField);

function* serializedLambdas(file: CompiledFile): Iterable<Note> {
  for (const operator of typeTestsAndCasts(file.syntax, () => file.syntax.tokens.has('Serializable'))) {
    const isAsked = lastSegment(operator.next?.text ?? '').replace('?', '') === 'Serializable';
    if (isAsked && operator.previous && typesBehind(operator.previous, file).some(isLambda))
      yield finding(LAMBDAS, operator, NOT_SERIALIZABLE);
  }
  for (const symbol of file.declarations) {
    // A constructor's property is listed as its parameter.
    const property =
      /^(property|parameter)$/.test(symbol.kind) && holdsLambda(symbol.type)
        ? file.project.declarationOf(symbol)?.node
        : undefined;
    const owner = property && ownerOf(property);
    if (!property || !owner?.is('class', 'objectLiteral') || !hasField(property) || hasModifier(property, 'Transient'))
      continue;
    const inherits = (...names: string[]): boolean =>
      !!file.symbolOf(owner)?.supertypes.some((each) => isA(each, ...names));
    // An enum is written as its name, and few exceptions are ever written.
    if (inherits(SERIALIZABLE) && !inherits('kotlin.Enum', 'kotlin.Throwable', 'java.lang.Throwable'))
      yield finding(LAMBDAS, property.child('name') ?? property, NOT_SERIALIZABLE);
  }
}
