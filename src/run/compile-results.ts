// Joins what the compile stage found to a file's result from the transforms.
import { Draft } from '../engine/draft.js';
import { resultOfDraft } from '../engine/make-result.js';
import type { Finding } from '../engine/result.js';
import { lazy } from '../lazy.js';
import type { Note } from '../rewrite/transform.js';
import { Lines } from '../text/lines.js';
import { FileMigrator } from './file-migrator.js';
import { byPlace, type FileResult } from './results.js';

/** These findings of the syntax transforms foretell an error. */
const ABOUT_ERRORS = ['unsupported-syntax', 'removed-library', 'backing-field-outside-accessor'];

/** A finding of the syntax transforms is settled if a fix has rewritten its place, or the compiler knows better. */
export function resultAfter(
  earlier: FileResult,
  draft: Draft,
  notes: readonly Note[],
  verdict: { isChecked: boolean; isClean: boolean },
  migrator: FileMigrator,
): FileResult {
  const original = draft.original.text;
  const result = resultOfDraft(draft, [...draft.notes, ...notes], earlier.advice);
  if (earlier.status === 'failed') return { ...earlier, findings: [...earlier.findings, ...result.findings] };

  const fixIds = new Set(migrator.settings.fixes?.map(({ id }) => id));
  const fixed = draft.log.changes.filter(({ transform }) => fixIds.has(transform));
  const [lines, migratedLines] = [lazy(() => new Lines(original)), lazy(() => new Lines(draft.text))];
  const kept = earlier.findings.flatMap((finding): Finding[] => {
    const offset = lines().startOf(finding.line) + finding.column - 1;
    const isSettled =
      verdict.isChecked && verdict.isClean && (!!finding.isUntyped || ABOUT_ERRORS.includes(finding.code));
    if (isSettled || fixed.some(({ start, end }) => start <= offset && offset < end)) return [];
    return [{ ...finding, migrated: migratedLines().positionOf(draft.log.toCurrent(offset)) }];
  });
  const findings = [...kept, ...result.findings].sort(byPlace);
  const file = migrator.withText(earlier.path, { ...result, findings }, original);
  return earlier.isBystander ? { ...file, isBystander: true } : file;
}
