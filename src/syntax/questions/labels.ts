// Questions about the labels of a file. Each looks at tokens first, so that little is parsed, and then at nodes.
import { groupedBy } from '../../collections.js';
import type { Node } from '../node.js';
import { perSyntax, type Syntax } from '../syntax.js';
import { AT, AT_SIGNS, isReserved } from '../tokens/token-kinds.js';
import { withoutBackticks, type Token } from '../tokens/tokens.js';
import { annotationSigns, isLabelUse } from './signs.js';

/** `super<A> @B` has no keyword right before its `@`. */
const labelUseSigns = (syntax: Syntax): Token[] =>
  syntax.tokens.ofKind(...AT_SIGNS).filter((atSign) => isLabelUse(atSign) || atSign.previous.kind === '>');

/** The `@` of each use, in the order of the text. */
export const labelUsesByName = perSyntax((syntax) => {
  const uses = labelUseSigns(syntax).filter((atSign) => isLabelUse(atSign) || syntax.nodeAt(atSign).is('labelUse'));
  return groupedBy(
    uses.sort((a, b) => a.start - b.start),
    ({ next }) => withoutBackticks(next.text),
  );
});

const isOldUse = (atSign: Token): boolean =>
  atSign.isAtSign && (atSign.previous.end < atSign.start || isReserved(atSign.next.text));

export const oldLabelUseSigns = (syntax: Syntax): Token[] => labelUseSigns(syntax).filter(isOldUse);

/** As in `break @loop`, or with a keyword for a name. */
export const oldLabelUses = perSyntax((syntax) =>
  syntax.find('labelUse', oldLabelUseSigns(syntax)).filter((use) => isOldUse(use.first)),
);

/** Those that are declared as `name@`. */
export const labelsWithNames = (syntax: Syntax): Node[] =>
  syntax
    .find('label', [...annotationSigns(syntax), ...syntax.tokens.ofKind(AT.afterWord)])
    .filter((label) => label.child('name'));

/** The declarations and uses that are a bare `@`. */
export function labelsWithoutNames(syntax: Syntax): Node[] {
  const signs = [...syntax.tokens.ofKind(AT.alone), ...syntax.tokens.ofKind(AT.afterWord).filter(isLabelUse)];
  return syntax.find(['label', 'labelUse'], signs).filter(({ text }) => text === '@');
}
