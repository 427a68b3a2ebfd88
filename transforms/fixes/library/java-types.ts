// The first milestones had no collections of their own, and the names of Kotlin's numbers reached Java's statics.
import { insert, replace, span } from '../../../src/rewrite/edits.js';
import type { CompileError } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Fix, Proposal } from '../../../src/rewrite/fix.js';
import { removeImport, usesOf } from '../../../src/rewrite/imports.js';
import type { Edit } from '../../../src/rewrite/transform.js';
import { mayBeMissing } from '../../../src/rewrite/unresolved.js';
import type { Node } from '../../../src/syntax/node.js';
import { headerOf, lastSegment } from '../../../src/syntax/parts/header.js';
import { MISMATCHES } from '../mismatches.js';
import { mutableArgument, mutableReceivers } from './mutable-collections.js';

const MAPPED = /^java\.(util\.(Collection|List|Set|Map(\.Entry)?|(List)?Iterator)|lang\.(Iterable|Comparable))$/;
const HAS_STATICS = /^kotlin\.(Boolean|Byte|Short|Long|Float|Double|String)\.Companion$/;

export const javaTypes: Fix = {
  id: 'java-types',
  summary:
    "Before M3, java.util.List and its kin were the collections, and Long.parseLong reached Java's class. They become Kotlin's types, mutable where they are changed.",
  provesOld: true,
  example: {
    files: { 'build.gradle': "ext.kotlin_version = '0.1.2090'" },
    before: 'import java.util.List\nfun fill(all: List<Long>) = all.add(Long.parseLong("6"))',
    after: 'fun fill(all: MutableList<Long>) = all.add(java.lang.Long.parseLong("6"))',
  },
  errors: ['UNRESOLVED_REFERENCE', ...MISMATCHES],

  *run(file) {
    if (file.version().isFrom('M3')) return;
    yield* kotlinsTypes(file);
    if (file.isOld()) yield* mutableReceivers(file);
  },

  *mend(error, file) {
    if (!MISMATCHES.includes(error.name)) yield* javaStatic(error, file).map((edit) => file.rewrite(edit));
    else if (file.isOld() && !file.version().isFrom('M3')) yield* mutableArgument(error, file);
  },
};

function javaStatic(error: CompileError, file: CompiledFile): Edit[] {
  const call = file.callAt(error);
  if (!call || !HAS_STATICS.test(call.receiver?.name ?? '') || mayBeMissing(call.name, file)) return [];
  const owner = file.syntax.tokens.at(call.nameStart).previous.previous;
  const isSimple = owner.start === call.start && call.receiver?.name === `kotlin.${owner.text}.Companion`;
  return isSimple ? [insert(owner.start, 'java.lang.')] : [];
}

/** Later code may mean Java's interfaces. Where the version does not tell, an old project that mixes the two does. */
const meantCollections = (file: CompiledFile): boolean =>
  file.version().isBefore('M3') ||
  (file.project.files.some((each) => each.isOld()) &&
    file.project.files.some(({ errors }) =>
      errors.some(({ name, types }) => MISMATCHES.includes(name) && types.some((type) => MAPPED.test(type.name ?? ''))),
    ));

/** One rewrite for the file, as its types must agree. */
function* kotlinsTypes(file: CompiledFile): Iterable<Proposal> {
  const { syntax } = file;
  if (!syntax.tokens.has('java')) return;
  const { imports } = headerOf(syntax);
  const imported = imports.filter(({ path, name }) => name && MAPPED.test(path));
  const qualified = usesOf(syntax, 'java')
    .map((first) => ({ first, name: first.next.next.next.next }))
    .filter(({ first, name }) => MAPPED.test(syntax.text.slice(first.start, name.end)));
  if (imported.length + qualified.length === 0 || !meantCollections(file)) return;

  // A class that implemented Java's interface has its methods that change it.
  const prefixAt = ({ start, text }: { start: number; text: string }): string => {
    const type = file.nodeFrom(start);
    const isSupertype = !!(type.parent?.is('type') ? type.parent : type).parent?.is('supertype');
    return isSupertype && !/^(Iterable|Comparable|Entry)$/.test(text) ? 'Mutable' : '';
  };
  const isTaken = (name: string, place: Node): boolean =>
    file.names.meaningOf(name, place, 'type').kind === 'declared' ||
    imports.some((known) => known.name === name && !imported.includes(known));
  const edits = [
    ...imported.flatMap((known): Edit[] => {
      const { node, path, name = '' } = known;
      if (name !== lastSegment(path) || name === 'Entry')
        return [replace(node.child('path') as Node, kotlinsPath(path))];
      const supertypes = usesOf(syntax, name).filter((use) => use.next.kind !== '.' && prefixAt(use));
      return [removeImport(syntax, known), ...supertypes.map(({ start }) => insert(start, 'Mutable'))];
    }),
    ...qualified.map(({ first, name }) => {
      const whole = span(first.start, name.end);
      return isTaken(name.text, file.nodeFrom(first.start))
        ? replace(whole, kotlinsPath(syntax.text.slice(whole.start, whole.end)))
        : replace(whole, (name.next.kind === '.' ? '' : prefixAt(name)) + name.text);
    }),
  ];
  const start = Math.min(...edits.map((edit) => edit.start));
  yield { cause: span(start, start), repairs: [file.rewrite(edits)] };
}

const kotlinsPath = (path: string): string =>
  path.replace(/^java\.\w+/, path.endsWith('Comparable') ? 'kotlin' : 'kotlin.collections');
