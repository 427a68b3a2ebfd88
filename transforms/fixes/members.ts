// Changes to the project's own declarations.
import { groupedBy } from '../../src/collections.js';
import { indentOfLine, indentStepOf, insert, lineEndAt, removeNeatly, replace, span } from '../../src/rewrite/edits.js';
import type { Sym, Type } from '../../src/rewrite/facts.js';
import type { CompiledFile, CompiledProject, FileRewrite } from '../../src/rewrite/fix.js';
import type { Edit } from '../../src/rewrite/transform.js';
import { ancestryOf } from '../../src/rewrite/types.js';
import type { NodeKind } from '../../src/syntax/node-kinds.js';
import type { Node } from '../../src/syntax/node.js';
import { modifierOf } from '../../src/syntax/parts/declarations.js';
import { qualifierOf, qualify } from '../../src/syntax/parts/header.js';
import type { Span } from '../../src/syntax/tokens/tokens.js';
import { indexOf, placeKeyOf, type Use } from './project-index.js';

/** Right before the keyword, which is where Kotlin's conventions put `operator`, `infix` and `const`. */
export const addModifier = (declaration: Node, word: string): Edit =>
  insert((declaration.token('fun', 'val', 'var', 'class', 'object', 'interface') ?? declaration).start, `${word} `);

export const removeModifier = (modifier: Node): Edit => removeNeatly(modifier.first.tokens.text, modifier);

/** The members at the top of what a member overrides, or itself. */
export const rootsOf = (symbol: Sym): Sym[] =>
  symbol.overridden.length === 0 ? [symbol] : symbol.overridden.flatMap(rootsOf);

/** The compiler has a symbol of its own for each way of seeing a generic member. */
export const isSameDeclaration = (one: Sym | undefined, other: Sym | undefined): boolean =>
  !!one?.place &&
  one.place.path === other?.place?.path &&
  one.place.start === other.place.start &&
  one.name === other.name;

/** A member with all of the project's that it overrides, and all that override those. */
export function familyOf(symbol: Sym, project: CompiledProject): Sym[] {
  const roots = rootsOf(symbol);
  return (indexOf(project).byName().get(symbol.name) ?? []).filter(
    (other) =>
      rootsOf(other).some((root) => roots.some((own) => isSameDeclaration(own, root))) ||
      isSameDeclaration(other, symbol),
  );
}

export const isOverridden = (symbol: Sym, project: CompiledProject): boolean =>
  familyOf(symbol, project).some(({ overridden }) => overridden.some((each) => isSameDeclaration(each, symbol)));

export const usesOfAny = (symbols: readonly Sym[], project: CompiledProject): Use[] =>
  [...new Set(symbols.map(placeKeyOf))].flatMap((key) => indexOf(project).usesByPlace().get(key) ?? []);

export type FileEdit = readonly [CompiledFile, Edit];

/** Joins the edits of one repair by their files. */
export function byFile(edits: readonly FileEdit[]): FileRewrite[] {
  return [...groupedBy(edits, ([file]) => file)].map(([file, own]) =>
    file.rewrite([...new Map(own.map(([, edit]) => [JSON.stringify(edit), edit])).values()]),
  );
}

/** Renames members in their declarations, and in the calls, references and imports that spell their name. */
export function renaming(symbols: readonly Sym[], name: string, project: CompiledProject): FileEdit[] {
  const declared = symbols.flatMap((symbol): FileEdit[] => {
    const declaration = project.declarationOf(symbol);
    const written = declaration?.node.child('name');
    return declaration && written ? [[declaration.file, replace(written, name)]] : [];
  });
  const used = usesOfAny(symbols, project).flatMap(({ file, call }): FileEdit[] => {
    const token = file.syntax.tokens.at(call.nameStart);
    return token.text === call.symbol?.name ? [[file, replace(token, name)]] : [];
  });
  return [...declared, ...used, ...importsRenamed(symbols, name, project)];
}

/** Other overloads may still have the old name, so the new import stands beside one that they use. */
export function importsRenamed(symbols: readonly Sym[], name: string, project: CompiledProject): FileEdit[] {
  const { byQualifiedName, importsOf } = indexOf(project);
  return [...new Set(symbols.map(({ qualifiedName }) => qualifiedName))].flatMap((path) => {
    const isShared = byQualifiedName()
      .get(path)
      ?.some((other) => !symbols.some((own) => isSameDeclaration(own, other)));
    return importsOf(path).map(({ file, node }): FileEdit => {
      const added = `${lineEndAt(file.syntax.text, node.end)}import ${qualify(qualifierOf(path), name)}`;
      return [file, isShared ? insert(node.end, added) : replace((node.child('path') as Node).last, name)];
    });
  });
}

/** The functions with a name that a type has as members, or that extend it. */
export function functionsFor(type: Type | undefined, name: string, project: CompiledProject): Sym[] {
  const { byName, byQualifiedName, pathlessByName } = indexOf(project);
  if (!byName().has(name)) return [];
  const owners = ancestryOf(type).map((each) => each.name);
  const members = owners.flatMap((owner) => byQualifiedName().get(`${owner}.${name}`) ?? []);
  return [...new Set([...members, ...(pathlessByName().get(name) ?? [])])]
    .filter((symbol) => symbol.kind === 'function')
    .filter(({ receiver, qualifiedName, place }) => {
      if (receiver) return owners.includes(receiver.name) || receiver.symbol?.kind === 'typeParameter';
      const isInside = ({ symbol }: Type): boolean =>
        !!place &&
        symbol?.place?.path === place.path &&
        symbol.place.start <= place.start &&
        place.end <= symbol.place.end;
      return (
        owners.includes(qualifierOf(qualifiedName)) || (qualifiedName.includes('<') && ancestryOf(type).some(isInside))
      );
    });
}

/** The declaration of one of these kinds that an error is on, or in the head of. */
export function declarationAround(
  { start }: Span,
  file: CompiledFile,
  ...kinds: readonly NodeKind[]
): Node | undefined {
  const inner = file.nodeFrom(start);
  return inner.is(...kinds) ? inner : inner.closest(...kinds);
}

/** Overrides inherit `operator` and `infix`, so the word goes as high up as the project's code does. */
export function* withModifier(symbol: Sym, word: string, project: CompiledProject): Iterable<FileRewrite> {
  for (const each of new Set([...rootsOf(symbol), symbol])) {
    const declaration = project.declarationOf(each);
    if (declaration?.node.is('function') && !modifierOf(declaration.node, word))
      yield declaration.file.rewrite(addModifier(declaration.node, word));
  }
}

/** At the end of a class, each on its own line. */
export function addMembers(type: Node, members: readonly string[]): Edit {
  const { text } = type.first.tokens;
  const [lineEnd, indent] = [
    lineEndAt(text, type.end),
    indentOfLine(text, (type.token('class', 'object') ?? type).start),
  ];
  const lines = members.map((member) => lineEnd + indent + indentStepOf(text) + member).join('');
  const body = type.child('classBody');
  if (!body) return insert(type.end, ` {${lines}${lineEnd}${indent}}`);
  const contentEnd = body.start + body.text.slice(0, -1).trimEnd().length;
  return replace(
    span(contentEnd, body.end - 1),
    `${contentEnd > body.start + 1 ? lineEnd : ''}${lines}${lineEnd}${indent}`,
  );
}
