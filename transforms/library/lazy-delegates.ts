import { note, replace, rewrite, span } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { splitPath } from '../../src/syntax/expressions.js';
import { lastSegment, qualifierOf } from '../../src/syntax/header.js';
import type { Node } from '../../src/syntax/node.js';

const DELEGATES = 'kotlin.properties.Delegates';
const LAZY = ['lazy', 'blockingLazy'];
const FROM_MAP = ['mapVal', 'mapVar'];

export const lazyDelegates: Transform = {
  id: 'lazy-delegates',
  summary: 'Delegates.lazy and Delegates.blockingLazy are the function lazy.',
  targets: ['modern'],
  provesOld: true,
  example: {
    before: 'import kotlin.properties.Delegates\nval config by Delegates.lazy { load() }',
    after: 'val config by lazy { load() }',
  },

  *run({ syntax, names }) {
    const signs = syntax.tokens.named(...LAZY, ...FROM_MAP).filter(({ previous }) => previous.kind === '.');
    for (const operand of syntax.find('operand', signs)) {
      const { path, rest } = splitPath(operand.children);
      const [name, owner] = [lastSegment(path), qualifierOf(path)];
      if (![...LAZY, ...FROM_MAP].includes(name) || !rest[0]) continue;
      if (names.expand(owner) !== DELEGATES && !(owner === 'Delegates' && names.hasStarImport(qualifierOf(DELEGATES))))
        continue;

      if (LAZY.includes(name) && operand.parent?.parent?.is('delegate')) {
        yield {
          ...rewrite(
            replace(
              span(operand.start, (rest[0].previous as Node).end),
              names.isTaken('lazy') ? 'kotlin.lazy' : 'lazy',
            ),
          ),
          staleImports: [DELEGATES],
        };
      } else {
        const successor = LAZY.includes(name) ? 'lazy { … }, whose type is Lazy' : 'the map itself, as in "by map"';
        yield note('removed-library', operand, `Delegates.${name} is gone; use ${successor}`);
      }
    }
  },
};
