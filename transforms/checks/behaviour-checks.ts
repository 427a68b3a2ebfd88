import type { Release } from '../../src/kotlin-version.js';
import { note } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { anyWord } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { nameOf } from '../../src/syntax/parts/declarations.js';
import { memberAccessesTo } from '../../src/syntax/questions/names.js';
import type { Token } from '../../src/syntax/tokens/tokens.js';

/** By name: the release from which a call has meant something else, what it did, and what does that now. */
const CHANGED = new Map<string, readonly [Release, string]>([
  ...['sort', 'sortBy', 'sortDescending', 'reverse'].map(
    (name) =>
      [
        name,
        [
          'beta',
          `gave a new list, and now changes a mutable one; write ${name.replace(/^sort|^reverse/, (verb) => (verb === 'sort' ? 'sorted' : 'reversed'))}`,
        ],
      ] as const,
  ),
  ...['max', 'min', 'maxBy', 'minBy', 'maxWith', 'minWith'].map(
    (name) => [name, ['1.7', `gave null when empty, and now throws; write ${name}OrNull`]] as const,
  ),
  [
    'mapNotNull',
    ['beta', 'left out the nulls of its receiver, and now those of its results; write filterNotNull().map'],
  ],
  ['distinct', ['M12', 'gave a set; write toSet']],
]);

const NAMES = [...CHANGED.keys()];

export const behaviourChecks: Transform = {
  id: 'behaviour-checks',
  summary: 'Reports calls such as sort() and max() that may still compile and do something else. It changes nothing.',
  targets: ['modern'],
  sign: anyWord(...NAMES),

  *run({ syntax, names }) {
    const isCall = ({ next }: Token): boolean => next.is('()', '{…}');
    for (const access of memberAccessesTo(syntax, NAMES, isCall)) {
      const name = nameOf(access) ?? '';
      const [since, difference] = CHANGED.get(name) ?? [];
      if (!since || isOnBuilder(access) || names.importOf(name)) continue;
      const finding = {
        ...note('changed-behaviour', access.last, `on a collection, ${name} ${difference}, or use --compile`),
        isUntyped: true,
      };
      yield { ...finding, validSince: since, doubt: { ...finding, validSince: '1.0' } };
    }
  },
};

/** `StringBuilder(s).reverse()` is the JDK's. */
const isOnBuilder = (access: Node): boolean => /^StringBu(ilder|ffer)$/.test(access.parent?.children[0]?.text ?? '');
