// Where the project's property and the inherited one are the same thing, one declaration is enough.
import { removeNeatly, replace } from '../../../src/rewrite/edits.js';
import type { FileRewrite } from '../../../src/rewrite/fix.js';
import type { Edit } from '../../../src/rewrite/transform.js';
import { annotationsOn } from '../../../src/syntax/annotations.js';
import { accessorOf, hasModifier, modifierOf, ownerOf } from '../../../src/syntax/declarations.js';
import { argumentsIn } from '../../../src/syntax/expressions.js';
import type { Node } from '../../../src/syntax/node.js';
import { addModifier } from '../members.js';
import { indexOf } from '../project-index.js';
import { classOf, declared, gistOf, isSubclass, kinOf, type Own } from './own.js';

/** With these types, the property's getter overrode Throwable's on the JVM. */
const THROWABLE_TYPES: Readonly<Record<string, string>> = { getMessage: 'kotlin.String', getCause: 'kotlin.Throwable' };

/** `old` is the function that has become a property of the same name. */
export function merged(own: Own, old: string): FileRewrite | undefined {
  const { node, file, symbol } = own;
  const functions = declared(indexOf(file.project).byName().get(old) ?? [], file.project).filter(
    (each) => each.node.is('function') && !each.symbol.parameters[0] && isSubclass(classOf(each), classOf(own)),
  );
  const removal = (member: Node): Edit => removeNeatly(file.syntax.text, member);

  const isAlias = gistOf(accessorOf(node, 'get')) === `${old}()` && !node.token('var');
  const isOverridden = kinOf(own).some((other) => !isSubclass(classOf(own), classOf(other)));
  if (isAlias) return !isOverridden && !annotationsOn(node)[0] ? file.rewrite(removal(node)) : undefined;

  if (modifierOf(node, 'private', 'protected', 'internal')) return undefined;
  const overriding = hasModifier(node, 'override') ? [] : [overrideOn(node)];
  const [only, other] = functions;
  if (!only) {
    const isSame = old in THROWABLE_TYPES && (THROWABLE_TYPES[old] === symbol.type?.name || isPassedUp(own));
    return isSame ? file.rewrite(overriding) : undefined;
  }
  const isGetter = !other && ownerOf(only.node) === ownerOf(node) && gistOf(only.node) === symbol.name;
  return isGetter && !annotationsOn(only.node)[0] ? file.rewrite(overriding, removal(only.node)) : undefined;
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
    !!classOf(own)?.supertypes.every(
      (type) => type.symbol?.kind === 'interface' || /^(java|kotlin)\./.test(type.name ?? ''),
    ) &&
    argumentsIn(call?.child('arguments')).some(({ value }) => value.text === symbol.name)
  );
}
