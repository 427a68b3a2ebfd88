// A lambda must keep its type when its receiver and its return type go.
import { insert, note, remove, replace, rewrite, span, wrap } from '../../../src/rewrite/edits.js';
import type { Edit, Outcome, SourceFile } from '../../../src/rewrite/transform.js';
import { typeOf } from '../../../src/syntax/declarations.js';
import { callOf, isAssignment, partsOf, statementsOf } from '../../../src/syntax/expressions.js';
import type { Node } from '../../../src/syntax/node.js';
import { withExpectedType } from '../../shared/expected-types.js';

export interface OldLambda {
  readonly node: Node;
  readonly header: Node;
  readonly receiver: Node | undefined;
  /** The parentheses with the parameters. */
  readonly list: Node;
  readonly returnType: Node | undefined;
}

/** No expression can have one of these types and be taken for another. */
const EXACT_TYPE = /^(Int|String|Boolean|Char|Double|Float)$/;

/** `plainHeader` are the edits that leave only the parameters. They do wherever the type follows from elsewhere. */
export function keepingType(lambda: OldLambda, plainHeader: Edit[], file: SourceFile): Outcome {
  const { node, receiver, returnType } = lambda;
  const context = contextOf(node);
  const result = resultOf(node);
  const losesResultType = !!returnType && !isEvident(returnType, result, node);
  if (context === 'declared' || (!losesResultType && (!receiver || context === 'argument')))
    return rewrite(plainHeader);

  if (context === 'none' && canBeFunction(lambda)) return rewrite(asFunction(lambda, result));
  const typed = returnType && result && withExpectedType(result, returnType.text, file);
  if (typed && (!receiver || context === 'argument')) return rewrite(plainHeader, typed);
  if (!result && !receiver) return rewrite(plainHeader);
  return note(
    'unsupported-syntax',
    lambda.header,
    'this lambda would lose its type with its header; give it to a val with a function type, and leave only the parameters',
  );
}

/** Where the lambda's expected type comes from. */
function contextOf(lambda: Node): 'declared' | 'argument' | 'none' {
  if (lambda.parent?.is('trailingLambda')) return 'argument';
  if (lambda.is('lambda') && (lambda.next || !lambda.parent?.is('operand'))) return 'none';
  const expression = lambda.is('lambda') ? lambda.parent?.parent : undefined;
  const holder = expression?.parent;
  if (!expression || !holder) return 'none';
  if (expression.children.length > 1) return isAssignment(expression) ? 'declared' : 'none';
  if (holder.is('argument')) return 'argument';
  const declaration = holder.is('value')
    ? holder.parent
    : holder.is('jump') && !holder.child('labelUse')
      ? holder.closest('function')
      : undefined;
  const declared = declaration && typeOf(declaration);
  return declared && /->|Function\d/.test(declared.text) ? 'declared' : 'none';
}

/** The last statement, if it has a value. */
function resultOf(lambda: Node): Node | undefined {
  const last = statementsOf(lambda).at(-1);
  return last?.is('expression') && !isAssignment(last) && !last.first.is('for', 'while', 'do') ? last : undefined;
}

function isEvident(type: Node, result: Node | undefined, lambda: Node): boolean {
  if (!result) return type.text === 'Unit';
  if (result.first.kind === 'throw') return type.text === 'Nothing';
  const isCast =
    result.children.length === 3 && result.children[1]?.text === 'as' && result.children[2]?.text === type.text;
  const isSpelledOut = isCast || result.text === type.text || callOf(result)?.name === type.text;
  return EXACT_TYPE.test(type.text) || isSpelledOut || (type.text === 'Unit' && isValueUnused(lambda));
}

/** The lambda goes to a call that is a statement, so no inferred type can escape. */
function isValueUnused(lambda: Node): boolean {
  const call = lambda.parent?.is('trailingLambda')
    ? lambda.parent
    : lambda.parent?.parent?.parent?.is('argument')
      ? lambda.closest('arguments')
      : undefined;
  const statement = call?.parent?.parent;
  const isWhole = !!statement && partsOf(statement).at(-1) === call;
  const holder = statement?.parent;
  return (
    isWhole &&
    !!holder?.is('block', 'lambda') &&
    (!!statement.next || !!holder.parent?.is('function', 'initializer', 'for', 'while'))
  );
}

/** A plain `return` would leave the new function, and no longer the one around it. */
const canBeFunction = ({ node, list, returnType }: OldLambda): boolean =>
  list.children.every((parameter) => typeOf(parameter) && !parameter.token('val', 'var')) &&
  !node.first.tokens
    .within(node)
    .some((token) => token.kind === 'return' && !(returnType && token.next.is('@', 'a@b') && !token.next.startsLine));

function asFunction({ node, header, returnType }: OldLambda, result: Node | undefined): Edit[] {
  const arrow = header.last;
  const isExpressionBody =
    !!result && statementsOf(node).length === 1 && returnType?.text !== 'Unit' && !node.text.includes('return');
  const hasSuffix = !!node.next || !node.parent?.is('operand') || !!node.parent.next;
  const isBranch = node.is('block') || !!node.parent?.parent?.parent?.is('if');
  const [open = [], close = []] = hasSuffix || isBranch ? wrap(node, '(', ')') : [];
  const start = replace(span(node.start, header.start), header.child('receiver') ? 'fun ' : 'fun');
  const gap = arrow.previous.end === arrow.start ? ' ' : '';

  const body = isExpressionBody
    ? [replace(arrow, `${gap}=`), remove(span(result.end, node.end))]
    : returnType
      ? [
          replace(arrow, `${gap}{`),
          ...(result && returnType.text !== 'Unit' && !result.first.is('return', 'throw')
            ? [insert(result.start, 'return ')]
            : []),
        ]
      : [replace(arrow, `${gap}= run {`)];
  return [open, start, ...body, close].flat();
}
