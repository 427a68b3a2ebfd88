import { remove, rewrite, span } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { anyWord } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { isPrefix, splitPath } from '../../src/syntax/parts/expressions.js';
import { memberAccessesTo } from '../../src/syntax/questions/names.js';

export const unitValue: Transform = {
  id: 'unit-value',
  summary: 'Unit is an object, and is its own value.',
  targets: ['modern'],
  provesOld: true,
  example: { before: 'val done = Unit.VALUE', after: 'val done = Unit' },
  sign: anyWord('VALUE'),

  *run({ syntax, names }) {
    for (const access of memberAccessesTo(syntax, ['VALUE'], ({ previous }) => previous.previous.text === 'Unit')) {
      const operand = access.parent as Node;
      const { path, rest } = splitPath(operand.children.filter((part) => !isPrefix(part) && part.end <= access.start));
      const isUnit =
        path === 'kotlin.Unit' || (path === 'Unit' && names.spell('kotlin.Unit', operand, 'value') === path);
      if (isUnit && rest.length === 0 && !names.hasExtension('VALUE'))
        yield {
          ...rewrite(remove(span(access.first.previous.end, access.end))),
          validSince: names.meaningOf('Unit', operand, 'value').kind === 'unknown' ? '1.0' : undefined,
        };
    }
  },
};
