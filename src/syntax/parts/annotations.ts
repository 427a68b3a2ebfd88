import type { Node } from '../node.js';
import { annotationSigns, bracketSigns, shortAnnotationSigns, shortArgumentSigns } from '../questions/signs.js';
import { perSyntax, type Syntax } from '../syntax.js';
import { withoutBackticks, type Token } from '../tokens/tokens.js';

/** One annotation, however it is spelled. */
export interface Annotation {
  /** The `@…`, the brackets or the short form. One mark can hold several entries. */
  readonly mark: Node;
  readonly entry: Node;
  /** As written, with its qualifier, without backticks and type arguments. */
  readonly name: string;
  readonly nameNode: Node;
  readonly arguments: Node | undefined;
  /** The use-site target, such as `field`. */
  readonly target: string | undefined;
  /** The declaration, type or operand that it stands on. */
  readonly owner: Node;
}

const MARKS = ['annotation', 'bracketAnnotations', 'shortAnnotation'] as const;

export function entriesOf(mark: Node): Annotation[] {
  const holder = mark.parent as Node;
  const owner = holder.is('modifiers') ? (holder.parent as Node) : holder;
  const target = mark.child('target')?.first.text;
  return (mark.child('entryList') ?? mark).childrenOf('entry').map((entry) => {
    const nameNode = entry.child('userType') as Node;
    return { mark, entry, name: dottedName(nameNode), nameNode, arguments: entry.child('arguments'), target, owner };
  });
}

/** The names of a path or a user type, joined by dots. */
export const dottedName = (node: Node): string =>
  node.tokens
    .filter((token) => token.isName && !node.childAt(token))
    .map((token) => withoutBackticks(token.text))
    .join('.');

export function annotationsOn(declaration: Node): Annotation[] {
  return (declaration.child('modifiers')?.childrenOf(...MARKS) ?? []).flatMap(entriesOf);
}

export const atAnnotations = perSyntax((syntax) => syntax.find('annotation', annotationSigns(syntax)));

export const bracketLists = perSyntax((syntax) => syntax.find('bracketAnnotations', bracketSigns(syntax)));

/** The keyword of `default object`, which the grammar reads as a short annotation. */
export const isDefaultKeyword = (mark: Node): boolean => mark.text === 'default' && !!mark.parent?.parent?.is('object');

const shortAnnotationsAt = (syntax: Syntax, signs: readonly Token[]): Node[] =>
  syntax.find('modifiers', signs).flatMap((modifiers) => modifiers.childrenOf('shortAnnotation'));

export const shortAnnotations = perSyntax((syntax) => shortAnnotationsAt(syntax, shortAnnotationSigns(syntax)));

/** The annotations with an `@`. Transforms for today's Kotlin see no others, as those have been given one before. */
export const markedAnnotations = perSyntax((syntax) => atAnnotations(syntax).flatMap(entriesOf));

/** The annotations that have arguments, in any spelling. */
export const annotationsWithArguments = perSyntax((syntax) =>
  [...atAnnotations(syntax), ...bracketLists(syntax), ...shortAnnotationsAt(syntax, shortArgumentSigns(syntax))]
    .flatMap(entriesOf)
    .filter((annotation) => annotation.arguments?.first.kind === '(…)'),
);
