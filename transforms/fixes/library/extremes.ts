// `max()!!` is today's `max()`. A later run would take a bare `max()` for the old one, unless null cannot stand there.
import { insert, remove } from '../../../src/rewrite/edits.js';
import type { CompiledFile, FileRewrite } from '../../../src/rewrite/fix.js';
import { admitsNull, spellType } from '../../../src/rewrite/types.js';
import { typeOf } from '../../../src/syntax/declarations.js';
import type { Node } from '../../../src/syntax/node.js';
import type { Span } from '../../../src/syntax/tokens.js';
import type { CallSite } from '../calls/call-site.js';
import { sidesOf } from '../calls/plain-calls.js';
import { indexOf } from '../project-index.js';

const ARITHMETIC = /^kotlin\.(Int|Long|Float|Double)\.(plus|minus|times|div|rem|rangeTo|compareTo)$/;

/** Whether some code of the project may tell these exceptions from others. */
export const namesException = ({ project }: CompiledFile, pattern: RegExp): boolean =>
  project.files.some(({ syntax }) => pattern.test(syntax.text));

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
    const rivals = symbol ? [symbol, ...(indexOf(file.project).byName().get(symbol.name) ?? [])] : [];
    const takesNull = rivals.some(({ receiver }) => receiver && admitsNull(receiver));
    return !!symbol && !takesNull && !/^(toString|hashCode|equals|plus)$/.test(symbol.name);
  }
  const isCall = (side: Span): boolean => side.start === start && side.end === last.end;
  const computes = (operator: Node | undefined): boolean =>
    !!operator?.is('operator') &&
    ARITHMETIC.test(file.callAt(operator)?.symbol?.qualifiedName ?? '') &&
    Object.values(sidesOf(operator)).some(isCall);
  const taker = isCall(operand) ? takerOf(operand) : undefined;
  const type = taker && typeOf(taker) && file.symbolOf(taker)?.type;
  return computes(operand.previous) || computes(operand.next) || (!!type && !type.isError && !admitsNull(type));
}

export function* withoutAssertion(site: CallSite, file: CompiledFile): Iterable<FileRewrite> {
  const { last, call, operand, callee } = site;
  const assertion = last.next;
  if (assertion?.text !== '!!' || !call.type || admitsNull(call.type)) return;
  if (namesException(file, /NullPointerException|NoSuchElementException/)) return;
  if (needsValue(site, assertion, file)) return yield file.rewrite(remove(assertion));

  // A declaration with no type can state it.
  const isWhole = !assertion.next && operand.start === site.start && !operand.text.includes('?.');
  const taker = isWhole ? takerOf(operand) : undefined;
  const value = taker?.child('value');
  const neededImports: string[] = [];
  const type = spellType(call.type, callee, file, neededImports);
  const isNamed = !!taker?.child('name') && !taker.token('where');
  if (taker && isNamed && value?.contains(operand) && !typeOf(taker) && type)
    yield { ...file.rewrite(insert(value.first.previous.end, `: ${type}`), remove(assertion)), neededImports };
}
