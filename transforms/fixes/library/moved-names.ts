import { note, replace } from '../../../src/rewrite/edits.js';
import type { CompiledFile, FileRewrite, Fix } from '../../../src/rewrite/fix.js';
import { removeImport, usesOf } from '../../../src/rewrite/imports.js';
import { isImportedByDefault } from '../../../src/rewrite/types.js';
import { mayBeMissing } from '../../../src/rewrite/unresolved.js';
import { headerOf, lastSegment, type Import } from '../../../src/syntax/header.js';
import type { Node } from '../../../src/syntax/node.js';
import { NEW_HOMES, REMOVED_PACKAGES, REMOVED_TYPES, RENAMED_TYPES } from './tables/moved.js';

export const movedNames: Fix = {
  id: 'moved-names',
  summary: 'Some classes of the library have new names, and some of its functions new packages.',
  example: {
    before:
      'import kotlin.reflect.memberProperties\nfun names(s: Stream<Any>) = s.map { it::class.memberProperties.size }',
    after:
      'import kotlin.reflect.full.memberProperties\nfun names(s: Sequence<Any>) = s.map { it::class.memberProperties.size }',
  },
  errors: ['UNRESOLVED_REFERENCE', 'UNRESOLVED_IMPORT'],

  *mend(error, file) {
    const { syntax } = file;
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
        staleImports: imported ? [imported.path] : [],
      };
    }
    const home = NEW_HOMES.get(name);
    const hasOldStar = headerOf(syntax).imports.some((each) => !each.name && isLibrary(each.path));
    if (home && !imported && !isImportedByDefault(home) && (hasOldStar || file.isOld()))
      yield { ...file.rewrite(), neededImports: [home] };
  },

  *run(file) {
    const { text } = file.syntax;
    for (const error of file.errors.filter(({ name }) => name.startsWith('UNRESOLVED_'))) {
      const name = text.slice(error.start, error.end);
      const isOfKotlin = text.endsWith('kotlin.', error.start);
      const successor = isOfKotlin
        ? REMOVED_PACKAGES.get(`kotlin.${name}`)
        : REMOVED_TYPES.find(([pattern]) => pattern.test(name))?.[1];
      if (successor && !mayBeMissing(name, file))
        yield {
          ...note('removed-library', error, `${isOfKotlin ? 'kotlin.' : ''}${name} is gone; use ${successor}`),
          subject: name,
        };
    }
  },
};

const isLibrary = (path: string): boolean => /^(kotlin|jet)(\.|$)/.test(path);

function* mendedImport(known: Import, file: CompiledFile): Iterable<FileRewrite> {
  const { node, path, name } = known;
  const { syntax } = file;
  if (!isLibrary(path)) return;
  const home = name && NEW_HOMES.get(lastSegment(path));
  const isUsed = !!name && (usesOf(syntax, name).length > 0 || file.calls.some((call) => call.name === name));
  if (home && !(isImportedByDefault(home) && name === lastSegment(home)))
    yield file.rewrite(replace(node.child('path') as Node, home));
  else if (home || (name && !isUsed) || path === 'kotlin.support') yield file.rewrite(removeImport(syntax, known));
}
