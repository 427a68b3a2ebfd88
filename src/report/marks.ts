// What the formats for GitHub point at: each finding and each rewrite, at its place in the repository.
import { join } from 'node:path';
import { groupedBy } from '../collections.js';
import type { Finding, ReportedEdit } from '../engine/result.js';
import { relativePath } from '../files/paths.js';
import type { FileResult, ProjectResult } from '../run/results.js';
import { Lines, type Position } from '../text/lines.js';
import { describeEdit } from './messages.js';

export interface Range {
  readonly start: Position;
  /** Just after the last character. */
  readonly end: Position;
}

export interface Mark extends Range {
  readonly path: string;
  /** The code of a finding, or the id of a transform or fix. */
  readonly rule: string;
  readonly level: Finding['severity'];
  readonly message: string;
  /** All the edits of a rewrite, since half of `[A]` to `@A` would break the code. A finding has none. */
  readonly replacements: readonly (Range & { readonly text: string })[];
}

/** Failures, other findings, then rewrites, as GitHub keeps only so many. Paths are relative to `root`. */
export function marksOf({ base, files }: ProjectResult, root: string): Mark[] {
  const pathOf = ({ path }: FileResult): string => relativePath(root, join(base, path));
  const findings = files.flatMap((file) => file.findings.map((finding) => findingMark(finding, pathOf(file))));
  return [
    ...findings.filter(({ level }) => level === 'error'),
    ...findings.filter(({ level }) => level !== 'error'),
    ...files.flatMap((file) => (file.change ? rewriteMarks(file.edits, file.change.before, pathOf(file)) : [])),
  ];
}

const findingMark = ({ code, severity, message, line, column, end }: Finding, path: string): Mark => ({
  path,
  rule: code,
  level: severity,
  message,
  start: { line, column },
  end: end ?? { line, column: column + 1 },
  replacements: [],
});

function rewriteMarks(edits: readonly ReportedEdit[], original: string, path: string): Mark[] {
  const lines = new Lines(original);
  const rangeOf = ({ line, column, offset, before }: ReportedEdit): Range => ({
    start: { line, column },
    end: lines.positionOf(offset + before.length),
  });
  return [...groupedBy(edits, ({ group }) => group).values()].map((group) => {
    const [first] = group as [ReportedEdit];
    return {
      path,
      rule: first.transform,
      level: 'warning',
      message: group.map(describeEdit).join('. '),
      ...rangeOf(first),
      replacements: group.map((edit) => ({ ...rangeOf(edit), text: edit.after })),
    };
  });
}
