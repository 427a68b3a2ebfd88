// The old library as Kotlin source. With it the compiler picks the overload that an old call meant, and knows the type
// of its result, so a whole chain of such calls is mended in one round.
import { groupedBy } from '../collections.js';
import type { FormerFunction } from '../rewrite/fix.js';

const PREAMBLE = '@file:Suppress("INVISIBLE_REFERENCE", "INVISIBLE_MEMBER", "DEPRECATION", "DEPRECATION_ERROR")';
const IMPORTS = ['java.io.*', 'java.nio.charset.Charset', 'java.util.*', 'kotlin.properties.*', 'kotlin.reflect.*'];

export const STAND_IN_IMPORTS = IMPORTS.map((path) => `import ${path}\n`).join('');

/** By file name. The stand-ins have low priority, so they are chosen only where nothing of today fits. */
export function standInSources(rows: readonly FormerFunction[]): Map<string, string> {
  const files = [...groupedBy(rows, (row) => row.package ?? 'kotlin')].map(
    ([packageName, members]): [string, string] => {
      // Overloads may differ only in what the JVM erases.
      const declarations = members.map(({ old }, index) => {
        const isProperty = /^va[lr] /.test(old);
        const marks = `@Former(${JSON.stringify(old)}) @kotlin.internal.LowPriorityInOverloadResolution`;
        const body = isProperty
          ? ` get() = null!!${old.startsWith('var') ? `\n@JvmName("set${index}") set(_) {}` : ''}`
          : ' = null!!';
        return `${marks} @${isProperty ? 'get:' : ''}JvmName("row${index}")\n${old}${body}\n`;
      });
      return [
        `Former_${packageName.replaceAll('.', '_')}.kt`,
        `${PREAMBLE}\npackage ${packageName}\n${STAND_IN_IMPORTS}${declarations.join('')}`,
      ];
    },
  );
  return new Map([['Former.kt', 'package kotlin\nannotation class Former(val row: String)\n'], ...files]);
}
