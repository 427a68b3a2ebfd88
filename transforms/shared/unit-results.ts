import { firstFew } from '../../src/collections.js';
import { declarationOf } from '../../src/names/scope.js';
import type { SourceFile } from '../../src/rewrite/transform.js';
import type { Node } from '../../src/syntax/node.js';
import { nameOf, typeOf } from '../../src/syntax/parts/declarations.js';
import { isAssignment, partsOf } from '../../src/syntax/parts/expressions.js';
import { swallowsWhatFollows } from '../../src/syntax/parts/precedence.js';

/** Whether a block or an expression plainly has the value Unit, or none. */
export function isUnit(branch: Node, file: SourceFile): boolean {
  if (branch.is('block')) {
    const last = branch.children.at(-1);
    return !last || last.is('property') || isAssignment(last) || isUnit(last, file);
  }
  const [first, list, other] = partsOf(branch);
  if (first?.is('jump')) return !swallowsWhatFollows(first.child('expression') ?? first);
  if (!first?.is('reference') || !list?.is('arguments') || other) return false;
  const meaning = file.names.meaningOf(nameOf(first) ?? '', first, { given: list.children.length });
  const fun = declarationOf(meaning)?.node;
  if (!fun) return meaning.kind === 'default' && /^print(ln)?$/.test(first.text);
  return (
    fun.is('function') &&
    !fun.child('value') &&
    !typeOf(fun) &&
    firstFew(file.names.eachDeclaration(nameOf(fun) ?? ''), 2).length === 1
  );
}
