// Which of the project's code may run when a piece of it does, and which values may arrive at a place.
import type { ResolvedCall, Sym, Type } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Declaration } from '../../../src/rewrite/fix.js';
import type { Node } from '../../../src/syntax/node.js';
import { nameOf } from '../../../src/syntax/parts/declarations.js';
import type { Span } from '../../../src/syntax/tokens/tokens.js';
import { siteOf } from '../calls/call-site.js';
import { familyOf, usesOfAny } from '../members.js';

/** Further from its start, a search says little about the code there, and would take quadratic time. */
const MAX_REACHED = 100;

export const callsIn = ({ start, end }: Span, file: CompiledFile): ResolvedCall[] =>
  file.calls.filter(({ nameStart }) => start <= nameStart && nameStart < end);

/** What runs when a class, an object or a file is initialized, in the order of the text. */
export function initializersOf(holder: Node): Node[] {
  const members = (holder.is('file') ? holder : holder.child('classBody', 'enumBody'))?.children ?? [];
  return [
    ...holder.childrenOf('supertypes'),
    ...members.flatMap((member) =>
      member.is('initializer', 'enumEntry')
        ? [member]
        : member.is('property')
          ? member.childrenOf('value', 'delegate')
          : [],
    ),
  ];
}

/** The code itself, and the functions, accessors and constructors that it calls, nearest first. */
export function reachedFrom(starts: readonly Node[], file: CompiledFile): Declaration[] {
  const reached = new Map(starts.map((node) => [node, file]));
  for (const [node, home] of reached) {
    if (reached.size > starts.length + MAX_REACHED) break;
    // The call of a superclass's constructor is not among the compiler's calls.
    const above = node.is('supertypes') ? (home.symbolOf(node.parent as Node)?.supertypes ?? []) : [];
    const run = [...callsIn(node, home).flatMap((call) => calledBy(call, home)), ...above.map(({ symbol }) => symbol)];
    for (const next of run.flatMap((symbol) => codeOf(symbol, home))) reached.set(next.node, next.file);
  }
  return [...reached].map(([node, home]) => ({ node, file: home }));
}

/** Whether some code, or what it calls, reads a property, also as the member that it overrides. */
export function mayRead(starts: readonly Node[], property: Sym, file: CompiledFile): boolean {
  const reads = usesOfAny(familyOf(property, file.project), file.project).filter(
    (use) => use.file.syntax.tokens.at(use.call.nameStart).next.kind !== '=',
  );
  const isReadIn = (code: Declaration): boolean =>
    reads.some((use) => use.file === code.file && code.node.contains(use.call));
  return reads.length > 0 && reachedFrom(starts, file).some(isReadIn);
}

function calledBy({ symbol }: ResolvedCall, { project }: CompiledFile): (Sym | undefined)[] {
  if (!symbol?.place) return [];
  return symbol.kind === 'constructor' ? [symbol, symbol.type?.symbol] : familyOf(symbol, project);
}

function codeOf(symbol: Sym | undefined, { project }: CompiledFile): Declaration[] {
  const { node, file } = project.declarationOf(symbol) ?? {};
  if (!node || !file) return [];
  const parts = node.is('class') ? initializersOf(node) : node.is('property') ? node.childrenOf('accessor') : [node];
  return parts.map((part) => ({ node: part, file }));
}

/** The type of an expression, and those of what its variable was given: an initializer, or the arguments of a parameter. */
export function typesBehind(start: Span, file: CompiledFile): Type[] {
  const reached = new Map([[start, file]]);
  const types: Type[] = [];
  for (const [value, home] of reached) {
    if (reached.size > MAX_REACHED) break;
    const type = home.typeAt(value);
    if (type) types.push(type);
    const use = home.callAt(value);
    const variable = use?.end === value.end && home.project.declarationOf(use.symbol);
    for (const given of variable ? valuesOf(variable) : []) reached.set(given.node, given.file);
  }
  return types;
}

function valuesOf({ node, file }: Declaration): Declaration[] {
  if (node.is('property'))
    return (node.child('value')?.childrenOf('expression') ?? []).map((each) => ({ node: each, file }));
  const owner = node.is('parameter') ? node.parent?.parent : undefined;
  const fun = owner?.is('function') && file.symbolOf(owner);
  return (fun ? usesOfAny(familyOf(fun, file.project), file.project) : []).flatMap((use) =>
    (siteOf(use.call, use.file)?.arguments ?? [])
      .filter(({ parameter }) => parameter === nameOf(node))
      .map((given) => ({ node: given.node, file: use.file })),
  );
}
