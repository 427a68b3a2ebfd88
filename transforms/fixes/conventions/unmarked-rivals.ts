import { span } from '../../../src/rewrite/edits.js';
import type { ResolvedCall } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Proposal } from '../../../src/rewrite/fix.js';
import { hasModifier } from '../../../src/syntax/parts/declarations.js';
import { functionsFor, withModifier } from '../members.js';

/**
 * Today's compiler passes over a function that lacks the modifier if another fits, with no error. With the modifier
 * the project's function is a candidate again, as it was.
 */
export function* unmarkedRivals(
  call: ResolvedCall,
  modifier: 'operator' | 'infix',
  file: CompiledFile,
): Iterable<Proposal> {
  const { symbol: chosen, receiver, name, nameStart } = call;
  if (!chosen || !call.isResolved || !file.isOld()) return;
  for (const symbol of functionsFor(receiver, name, file.project)) {
    const node = file.project.declarationOf(symbol)?.node;
    // A member came before an extension then too.
    const isRival = symbol.parameters.length === chosen.parameters.length && (!!chosen.receiver || !symbol.receiver);
    if (node && isRival && !hasModifier(node, modifier) && !hasModifier(node, 'override'))
      yield { cause: span(nameStart, nameStart), repairs: [...withModifier(symbol, modifier, file.project)] };
  }
}
