// The compiler for the tests of fixes. By default its answers are played back, so that no Java is needed.
// COMPILER=real asks the real one, runs the results and fails on a stale recording. COMPILER=record also rewrites them.
import { execFileSync } from 'node:child_process';
import { delimiter } from 'node:path';
import { afterAll, expect } from 'vitest';
import { COROUTINES_JAR } from '../../src/builds/coroutines.js';
import { readAnswer } from '../../src/compiler/answer.js';
import { jarOf, prepareToolchain } from '../../src/compiler/toolchain.js';
import { CompilerSession } from '../../src/run/compiler-session.js';
import { CATALOG } from '../../transforms/index.js';
import { tree } from './command.js';
import { keyOf, readRecording, writeRecording } from './recordings.js';

export const IS_REAL = ['real', 'record'].includes(process.env.COMPILER);
const IS_RECORDING = process.env.COMPILER === 'record';
const STALE = 'the recording is stale: run "npm run test:record"';

const session = new CompilerSession(CATALOG);
afterAll(() => session.close());

export const realCompilers = session;

/** What must be the same with any JDK. */
const gistOf = (answer, { sources }) =>
  [...readAnswer(answer, sources)].map(([path, { errors, calls }]) => [
    path,
    errors.map(({ name, start, end }) => [name, start, end]),
    calls.map(({ name, start, symbol }) => [name, start, symbol?.formerRow]),
  ]);

/** Compilers that keep their answers in `test/recordings/NAME.json.br`. */
export function recordedCompilers(name) {
  const recorded = readRecording(name);
  const fresh = {};
  if (IS_RECORDING) afterAll(() => writeRecording(name, fresh));

  async function compile(request, timeout) {
    const key = keyOf(request);
    if (!IS_RECORDING) expect(recorded[key], STALE).toBeDefined();
    if (!IS_REAL) return recorded[key];
    fresh[key] = await (await session.open({})).compile(request, timeout);
    if (!IS_RECORDING) expect(gistOf(recorded[key], request), STALE).toEqual(gistOf(fresh[key], request));
    return fresh[key];
  }
  return { open: async () => ({ compile }) };
}

/** Builds sources with no help from the old library, runs their `Main.kt`, and gives what it prints. */
export async function outputOf(sources, javaFiles = []) {
  const output = tree();
  const request = {
    sources: new Map(Object.entries(sources)),
    javaFiles,
    classpath: [],
    settings: { libraries: [COROUTINES_JAR] },
    hasFormerLibrary: false,
    output,
  };
  const facts = readAnswer(await (await session.open({})).compile(request, 300), request.sources);
  expect([...facts.values()].flatMap(({ errors }) => errors.map(({ message }) => message))).toEqual([]);
  if (javaFiles.length > 0) execFileSync('javac', ['-d', output, '-cp', output, ...javaFiles]);
  const { java, kotlinHome } = await prepareToolchain(
    undefined,
    CATALOG.fixes.flatMap((fix) => fix.formerFunctions ?? []),
    () => {},
  );
  const classpath = [output, ...['stdlib', 'reflect', 'test'].map((name) => jarOf(kotlinHome, `kotlin-${name}`))];
  classpath.push(jarOf(kotlinHome, COROUTINES_JAR));
  const flags = ['-XX:TieredStopAtLevel=1', '-Dfile.encoding=UTF-8', '-cp', classpath.join(delimiter)];
  return execFileSync(java.command, [...flags, 'MainKt'], { cwd: output, encoding: 'utf8', timeout: 120_000 })
    .replaceAll('\r\n', '\n')
    .trimEnd();
}
