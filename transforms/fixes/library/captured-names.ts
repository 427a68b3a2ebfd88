import { note } from '../../../src/rewrite/edits.js';
import type { ResolvedCall } from '../../../src/rewrite/facts.js';
import type { CompiledFile } from '../../../src/rewrite/fix.js';
import type { Note } from '../../../src/rewrite/transform.js';
import { hasModifier, isProperty, nameOf, parametersOf } from '../../../src/syntax/declarations.js';
import type { Node } from '../../../src/syntax/node.js';
import { rootsOf } from '../members.js';

const propertiesOf = (holder: Node): readonly Node[] =>
  holder.is('class')
    ? [...parametersOf(holder).filter(isProperty), ...(holder.child('classBody')?.childrenOf('property') ?? [])]
    : holder.parent
      ? []
      : holder.childrenOf('property');

/** A member that has become a property takes its name from a variable further out. */
export function* capturedName({ name, nameStart, symbol, receiver }: ResolvedCall, file: CompiledFile): Iterable<Note> {
  if (!receiver || !/^(message|cause|keys|values|entries|length|name|ordinal)$/.test(name)) return;
  if (!symbol || !rootsOf(symbol).every(({ qualifiedName, place }) => !place && qualifiedName.startsWith('kotlin.')))
    return;
  const node = file.nodeFrom(nameStart);
  if (!node.is('reference') || file.writerAt(nameStart)) return;
  const outer = node.ancestors
    .flatMap(propertiesOf)
    .find((property) => nameOf(property) === name && !hasModifier(property, 'override'));
  const message = `before 1.0, ${name} here meant the property further out, and now means the one that is inherited; qualify it`;
  if (outer) yield { ...note('changed-behaviour', node, message), validSince: 'beta' };
}
