import { remove, rewrite, span } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { nameOf } from '../../src/syntax/declarations.js';
import { isPrefix, splitPath } from '../../src/syntax/expressions.js';
import { anyWord } from '../../src/syntax/file-signs.js';

export const unitValue: Transform = {
  id: 'unit-value',
  summary: 'Unit is an object, and is its own value.',
  targets: ['modern'],
  provesOld: true,
  example: { before: 'val done = Unit.VALUE', after: 'val done = Unit' },
  sign: anyWord('VALUE'),

  *run({ syntax, names }) {
    const signs = syntax.tokens.named('VALUE').filter(({ previous }) => previous.previous.text === 'Unit');
    for (const operand of syntax.find('operand', signs)) {
      const access = operand.children.find((part) => part.is('memberAccess') && nameOf(part) === 'VALUE');
      const { path } = splitPath(
        operand.children.filter((part) => !isPrefix(part) && part.end <= (access?.start ?? 0)),
      );
      const isUnit =
        path === 'kotlin.Unit' || (path === 'Unit' && names.spell('kotlin.Unit', operand, 'value') === path);
      if (access?.first.previous.text === 'Unit' && isUnit && !names.hasExtension('VALUE'))
        yield {
          ...rewrite(remove(span(access.first.previous.end, access.end))),
          validSince: names.meaningOf('Unit', operand, 'value').kind === 'unknown' ? '1.0' : undefined,
        };
    }
  },
};
