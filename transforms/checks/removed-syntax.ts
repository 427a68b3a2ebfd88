import { note } from '../../src/rewrite/edits.js';
import type { Note, Transform } from '../../src/rewrite/transform.js';
import { whatStandsIn } from '../../src/syntax/bracket-contents.js';
import { startsDeclaration } from '../../src/syntax/declaration-starts.js';
import { hasModifier, isInterface, isLocal, parametersOf } from '../../src/syntax/declarations.js';
import { headerOf } from '../../src/syntax/header.js';
import type { Node } from '../../src/syntax/node.js';
import { isLabelUse } from '../../src/syntax/signs.js';
import type { Syntax } from '../../src/syntax/syntax.js';
import { AT } from '../../src/syntax/token-kinds.js';
import type { Span } from '../../src/syntax/tokens.js';

export const removedSyntax: Transform = {
  id: 'removed-syntax',
  summary: 'Reports old forms that have no safe rewrite. It changes nothing.',
  targets: ['modern'],

  *run({ syntax }) {
    for (const check of [removedForms, localDeclarations, removedModifiers, genericProperties]) yield* check(syntax);
  },
};

const unsupported = (where: Span, message: string): Note => note('unsupported-syntax', where, message);

function* removedForms(syntax: Syntax): Iterable<Note> {
  const { tokens } = syntax;
  const nameless = [...tokens.ofKind(AT.alone), ...tokens.ofKind(AT.afterWord).filter(isLabelUse)];
  for (const label of syntax.find(['label', 'labelUse'], nameless)) {
    if (label.text === '@') yield unsupported(label, 'a label needs a name; declare it as name@, and use it as @name');
  }
  for (const root of syntax.find(
    'rootPackage',
    tokens.ofKind('package').filter(({ next }) => next.kind === '.'),
  )) {
    yield unsupported(root, '"package." for the root package is gone; import the name instead');
  }
  const classObjects = tokens
    .ofKind('object')
    .filter(({ previous }) => previous.kind === 'class' && previous.previous.is('where', ','));
  for (const constraints of syntax.find('constraints', classObjects)) {
    const keyword = constraints.token('class');
    if (keyword)
      yield unsupported(keyword, 'a type parameter cannot ask for a class object; pass a factory as a parameter');
  }
  const isAnnotated = tokens
    .ofKind('package')
    .some(
      ({ previous, next }) =>
        previous.exists && next.isName && !/^[@[]\s*file\b/.test(tokens.text.slice(tokens.root.firstChild.start)),
    );
  const modifiers = isAnnotated ? headerOf(syntax).packageNode?.child('modifiers') : undefined;
  if (modifiers) yield unsupported(modifiers, 'a package cannot have annotations; use @file: or a package-info.java');
}

function* localDeclarations(syntax: Syntax): Iterable<Note> {
  const keywords = syntax.tokens
    .ofKind('interface', 'trait', 'object', 'class')
    .filter(({ kind, previous, next }) => next.isName && (kind !== 'class' || previous.is('enum', 'modifier')));
  for (const node of syntax.find(
    ['class', 'object'],
    keywords.filter(({ parent }) => whatStandsIn(parent) !== 'members'),
  )) {
    const kind = kindThatCannotBeLocal(node);
    if (kind && isLocal(node)) yield unsupported(node, `${kind} cannot be local any more; move it out of the function`);
  }
}

function kindThatCannotBeLocal(node: Node): string | undefined {
  if (node.is('object')) return 'a named object';
  if (isInterface(node)) return 'an interface';
  return hasModifier(node, 'enum')
    ? 'an enum class'
    : hasModifier(node, 'annotation')
      ? 'an annotation class'
      : undefined;
}

function* removedModifiers(syntax: Syntax): Iterable<Note> {
  const { tokens } = syntax;
  const inInterfaces =
    tokens.ofKind('interface', 'trait').length > 0 ? tokens.named('protected', 'final', 'internal') : [];
  for (const modifier of syntax.find('modifier', inInterfaces)) {
    const body = modifier.parent?.parent?.parent;
    if (
      /^(protected|final|internal)$/.test(modifier.text) &&
      modifier.parent?.parent?.is('function', 'property') &&
      body?.is('classBody') &&
      isInterface(body.parent)
    ) {
      yield unsupported(
        modifier,
        `a member of an interface cannot be ${modifier.text}; remove the modifier, or use an abstract class`,
      );
    }
  }
  for (const node of syntax.find(
    'class',
    tokens.named('data').filter(({ next }) => startsDeclaration(next)),
  )) {
    const isData = node
      .child('modifiers')
      ?.childrenOf('modifier')
      .some(({ text }) => text === 'data');
    const parameters = isData ? parametersOf(node) : undefined;
    const isPlain =
      parameters?.length &&
      parameters.every((parameter) => parameter.token('val', 'var') && !hasModifier(parameter, 'vararg'));
    if (parameters && (!isPlain || ['open', 'abstract', 'inner'].some((modifier) => hasModifier(node, modifier)))) {
      yield unsupported(
        node,
        'a data class must be final, not inner, and have only val or var parameters, at least one; reshape it, or drop "data"',
      );
    }
  }
}

function* genericProperties(syntax: Syntax): Iterable<Note> {
  const signs = syntax.tokens.ofKind('val', 'var').filter(({ next }) => next.kind === '<');
  for (const property of syntax.find('property', signs)) {
    const list = property.child('typeParameters');
    if (list && !property.child('receiver') && !property.child('modifiers')?.child('contextParameters'))
      yield unsupported(list, 'only an extension property can have type parameters now; make it a function');
  }
}
