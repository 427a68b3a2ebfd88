import { insert, removeNeatly, replace } from '../../../src/rewrite/edits.js';
import type { CompileError, Sym } from '../../../src/rewrite/facts.js';
import type { CompiledFile, CompiledProject, FileRewrite, Fix } from '../../../src/rewrite/fix.js';
import type { Edit } from '../../../src/rewrite/transform.js';
import type { Node } from '../../../src/syntax/node.js';
import { accessorOf, hasModifier, isInterface, modifierOf, ownerOf } from '../../../src/syntax/parts/declarations.js';
import { headerOf } from '../../../src/syntax/parts/header.js';
import { byFile, familyOf, removeModifier, type FileEdit } from '../members.js';
import { indexOf } from '../project-index.js';

const EXPOSED = [
  'FUNCTION_RETURN_TYPE',
  'PARAMETER_TYPE',
  'PROPERTY_TYPE',
  'PROPERTY_TYPE_IN_CONSTRUCTOR_ERROR',
  'RECEIVER_TYPE',
  'SUPER_CLASS',
  'SUPER_INTERFACE',
  'TYPE_PARAMETER_BOUND',
  'TYPEALIAS_EXPANDED_TYPE',
].map((kind) => `EXPOSED_${kind}`);

export const visibility: Fix = {
  id: 'visibility',
  summary:
    'private meant the package or the outermost class, and a signature could show any type. Each is widened as little as it takes.',
  example: {
    files: { 'Use.kt': 'val twice = limit * 2' },
    before: 'private val limit = 21',
    after: 'internal val limit = 21',
  },
  movesDeclarations: true,
  errors: [
    'INVISIBLE_REFERENCE',
    'INVISIBLE_SETTER',
    ...EXPOSED,
    'CANNOT_WEAKEN_ACCESS_PRIVILEGE',
    'PRIVATE_SETTER_FOR_OPEN_PROPERTY',
    'PRIVATE_SETTER_FOR_ABSTRACT_PROPERTY',
    'NON_PUBLIC_CALL_FROM_PUBLIC_INLINE',
    'NON_PUBLIC_INLINE_CALL_FROM_PUBLIC_INLINE',
    'PROTECTED_CALL_FROM_PUBLIC_INLINE_ERROR',
    'PROTECTED_CONSTRUCTOR_CALL_FROM_PUBLIC_INLINE',
    'PRIVATE_CLASS_MEMBER_FROM_INLINE',
    'LESS_VISIBLE_TYPE_ACCESS_IN_INLINE_ERROR',
    'LESS_VISIBLE_TYPE_IN_INLINE_ACCESSED_SIGNATURE_ERROR',
    'CALLABLE_REFERENCE_TO_LESS_VISIBLE_DECLARATION_IN_INLINE_ERROR',
  ],

  *mend(error, file) {
    const { project } = file;
    if (/^(CANNOT_WEAKEN|PRIVATE_SETTER)/.test(error.name)) {
      const modifier = file.nodeAt(error, 'modifier');
      if (modifier)
        yield file.rewrite(error.name.startsWith('PRIVATE') ? openSetter(modifier, file) : removeModifier(modifier));
      return;
    }
    const symbol = hiddenIn(error) ?? importedBy(error, file);
    const declaration = project.declarationOf(symbol);
    if (!symbol || !declaration) return;

    const hidden =
      error.name === 'INVISIBLE_SETTER' ? accessorOf(declaration.node, 'set') : narrowestAround(declaration.node);
    const modifier = hidden && modifierOf(hidden, 'private', 'protected', 'internal');
    if (!modifier) return;
    const isPublished =
      error.name.startsWith('NON_PUBLIC') || (error.name.includes('LESS_VISIBLE') && error.words.at(-1) !== 'internal');
    if (isPublished && !hidden.is('accessor')) {
      const annotating =
        modifier.parent?.first.start === modifier.start
          ? [replace(modifier, '@PublishedApi internal')]
          : [insert(hidden.start, '@PublishedApi '), replace(modifier, 'internal')];
      yield declaration.file.rewrite(annotating);
    }
    const isShownInModule = !error.name.startsWith('EXPOSED') || !/^'?(public|protected)/i.test(error.message);
    if (modifier.text === 'private' && isShownInModule && !isPublished)
      yield declaration.file.rewrite(replace(modifier, 'internal'));
    yield madePublic(
      hidden === declaration.node ? familyOf(symbol, project) : [],
      [declaration.file, modifier],
      project,
    );
  },
};

/** An interface has nothing protected. */
function openSetter(modifier: Node, { syntax }: CompiledFile): Edit {
  const [setter, property] = [modifier.closest('accessor'), modifier.closest('property')];
  if (!setter || !property || !isInterface(ownerOf(property))) return replace(modifier, 'protected');
  const isBare = setter.start === modifier.start && modifier.first.next.end === setter.end;
  return isBare ? removeNeatly(syntax.text, setter) : removeModifier(modifier);
}

/** The declaration that is too narrow. Errors about an inline function name that function too. */
function hiddenIn({ name, symbols, types }: CompileError): Sym | undefined {
  if (name.startsWith('LESS_VISIBLE')) return types[0]?.symbol;
  if (name.startsWith('PRIVATE_CLASS')) return symbols[0];
  return symbols.find((each) => each.visibility !== 'public' && each.place) ?? symbols[0];
}

/** A public member of a private class is hidden by the class. */
const narrowestAround = (declaration: Node): Node | undefined =>
  ['private', 'protected', 'internal'].flatMap((word) =>
    [declaration, ...declaration.ancestors].filter(
      (node) =>
        node.is(
          'class',
          'object',
          'function',
          'property',
          'parameter',
          'primaryConstructor',
          'secondaryConstructor',
          'typeAlias',
          'accessor',
        ) && modifierOf(node, word),
    ),
  )[0];

function importedBy(error: CompileError, { syntax, project }: CompiledFile): Sym | undefined {
  const path = headerOf(syntax).imports.find(({ node }) => node.contains(error))?.path;
  return indexOf(project)
    .byQualifiedName()
    .get(path ?? '')?.[0];
}

/** An override may not be narrower than what it overrides. */
function madePublic(
  family: readonly Sym[],
  [file, own]: [CompiledFile, Node],
  project: CompiledProject,
): FileRewrite[] {
  const others = family.flatMap((member): FileEdit[] => {
    const declaration = project.declarationOf(member);
    const modifier = declaration && modifierOf(declaration.node, own.text);
    return declaration && modifier ? [[declaration.file, removeModifier(modifier)]] : [];
  });
  return byFile([
    [
      file,
      own.parent?.parent?.is('accessor') || hasModifier(own.parent?.parent as Node, 'override')
        ? replace(own, 'public')
        : removeModifier(own),
    ],
    ...others.filter(([other, edit]) => other !== file || edit.start > own.end || edit.end < own.start),
  ]);
}
