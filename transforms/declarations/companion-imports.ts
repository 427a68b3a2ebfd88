import { insert, note, rewrite } from '../../src/rewrite/edits.js';
import { usesOf } from '../../src/rewrite/imports.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { isCompanion, nameOf, ownerOf } from '../../src/syntax/parts/declarations.js';
import { headerOf, lastSegment, qualifierOf } from '../../src/syntax/parts/header.js';
import type { Syntax } from '../../src/syntax/syntax.js';

export const companionImports: Transform = {
  id: 'companion-imports',
  summary: 'A member of a class object is imported from the companion, and no longer from its class.',
  targets: ['modern'],
  example: {
    files: { 'Id.kt': 'package p\nclass Id { class object { fun next() = Id() } }' },
    before: 'import p.Id.next',
    after: 'import p.Id.Companion.next',
  },
  sign: anyToken('import'),

  *run({ syntax, names }) {
    if (!/\bimport\s[\w.]*\b[A-Z]\w*\.[\w*]/.test(syntax.text)) return;
    for (const { node, path, name } of headerOf(syntax).imports) {
      const ownerPath = name ? qualifierOf(path) : path;
      if (!/^\p{Lu}/u.test(lastSegment(ownerPath))) continue;
      const owner = names.classAt(ownerPath);
      if (!owner?.node?.is('class')) continue;
      if (name) {
        const owners = names.membersOf(owner, lastSegment(path)).map((member) => member.node && ownerOf(member.node));
        const companion = owners.find(isCompanion);
        const isNested = names
          .membersOf(owner, lastSegment(path))
          .some((member) => member.node?.is('class', 'object', 'enumEntry') && ownerOf(member.node) === owner.node);
        if (companion && !isNested)
          yield rewrite(insert((node.child('path') as Node).last.start, `${companionName(companion)}.`));
        continue;
      }
      const used = usedMembers(owner.node, syntax).filter((member) => !names.importOf(member));
      const message = `a star no longer brings in the members of a class object; import ${used.join(', ')} from ${path}.Companion`;
      if (used.length > 0) yield { ...note('unsupported-syntax', node, message), validSince: '1.0' };
    }
  },
};

const companionName = (companion: Node): string => companion.child('name')?.text ?? 'Companion';

function usedMembers(owner: Node, syntax: Syntax): string[] {
  const members = owner.child('classBody', 'enumBody')?.children ?? [];
  const companion = members.map((member) => member.child('object') ?? member).find(isCompanion);
  const names = (companion?.child('classBody')?.children ?? []).flatMap((member) => nameOf(member) ?? []);
  return [...new Set(names)].filter((name) =>
    usesOf(syntax, name).some(
      (use) => syntax.nodeAt(use).is('reference') && !(use.tokens === owner.first.tokens && owner.contains(use)),
    ),
  );
}
