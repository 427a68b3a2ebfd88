// Questions about forms that today's Kotlin lacks. Each looks at tokens first, so that little is parsed, and then at nodes.
import type { Node } from '../node.js';
import { whatStandsIn } from '../parsing/bracket-contents.js';
import { isDefaultKeyword } from '../parts/annotations.js';
import { isInterface, isLocal, modifierOf } from '../parts/declarations.js';
import { headerOf } from '../parts/header.js';
import type { Syntax } from '../syntax.js';
import type { Token } from '../tokens/tokens.js';
import { startsDeclaration } from './declaration-starts.js';

/** The `package` of `package.name`. */
export const rootPackages = (syntax: Syntax): Node[] =>
  syntax.find(
    'rootPackage',
    syntax.tokens.ofKind('package').filter(({ next }) => next.kind === '.'),
  );

/** The first `class` of each `where class object T : …`. */
export function classObjectConstraints(syntax: Syntax): Token[] {
  const signs = syntax.tokens
    .ofKind('object')
    .filter(({ previous }) => previous.kind === 'class' && previous.previous.is('where', ','));
  return syntax.find('constraints', signs).flatMap((constraints) => constraints.token('class') ?? []);
}

/** What stands before `package`, if that is not for the file. */
export function modifiersOfPackage(syntax: Syntax): Node | undefined {
  const { tokens } = syntax;
  const mayHaveSome =
    tokens.ofKind('package').some(({ previous, next }) => previous.exists && next.isName) &&
    !/^[@[]\s*file\b/.test(tokens.text.slice(tokens.root.firstChild.start));
  return mayHaveSome ? headerOf(syntax).packageNode?.child('modifiers') : undefined;
}

/** Objects, interfaces, and classes. A class with no modifier may be left out. */
export function localTypes(syntax: Syntax): Node[] {
  const signs = syntax.tokens
    .ofKind('interface', 'trait', 'object', 'class')
    .filter(({ kind, previous, next }) => next.isName && (kind !== 'class' || previous.isModifier))
    .filter(({ parent }) => whatStandsIn(parent) !== 'members');
  return syntax.find(['class', 'object'], signs).filter(isLocal);
}

/** Those of these modifiers that stand on a function or a property of an interface. */
export function modifiersInInterfaces(syntax: Syntax, words: readonly string[]): Node[] {
  const signs = syntax.tokens.ofKind('interface', 'trait').length > 0 ? syntax.tokens.named(...words) : [];
  return syntax.find('modifier', signs).filter(({ text, parent }) => {
    const member = parent?.parent;
    const isInInterface = !!member?.parent?.is('classBody') && isInterface(member.parent.parent);
    return words.includes(text) && isInInterface && member?.is('function', 'property');
  });
}

export function classesMarkedData(syntax: Syntax): Node[] {
  const signs = syntax.tokens.named('data').filter(({ next }) => startsDeclaration(next));
  return syntax.find('class', signs).filter((node) => modifierOf(node, 'data'));
}

export function propertiesWithTypeParameters(syntax: Syntax): Node[] {
  const signs = syntax.tokens.ofKind('<').filter(({ previous }) => previous.is('val', 'var'));
  return syntax.find('property', signs).filter((property) => property.child('typeParameters'));
}

/** Values and types. */
export const tuplesIn = (syntax: Syntax): Node[] => syntax.find(['tuple', 'tupleType'], syntax.tokens.ofKind('#'));

/** As in `when (a) { is 1 -> … }`. */
export function patternConditions(syntax: Syntax): Node[] {
  const signs = syntax.tokens.ofKind('is').filter(({ next }) => next.is('literal', '“…”', '+', '*', '#'));
  return syntax
    .find('whenCondition', signs)
    .filter((condition) => condition.child('constantPattern', 'anyPattern', 'tuplePattern'));
}

export function traitKeywords(syntax: Syntax): Token[] {
  const signs = syntax.tokens.ofKind('trait').filter(({ next }) => next.isName);
  return syntax.find('class', signs).flatMap((declaration) => declaration.token('trait') ?? []);
}

export function classObjects(syntax: Syntax): Node[] {
  const signs = syntax.tokens.ofKind('object').filter(({ previous }) => previous.kind === 'class');
  return syntax.find('classObject', signs);
}

/** The first word of each `default object`. */
export function defaultKeywords(syntax: Syntax): Node[] {
  const signs = syntax.tokens.named('default').filter(({ next }) => next.is('object', 'modifier'));
  return syntax.find('shortAnnotation', signs).filter(isDefaultKeyword);
}
