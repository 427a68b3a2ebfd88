// The members of classes, own and inherited, from Kotlin, Java and the classpath.
import { firstOf } from '../collections.js';
import { ANY_ARITY, declarationsNamed, type Declared } from '../definitions/declared.js';
import { isPlatform } from '../definitions/platform.js';
import type { Node } from '../syntax/node.js';
import { isCompanion, nameOf, ownerOf, supertypesOf, typeOf } from '../syntax/parts/declarations.js';
import { lastSegment, qualify } from '../syntax/parts/header.js';
import { typeNameOf } from '../syntax/parts/types.js';
import { isUnread, type Class, type Lookup, type Unread } from './lookup.js';

/** A class with all its supertypes, nearest first. */
export function lineageOf(type: Class, lookup: Lookup): Class[] {
  const lineage = [type];
  const isNew = (next: Class): boolean =>
    isUnread(next) ||
    !lineage.some((known) => !isUnread(known) && (known.node ?? known.javaClass) === (next.node ?? next.javaClass));
  for (const each of lineage) if (!isUnread(each)) lineage.push(...directSupertypesOf(each, lookup).filter(isNew));
  return lineage;
}

function directSupertypesOf({ node, file, javaClass }: Declared, lookup: Lookup): Class[] {
  if (node && file) {
    const written = node.is('typeAlias')
      ? node.childrenOf('type')
      : [...supertypesOf(node), typeOf(node), ...boundsInWhere(node)];
    return written.flatMap((type) => (type ? [lookup.of(file).classNamed(typeNameOf(type) ?? 'Any', node)] : []));
  }
  return (javaClass?.supertypes ?? []).map(
    (candidates) =>
      candidates.flatMap((name) => firstOf(lookup.declaredAs(name, 'type')) ?? [])[0] ??
      unreadClass(candidates.length > 3 ? candidates.slice(2) : candidates.slice(-1)),
  );
}

function boundsInWhere(parameter: Node): (Node | undefined)[] {
  const constraints = parameter.is('typeParameter') ? parameter.parent?.parent?.child('constraints') : undefined;
  return (constraints?.childrenOf('name') ?? [])
    .filter((name) => nameOf(name) === nameOf(parameter))
    .map(({ next }) => next?.child('type'));
}

/** A class that has one of these qualified names. */
export const unreadClass = (candidates: readonly string[]): Unread => ({
  origin: candidates.every(isPlatform) ? 'platform' : 'library',
  name: lastSegment(candidates[0] ?? '').replace(/^Object$/, 'Any'),
  ...(candidates.length === 1 && { path: candidates[0] }),
});

/** The members of a class itself and of its companion. */
export function membersNamed(type: Declared, name: string, lookup: Lookup): Declared[] {
  const { node, file, javaClass, packageName } = type;
  if (node && file) {
    return declarationsNamed(file, name).filter((member) => {
      const owner = member.node && ownerOf(member.node);
      return owner === node || (isCompanion(owner) && ownerOf(owner as Node) === node);
    });
  }
  const qualifiedName = qualify(type.qualifiedName, name);
  const members = (javaClass?.members ?? []).flatMap((member): Declared[] => {
    const isAccessor = member.name === `get${name.charAt(0).toUpperCase()}${name.slice(1)}` && member.arity?.[0] === 0;
    const arity = isAccessor ? undefined : member.arity;
    const kind = arity ? 'function' : 'value';
    return member.name === name || isAccessor
      ? [{ kind, level: 'member', packageName, qualifiedName, entries: undefined, arity: arity ?? ANY_ARITY }]
      : [];
  });
  return [...members, ...lookup.declaredAs(qualifiedName)];
}
