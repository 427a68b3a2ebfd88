// The 0.x of kotlinx.coroutines was built for coroutines that Kotlin no longer has. Today's takes its place.
import type { Dependency } from './declarations.js';

/** In the compiler's lib folder. */
export const COROUTINES_JAR = 'kotlinx-coroutines-core-jvm';

/** The version of that jar. */
export const COROUTINES_VERSION = '1.8.0';

/** The modules that are still made. */
export const COROUTINES_MODULES = 'core|jdk8|android|swing|javafx|guava|rx2|reactive|reactor|slf4j|play-services';

export const isOldCoroutinesJar = (path: string): boolean =>
  /(^|[\\/])kotlinx-coroutines-[\w-]+-0\.\d[^\\/]*$/.test(path);

export function withTodaysCoroutines<T extends Dependency>(dependency: T): T[] {
  const { group, artifact, version = '' } = dependency;
  const module = /^kotlinx-coroutines-(.+)$/.exec(artifact)?.[1];
  if (group !== 'org.jetbrains.kotlinx' || !module || !version.startsWith('0.')) return [dependency];
  // The compiler's jar has these two.
  const isWanted = COROUTINES_MODULES.split('|').includes(module) && !['core', 'jdk8'].includes(module);
  return isWanted ? [{ ...dependency, version: COROUTINES_VERSION }] : [];
}
