// What a compiler plug-in would have declared is missing, and its uses can look like code from before 1.0.
import type { CompileError } from '../rewrite/facts.js';
import type { CompiledFile } from '../rewrite/fix.js';
import { unresolvedImports } from '../rewrite/unresolved.js';
import { lastSegment, qualifierOf } from '../syntax/parts/header.js';
import type { Span } from '../syntax/tokens/tokens.js';

const LACKS_DECLARATION = /^(UNRESOLVED_|INVISIBLE_REFERENCE|FUNCTION_EXPECTED)/;

/** Whether an error, or the call of a stand-in, may be there only because a plug-in of the build has not run. */
export function mayNeedPlugIn(cause: Span | CompileError, file: CompiledFile): boolean {
  if (file.project.unavailablePlugIns.length === 0 || file.isOld()) return false;
  const call = file.callAt(cause);
  const isMissing = 'name' in cause ? LACKS_DECLARATION.test(cause.name) : !!call?.symbol?.formerRow;
  return isMissing && !/^(kotlin|java)\./.test(call?.receiver?.name ?? '');
}

const OF_DATA_BINDING = /^(?!androidx?\.)[\w.]+\.databinding(\.\w+Binding)?$|(^|\.)BR$/;
/** As Dagger, Hilt, Glide, AutoValue, Room, Moshi and their like name their classes. */
const OF_PROCESSORS = /^(Dagger\p{Lu}\w*|(Hilt|AutoValue)_\w+|Glide(App|Requests?|Options)|\w+(_\w*|JsonAdapter))$/u;

/** Whether a name that was not found is that of a class which the build generates. An import gives it in full. */
export function isGenerated(path: string, { project, names }: CompiledFile): boolean {
  if (OF_DATA_BINDING.test(path)) return true;
  const hasProcessors = project.unavailablePlugIns.some((name) => name === 'kapt' || name === 'ksp');
  const isOwn = !path.includes('.') || names.isPackage(qualifierOf(path));
  return hasProcessors && isOwn && /^\p{Lu}.*\p{Ll}/u.test(lastSegment(path)) && OF_PROCESSORS.test(lastSegment(path));
}

export function lacksGenerated(error: CompileError, file: CompiledFile): boolean {
  if (!error.name.startsWith('UNRESOLVED_')) return false;
  const written = file.syntax.text.slice(error.start, error.end);
  const imported = unresolvedImports(file).find(
    ({ node, name, path }) =>
      node.contains(error) || (name ? name === written : /Binding$/.test(written) && isGenerated(path, file)),
  );
  return isGenerated(imported?.path ?? written, file);
}
