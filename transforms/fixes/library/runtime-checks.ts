import { note } from '../../../src/rewrite/edits.js';
import type { Fix } from '../../../src/rewrite/fix.js';
import type { Note } from '../../../src/rewrite/transform.js';
import { ancestryOf } from '../../../src/rewrite/types.js';
import { typeTestsAndCasts } from '../../../src/syntax/questions/expressions.js';
import type { Span } from '../../../src/syntax/tokens/tokens.js';

const MUTABLE = /^kotlin\.collections\.Mutable/;

export const runtimeChecks: Fix = {
  id: 'runtime-checks',
  summary:
    'Reports old code that compiles and fails or differs when it runs: a cast to a mutable collection, propertyDelegated, and the names of generated classes.',

  *run(file) {
    const { syntax } = file;
    const old = (where: Span, message: string): Note => ({
      ...note('changed-behaviour', where, message),
      validSince: '1.0',
    });
    const casts = typeTestsAndCasts(syntax, ({ next }) => next.text.startsWith('Mutable'));
    for (const operator of casts.filter((cast) => cast.is('typeOperator'))) {
      const ancestry = ancestryOf(operator.previous && file.typeAt(operator.previous));
      const isOwnReadOnly =
        ancestry[0]?.symbol?.place &&
        ancestry.some(({ name }) => name?.startsWith('kotlin.collections.')) &&
        !ancestry.some(({ name, symbol }) => MUTABLE.test(name ?? '') || symbol?.isJava);
      if (isOwnReadOnly)
        yield old(
          operator,
          'a class that implements only a read-only collection passed for a mutable one, and no longer does; implement the mutable interface',
        );
    }
    for (const { name, place } of file.declarations)
      if (name === 'propertyDelegated' && place)
        yield old(place, 'propertyDelegated is no longer called; use the operator provideDelegate');
    for (const literal of syntax.tokens
      .ofKind('literal')
      .filter(({ text }) =>
        /^"(_DefaultPackage|[a-z][\w.]*\.[A-Z]\w*Package\b|kotlin\.reflect\.K\w*Function\d)/.test(text),
      ))
      yield old(
        literal,
        'the compiler no longer generates a class of this name: top-level declarations are in a class for their file, such as MainKt',
      );
  },
};
