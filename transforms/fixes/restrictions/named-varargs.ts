import { primitiveOfArray } from '../../../src/definitions/platform.js';
import { wrap } from '../../../src/rewrite/edits.js';
import type { Fix } from '../../../src/rewrite/fix.js';
import { lastSegment } from '../../../src/syntax/parts/header.js';
import { mismatchedExpression } from '../mismatches.js';

export const namedVarargs: Fix = {
  id: 'named-varargs',
  summary: 'A vararg that is passed by name takes an array.',
  example: {
    before: 'fun sum(vararg parts: Int) = parts.sum()\nval total = sum(parts = 1)',
    after: 'fun sum(vararg parts: Int) = parts.sum()\nval total = sum(parts = intArrayOf(1))',
  },
  errors: ['ASSIGNING_SINGLE_ELEMENT_TO_VARARG_IN_NAMED_FORM_FUNCTION_ERROR'],

  *mend(error, file) {
    const value = mismatchedExpression(error, file);
    const primitive = primitiveOfArray(lastSegment(error.types[0]?.name ?? ''));
    const maker = primitive ? `${primitive.toLowerCase()}ArrayOf` : 'arrayOf';
    if (value) yield { ...file.rewrite(wrap(value, `${maker}(`, ')')), libraryNames: [maker] };
  },
};
