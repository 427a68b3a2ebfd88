import { gapAfterWord, insert, rewrite } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { whatStandsIn } from '../../src/syntax/bracket-contents.js';
import { BRACKETS } from '../../src/syntax/token-kinds.js';
import type { Token } from '../../src/syntax/tokens.js';

export const initBlocks: Transform = {
  id: 'init-blocks',
  summary: 'An initializer block starts with init.',
  targets: ['modern'],
  provesOld: true,
  goneBy: 'M13',
  example: { before: 'class Clock { { start() } }', after: 'class Clock { init { start() } }' },

  *run({ syntax }) {
    for (const initializer of syntax.find('initializer', syntax.tokens.ofKind('{…}').filter(mayStandAlone))) {
      const { start } = initializer.last;
      const isBare = !initializer.token('init') && !initializer.child('modifiers')?.child('modifier');
      if (isBare && initializer.parent?.is('classBody', 'enumBody'))
        yield rewrite(insert(start, `${gapAfterWord(syntax.text, start)}init `));
    }
  },
};

const mayStandAlone = ({ parent, previous, startsLine }: Token): boolean =>
  (startsLine ||
    previous.is('none', ';', '{…}', ...BRACKETS) ||
    previous.previous.is('@', ':') ||
    previous.previous.previous.kind === '@') &&
  parent.exists &&
  whatStandsIn(parent) !== 'statements';
