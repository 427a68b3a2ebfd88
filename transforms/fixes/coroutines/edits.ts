// Edits that the fixes of both libraries make.
import { isInReach } from '../../../src/names/locals.js';
import { indentAt, insert, lineEndAt, remove, replace, span } from '../../../src/rewrite/edits.js';
import type { ResolvedCall, Type } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Proposal } from '../../../src/rewrite/fix.js';
import type { Edit, Note } from '../../../src/rewrite/transform.js';
import { isA } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import { argumentsIn, statementsOf, type Argument } from '../../../src/syntax/parts/expressions.js';
import { headerOf, lastSegment, qualifierOf } from '../../../src/syntax/parts/header.js';
import type { Span, Token } from '../../../src/syntax/tokens/tokens.js';
import type { CallSite } from '../calls/call-site.js';
import { startOfPath } from './packages.js';

export interface Extras {
  readonly imports?: readonly string[];
  readonly stale?: readonly string[];
  readonly notes?: readonly Note[];
}

export const proposal = (
  file: CompiledFile,
  cause: Span,
  edits: readonly (Edit | readonly Edit[])[],
  { imports = [], stale = [], notes = [] }: Extras = {},
): Proposal => ({
  cause,
  repairs: [{ ...file.rewrite(...edits), neededImports: imports, staleImports: stale, notes }],
});

export const isImported = (path: string, { syntax }: CompiledFile): boolean =>
  headerOf(syntax).imports.some((known) =>
    known.name ? known.path === path && known.name === lastSegment(path) : known.path === qualifierOf(path),
  );

/** Where a use of a declaration starts, if a name is one by its qualifier or by the file's imports. */
export function useOf(path: string, token: Token, file: CompiledFile): number | undefined {
  if (token.previous.is('.', '?.', '::')) {
    const { start } = startOfPath(token);
    return file.syntax.text.slice(start, token.end) === path ? start : undefined;
  }
  const imported = file.names.importOf(token.text);
  const isMeant = imported ? imported.path === path : token.text === lastSegment(path) && isImported(path, file);
  return isMeant ? token.start : undefined;
}

/** Whether a local or a parameter has a name, which then wins over the member of any receiver. */
export const isLocalName = (name: string, place: Node, { names }: CompiledFile): boolean =>
  names
    .declarations(name)
    .some(
      ({ node, level, isInFile }) =>
        isInFile && node && (level === 'local' || node.is('parameter')) && isInReach(node, place),
    );

/** A lambda's text, with `this.` before those of its receiver's members that a local would hide. */
export const withOwnMembers = (text: string, place: Node, file: CompiledFile): string =>
  text.replace(/\b(isCompleted|isCancelled|cancel)\b/g, (name) =>
    isLocalName(name, place, file) ? `this.${name}` : name,
  );

export const isOn = ({ receiver, implicitReceivers }: ResolvedCall, ...types: readonly string[]): boolean =>
  [receiver, ...implicitReceivers].some((type: Type | undefined) => isA(type, ...types));

export const lambdaOf = ({ arguments: given }: CallSite): Node | undefined => {
  const last = given.at(-1)?.node;
  return last && last.last.is('{…}') && last.tokens.length <= 3 ? bracesOf(last) : undefined;
};

const bracesOf = (node: Node | undefined): Node | undefined =>
  !node || node.is('lambda') ? node : bracesOf(node.children.at(-1));

/** A call's name, with the labels that its lambda has from it. */
export function renamed(name: Token, lambda: Span | undefined, now: string, start = name.start): Edit[] {
  const inside = lambda ? name.tokens.within(lambda) : [];
  const labels = inside.filter(({ text, previous }) => text === name.text && previous.isAtSign);
  return [replace(span(start, name.end), now), ...labels.map((label) => replace(label, lastSegment(now)))];
}

export function unusedName(wanted: string, place: Node): string {
  const taken = new Set(place.first.tokens.within(place).map(({ text }) => text));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`;
  return name;
}

/** Has a lambda take another parameter, and get the one that it had from that by a suffix. */
export function rebound(lambda: Node, wanted: string, suffix: string): Edit[] {
  const { text } = lambda.first.tokens;
  const parameter = lambda.child('lambdaHeader')?.first;
  const name = unusedName(wanted, lambda);
  const [first] = statementsOf(lambda);
  const indent = first && indentAt(text, first.start);
  const binding = `${!parameter || parameter.text !== '_' ? `val ${parameter?.text ?? 'it'} = ` : ''}${name}${suffix}`;
  return [
    parameter ? replace(parameter, name) : insert(lambda.start + 1, ` ${name} ->`),
    insert(
      first?.start ?? lambda.end - 1,
      binding + (indent === undefined ? '; ' : lineEndAt(text, lambda.start) + indent),
    ),
  ];
}

/** Members to put behind a call, which are safe calls if it is one. */
export const chained = ({ operand, callee }: CallSite, ...members: readonly string[]): string => {
  const isSafe = operand.children.some(({ first, start }) => start <= callee.start && first.kind === '?.');
  return members.map((member) => (isSafe ? '?.' : '.') + member).join('');
};

/** An argument of a list that has others, with its comma. */
export const removeArgument = (argument: Node): Edit =>
  remove(
    argument.previous ? span(argument.previous.end, argument.end) : span(argument.start, (argument.next as Node).start),
  );

/** The arguments in a call's parentheses. */
export function listOf({ callee, typeArguments }: CallSite): Argument[] {
  const { next } = typeArguments ?? callee;
  return argumentsIn(next?.is('arguments') ? next : undefined);
}
