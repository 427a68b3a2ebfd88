import { Command, CommanderError } from 'commander';
import type { Catalog } from '../rewrite/transform.js';
import { withCompilers } from '../run/compiler-session.js';
import { version } from '../version.js';
import { withColourValue, withMigrateFlags, withSharedFlags, type BatchFlags, type MigrateFlags } from './flags.js';
import { migrate } from './migrate.js';
import { ExitCode, say } from './terminal.js';

const EXAMPLES = `
Examples:
  ktmigrate src                          print the patch, and change nothing
  ktmigrate --to modern --write          migrate this folder to today's Kotlin
  ktmigrate --compile --write            go on until it builds (needs Java 17)
  ktmigrate --test --dependencies        the same with its jars (needs Maven), and run its tests
  ktmigrate --to modern --classpath 'lib/*.jar' --format html -o review.html
  ktmigrate --check 'src/**/*.kt'        exit 1 if anything would change
  ktmigrate - < Old.kt > New.kt          migrate standard input
  ktmigrate batch --out patches repos/*  one patch for each repository
  ktmigrate explain ambiguous-label

Exit codes:
  0  done, with or without findings
  1  with --check, something would change; with --strict, there are findings
  2  a wrong flag, id or path, or a file that failed`;

/** Runs the command line, and gives its exit code. */
export async function runCommand(args: readonly string[], catalog: Catalog): Promise<number> {
  let exitCode: number = ExitCode.Done;
  const program = new Command('ktmigrate')
    .description('Migrates pre-1.0 Kotlin. Prints a unified diff, or changes the files with --write.')
    .usage('[options] [paths or globs…]')
    .version(version())
    .helpOption('-h, --help', 'show this help')
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: (message, write) => write(message.replace(/^error:/, 'ktmigrate:')) })
    .addHelpText('after', EXAMPLES);

  withMigrateFlags(program)
    .argument('[paths...]', 'files, folders or globs; by default the current folder; - for standard input')
    .action(async (paths: string[], flags: MigrateFlags) => {
      exitCode = await withCompilers(catalog, (compilers) => migrate(paths, flags, catalog, compilers));
    });

  program
    .command('list')
    .description('show the transforms and fixes')
    .action(async () => say((await import('./explain.js')).list(catalog), process.stdout));

  program
    .command('explain')
    .argument('<id>')
    .description('show one transform, fix or finding, with an example')
    .action(async (id: string) => say((await import('./explain.js')).explain(id, catalog), process.stdout));

  const batch = program
    .command('batch')
    .description('migrate many repositories, each with its own config and definitions')
    .argument('[repos...]')
    .requiredOption('--out <dir>', 'the folder for NAME.patch and summary.json')
    .option('--repos-from <file>', 'read repositories from a file or from -');
  withSharedFlags(batch).action(async (repos: string[], flags: BatchFlags) => {
    // Commander finds conflicts only among the flags on one side of the word.
    const all: BatchFlags = { ...program.opts(), ...flags };
    if (all.check && all.write) program.error("error: option '--check' cannot be used with option '--write'");
    const { batch: run } = await import('./batch.js');
    exitCode = await withCompilers(catalog, (compilers) => run(repos, all, catalog, compilers));
  });

  try {
    await program.parseAsync(withColourValue(args), { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? ExitCode.Done : ExitCode.Failed;
    throw error;
  }
}
