import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { existsSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { messageOf } from '../errors.js';
import { memoized } from '../lazy.js';
import { delayOf } from '../limits.js';
import { javacArguments, kotlincArguments, withKotlinsJars } from './arguments.js';
import { quickJvm, withUtf8Paths } from './java.js';
import { plainClasspath } from './plain-classpath.js';
import {
  answerIn,
  CompilerFailure,
  CompilerOverrun,
  encodeRequest,
  type CompileRequest,
  type Compiler,
  type JavaRequest,
  type Libraries,
  type Workshop,
} from './protocol.js';
import { jarOf, type Toolchain } from './toolchain.js';

const MOST_ERROR_OUTPUT = 2000;

/** Most of a run is the JVM warming up, so methods are compiled early, and the compiler's own classes are not verified. */
const WARM_UP_FLAGS = [
  '-Xmn256m',
  '-XX:Tier0InvokeNotifyFreqLog=5',
  '-XX:Tier3InvocationThreshold=50',
  '-XX:Tier3MinInvocationThreshold=20',
  '-XX:Tier3CompileThreshold=300',
  '-XX:CICompilerCount=1',
  '-XX:ReservedCodeCacheSize=256m',
  '-XX:+UnlockDiagnosticVMOptions',
  '-XX:-BytecodeVerificationRemote',
];

interface Running {
  readonly child: ChildProcessWithoutNullStreams;
  readonly scratch: string;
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
export class Jvm implements Compiler, Workshop {
  readonly workshop = this;
  private running: Running | undefined;
  /** Each round of a project asks with the same list. */
  private readonly plainClasspathOf = memoized(plainClasspath);

  constructor(readonly toolchain: Toolchain) {
    this.running = this.start();
  }

  async compile(request: CompileRequest, timeoutSeconds: number): Promise<string> {
    const args = kotlincArguments(request, await this.jarsOf(request), this.toolchain);
    return this.ask(encodeRequest('kotlinc', request.sources, args, request.output), timeoutSeconds);
  }

  async compileJava(request: JavaRequest, timeoutSeconds: number): Promise<string> {
    const args = javacArguments(request, await this.jarsOf(request));
    return this.ask(encodeRequest('javac', request.sources, args), timeoutSeconds);
  }

  async jarsOf({ classpath, settings }: Libraries): Promise<string[]> {
    return withKotlinsJars(await this.plainClasspathOf(classpath), settings, this.toolchain.kotlinHome);
  }

  scratchFolder(name: string): string {
    return join((this.running ??= this.start()).scratch, name);
  }

  private async ask(request: Buffer, timeoutSeconds: number): Promise<string> {
    const running = (this.running ??= this.start());
    running.requests++;
    running.child.stdin.write(request);

    let timer: NodeJS.Timeout | undefined;
    const overrun = new Promise<undefined>(
      (settle) => (timer = setTimeout(settle, delayOf(timeoutSeconds), undefined)),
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
    if (!answer) throw new CompilerOverrun(`it took longer than ${timeoutSeconds} s; --compile-timeout sets that`);
    throw new CompilerFailure(`it ended${lastWords ? `: ${lastWords}` : ''}`);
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
    const scratch = resolve(tmpdir(), `ktmigrate-${randomUUID()}`);
    const newArchive = `${classArchive}.${process.pid}`;
    const sharing = existsSync(classArchive)
      ? `-XX:SharedArchiveFile=${classArchive}`
      : `-XX:ArchiveClassesAtExit=${newArchive}`;
    const flags = [
      ...quickJvm(),
      '-XX:+IgnoreUnrecognizedVMOptions',
      sharing,
      '-Xlog:disable',
      '-XX:-UsePerfData',
      '-XX:+DisplayVMOutputToStderr',
      '-XX:MaxRAMPercentage=50',
      ...WARM_UP_FLAGS,
    ];
    const child = spawn(
      java.command,
      [...flags, '-cp', [helper, jarOf(kotlinHome, 'kotlin-compiler')].join(delimiter), 'ktmigrate.MainKt', scratch],
      { cwd: tmpdir(), env: withUtf8Paths() },
    );

    let errorOutput = '';
    child.stderr.on('data', (chunk) => (errorOutput = (errorOutput + String(chunk)).slice(-MOST_ERROR_OUTPUT)));
    child.on('error', (error) => (errorOutput += messageOf(error)));
    // A process that has ended is noticed by its missing answer.
    child.stdin.on('error', () => undefined);
    const ended = new Promise<string>((settle) =>
      child.on('close', (code) => {
        if (code === 0 && existsSync(newArchive)) renameSync(newArchive, classArchive);
        for (const path of [scratch, newArchive]) rmSync(path, { recursive: true, force: true });
        settle(errorOutput);
      }),
    );
    return {
      child,
      scratch,
      lines: createInterface(child.stdout)[Symbol.asyncIterator](),
      ended,
      requests: 0,
      hasAnswered: false,
    };
  }
}
