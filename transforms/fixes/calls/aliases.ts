import type { CompiledFile } from '../../../src/rewrite/fix.js';
import { indexOf } from '../project-index.js';
import type { Replacement } from './expansion.js';

/** Where the project has an extension with the name of one that the library gained later, the library's is imported as another. */
export function aliased(
  { now, home }: Replacement,
  file: CompiledFile,
): { now: string; imports: string[] } | undefined {
  const name = /^this\.(\w+)[(<]/.exec(now)?.[1];
  if (
    !home ||
    !name ||
    !indexOf(file.project)
      .byName()
      .get(name)
      ?.some(({ receiver }) => receiver)
  )
    return undefined;
  const alias = `kotlin${name.charAt(0).toUpperCase()}${name.slice(1)}`;
  const directive = `${home}.${name} as ${alias}`;
  return {
    now: now.replace(`this.${name}`, `this.${alias}`),
    imports: file.syntax.text.includes(`import ${directive}`) ? [] : [directive],
  };
}
