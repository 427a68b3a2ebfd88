import { blanksBefore, gapAfterWord, insert, note, remove, replace, rewrite, span } from '../../src/rewrite/edits.js';
import { TARGETS, type Rewrite, type SourceFile, type Transform } from '../../src/rewrite/transform.js';
import { anyOf, either } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { atAnnotations, bracketLists, entriesOf } from '../../src/syntax/parts/annotations.js';
import { isLocal, nameOf } from '../../src/syntax/parts/declarations.js';
import { calleeOf } from '../../src/syntax/parts/expressions.js';
import { labelsWithNames, labelUsesByName, oldLabelUses, oldLabelUseSigns } from '../../src/syntax/questions/labels.js';
import { annotationSigns } from '../../src/syntax/questions/signs.js';
import { perSyntax, type Syntax } from '../../src/syntax/syntax.js';
import { AT, quotedName } from '../../src/syntax/tokens/token-kinds.js';
import { withoutBackticks, type Span, type Token } from '../../src/syntax/tokens/tokens.js';
import { itemStartingBy } from '../../src/text/search.js';

export const prefixLabels: Transform = {
  id: 'prefix-labels',
  summary: 'A label is declared as name@, because @name is an annotation now.',
  targets: TARGETS,
  provesOld: true,
  example: {
    before: 'fun scan() { @rows for (row in grid) { if (row.isEmpty()) break @rows } }',
    after: 'fun scan() { rows@ for (row in grid) { if (row.isEmpty()) break@rows } }',
  },
  sign: either(anyOf(annotationSigns), anyOf(oldLabelUseSigns)),

  *run(file) {
    const { syntax } = file;
    for (const mark of atAnnotations(syntax)) {
      const verdict = file.writerAt(mark.start) ? 'annotation' : verdictOn(mark, file);
      if (verdict === 'label') yield asLabel(mark);
      if (verdict === 'ambiguous') {
        const name = mark.first.next.text;
        const message = `@${name} may be an old label or an annotation; write ${name}@ if it is a label, or pass --assume-old`;
        yield { ...note('ambiguous-label', mark, message), suggestion: asLabel(mark) };
      }
    }
    for (const use of oldLabelUses(syntax)) yield attached(use, syntax);
  },
};

/** The rules of docs/transforms/at-syntax.md, in their order. They go by the file as it was read. */
function verdictOn(mark: Node, file: SourceFile): 'label' | 'annotation' | 'ambiguous' {
  const isKnown = (): boolean => {
    const name = withoutBackticks(mark.first.next.text);
    return !!file.names.importOf(name) || !!file.names.annotation(name, mark);
  };
  const isCurrent = (): boolean => file.era() === 'current' && !file.assumeOld;
  // In `Panel @Panel { return@Panel }`, the label is the function's name.
  const isLambdaOfNamesake =
    mark.parent?.is('trailingLambda') && calleeOf(mark.parent.children.at(-1) as Node)?.last.text === mark.last.text;
  if (isLambdaOfNamesake && (isKnown() || isCurrent())) return 'annotation';
  if (isNamedInside(mark, file.syntax) && isCurrent() && isKnown()) return 'annotation';
  if (isNamedInside(mark, file.syntax) || isWholeArgument(mark)) return 'label';
  if (!couldBeUnusedLabel(mark) || usesAtSyntax(file.original)) return 'annotation';
  if (file.assumeOld) return 'label';
  if (isKnown()) return 'annotation';
  if (usesOldSyntax(file.original)) return 'label';
  return isCurrent() ? 'annotation' : 'ambiguous';
}

const isSimpleName = (mark: Node): boolean =>
  !mark.child('target') && mark.child('entry')?.child('userType')?.tokens.length === 1;

/** In a call `f(@name (x))` there is nothing to annotate, so the parentheses are what is labelled. */
const isWholeArgument = (mark: Node): boolean =>
  !!mark.parent?.is('argument') && !mark.closest('entry') && isSimpleName(mark) && !!entriesOf(mark)[0]?.arguments;

/** In `outer@run { … }`, `outer` is the label if anything inside says so. */
const isEndOfNewLabel = (mark: Node, syntax: Syntax): boolean =>
  mark.first.kind === AT.betweenWords &&
  !!mark.parent?.is('trailingLambda') &&
  isNamedIn(mark.parent, mark.first.previous, syntax);

const couldBeUnusedLabel = (mark: Node): boolean =>
  isSimpleName(mark) &&
  !entriesOf(mark)[0]?.arguments &&
  !!mark.parent?.is('operand', 'trailingLambda', 'labelledBlock');

function isNamedInside(mark: Node, syntax: Syntax): boolean {
  const [annotation] = isSimpleName(mark) ? entriesOf(mark) : [];
  if (!annotation) return false;
  const { owner, name } = annotation;
  const isLabellable =
    owner.is('operand', 'trailingLambda', 'labelledBlock') || (isLocal(owner) && nameOf(owner) !== name);
  return (
    isLabellable && isNamedIn(span(mark.start, owner.end), mark.first.next, syntax) && !isEndOfNewLabel(mark, syntax)
  );
}

function isNamedIn(scope: Span, name: Token, syntax: Syntax): boolean {
  const uses = labelUsesByName(syntax).get(withoutBackticks(name.text)) ?? [];
  return (itemStartingBy(uses, scope.end - 1, (use) => use.start)?.start ?? -1) > scope.start;
}

const usesAtSyntax = perSyntax(
  (syntax) =>
    atAnnotations(syntax).some(
      (mark) => isEndOfNewLabel(mark, syntax) || (!couldBeUnusedLabel(mark) && !isNamedInside(mark, syntax)),
    ) || labelsWithNames(syntax).length > 0,
);

const usesOldSyntax = perSyntax(
  (syntax) =>
    bracketLists(syntax).length > 0 ||
    oldLabelUses(syntax).length > 0 ||
    atAnnotations(syntax).some((mark) => isNamedInside(mark, syntax)),
);

function asLabel(mark: Node): Rewrite {
  const name = mark.first.next;
  return rewrite(
    replace(span(mark.start, name.end), `${gapAfterWord(name.tokens.text, mark.start)}${quotedName(name.text)}@`),
  );
}

/** The `@` must touch its keyword, also where a comment stood between them. */
function attached(use: Node, { text }: Syntax): Rewrite {
  const keywordEnd = use.first.previous.end;
  const mention = `@${quotedName(use.last.text)}`;
  const start = blanksBefore(text, use.start);
  return start === keywordEnd
    ? rewrite(replace(span(start, use.end), mention))
    : rewrite(insert(keywordEnd, mention), remove(span(start, use.end)));
}
