import { declarationOf } from '../../src/names/scope.js';
import { note, replace, rewrite } from '../../src/rewrite/edits.js';
import type { Edit, Transform } from '../../src/rewrite/transform.js';
import type { Node } from '../../src/syntax/node.js';
import { dottedName } from '../../src/syntax/parts/annotations.js';
import { lastSegment } from '../../src/syntax/parts/header.js';
import { functionTypeOf } from '../../src/syntax/parts/types.js';
import { typesNamed } from '../../src/syntax/questions/names.js';

const GONE_CLASS =
  /\b(ExtensionFunction\d+|K(Mutable)?(Member|Extension|TopLevel|TopLevelExtension)(Function\d+|Property|Variable))\b/g;

export const functionTypes: Transform = {
  id: 'function-types',
  summary: 'The classes ExtensionFunction0 to 22 are gone, and only the notation with an arrow is left.',
  targets: ['modern'],
  example: {
    before: 'fun build(init: ExtensionFunction1<Page, Int, Unit>?) {}',
    after: 'fun build(init: (Page.(Int) -> Unit)?) {}',
  },

  *run({ syntax, names }) {
    const mentions = syntax.text.match(GONE_CLASS);
    if (!mentions) return;
    for (const named of typesNamed(syntax, [...new Set(mentions)])) {
      const path = dottedName(named);
      const name = lastSegment(path);
      if (!/^((kotlin|jet)\.(reflect\.)?)?\w+$/.test(names.expand(path))) continue;
      if (declarationOf(names.meaningOf(name, named, 'type'))) continue;
      const notation = name.startsWith('K') ? undefined : asNotation(named);
      const successor = name.startsWith('K')
        ? 'KFunction1, KProperty1 or their kin'
        : 'a function type that takes the receiver first';
      yield notation
        ? { ...rewrite(notation), staleImports: [`kotlin.${name}`, `jet.${name}`] }
        : note('removed-library', named, `${name} is gone; use ${successor}`);
    }
  },
};

/** A class cannot extend a function type with a receiver, and the notation has no stars or variance. */
function asNotation(named: Node): Edit | undefined {
  const type = named.parent as Node;
  const list = named.child('typeArguments');
  const [receiver, ...rest] = list?.childrenOf('type') ?? [];
  const isPlain = list?.tokens.every((token) => token.is('<', ',', '>') || list.childAt(token));
  if (!receiver || rest.length === 0 || !isPlain || !type.is('type') || type.parent?.is('supertype')) return undefined;
  const texts = rest.map(({ text }) => text);
  const result = texts.pop();
  const notation = `${functionTypeOf(receiver) ? `(${receiver.text})` : receiver.text}.(${texts.join(', ')}) -> ${result}`;
  return replace(
    named,
    named.end < type.end || type.parent?.is('expression') || type.parent?.is('whenCondition')
      ? `(${notation})`
      : notation,
  );
}
