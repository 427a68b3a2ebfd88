// Two members that Kotlin tells apart, and that now have one name in the class file.
import { indentAt, insert, lineEndAt } from '../../../src/rewrite/edits.js';
import type { CompileError } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Repair } from '../../../src/rewrite/fix.js';
import type { Note } from '../../../src/rewrite/transform.js';
import type { Node } from '../../../src/syntax/node.js';
import { hasModifier, isInterface, modifierOf, ownerOf } from '../../../src/syntax/parts/declarations.js';
import { finding } from '../behaviour/changes.js';
import { declarationAround } from '../members.js';
import { indexOf } from '../project-index.js';
import { addedProperty } from './added-properties.js';
import { classOf, declared, isSubclass, type Own } from './own.js';
import { renamed } from './renames.js';

export const JVM_CLASHES = [
  'CONFLICTING_JVM_DECLARATIONS',
  'CONFLICTING_INHERITED_JVM_DECLARATIONS',
  'ACCIDENTAL_OVERRIDE',
];

export function* jvmClash(error: CompileError, file: CompiledFile): Iterable<Repair> {
  const [, accessor, stem] = /\((get|set|is)(\w+)\(/.exec(error.message) ?? [];
  if (!accessor || !stem) return;
  const around = declarationAround(error, file, 'class', 'object', 'objectLiteral');
  const owner = around && file.symbolOf(around);
  const membersNamed = (name: string): Own[] =>
    declared(indexOf(file.project).byName().get(name) ?? [], file.project).filter((own) =>
      owner ? isSubclass(owner, classOf(own)) : own.file === file && own.node.parent?.is('file'),
    );

  // The accessors of `isOpen` were getIsOpen and setIsOpen.
  const flag = membersNamed(`is${stem}`).find(({ node }) => !node.is('function') && node.token('val', 'var'));
  if (flag && accessor !== 'get') {
    if (isFinal(flag)) yield withOldAccessors(flag, stem);
    yield renamed(flag, `its accessor has become ${accessor}${stem}, which a function is called`);
  }

  const property = stem.charAt(0).toLowerCase() + stem.slice(1);
  if (accessor !== 'get' || !addedProperty(property, owner?.supertypes ?? [])) return;
  const getter = membersNamed(`get${stem}`).find(({ node, symbol }) => node.is('function') && !symbol.parameters[0]);
  // A `getMessage` of one's own took the place of Throwable's, which another name would undo.
  if (
    getter &&
    !hasModifier(getter.node, 'override') &&
    addedProperty(property, owner?.supertypes ?? []) !== `get${stem}`
  )
    yield renamed(getter, `that is the getter of the inherited ${property}`);
}

/** Without `@Override`, a `getIsOpen` of Java's still compiles, and no longer overrides. */
export function* overriddenInJava(file: CompiledFile): Iterable<Note> {
  const flags = file.declarations.filter(({ kind, name }) => kind === 'property' && /^is[A-Z]/.test(name));
  for (const own of declared(flags, file.project).filter((each) => !isFinal(each))) {
    const { name } = own.symbol;
    const old = ['get', 'set'].map((each) => `${each}I${name.slice(1)}`).find((each) => file.names.isInJava(each));
    const message = `${name} had the accessor ${old}, which the project's Java names; rename any override there`;
    if (old) yield finding({ since: '1.0' }, own.node.child('name') as Node, message);
  }
}

const isFinal = ({ node }: Own): boolean =>
  !modifierOf(node, 'open', 'abstract', 'override') && !isInterface(ownerOf(node));

function withOldAccessors({ node, file }: Own, stem: string): Repair {
  const accessors = node.token('var') ? ['get', 'set'] : ['get'];
  const indent = node.is('property') ? indentAt(file.syntax.text, node.start) : undefined;
  const gap = indent === undefined ? ' ' : lineEndAt(file.syntax.text, node.start) + indent;
  return file.rewrite(
    insert(node.start, accessors.map((each) => `@${each}:JvmName("${each}Is${stem}")${gap}`).join('')),
  );
}
