// What a build must have for the migrated code. The build file itself is never edited.
import type { KotlinVersion, Release } from '../definitions/kotlin-version.js';
import { KOTLIN_VERSION } from '../kotlin-target.js';
import type { CompiledProject } from '../rewrite/fix.js';

/** Undefined if the version that it names will do as it is. */
export function buildNeeds({ files }: CompiledProject, version: KotlinVersion): string | undefined {
  if (version.isFrom(KOTLIN_VERSION.replace(/\.\d+$/, '') as Release)) return undefined;
  const used = new Set(
    files.flatMap(({ calls }) =>
      calls.flatMap(({ symbol }) => (symbol && !symbol.place ? [symbol.qualifiedName] : [])),
    ),
  );
  const uses = (pattern: RegExp): boolean => [...used].some((name) => pattern.test(name));
  const needs = [
    `Kotlin ${KOTLIN_VERSION}`,
    ...(uses(/^kotlin\.test\./) ? ['the library kotlin-test'] : []),
    ...(uses(REFLECTION) ? ['the library kotlin-reflect'] : []),
    ...(files.some(({ declarations }) => declarations.some(({ qualifiedName }) => qualifiedName.startsWith('kotlin.')))
      ? ['the compiler flag -Xallow-kotlin-package']
      : []),
  ];
  return `this names Kotlin ${version.name}; the migrated code needs ${needs.join(', ')}`;
}

/** The standard library has only names, `get`, `set` and `invoke`. */
const REFLECTION =
  /^kotlin\.reflect\.(full\.|jvm\.|K\w+\.(?!(name|simpleName|qualifiedName|get|set|invoke|isInstance)$)\w+$)/;
