import { insert } from '../../../src/rewrite/edits.js';
import type { Fix } from '../../../src/rewrite/fix.js';
import { declarationAround } from '../members.js';

export const implicitNothing: Fix = {
  id: 'implicit-nothing',
  summary: 'A function or property whose value is a call that never returns must say that its type is Nothing.',
  example: { before: 'fun refuse() = error("no")', after: 'fun refuse(): Nothing = error("no")' },
  errors: ['IMPLICIT_NOTHING_RETURN_TYPE', 'IMPLICIT_NOTHING_PROPERTY_TYPE'],

  *mend(error, file) {
    const declaration = declarationAround(error, file, 'function', 'property');
    const head = declaration?.child('parameters') ?? declaration?.child('name');
    // A branch with an error has no type yet, so the others alone make the result.
    const value = declaration?.child('value');
    const hasBranches =
      !!value && file.syntax.tokens.within(value).some(({ text }) => /^(if|when|try|\?:)$/.test(text));
    const isUnsettled = hasBranches && file.errors.some((other) => value.contains(other));
    if (head && !isUnsettled) yield file.rewrite(insert(head.end, ': Nothing'));
  },
};
