import { note } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { anyWord } from '../../src/syntax/file-signs.js';
import { memberAccessesTo } from '../../src/syntax/questions/names.js';
import type { Token } from '../../src/syntax/tokens/tokens.js';

const NAMES = ['split', 'replaceFirst'];
const SPECIAL_IN_REGEX = /\\\\|[.[\]()*+?|^]|\{\d/;

export const regexChecks: Transform = {
  id: 'regex-checks',
  summary:
    'Reports calls of split and replaceFirst whose string was a regular expression and is now plain text. It changes nothing.',
  targets: ['modern'],
  sign: anyWord(...NAMES),

  *run({ syntax }) {
    for (const access of memberAccessesTo(syntax, NAMES, takesPattern)) {
      const message = `String.${access.last.text} took a regular expression and now takes plain text, with no error; add .toRegex() to the pattern`;
      const finding = { ...note('changed-behaviour', access.last, message), isUntyped: true };
      yield { ...finding, validSince: 'M13', doubt: { ...finding, validSince: '1.0' } };
    }
  },
};

function takesPattern({ next }: Token): boolean {
  const pattern = next.firstChild;
  const isWholeString = pattern.kind === 'literal' && pattern.text.startsWith('"') && pattern.next.is('none', ',');
  const hasRawEscape = pattern.text.startsWith('"""') && pattern.text.includes('\\');
  return next.kind === '(…)' && isWholeString && (hasRawEscape || SPECIAL_IN_REGEX.test(pattern.text));
}
