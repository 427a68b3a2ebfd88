import { gapUnlessSpace, replace, rewrite, wrap } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import { swallowsWhatFollows } from '../../src/syntax/parts/precedence.js';
import { entriesWithCommasAndNoSubject } from '../../src/syntax/questions/expressions.js';

export const whenConditions: Transform = {
  id: 'when-conditions',
  summary: 'In a when with no subject, conditions are joined by || and not by commas.',
  targets: ['modern'],
  provesOld: true,
  example: {
    before: 'val sign = when { n > 0, isForced -> 1; else -> 0 }',
    after: 'val sign = when { n > 0 || isForced -> 1; else -> 0 }',
  },
  sign: anyToken('when'),

  *run({ syntax }) {
    const { text } = syntax;
    for (const entry of entriesWithCommasAndNoSubject(syntax)) {
      const conditions = entry.childrenOf('whenCondition').slice(0, -1);
      yield rewrite(
        conditions.flatMap((condition) => {
          const comma = condition.last.next;
          const or = replace(comma, `${gapUnlessSpace(text, comma.start - 1)}||${gapUnlessSpace(text, comma.end)}`);
          return condition.children.some(swallowsWhatFollows) ? [...wrap(condition, '(', ')'), or] : [or];
        }),
      );
    }
  },
};
