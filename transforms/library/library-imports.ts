import { PRIMITIVES } from '../../src/definitions/platform.js';
import { lineEndAt, note, replace, rewrite } from '../../src/rewrite/edits.js';
import { removeImport, usesOf } from '../../src/rewrite/imports.js';
import type { Outcome, Transform } from '../../src/rewrite/transform.js';
import { headerOf, lastSegment, type Import } from '../../src/syntax/header.js';
import type { Node } from '../../src/syntax/node.js';
import type { Syntax } from '../../src/syntax/syntax.js';

const PRIMITIVE = `(${PRIMITIVES.join('|')})`;
const COLLECTION = new RegExp(
  `^((Mutable)?(Iterable|Iterator|ListIterator|Collection|List|Set|Map)|${PRIMITIVE}Iterator)$`,
);
const RANGE = /^(Char|Int|Long)(Range|Progression)$/;
const CORE = new RegExp(
  `^(Any|Unit|Nothing|String|CharSequence|Number|Comparable|Enum|Throwable|Annotation|Function\\d+|Array|${PRIMITIVE}(Array)?)$`,
);

const MOVED = new Map([
  ['kotlin.util.measureTimeMillis', 'kotlin.system.measureTimeMillis'],
  ['kotlin.util.measureTimeNano', 'kotlin.system.measureNanoTime'],
  ['kotlin.test.fails', 'kotlin.test.assertFails'],
]);

/** Packages that are gone, with the names that a star import of each could bring in. */
const GONE = new Map([
  ['jet', []],
  ['kotlin.platform', ['platformStatic', 'platformName']],
  ['kotlin.util', ['measureTimeMillis', 'measureTimeNano']],
  ['kotlin.InlineOption', ['ONLY_LOCAL_RETURN', 'LOCAL_CONTINUE_AND_BREAK']],
  ['jet.runtime.typeinfo', ['JetValueParameter', 'KotlinSignature', 'JetMethod', 'JetClass', 'JetConstructor']],
]);

export const libraryImports: Transform = {
  id: 'library-imports',
  summary: 'The packages jet and kotlin.platform are gone, and parts of the library have moved.',
  targets: ['modern'],
  provesOld: true,
  example: {
    before: 'import jet.Function0\nimport kotlin.util.measureTimeMillis\nval task: jet.Function0<Long>? = null',
    after: 'import kotlin.system.measureTimeMillis\nval task: kotlin.Function0<Long>? = null',
  },

  *run({ syntax, names }) {
    if (!/\b(jet|kotlin)\./.test(syntax.text)) return;
    // Today anyone may have a package called jet.
    const hasOwnJet = syntax.text.includes('jet.') && names.isPackage('jet');
    for (const known of headerOf(syntax).imports)
      if (!hasOwnJet || !known.path.startsWith('jet')) yield* migrated(known, syntax);

    for (const qualifier of [...(hasOwnJet ? [] : usesOf(syntax, 'jet')), ...usesOf(syntax, 'kotlin')]) {
      const home = qualifier.next.kind === '.' ? homeOf(qualifier.next.next.text) : undefined;
      if (home && home !== qualifier.text && syntax.nodeAt(qualifier).is('userType'))
        yield rewrite(replace(qualifier, home));
    }
  },
};

const homeOf = (name: string): string | undefined =>
  COLLECTION.test(name)
    ? 'kotlin.collections'
    : RANGE.test(name)
      ? 'kotlin.ranges'
      : CORE.test(name)
        ? 'kotlin'
        : undefined;

function* migrated(known: Import, syntax: Syntax): Iterable<Outcome> {
  const { node, path, name } = known;
  const pathNode = node.child('path') as Node;
  const simpleName = lastSegment(path);
  const home = /^(jet|kotlin)\.\w+$/.test(path) ? homeOf(simpleName) : undefined;
  const moved = MOVED.get(path) ?? (home && `${home}.${simpleName}`);

  if (moved && moved !== path && name) {
    // The library's own types need no import, unless a star import could hide them.
    const isNeedless =
      home &&
      name === simpleName &&
      !headerOf(syntax).imports.some((other) => !other.name && other.path.startsWith('java.'));
    const alias = name === simpleName && lastSegment(moved) !== name ? ` as ${name}` : '';
    yield rewrite(isNeedless ? removeImport(syntax, known) : replace(pathNode, moved + alias));
    return;
  }

  const members = GONE.get(name ? path.slice(0, -simpleName.length - 1) : path);
  if (!members || (name && !members.includes(simpleName))) return;
  const isUsed = (name ? [name] : members).some((member) => usesOf(syntax, member).length > 0);
  if (path === 'kotlin.util' && isUsed) {
    const needed = members
      .filter((member) => usesOf(syntax, member).length > 0)
      .map((member) => `import ${path}.${member}`);
    yield rewrite(replace(node, needed.join(lineEndAt(syntax.text, node.end))));
  } else if (!isUsed) yield rewrite(removeImport(syntax, known));
  else if (path.startsWith('jet.'))
    yield note('removed-library', node, `${path} is gone and has no successor; remove it and its uses`);
}
