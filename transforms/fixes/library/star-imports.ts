// Star imports of packages that the library no longer has.
import { replace, span } from '../../../src/rewrite/edits.js';
import type { CompiledFile, FileRewrite, Proposal } from '../../../src/rewrite/fix.js';
import { removeImport } from '../../../src/rewrite/imports.js';
import type { Node } from '../../../src/syntax/node.js';
import { headerOf, qualifierOf, type Import } from '../../../src/syntax/parts/header.js';
import { RENAMED_PACKAGES } from './tables/moved.js';

/** Those that give no error, as the stand-ins have their packages. Each waits until its old calls are gone. */
export function* starsOfStandIns(file: CompiledFile): Iterable<Proposal> {
  for (const known of file.formerImports.length > 0 ? headerOf(file.syntax).imports : []) {
    if (known.name || !file.formerImports.includes(`${known.path}.*`)) continue;
    if (file.calls.some(({ symbol }) => symbol?.formerRow && qualifierOf(symbol.qualifiedName) === known.path))
      continue;
    const repairs = [...mendedStar(known, file)];
    if (repairs.length > 0) yield { cause: span(known.node.start, known.node.start), repairs };
  }
}

/** While a name that may have come from it is unresolved, it stays, or names the package of today. */
export function* mendedStar(known: Import, file: CompiledFile): Iterable<FileRewrite, void> {
  const { syntax, errors } = file;
  const { imports } = headerOf(syntax);
  const mayBeNeeded = errors.some(
    (error) =>
      error.name.startsWith('UNRESOLVED_') &&
      !imports.some(({ node, name }) => node.contains(error) || name === syntax.text.slice(error.start, error.end)),
  );
  const successor = RENAMED_PACKAGES.get(known.path);
  const isReplaced = imports.some(({ name, path }) => !name && path === successor);
  if (!mayBeNeeded || isReplaced) yield file.rewrite(removeImport(syntax, known));
  else if (successor) {
    const path = known.node.child('path') as Node;
    yield file.rewrite(replace(path, path.text.endsWith('*') ? `${successor}.*` : successor));
  }
}
