// The command lines of the two compilers.
import { delimiter } from 'node:path';
import type { CompilerSettings } from '../builds/compiler-settings.js';
import { COROUTINES_JAR, isOldCoroutinesJar } from '../builds/coroutines.js';
import type { CompileRequest, JavaRequest } from './protocol.js';
import { jarOf, type Toolchain } from './toolchain.js';

const KOTLINS_OWN = /(^|[\\/])kotlin-(runtime|stdlib|reflect|test)(-jdk\d|-jre\d|-junit5?|-testng)?(-\d[^\\/]*)?\.jar$/;

/** Whatever a project's build used of Kotlin's own jars, today's stand in for them. */
export function withKotlinsJars(
  classpath: readonly string[],
  settings: CompilerSettings | undefined,
  kotlinHome: string,
): string[] {
  const binding = `kotlin-test-${settings?.testFramework ?? 'junit'}`;
  const own = [
    'kotlin-stdlib',
    'kotlin-reflect',
    'kotlin-test',
    binding,
    'annotations-13.0',
    ...(settings?.libraries ?? []),
  ];
  return [
    ...[...new Set(own)].map((name) => jarOf(kotlinHome, name)),
    ...classpath.filter(
      (path) => !KOTLINS_OWN.test(path) && !(own.includes(COROUTINES_JAR) && isOldCoroutinesJar(path)),
    ),
  ];
}

const KOTLINC_FLAGS = [
  '-nowarn',
  '-Xallow-kotlin-package',
  // Without the scripting plug-in, nothing on the classpath can have code run.
  '-Xdisable-default-scripting-plugin',
  // Unlike the JVM's reader, the compiler's own finds nothing in some valid jars, and takes the first of repeated entries.
  '-Xuse-fast-jar-file-system=false',
];

export function kotlincArguments(
  { settings, hasFormerLibrary, javaFiles }: CompileRequest,
  jars: readonly string[],
  { java, kotlinHome, formerLibrary }: Toolchain,
): string[] {
  // Classes for a later Java than this one could be neither read by its javac nor run.
  const ofBuild = (settings?.arguments ?? []).map((argument, index, all) =>
    all[index - 1] === '-jvm-target' && Number(argument) > java.version ? String(java.version) : argument,
  );
  const plugIns = (settings?.plugIns ?? []).flatMap(({ jar, options }) => [
    `-Xplugin=${jarOf(kotlinHome, jar)}`,
    ...options.flatMap((option) => ['-P', option]),
  ]);
  const classpath = [...jars, ...(hasFormerLibrary ? [formerLibrary] : [])].join(delimiter);
  return [...KOTLINC_FLAGS, '-kotlin-home', kotlinHome, '-cp', classpath, ...plugIns, ...ofBuild, ...javaFiles];
}

export const javacArguments = ({ output }: JavaRequest, jars: readonly string[]): string[] => [
  // An annotation processor is code from the classpath.
  '-proc:none',
  '-nowarn',
  '-g',
  ...['-Xmaxerrs', '10000'],
  // Otherwise sources in a jar would be compiled too.
  ...['-sourcepath', output],
  ...['-d', output],
  ...['-cp', [output, ...jars].join(delimiter)],
];
