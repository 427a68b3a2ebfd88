// What a run says on standard error.
import { join } from 'node:path';
import type { Finding, ReportedEdit } from '../engine/result.js';
import { relativePath } from '../files/paths.js';
import type { ProjectResult, Summary } from '../run/results.js';
import { count } from '../text/wording.js';
import { printable, type Colours } from './colours.js';

const WIDEST_EXCERPT = 160;

/** Paths are relative to the working folder, and places are those of the file as it is on disk, so that an editor finds them. */
export function findingLines(
  { base, files, summary }: ProjectResult,
  cwd: string,
  colours: Colours,
  onlyFailures: boolean,
): string[] {
  return files.flatMap(({ path, findings }) =>
    findings
      .filter(({ severity }) => severity === 'error' || !onlyFailures)
      .flatMap((finding) => {
        const { line, column } = (summary.written && finding.migrated) || finding;
        const place = `${printable(relativePath(cwd, join(base, path)))}:${line}:${column}:`;
        const paint = finding.severity === 'error' ? colours.red : colours.yellow;
        return [
          `${colours.bold(place)} ${printable(finding.message)} ${paint(`[${finding.code}]`)}`,
          ...excerpt(finding),
        ];
      }),
  );
}

function excerpt({ sourceLine, column }: Finding): string[] {
  if (sourceLine === undefined) return [];
  const from = Math.max(0, column - 1 - WIDEST_EXCERPT / 2);
  const shown = printable(sourceLine.slice(from, from + WIDEST_EXCERPT));
  return [`    ${shown}`, `    ${shown.slice(0, column - 1 - from).replace(/[^\t]/gu, ' ')}^`];
}

export const headline = ({ read, changed, failed, written }: Summary): string =>
  `${count(read, 'file')} read, ${count(changed, written ? 'changed' : 'would change', written ? 'changed' : 'would change')}, ${count(failed, 'failed', 'failed')}.`;

const listed = (counts: Summary['rewrites']): string =>
  Object.entries(counts)
    .map(([id, number]) => `${id} ${number}`)
    .join(', ');

const MOST_VERSIONS_NAMED = 3;

export function versionLine({ from }: Summary): string {
  if (from.length === 0)
    return 'No build file names a Kotlin version, so each file was judged by its syntax; --from sets one.';
  const named = from
    .slice(0, MOST_VERSIONS_NAMED)
    .map(({ version, source }) => `${version} (from ${printable(source)})`);
  return `Assumed Kotlin ${named.join(', ')}${from.length > named.length ? ` and ${from.length - named.length} more` : ''}.`;
}

export function summaryLines(summary: Summary, colours: Colours): string[] {
  const rewrites = listed(summary.rewrites);
  const findings = listed(summary.findings);
  return [
    colours.bold(headline(summary)),
    versionLine(summary),
    ...(rewrites ? [`Rewrites: ${rewrites}`] : []),
    findings ? `${colours.yellow('Needs a person:')} ${findings} (see "ktmigrate explain CODE")` : 'No findings.',
    ...summary.advice,
    `Next: ${nextStep(summary)}`,
  ];
}

function nextStep({ changed, written, to, findings }: Summary): string {
  const isPending = changed > 0 && !written;
  // Only the old spelling shows where an annotation belonged, so the default target is no step on the way.
  if (isPending && to === 'at-syntax')
    return "review the changes, then run again with --write. For today's Kotlin, run --to modern instead.";
  if (isPending) return 'review the changes, then run again with --write.';
  if (to === 'modern') return 'compile. What needs types, such as size() or operator, is left for you.';
  if (changed > 0) return 'review the changes and commit them.';
  return Object.keys(findings).length > 0
    ? 'settle the findings above.'
    : "nothing for this target. --to modern goes on to today's Kotlin.";
}

export function describeEdit({ before, after }: ReportedEdit): string {
  if (before === '') return `Insert "${after}"`;
  return after === '' ? `Remove "${before}"` : `Replace "${before}" with "${after}"`;
}
