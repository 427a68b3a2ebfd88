import { insert } from '../../../src/rewrite/edits.js';
import type { Fix } from '../../../src/rewrite/fix.js';
import { removeImport } from '../../../src/rewrite/imports.js';
import { headerOf } from '../../../src/syntax/header.js';

export const strictness: Fix = {
  id: 'strictness',
  summary: 'An import stands once, and a literal does not touch a word.',
  example: { before: 'val pair = 1 to"one"', after: 'val pair = 1 to "one"' },
  errors: ['CONFLICTING_IMPORT', 'UNSUPPORTED'],

  *mend(error, file) {
    const { syntax } = file;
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
