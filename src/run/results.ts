import { byPath } from '../definitions/nearness.js';
import { UNCHANGED, type Finding, type SourceResult } from '../engine/result.js';
import type { Target } from '../rewrite/transform.js';

export interface FileResult extends Omit<SourceResult, 'text'> {
  /** Relative to the run's base, with `/`. */
  readonly path: string;
  /** For a changed file. */
  readonly change?: { readonly before: string; readonly after: string; readonly encoding: string };
  /** It was not named, and is here only for its findings. */
  readonly isBystander?: boolean;
}

/** A version of Kotlin that files were taken to be written for. */
export interface AssumedVersion {
  readonly version: string;
  /** `--from`, `--assume-old`, or the path of a build file. */
  readonly source: string;
}

/** What came of `--compile`. */
export interface CompileSummary {
  /** The compiler's version. */
  readonly kotlin: string;
  readonly mended: number;
  /** The errors that a build still has. */
  readonly left: number;
  readonly rounds: number;
  /** The files that were compiled, named or not. */
  readonly checked: number;
  /** The named files that could not be, as they are for JavaScript or Android. */
  readonly unchecked: number;
  /** False after a time-out or a crash of the compiler. */
  readonly isComplete: boolean;
  /** Present if the project's Java could not be checked against the result. */
  readonly lacksJavac?: true;
  /** The calls that were too long for the compiler, if any. `isComplete` is then false. */
  readonly setAside?: number;
}

export interface TestCounts {
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
}

/** What came of `--test`. */
export interface TestSummary extends TestCounts {
  /** False if tests may have been left out: the project does not compile, or there is a `test-incomplete`. */
  readonly isComplete: boolean;
}

export interface Summary {
  readonly to: Target;
  /** Empty if nothing names a version. */
  readonly from: readonly AssumedVersion[];
  readonly written: boolean;
  readonly read: number;
  readonly changed: number;
  readonly failed: number;
  /** The number of rewrites by transform. */
  readonly rewrites: Readonly<Record<string, number>>;
  /** The number of findings by code. */
  readonly findings: Readonly<Record<string, number>>;
  readonly advice: readonly string[];
  readonly compile?: CompileSummary;
  readonly tests?: TestSummary;
}

/** What the compile stage adds to a summary. */
export type Verdicts = Pick<Summary, 'compile' | 'tests'>;

export interface ProjectResult {
  /** The folder that paths are relative to, and in which the patch applies. */
  readonly base: string;
  /** Every file that was read, sorted by path. */
  readonly files: readonly FileResult[];
  readonly summary: Summary;
}

/** A finding that is made apart from its file's migration. */
export interface PlacedFinding {
  readonly path: string;
  readonly finding: Finding;
}

export const byPlace = (a: Finding, b: Finding): number => a.line - b.line || a.column - b.column;

/** Sorted by path. A Gradle script may be among the files, and have findings already. */
export function withFindings(files: readonly FileResult[], added: readonly PlacedFinding[]): FileResult[] {
  if (added.length === 0) return files.toSorted(byPath);
  const results = new Map(files.map((file) => [file.path, file]));
  for (const { path, finding } of added) {
    const earlier = results.get(path) ?? { ...UNCHANGED, path, isBystander: true };
    const findings = [...earlier.findings, finding];
    results.set(path, { ...earlier, findings: earlier.status === 'failed' ? findings : findings.sort(byPlace) });
  }
  return [...results.values()].sort(byPath);
}

export const isWorthReporting = ({ status, findings }: FileResult): boolean =>
  status !== 'unchanged' || findings.length > 0;

const classpathAdvice = (hasDependencies: boolean): string =>
  `Some annotations have no known definition. Run on the old source with ${hasDependencies ? '' : '--dependencies, or with '}their jars in --classpath.`;

function tally(entries: readonly (readonly [string, number])[]): Record<string, number> {
  const totals = new Map<string, number>();
  for (const [key, number] of entries) totals.set(key, (totals.get(key) ?? 0) + number);
  return Object.fromEntries([...totals].sort(([a, ofA], [b, ofB]) => ofB - ofA || (a < b ? -1 : 1)));
}

export function summarize(
  files: readonly FileResult[],
  to: Target,
  from: readonly AssumedVersion[],
  written: boolean,
  hasDependencies = false,
): Summary {
  const reported = files.filter((file) => isWorthReporting(file) || file.advice.length > 0);
  const findings = tally(reported.flatMap((file) => file.findings.map(({ code }) => [code, 1] as const)));
  return {
    to,
    from,
    written,
    read: files.filter(({ isBystander }) => !isBystander).length,
    changed: reported.filter(({ status }) => status === 'changed').length,
    failed: reported.filter(({ status }) => status === 'failed').length,
    rewrites: tally(reported.flatMap((file) => Object.entries(file.rewrites))),
    findings,
    advice: [
      ...new Set(reported.flatMap((file) => file.advice)),
      ...('unresolved-annotation' in findings ? [classpathAdvice(hasDependencies)] : []),
    ],
  };
}

/** Drops the doubts that matter only among old files, if the run has none. */
export function keepingDoubtsIfOld<R extends Pick<SourceResult, 'findings'>>(result: R, isOldRun: boolean): R {
  if (result.findings.length === 0 || !result.findings.some((finding) => 'needsOldRun' in finding)) return result;
  const findings = result.findings.flatMap(({ needsOldRun, ...finding }): Finding[] =>
    needsOldRun && !isOldRun ? [] : [finding],
  );
  return { ...result, findings };
}
