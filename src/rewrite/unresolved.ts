// Missing jars make errors that no fix may touch.
import { FileFailure } from '../errors.js';
import { headerOf, type Import } from '../syntax/header.js';
import type { CompiledFile } from './fix.js';

export function unresolvedImports({ syntax, errors }: CompiledFile): Import[] {
  const failed = errors.filter(({ name }) => name.startsWith('UNRESOLVED_'));
  try {
    return failed.length === 0
      ? []
      : headerOf(syntax).imports.filter(({ node }) => failed.some((error) => node.contains(error)));
  } catch (error) {
    if (error instanceof FileFailure) return [];
    throw error;
  }
}

/** Whether a name may be declared by something that the compiler could not find. */
export const mayBeMissing = (name: string, file: CompiledFile): boolean =>
  unresolvedImports(file).some((known) => !/^(kotlin|jet)(\.|$)/.test(known.path) && (known.name ?? name) === name);
