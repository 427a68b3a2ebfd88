// A trait could name a class that all its implementations had to extend.
import { insert, remove, replace, span } from '../../../../src/rewrite/edits.js';
import type { CompileError, Sym } from '../../../../src/rewrite/facts.js';
import type { CompiledFile, Repair } from '../../../../src/rewrite/fix.js';
import type { Edit } from '../../../../src/rewrite/transform.js';
import { spellType } from '../../../../src/rewrite/types.js';
import type { Node } from '../../../../src/syntax/node.js';
import { accessorOf, hasBody, modifierOf, nameOf } from '../../../../src/syntax/parts/declarations.js';
import { quotedName } from '../../../../src/syntax/tokens/token-kinds.js';
import type { Token } from '../../../../src/syntax/tokens/tokens.js';
import { addModifier, byFile, declarationAround, type FileEdit } from '../../members.js';
import { subtypesOf } from './subtypes.js';

/** Where each implementation extends that very class, the interface can stand between them as a class. */
export function asAbstractClass(error: CompileError, file: CompiledFile): Repair | undefined {
  const entry = declarationAround(error, file, 'supertype');
  const type = entry?.closest('class');
  const own = type && file.symbolOf(type);
  const required = own?.supertypes.find(({ symbol }) => symbol?.kind === 'class')?.symbol;
  const keyword = type?.token('interface');
  if (!entry || !type || !own || !required || !keyword || !file.isOld()) return undefined;
  if (required.qualifiedName === 'kotlin.Any') return file.rewrite(removeEntry(entry));

  const heirs = subtypesOf(own, file.project).flatMap(({ symbol, file: home, node }) => {
    const entryFor = ({ qualifiedName }: Sym): Node | undefined =>
      node.child('supertypes')?.children[symbol.supertypes.findIndex(({ name }) => name === qualifiedName)];
    const [named, call] = [entryFor(own), entryFor(required)];
    const qualifiers = superQualifiersIn(node, required, home);
    return named ? [{ home, named, call, list: call?.child('arguments'), qualifiers }] : [];
  });
  if (heirs.some(({ named, list }) => !list || named.child('delegation'))) return undefined;
  // `super<Required>.member` could no longer get past an override in the class between.
  const members = type.child('classBody')?.childrenOf('function', 'property') ?? [];
  const isHidden = ({ next }: Token): boolean => members.some((member) => nameOf(member) === next.next.next.text);
  if (heirs.some(({ qualifiers }) => qualifiers.some(isHidden))) return undefined;

  const neededImports: string[] = [];
  const counts = heirs.map(({ list }) => list?.children.length);
  const constructor = counts.some(Boolean) ? forwarding(required, counts, type, file, neededImports) : ['', ''];
  const head = type.child('typeParameters') ?? type.child('name');
  if (!constructor || !head) return undefined;
  const [parameters, given] = constructor;
  const edits: Edit[] = [
    replace(keyword, 'abstract class'),
    ...(parameters ? [insert(head.end, `(${parameters})`)] : []),
    insert(entry.end, `(${given})`),
    ...members.flatMap(modalityOf),
  ];
  return byFile([
    ...edits.map((edit): FileEdit => [file, edit]),
    ...heirs.flatMap(({ home, named, call, qualifiers }): FileEdit[] => [
      [home, replace(call?.child('type') as Node, named.text)],
      [home, removeEntry(named)],
      ...qualifiers.map((name): FileEdit => [home, replace(name, own.name)]),
    ]),
  ]).map((each) => (each.file === file ? { ...each, neededImports } : each));
}

/** The name in each `super<Required>` of a class, but not of the classes inside it. */
const superQualifiersIn = (heir: Node, { name }: Sym, { syntax }: CompiledFile): Token[] =>
  syntax.tokens
    .within(heir)
    .filter(({ text, previous }) => text === name && previous.text === '<' && previous.previous.text === 'super')
    .filter((token) => syntax.nodeAt(token).closest('classBody')?.parent?.start === heir.start);

function removeEntry({ start, end, previous, next, first }: Node): Edit {
  if (next) return remove(span(start, next.start));
  return remove(span(previous?.end ?? first.previous.previous.end, end));
}

/** The parameters of a constructor that passes all on to the class's primary one, and those arguments. */
function forwarding(
  required: Sym,
  counts: readonly (number | undefined)[],
  place: Node,
  file: CompiledFile,
  imports: string[],
): string[] | undefined {
  const declaration = file.project.declarationOf(required);
  const primary = declaration?.node.child('primaryConstructor');
  const parameters = primary && declaration?.file.symbolOf(primary)?.parameters;
  if (!parameters || required.typeParameters.length > 0 || counts.some((count) => count !== parameters.length))
    return undefined;
  const names = parameters.map(({ name }) => quotedName(name));
  const types = parameters.map(({ type, isVararg }) => (isVararg ? undefined : spellType(type, place, file, imports)));
  if (types.includes(undefined)) return undefined;
  return [names.map((name, index) => `${name}: ${types[index]}`).join(', '), names.join(', ')];
}

/** What an interface's member was without saying so. */
function modalityOf(member: Node): Edit[] {
  if (modifierOf(member, 'abstract', 'open', 'final', 'private')) return [];
  const isImplemented = hasBody(member) || hasBody(accessorOf(member, 'get'));
  const override = modifierOf(member, 'override');
  if (override) return isImplemented ? [] : [insert(override.start, 'abstract ')];
  return [addModifier(member, isImplemented ? 'open' : 'abstract')];
}
