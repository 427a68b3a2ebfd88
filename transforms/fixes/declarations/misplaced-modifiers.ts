import { insert } from '../../../src/rewrite/edits.js';
import type { CompileError } from '../../../src/rewrite/facts.js';
import type { Fix } from '../../../src/rewrite/fix.js';
import type { Node } from '../../../src/syntax/node.js';
import { isInterface, modifierOf, ownerOf } from '../../../src/syntax/parts/declarations.js';
import { declarationAround, isOverridden, removeModifier } from '../members.js';
import { asExtensions } from './misplaced-modifiers/extensions.js';

export const misplacedModifiers: Fix = {
  id: 'misplaced-modifiers',
  summary:
    'A modifier that is not allowed where it stands goes. An inline member of an interface becomes an extension.',
  example: {
    before: 'interface Named { final fun greet() = "Hi" }',
    after: 'interface Named { fun greet() = "Hi" }',
  },
  movesDeclarations: true,
  errors: [
    'WRONG_MODIFIER_CONTAINING_DECLARATION',
    'WRONG_MODIFIER_TARGET',
    'INCOMPATIBLE_MODIFIERS',
    'REPEATED_MODIFIER',
    'DECLARATION_CANT_BE_INLINED',
    'INLINE_PROPERTY_WITH_BACKING_FIELD_DEPRECATION_ERROR',
    'ILLEGAL_INLINE_PARAMETER_MODIFIER',
    'GETTER_VISIBILITY_DIFFERS_FROM_PROPERTY_VISIBILITY',
  ],

  *mend(error, file) {
    const modifier =
      file.nodeAt(error, 'modifier') ??
      modifierOf(declarationAround(error, file, 'function', 'parameter') ?? file.syntax.root, 'inline');
    const declaration = modifier?.parent?.parent;
    if (!modifier || !declaration || modifierOf(declaration, 'data')) return;
    const isInlineMember =
      declaration.is('function') && modifierOf(declaration, 'inline') && isInterface(ownerOf(declaration));
    if (isInlineMember && modifierOf(declaration, 'final')) yield* asExtensions(ownerOf(declaration) as Node, file);

    if (error.name === 'DECLARATION_CANT_BE_INLINED') {
      const canBeFinal = modifierOf(declaration, 'override') && !isInterface(ownerOf(declaration));
      if (canBeFinal) yield file.rewrite(insert((modifierOf(declaration, 'override') as Node).start, 'final '));
      const [open, symbol] = [modifierOf(declaration, 'open'), file.symbolOf(declaration)];
      if (open && symbol && !isOverridden(symbol, file.project)) yield file.rewrite(removeModifier(open));
    } else if (
      isIdle(modifier, declaration, error) &&
      !(isInlineMember && declaration.child('typeParameters')?.text.includes('reified'))
    ) {
      yield file.rewrite(removeModifier(modifier));
    }
  },
};

/** Whether all that the code did holds without the word. */
function isIdle({ text }: Node, declaration: Node, { name }: CompileError): boolean {
  if (name !== 'INCOMPATIBLE_MODIFIERS')
    return (
      /^(final|open|public|private|protected|internal|inline|noinline|crossinline|inner|abstract)$/.test(text) &&
      (text !== 'abstract' || !declaration.is('function', 'property'))
    );
  // What is private cannot be overridden today, and what is abstract must be.
  return text === (modifierOf(declaration, 'private') ? 'private' : 'final');
}
