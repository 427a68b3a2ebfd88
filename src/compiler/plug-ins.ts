// What a compiler plug-in would have declared is missing, and its uses can look like code from before 1.0.
import type { CompileError } from '../rewrite/facts.js';
import type { CompiledFile } from '../rewrite/fix.js';
import type { Span } from '../syntax/tokens.js';

const LACKS_DECLARATION = /^(UNRESOLVED_|INVISIBLE_REFERENCE|FUNCTION_EXPECTED)/;

/** Whether an error, or the call of a stand-in, may be there only because a plug-in of the build has not run. */
export function mayNeedPlugIn(cause: Span | CompileError, file: CompiledFile): boolean {
  if (file.project.unavailablePlugIns.length === 0 || file.isOld()) return false;
  const call = file.callAt(cause);
  const isMissing = 'name' in cause ? LACKS_DECLARATION.test(cause.name) : !!call?.symbol?.formerRow;
  return isMissing && !/^(kotlin|java)\./.test(call?.receiver?.name ?? '');
}
