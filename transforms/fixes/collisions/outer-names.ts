// Inside a subclass of JFrame, `title` now means getTitle(), and no longer the property of the class around it.
import { packageIn } from '../../../src/definitions/sources.js';
import type { ResolvedCall, Sym } from '../../../src/rewrite/facts.js';
import type { CompiledFile } from '../../../src/rewrite/fix.js';
import { spellClass } from '../../../src/rewrite/types.js';
import { isCompanion, ownerOf } from '../../../src/syntax/declarations.js';
import { headerOf, qualifierOf } from '../../../src/syntax/header.js';
import { indexOf } from '../project-index.js';
import { labelledThis } from '../receivers.js';
import { classOf, declared, isInstance, isPrivate, memberProperties } from './own.js';

/** What must stand before a name to lead it past the getter: empty if nothing can, undefined if it hides nothing. */
export function outerQualifier(
  { name, nameStart, receiver, implicitReceivers }: ResolvedCall,
  file: CompiledFile,
): string | undefined {
  const { project } = file;
  const place = file.nodeFrom(nameStart);
  const members = memberProperties(name, project).filter((own) => own.file === file || !isPrivate(own));
  // A class of Java may implement the project's property.
  if (members.some((own) => !isPrivate(own) && isInstance(receiver, classOf(own)))) return undefined;
  const type = implicitReceivers.find((each) => members.some((own) => isInstance(each, classOf(own))));
  if (type?.symbol?.kind === 'object') return spellClass(type.name ?? '', place, file);
  if (type) return labelledThis(type, place, file) ?? '';

  const ofCompanion = members.find(
    (own) => own.file === file && isCompanion(ownerOf(own.node)) && ownerOf(own.node)?.parent?.contains(place),
  );
  if (ofCompanion) return spellClass(qualifierOf(classOf(ofCompanion)?.qualifiedName ?? ''), place, file);

  const isSeen = ({ kind, receiver: extended, qualifiedName }: Sym): boolean =>
    kind === 'property' &&
    !extended &&
    (qualifierOf(qualifiedName) === packageIn(file.syntax.text) ||
      headerOf(file.syntax).imports.some(
        (known) => known.path === (known.name ? qualifiedName : qualifierOf(qualifiedName)),
      ));
  const topLevel = declared(indexOf(project).byName().get(name)?.filter(isSeen) ?? [], project).find(({ node }) =>
    node.parent?.is('file'),
  );
  return topLevel && qualifierOf(topLevel.symbol.qualifiedName);
}
