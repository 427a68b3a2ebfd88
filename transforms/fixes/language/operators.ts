import type { Fix } from '../../../src/rewrite/fix.js';
import { asPlainCall } from '../calls/plain-calls.js';
import { withModifier } from '../members.js';

export const operators: Fix = {
  id: 'operators',
  summary: 'A function that is used as an operator says so. One that cannot is called by its name.',
  example: {
    before: 'class Grid { fun get(n: Int) = n * 2 }\nval cell = Grid()[21]',
    after: 'class Grid { operator fun get(n: Int) = n * 2 }\nval cell = Grid()[21]',
  },
  errors: ['OPERATOR_MODIFIER_REQUIRED'],

  *mend(error, file) {
    const [symbol] = error.symbols;
    if (!symbol) return;
    yield* withModifier(symbol, 'operator', file.project);
    const call = asPlainCall(error, symbol.name, file);
    if (call) yield file.rewrite(call);
  },
};
