import { lineEndAt, note, replace, rewrite } from '../../../src/rewrite/edits.js';
import { removeImport, usesOf } from '../../../src/rewrite/imports.js';
import type { Outcome } from '../../../src/rewrite/transform.js';
import { lastSegment, qualifierOf, type Import } from '../../../src/syntax/parts/header.js';
import type { Syntax } from '../../../src/syntax/syntax.js';

/** Packages that are gone, with the names that a star import of each could bring in. */
const GONE = new Map([
  ['jet', []],
  ['kotlin.platform', ['platformStatic', 'platformName']],
  ['kotlin.util', ['measureTimeMillis', 'measureTimeNano']],
  ['kotlin.InlineOption', ['ONLY_LOCAL_RETURN', 'LOCAL_CONTINUE_AND_BREAK']],
  ['jet.runtime.typeinfo', ['JetValueParameter', 'KotlinSignature', 'JetMethod', 'JetClass', 'JetConstructor']],
]);

/** Undefined unless it imports from such a package, and nothing else will deal with its uses. */
export function importOfGonePackage(known: Import, syntax: Syntax): Outcome | undefined {
  const { node, path, name } = known;
  const members = GONE.get(name ? qualifierOf(path) : path);
  if (!members || (name && !members.includes(lastSegment(path)))) return undefined;
  const used = (name ? [name] : members).filter((member) => usesOf(syntax, member).length > 0);
  if (used.length === 0) return rewrite(removeImport(syntax, known));
  // Single imports move in the next round.
  if (path === 'kotlin.util')
    return rewrite(
      replace(node, used.map((member) => `import ${path}.${member}`).join(lineEndAt(syntax.text, node.end))),
    );
  const message = `${path} is gone and has no successor; remove it and its uses`;
  return path.startsWith('jet.') ? note('removed-library', node, message) : undefined;
}
