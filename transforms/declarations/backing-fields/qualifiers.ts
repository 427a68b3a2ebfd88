import { isClassLike } from '../../../src/names/receivers.js';
import { declarationOf } from '../../../src/names/scope.js';
import type { SourceFile } from '../../../src/rewrite/transform.js';
import type { Node } from '../../../src/syntax/node.js';
import { isCompanion, ownerOf } from '../../../src/syntax/parts/declarations.js';
import { headerOf } from '../../../src/syntax/parts/header.js';

/** What must stand before a name so that it means a member of this holder's `this`, or with none, of the package. */
export function qualifierFor(holder: Node | undefined, use: Node, { syntax, names }: SourceFile): string | undefined {
  if (!holder) {
    const { packageNode, packageName } = headerOf(syntax);
    const isFree = packageName && !declarationOf(names.meaningOf(packageName.split('.')[0] ?? '', use, 'value'));
    return isFree ? `${packageNode?.child('path')?.text}.` : undefined;
  }
  const hasThis = (node: Node): boolean =>
    node.is('lambda') || isClassLike(node) || (node.is('function', 'property') && !!node.child('receiver'));
  if (use.ancestors.find(hasThis) === holder) return 'this.';
  const name = (isCompanion(holder) ? ownerOf(holder) : holder)?.child('name')?.text;
  return name && (holder.is('object') ? `${name}.` : `this@${name}.`);
}
