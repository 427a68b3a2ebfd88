// One error breeds others, and some of those look as if they could be mended.
import type { CompileError } from '../rewrite/facts.js';
import type { CompiledFile } from '../rewrite/fix.js';
import { isBroken } from '../rewrite/types.js';
import type { Span } from '../syntax/tokens/tokens.js';

/** After these, an expression has no type, or a wrong one. */
const CAUSES = /^(UNRESOLVED_REFERENCE\w*|FUNCTION_EXPECTED|NONE_APPLICABLE|OVERLOAD_RESOLUTION_AMBIGUITY|SYNTAX)$/;

const isUninferred = ({ name }: CompileError): boolean => name.startsWith('CANNOT_INFER');

/** Whether an error is about a type that the compiler could not work out. */
export function hasBrokenType(error: CompileError, file: CompiledFile): boolean {
  const receiver = file.callAt(error)?.receiver;
  return (
    isBroken(receiver) ||
    (error.name !== 'UNRESOLVED_REFERENCE' && error.types.some(({ isError }) => isError)) ||
    /\bERROR CLASS\b|\?\?\?/.test(error.message)
  );
}

/** Whether an error may go away, or change, once others in its expression are mended. `due` are calls that will change. */
export function isEffect(error: CompileError, file: CompiledFile, due: readonly Span[]): boolean {
  if (hasBrokenType(error, file)) return true;
  const call = file.callAt(error);
  const isInCall = (other: CompileError): boolean => !!call && call.start <= other.start && other.end <= call.end;
  if (isUninferred(error) && file.errors.some((other) => !isUninferred(other) && isInCall(other))) return true;
  // A call's arguments cannot be the cause of a name that is not found, or that is no function.
  const isAboutName = /^(UNRESOLVED_REFERENCE|FUNCTION_EXPECTED)$/.test(error.name);
  const whole = isAboutName ? { start: call?.start ?? error.start, end: error.start } : error.element;
  if (!file.typeAt(error.element) && !call) return false;
  const { tokens } = file.syntax;
  const blockOf = (offset: number): number => {
    let token = tokens.at(offset).parent;
    while (token.exists && token.kind !== '{…}') token = token.parent;
    return token.row;
  };
  const isInside = ({ start, end }: Span): boolean =>
    whole.start <= start &&
    end <= whole.end &&
    (start !== error.start || end !== error.end) &&
    blockOf(start) === blockOf(error.start);
  return due.some(isInside) || file.errors.some((other) => CAUSES.test(other.name) && isInside(other));
}
