// The project's own extension properties that have an id's name.
import type { Declared } from '../../../src/definitions/declared.js';
import { lineageOf } from '../../../src/names/classes.js';
import { isUnread, type Class } from '../../../src/names/lookup.js';
import type { Names } from '../../../src/names/names.js';
import { modifierOf } from '../../../src/syntax/parts/declarations.js';
import { headerOf, lastSegment } from '../../../src/syntax/parts/header.js';
import { typeNameOf } from '../../../src/syntax/parts/types.js';
import type { Host } from './hosts.js';

const CONTEXTS = ['Context', 'ContextWrapper', 'ContextThemeWrapper'];

/** Those that a file reaches by its package or a star. One that it imports by name wins before and after. */
export const rivalsOf = (name: string, names: Names): Declared[] =>
  [...names.eachDeclaration(name, 'extension')].filter(
    ({ node, level, isInFile }) =>
      node?.is('property') && node.child('receiver') && level === 'top' && (isInFile || !modifierOf(node, 'private')),
  );

export const isOfOwnPackage = ({ packageName }: Declared, { scope }: Names): boolean =>
  packageName === headerOf(scope.file.syntax).packageName;

/** An import by name beat the package, and that beat a star. Of two stars, the narrower receiver won. */
export function isOutdone(name: string, host: Host, type: Class, names: Names): boolean {
  if (names.importOf(name)) return false;
  const own = lineageOf(type, names.scope).map(simpleNameOf);
  const isCompat = host.kind === 'Activity' && host.family !== 'android.app';
  const narrower = [...own, ...(isCompat ? ['FragmentActivity'] : [])];
  const wider = [host.kind, 'Any', ...(host.kind === 'Activity' ? CONTEXTS : [])];
  return rivalsOf(name, names).some((rival) => {
    const extended = extendedBy(rival, names);
    const extendedName = simpleNameOf(extended);
    const path = isUnread(extended) ? extended.path : extended.qualifiedName;
    if (host.kind === 'Fragment' && extendedName === 'Fragment' && path && !path.startsWith(host.family)) return false;
    return wider.includes(extendedName) ? isOfOwnPackage(rival, names) : narrower.includes(extendedName);
  });
}

const simpleNameOf = (type: Class): string => (isUnread(type) ? (type.name ?? '') : lastSegment(type.qualifiedName));

/** For a type parameter or an alias, the class behind it. */
function extendedBy({ node, file }: Declared, { scope }: Names): Class {
  const receiver = node?.child('receiver');
  const lineage =
    receiver && file ? lineageOf(scope.of(file).classNamed(typeNameOf(receiver) ?? '', receiver), scope) : [];
  const found = lineage.find((each) => isUnread(each) || !each.node?.is('typeParameter', 'typeAlias'));
  return found ?? { origin: 'platform', name: 'Any' };
}
