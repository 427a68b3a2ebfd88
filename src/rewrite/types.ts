// Questions to the compiler's types.
import { MAX_NESTING } from '../limits.js';
import { likeliest } from '../names/scope.js';
import type { Node } from '../syntax/node.js';
import { lastSegment, qualifierOf } from '../syntax/parts/header.js';
import type { Type } from './facts.js';
import type { SourceFile } from './transform.js';

/** A type and all that it is known to be, nearest first. The arguments of supertypes are those of their declarations. */
export function ancestryOf(type: Type | undefined): Type[] {
  const found = new Set(type ? [type] : []);
  for (const each of found) for (const above of [...each.bounds, ...(each.symbol?.supertypes ?? [])]) found.add(above);
  return [...found];
}

export const isA = (type: Type | undefined, ...names: readonly string[]): boolean =>
  ancestryOf(type).some(({ name }) => names.includes(name ?? ''));

/** Whether the compiler could not work out a type, one of its arguments or one of its supertypes. */
export const isBroken = (type: Type | undefined): boolean =>
  !!type &&
  (ancestryOf(type).some(({ isError }) => isError) ||
    type.arguments.some((each) => (each?.name !== undefined ? isBroken(each) : each?.isError)));

/** With a class that the compiler could not find, any name may be one of its members. */
export const hasUnknownMembers = (type: Type | undefined): boolean => ancestryOf(type).some(({ isError }) => isError);

/** The arguments that a type gives to one of its supertypes. */
export function argumentsFor(type: Type, supertype: string, depth = 0): readonly (Type | undefined)[] | undefined {
  if (type.name === supertype) return type.arguments;
  const own = type.symbol?.typeParameters ?? [];
  const substituted = (each: Type | undefined): Type | undefined => {
    const index = each?.symbol ? own.indexOf(each.symbol) : -1;
    const given = type.arguments[index];
    if (index >= 0) return given && { ...given, isNullable: given.isNullable || !!each?.isNullable };
    return each && { ...each, arguments: each.arguments.map(substituted) };
  };
  const above = depth > MAX_NESTING ? [] : [...type.bounds, ...(type.symbol?.supertypes ?? [])];
  return above
    .filter((each) => isA(each, supertype))
    .map((each) => argumentsFor(substituted(each) as Type, supertype, depth + 1))[0];
}

/** Whether null may be a value of the type, as it may of a type parameter with no bound. */
export const admitsNull = (type: Type): boolean =>
  type.isNullable || (type.bounds.length > 0 && type.bounds.every(admitsNull));

const DEFAULT_IMPORT =
  /^(kotlin(\.(annotation|collections|comparisons|io|jvm|ranges|sequences|text))?|java\.lang)\.\w+$/;

export const isImportedByDefault = (path: string): boolean => DEFAULT_IMPORT.test(path);

/** A class's name as it can be written at a place. Given a list, it adds an import there if that takes no name in use. */
export function spellClass(
  qualifiedName: string,
  place: Node,
  { names, syntax }: SourceFile,
  imports?: string[],
): string {
  const name = lastSegment(qualifiedName);
  const answer = likeliest(names.meaningOf(name, place, 'type'));
  const meant =
    answer.kind === 'declared' ? answer.declared.qualifiedName : answer.kind === 'imported' ? answer.path : undefined;
  const isDefault = isImportedByDefault(qualifiedName) || names.hasStarImport(qualifierOf(qualifiedName));
  const isLocal =
    qualifiedName.includes('<local>') || (answer.kind === 'declared' && answer.declared.level === 'local');
  if (meant === qualifiedName || (!meant && isDefault) || isLocal) return name;
  const isTaken =
    !!meant ||
    syntax.tokens.named(name).some(({ previous }) => previous.kind !== '.') ||
    imports?.some((path) => path !== qualifiedName && lastSegment(path) === name);
  if (!imports || isTaken) return qualifiedName;
  imports.push(qualifiedName);
  return name;
}

/** Undefined for a type that cannot be written. */
export function spellType(
  type: Type | undefined,
  place: Node,
  file: SourceFile,
  imports?: string[],
): string | undefined {
  if (!type?.name || type.isError || type.name.includes('<anonymous>')) return undefined;
  const given = type.arguments.map((each, index) => {
    const variance = type.variances[index]?.toLowerCase();
    const text = each ? spellType(each, place, file, imports) : '*';
    return text && (variance === 'in' || variance === 'out') ? `${variance} ${text}` : text;
  });
  if (given.includes(undefined)) return undefined;
  if (/^kotlin\.Function\d+$/.test(type.name) && type.variances.every((variance) => variance === 'INVARIANT')) {
    const notation = `(${given.slice(0, -1).join(', ')}) -> ${given.at(-1)}`;
    return type.isNullable ? `(${notation})?` : notation;
  }
  const name = type.symbol?.kind === 'typeParameter' ? type.name : spellClass(type.name, place, file, imports);
  return name + (given.length > 0 ? `<${given.join(', ')}>` : '') + (type.isNullable ? '?' : '');
}
