// One module's tests, in a JVM of their own.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { withUtf8Paths } from '../compiler/java.js';
import { builtJar, ownSources, type Toolchain } from '../compiler/toolchain.js';
import { messageOf } from '../errors.js';
import { delayOf } from '../limits.js';
import { eventIn, type TestEvent } from './events.js';

export function runnerJar(toolchain: Toolchain, notify: (line: string) => void): Promise<string> {
  const sources = ownSources('#runner').set('Json.kt', ownSources('#helper').get('Json.kt') as string);
  return builtJar(toolchain, 'runner', sources, (what) => notify(`First use of --test: ${what} in your cache.`));
}

export interface Launch {
  readonly java: string;
  /** The runner comes last. */
  readonly classpath: readonly string[];
  readonly classes: readonly string[];
  /** The module's folder in the copy of the project. */
  readonly cwd: string;
  /** For the JVM's temporary files. */
  readonly scratch: string;
  readonly timeoutSeconds: number;
  readonly onEvent: (event: TestEvent) => void;
}

export interface Ending {
  readonly isOverdue: boolean;
  /** Its exit code or signal, and the first of its last words. */
  readonly how: string;
}

/** Old builds ran on a Java that let mocks and mappers into these packages. */
const OPENED = ['java.lang', 'java.util'].map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`);

/** For the runner to tell where it hangs, and for the last lines to arrive from a pipe that a test's child holds open. */
const GRACE_MS = 5000;
const MOST_ERROR_OUTPUT = 2000;

export async function runTests(launch: Launch): Promise<Ending> {
  const { java, cwd, timeoutSeconds, onEvent } = launch;
  const mark = randomUUID();
  const child = spawn(java, [`@${argumentFile(launch, mark)}`], { cwd, env: { ...environment(), PWD: cwd } });
  let errorOutput = '';
  child.stderr.on('data', (chunk) => (errorOutput = (errorOutput + String(chunk)).slice(-MOST_ERROR_OUTPUT)));
  child.stdin.on('error', () => undefined);
  createInterface(child.stdout).on('line', (line) => {
    const event = eventIn(line, mark);
    if (event) onEvent(event);
  });

  let isOverdue = false;
  const timers: NodeJS.Timeout[] = [];
  const endSoon = (): void => {
    child.stdin.end();
    const end = (): void => {
      child.kill('SIGKILL');
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
    };
    timers.push(setTimeout(end, GRACE_MS));
  };
  child.on('exit', endSoon);
  timers.push(
    setTimeout(() => {
      isOverdue = true;
      endSoon();
    }, delayOf(timeoutSeconds)),
  );
  try {
    await once(child, 'close');
    const lastWords = errorOutput
      .split('\n')
      .findLast((line) => /^\S/.test(line))
      ?.trim()
      .slice(0, 200);
    const status = child.signalCode ?? `exit code ${child.exitCode}`;
    return { isOverdue, how: lastWords ? `${status}: ${lastWords}` : status };
  } catch (error) {
    return { isOverdue, how: messageOf(error) };
  } finally {
    timers.forEach(clearTimeout);
  }
}

/** The user's locale stays, as tests may depend on it, unless there is none. */
function environment(): NodeJS.ProcessEnv {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  return /^(C|POSIX)$/.test(LC_ALL || LC_CTYPE || LANG || 'C') ? withUtf8Paths() : process.env;
}

/** A classpath can be longer than a command line may be. */
function argumentFile({ classpath, classes, cwd, scratch }: Launch, mark: string): string {
  const [temporary, list, file] = [join(scratch, 'tmp'), join(scratch, 'classes.txt'), join(scratch, 'arguments.txt')];
  mkdirSync(temporary, { recursive: true });
  writeFileSync(list, classes.join('\n'));
  const flags = ['-ea', ...OPENED, '-XX:-UsePerfData', `-Djava.io.tmpdir=${temporary}`, `-Dbasedir=${cwd}`];
  const args = [...flags, '-cp', classpath.join(delimiter), 'ktmigrate.RunnerKt', mark, list];
  writeFileSync(file, args.map((each) => JSON.stringify(each)).join('\n'));
  return file;
}
