import type { Node } from '../syntax/node.js';
import {
  enclosingTypeNames,
  hasModifier,
  nameOf,
  ownerOf,
  parametersOf,
  typeOf,
} from '../syntax/parts/declarations.js';
import { partsOf } from '../syntax/parts/expressions.js';
import { headerOf, qualify } from '../syntax/parts/header.js';
import { functionTypeOf } from '../syntax/parts/types.js';
import { perSyntax, type Syntax } from '../syntax/syntax.js';
import type { Token } from '../syntax/tokens/tokens.js';
import type { JavaClass } from './java/java-classes.js';

/** A Kotlin source of the project. */
export interface KotlinFile {
  readonly path: string;
  readonly syntax: Syntax;
}

/** A function, class, object or variable, as far as is needed to tell whether a name can mean it. */
export interface Declared {
  readonly kind: 'function' | 'type' | 'object' | 'value';
  readonly level: 'top' | 'member' | 'local';
  readonly packageName: string;
  /** Companions are looked through. */
  readonly qualifiedName: string;
  /** Declared in the file that asks. */
  readonly isInFile?: boolean;
  /** For an enum class. */
  readonly entries: readonly (string | undefined)[] | undefined;
  /** For a function, the fewest and the most arguments that it takes. */
  readonly arity: readonly [number, number];
  /** For one that is written in Kotlin. */
  readonly node?: Node;
  readonly file?: KotlinFile;
  /** Its code has a syntax error, so only its name is known. */
  readonly isUnparsed?: boolean;
  /** For a class from Java source or from the classpath. */
  readonly javaClass?: JavaClass;
}

export const isType = ({ kind }: Declared): boolean => kind === 'type' || kind === 'object';

/** Written as a variable or a parameter, whatever it holds. */
export const isVariable = (declared: Declared | undefined): boolean =>
  !!declared?.node?.is('property', 'parameter', 'lambdaParameter', 'loopVariable');

export const ANY_ARITY = [0, Infinity] as const;

const DECLARATIONS = [
  'function', 'class', 'object', 'typeAlias', 'property', 'parameter', 'lambdaParameter', 'loopVariable', 'enumEntry',
  'typeParameter',
] as const; // prettier-ignore

/** After a dot, a name is declared only as an extension. */
function mayBeDeclared(name: Token): boolean {
  let token = name.previous;
  if (!token.is('.', '?.')) return name.kind !== '“$name”' && !token.is('=', 'operator', 'return', '::', ':', 'is');
  while (token.exists && !token.is('fun', 'val', 'var', '=', '{…}')) token = token.previous;
  return token.is('fun', 'val', 'var');
}

const knownDeclarations = perSyntax(() => new Map<string, readonly Declared[]>());

/** All declarations of a name in a file, at any depth. */
export function declarationsNamed(file: KotlinFile, name: string): readonly Declared[] {
  const { syntax } = file;
  const known = knownDeclarations(syntax).get(name);
  if (known) return known;
  const declarations = syntax
    .find(DECLARATIONS, syntax.tokens.named(name).filter(mayBeDeclared))
    .filter((node) => nameOf(node) === name)
    .map((node) => declaredBy(node, file));
  knownDeclarations(syntax).set(name, declarations);
  return declarations;
}

/** Directly, or after type parameters. */
function followsFun(name: Token): boolean {
  let token = name.previous;
  if (token.kind !== '>') return token.kind === 'fun';
  while (token.isName || token.is('<', '>', ',', ':', '?', '.')) token = token.previous;
  return token.kind === 'fun' && token.next.kind === '<';
}

/** A function at the top of a file still has its name if its code does not parse. */
export const unparsedFunctionsNamed = ({ syntax }: KotlinFile, name: string, packageName: string): Declared[] =>
  syntax.tokens
    .named(name)
    .filter(
      (token) => followsFun(token) && !token.parent.exists && (syntax.tokens.fault || !syntax.nodeAt(token).parent),
    )
    .map(() => ({
      kind: 'function',
      level: 'top',
      packageName,
      qualifiedName: qualify(packageName, name),
      entries: undefined,
      arity: ANY_ARITY,
      isUnparsed: true,
    }));

/** No path leads to the members of an object that has no class name. */
const NO_NAME = '<anonymous>';

export function declaredBy(node: Node, file: KotlinFile): Declared {
  const { packageName } = headerOf(file.syntax);
  const enumBody = node.is('class') ? node.child('enumBody') : undefined;
  const declared: Declared = {
    kind: kindOf(node),
    level: ownerOf(node) ? 'member' : node.parent?.is('file', 'script') ? 'top' : 'local',
    packageName,
    qualifiedName: qualify(
      packageName,
      node.closest('objectLiteral', 'enumEntry') ? NO_NAME : '',
      ...enclosingTypeNames(node),
      nameOf(node) ?? '',
    ),
    entries: undefined,
    arity: node.is('function') ? arityOf(node) : ANY_ARITY,
    node,
    file,
  };
  // The body is parsed only if its entries are asked for.
  return enumBody
    ? Object.defineProperty(declared, 'entries', { get: () => enumBody.childrenOf('enumEntry').map(nameOf) })
    : declared;
}

function kindOf(node: Node): Declared['kind'] {
  if (node.is('function') || holdsFunction(node)) return 'function';
  if (node.is('class', 'typeAlias', 'typeParameter')) return 'type';
  return node.is('object') ? 'object' : 'value';
}

const holdsFunction = (node: Node): boolean =>
  !node.is('typeParameter') &&
  (!!functionTypeOf(typeOf(node)) ||
    partsOf(node.child('value')?.child('expression')).some(
      (part) => part.is('lambda', 'function', 'callableReference') && !part.next,
    ));

function arityOf(fun: Node): [number, number] {
  const parameters = parametersOf(fun);
  const fixed = parameters.filter((parameter) => !hasModifier(parameter, 'vararg'));
  return [
    fixed.filter((parameter) => !parameter.child('value')).length,
    fixed.length < parameters.length ? Infinity : fixed.length,
  ];
}
