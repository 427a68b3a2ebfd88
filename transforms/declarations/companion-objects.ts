import { insert, replace, rewrite } from '../../src/rewrite/edits.js';
import type { Edit, SourceFile, Transform } from '../../src/rewrite/transform.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { nameOf, ownerOf } from '../../src/syntax/parts/declarations.js';
import { classObjects, defaultKeywords } from '../../src/syntax/questions/removed-forms.js';
import type { Token } from '../../src/syntax/tokens/tokens.js';

export const companionObjects: Transform = {
  id: 'companion-objects',
  summary: 'A class object, briefly called default object, is a companion object.',
  targets: ['modern'],
  provesOld: true,
  goneBy: 'M13',
  example: {
    before: 'class Id { class object { val NONE = Id() } }',
    after: 'class Id { companion object { val NONE = Id() } }',
  },
  sign: anyToken('object'),

  *run(file) {
    const { syntax } = file;
    for (const node of classObjects(syntax))
      yield rewrite(
        replace(node.token('class') ?? node.first, 'companion'),
        oldName(node.child('object') as Node, file),
      );

    for (const mark of defaultKeywords(syntax))
      yield rewrite(replace(mark, 'companion'), oldName(mark.parent?.parent as Node, file));
  },
};

/** For a while an unnamed one was called Default. It keeps that name if any code calls it so. */
function oldName(companion: Node, { names }: SourceFile): Edit[] {
  const owner = ownerOf(companion);
  const ownerName = owner && nameOf(owner);
  if (companion.child('name') || !ownerName || names.meaningOf('Default', companion, 'value').kind === 'declared')
    return [];
  const isUse = (token: Token): boolean =>
    token.previous.kind === '.'
      ? token.previous.previous.text === ownerName
      : token.tokens === owner.first.tokens && owner.contains(token);
  const isCalledSo = names
    .filesNaming('Default', ownerName)
    .some(({ syntax }) => syntax.tokens.named('Default').some(isUse));
  return isCalledSo && !names.importOf('Default') ? [insert((companion.token('object') as Token).end, ' Default')] : [];
}
