import { declarationOf } from '../../src/names/scope.js';
import { insert, note, remove, rewrite } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { anyWord } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { hasModifier, nameOf, parametersOf, typeOf } from '../../src/syntax/parts/declarations.js';
import { partsOf } from '../../src/syntax/parts/expressions.js';
import { isNullable } from '../../src/syntax/parts/types.js';
import { functionsNotOverriding } from '../../src/syntax/questions/declarations.js';

const PARAMETER_TYPES = new Map([
  ['toString', ''],
  ['hashCode', ''],
  ['equals', 'Any?'],
]);

const NAMES = [...PARAMETER_TYPES.keys()];

export const anyOverrides: Transform = {
  id: 'any-overrides',
  summary: 'toString, hashCode and equals became members of Any, so a class overrides them.',
  targets: ['modern'],
  example: { before: 'class Id { fun toString() = "id" }', after: 'class Id { override fun toString() = "id" }' },
  sign: anyWord(...NAMES),

  *run({ syntax, names }) {
    for (const fun of functionsNotOverriding(syntax, NAMES)) {
      const types = parametersOf(fun).map((parameter) => typeOf(parameter)?.text ?? '?');
      const takesNoNull = nameOf(fun) === 'equals' && types.join() === 'Any';
      if ((PARAMETER_TYPES.get(nameOf(fun) ?? '') !== types.join() && !takesNoNull) || !isPlainMember(fun)) continue;
      if (types.length > 0 && declarationOf(names.meaningOf('Any', fun, 'type'))) continue;
      const type = typeOf(fun);
      const override = insert((fun.token('fun') ?? fun).start, 'override ');
      // On the JVM, this one was the override all the same.
      if (takesNoNull) yield rewrite(override, insert((parametersOf(fun)[0] as Node).end, '?'));
      else if (!type || !isNullable(type)) yield rewrite(override);
      else if (givesString(fun)) yield rewrite(override, remove(type.last));
      else
        yield {
          ...rewrite(override),
          notes: [
            note(
              'unsupported-syntax',
              type,
              `${nameOf(fun)} overrides a member of Any now, and cannot give null; drop the ? from its type`,
            ),
          ],
        };
    }
  },
};

const isPlainMember = (fun: Node): boolean =>
  !!fun.parent?.is('classBody', 'enumBody') &&
  !fun.child('typeParameters') &&
  !fun.child('modifiers')?.child('contextParameters') &&
  !['private', 'protected', 'suspend'].some((modifier) => hasModifier(fun, modifier));

function givesString(fun: Node): boolean {
  const [only, other] = partsOf(fun.child('value')?.child('expression'));
  return !other && !!only?.is('string', 'literal') && only.text !== 'null';
}
