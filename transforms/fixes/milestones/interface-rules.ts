import { note, replace } from '../../../src/rewrite/edits.js';
import type { CompileError, Sym, Type } from '../../../src/rewrite/facts.js';
import type { CompiledFile, CompiledProject, Fix, Repair } from '../../../src/rewrite/fix.js';
import { ancestryOf } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import { hasBody, hasModifier, modifierOf, nameOf, ownerOf } from '../../../src/syntax/parts/declarations.js';
import { freshName } from '../../shared/fresh-names.js';
import { byDiagnostic } from '../by-diagnostic.js';
import { addMembers, byFile, declarationAround, removeModifier, usesOfAny } from '../members.js';
import type { FileEdit } from '../members.js';
import { asAbstractClass } from './interface-rules/required-classes.js';
import { subtypesOf } from './interface-rules/subtypes.js';

export const interfaceRules: Fix = {
  id: 'interface-rules',
  summary: 'An interface can no longer implement toString, equals or hashCode, or require a class.',
  provesOld: true,
  example: {
    files: { 'build.gradle': "ext.kotlin_version = '0.12.1'" },
    before: 'interface Named { override fun toString() = "named" }\nclass Tag : Named',
    after:
      'interface Named { fun namedToString() = "named" }\nclass Tag : Named {\n    override fun toString() = namedToString()\n}',
  },
  ...byDiagnostic({
    METHOD_OF_ANY_IMPLEMENTED_IN_INTERFACE: withMembersInClasses,
    INTERFACE_WITH_SUPERCLASS: asAbstractClass,
  }),
};

/** The parameters and the arguments of each member of `Any`. */
const MEMBERS_OF_ANY = new Map<string, readonly [string, string]>([
  ['toString', ['', '']],
  ['hashCode', ['', '']],
  ['equals', ['other: Any?', 'other']],
]);

/** The bodies stay where they are under new names, and each class that inherited one calls it. */
function withMembersInClasses(error: CompileError, file: CompiledFile): Repair | undefined {
  const { project } = file;
  const fun = declarationAround(error, file, 'function');
  const type = fun && ownerOf(fun);
  const owner = type && file.symbolOf(type);
  if (!fun || !owner || !file.isOld()) return undefined;
  const members = (fun.parent as Node)
    .childrenOf('function')
    .filter((each) => MEMBERS_OF_ANY.has(nameOf(each) ?? '') && modifierOf(each, 'override') && hasBody(each))
    .map((node) => {
      const name = nameOf(node) as string;
      const wanted = owner.name.replace(/^./, (c) => c.toLowerCase()) + name.replace(/^./, (c) => c.toUpperCase());
      return { node, name, renamed: freshName(wanted, file.syntax) };
    });

  const renamings = members.flatMap(({ node, renamed }): FileEdit[] => [
    [file, removeModifier(modifierOf(node, 'override') as Node)],
    [file, replace(node.child('name') as Node, renamed)],
    ...usesOfAny([file.symbolOf(node) as Sym], project)
      .filter((use) => use.file.syntax.tokens.at(use.call.start).kind === 'super')
      .map(({ file: user, call }): FileEdit => [user, replace(user.syntax.tokens.at(call.nameStart), renamed)]),
  ]);
  const overrides = subtypesOf(owner, project).flatMap(({ symbol, file: home, node }): FileEdit[] => {
    const lines = members
      .filter(({ name }) => symbol.kind !== 'interface' && takesFrom(owner, name, symbol, project))
      .map(({ name, renamed }) => {
        const [parameter, argument] = MEMBERS_OF_ANY.get(name) ?? [];
        return `override fun ${name}(${parameter}) = ${renamed}(${argument})`;
      });
    return lines.length > 0 ? [[home, addMembers(node, lines)]] : [];
  });
  const doubt = `a class outside this project that implements ${owner.name} no longer inherits ${members.map(({ name }) => name).join(' or ')}; have it call ${members.map(({ renamed }) => renamed).join(' and ')}`;
  const notes = hasModifier(type, 'public') ? [note('changed-behaviour', members[0]?.node ?? error, doubt)] : [];
  return byFile([...renamings, ...overrides]).map((each) => (each.file === file ? { ...each, notes } : each));
}

/** Whether a class is the first in its line to get a member from this interface, with nothing nearer to hide it. */
function takesFrom(owner: Sym, name: string, type: Sym, project: CompiledProject): boolean {
  const heirs = new Set(subtypesOf(owner, project).map(({ symbol }) => symbol.qualifiedName));
  const standsBetween = ({ symbol }: Type): boolean => {
    if (!symbol || symbol.qualifiedName === 'kotlin.Any') return false;
    const [isHeir, declares] = [heirs.has(symbol.qualifiedName), symbol.overridesOfAny.includes(name)];
    return symbol.kind === 'interface' ? isHeir && declares : isHeir || declares;
  };
  return !type.overridesOfAny.includes(name) && !type.supertypes.flatMap(ancestryOf).some(standsBetween);
}
