// Cheap looks at tokens that spare the grammar work. They only ever rule a place out.
import { lazy } from '../../lazy.js';
import { isTraitOperand, whatStandsIn } from '../parsing/bracket-contents.js';
import { kindsStarting } from '../parsing/first-tokens.js';
import { perSyntax } from '../syntax.js';
import { AT_SIGNS, kindSet, JUMPS_AND_SELVES, MODIFIERS, type TokenKind } from '../tokens/token-kinds.js';
import type { Token } from '../tokens/tokens.js';

/** The keyword of the declaration whose parameters these parentheses surely are. */
export function keywordBefore(parentheses: Token): Token | undefined {
  if (!parentheses.isParentheses) return undefined;
  let depth = 0;
  for (let token = parentheses.previous; token.exists; token = token.previous) {
    if (token.is('fun', 'class')) return token.previous.kind === '::' ? undefined : token;
    if (token.kind === '>') depth++;
    else if (token.kind === '<') depth--;
    else if (depth <= 0 && (token.startsLine || !(token.isName || token.is('.', '?.', '?')))) break;
    else if (token.is('=', '{…}', ';', 'operator')) break;
  }
  return undefined;
}

export const isLabelUse = (atSign: Token): boolean => !atSign.startsLine && atSign.previous.is(...JUMPS_AND_SELVES);

export const annotationSigns = perSyntax(({ tokens }) =>
  tokens.ofKind(...AT_SIGNS).filter((atSign) => !isLabelUse(atSign)),
);

/** The bracket follows a name that is an operand, and no infix operator, class name or short annotation. */
function isSurelyIndex({ previous, next, parent }: Token): boolean {
  if (previous.kind === 'this') return true;
  if (previous.isName && previous.previous.is('=', 'operator', '+', '!', 'return')) return true;
  if (previous.kind !== 'name') return false;
  if (previous.previous.kind === '*') return true;
  const startsOperand = previous.startsLine || previous.previous.is('none', '.', '?.', ',', ';');
  return startsOperand && (next.startsLine || next.is('+', '++', '!!')) && whatStandsIn(parent) === 'statements';
}

const AFTER_ANNOTATIONS = kindsStarting('header', 'member', 'statement', 'supertypes', 'typeArgument');

export const bracketSigns = perSyntax(({ tokens }) =>
  tokens.ofKind('[name…]').filter((bracket) => {
    const { next } = bracket;
    if (!next.exists) return !bracket.parent.exists;
    if (!AFTER_ANNOTATIONS().includes(next.kind) && next.kind !== ';') return false;
    return bracket.startsLine || !isSurelyIndex(bracket);
  }),
);

const MEMBER_STARTS = kindsStarting('memberRest');
const DECLARATION_KEYWORDS = lazy(() => MEMBER_STARTS().filter((kind) => kind !== '{…}'));

/** The last token of what may be the last short annotation in a list of modifiers. */
export const shortAnnotationSigns = perSyntax(({ tokens }) => {
  const keywords = tokens.ofKind(...DECLARATION_KEYWORDS(), 'package');
  const otherModifiers = tokens.ofKind(...MODIFIERS, '[name…]', ...AT_SIGNS).filter((token) => token.next.exists);
  const afterNames = [...tokens.ofKind(':'), ...tokens.ofKind(',', '>').filter((token) => !token.parent.isParentheses)];
  const setterParameters = tokens.ofKind('set').flatMap((set) => set.next.children.slice(-1));
  const names = [...afterNames.map((token) => token.previous), ...setterParameters].filter((token) => token.isName);
  return [...keywords, ...otherModifiers, ...names].map((token) => token.previous).filter(mayEndShortAnnotation);
});

const WITH_ARGUMENTS = kindSet('(…)');
/** Another modifier, a keyword, or the name of a parameter. */
const AFTER_ARGUMENTS = lazy(() => kindSet(...DECLARATION_KEYWORDS(), ...kindsStarting('modifierStart')()));

/** The same, for short annotations with arguments alone, which is far cheaper. */
export const shortArgumentSigns = perSyntax(({ tokens }) =>
  tokens.pairs(WITH_ARGUMENTS, AFTER_ARGUMENTS()).filter(mayEndShortAnnotation),
);

const BEFORE_NO_DECLARATION: readonly TokenKind[] = [
  '=', 'operator', '+', ':', '->', '?.', '::', 'as', 'is', 'fun', 'val', 'var', 'return', 'throw', 'else',
]; // prettier-ignore

export function mayEndShortAnnotation(last: Token): boolean {
  let first = last.isParentheses ? last.previous : last;
  if (last.is('trait', 'interface') && last.next.isName && last.previous.kind !== '.' && !isTraitOperand(last))
    return false;
  if (first.isModifier && first === last && last.previous.kind !== '.') return false;
  for (;;) {
    first = beforeTypeArguments(first);
    if (!first.isName) return false;
    if (first.previous.kind !== '.') break;
    first = first.previous.previous;
  }
  const before = first.previous;
  if (before.isAtSign || BEFORE_NO_DECLARATION.includes(before.kind)) return false;
  if (before.is('class', 'object', 'import', 'package', 'trait', 'interface', 'by') && !first.startsLine) return false;
  return !last.next.startsLine || whatStandsIn(last.parent) !== 'statements';
}

function beforeTypeArguments(last: Token): Token {
  let token = last;
  for (let depth = 0; token.exists && (depth > 0 || token.kind === '>'); token = token.previous) {
    if (token.kind === '>') depth++;
    else if (token.kind === '<') depth--;
    else if (token.is('=', '{…}', ';', 'operator', 'literal')) break;
  }
  return token;
}
