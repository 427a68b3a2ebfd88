// What a run says on standard error.
import { join } from 'node:path';
import type { Finding, ReportedEdit } from '../engine/result.js';
import { relativePath } from '../files/paths.js';
import {
  isWorthReporting,
  type ProjectResult,
  type Summary,
  type TestCounts,
  type TestSummary,
  type CompileSummary,
} from '../run/results.js';
import { count } from '../text/wording.js';
import { printable, type Colours } from './colours.js';

const WIDEST_EXCERPT = 160;
const MOST_OF_ONE_CAUSE = 5;

/** Paths are relative to the working folder, and places are those of the file as it is on disk, so that an editor finds them. */
export function findingLines(
  { base, files, summary }: ProjectResult,
  cwd: string,
  colours: Colours,
  onlyFailures: boolean,
): string[] {
  const seen = new Map<string, number>();
  const isAmongFirst = ({ cause }: Finding): boolean =>
    !cause ||
    /^MISSING_(PACKAGE|NAME)$/.test(cause) ||
    (seen.set(cause, (seen.get(cause) ?? 0) + 1).get(cause) ?? 0) <= MOST_OF_ONE_CAUSE;
  const lines = files.filter(isWorthReporting).flatMap(({ path, findings }) =>
    findings
      .filter((finding) => (finding.severity === 'error' || !onlyFailures) && isAmongFirst(finding))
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
  const more = [...seen].filter(([, number]) => number > MOST_OF_ONE_CAUSE);
  return [
    ...lines,
    ...more.map(
      ([cause, number]) => `… and ${number - MOST_OF_ONE_CAUSE} more of ${cause}; --format html or json has all`,
    ),
  ];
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

export function compileLines({ compile, tests }: Summary): string[] {
  if (!compile) return [];
  const { kotlin, mended, left, checked, unchecked, isComplete, lacksJavac, setAside } = compile;
  const counts = `${count(mended, 'error')} mended, ${count(left, 'left', 'left')}.`;
  const incomplete = setAside
    ? `${counts} ${count(setAside, 'long call was', 'long calls were')} not checked.`
    : `${count(mended, 'error')} mended before the compiler stopped.`;
  const verdict = !isComplete ? incomplete : left > 0 ? counts : `Compiles with Kotlin ${kotlin}.`;
  return [
    ...(checked > 0 ? [verdict] : ['Nothing was compiled.']),
    ...(unchecked > 0
      ? [
          `${count(unchecked, 'file was', 'files were')} not checked: for JavaScript or Android, a resource, a part of the build, or unreadable.`,
        ]
      : []),
    ...(lacksJavac ? ['The Java was not checked, as there is no javac.'] : []),
    ...(tests ? [testLine(tests, compile)] : []),
  ];
}

export const testCounts = ({ passed, failed, skipped }: TestCounts): string =>
  `${count(passed, 'test passes', 'tests pass')}, ${count(failed, 'fails', 'fail')}, ${count(skipped, 'skipped', 'skipped')}`;

function testLine(tests: TestSummary, { left }: CompileSummary): string {
  if (tests.passed + tests.failed + tests.skipped > 0)
    return tests.isComplete
      ? `${testCounts(tests)}.`
      : `The tests are incomplete. Of those that ran, ${testCounts(tests)}.`;
  if (tests.isComplete) return 'No tests were found.';
  return left > 0 ? 'No tests ran, because errors are left.' : 'No tests ran to their end.';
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
    ...compileLines(summary).map((line) => colours.bold(line)),
    `Next: ${nextStep(summary)}`,
  ];
}

function nextStep(summary: Summary): string {
  const { read, failed, changed, written, to, findings, compile } = summary;
  if (failed > 0 && failed >= read) return 'settle the failures above, and run again.';
  const isPending = changed > 0 && !written;
  // Only the old spelling shows where an annotation belonged, so the default target is no step on the way.
  if (isPending && to === 'at-syntax')
    return "review the changes, then run again with --write. For today's Kotlin, run --to modern instead.";
  if (isPending) return 'review the changes, then run again with --write.';
  if (compile) return stepAfterCompiling(summary, compile);
  if (to === 'modern') return 'run with --compile, which mends what needs types, such as size() or operator.';
  if (changed > 0) return 'review the changes and commit them.';
  return Object.keys(findings).length > 0
    ? 'settle the findings above.'
    : "nothing for this target. --to modern goes on to today's Kotlin.";
}

function stepAfterCompiling({ findings, tests }: Summary, { checked, left, isComplete }: CompileSummary): string {
  if (checked === 0) return 'build the project with its own tools, since none of these files can be compiled here.';
  if (!isComplete) return 'settle what stopped the compiler, and run again.';
  if (left > 0) return 'mend the errors above, and run again.';
  if (!tests) return "run with --test, which runs the project's tests.";
  if (tests.failed > 0 || !tests.isComplete) return 'look into the tests above, and run again.';
  return Object.keys(findings).length > 0
    ? 'settle the findings above, and commit.'
    : 'review any changes, and commit.';
}

export function describeEdit({ before, after }: ReportedEdit): string {
  if (before === '') return `Insert "${after}"`;
  return after === '' ? `Remove "${before}"` : `Replace "${before}" with "${after}"`;
}
