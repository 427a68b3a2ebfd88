// `is Array<T>` checked the class of the array, which isArrayOf does now.
import { replace, span } from '../../../src/rewrite/edits.js';
import type { CompileError } from '../../../src/rewrite/facts.js';
import type { CompiledFile, FileRewrite } from '../../../src/rewrite/fix.js';
import type { Node } from '../../../src/syntax/node.js';
import { typeArgumentsOf, typeNameOf } from '../../../src/syntax/parts/types.js';

/** A name can be read twice. */
const isName = (value: Node | undefined): value is Node =>
  !!value && value.first.isName && value.first.end === value.end;

export function* arrayCheck(error: CompileError, file: CompiledFile): Iterable<FileRewrite, void> {
  const type = file.nodeAt(error, 'type');
  const [item] = typeArgumentsOf(type);
  if (!type || !item || typeNameOf(type) !== 'Array' || type.last.kind === '?') return;
  const test = `isArrayOf<${item.text.replace(/^(in|out)\s+|\?$/g, '')}>()`;
  const isNegated = type.first.previous.text.startsWith('!');
  const condition = type.parent?.is('whenCondition') ? type.parent : undefined;
  if (condition) {
    const subject = condition.closest('when')?.child('whenSubject')?.child('expression');
    const isAlone = condition.parent?.childrenOf('whenCondition').length === 1;
    if (isName(subject) && isAlone && !isNegated)
      yield file.rewrite(replace(type, `Array<*> if ${subject.text}.${test}`));
    return;
  }
  const value = type.previous?.previous;
  const beside = [value?.previous, type.next].flatMap((operator) => operator?.text ?? []);
  if (!isName(value) || !beside.every((operator) => ['&&', '||', '='].includes(operator))) return;
  const both = `${value.text} ${isNegated ? '!is Array<*> || !' : 'is Array<*> && '}${value.text}.${test}`;
  yield file.rewrite(replace(span(value.start, type.end), isNegated && beside.includes('&&') ? `(${both})` : both));
}
