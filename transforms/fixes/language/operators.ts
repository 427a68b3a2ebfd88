import type { Sym } from '../../../src/rewrite/facts.js';
import type { Fix } from '../../../src/rewrite/fix.js';
import { overlooked } from '../calls/overlooked.js';
import { asPlainCall } from '../calls/plain-calls.js';
import { functionsFor, withModifier } from '../members.js';
import { OLD_NAMES } from './operator-names.js';

const OPERATOR =
  /^((plus|minus|times|div)(Assign)?|rangeTo|contains|get|set|compareTo|iterator|component\d+|inc|dec|not)$/;

export const operators: Fix = {
  id: 'operators',
  summary: 'A function that is used as an operator says so. One that cannot is called by its name.',
  provesOld: true,
  example: {
    before: 'class Grid { fun get(n: Int) = n * 2 }\nval cell = Grid()[21]',
    after: 'class Grid { operator fun get(n: Int) = n * 2 }\nval cell = Grid()[21]',
  },
  errors: ['OPERATOR_MODIFIER_REQUIRED'],

  *mend(error, file) {
    const [symbol] = error.symbols;
    if (!symbol) return;
    // Beside a function with the old name of the operator, one with today's name was an ordinary function.
    const [old, arity] = OLD_NAMES.get(symbol.name) ?? [];
    const isMeant = ({ parameters }: Sym): boolean => parameters.length === arity;
    if (old && functionsFor(file.callAt(error)?.receiver, old, file.project).some(isMeant)) {
      const oldCall = asPlainCall(error, old, file);
      if (oldCall) yield file.rewrite(oldCall);
      return;
    }
    yield* withModifier(symbol, 'operator', file.project);
    const call = asPlainCall(error, symbol.name, file);
    if (call) yield file.rewrite(call);
  },

  *run(file) {
    for (const call of file.calls) {
      const isSpelled = file.syntax.text.startsWith(call.name, call.nameStart);
      if (!isSpelled && OPERATOR.test(call.name)) yield* overlooked(call, 'operator', file);
    }
  },
};
