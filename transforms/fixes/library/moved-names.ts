import { indentOfLine, insert, lineEndAt, note, replace, span } from '../../../src/rewrite/edits.js';
import type { CompileError } from '../../../src/rewrite/facts.js';
import type { CompiledFile, FileRewrite, Fix } from '../../../src/rewrite/fix.js';
import { removeImport, usesOf } from '../../../src/rewrite/imports.js';
import { isImportedByDefault } from '../../../src/rewrite/types.js';
import { mayBeMissing } from '../../../src/rewrite/unresolved.js';
import type { Node } from '../../../src/syntax/node.js';
import { annotationsOn } from '../../../src/syntax/parts/annotations.js';
import { nameOf } from '../../../src/syntax/parts/declarations.js';
import { headerOf, lastSegment, type Import } from '../../../src/syntax/parts/header.js';
import { declarationAround } from '../members.js';
import { mendedStar, starsOfStandIns } from './star-imports.js';
import { JAVAS_MEMBERS, NEW_HOMES, REMOVED_NAMES, REMOVED_PACKAGES, RENAMED_TYPES } from './tables/moved.js';

export const movedNames: Fix = {
  id: 'moved-names',
  summary: 'Some classes of the library have new names, and some of its functions new packages.',
  example: {
    before:
      'import kotlin.reflect.memberProperties\nfun names(s: Stream<Any>) = s.map { it::class.memberProperties.size }',
    after:
      'import kotlin.reflect.full.memberProperties\nfun names(s: Sequence<Any>) = s.map { it::class.memberProperties.size }',
  },
  errors: ['UNRESOLVED_REFERENCE', 'UNRESOLVED_IMPORT', 'CONFLICTING_OVERLOADS', 'NO_VALUE_FOR_PARAMETER'],

  *mend(error, file) {
    const { syntax } = file;
    if (error.name === 'CONFLICTING_OVERLOADS') return yield* hiddenTwin(error, file);
    if (error.name === 'NO_VALUE_FOR_PARAMETER') return yield* javaDeprecated(error, file);
    const known = headerOf(syntax).imports.find(({ node }) => node.contains(error));
    if (known) return yield* mendedImport(known, file);

    const token = syntax.tokens.after(error.start - 1);
    const node = syntax.nodeAt(token);
    const name = token.text;
    if (mayBeMissing(name, file)) return;
    const successor = token.previous.kind === '.' ? undefined : RENAMED_TYPES.get(name);
    const imported = file.names.importOf(name);
    if (successor && node.is('userType', 'receiver') && (!imported || isLibrary(imported.path))) {
      const [path = '', given = ''] = successor.split(/(?=<)/);
      const spelling = file.names.spell(path, node, 'type');
      const needsImport = spelling !== path && !isImportedByDefault(path);
      yield {
        ...file.rewrite(replace(token, spelling + given)),
        neededImports: needsImport ? [path] : [],
        provesOld: name !== 'SequenceBuilder',
        staleImports: imported ? [imported.path] : [],
      };
    }
    const home = NEW_HOMES.get(name);
    const hasOldStar = headerOf(syntax).imports.some((each) => !each.name && isLibrary(each.path));
    if (home && !imported && !isImportedByDefault(home) && (hasOldStar || file.isOld()))
      yield { ...file.rewrite(), neededImports: [home] };
  },

  *run(file) {
    yield* starsOfStandIns(file);
    const { text } = file.syntax;
    for (const error of file.errors.filter(({ name }) => name.startsWith('UNRESOLVED_'))) {
      const name = text.slice(error.start, error.end);
      const isOfKotlin = text.endsWith('kotlin.', error.start);
      const successor = isOfKotlin ? REMOVED_PACKAGES.get(`kotlin.${name}`) : adviceFor(name, file);
      if (successor && !mayBeMissing(name, file))
        yield {
          ...note('removed-library', error, `${isOfKotlin ? 'kotlin.' : ''}${name} is gone; use ${successor}`),
          subject: name,
        };
    }
  },
};

const adviceFor = (name: string, { syntax }: CompiledFile): string | undefined =>
  [name, ...headerOf(syntax).imports.map((known) => (known.name === name ? known.path : `${known.path}.${name}`))]
    .map((path) => REMOVED_NAMES.get(path))
    .find(Boolean);

const isLibrary = (path: string): boolean =>
  /^(kotlin|jet)(\.|$)|^org\.jetbrains\.annotations\.(ReadOnly|Mutable)$/.test(path);

function* mendedImport(known: Import, file: CompiledFile): Iterable<FileRewrite, void> {
  const { node, path, name } = known;
  const { syntax } = file;
  if (!isLibrary(path)) return;
  if (!name && path !== 'kotlin.support') return yield* mendedStar(known, file);
  const home = name && NEW_HOMES.get(lastSegment(path));
  const isUsed = !!name && (usesOf(syntax, name).length > 0 || file.calls.some((call) => call.name === name));
  if (home && !(isImportedByDefault(home) && name === lastSegment(home)))
    yield file.rewrite(replace(node.child('path') as Node, home));
  else if (
    home ||
    (name && !isUsed) ||
    (JAVAS_MEMBERS.has(path) && name === lastSegment(path)) ||
    path === 'kotlin.support'
  )
    yield file.rewrite(removeImport(syntax, known));
}

/** Whether a lambda's parameters have their types written makes no difference. */
const gistOf = ({ text }: Node): string => text.replace(/\s+/g, ' ').replace(/ ?: \w+(?= ->)/g, '');

/**
 * With Stream a Sequence, or Java's Iterable Kotlin's, a function for each is one too many. If they are alike, one is
 * kept out of sight.
 */
function* hiddenTwin(error: CompileError, file: CompiledFile): Iterable<FileRewrite, void> {
  const fun = declarationAround(error, file, 'function');
  const body = fun?.child('block', 'value');
  const twin = file.project.declarationOf(error.symbols[0]);
  const twinBody = twin?.node.child('block', 'value');
  if (!fun || !body || !twin || !twinBody || gistOf(twinBody) !== gistOf(body)) return;
  const wasStream = file.syntax.tokens
    .within(span(fun.start, body.start))
    .some(({ start }) => file.writerAt(start) === movedNames.id);
  const isSecondOfTwo = file.version().isBefore('M3') && twin.file === file && twin.node.start < fun.start;
  if (!wasStream && !isSecondOfTwo) return;
  const [suffix, why] = wasStream
    ? ['OfStream', 'Stream is Sequence now']
    : ['Twin', "Java's collections are Kotlin's now"];
  const { text } = file.syntax;
  const deprecation = annotationsOn(fun).find(({ name }) => name === 'Deprecated')?.arguments;
  const gap = lineEndAt(text, fun.start) + indentOfLine(text, fun.start);
  const level = 'level = DeprecationLevel.HIDDEN';
  yield file.rewrite(
    insert(
      fun.start,
      `@JvmName("${nameOf(fun)}${suffix}")${gap}${deprecation ? '' : `@Deprecated("${why}", ${level})${gap}`}`,
    ),
    deprecation ? insert(deprecation.end - 1, `, ${level}`) : [],
  );
}

/** While Kotlin's annotation was `deprecated`, the name with a capital and no message was Java's. */
function* javaDeprecated(error: CompileError, file: CompiledFile): Iterable<FileRewrite, void> {
  if (declarationAround(error, file, 'annotation')?.text !== '@Deprecated') return;
  const uses = usesOf(file.syntax, 'Deprecated').filter(({ next }) => !next.is('(…)'));
  yield file.rewrite(uses.map(({ start }) => insert(start, 'java.lang.')));
}
