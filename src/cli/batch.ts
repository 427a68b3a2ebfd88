import { mkdirSync, rmSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { settingsFrom } from '../engine/settings.js';
import { reasonOf, UsageError } from '../errors.js';
import { colours } from '../report/colours.js';
import { findingLines } from '../report/messages.js';
import { printPatch } from '../report/patch.js';
import { total } from '../report/stat.js';
import { table } from '../report/table.js';
import type { Catalog } from '../rewrite/transform.js';
import type { Compilers } from '../run/compiler-session.js';
import type { Summary, TestSummary } from '../run/results.js';
import { runProject } from '../run/run.js';
import { compilerOptionsOf, optionsFor } from './config.js';
import type { BatchFlags } from './flags.js';
import { deliver, exitCodeOf, leftOutLines } from './migrate.js';
import { readPathList } from './path-list.js';
import { withProgress } from './progress.js';
import { coloursFor, ExitCode, say } from './terminal.js';

interface Repository {
  readonly name: string;
  readonly path: string;
}

/** An entry of summary.json. */
interface Outcome extends Repository {
  readonly status: 'changed' | 'unchanged' | 'failed';
  /** The name of its patch, if it has one. */
  readonly patch?: string;
  readonly summary?: Summary;
  /** Why the repository as a whole failed. */
  readonly error?: string;
}

export async function batch(
  args: readonly string[],
  flags: BatchFlags,
  catalog: Catalog,
  compilers: Compilers,
): Promise<number> {
  const paths = [...args, ...(flags.reposFrom === undefined ? [] : await readPathList(flags.reposFrom))];
  if (paths.length === 0) throw new UsageError('batch needs repositories: name them, or pass --repos-from');
  settingsFrom(flags, catalog);
  // A missing Java is no fault of a repository.
  if (flags.compile || flags.test) await compilers.open(compilerOptionsOf(flags));
  try {
    mkdirSync(flags.out, { recursive: true });
  } catch (error) {
    throw new UsageError(`cannot make the folder ${flags.out}: ${reasonOf(error)}`);
  }

  const outcomes: Outcome[] = [];
  for (const repository of named(paths)) outcomes.push(await migrateRepository(repository, flags, catalog, compilers));

  deliver(`${JSON.stringify({ version: 1, repositories: outcomes }, undefined, 2)}\n`, join(flags.out, 'summary.json'));
  if (!flags.quiet) say(closingTable(outcomes), process.stdout);
  return Math.max(...outcomes.map(({ summary }) => (summary ? exitCodeOf(summary, flags) : ExitCode.Failed)));
}

/** Names differ even on a file system that ignores case. A second `app` is `app-2`. */
function named(paths: readonly string[]): Repository[] {
  const distinct = [...new Map(paths.map((path) => [resolve(path), path])).values()];
  const ownNameOf = (path: string): string => basename(resolve(path)) || 'root';
  const reserved = new Set(distinct.map((path) => ownNameOf(path).toLowerCase()));
  const taken = new Set<string>();
  return distinct.map((path) => {
    const own = ownNameOf(path);
    let name = own;
    for (let number = 2; taken.has(name.toLowerCase()) || (name !== own && reserved.has(name.toLowerCase())); number++)
      name = `${own}-${number}`;
    taken.add(name.toLowerCase());
    return { name, path };
  });
}

async function migrateRepository(
  { name, path }: Repository,
  flags: BatchFlags,
  catalog: Catalog,
  compilers: Compilers,
): Promise<Outcome> {
  const patchName = `${name}.patch`;
  try {
    // A patch from an earlier batch must not pass for this one's.
    rmSync(join(flags.out, patchName), { force: true });
    if (!statSync(path).isDirectory()) throw new UsageError('it is not a folder');
    const options = { ...optionsFor(path, flags, catalog), mayBeEmpty: true };
    const result = await withProgress(!flags.quiet, (hooks) =>
      runProject({ ...options, ...hooks }, catalog, compilers),
    );
    const patch = printPatch(result, { colours: colours(false), catalog });
    if (patch.length > 0) deliver(patch, join(flags.out, patchName));

    say(findingLines(result, process.cwd(), coloursFor(process.stderr, flags.color), !!flags.quiet));
    say(leftOutLines(result).map((line) => `${path}/${line}`));
    const { summary } = result;
    const status = summary.failed > 0 ? 'failed' : summary.changed > 0 ? 'changed' : 'unchanged';
    return { name, path, status, patch: patch.length > 0 ? patchName : undefined, summary };
  } catch (error) {
    say([`ktmigrate: ${path}: ${reasonOf(error)}`]);
    return { name, path, status: 'failed', error: reasonOf(error) };
  }
}

function closingTable(outcomes: readonly Outcome[]): string[] {
  const isCompiled = outcomes.some(({ summary }) => summary?.compile);
  const errorsOf = (summary: Summary | undefined): (number | string)[] =>
    isCompiled ? [summary?.compile?.isComplete && summary.compile.checked > 0 ? summary.compile.left : '?'] : [];
  const isTested = outcomes.some(({ summary }) => summary?.tests);
  const testsOf = (summary: Summary | undefined): string[] => (isTested ? [testsCell(summary?.tests)] : []);
  const rows = outcomes.map(({ path, status, patch = '', summary }) => {
    const { read = 0, changed = 0, failed = 0, rewrites = {}, findings = {} } = summary ?? {};
    return [
      path,
      status,
      read,
      changed,
      failed,
      total(rewrites),
      total(findings),
      ...errorsOf(summary),
      ...testsOf(summary),
      patch,
    ];
  });
  const advice = new Set(outcomes.flatMap(({ summary }) => summary?.advice ?? []));
  return [
    ...table(
      [
        'repository',
        'status',
        'files',
        'changed',
        'failed',
        'rewrites',
        'findings',
        ...(isCompiled ? ['errors left'] : []),
        ...(isTested ? ['tests'] : []),
        'patch',
      ],
      rows,
    ),
    ...advice,
  ];
}

function testsCell(tests: TestSummary | undefined): string {
  const { passed = 0, failed = 0, skipped = 0, isComplete = false } = tests ?? {};
  if (passed + failed + skipped === 0) return isComplete ? 'none' : 'not run';
  return `${passed} pass, ${failed} fail${isComplete ? '' : ', incomplete'}`;
}
