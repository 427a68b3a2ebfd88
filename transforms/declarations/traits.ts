import { replace, rewrite } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { isLocal, nameOf } from '../../src/syntax/declarations.js';
import type { Node } from '../../src/syntax/node.js';

export const traits: Transform = {
  id: 'traits',
  summary: 'A trait is an interface.',
  targets: ['modern'],
  provesOld: true,
  example: { before: 'trait Shape { fun area(): Int }', after: 'interface Shape { fun area(): Int }' },

  *run({ syntax }) {
    const signs = syntax.tokens.ofKind('trait').filter(({ next }) => next.isName);
    for (const declaration of syntax.find('class', signs)) {
      const keyword = declaration.token('trait');
      if (keyword && !mayBeInfixCall(declaration)) yield rewrite(replace(keyword, 'interface'));
    }
  },
};

/** `trait to { … }` is a call today. */
const mayBeInfixCall = (declaration: Node): boolean =>
  isLocal(declaration) && /^\p{Ll}/u.test(nameOf(declaration) ?? '');
