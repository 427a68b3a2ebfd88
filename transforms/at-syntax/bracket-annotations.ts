import {
  gapAfterWord,
  gapUnlessSpace,
  insert,
  note,
  remove,
  replace,
  rewrite,
  span,
  wrap,
} from '../../src/rewrite/edits.js';
import { TARGETS, type Edit, type Note, type SourceFile, type Transform } from '../../src/rewrite/transform.js';
import { anyOf } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { bracketLists } from '../../src/syntax/parts/annotations.js';
import { isPrefix } from '../../src/syntax/parts/expressions.js';
import { bracketSigns } from '../../src/syntax/questions/signs.js';
import type { Syntax } from '../../src/syntax/syntax.js';
import { BRACKETS, PARENTHESES } from '../../src/syntax/tokens/token-kinds.js';
import { constructorKeywordFor } from '../shared/constructors.js';

export const bracketAnnotations: Transform = {
  id: 'bracket-annotations',
  summary: 'Annotations are written with @, not in brackets.',
  targets: TARGETS,
  provesOld: true,
  example: {
    before: '[Inject Named("db")] var source: Source? = null',
    after: '@Inject @Named("db") var source: Source? = null',
  },
  sign: anyOf(bracketSigns),

  *run(file) {
    const { syntax } = file;
    for (const list of bracketLists(syntax)) {
      if (annotatesNothing(list)) continue;
      const parentheses = parenthesesFor(list);
      const [open = [], close = []] = parentheses;
      const entries = entryEdits(list, syntax, parentheses.length > 0);
      const marked = rewrite(semicolonBefore(list, syntax), open, entries, constructorKeyword(list), close);
      yield mayBeCollection(list, file) ? { ...marked, validSince: '1.0', doubt: eitherMeaning(list) } : marked;
    }
  },
};

const annotatesNothing = (list: Node): boolean =>
  !!list.parent?.is('file', 'script') && !list.child('target') && !list.last.next.exists;

/** In `val a = [b, c]` with a statement below it, or in `[a] + b`, today's Kotlin may mean a collection literal. */
function mayBeCollection(list: Node, file: SourceFile): boolean {
  const { next } = list.first;
  if (!list.parent?.is('operand') || list.child('target')) return false;
  const isStatement = !list.parent.previous && !!list.parent.parent?.parent?.is('block', 'lambda', 'script');
  if (file.era() === 'current')
    return next.startsLine || next.is('+', ...PARENTHESES, ...BRACKETS) || !!list.parent.next;
  return !isStatement && (next.startsLine || next.kind === '+');
}

const eitherMeaning = (list: Node): Note =>
  note(
    'unsupported-syntax',
    list,
    'these brackets annotate what follows in old Kotlin, and are a collection literal today; if the code is old, pass --from',
  );

function entryEdits(list: Node, { text }: Syntax, isWrapped: boolean): Edit[] {
  const entries = list.childrenOf('entry');
  const target = list.child('target');
  const mark = `@${target?.tokens.map((token) => token.text).join('') ?? ''}`;

  // "Blanks" just inside include line breaks, but not the one that ends a line comment.
  const afterOpening = target?.end ?? list.start + 1;
  const contentStart = list.end - text.slice(afterOpening, list.end).trimStart().length;
  const content = text.slice(list.start, list.end - 1).trimEnd();
  const last = entries.at(-1) as Node;
  const endsInLineComment = /\/\/[^\r\n]*$/.test(content.slice(last.end - list.start));
  const contentEnd = endsInLineComment ? list.end - 1 : list.start + content.length;

  const takesParentheses =
    !last.child('arguments') && list.first.next.isParentheses && !list.parent?.parent?.is('primaryConstructor');
  const before = gapAfterWord(text, list.start) || (/[)>]/.test(text.charAt(list.start - 1)) ? ' ' : '');
  return [
    replace(span(list.start, contentStart), isWrapped ? '' : before),
    ...entries.flatMap((entry) => [
      insert(entry.start, (touchesEntry(entry) ? ' ' : '') + mark),
      ...argumentsOnSameLine(entry, text),
    ]),
    ...(takesParentheses ? [insert(last.end, '()')] : []),
    ...list.first.children
      .filter((token) => token.kind === ',' && !list.childAt(token))
      .map((comma) =>
        replace(comma, comma.next.exists && comma.previous.end === comma.start ? gapUnlessSpace(text, comma.end) : ''),
      ),
    replace(span(contentEnd, list.end), endsInLineComment ? '' : gapUnlessSpace(text, list.end)),
  ];
}

const touchesEntry = ({ first }: Node): boolean => first.previous.end === first.start && !first.previous.is(',', ':');

/** Line breaks meant nothing inside the brackets. Outside, one would cut the arguments off. */
function argumentsOnSameLine(entry: Node, text: string): Edit[] {
  const list = entry.child('arguments');
  const gap = list && span(list.first.previous.end, list.start);
  return gap && /[\r\n]/.test(text.slice(gap.start, gap.end)) ? [remove(gap)] : [];
}

function constructorKeyword(list: Node): Edit[] {
  const modifiers = list.parent;
  const isLast =
    modifiers?.parent?.is('primaryConstructor') && modifiers.childrenOf('bracketAnnotations').at(-1) === list;
  return isLast ? constructorKeywordFor(modifiers?.parent as Node) : [];
}

/** After `return` an `@` would be a label, and after `if (…)` it would make a lambda a block. */
function parenthesesFor(list: Node): Edit[] {
  const value = list.parent?.parent;
  if (!value?.is('expression') || value.start !== list.start) return [];
  const isReturned = list.first.previous.kind === 'return' && !!value.parent?.is('jump');
  const isBranch = !!value.parent?.is('if', 'for', 'while', 'doWhile') && annotatesLambda(list);
  return isReturned || isBranch ? wrap(value, `${gapAfterWord(list.first.tokens.text, list.start)}(`, ')') : [];
}

/** `@A { … }` below a call would become its trailing lambda. */
function semicolonBefore(list: Node, syntax: Syntax): Edit[] {
  const { previous, startsLine } = list.first;
  if (!startsLine || !annotatesLambda(list) || !previous.exists) return [];
  const end = syntax.nodeAt(previous);
  const endsCall = end.is('arguments', 'typeArguments') ? end.parent?.is('operand') : end.parent?.is('trailingLambda');
  return endsCall ? [insert(previous.end, ';')] : [];
}

function annotatesLambda(list: Node): boolean {
  const holder = list.parent;
  if (holder?.is('modifiers')) return !!holder.parent?.is('initializer') && !holder.parent.token('init');
  return !!holder?.children.find((part) => !isPrefix(part) || part.is('prefixOperator'))?.is('lambda');
}
