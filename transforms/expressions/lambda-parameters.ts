import { note, remove, replace, rewrite, span } from '../../src/rewrite/edits.js';
import type { Edit, Outcome, SourceFile, Transform } from '../../src/rewrite/transform.js';
import { typeOf } from '../../src/syntax/declarations.js';
import type { Node } from '../../src/syntax/node.js';
import { PARENTHESES } from '../../src/syntax/token-kinds.js';
import type { Token } from '../../src/syntax/tokens.js';
import { keepingType, type OldLambda } from './lambda-parameters/keep-type.js';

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

  *run(file) {
    const { syntax } = file;
    for (const header of syntax.find('lambdaHeader', syntax.tokens.ofKind('->').filter(mayEndOldHeader))) {
      const lambda = oldLambdaOf(header);
      if (!lambda) continue;
      const outcome = (): Outcome => keepingType(lambda, plainHeader(lambda), file);
      if (!mayBeDestructuring(lambda) || file.isOld()) yield outcome();
      else yield doubt(lambda, outcome(), file);
    }
  },
};

function mayEndOldHeader(arrow: Token): boolean {
  const { parent } = arrow;
  if (parent.kind !== '{…}') return false;
  let token = parent.firstChild;
  while (token.exists && !token.is('->', '=', '{…}', ...PARENTHESES)) token = token.next;
  return (
    token.is(...PARENTHESES) &&
    token.previous.is('none', '.', '?.') &&
    parent.previous.kind !== 'when' &&
    parent.previous.previous.kind !== 'when'
  );
}

function oldLambdaOf(header: Node): OldLambda | undefined {
  const [only, other] = header.childrenOf('lambdaParameter');
  const holder = header.child('receiver') ? header : other ? undefined : only;
  const list = holder?.child('destructuring');
  if (!holder || !list?.first.is(...PARENTHESES) || header.last.previous.kind === ',') return undefined;
  return { node: header.parent as Node, header, receiver: header.child('receiver'), list, returnType: typeOf(holder) };
}

const CANNOT_BE_DESTRUCTURED =
  /^(Any|Unit|Nothing|String|CharSequence|Number|Boolean|Byte|Char|Short|Int|Long|Float|Double)$|\?$|->/;

/** Today `{ (key, value): Map.Entry<K, V> -> … }` has the type of the whole where the return type stood. */
function mayBeDestructuring({ receiver, list, returnType }: OldLambda): boolean {
  const [first, second] = list.children;
  if (receiver || !first) return false;
  return !returnType || !(CANNOT_BE_DESTRUCTURED.test(returnType.text) || (!second && typeOf(first)));
}

function plainHeader({ header, list }: OldLambda): Edit[] {
  const [first] = list.children;
  const last = list.children.at(-1);
  if (!first || !last) return [remove(span(header.start, header.last.start))];
  const keywords = list.children.flatMap((parameter) => parameter.token('val', 'var') ?? []);
  const beforeArrow = header.last.previous.end;
  return [
    remove(span(header.start, first.start)),
    ...keywords.map((keyword) => remove(span(keyword.start, keyword.next.start))),
    replace(span(last.end, beforeArrow), beforeArrow === header.last.start ? ' ' : ''),
  ];
}

function doubt({ list }: OldLambda, outcome: Outcome, { syntax }: SourceFile): Outcome {
  const names = syntax.text.slice(list.start + 1, list.end - 1).replace(/\s+/g, ' ');
  const message = `(${names}) is a list of parameters in old Kotlin and a destructuring today; remove the parentheses if it is old, or pass --assume-old`;
  return {
    ...note('ambiguous-lambda', list, message),
    needsOldRun: true,
    suggestion: 'edits' in outcome ? outcome : rewrite(),
  };
}
