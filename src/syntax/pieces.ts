import { afterModifiers, isDeclarationKeyword } from './declaration-starts.js';
import { AT_SIGNS, BRACKETS, MODIFIERS, PARENTHESES } from './token-kinds.js';
import type { Token } from './tokens.js';

/**
 * Cuts a long run of statements or members into pieces that the grammar can read one at a time. A cut is made only
 * where nothing can reach across it. Missing one costs a little time and changes no result.
 */
export function cutIntoPieces(tokens: readonly Token[], holds: 'members' | 'statements'): Token[][] {
  const pieces: Token[][] = [];
  let piece: Token[] = [];
  // Among members, any name or call before a declaration's keyword is a short annotation.
  let hasKeyword = false;
  let hasValue = false;
  for (const token of tokens) {
    const mayEnd = holds === 'statements' || hasKeyword || piece.at(-1)?.kind === ';';
    const { previous } = token;
    const followsBody = holds === 'members' && previous.kind === '{…}' && !hasValue;
    if (
      mayEnd &&
      (token.startsLine || previous.kind === ';' || followsBody) &&
      endsItem(previous, token) &&
      startsItem(token)
    ) {
      pieces.push(piece);
      piece = [];
      hasKeyword = hasValue = false;
    }
    piece.push(token);
    hasValue ||= token.is('=', 'by');
    hasKeyword =
      token.kind !== ';' && (hasKeyword || isDeclarationKeyword(token) || token.is('import', 'package', '{…}'));
  }
  return piece.length > 0 ? [...pieces, piece] : pieces;
}

function endsItem(last: Token, following: Token): boolean {
  const before = last.previous;
  switch (last.kind) {
    case ';':
    case '{…}':
    case 'literal':
    case '“…”':
    case 'this':
    case 'break':
    case 'continue':
    case 'return':
    case '?':
      return true;
    case '!!':
    case '++':
      return !last.startsLine && before.is('name', ...PARENTHESES, ...BRACKETS) && endsItem(before, last);
    case '*':
      return before.kind === '.';
    case '>':
      return following.is('val', 'var', 'class') || (following.kind === 'fun' && following.next.isName);
    case '()':
    case '(…)':
      return !before.is('if', 'while', 'for', 'when', 'context') && !endsAnnotationName(before);
    case '[…]':
    case '[name…]':
      return !last.startsLine && before.kind === 'name' && endsItem(before, last);
    case 'modifier':
      return before.is('.', '?.', '=', 'return');
    case 'name':
    case '$name':
      return !endsAnnotationName(last) && (!mayBeInfixOperator(last) || isRightOperand(last));
    default:
      return false;
  }
}

const mayBeInfixOperator = ({ startsLine, previous }: Token): boolean =>
  !startsLine &&
  (previous.isName
    ? !previous.is('import', 'trait', 'interface')
    : previous.is('literal', '“…”', 'this', '{…}', '>', '?', '!!', '++', 'class', ...PARENTHESES, ...BRACKETS) &&
      !(previous.kind === 'class' && previous.previous.kind !== '::'));

/** The `b` of `a to b`. */
const isRightOperand = ({ previous }: Token): boolean =>
  previous.kind === 'name' &&
  !previous.startsLine &&
  previous.previous.is('name', 'literal') &&
  !mayBeInfixOperator(previous.previous) &&
  !endsAnnotationName(previous.previous);

function endsAnnotationName(last: Token): boolean {
  let token = last;
  while (token.isName && token.previous.is('.', ':')) token = token.previous.previous;
  if (token.is(...AT_SIGNS) || token.kind === '>') return true;
  return token.previous.is(...AT_SIGNS) && !token.previous.previous.is('break', 'continue', 'this');
}

/** Whether a line starts something new, and is no accessor, constructor, trailing lambda or `else` of the line above. */
function startsItem(first: Token): boolean {
  if (first.is('literal', '“…”', 'is')) return true;
  const token = afterModifiers(first);
  if (token.kind === 'name') return !token.next.is('a@', 'a@b');
  if (token.kind === 'constructor') return first.previous.kind === '{…}';
  if (token.is('.', '=', '(…)', '()')) return first.is(...MODIFIERS) && token.kind === '.';
  return (
    token.is('$name', 'import', 'init', 'this', 'super', 'if', 'when', 'try', 'for', 'do', 'return', 'throw') ||
    isDeclarationKeyword(token)
  );
}
