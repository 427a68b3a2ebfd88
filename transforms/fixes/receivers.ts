import type { Type } from '../../src/rewrite/facts.js';
import type { CompiledFile } from '../../src/rewrite/fix.js';
import type { Node } from '../../src/syntax/node.js';
import { nameOf } from '../../src/syntax/parts/declarations.js';
import { calleeOf } from '../../src/syntax/parts/expressions.js';

/** `this` with the label of the nearest class, extension or lambda that has a receiver, if that has a name. */
export function labelledThis(type: Type, place: Node, file: CompiledFile): string | undefined {
  const holder = place.ancestors.find((node) =>
    node.is('class', 'object', 'objectLiteral')
      ? file.symbolOf(node)?.qualifiedName === type.name
      : node.is('function', 'property', 'lambda') && file.symbolOf(node)?.receiver?.name === type.name,
  );
  const named = holder?.is('lambda') ? calleeOf(holder) : holder;
  const name = named && nameOf(named);
  return name && `this@${name}`;
}
