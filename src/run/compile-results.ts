// Joins what the compile stage found to the results of the transforms.
import type { JavaError } from '../compiler/answer.js';
import { leftovers } from '../compiler/leftovers.js';
import type { Mended } from '../compiler/loop.js';
import { Draft } from '../engine/draft.js';
import { resultOfDraft } from '../engine/make-result.js';
import { UNCHANGED, type Finding } from '../engine/result.js';
import { settledNotes } from '../engine/settled.js';
import { below } from '../files/paths.js';
import { lazy } from '../lazy.js';
import { note, span } from '../rewrite/edits.js';
import type { FileFacts, ResolvedCall } from '../rewrite/facts.js';
import type { CompiledProject } from '../rewrite/fix.js';
import type { Note } from '../rewrite/transform.js';
import { Lines } from '../text/lines.js';
import type { Compilation } from './compilation.js';
import { FileMigrator } from './file-migrator.js';
import { byPlace, type FileResult, type PlacedFinding } from './results.js';

/** These findings of the syntax transforms foretell an error. */
const ABOUT_ERRORS = ['unsupported-syntax', 'removed-library', 'backing-field-outside-accessor'];

/** `judged` are the files whose errors count. A failure of the compiler is reported on `firstNamed`. */
export function resultsAfter(
  { project, named, reportedPathOf }: Compilation,
  { drafts, notes: ofFixes, failure, setAside }: Mended & { setAside: ReadonlyMap<string, readonly Note[]> },
  judged: CompiledProject | undefined,
  firstNamed: string,
  migrator: FileMigrator,
): FileResult[] {
  const left = judged ? leftovers(judged, (name) => project.hasPackage(name)) : new Map<string, Note[]>();
  if (failure) {
    const message = `the compiler did not finish (${failure}); only the rounds that it had checked were kept`;
    left.set(firstNamed, [...(left.get(firstNamed) ?? []), note('compile-incomplete', span(0, 0), message)]);
  }
  const checked = new Map(failure ? [] : judged?.files.map((file) => [file.path, file]));
  return [...drafts].flatMap(([path, draft]) => {
    const unseen = setAside.get(path) ?? [];
    const admitted = [...(left.get(path) ?? []), ...unseen].flatMap((each) => draft.admit(each, each.code) ?? []);
    const notes = [...(ofFixes.get(path) ?? []), ...admitted];
    if (!named.has(path) && notes.length === 0) return [];
    const earlier = named.get(path) ?? { ...UNCHANGED, path: reportedPathOf(path), isBystander: true };
    return [resultAfter(earlier, draft, notes, unseen.length === 0 ? checked.get(path) : undefined, migrator)];
  });
}

export const javaFindings = (errors: readonly JavaError[], { java, reportedPathOf }: Compilation): PlacedFinding[] =>
  errors.map(({ path, start, name, message }) => ({
    path: reportedPathOf(path),
    finding: {
      code: 'compile-error',
      severity: 'warning',
      ...new Lines(java.get(path) ?? '').positionOf(start),
      message: `javac: ${message.replace(/\s*\n\s*/g, '; ').replace(/\s+/g, ' ')}`,
      cause: name,
    },
  }));

/** A transform's finding is settled if a fix has rewritten its place or its cause, or the compiler knows better. */
function resultAfter(
  earlier: FileResult,
  draft: Draft,
  notes: readonly Note[],
  facts: FileFacts | undefined,
  migrator: FileMigrator,
): FileResult {
  const original = draft.original.text;
  const result = resultOfDraft(draft, [...draft.notes, ...notes], earlier.advice);
  if (earlier.status === 'failed') return { ...earlier, findings: [...earlier.findings, ...result.findings] };

  const fixIds = new Set(migrator.settings.fixes?.map(({ id }) => id));
  const fixed = draft.log.changes.filter(({ transform }) => fixIds.has(transform));
  const [lines, migratedLines] = [lazy(() => new Lines(original)), lazy(() => new Lines(draft.text))];
  const settled = lazy(() => {
    const input = migrator.inputOf(below(migrator.surroundings.base, earlier.path), original);
    return fixed.length > 0 ? settledNotes(input, earlier, draft, migrator.settings) : [];
  });
  const kept = earlier.findings.flatMap((finding): Finding[] => {
    const offset = lines().startOf(finding.line) + finding.column - 1;
    const isOwnCall = ({ nameStart, isResolved, symbol }: ResolvedCall): boolean =>
      nameStart === draft.log.toCurrent(offset) && isResolved && !!symbol?.place;
    const isSettled =
      facts?.errors.length === 0
        ? !!finding.isUntyped || ABOUT_ERRORS.includes(finding.code)
        : !!finding.isUntyped && !!facts?.calls.some(isOwnCall);
    if (isSettled || fixed.some(({ start, end }) => start <= offset && offset < end)) return [];
    if (settled().some((note) => note.offset === offset && note.message === finding.message)) return [];
    return [{ ...finding, migrated: migratedLines().positionOf(draft.log.toCurrent(offset)) }];
  });
  const findings = [...kept, ...result.findings].sort(byPlace);
  const file = migrator.withText(earlier.path, { ...result, findings }, original);
  return { ...file, ...(earlier.isBystander && { isBystander: true }), isProvenOld: draft.isProvenOld };
}
