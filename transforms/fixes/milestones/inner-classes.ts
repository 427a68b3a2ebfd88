import type { CompileError } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Declaration, Fix } from '../../../src/rewrite/fix.js';
import type { Node } from '../../../src/syntax/node.js';
import { isInterface, modifierOf, nameOf, ownerOf } from '../../../src/syntax/parts/declarations.js';
import { addModifier, byFile, declarationAround } from '../members.js';
import { indexOf } from '../project-index.js';

export const innerClasses: Fix = {
  id: 'inner-classes',
  summary: 'Before M5 every nested class was inner. One that needs its outer class now says so.',
  example: {
    files: { 'build.gradle': "ext.kotlin_version = '0.4.1'" },
    before: 'class Tree(val size: Int) { class Leaf { fun share() = 100 / size } }',
    after: 'class Tree(val size: Int) { inner class Leaf { fun share() = 100 / size } }',
  },
  errors: [
    'INACCESSIBLE_OUTER_CLASS_RECEIVER',
    'INNER_CLASS_CONSTRUCTOR_NO_RECEIVER',
    'NESTED_CLASS_ACCESSED_VIA_INSTANCE_REFERENCE',
    'NESTED_CLASS_NOT_ALLOWED',
    'NESTED_CLASS_NOT_ALLOWED_IN_LOCAL_ERROR',
    'UNRESOLVED_REFERENCE',
  ],

  *mend(error, file) {
    if (!file.isOld() || file.version().isFrom('M6')) return;
    const classes = classesFor(error, file).filter(({ node }) => !modifierOf(node, 'inner'));
    if (classes.every(({ node }) => canBeInner(node)))
      yield byFile(classes.map(({ file: home, node }) => [home, addModifier(node, 'inner')]));
  },
};

const canBeInner = (node: Node): boolean =>
  node.is('class') &&
  !isInterface(node) &&
  !modifierOf(node, 'enum', 'annotation') &&
  !ownerOf(node)?.is('object') &&
  !isInterface(ownerOf(node));

/** The classes that an error wants to be inner, from the inside out. */
function classesFor(error: CompileError, file: CompiledFile): Declaration[] {
  if (error.name.startsWith('NESTED_CLASS_ACCESSED'))
    return [file.project.declarationOf(error.symbols[0]) ?? []].flat();
  const call = error.name === 'UNRESOLVED_REFERENCE' ? file.callAt(error) : undefined;
  // `outer.Nested()`
  if (call && call.start < call.nameStart)
    return (indexOf(file.project).byQualifiedName().get(`${call.receiver?.name}.${call.name}`) ?? [])
      .filter(({ kind }) => kind === 'class')
      .flatMap((symbol) => file.project.declarationOf(symbol) ?? []);
  const own = declarationAround(error, file, 'class', 'object');
  if (!own) return [];
  if (error.name.startsWith('NESTED_CLASS_NOT')) return [{ file, node: own }];
  const around = [own, ...own.ancestors].filter((node) => node.is('class', 'object'));
  const outer = around.findIndex((node) => isNeededBy(error, node, file));
  return around
    .slice(0, Math.max(0, outer))
    .filter(ownerOf)
    .map((node) => ({ file, node }));
}

/** Whether an error is about the instance of a class, or one of its type parameters. */
function isNeededBy(error: CompileError, type: Node, file: CompiledFile): boolean {
  const { text, previous } = file.syntax.tokens.at(error.start);
  if (error.name === 'UNRESOLVED_REFERENCE')
    return previous.kind !== '.' && !!type.child('typeParameters')?.children.some((each) => nameOf(each) === text);
  const named = file.project.declarationOf(error.symbols[0])?.node;
  return type === (named && error.name.startsWith('INNER_') ? ownerOf(named) : named);
}
