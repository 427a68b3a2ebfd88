import { remove, rewrite } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { startsAccessor } from '../../src/syntax/declaration-starts.js';

export const accessorSemicolons: Transform = {
  id: 'accessor-semicolons',
  summary: 'A semicolon at the end of a line now ends a property, and would cut off its accessors.',
  targets: ['modern'],
  example: { before: 'var size = 0;\n    private set', after: 'var size = 0\n    private set' },

  *run({ syntax }) {
    const signs = syntax.tokens.ofKind(';').filter(({ next }) => next.startsLine && startsAccessor(next));
    for (const property of syntax.find('property', signs)) {
      const first = property.child('accessor')?.first;
      if (first?.startsLine && first.previous.kind === ';') yield rewrite(remove(first.previous));
    }
  },
};
