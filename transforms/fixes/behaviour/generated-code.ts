// Code that looks at what the compiler generated, by reflection or by serializing it.
import type { ResolvedCall, Type } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Fix } from '../../../src/rewrite/fix.js';
import type { Note } from '../../../src/rewrite/transform.js';
import { isA } from '../../../src/rewrite/types.js';
import {
  hasBody,
  hasModifier,
  isInterface,
  isProperty,
  ownerOf,
  parametersOf,
} from '../../../src/syntax/declarations.js';
import { lastSegment } from '../../../src/syntax/header.js';
import type { Node } from '../../../src/syntax/node.js';
import { typeTestsAndCasts } from '../../../src/syntax/questions/expressions.js';
import { hasBackingField } from '../../shared/places.js';
import { siteOf } from '../calls/call-site.js';
import { indexOf } from '../project-index.js';
import { finding, mayPrecede, type Change } from './changes.js';

const LAMBDAS: Change = { since: '2.0', flag: '-Xlambdas=class' };
const SAM_OBJECTS: Change = { since: '1.5', flag: '-Xsam-conversions=class' };
const NEW_BACK_END: Change = { since: '1.5' };
const SERIALIZABLE = 'java.io.Serializable';
const NOT_SERIALIZABLE = 'a lambda was serializable, and no longer is; mark it @JvmSerializableLambda';

/** A use of a member of the library. */
interface Use {
  readonly call: ResolvedCall;
  readonly file: CompiledFile;
  /** The name of the member that is taken of its result. */
  readonly next: string;
  readonly arguments: readonly (Type | undefined)[];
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
    differs: ({ call }) => call.symbol?.qualifiedName === 'kotlin.reflect.jvm.reflect',
  },
  {
    names: ['javaClass'],
    change: LAMBDAS,
    message:
      'a lambda had a class of its own, with a name, an enclosing method, annotations and generic types; use an object',
    differs: ({ call, next }) => isLambda(call.receiver) && !ABOUT_LOADER.test(next),
  },
  {
    names: ['javaClass'],
    change: SAM_OBJECTS,
    message: 'a lambda for this interface had a class of its own, with a name and generic types; use an object',
    differs: ({ call, next, file }) => isMadeFromLambda(call.receiver, file) && !ABOUT_LOADER.test(next),
  },
  {
    names: ['toString'],
    change: LAMBDAS,
    message: 'a lambda printed its signature, and now prints the name of a hidden class; print something else',
    differs: ({ call }) => isLambda(call.receiver),
  },
  {
    names: ['writeObject'],
    change: LAMBDAS,
    message: NOT_SERIALIZABLE,
    differs: (use) => use.arguments.some(isLambda),
  },
  {
    names: ['declaredFields', 'getDeclaredFields'],
    change: NEW_BACK_END,
    message:
      "the fields of a class's body came before those of its constructor, and now come after; sort them if their order matters",
    differs: ({ call: { receiver }, next, file }) => {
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
    differs: ({ call, file, arguments: [type] }) =>
      isA(call.receiver, 'com.google.gson.Gson') && hasReorderedFields(file.project.declarationOf(type?.symbol)?.node),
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
    differs: ({ call, file }) =>
      call.receiver?.name === 'java.lang.reflect.Method' &&
      !file.project.flags.some((flag) => flag.startsWith('-jvm-default')) &&
      classesOf(file).some((type) => isInterface(type) && type.child('classBody')?.children.some(hasBody)),
  },
];
const WATCHED = new Set(ROWS.flatMap(({ names }) => names));

export const generatedCode: Fix = {
  id: 'generated-code',
  summary:
    'Reports code that serializes or reflects on what is now generated differently: lambdas, the order of fields, and default methods.',

  *run(file) {
    for (const call of file.calls) {
      const site = WATCHED.has(call.name) && call.symbol && !call.symbol.place ? siteOf(call, file) : undefined;
      if (!site) continue;
      const next = site.last.next?.is('memberAccess') ? site.last.next.last.text : '';
      const use = { call, file, next, arguments: site.arguments.map(({ node }) => file.typeAt(node)) };
      for (const { names, change, message, differs } of ROWS)
        if (names.includes(call.name) && mayPrecede(change, file) && differs(use))
          yield finding(change, site.callee.last, message);
    }
    if (mayPrecede(LAMBDAS, file)) yield* serializedLambdas(file);
  },
};

const isLambda = (type: Type | undefined): boolean =>
  /^kotlin\.Function\d*$/.test(type?.name ?? '') || !!type?.bounds.some(isLambda);

/** The constructor of a SAM type is a function with its name. */
const isMadeFromLambda = (type: Type | undefined, { project }: CompiledFile): boolean =>
  type?.symbol?.kind === 'interface' && type.symbol.isJava && indexOf(project).calledNames().has(type.name);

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
    if (isAsked && operator.previous && isLambda(file.typeAt(operator.previous)))
      yield finding(LAMBDAS, operator, NOT_SERIALIZABLE);
  }
  for (const symbol of file.declarations) {
    const holdsLambda = symbol.kind === 'property' && [symbol.type, ...(symbol.type?.arguments ?? [])].some(isLambda);
    const property = holdsLambda ? file.project.declarationOf(symbol)?.node : undefined;
    const owner = property && ownerOf(property);
    if (!property || !owner?.is('class') || !hasField(property) || hasModifier(property, 'Transient')) continue;
    const inherits = (...names: string[]): boolean =>
      !!file.symbolOf(owner)?.supertypes.some((each) => isA(each, ...names));
    // An enum is written as its name, and few exceptions are ever written.
    if (inherits(SERIALIZABLE) && !inherits('kotlin.Enum', 'kotlin.Throwable', 'java.lang.Throwable'))
      yield finding(LAMBDAS, property.child('name') ?? property, NOT_SERIALIZABLE);
  }
}
