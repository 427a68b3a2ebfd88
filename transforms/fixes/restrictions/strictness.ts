import { indentOfLine, insert, lineEndAt, replace } from '../../../src/rewrite/edits.js';
import type { Fix } from '../../../src/rewrite/fix.js';
import { removeImport } from '../../../src/rewrite/imports.js';
import type { Edit } from '../../../src/rewrite/transform.js';
import type { Node } from '../../../src/syntax/node.js';
import { hasModifier } from '../../../src/syntax/parts/declarations.js';
import { headerOf } from '../../../src/syntax/parts/header.js';

export const strictness: Fix = {
  id: 'strictness',
  summary: 'An import stands once, a literal does not touch a word, and a getter writes only the field of a var.',
  example: { before: 'val pair = 1 to"one"', after: 'val pair = 1 to "one"' },
  errors: ['CONFLICTING_IMPORT', 'UNSUPPORTED', 'VAL_REASSIGNMENT_VIA_BACKING_FIELD_ERROR'],

  *mend(error, file) {
    const { syntax } = file;
    if (error.name.startsWith('VAL_')) {
      const property = syntax.nodeAt(syntax.tokens.at(error.start)).closest('accessor')?.parent;
      if (property) yield file.rewrite(asVariable(property));
      return;
    }
    if (error.name === 'UNSUPPORTED') {
      const word = syntax.tokens.after(error.start - 1);
      const gaps = [word, word.next].filter(
        ({ previous, start, kind }) =>
          previous.end === start &&
          [kind, previous.kind].some((each) => each === 'literal' || each === '“…”') &&
          (previous.isName ||
            previous.is('in', 'is', 'as', 'else', 'return') ||
            /^[a-z]/i.test(syntax.text.charAt(start))),
      );
      if (/whitespace/.test(error.message)) yield file.rewrite(gaps.map(({ start }) => insert(start, ' ')));
      return;
    }
    const { imports } = headerOf(syntax);
    const own = imports.find(({ node }) => node.contains(error));
    const [, ...repeats] = imports.filter(({ path, name }) => path === own?.path && name === own.name);
    yield file.rewrite(repeats.map((known) => removeImport(syntax, known)));
  },
};

/** It stays read-only for others. */
function asVariable(property: Node): Edit[] {
  const { text } = property.first.tokens;
  const [keyword, getter] = [property.token('val'), property.child('accessor')];
  if (!keyword || !getter) return [];
  const hasOwnLine = /[\r\n]/.test(text.slice(property.start, getter.start));
  const gap = hasOwnLine ? lineEndAt(text, getter.start) + indentOfLine(text, getter.start) : ' ';
  const setter = hasModifier(property, 'private') ? [] : [insert(getter.start, `private set${gap}`)];
  return [replace(keyword, 'var'), ...setter];
}
