import type { Sym } from '../../../src/rewrite/facts.js';
import type { Fix } from '../../../src/rewrite/fix.js';
import type { Node } from '../../../src/syntax/node.js';
import { Precedence, reachOf } from '../../../src/syntax/parts/precedence.js';
import { asDotCall } from '../calls/plain-calls.js';
import { withModifier } from '../members.js';
import { unmarkedRivals } from './unmarked-rivals.js';

export const infixCalls: Fix = {
  id: 'infix-calls',
  summary: 'A function of the project that is called without a dot says infix. Any other gets its dot.',
  provesOld: true,
  example: {
    before: 'fun Int.by(n: Int) = this * n\nval sizes = listOf(1, 2) map { it by 3 }',
    after: 'infix fun Int.by(n: Int) = this * n\nval sizes = listOf(1, 2).map { it by 3 }',
  },
  errors: ['INFIX_MODIFIER_REQUIRED', 'NONE_APPLICABLE'],

  *mend(error, file) {
    const operator = file.nodeAt(error, 'operator');
    const [symbol] = error.symbols;
    // With several functions that lack the word, the compiler picks none.
    if (!operator || !error.message.includes("'infix' modifier")) return;
    if (symbol && canBeInfix(symbol)) yield* withModifier(symbol, 'infix', file.project);

    // A chain is one rewrite, as each link would otherwise put the links before it in parentheses.
    const needsDot = (link: Node | undefined): link is Node =>
      !!link &&
      file.errors.some(
        (other) => other.name === error.name && other.start === link.start && !other.symbols.some(canBeInfix),
      );
    const linkBeside = (link: Node, side: 'previous' | 'next'): Node | undefined =>
      reachOf(link, side, Precedence.Range)[side];
    const chain = [operator];
    for (let link = linkBeside(operator, 'previous'); needsDot(link); link = linkBeside(link, 'previous'))
      chain.unshift(link);
    for (let link = linkBeside(operator, 'next'); needsDot(link); link = linkBeside(link, 'next')) chain.push(link);
    yield file.rewrite(chain.flatMap((link, index) => asDotCall(link, link.text, index > 0)));
  },

  *run(file) {
    for (const call of file.calls) {
      const name = file.syntax.tokens.at(call.nameStart);
      const mayBeInfix = name.text === call.name && call.start < name.start && !name.previous.is('.', '?.', '::');
      if (mayBeInfix && file.syntax.nodeAt(name).is('operator')) yield* unmarkedRivals(call, 'infix', file);
    }
  },
};

const canBeInfix = ({ place, parameters: [first, second] }: Sym): boolean =>
  !!place && !!first && !second && !first.isVararg && !first.hasDefault;
