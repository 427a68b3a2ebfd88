// The imports that a template needs at a call.
import { declarationOf, likeliest } from '../../../src/names/scope.js';
import { isImportedByDefault } from '../../../src/rewrite/types.js';
import { lastSegment, qualifierOf } from '../../../src/syntax/parts/header.js';
import type { Expansion, Hole } from './expansion.js';

export function importsOf({ template, replacement }: Expansion): string[] {
  const { tokens } = template.syntax;
  return (replacement.imports ?? []).filter(
    (path) => !isImportedByDefault(path) && tokens.named(lastSegment(path)).length > 0,
  );
}

export function isFree({ site, file }: Expansion, path: string): boolean {
  const name = lastSegment(path);
  if (!/^\p{Lu}/u.test(name)) return true;
  const answer = likeliest(file.names.meaningOf(name, site.callee, 'type'));
  const meant = answer.kind === 'imported' ? answer.path : declarationOf(answer)?.qualifiedName;
  // An import would also take the name from a class behind a star.
  return meant
    ? meant === path
    : file.syntax.tokens.named(name).length === 0 || file.names.hasStarImport(qualifierOf(path));
}

/** A class whose name is taken is written in full. */
export function classHoles(expansion: Expansion): Hole[] {
  const { template } = expansion;
  const taken = importsOf(expansion).filter((path) => !isFree(expansion, path));
  return taken.flatMap((path) =>
    template.syntax.tokens
      .named(lastSegment(path))
      .filter(({ previous }) => previous.kind !== '.')
      .map(({ start, end }) => ({ start, end, pieces: [path] })),
  );
}
