import { remove, rewrite } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import { semicolonsAboveAccessors } from '../../src/syntax/questions/declarations.js';

export const accessorSemicolons: Transform = {
  id: 'accessor-semicolons',
  summary: 'A semicolon at the end of a line now ends a property, and would cut off its accessors.',
  targets: ['modern'],
  example: { before: 'var size = 0;\n    private set', after: 'var size = 0\n    private set' },
  sign: anyToken(';'),

  *run({ syntax }) {
    for (const semicolon of semicolonsAboveAccessors(syntax)) yield rewrite(remove(semicolon));
  },
};
