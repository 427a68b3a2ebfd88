import type { CompiledFile, Fix } from '../../../src/rewrite/fix.js';
import type { Node } from '../../../src/syntax/node.js';
import { modifierOf, ownerOf } from '../../../src/syntax/parts/declarations.js';
import type { Span } from '../../../src/syntax/tokens/tokens.js';
import { addModifier, byFile } from '../members.js';

export const constants: Fix = {
  id: 'constants',
  summary: 'A val that an annotation uses is const.',
  example: {
    before: 'val WHY = "old"\n@Deprecated(WHY) fun run() {}',
    after: 'const val WHY = "old"\n@Deprecated(WHY) fun run() {}',
  },
  errors: [
    'NON_CONST_VAL_USED_IN_CONSTANT_EXPRESSION',
    'ANNOTATION_ARGUMENT_MUST_BE_CONST',
    'ANNOTATION_PARAMETER_DEFAULT_VALUE_MUST_BE_CONSTANT',
    'CONST_VAL_WITH_NON_CONST_INITIALIZER',
  ],

  *mend(error, file) {
    const needed = new Map<Node, CompiledFile>();
    if (collect(error.element, file, needed))
      yield byFile([...needed].map(([property, owner]) => [owner, addModifier(property, 'const')]));
  },
};

/** Adds the properties that an expression reads, and those that they read. False if one of them can be no constant. */
function collect({ start, end }: Span, file: CompiledFile, needed: Map<Node, CompiledFile>): boolean {
  return file.calls
    .filter((call) => start <= call.start && call.end <= end && call.symbol?.place)
    .every(({ symbol }) => {
      const { node, file: owner } = file.project.declarationOf(symbol) ?? {};
      if (
        !node ||
        !owner ||
        node.is('enumEntry', 'class', 'primaryConstructor') ||
        needed.has(node) ||
        modifierOf(node, 'const')
      )
        return true;
      const value = node.child('value');
      const isStatic = node.parent?.is('file') || ownerOf(node)?.is('object');
      if (!node.is('property') || !node.token('val') || !value || !isStatic || node.child('accessor')) return false;
      needed.set(node, owner);
      return collect(value, owner, needed);
    });
}
