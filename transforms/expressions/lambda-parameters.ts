import { isPrimitive } from '../../src/definitions/platform.js';
import { declarationOf } from '../../src/names/scope.js';
import { note, remove, replace, span } from '../../src/rewrite/edits.js';
import type { Edit, Note, SourceFile, Transform } from '../../src/rewrite/transform.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { typeOf } from '../../src/syntax/parts/declarations.js';
import { statementsOf } from '../../src/syntax/parts/expressions.js';
import { functionTypeOf, simpleTypeNameOf } from '../../src/syntax/parts/types.js';
import { lambdaHeadersWithParentheses } from '../../src/syntax/questions/expressions.js';
import { isAssignedParameter, localCopy } from '../shared/var-parameters.js';
import { keepingType, type OldLambda } from './lambda-parameters/keep-type.js';

const WITHOUT_PARTS = ['Any', 'Unit', 'Nothing', 'String', 'CharSequence', 'Number'];

export const lambdaParameters: Transform = {
  id: 'lambda-parameters',
  summary:
    'A lambda has no parentheses around its parameters, which now mean destructuring, and no receiver or return type.',
  targets: ['modern'],
  provesOld: true,
  example: {
    before: 'val sum = items.fold(0) { (a: Int, b: Int): Int -> a + b }',
    after: 'val sum = items.fold(0) { a: Int, b: Int -> a + b }',
  },
  sign: anyToken('->'),

  *run(file) {
    for (const header of lambdaHeadersWithParentheses(file.syntax)) {
      const lambda = oldLambdaOf(header);
      if (!lambda) continue;
      const outcome = keepingType(lambda, plainHeader(lambda, file), file);
      yield mayBeDestructuring(lambda, file) ? { ...outcome, validSince: '1.0', doubt: doubt(lambda, file) } : outcome;
    }
  },
};

function oldLambdaOf(header: Node): OldLambda | undefined {
  const [only, other] = header.childrenOf('lambdaParameter');
  const holder = header.child('receiver') ? header : other ? undefined : only;
  const list = holder?.child('destructuring');
  if (!holder || !list?.first.isParentheses || header.last.previous.kind === ',') return undefined;
  return { node: header.parent as Node, header, receiver: header.child('receiver'), list, returnType: typeOf(holder) };
}

/** Today `{ (key, value): Map.Entry<K, V> -> … }` has the type of the whole where the return type stood. */
function mayBeDestructuring({ receiver, list, returnType }: OldLambda, file: SourceFile): boolean {
  if (receiver || list.children.length === 0 || list.children.some((parameter) => parameter.token('var'))) return false;
  if (!returnType) return true;
  const name = simpleTypeNameOf(returnType);
  const hasNoParts = isPrimitive(name) || WITHOUT_PARTS.includes(name) || !!functionTypeOf(returnType);
  // An extension can give any type components.
  const extension = file.names.meaningOf('component1', returnType, { given: 0 });
  const mayBeExtended =
    !!declarationOf(file.names.meaningOf(name, returnType, 'type')) ||
    extension.kind === 'imported' ||
    (extension.kind === 'unknown' && file.era() === 'current') ||
    file.names.hasExtension('component1');
  return !hasNoParts || mayBeExtended;
}

function plainHeader({ node, header, list }: OldLambda, file: SourceFile): Edit[] {
  const [first] = list.children;
  const last = list.children.at(-1);
  if (!first || !last) return [remove(span(header.start, header.last.start))];
  const keywords = list.children.flatMap((parameter) => parameter.token('val', 'var') ?? []);
  const beforeArrow = header.last.previous.end;
  return [
    remove(span(header.start, first.start)),
    ...keywords.map((keyword) => remove(span(keyword.start, keyword.next.start))),
    replace(span(last.end, beforeArrow), beforeArrow === header.last.start ? ' ' : ''),
    ...list.children
      .filter((parameter) => isAssignedParameter(parameter, file))
      .map((parameter) => localCopy(parameter, statementsOf(node)[0] as Node)),
  ];
}

function doubt({ list }: OldLambda, { syntax }: SourceFile): Note {
  const names = syntax.text.slice(list.start + 1, list.end - 1).replace(/\s+/g, ' ');
  const message = `(${names}) is a list of parameters in old Kotlin and a destructuring today; remove the parentheses if it is old, or pass --assume-old`;
  return {
    ...note('ambiguous-lambda', list, message),
    needsOldRun: true,
  };
}
