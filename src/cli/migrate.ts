import { existsSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { reasonOf, UsageError } from '../errors.js';
import { isKotlin } from '../files/paths.js';
import { findingLines, summaryLines } from '../report/messages.js';
import { isLeftOutOfPatch } from '../report/patch.js';
import { printerOf, type Format } from '../report/formats.js';
import type { Catalog } from '../rewrite/transform.js';
import type { Compilers } from '../run/compiler-session.js';
import type { RunOptions } from '../run/options.js';
import type { ProjectResult, Summary } from '../run/results.js';
import { runProject } from '../run/run.js';
import { optionsFor } from './config.js';
import type { MigrateFlags, SharedFlags } from './flags.js';
import { isWanted, readPathList } from './path-list.js';
import { withProgress } from './progress.js';
import { coloursFor, ExitCode, say } from './terminal.js';

/** The main command. */
export async function migrate(
  args: readonly string[],
  flags: MigrateFlags,
  catalog: Catalog,
  compilers: Compilers,
): Promise<number> {
  const options = optionsFor('.', flags, catalog);
  const format = flags.stat ? 'stat' : flags.format;
  const colours = coloursFor(process.stderr, flags.color);
  if (flags.output !== undefined) checkOutput(flags.output);

  if (args.includes('-')) {
    if (args.length > 1 || flags.write || flags.interactive || flags.filesFrom || flags.compile || flags.test) {
      throw new UsageError(
        '- (standard input) goes with no other path, and not with --write, --interactive, --files-from, --compile or --test',
      );
    }
    const { result, bytes } = await (
      await import('./standard-input.js')
    ).migrateStandardInput(withoutCompiler(options), catalog);
    if (format) await report(result, format, flags, catalog);
    else if (!flags.check) deliver(bytes, flags.output);
    say(findingLines(result, result.base, colours, !!flags.quiet));
    return exitCodeOf(result.summary, flags);
  }

  const hasList = flags.filesFrom !== undefined;
  const listed = hasList ? (await readPathList(flags.filesFrom)).filter(isWanted) : [];
  const run = { ...options, paths: args.length > 0 || hasList ? [...args, ...listed] : undefined, mayBeEmpty: hasList };
  const { result, wasInterrupted = false } = flags.interactive
    ? await (await import('./interactive.js')).reviewProject(run, catalog, compilers, colours)
    : { result: await withProgress(!flags.quiet, (hooks) => runProject({ ...run, ...hooks }, catalog, compilers)) };

  const shown = format ?? (result.summary.written && flags.output === undefined ? undefined : 'diff');
  if (shown) await report(result, shown, flags, catalog);

  say(findingLines(result, process.cwd(), colours, !!flags.quiet));
  if (shown === 'diff') say(leftOutLines(result));
  if (!flags.quiet) say(summaryLines(result.summary, colours));
  return wasInterrupted ? ExitCode.Interrupted : exitCodeOf(result.summary, flags);
}

/** One text is no project, so a config file's `compile` gives only its target. */
const withoutCompiler = (options: RunOptions): RunOptions =>
  options.compile ? { ...options, compile: false, to: 'modern' } : options;

export function exitCodeOf({ failed, changed, findings }: Summary, { check, strict }: SharedFlags): number {
  if (failed > 0) return ExitCode.Failed;
  return (check && changed > 0) || (strict && Object.keys(findings).length > 0) ? ExitCode.WorkLeft : ExitCode.Done;
}

export const leftOutLines = ({ files }: ProjectResult): string[] =>
  files
    .filter(isLeftOutOfPatch)
    .map(
      ({ path, change }) =>
        `${path}: left out of the patch, which cannot hold ${change?.encoding.toUpperCase()}; --write migrates it`,
    );

async function report(
  result: ProjectResult,
  format: Format,
  { output, color }: MigrateFlags,
  catalog: Catalog,
): Promise<void> {
  const colours = coloursFor(output === undefined ? process.stdout : {}, color);
  deliver((await printerOf(format))(result, { colours, catalog }), output);
  if (format === 'sarif') say((await import('../report/sarif.js')).cutLines(result));
}

/** Found out before the run, so that no file is written whose report is then lost. */
function checkOutput(file: string): void {
  if (isKotlin(file) && existsSync(file)) throw new UsageError(`--output would overwrite the source file ${file}`);
  if (file !== '-' && !existsSync(dirname(file)))
    throw new UsageError(`cannot write ${file}: its folder does not exist`);
}

export function deliver(content: string | Buffer, file: string | undefined): void {
  try {
    if (file === undefined || file === '-') process.stdout.write(content);
    else writeFileSync(file, content);
  } catch (error) {
    throw new UsageError(`cannot write ${file ?? 'the output'}: ${reasonOf(error)}`);
  }
}
