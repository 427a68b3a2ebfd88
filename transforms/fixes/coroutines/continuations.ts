// A Continuation had two methods, and has one.
import { indentAt, insert, lineEndAt, replace } from '../../../src/rewrite/edits.js';
import type { Sym, Type } from '../../../src/rewrite/facts.js';
import type { CompiledFile, FileRewrite } from '../../../src/rewrite/fix.js';
import type { Edit } from '../../../src/rewrite/transform.js';
import { ancestryOf, argumentsFor, isA, spellClass, spellType } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import {
  hasModifier,
  isInterface,
  isProperty,
  modifierOf,
  nameOf,
  parametersOf,
} from '../../../src/syntax/parts/declarations.js';
import { removeModifier } from '../members.js';
import { isLocalName } from './edits.js';

export const CONTINUATION = 'kotlin.coroutines.Continuation';
export const METHODS = ['resume', 'resumeWithException'] as const;

const overrideIn = (type: Node | undefined, name: string): Node | undefined =>
  type
    ?.child('classBody')
    ?.childrenOf('function')
    .find((fun) => nameOf(fun) === name && parametersOf(fun).length === 1 && hasModifier(fun, 'override'));

const isExtensible = (type: Node): boolean => isInterface(type) || !!modifierOf(type, 'open', 'abstract', 'sealed');

/** The old methods stay, for their callers and overrides, and a new `resumeWith` calls them. */
export function* withResumeWith(type: Node, file: CompiledFile): Iterable<FileRewrite> {
  const symbol = file.symbolOf(type);
  const supertype = symbol?.supertypes.find((each) => isA(each, CONTINUATION));
  const own = METHODS.map((name) => overrideIn(type, name));
  const last = own.flatMap((fun) => fun ?? []).sort((a, b) => b.start - a.start)[0];
  if (!symbol || !supertype || !last) return;
  const above = symbol.supertypes
    .flatMap(ancestryOf)
    .flatMap((each) => file.project.declarationOf(each.symbol)?.node ?? []);
  // Once a class above has been mended, these override its methods.
  if (above.some((node) => METHODS.some((name) => overrideIn(node, name)))) return;
  const neededImports: string[] = [];
  const value = spellType(argumentsFor(supertype, CONTINUATION)?.[0], last, file, neededImports);
  const rest = own.includes(undefined) ? restOf(type, symbol, above, file) : { edits: [] };
  if (!value || !rest) return;

  const handlers = METHODS.map((name, index) =>
    own[index] || !rest.target
      ? `${isLocalName(name, type, file) ? 'this' : ''}::${name}`
      : `{ ${rest.target}.resumeWith(result) }`,
  );
  const parameters = [`value: ${value}`, 'exception: Throwable'];
  const members = [
    ...METHODS.flatMap((name, index) =>
      own[index] || rest.target ? [] : `${isInterface(type) ? '' : 'abstract '}fun ${name}(${parameters[index]})`,
    ),
    `override fun resumeWith(result: ${spellClass('kotlin.Result', last, file)}<${value}>) = result.fold(${handlers.join(', ')})`,
  ];
  const { text } = file.syntax;
  const indent = indentAt(text, last.start);
  const lineEnd = lineEndAt(text, last.end);
  const gap = indent === undefined ? '; ' : lineEnd.repeat(/[\r\n]/.test(last.text) ? 2 : 1) + indent;
  const comment = indent === undefined ? '' : (/^[ \t]*\/\/[^\r\n]*/.exec(text.slice(last.end))?.[0] ?? '');
  const rewrite = file.rewrite(
    own.flatMap((fun) => (fun ? withoutOverride(fun, type) : [])),
    rest.edits,
    insert(last.end + comment.length, members.map((member) => gap + member).join('')),
  );
  yield { ...rewrite, neededImports };
}

function withoutOverride(fun: Node, type: Node): Edit[] {
  const [override, final] = [modifierOf(fun, 'override') as Node, modifierOf(fun, 'final')];
  const staysOpen = isExtensible(type) && !isInterface(type) && !modifierOf(fun, 'final', 'open', 'abstract');
  return [staysOpen ? replace(override, 'open') : removeModifier(override), ...(final ? [removeModifier(final)] : [])];
}

/** What had the method that a class does not override: its delegate, its superclass, or with no target, its subclasses. */
function restOf(
  type: Node,
  symbol: Sym,
  above: readonly Node[],
  file: CompiledFile,
): { target?: string; edits: Edit[] } | undefined {
  const delegate = delegatesOf(type).find((each) => isA(file.typeAt(each), CONTINUATION));
  if (delegate) {
    const parameter = parametersOf(type.child('primaryConstructor') ?? type).find(
      (each) => nameOf(each) === delegate.text,
    );
    // The delegate is what the expression gave at the start.
    const isStable = parameter ? !parameter.token('var') : isValue(delegate, file);
    if (!isStable) return undefined;
    const edits =
      parameter && !isProperty(parameter) ? [insert((parameter.child('name') as Node).start, 'private val ')] : [];
    return { target: delegate.text === 'result' ? 'this.result' : delegate.text, edits };
  }
  const isClass = (each: Type): boolean => each.symbol?.kind === 'class' && isA(each, CONTINUATION);
  if (symbol.supertypes.some(isClass) && above.some((node) => delegatesOf(node).length > 0))
    return { target: 'super', edits: [] };
  return isExtensible(type) && !hasModifier(type, 'open') ? { edits: [] } : undefined;
}

const delegatesOf = (type: Node): Node[] =>
  (type.child('supertypes')?.children ?? []).flatMap(
    (each) => (each.is('delegation') ? each : each.child('delegation'))?.child('expression') ?? [],
  );

function isValue(expression: Node, file: CompiledFile): boolean {
  const symbol =
    /^\w+$/.test(expression.text) && expression.text !== 'result' ? file.callAt(expression)?.symbol : undefined;
  const declaration = file.project.declarationOf(symbol)?.node;
  return symbol?.kind === 'parameter' || (!!declaration?.token('val') && !declaration.child('accessor', 'delegate'));
}
