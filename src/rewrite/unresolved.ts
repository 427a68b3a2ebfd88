// Missing jars make errors that no fix may touch.
import { unlessItFails } from '../errors.js';
import { headerOf, type Import } from '../syntax/parts/header.js';
import type { CompiledFile } from './fix.js';

export function unresolvedImports({ syntax, errors }: CompiledFile): Import[] {
  const failed = errors.filter(({ name }) => name.startsWith('UNRESOLVED_'));
  const imports = failed.length === 0 ? [] : (unlessItFails(() => headerOf(syntax).imports) ?? []);
  return imports.filter(({ node }) => failed.some((error) => node.contains(error)));
}

/** Whether a name may be declared by something that the compiler could not find. */
export const mayBeMissing = (name: string, file: CompiledFile): boolean =>
  unresolvedImports(file).some((known) => !/^(kotlin|jet)(\.|$)/.test(known.path) && (known.name ?? name) === name);
