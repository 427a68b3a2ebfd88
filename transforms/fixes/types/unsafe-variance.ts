import { insert } from '../../../src/rewrite/edits.js';
import type { Fix } from '../../../src/rewrite/fix.js';
import type { Token } from '../../../src/syntax/tokens/tokens.js';
import { declarationAround } from '../members.js';

export const unsafeVariance: Fix = {
  id: 'unsafe-variance',
  summary: 'Variance was not checked. A use that goes against it says so.',
  example: {
    before: 'class Box<out T>(val item: T) { fun holds(other: T) = item == other }',
    after: 'class Box<out T>(val item: T) { fun holds(other: @UnsafeVariance T) = item == other }',
  },
  errors: ['TYPE_VARIANCE_CONFLICT_ERROR', 'TYPE_VARIANCE_CONFLICT'],

  *mend(error, file) {
    const name = error.symbols[0]?.name ?? '';
    const isMarked = (token: Token): boolean => token.previous.text === 'UnsafeVariance';
    const uses = file.syntax.tokens
      .within(error)
      .filter((token) => token.text === name && !isMarked(token) && file.syntax.nodeAt(token).is('userType'));
    if (uses.length > 0) yield file.rewrite(uses.map(({ start }) => insert(start, '@UnsafeVariance ')));

    // An inner class has the type parameters of its outer one without naming them.
    const outer = declarationAround(error, file, 'class');
    const symbol = outer && file.symbolOf(outer);
    const inner = error.types[0]?.name;
    if (uses.length > 0 || !symbol || inner !== `${symbol.qualifiedName}.${file.syntax.tokens.at(error.start).text}`)
      return;
    const given = symbol.typeParameters.map((each) => `@UnsafeVariance ${each.name}`);
    yield file.rewrite(insert(error.start, `${symbol.name}<${given.join(', ')}>.`));
  },
};
