import { note, remove, rewrite, span } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { isProperty, nameOf } from '../../src/syntax/declarations.js';
import type { Node } from '../../src/syntax/node.js';
import { keywordBefore } from '../../src/syntax/signs.js';
import { isAssignedParameter, localCopy } from '../shared/var-parameters.js';

export const parameterKeywords: Transform = {
  id: 'parameter-keywords',
  summary: "Only a primary constructor's parameters can have val or var.",
  targets: ['modern'],
  provesOld: true,
  example: {
    before: 'fun sum(val items: List<Int>) { for (val n in items) add(n) }',
    after: 'fun sum(items: List<Int>) { for (n in items) add(n) }',
  },

  *run(file) {
    const { syntax } = file;
    const signs = syntax.tokens
      .ofKind('val', 'var')
      .filter(({ parent }) => parent.isParentheses && keywordBefore(parent)?.kind !== 'class');
    for (const parameter of syntax.find(['parameter', 'loopVariable'], signs)) {
      const keyword = parameter.token('val', 'var');
      // `(val a, val b)` is today's destructuring by name.
      if (!keyword || isProperty(parameter) || parameter.parent?.is('destructuring', 'parenthesized')) continue;
      const removal = remove(span(keyword.start, keyword.next.start));
      const owner = parameter.parent?.parent as Node;
      if (!isAssignedParameter(parameter, file)) {
        yield rewrite(removal);
        continue;
      }
      const first = owner.child('block')?.first.firstChild;
      if (!first?.exists) {
        yield note(
          'unsupported-syntax',
          keyword,
          `the parameter ${nameOf(parameter)} is assigned to, which is not allowed any more; copy it to a local var`,
        );
        continue;
      }
      yield rewrite(removal, localCopy(parameter, first));
    }
  },
};
