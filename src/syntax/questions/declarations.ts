// Questions about the declarations of a file. Each looks at tokens first, so that little is parsed, and then at nodes.
import { lazy } from '../../lazy.js';
import type { Node } from '../node.js';
import { whatStandsIn } from '../parsing/bracket-contents.js';
import { kindsStarting } from '../parsing/first-tokens.js';
import { hasModifier, isLocal, isProperty, nameOf, typeOf } from '../parts/declarations.js';
import { perSyntax, type Syntax } from '../syntax.js';
import { AT_SIGNS, kindSet, LATER_MODIFIERS, MODIFIERS, NAMES, PARENTHESES } from '../tokens/token-kinds.js';
import type { Token } from '../tokens/tokens.js';
import { afterModifiers, isDeclarationKeyword, startsAccessor, startsDeclaration } from './declaration-starts.js';
import { annotationSigns, bracketSigns, keywordBefore, mayEndShortAnnotation } from './signs.js';

/** Those with one of these names, and no receiver or type parameters before it. */
export function functionsNotOverriding(syntax: Syntax, names: readonly string[]): Node[] {
  const signs = syntax.tokens
    .named(...names)
    .filter(({ previous }) => previous.kind === 'fun' && previous.previous.text !== 'override');
  return syntax
    .find('function', signs)
    .filter(
      (fun) =>
        names.includes(nameOf(fun) ?? '') &&
        fun.token('fun')?.next.start === fun.child('name')?.start &&
        !hasModifier(fun, 'override'),
    );
}

/** As in `fun first<T>()`. */
export const functionsWithLateTypeParameters = (syntax: Syntax): Node[] =>
  syntax
    .find('function', syntax.tokens.ofKind('fun').filter(mayHaveLateList))
    .filter((fun) => fun.child('typeParameters') && fun.child('typeParameters')?.first.previous.kind !== 'fun');

function mayHaveLateList(fun: Token): boolean {
  for (let token = fun.next; token.exists && !token.is('=', '{…}', 'fun'); token = token.next) {
    if (token.kind === '>' && token.next.isParentheses) return true;
  }
  return false;
}

/** Those that end the line above a property's first accessor. */
export function semicolonsAboveAccessors(syntax: Syntax): Token[] {
  const signs = syntax.tokens.ofKind(';').filter(({ next }) => next.startsLine && startsAccessor(next));
  return syntax.find('property', signs).flatMap((property) => {
    const first = property.child('accessor')?.first;
    return first?.startsLine && first.previous.kind === ';' ? [first.previous] : [];
  });
}

export const declaredFieldSigns = ({ tokens }: Syntax): Token[] =>
  tokens.ofKind('field').filter(({ next }) => next.isName && !next.startsLine);

/** The drafted `field _name` below a property. */
export const declaredFields = (syntax: Syntax): Node[] => syntax.find('declaredField', declaredFieldSigns(syntax));

export function valsWithModifier(syntax: Syntax, modifier: string): Node[] {
  const signs = syntax.tokens.named(modifier).filter(({ next }) => afterModifiers(next).kind === 'val');
  return syntax.find('property', signs).filter((property) => property.token('val') && hasModifier(property, modifier));
}

/** The functions and properties whose value is a `throw`. */
export function declarationsThatOnlyThrow(syntax: Syntax): Node[] {
  const signs = syntax.tokens.ofKind('throw').filter(({ previous }) => previous.kind === '=');
  return syntax
    .find(['function', 'property'], signs)
    .filter((node) => node.child('value')?.first.next.kind === 'throw');
}

/** The blocks that stand among the members of a class, with at most annotations before them. */
export const initializersWithoutKeyword = (syntax: Syntax): Node[] =>
  syntax
    .find('initializer', syntax.tokens.ofKind('{…}').filter(mayStandAlone))
    .filter(
      (node) =>
        !node.token('init') && !node.child('modifiers')?.child('modifier') && node.parent?.is('classBody', 'enumBody'),
    );

const mayStandAlone = ({ parent, previous, startsLine }: Token): boolean =>
  (startsLine ||
    previous.is('none', ';', '{…}') ||
    previous.isSquareBrackets ||
    previous.previous.is('@', ':') ||
    previous.previous.previous.kind === '@') &&
  parent.exists &&
  whatStandsIn(parent) !== 'statements';

export function enumBodies(syntax: Syntax): Node[] {
  const signs = syntax.tokens.ofKind('enum').filter(({ next }) => !next.is('.', ':', '=', ',', 'none'));
  return syntax.find('class', signs).flatMap((node) => node.child('enumBody') ?? []);
}

/** Annotations count as modifiers. One that already has its keyword may be left out. */
export function primaryConstructorsWithModifiers(syntax: Syntax): Node[] {
  const words = syntax.tokens
    .ofKind(...MODIFIERS)
    .filter(
      ({ previous, next }) =>
        (next.isParentheses || next.is('{…}', ':')) && !previous.is('none', ',', '.', 'val', 'var'),
    );
  return syntax
    .find('primaryConstructor', words.concat(annotationSigns(syntax), bracketSigns(syntax)))
    .filter((node) => node.child('modifiers'));
}

/** Loop variables too, but no properties of a constructor, and not today's destructuring by name, `(val a, val b)`. */
export function parametersWithValOrVar(syntax: Syntax): Node[] {
  const signs = syntax.tokens
    .ofKind('val', 'var')
    .filter(({ parent }) => parent.isParentheses && keywordBefore(parent)?.kind !== 'class');
  return syntax
    .find(['parameter', 'loopVariable'], signs)
    .filter(
      (node) => node.token('val', 'var') && !isProperty(node) && !node.parent?.is('destructuring', 'parenthesized'),
    );
}

/** Of the local declarations that have a modifier word or a short annotation. */
export const localModifierLists = (syntax: Syntax): Node[] =>
  syntax.find('modifiers', localModifierSigns(syntax)).filter((modifiers) => isLocal(modifiers.parent as Node));

const ENDS_MODIFIER = kindSet(...NAMES, ...PARENTHESES, '>');
const AFTER_LOCAL_MODIFIER = lazy(() => kindSet(...kindsStarting('localStart')(), '[name…]', ...AT_SIGNS));

/** The last word of each such list, or what ends its last short annotation. */
export const localModifierSigns = perSyntax(({ tokens }) =>
  tokens
    .pairs(ENDS_MODIFIER, AFTER_LOCAL_MODIFIER())
    .filter(
      (last) =>
        last.parent.kind === '{…}' &&
        (last.isModifier || (!last.next.startsLine && mayEndShortAnnotation(last))) &&
        startsDeclaration(last.next) &&
        whatStandsIn(last.parent) !== 'members',
    ),
);

/** As in `val f = A::f`. Others whose value starts so may be among them. */
export function untypedLocalValsWithReferences(syntax: Syntax): Node[] {
  const signs = syntax.tokens
    .ofKind('::')
    .filter(
      ({ previous, next, parent }) => next.isName && previous.isName && previous.previous.kind === '=' && parent.exists,
    );
  return syntax.find('property', signs).filter((node) => isLocal(node) && !typeOf(node) && node.token('val'));
}

/** Whether the file has a modifier that the compilers of early 2015 did not know. */
export function hasLaterModifier(syntax: Syntax): boolean {
  const signs = syntax.tokens.ofKind(...MODIFIERS).filter((token) => LATER_MODIFIERS.has(token.text));
  const mayModify = ({ next }: Token): boolean => next.isName || isDeclarationKeyword(next) || next.is('@', '[name…]');
  return (
    syntax.find('modifier', signs.filter(mayModify)).some((modifier) => LATER_MODIFIERS.has(modifier.text)) ||
    signs.some((token) => token.kind === 'suspend' && syntax.nodeAt(token).is('type'))
  );
}
