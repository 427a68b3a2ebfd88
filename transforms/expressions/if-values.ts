import { insert, replace, rewrite } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { typeOf } from '../../src/syntax/declarations.js';
import type { Node } from '../../src/syntax/node.js';
import type { Token } from '../../src/syntax/tokens.js';
import { withExpectedType } from '../shared/expected-types.js';

export const ifValues: Transform = {
  id: 'if-values',
  summary: 'An if with no else had the value Unit, and is now only a statement.',
  targets: ['modern'],
  example: { before: 'fun check(ok: Boolean) = if (!ok) fail()', after: 'fun check(ok: Boolean) { if (!ok) fail() }' },

  *run(file) {
    const { syntax } = file;
    const signs = syntax.tokens
      .ofKind('if')
      .filter(({ previous, startsLine }) => previous.kind === '=' || (previous.kind === 'return' && !startsLine));
    for (const node of syntax.find('if', signs.filter(mayLackElse))) {
      const expression = node.parent?.parent as Node;
      const holder = expression.parent;
      const hasEmptyBranch = node.children.at(-1)?.is('condition');
      if (
        hasLastElse(node) ||
        hasEmptyBranch ||
        expression.text !== node.text ||
        !holder?.is('value', 'jump') ||
        holder.child('labelUse')
      )
        continue;

      const fun = holder.is('value') && holder.parent?.is('function') ? holder.parent : undefined;
      if (fun && (typeOf(fun)?.text ?? 'Unit') === 'Unit')
        yield rewrite(replace(holder.first, '{'), insert(node.end, ' }'));
      else yield rewrite(withExpectedType(node, 'Unit', file) ?? []);
    }
  },
};

/** Most have their `else` within a few tokens. */
function mayLackElse(keyword: Token): boolean {
  let token = keyword.next.next;
  while (token.exists && !token.is('else', 'if', 'fun', 'val', 'var', ';') && !token.next.startsLine)
    token = token.next;
  const following = token.kind === 'else' ? token : token.next;
  return following.kind !== 'else' || following.next.is('if', '->');
}

const hasLastElse = (node: Node): boolean => {
  const own = node.tokens.filter((token) => token.is('if', 'else') && !node.childAt(token));
  return own.at(-1)?.kind === 'else';
};
