import { note, remove, rewrite, span } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { nameOf } from '../../src/syntax/parts/declarations.js';
import { parametersWithValOrVar } from '../../src/syntax/questions/declarations.js';
import type { Token } from '../../src/syntax/tokens/tokens.js';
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
  sign: anyToken('val', 'var'),

  *run(file) {
    for (const parameter of parametersWithValOrVar(file.syntax)) {
      const keyword = parameter.token('val', 'var') as Token;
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
