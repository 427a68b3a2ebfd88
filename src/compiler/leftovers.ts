// The errors that no fix took, as findings.
import { note } from '../rewrite/edits.js';
import type { CompileError, ResolvedCall } from '../rewrite/facts.js';
import type { CompiledFile, CompiledProject } from '../rewrite/fix.js';
import type { Note } from '../rewrite/transform.js';
import { isBroken } from '../rewrite/types.js';
import { unresolvedImports } from '../rewrite/unresolved.js';
import { qualifierOf, type Import } from '../syntax/parts/header.js';
import { count } from '../text/wording.js';
import { isEffect } from './causes.js';
import { isGenerated, lacksGenerated, mayNeedPlugIn } from './plug-ins.js';

/** By path, with offsets in the drafts. Errors that come from a missing jar are one note for each package or name. */
export function leftovers({ files }: CompiledProject, isOwnPackage: (name: string) => boolean): Map<string, Note[]> {
  const notes = new Map(files.map(({ path }): [string, Note[]] => [path, []]));
  const missing = new Map<string, { file: CompiledFile; first: MissingImport; count: number }>();
  const importsByFile = new Map(files.map((file) => [file, missingImports(file, isOwnPackage)]));
  for (const [file, imports] of importsByFile)
    for (const first of imports) if (!missing.has(first.lacks)) missing.set(first.lacks, { file, first, count: 0 });

  const generated = new Map(files.map((file) => [file, file.errors.filter((error) => lacksGenerated(error, file))]));
  const [firstUser, [firstLack] = []] = [...generated].find(([, errors]) => errors.length > 0) ?? [];
  let fromGenerated = 0;

  for (const [file, imports] of importsByFile) {
    const lacking = generated.get(file) ?? [];
    for (const error of file.errors) {
      const blamed = importBehind(error, file, imports);
      const entry = blamed
        ? missing.get(blamed.lacks)
        : followsFromUnknown(error, file)
          ? (missing.get(imports[0]?.lacks ?? '') ?? [...missing.values()][0])
          : undefined;
      const isOfGenerated =
        lacking.includes(error) ||
        (!!firstLack && !blamed && (lacking.length > 0 || !entry) && followsFromUnknown(error, file));
      if (isOfGenerated) fromGenerated++;
      else if (entry) entry.count++;
      else
        notes.get(file.path)?.push({
          ...note('compile-error', error, error.message.replace(/\s+/g, ' ') + aboutPlugIns(error, file)),
          cause: error.name,
          subject: `${error.start} ${error.message}`,
        });
    }
  }
  for (const [name, { file, first, count: errors }] of missing) {
    const absence = `${name} is not on the classpath, which leads to ${count(errors, 'error')}`;
    const [cause, message] =
      name === packageOf(first)
        ? ['MISSING_PACKAGE', `the package ${absence}; pass its jar with --classpath, or use --dependencies`]
        : ['MISSING_NAME', `${absence}; its package is, so check for a jar of another version, or a missing one`];
    notes.get(file.path)?.push({ ...note('compile-error', first.node, message), cause, subject: name });
  }
  if (firstUser && firstLack) {
    const message = `what kapt or data binding would generate is missing, which leads to ${count(fromGenerated, 'error')}; pass a build's classes of it with --classpath`;
    notes.get(firstUser.path)?.push({ ...note('compile-error', firstLack, message), cause: 'MISSING_GENERATED' });
  }
  return notes;
}

const aboutPlugIns = (error: CompileError, file: CompiledFile): string =>
  mayNeedPlugIn(error, file)
    ? ` This run lacks the build's ${file.project.unavailablePlugIns.join(' and ')}, which may declare it.`
    : '';

interface MissingImport extends Import {
  /** Its package, or the name in it if the compiler found the package. */
  readonly lacks: string;
}

const packageOf = ({ name, path }: Import): string => (name ? qualifierOf(path) : path).replace(/\.\p{Lu}.*/u, '');

const missingImports = (file: CompiledFile, isOwnPackage: (name: string) => boolean): MissingImport[] =>
  unresolvedImports(file)
    .filter(({ path }) => !isGenerated(path, file))
    .filter((known) => !/^(kotlin|java|jet)(\.|$)|^$/.test(packageOf(known)) && !isOwnPackage(packageOf(known)))
    .map((known) => ({ ...known, lacks: lackOf(known, file) }));

/** The compiler points at the first segment that it could not find. */
function lackOf(known: Import, { errors, syntax }: CompiledFile): string {
  const end = errors.find((error) => error.name.startsWith('UNRESOLVED_') && known.node.contains(error))?.end;
  const depth = syntax.text.slice(known.node.start, end).split('.').length;
  const name = known.path.split('.').slice(0, depth).join('.');
  return name.length > packageOf(known).length ? name : packageOf(known);
}

function importBehind(
  error: CompileError,
  file: CompiledFile,
  imports: readonly MissingImport[],
): MissingImport | undefined {
  const written = file.syntax.text.slice(error.start, error.end);
  const isName = error.name.startsWith('UNRESOLVED_');
  return (
    imports.find(({ node, name }) => node.contains(error) || (isName && name === written)) ??
    (isName && !file.callAt(error)?.receiver ? imports.find(({ name }) => !name) : undefined)
  );
}

const LACKS_TYPE = /^(CANNOT_INFER_\w+|MISSING_DEPENDENCY_\w+|NOT_AN_ANNOTATION_CLASS)$/;

function followsFromUnknown(error: CompileError, file: CompiledFile): boolean {
  const isInBrokenClass = file.declarations.some(
    ({ place, supertypes }) =>
      place && place.start <= error.start && error.end <= place.end && supertypes.some(isBroken),
  );
  const isAboutMember = /^(NOTHING_TO_OVERRIDE|UNRESOLVED_REFERENCE|\w+_TYPE_MISMATCH)$/.test(error.name);
  return (
    isEffect(error, file, []) ||
    mayBeOfUnknownReceiver(error, file) ||
    error.types.some(isBroken) ||
    LACKS_TYPE.test(error.name) ||
    (isAboutMember && isInBrokenClass)
  );
}

/** A bare name may be a member of what a call that is not found gives its lambda, or of a type that is not found. */
function mayBeOfUnknownReceiver(error: CompileError, file: CompiledFile): boolean {
  const call = error.name === 'UNRESOLVED_REFERENCE' ? file.callAt(error) : undefined;
  if (!call || call.start < call.nameStart) return false;
  const isAround = (other: ResolvedCall): boolean => other.nameStart < call.start && call.end < other.end;
  return (
    call.implicitReceivers.some(isBroken) ||
    (file.syntax.tokens.at(call.start).parent.kind === '{…}' &&
      file.calls.some((other) => !other.symbol && isAround(other)))
  );
}
