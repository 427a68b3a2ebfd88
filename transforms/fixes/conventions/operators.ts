import type { Sym } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Fix, Proposal } from '../../../src/rewrite/fix.js';
import { isA } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import { hasModifier, isLocal, nameOf, ownerOf } from '../../../src/syntax/parts/declarations.js';
import { asPlainCall } from '../calls/plain-calls.js';
import { functionsFor, withModifier } from '../members.js';
import { indexOf } from '../project-index.js';
import { OLD_NAMES } from './operator-names.js';
import { unmarkedRivals } from './unmarked-rivals.js';

const OPERATOR =
  /^((plus|minus|times|div)(Assign)?|rangeTo|contains|get|set|compareTo|iterator|component\d+|inc|dec|not)$/;

/** The name of an operator, how many parameters it may have, and the type of its result if that is fixed. */
const CONVENTIONS: readonly (readonly [RegExp, number, number, string?])[] = [
  [/^(plus|minus|times|div|rangeTo)$/, 1, 1],
  [/^(plus|minus|times|div)Assign$/, 1, 1, 'kotlin.Unit'],
  [/^contains$/, 1, 1, 'kotlin.Boolean'],
  [/^compareTo$/, 1, 1, 'kotlin.Int'],
  [/^(iterator|next|component[1-9]\d*|inc|dec|not)$/, 0, 0],
  [/^hasNext$/, 0, 0, 'kotlin.Boolean'],
  [/^get$/, 1, Infinity],
  [/^set$/, 2, Infinity],
  [/^invoke$/, 0, Infinity],
];

export function canBeOperator({ kind, name, parameters, type }: Sym): boolean {
  const [, least = 1, most = 0, result] =
    (kind === 'function' && CONVENTIONS.find(([names]) => names.test(name))) || [];
  const last = name === 'get' || name === 'invoke' ? undefined : parameters.at(-1);
  return (
    least <= parameters.length &&
    parameters.length <= most &&
    !last?.isVararg &&
    !last?.hasDefault &&
    (!result || (type?.name === result && !type.isNullable))
  );
}

export const operators: Fix = {
  id: 'operators',
  summary: 'A function that is used as an operator says so. One that cannot is called by its name.',
  provesOld: true,
  example: {
    before: 'class Grid { fun get(n: Int) = n * 2 }\nval cell = Grid()[21]',
    after: 'class Grid { operator fun get(n: Int) = n * 2 }\nval cell = Grid()[21]',
  },
  errors: ['OPERATOR_MODIFIER_REQUIRED'],

  *mend(error, file) {
    const [symbol] = error.symbols;
    if (!symbol) return;
    // Beside a function with the old name of the operator, one with today's name was an ordinary function.
    const [old, arity] = OLD_NAMES.get(symbol.name) ?? [];
    const isMeant = ({ parameters }: Sym): boolean => parameters.length === arity;
    if (old && functionsFor(file.callAt(error)?.receiver, old, file.project).some(isMeant)) {
      const oldCall = asPlainCall(error, old, file);
      if (oldCall) yield file.rewrite(oldCall);
      return;
    }
    yield* withModifier(symbol, 'operator', file.project);
    const call = asPlainCall(error, symbol.name, file);
    if (call) yield file.rewrite(call);
  },

  *run(file) {
    for (const call of file.calls) {
      const isSpelled = file.syntax.text.startsWith(call.name, call.nameStart);
      if (!isSpelled && OPERATOR.test(call.name)) yield* unmarkedRivals(call, 'operator', file);
    }
    yield* offered(file);
  },
};

/** Clients may use a public function as an operator though the project does not. From M14 on, it could say so. */
function* offered(file: CompiledFile): Iterable<Proposal> {
  const { project } = file;
  if (!file.isOld() || file.version().isFrom('M14') || indexOf(project).isSpelled('operator fun ')) return;
  for (const symbol of file.declarations.filter(canBeOperator)) {
    const node = project.declarationOf(symbol)?.node;
    const owner = node && ownerOf(node);
    if (!node || hasModifier(node, 'override') || !(owner || symbol.receiver)) continue;
    const isHidden = (each: Node): boolean => isLocal(each) || each.is('objectLiteral') || hasModifier(each, 'private');
    const has = (name: string): boolean => !!node.parent?.children.some((member) => nameOf(member) === name);
    const self = symbol.receiver?.name ?? (owner && file.symbolOf(owner)?.qualifiedName);
    const isUsable =
      (!/^(inc|dec)$/.test(symbol.name) || isA(symbol.type, self ?? 'none')) &&
      (!/^(next|hasNext)$/.test(symbol.name) || (has('next') && has('hasNext'))) &&
      (symbol.name !== 'set' || has('get') || symbol.type?.name === 'kotlin.Unit') &&
      // A delegate's `get` and `set` become getValue and setValue.
      !/\b(PropertyMetadata|KProperty)\b/.test(node.child('parameters')?.text ?? '');
    if (isUsable && ![node, ...node.ancestors].some(isHidden))
      yield { cause: node.child('name') as Node, repairs: [...withModifier(symbol, 'operator', project)] };
  }
}
