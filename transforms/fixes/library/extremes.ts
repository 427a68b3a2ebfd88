// `max()!!` is today's `max()`. A later run would take a bare `max()` for the old one, unless null cannot stand there.
import { insert, remove } from '../../../src/rewrite/edits.js';
import type { Sym, Type } from '../../../src/rewrite/facts.js';
import type { CompiledFile, CompiledProject, FileRewrite } from '../../../src/rewrite/fix.js';
import { admitsNull, isA, spellType } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import { typeOf } from '../../../src/syntax/parts/declarations.js';
import type { Span } from '../../../src/syntax/tokens/tokens.js';
import type { CallSite } from '../calls/call-site.js';
import { sidesOf } from '../calls/plain-calls.js';
import { indexOf } from '../project-index.js';

const isNumber = (type: Type | undefined): boolean => isA(type, 'kotlin.Number');
const ARITHMETIC = /^kotlin\.(Int|Long|Float|Double)\.(plus|minus|times|div|rem|rangeTo|compareTo)$/;

/** The library has functions with these names that took the nullable value. */
const TAKES_NULL = /^(print|assert|append|add)/;

/** `!!` throws one of these, and `max()` the other. Code that only makes one cannot tell them apart. */
const EXCEPTION_TESTS = /(NullPointer|NoSuchElement)Exception\b(?!\()/;
const testers = new WeakMap<CompiledProject, boolean>();

function tellsExceptions(project: CompiledProject): boolean {
  if (!testers.has(project))
    testers.set(
      project,
      project.files.some(({ syntax }) => EXCEPTION_TESTS.test(syntax.text)),
    );
  return !!testers.get(project);
}

const namesakesOf = ({ name }: Sym, { project }: CompiledFile): readonly Sym[] =>
  indexOf(project).byName().get(name) ?? [];

/** Whether it goes to a parameter that is not nullable, of a function of the project that has no overloads. */
function isStrictArgument({ parent, end }: Node, file: CompiledFile): boolean {
  const callee = parent?.parent?.is('argument') ? parent.parent.parent?.previous : undefined;
  const { symbol, arguments: given = [] } = (callee && file.callAt(callee.last)) ?? {};
  const name = given.find((each) => each.end === end)?.parameter;
  const type = symbol?.parameters.find((parameter) => parameter.name === name)?.type;
  if (!symbol?.place || symbol.typeParameters.length > 0 || !type || type.isError || admitsNull(type)) return false;
  return symbol.kind === 'function' && namesakesOf(symbol, file).length === 1 && !TAKES_NULL.test(symbol.name);
}

/** The declaration that gets an operand as its value or its result. */
function takerOf(operand: Node): Node | undefined {
  const around = operand.previous || operand.next ? undefined : operand.parent?.parent;
  if (around?.is('value')) return around.parent?.is('property', 'function') ? around.parent : undefined;
  return around?.is('jump') && /^return\s/.test(around.text) ? around.closest('function', 'accessor') : undefined;
}

/** Whether a nullable value would not compile in the place of a call that ends with `last`. */
export function needsValue({ operand, start, callee }: CallSite, last: Node, file: CompiledFile): boolean {
  const { next } = last;
  if (operand.children.some((part) => part.first.kind === '?.' && part.start <= callee.start)) return false;
  if (next) {
    const symbol = next.first.kind === '.' ? file.callAt(next.last)?.symbol : undefined;
    const rivals = symbol ? [symbol, ...namesakesOf(symbol, file)] : [];
    const takesNull = rivals.some(({ receiver }) => receiver && admitsNull(receiver));
    return !!symbol && !takesNull && !/^(toString|hashCode|equals|plus)$/.test(symbol.name);
  }
  const isCall = (side: Span): boolean => side.start === start && side.end === last.end;
  const computes = (operator: Node | undefined): boolean => {
    const symbol = operator?.is('operator') ? file.callAt(operator)?.symbol : undefined;
    if (!operator || !symbol || !ARITHMETIC.test(symbol.qualifiedName)) return false;
    return (
      Object.values(sidesOf(operator)).some(isCall) &&
      !namesakesOf(symbol, file).some(({ receiver }) => receiver && (isNumber(receiver) || admitsNull(receiver)))
    );
  };
  if (isCall(operand) && !operand.previous && !operand.next && isStrictArgument(operand, file)) return true;
  const taker = isCall(operand) ? takerOf(operand) : undefined;
  const type = taker && typeOf(taker) && file.symbolOf(taker)?.type;
  return computes(operand.previous) || computes(operand.next) || (!!type && !type.isError && !admitsNull(type));
}

export function* withoutAssertion(site: CallSite, file: CompiledFile): Iterable<FileRewrite> {
  const { last, call, operand, callee } = site;
  const assertion = last.next;
  if (assertion?.text !== '!!' || !call.type || admitsNull(call.type)) return;
  if (tellsExceptions(file.project)) return;
  if (needsValue(site, assertion, file)) {
    yield file.rewrite(remove(assertion));
    return;
  }

  // A declaration with no type can state it, unless Java has left a part of it open.
  if (call.type.arguments.some((each) => each?.isPlatform)) return;
  const isWhole = !assertion.next && operand.start === site.start && !operand.text.includes('?.');
  const taker = isWhole ? takerOf(operand) : undefined;
  const value = taker?.child('value');
  const neededImports: string[] = [];
  const type = spellType(call.type, callee, file, neededImports);
  const isNamed = !!taker?.child('name') && !taker.token('where');
  if (taker && isNamed && value?.contains(operand) && !typeOf(taker) && type)
    yield { ...file.rewrite(insert(value.first.previous.end, `: ${type}`), remove(assertion)), neededImports };
}
