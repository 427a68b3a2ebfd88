import { span } from '../../../src/rewrite/edits.js';
import type { ResolvedCall } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Fix } from '../../../src/rewrite/fix.js';
import type { Note } from '../../../src/rewrite/transform.js';
import { admitsNull } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import { parametersOf, typeOf } from '../../../src/syntax/parts/declarations.js';
import { isAssignedAt, pathOf } from '../../../src/syntax/parts/expressions.js';
import { finding } from './changes.js';
import { callsIn } from './reach.js';

export const evaluationChecks: Fix = {
  id: 'evaluation-checks',
  summary: 'Reports expressions that are evaluated differently now, such as an operator behind a safe call.',

  *run(file) {
    if (file.version().isFrom('2.0')) return;
    for (const call of file.calls) {
      yield* operatorBehindSafeCall(call, file);
      yield* smartCastComparison(call, file);
      yield* skippedDefault(call, file);
      yield* equalsNull(call, file);
      yield* uncheckedArgument(call, file);
    }
    yield* tailrecDefaults(file);
    yield* reassignedArrays(file);
  },
};

const isByConvention = ({ name, nameStart }: ResolvedCall, { syntax }: CompiledFile): boolean =>
  syntax.tokens.at(nameStart).text !== name;

function* operatorBehindSafeCall(call: ResolvedCall, file: CompiledFile): Iterable<Note> {
  const extended = call.symbol?.receiver;
  if (!extended || !/^(get|set|inc|dec|invoke|\w+Assign)$/.test(call.name)) return;
  if (!admitsNull(extended) || !isByConvention(call, file)) return;
  const operand = file.nodeFrom(call.start).closest('operand');
  const access = operand?.children.findLast((part) => part.is('memberAccess') && part.end <= call.end);
  if (access?.first.kind === '?.')
    yield finding(
      { since: '2.0' },
      access,
      `${call.name} was called on the null of this safe call, and is now skipped; put the receiver in a variable`,
    );
}

const WIDE = /^kotlin\.(Any|Comparable|Number)$/;

/** The compiler's types do not show smart casts, so this looks for the test before it. */
function isSmartCast(operand: Node | undefined, file: CompiledFile): boolean {
  const scope = operand && WIDE.test(file.typeAt(operand)?.name ?? '') && operand.closest('function');
  if (!scope) return false;
  return file.syntax.tokens
    .within(span(scope.start, operand.start))
    .some(
      ({ text, previous }) =>
        /^(Double|Float)$/.test(text) && /^(!?is|as)$/.test(previous.text) && previous.previous.text === operand.text,
    );
}

function* smartCastComparison(call: ResolvedCall, file: CompiledFile): Iterable<Note> {
  const operand = WIDE.test(call.symbol?.type?.name ?? '') ? file.nodeAt(call, 'operand') : undefined;
  const operator = [operand?.next, operand?.previous].find((each) => /^([=!]=|[<>]=?)$/.test(each?.text ?? ''));
  const isSubject = operand?.parent?.parent?.is('whenSubject');
  if (!(operator ?? isSubject) || !isSmartCast(operand, file)) return;
  const isFloating = (side: Node | undefined): boolean =>
    !!side && /^kotlin\.(Double|Float)$/.test(file.typeAt(side)?.name ?? '');
  // Of two that are cast, the left one reports.
  const isCompared =
    !operator ||
    (operator.start < call.start
      ? isFloating(operator.previous)
      : isFloating(operator.next) || isSmartCast(operator.next, file));
  const place = isCompared && (operator ?? operand);
  if (place)
    yield finding(
      { since: '1.4' },
      place,
      'a smart-cast number was compared as an object, so NaN was equal to itself and -0.0 less than 0.0; use equals or compareTo if that matters',
    );
}

function* skippedDefault(call: ResolvedCall, file: CompiledFile): Iterable<Note> {
  if (call.name !== 'set' || !isByConvention(call, file)) return;
  const skipped = call.symbol?.parameters.find(
    ({ name, hasDefault }) => hasDefault && !call.arguments.some(({ parameter }) => parameter === name),
  );
  if (skipped)
    yield finding(
      { since: '1.5' },
      call,
      `set got zero or null for ${skipped.name}, and now gets its default; pass what is meant`,
    );
}

function* equalsNull(call: ResolvedCall, { syntax }: CompiledFile): Iterable<Note> {
  const isOfPrimitive =
    call.receiver?.isPlatform &&
    /^kotlin\.(Boolean|Char|Byte|Short|Int|Long|Float|Double)$/.test(call.receiver.name ?? '');
  if (isOfPrimitive && /^equals\(\s*null\s*\)$/.test(syntax.text.slice(call.nameStart, call.end)))
    yield finding({ since: '1.2' }, call, 'this was true for a null from Java, and now throws; write == null');
}

const CATCHES_NULL = /(^|\.)(Throwable|(Runtime|NullPointer|IllegalState)?Exception)$/;

const isCaught = (node: Node): boolean =>
  node.ancestors.some(
    (block) =>
      block.is('block') &&
      block.parent
        ?.childrenOf('catch')
        .flatMap(parametersOf)
        .some((each) => CATCHES_NULL.test(typeOf(each)?.text ?? '')),
  );

/** Only in a `try`: elsewhere such a null ended the program, so working code has none. */
function* uncheckedArgument(call: ResolvedCall, file: CompiledFile): Iterable<Note> {
  const { symbol, typeArguments } = call;
  if (!symbol || symbol.isJava || typeArguments.length === 0) return;
  for (const { end, parameter } of call.arguments) {
    const declared = symbol.parameters.find(({ name }) => name === parameter)?.type;
    const wanted =
      declared?.symbol && !declared.isNullable && typeArguments[symbol.typeParameters.indexOf(declared.symbol)];
    if (!wanted || wanted.isPlatform || admitsNull(wanted) || !admitsNull(declared)) continue;
    const value = file.calls.find((each) => each.end === end && each.symbol?.isJava && each.type?.isPlatform);
    if (value && isCaught(file.nodeFrom(value.start)))
      yield finding(
        { since: '2.0' },
        value,
        `a null from Java threw here, and now goes on to ${call.name}; add !! if the catch is meant for it`,
      );
  }
}

function* tailrecDefaults(file: CompiledFile): Iterable<Note> {
  for (const word of file.syntax.tokens.named('tailrec')) {
    const fun = file.syntax.nodeAt(word).parent?.parent;
    const computed = (fun?.is('function') ? parametersOf(fun) : [])
      .flatMap((parameter) => parameter.childrenOf('value'))
      .filter((value) => callsIn(value, file).some(({ symbol }) => symbol?.kind === 'function' && symbol.place));
    if (computed.length > 1)
      yield finding(
        { since: '1.4' },
        word,
        'a tail call computed these defaults from last to first; pass them if their order matters',
      );
  }
}

function* reassignedArrays(file: CompiledFile): Iterable<Note> {
  const { syntax } = file;
  if (file.version().isFrom('1.3')) return;
  for (const loop of syntax.find('for', syntax.tokens.ofKind('for'))) {
    const source = loop.child('forHeader')?.child('expression');
    const name = source && /^kotlin\.\w*Array$/.test(file.typeAt(source)?.name ?? '') && pathOf(source);
    const isLocal = name && file.callAt(source)?.receiver === undefined;
    const write = isLocal && syntax.tokens.within(loop).find((token) => token.text === name && isAssignedAt(token));
    if (write)
      yield finding(
        { since: '1.3' },
        write,
        `the loop went on in the new ${name}, and now stays in the old one; loop over its indices`,
      );
  }
}
