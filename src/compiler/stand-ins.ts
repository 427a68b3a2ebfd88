// The old library as Kotlin source. With it the compiler picks the overload that an old call meant, and knows the type
// of its result, so a whole chain of such calls is mended in one round.
import { groupedBy } from '../collections.js';
import type { FormerFunction } from '../rewrite/fix.js';

const PREAMBLE = '@file:Suppress("INVISIBLE_REFERENCE", "INVISIBLE_MEMBER", "DEPRECATION", "DEPRECATION_ERROR")';
const IMPORTS = ['java.io.*', 'java.nio.charset.Charset', 'java.util.*', 'kotlin.properties.*', 'kotlin.reflect.*'];

export const STAND_IN_IMPORTS = IMPORTS.map((path) => `import ${path}\n`).join('');

/** The helper knows a stand-in by this annotation, which every declaration of these sources must have. */
const MARK = '@Former("annotation class Former")\nannotation class Former(val row: String)\n';

/** Tells the helper that a package may be there for the stand-ins alone. */
const PACKAGE_MARK = '@Former("package") @JvmName("mark")\nfun `former package`() {}\n';

/** By file name. The stand-ins have low priority, so they are chosen only where nothing of today fits. */
export function standInSources(rows: readonly FormerFunction[]): Map<string, string> {
  const byPackage = groupedBy(rows, (row) => row.package ?? 'kotlin');
  const files = [...new Set([...byPackage.keys()].flatMap(withParents))].map((name): [string, string] => [
    `Former_${name.replaceAll('.', '_')}.kt`,
    `${PREAMBLE}\npackage ${name}\n${STAND_IN_IMPORTS}${PACKAGE_MARK}${(byPackage.get(name) ?? []).map(declarationOf).join('')}`,
  ]);
  return new Map([['Former.kt', `package kotlin\n${MARK}`], ...files]);
}

const withParents = (name: string): string[] =>
  name.split('.').map((_, index, segments) => segments.slice(0, index + 1).join('.'));

/** Overloads may differ only in what the JVM erases, so each has its number as its name there. */
function declarationOf({ old }: FormerFunction, index: number): string {
  const isProperty = /^va[lr] /.test(old);
  const marks = `@Former(${JSON.stringify(old)}) @kotlin.internal.LowPriorityInOverloadResolution`;
  const body = isProperty
    ? ` get() = null!!${old.startsWith('var') ? `\n@JvmName("set${index}") set(_) {}` : ''}`
    : ' = null!!';
  return `${marks} @${isProperty ? 'get:' : ''}JvmName("row${index}")\n${old}${body}\n`;
}
