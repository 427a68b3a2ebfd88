// Runs one goal of Maven's dependency plug-in on many sheets. Each is a module, so one that fails leaves the others.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { messageOf, UsageError } from '../errors.js';
import { readIfPossible } from '../files/paths.js';
import { readLog, type Log } from './log.js';
import { field, ownSheet, section, withParents, xmlOf, type Sheet } from './sheets.js';

const PLUG_IN = 'org.apache.maven.plugins:maven-dependency-plugin:3.5.0';
const ANSWER = 'answer.txt';

const GOALS = {
  /** What a sheet needs, with the versions that Maven picks. It downloads only poms. */
  tree: [`${PLUG_IN}:tree`, `-DoutputFile=${ANSWER}`],
  /** The same, with the versions that lost. */
  fullTree: [`${PLUG_IN}:tree`, `-DoutputFile=${ANSWER}`, '-Dverbose=true'],
  files: [`${PLUG_IN}:build-classpath`, `-Dmdep.outputFile=${ANSWER}`, '--threads=4'],
};

export type Goal = keyof typeof GOALS;

export interface Run extends Log {
  readonly answers: ReadonlyMap<Sheet, string>;
}

/** `work` is a folder of the cache. */
export async function runMaven(work: string, goal: Goal, sheets: readonly Sheet[], isOffline: boolean): Promise<Run> {
  const cwd = mkdtempSync(join(work, 'run-'));
  try {
    writeSheets(cwd, sheets);
    const log = readLog(await printedBy(cwd, [...GOALS[goal], ...(isOffline ? ['--offline'] : [])]));
    const answers = sheets.flatMap((sheet) => {
      const answer = readIfPossible(join(cwd, sheet.folder, ANSWER));
      return answer === undefined ? [] : [[sheet, answer.trim()] as const];
    });
    if (log.failure && answers.length === 0)
      throw new UsageError(
        `--dependencies: Maven failed (${log.failure}); check its settings and the network, or pass the jars with --classpath`,
      );
    return { ...log, answers: new Map(answers) };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

function writeSheets(cwd: string, sheets: readonly Sheet[]): void {
  const modules = sheets.map(({ folder }) => ({ xml: field('module', folder) }));
  const list = { ...ownSheet('all', { path: '', offset: 0 }, []), lines: section('modules', modules) };
  writeFileSync(join(cwd, 'pom.xml'), xmlOf(list));
  for (const sheet of new Set(sheets.flatMap(withParents))) {
    mkdirSync(join(cwd, sheet.folder));
    writeFileSync(join(cwd, sheet.folder, 'pom.xml'), xmlOf(sheet));
  }
  // Maven would load the extensions in the nearest .mvn above, which is the project's if the cache is in it.
  mkdirSync(join(cwd, '.mvn'));
}

async function printedBy(cwd: string, options: readonly string[]): Promise<string> {
  // Without --update-snapshots, Maven would repeat for a day that it could not get a file.
  const args = ['--batch-mode', '--fail-never', '--update-snapshots', '-DoutputEncoding=UTF-8', ...options];
  try {
    // On Windows mvn is a script, which only a shell can start.
    const shell = process.platform === 'win32';
    return (await promisify(execFile)('mvn', args, { cwd, shell, maxBuffer: Infinity })).stdout;
  } catch (error) {
    const { code, stdout = '', stderr = '' } = error as { code?: unknown; stdout?: string; stderr?: string };
    if (/\[.{0,9}(ERROR|FATAL)/.test(stdout)) return stdout;
    const why = (stderr || stdout || messageOf(error)).trim().split('\n')[0];
    throw new UsageError(
      `--dependencies ${code === 'ENOENT' ? 'found no Maven' : `cannot run Maven (${why})`}; install it and put mvn on the path, or pass the jars with --classpath`,
    );
  }
}
