import { insert, replace } from '../../../src/rewrite/edits.js';
import type { Fix } from '../../../src/rewrite/fix.js';
import type { Node } from '../../../src/syntax/node.js';
import { partsOf } from '../../../src/syntax/parts/expressions.js';
import type { Token } from '../../../src/syntax/tokens/tokens.js';
import { byFile, declarationAround, usesOfAny, type FileEdit } from '../members.js';

export const genericProperties: Fix = {
  id: 'generic-properties',
  summary: 'A property with type parameters and no receiver becomes a function.',
  example: {
    before: 'val <T> same: (T) -> T = { it }\nval one = listOf(1).map(same)',
    after: 'fun <T> same(): (T) -> T = { it }\nval one = listOf(1).map(same())',
  },
  errors: ['INCORRECT_TYPE_PARAMETER_OF_PROPERTY'],

  *mend(error, file) {
    const property = declarationAround(error, file, 'property');
    const symbol = property && file.symbolOf(property);
    const [value, other] = partsOf(property?.child('value')?.child('expression'));
    // Any other value would be computed again at each use.
    if (!property?.token('val') || !symbol || other || !value?.is('lambda', 'function', 'callableReference')) return;
    const uses = usesOfAny([symbol], file.project).map((use): FileEdit => [
      use.file,
      insert(use.file.syntax.tokens.at(use.call.nameStart).end, '()'),
    ]);
    yield byFile([
      [file, replace(property.token('val') as Token, 'fun')],
      [file, insert((property.child('name') as Node).end, '()')],
      ...uses,
    ]);
  },
};
