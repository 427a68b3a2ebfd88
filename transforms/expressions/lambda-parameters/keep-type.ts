// A lambda must keep its type when its receiver and its return type go.
import { firstOf } from '../../../src/collections.js';
import type { Declared } from '../../../src/definitions/declared.js';
import { insert, note, remove, replace, rewrite, span, wrap } from '../../../src/rewrite/edits.js';
import type { Edit, Note, Rewrite, SourceFile } from '../../../src/rewrite/transform.js';
import type { Node } from '../../../src/syntax/node.js';
import { nameOf, parametersOf, typeOf } from '../../../src/syntax/parts/declarations.js';
import {
  calleeOf,
  callOf,
  isAssignment,
  isCalled,
  partsOf,
  pathOf,
  statementsOf,
} from '../../../src/syntax/parts/expressions.js';
import {
  functionTypeOf,
  isPlainType,
  isSameType,
  typeArgumentsOf,
  typeNameOf,
  type FunctionType,
} from '../../../src/syntax/parts/types.js';
import { returnsWithin } from '../../../src/syntax/questions/expressions.js';
import { convertsIntegers, withExpectedType } from '../../shared/expected-types.js';
import { isUnit } from '../../shared/unit-results.js';

export interface OldLambda {
  readonly node: Node;
  readonly header: Node;
  readonly receiver: Node | undefined;
  /** The parentheses with the parameters. */
  readonly list: Node;
  readonly returnType: Node | undefined;
}

/** No expression can have one of these types and be taken for another. */
const EXACT_TYPES = ['Int', 'String', 'Boolean', 'Char', 'Double', 'Float'];

/** `plainHeader` are the edits that leave only the parameters. They do wherever the type follows from elsewhere. */
export function keepingType(lambda: OldLambda, plainHeader: Edit[], file: SourceFile): Rewrite | Note {
  const { node, receiver, returnType } = lambda;
  const declared = declaredTypeOf(node);
  const isPassed = isPassedOn(node);
  const result = resultOf(node);
  const keepsResult =
    !returnType || isSameType(declared?.result, returnType) || isEvident(returnType, result, node, file);
  const isFunction = canBeFunction(lambda, declared, result);
  // An argument in parentheses may be of a type such as Any, which gives it no receiver.
  const getsReceiver = isPassed && (!!node.parent?.is('trailingLambda') || !isFunction);
  const keepsReceiver = !receiver || getsReceiver || declared?.receiver !== undefined;
  if (keepsResult && keepsReceiver) return rewrite(plainHeader);

  if (isFunction && (!isPassed || !keepsReceiver)) return rewrite(asFunction(lambda, result, file));
  const typed = returnType && result && withExpectedType(result, returnType, file);
  if (typed && keepsReceiver) return rewrite(plainHeader, typed, typedEarlyResults(lambda, result, file));
  return !result && keepsReceiver ? rewrite(plainHeader) : lostType(lambda);
}

function lostType(lambda: OldLambda): Note {
  return note(
    'unsupported-syntax',
    lambda.header,
    'this lambda would lose its type with its header; give it to a val with a function type, and leave only the parameters',
  );
}

/** As an argument or in an assignment, a lambda has an expected type that only the compiler knows. */
function isPassedOn(lambda: Node): boolean {
  const expression = lambda.is('lambda') && !lambda.next ? lambda.parent?.parent : undefined;
  return lambda.is('lambda') && (!!calleeOf(lambda) || (!!expression && isAssignment(expression)));
}

/** The function type of the declaration whose value the lambda is. */
function declaredTypeOf(lambda: Node): FunctionType | undefined {
  const expression = lambda.parent?.parent;
  const holder = partsOf(expression).at(-1) === lambda ? expression?.parent : undefined;
  const isReturned = holder?.is('jump') && !holder.child('labelUse');
  const declaration = holder?.is('value') ? holder.parent : isReturned ? holder?.closest('function') : undefined;
  return functionTypeOf(declaration && typeOf(declaration));
}

/** The value of a `return@label` that leaves the lambda had its return type too. */
function typedEarlyResults({ node, returnType }: OldLambda, result: Node, file: SourceFile): Edit[] {
  const labels = [
    calleeOf(node)?.last.text,
    node.previous?.is('label') && nameOf(node.previous),
    node.previous?.is('annotation') && node.previous.last.text,
  ];
  return returnsWithin(file.syntax, node)
    .filter((jump) => labels.includes(jump.child('labelUse')?.last.text ?? ''))
    .filter((jump) =>
      jump.ancestors.every(
        (around) =>
          !around.is('lambda') ||
          around.contains(node) ||
          calleeOf(around)?.last.text !== jump.child('labelUse')?.last.text,
      ),
    )
    .flatMap((jump) => jump.child('expression') ?? [])
    .filter((value) => returnType && convertsIntegers(returnType) && value.end !== result.end)
    .flatMap((value) => withExpectedType(value, returnType as Node, file) ?? []);
}

/** The last statement, if it has a value. */
function resultOf(lambda: Node): Node | undefined {
  const last = statementsOf(lambda).at(-1);
  return last?.is('expression') && !isAssignment(last) && !last.first.is('for', 'while', 'do') ? last : undefined;
}

function isEvident(type: Node, result: Node | undefined, lambda: Node, file: SourceFile): boolean {
  if (!result) return isPlainType(type, 'Unit');
  if (result.first.kind === 'throw') return isPlainType(type, 'Nothing');
  const [, operator, castType, other] = result.children;
  const isCast = operator?.text === 'as' && !other && isSameType(castType, type);
  const isNamed = isPlainType(type, pathOf(result) ?? callOf(result)?.name ?? '') && typeArgumentsOf(type).length === 0;
  if (isCast || isNamed) return true;
  if (isPlainType(type, 'Unit'))
    return (result.first.kind !== 'return' && isUnit(result, file)) || dropsResult(lambda, file);
  return isPlainType(type, ...EXACT_TYPES) && !mayNeedExpectedType(result, lambda, file);
}

/** A generic function may take its type from what is expected. With none expected, so may any call that only throws. */
function mayNeedExpectedType(result: Node, lambda: Node, { names }: SourceFile): boolean {
  const callee = partsOf(result).findLast((part) => part.is('reference', 'memberAccess'));
  if (!callee || !isCalled(callee)) return false;
  const isGeneric = ({ node }: Declared): boolean =>
    !!node?.child('typeParameters')?.children.some((parameter) => nameOf(parameter) === typeNameOf(typeOf(node)));
  return !isPassedOn(lambda) || !!firstOf(names.eachDeclaration(nameOf(callee) ?? ''), isGeneric);
}

/** Whether what the lambda is passed to surely does nothing with its result. */
function dropsResult(lambda: Node, { names }: SourceFile): boolean {
  const name = calleeOf(lambda)?.last.text ?? '';
  const resultsOf = ({ node }: Declared): Node[] =>
    (node?.is('function') ? parametersOf(node) : []).flatMap(
      (parameter) => functionTypeOf(typeOf(parameter))?.result ?? [],
    );
  const anyOwnHas = (isWanted: (type: Node) => boolean): boolean =>
    !!firstOf(names.eachDeclaration(name, 'callable'), (declared) => resultsOf(declared).some(isWanted));
  if (anyOwnHas(() => true)) return !anyOwnHas((type) => !isPlainType(type, 'Unit'));
  return (
    /^(forEach\w*|repeat|times|thread|\w+Listener)$/.test(name) ||
    (/^(let|run|with|use|synchronized)$/.test(name) && isValueUnused(lambda))
  );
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
const canBeFunction = (
  { node, list, receiver, returnType }: OldLambda,
  declared: FunctionType | undefined,
  result: Node | undefined,
): boolean =>
  (!!result || !!receiver || isPlainType(returnType, 'Unit')) &&
  (!!receiver || declared?.receiver === undefined) &&
  list.children.every((parameter) => typeOf(parameter) && !parameter.token('val', 'var')) &&
  !node.first.tokens
    .within(node)
    .some((token) => token.kind === 'return' && !(returnType && token.next.isAtSign && !token.next.startsLine));

function asFunction({ node, header, returnType }: OldLambda, result: Node | undefined, { names }: SourceFile): Edit[] {
  const arrow = header.last;
  const isUnit = isPlainType(returnType, 'Unit');
  const isExpressionBody =
    !!result &&
    statementsOf(node).length === 1 &&
    !isUnit &&
    !node.first.tokens.within(node).some(({ kind }) => kind === 'return');
  // After `fun() = 1`, Kotlin reads on past a semicolon.
  const runsOn = node.last.next.kind === ';' && node.last.next.next.exists && !node.last.next.next.startsLine;
  const hasSuffix = runsOn || !!node.next || !node.parent?.is('operand') || !!node.parent.next;
  const isBranch = node.is('block') || !!node.parent?.parent?.parent?.is('if');
  const [open = [], close = []] = hasSuffix || isBranch ? wrap(node, '(', ')') : [];
  const start = replace(span(node.start, header.start), header.child('receiver') ? 'fun ' : 'fun');
  const gap = arrow.previous.end === arrow.start ? ' ' : '';

  const body = isExpressionBody
    ? [replace(arrow, `${gap}=`), remove(span(result.end, node.end))]
    : returnType
      ? [
          replace(arrow, `${gap}{`),
          ...(result && !isUnit && !result.first.is('return', 'throw') ? [insert(result.start, 'return ')] : []),
        ]
      : [replace(arrow, `${gap}= ${names.spell('kotlin.run', node, { given: 1 })} {`)];
  return [open, start, ...body, close].flat();
}
