// Where the project's property and the inherited one are the same thing, one declaration is enough.
import { removeNeatly, replace } from '../../../src/rewrite/edits.js';
import type { FileRewrite } from '../../../src/rewrite/fix.js';
import type { Edit } from '../../../src/rewrite/transform.js';
import { isA } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import { annotationsOn } from '../../../src/syntax/parts/annotations.js';
import { accessorOf, hasModifier, modifierOf, ownerOf } from '../../../src/syntax/parts/declarations.js';
import { argumentsIn } from '../../../src/syntax/parts/expressions.js';
import { addModifier, removeModifier } from '../members.js';
import { indexOf } from '../project-index.js';
import { addedProperty } from './added-properties.js';
import { classOf, declared, gistOf, isSubclass, isWiderThan, kinOf, type Own } from './own.js';

/** With these types, the property's getter overrode Throwable's on the JVM. */
const THROWABLE_TYPES: Readonly<Record<string, string>> = { getMessage: 'kotlin.String', getCause: 'kotlin.Throwable' };

/** `old` is the function that has become a property of the same name. */
export function merged(own: Own, old: string): FileRewrite | undefined {
  const { node, file, symbol } = own;
  const functions = declared(indexOf(file.project).byName().get(old) ?? [], file.project).filter(
    (each) => each.node.is('function') && !each.symbol.parameters[0] && isSubclass(classOf(each), classOf(own)),
  );
  const removal = (member: Node): Edit => removeNeatly(file.syntax.text, member);

  const getter = accessorOf(node, 'get');
  const kin = kinOf(own);
  if (getter && gistOf(getter) === `${old}()` && !node.token('var')) {
    const inherited = file.calls.find((call) => call.name === old && getter.contains(call))?.symbol;
    const isOverridden = kin.some((other) => !isSubclass(classOf(own), classOf(other)));
    const isSpare = !isOverridden && !annotationsOn(node)[0] && !isWiderThan(symbol.type, inherited?.type);
    return isSpare ? file.rewrite(removal(node)) : undefined;
  }

  // Only a private property had no getter, and from M13 on an internal one may have another name for it.
  const visibility = modifierOf(node, 'private', 'protected', 'internal');
  const hasGetter =
    visibility?.text !== 'private' && (visibility?.text !== 'internal' || file.version().isBefore('M13'));
  if (visibility && (!hasGetter || functions[0])) return undefined;
  const overriding = [
    ...(visibility ? [removeModifier(visibility)] : []),
    ...(hasModifier(node, 'override') ? [] : [overrideOn(node)]),
  ];
  const [only, other] = functions;
  if (!only) {
    const isSame = old in THROWABLE_TYPES && (THROWABLE_TYPES[old] === symbol.type?.name || isPassedUp(own));
    return isSame ? file.rewrite(overriding) : undefined;
  }
  const isGetter = !other && ownerOf(only.node) === ownerOf(node) && gistOf(only.node) === symbol.name;
  // Merged, the property of an interface that is no collection could not be told from one that still collides.
  const isShared = kin.some((each) => !addedProperty(symbol.name, classOf(each)?.supertypes ?? []));
  return isGetter && !isShared && !annotationsOn(only.node)[0]
    ? file.rewrite(overriding, removal(only.node))
    : undefined;
}

const overrideOn = (property: Node): Edit => {
  const open = modifierOf(property, 'open');
  return open ? replace(open, 'override') : addModifier(property, 'override');
};

/** Whether a constructor's `val cause` goes as it is to a class of the library. */
function isPassedUp(own: Own): boolean {
  const { node, symbol } = own;
  const call = ownerOf(node)
    ?.child('supertypes')
    ?.children.find((supertype) => supertype.child('arguments'));
  return (
    node.is('parameter') &&
    !node.token('var') &&
    symbol.name === 'cause' &&
    isA(symbol.type, 'kotlin.Throwable') &&
    !!classOf(own)?.supertypes.every(
      (type) => type.symbol?.kind === 'interface' || /^(java|kotlin)\./.test(type.name ?? ''),
    ) &&
    argumentsIn(call?.child('arguments')).some(({ value }) => value.text === symbol.name)
  );
}
