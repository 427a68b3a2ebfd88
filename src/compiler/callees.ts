// An error that goes away is no proof: the call must still go to the function that it meant.
import type { CompileError, FileFacts, ResolvedCall, Sym, Type } from '../rewrite/facts.js';

/** These say that the function is not the one to call, so another may take its place. */
const DISOWNS_CALLEE = /^(DEPRECATION|UNRESOLVED_|INVISIBLE_|FUNCTION_EXPECTED|NAMED_PARAMETER|\w+_MODIFIER_REQUIRED)/;

/** The calls that an error is about: at their name, their receiver or one of their arguments. */
export const callsAbout = ({ start, element }: CompileError, { calls }: FileFacts): ResolvedCall[] =>
  calls.filter(
    (call) =>
      call.nameStart === start ||
      (call.start === element.start && call.end === element.end && start < call.nameStart) ||
      (call.start < element.start && call.arguments.some(({ end }) => end === element.end)),
  );

/** Those whose function the compiler has settled on, though the call does not compile. Not generated ones. */
export const settledCalls = (error: CompileError, facts: FileFacts): ResolvedCall[] =>
  DISOWNS_CALLEE.test(error.name) || error.name.startsWith('DATA_CLASS')
    ? []
    : callsAbout(error, facts).filter(({ symbol }) => symbol && !symbol.formerRow && symbol.kind !== 'parameter');

export function isSameFunction(a: Sym, b: Sym): boolean {
  const agree = (one: Type | undefined, other: Type | undefined): boolean =>
    !one?.name || !other?.name || one.name === other.name;
  return (
    a.qualifiedName === b.qualifiedName &&
    agree(a.receiver, b.receiver) &&
    a.parameters.length === b.parameters.length &&
    a.parameters.every(({ type }, index) => agree(type, b.parameters[index]?.type))
  );
}
