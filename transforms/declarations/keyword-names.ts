import { replace, rewrite } from '../../src/rewrite/edits.js';
import type { Edit, Transform } from '../../src/rewrite/transform.js';
import { anyWord } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { isLocal } from '../../src/syntax/parts/declarations.js';
import { MODIFIERS } from '../../src/syntax/tokens/token-kinds.js';
import type { Token } from '../../src/syntax/tokens/tokens.js';

const KEYWORDS = ['interface', 'typeof'];
const UNDERSCORES = ['_', '__', '___'];

export const keywordNames: Transform = {
  id: 'keyword-names',
  summary: 'interface, typeof and names of underscores are reserved now, so as names they need backticks.',
  targets: ['modern'],
  provesOld: true,
  example: {
    before: 'fun show(interface: Port) = print("$interface")',
    after: 'fun show(`interface`: Port) = print("${`interface`}")',
  },
  sign: anyWord(...KEYWORDS, ...UNDERSCORES),

  *run({ syntax }) {
    const keywords = syntax.tokens
      .named(...KEYWORDS)
      .filter(
        (token) =>
          !token.text.startsWith('`') &&
          (token.kind === '“$name”' || (!startsInterface(token) && !syntax.nodeAt(token).is('class'))),
      );
    for (const token of keywords) yield rewrite(quoted(token));

    for (const name of UNDERSCORES) {
      const uses = syntax.tokens
        .named(name)
        .filter(({ text }) => text === name)
        .map((token) => ({ token, node: syntax.nodeAt(token) }));
      if (uses.some(({ node }) => isRealName(node) || (name !== '_' && node.is('name'))))
        yield rewrite(uses.filter(({ node }) => !node.is('userType')).map(({ token }) => quoted(token)));
    }
  },
};

const quoted = (token: Token): Edit =>
  replace(token, token.kind === '“$name”' ? `{\`${token.text}\`}` : `\`${token.text}\``);

/** Today `_` stands for something unused, such as a lambda's parameter. */
function isRealName(node: Node): boolean {
  const declaration = node.is('name') ? node.parent : undefined;
  if (declaration?.is('parameter'))
    return (
      !!declaration.parent?.parent?.is('primaryConstructor', 'secondaryConstructor') ||
      (!!declaration.parent?.parent?.is('function') && !!declaration.parent.parent.child('name'))
    );
  return (
    node.is('reference', 'operator') ||
    !!declaration?.is('function', 'memberAccess') ||
    (!!declaration?.is('property') && !isLocal(declaration))
  );
}

const startsInterface = ({ kind, previous, next, startsLine }: Token): boolean =>
  kind === 'interface' &&
  /^\p{Lu}/u.test(next.text) &&
  !next.startsLine &&
  (startsLine || previous.is('none', 'fun', ...MODIFIERS));
