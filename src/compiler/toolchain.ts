// Gets what the compiler's process needs: Kotlin, the helper, and the stand-ins for the old library.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { messageOf, UsageError } from '../errors.js';
import { cached, digestOf } from '../files/cache.js';
import { readIfPossible } from '../files/paths.js';
import { KOTLIN_VERSION } from '../kotlin-target.js';
import { resolveOwn } from '../lazy.js';
import type { FormerFunction } from '../rewrite/fix.js';
import { findJava, quickJvm, withUtf8Paths, type Java } from './java.js';
import { standInSources } from './stand-ins.js';

export interface Toolchain {
  readonly java: Java;
  readonly kotlinHome: string;
  readonly helper: string;
  readonly formerLibrary: string;
  /** Where the JVM may keep the classes that it has loaded, for a quicker start. */
  readonly classArchive: string;
}

export const jarOf = (kotlinHome: string, name: string): string => join(kotlinHome, 'lib', `${name}.jar`);

export async function prepareToolchain(
  kotlinHome: string | undefined,
  formerFunctions: readonly FormerFunction[],
  notify: (line: string) => void,
): Promise<Toolchain> {
  const java = findJava();
  let hasNotified = false;
  const announce = (what: string): void => {
    if (!hasNotified) notify(`First use of --compile: ${what} in your cache, which takes about a minute.`);
    hasNotified = true;
  };
  const home = kotlinHome === undefined ? await installedKotlin(announce) : checkedHome(resolve(kotlinHome));

  const tools = { java, kotlinHome: home };
  const [helper, formerLibrary] = await Promise.all([
    builtJar(tools, 'helper', ownSources('#helper'), announce, ['-cp', jarOf(home, 'kotlin-compiler')]),
    builtJar(tools, 'stand-ins', standInSources(formerFunctions), announce, [
      '-Xallow-kotlin-package',
      '-cp',
      jarOf(home, 'kotlin-test'),
    ]),
  ]);
  const classArchive = join(dirname(helper), `classes-${digestOf(java.identity, home)}.jsa`);
  return { ...tools, helper, formerLibrary, classArchive };
}

/** A jar in the cache, compiled from Kotlin sources, by their file names, on first use. */
export async function builtJar(
  { java, kotlinHome }: Pick<Toolchain, 'java' | 'kotlinHome'>,
  name: string,
  sources: ReadonlyMap<string, string>,
  announce: (what: string) => void,
  flags: readonly string[] = [],
): Promise<string> {
  const folder = await cached(`${name}-${digestOf(KOTLIN_VERSION, ...sources.values())}`, async (work) => {
    announce('building a helper');
    mkdirSync(join(work, 'src'));
    for (const [file, text] of sources) writeFileSync(join(work, 'src', file), text);
    const compiler = ['-cp', jarOf(kotlinHome, 'kotlin-compiler'), 'org.jetbrains.kotlin.cli.jvm.K2JVMCompiler'];
    const task = ['-kotlin-home', kotlinHome, '-nowarn', '-module-name', name, '-d', `${name}.jar`, ...flags, 'src'];
    await run(
      java.command,
      [...quickJvm(), ...compiler, ...task],
      work,
      (why) => `cannot build the ${name} of --compile: ${why}`,
    );
  });
  return join(folder, `${name}.jar`);
}

/** The Kotlin that ships beside a main file, by file name. */
export function ownSources(main: '#helper' | '#runner'): Map<string, string> {
  const folder = dirname(resolveOwn(main));
  return new Map(
    readdirSync(folder)
      .sort()
      .map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  );
}

async function installedKotlin(announce: (what: string) => void): Promise<string> {
  const folder = await cached(`kotlin-compiler-${KOTLIN_VERSION}`, async (work) => {
    announce(`installing Kotlin ${KOTLIN_VERSION} and building a helper`);
    const install = [
      'install',
      '--prefix',
      '.',
      '--ignore-scripts',
      '--no-audit',
      '--no-fund',
      '--global=false',
      `kotlin-compiler@${KOTLIN_VERSION}`,
    ];
    const remedy = `try again, or unpack Kotlin ${KOTLIN_VERSION} yourself and pass --kotlin-home`;
    await run(
      'npm',
      install,
      work,
      (why) => `cannot install kotlin-compiler@${KOTLIN_VERSION} with npm (${why}); ${remedy}`,
    );
    checkedHome(join(work, 'node_modules/kotlin-compiler'));
  });
  return checkedHome(join(folder, 'node_modules/kotlin-compiler'), `delete ${folder} and run again`);
}

/** The helper uses the compiler's internal classes, which change with every version. */
function checkedHome(
  home: string,
  remedy = `--compile needs the folder of Kotlin ${KOTLIN_VERSION}, with lib/ and build.txt`,
): string {
  const build = readIfPossible(join(home, 'build.txt'))?.trim();
  if (build === undefined || !existsSync(jarOf(home, 'kotlin-compiler')))
    throw new UsageError(`${home} holds no Kotlin compiler; ${remedy}`);
  if (build.replace(/-release-\d+$/, '') !== KOTLIN_VERSION)
    throw new UsageError(`${home} holds Kotlin ${build}; ${remedy}`);
  return home;
}

async function run(
  command: string,
  args: readonly string[],
  cwd: string,
  complaint: (why: string) => string,
): Promise<void> {
  try {
    // On Windows npm is a script, which only a shell can start.
    await promisify(execFile)(command, args, {
      cwd,
      env: withUtf8Paths(),
      shell: command === 'npm' && process.platform === 'win32',
      maxBuffer: Infinity,
    });
  } catch (error) {
    const lines = ((error as { stderr?: string }).stderr || messageOf(error)).trim().split('\n');
    const causes = lines.filter((line) => /error/i.test(line));
    throw new UsageError(complaint((causes.length > 0 ? causes : lines).slice(0, 3).join('; ')));
  }
}
