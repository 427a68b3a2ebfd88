import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { existsSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { messageOf } from '../errors.js';
import { memoized } from '../lazy.js';
import { plainClasspath } from './plain-classpath.js';
import { answerIn, CompilerFailure, encodeRequest, type CompileRequest, type Compiler } from './protocol.js';
import { jarOf, QUICK_JVM, type Toolchain } from './toolchain.js';

/** Whatever a project's build used of Kotlin's own jars, today's stand in for them. */
const KOTLIN_JARS = ['kotlin-test', 'kotlin-test-junit', 'annotations-13.0'];
const KOTLINS_OWN = /(^|[\\/])kotlin-(runtime|stdlib|reflect|test)(-jdk\d|-jre\d|-junit)?(-\d[^\\/]*)?\.jar$/;

const FLAGS = [
  '-nowarn',
  '-Xallow-kotlin-package',
  // Without the scripting plug-in, nothing on the classpath can have code run.
  '-Xdisable-default-scripting-plugin',
  // Unlike the JVM's reader, the compiler's own finds nothing in some valid jars, and takes the first of repeated entries.
  '-Xuse-fast-jar-file-system=false',
];

const MOST_ERROR_OUTPUT = 2000;

interface Running {
  readonly child: ChildProcessWithoutNullStreams;
  readonly lines: AsyncIterator<string>;
  /** Gives the end of what it wrote to standard error. */
  readonly ended: Promise<string>;
  requests: number;
  hasAnswered: boolean;
}

async function nextAnswer({ lines, requests }: Running): Promise<IteratorResult<string>> {
  for (;;) {
    const line = await lines.next();
    if (line.done) return line;
    const value = answerIn(line.value, requests);
    if (value !== undefined) return { value };
  }
}

/**
 * The helper's process. It is kept for all requests, and started anew after one that failed. It ends and removes its
 * scratch tree when its input does, which is also when this process is killed.
 */
export class Jvm implements Compiler {
  private running: Running | undefined;
  /** Each round of a project asks with the same list. */
  private readonly plainClasspathOf = memoized(plainClasspath);

  constructor(private readonly toolchain: Toolchain) {
    this.running = this.start();
  }

  async compile(
    { sources, javaFiles, classpath, hasFormerLibrary, output }: CompileRequest,
    timeoutSeconds: number,
  ): Promise<string> {
    const { kotlinHome, formerLibrary } = this.toolchain;
    const jars = [
      ...KOTLIN_JARS.map((name) => jarOf(kotlinHome, name)),
      ...(await this.plainClasspathOf(classpath)).filter((path) => !KOTLINS_OWN.test(path)),
      ...(hasFormerLibrary ? [formerLibrary] : []),
    ];
    const running = (this.running ??= this.start());
    running.requests++;
    running.child.stdin.write(
      encodeRequest(sources, [...FLAGS, '-kotlin-home', kotlinHome, '-cp', jars.join(delimiter), ...javaFiles], output),
    );

    let timer: NodeJS.Timeout | undefined;
    const overrun = new Promise<undefined>(
      (resolve) => (timer = setTimeout(resolve, Math.min(timeoutSeconds * 1000, 2 ** 31 - 1), undefined)),
    );
    const answer = await Promise.race([nextAnswer(running), overrun]);
    clearTimeout(timer);
    if (answer && !answer.done) {
      running.hasAnswered = true;
      return answer.value;
    }
    this.running = undefined;
    running.child.kill('SIGKILL');
    const lastWords = (await running.ended)
      .trim()
      .split('\n')
      .find((line) => /\w/.test(line));
    throw new CompilerFailure(
      answer
        ? `it ended${lastWords ? `: ${lastWords}` : ''}`
        : `it took longer than ${timeoutSeconds} s; --compile-timeout sets that`,
    );
  }

  async close(): Promise<void> {
    const { running } = this;
    this.running = undefined;
    if (running?.hasAnswered) running.child.stdin.end();
    else running?.child.kill('SIGKILL');
    await running?.ended;
  }

  private start(): Running {
    const { java, kotlinHome, helper, classArchive } = this.toolchain;
    const scratch = join(tmpdir(), `ktmigrate-${randomUUID()}`);
    const newArchive = `${classArchive}.${process.pid}`;
    const sharing = existsSync(classArchive)
      ? `-XX:SharedArchiveFile=${classArchive}`
      : `-XX:ArchiveClassesAtExit=${newArchive}`;
    const flags = [
      ...QUICK_JVM,
      '-XX:+IgnoreUnrecognizedVMOptions',
      sharing,
      '-Xlog:disable',
      '-XX:-UsePerfData',
      '-XX:+DisplayVMOutputToStderr',
      '-XX:MaxRAMPercentage=50',
      '-Xmn256m',
    ];
    const child = spawn(
      java.command,
      [...flags, '-cp', [helper, jarOf(kotlinHome, 'kotlin-compiler')].join(delimiter), 'ktmigrate.MainKt', scratch],
      { cwd: tmpdir() },
    );

    let errorOutput = '';
    child.stderr.on('data', (chunk) => (errorOutput = (errorOutput + String(chunk)).slice(-MOST_ERROR_OUTPUT)));
    child.on('error', (error) => (errorOutput += messageOf(error)));
    // A process that has ended is noticed by its missing answer.
    child.stdin.on('error', () => undefined);
    const ended = new Promise<string>((resolve) =>
      child.on('close', (code) => {
        if (code === 0 && existsSync(newArchive)) renameSync(newArchive, classArchive);
        for (const path of [scratch, newArchive]) rmSync(path, { recursive: true, force: true });
        resolve(errorOutput);
      }),
    );
    return {
      child,
      lines: createInterface(child.stdout)[Symbol.asyncIterator](),
      ended,
      requests: 0,
      hasAnswered: false,
    };
  }
}
