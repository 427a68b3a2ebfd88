import { insert, rewrite } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { hasModifier, nameOf, parametersOf, typeOf } from '../../src/syntax/declarations.js';
import type { Node } from '../../src/syntax/node.js';

const PARAMETER_TYPES = new Map([
  ['toString', ''],
  ['hashCode', ''],
  ['equals', 'Any?'],
]);

export const anyOverrides: Transform = {
  id: 'any-overrides',
  summary: 'toString, hashCode and equals became members of Any, so a class overrides them.',
  targets: ['modern'],
  example: { before: 'class Id { fun toString() = "id" }', after: 'class Id { override fun toString() = "id" }' },

  *run({ syntax }) {
    const signs = syntax.tokens
      .named(...PARAMETER_TYPES.keys())
      .filter(({ previous }) => previous.kind === 'fun' && previous.previous.text !== 'override');
    for (const fun of syntax.find('function', signs)) {
      const types = parametersOf(fun).map((parameter) => typeOf(parameter)?.text ?? '?');
      if (PARAMETER_TYPES.get(nameOf(fun) ?? '') === types.join() && isPlainMember(fun))
        yield rewrite(insert((fun.token('fun') ?? fun).start, 'override '));
    }
  },
};

const isPlainMember = (fun: Node): boolean =>
  !!fun.parent?.is('classBody', 'enumBody') &&
  !fun.child('receiver', 'typeParameters') &&
  !fun.child('modifiers')?.child('contextParameters') &&
  !['override', 'private', 'protected', 'suspend'].some((modifier) => hasModifier(fun, modifier));
