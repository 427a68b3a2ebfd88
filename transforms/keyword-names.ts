import { replace, rewrite } from '../src/rewrite/edits.js';
import type { Transform } from '../src/rewrite/transform.js';
import { MODIFIERS, quotedName } from '../src/syntax/token-kinds.js';
import type { Token } from '../src/syntax/tokens.js';

export const keywordNames: Transform = {
  id: 'keyword-names',
  summary: 'interface and typeof are keywords now, so as names they need backticks.',
  targets: ['modern'],
  provesOld: true,
  example: {
    before: 'fun show(interface: Port) = print("$interface")',
    after: 'fun show(`interface`: Port) = print("${`interface`}")',
  },

  *run({ syntax }) {
    for (const token of syntax.tokens.named('interface', 'typeof')) {
      const quoted = quotedName(token.text);
      if (token.kind === '“$name”') yield rewrite(replace(token, `{${quoted}}`));
      else if (quoted !== token.text && !startsInterface(token) && !syntax.nodeAt(token).is('class'))
        yield rewrite(replace(token, quoted));
    }
  },
};

const startsInterface = ({ kind, previous, next, startsLine }: Token): boolean =>
  kind === 'interface' &&
  /^\p{Lu}/u.test(next.text) &&
  !next.startsLine &&
  (startsLine || previous.is('none', 'fun', ...MODIFIERS));
