// An interface can have no final member, and only a final one can be inline.
import { groupedBy } from '../../../../src/collections.js';
import {
  indentAt,
  indentLines,
  indentOfLine,
  insert,
  lineEndAt,
  remove,
  replace,
  span,
} from '../../../../src/rewrite/edits.js';
import type { CompiledFile, FileRewrite } from '../../../../src/rewrite/fix.js';
import type { Edit } from '../../../../src/rewrite/transform.js';
import type { Node } from '../../../../src/syntax/node.js';
import { modifierOf, nameOf } from '../../../../src/syntax/parts/declarations.js';
import { headerOf, qualify } from '../../../../src/syntax/parts/header.js';
import { thisesWithin } from '../../../../src/syntax/questions/expressions.js';
import type { Span, Token } from '../../../../src/syntax/tokens/tokens.js';
import { removeModifier, usesOfAny } from '../../members.js';

/** All of an interface's final inline functions move below it, in one rewrite, and their callers import them. */
export function* asExtensions(owner: Node, file: CompiledFile): Iterable<FileRewrite[]> {
  const { text } = file.syntax;
  const members = (owner.child('classBody')?.childrenOf('function') ?? []).filter(
    (fun) => modifierOf(fun, 'final') && modifierOf(fun, 'inline'),
  );
  if (!owner.parent?.is('file')) return;
  const symbols = members.flatMap((fun) => file.symbolOf(fun) ?? []);
  const places = members.map((fun) => withComments(fun, file));
  const lineEnd = lineEndAt(text, owner.end);
  const moved = members.map((fun, index) => lineEnd + lineEnd + extensionText(fun, places[index] as Span, owner, file));
  const removals = places.map(({ start, end }) => remove(span(text.slice(0, start).trimEnd().length, end)));

  const { packageName } = headerOf(file.syntax);
  const callers = groupedBy(usesOfAny(symbols, file.project), (use) => use.file);
  const importers = [...callers]
    .filter(([other]) => headerOf(other.syntax).packageName !== packageName && !other.names.hasStarImport(packageName))
    .map(([other, uses]) => ({
      ...other.rewrite(),
      neededImports: uses.map(({ call }) => qualify(packageName, call.name)),
    }));
  yield [file.rewrite(removals, insert(owner.end, moved.join(''))), ...importers];
}

/** With the comments above it, and the one behind it. */
function withComments(fun: Node, { syntax: { text, tokens } }: CompiledFile): Span {
  const from = fun.first.previous.exists ? fun.first.previous.end : fun.first.parent.start;
  const above = tokens.comments.find(
    ({ start }) => start > from && start < fun.start && indentAt(text, start) !== undefined,
  );
  const behind = /^[ \t;]*\/\/[^\r\n]*|^[ \t]*;/.exec(text.slice(fun.end, fun.end + 1000))?.[0] ?? '';
  return span(above?.start ?? fun.start, fun.end + behind.length);
}

function extensionText(fun: Node, place: Span, owner: Node, file: CompiledFile): string {
  const { text, tokens } = file.syntax;
  const outer = owner.child('typeParameters')?.childrenOf('typeParameter') ?? [];
  const type = `${owner.child('name')?.text}${outer.length > 0 ? `<${outer.map(nameOf).join(', ')}>` : ''}`;
  const declared = outer
    .map((parameter) => text.slice((parameter.child('name') as Node).start, parameter.end))
    .join(', ');
  const own = fun.child('typeParameters');
  const keyword = fun.token('fun') as Token;
  const name = fun.child('name') as Node;
  const edits = [
    removeModifier(modifierOf(fun, 'final') as Node),
    ...(outer.length === 0
      ? []
      : [own ? insert(own.start + 1, `${declared}, `) : insert(keyword.end, ` <${declared}>`)]),
    ...(fun.child('receiver') ? asContext(fun, type, owner, file) : [insert(name.start, `${type}.`)]),
    ...selvesIn(fun, owner, file).map((self) =>
      replace(self, fun.child('receiver') ? contextNameOf(owner) : `this@${name.text}`),
    ),
    ...indentLines(tokens, place, '').flatMap(({ start }) => {
      const indent = indentOfLine(text, keyword.start);
      return text.startsWith(indent, start) ? [remove(span(start, start + indent.length))] : [];
    }),
  ];
  return edits
    .sort((a, b) => b.start - a.start || b.end - a.end)
    .reduce(
      (result, edit) => result.slice(0, edit.start - place.start) + edit.text + result.slice(edit.end - place.start),
      text.slice(place.start, place.end),
    );
}

const contextNameOf = (owner: Node): string => (nameOf(owner) ?? '').replace(/^./, (initial) => initial.toLowerCase());

const selvesIn = (fun: Node, owner: Node, { syntax }: CompiledFile): Node[] =>
  thisesWithin(syntax, fun).filter(({ text }) => text === `this@${nameOf(owner)}`);

/** A member that is an extension already has its receiver, so the interface comes as a context parameter. */
function asContext(fun: Node, type: string, owner: Node, file: CompiledFile): Edit[] {
  const name = contextNameOf(owner);
  const self = file.symbolOf(owner)?.qualifiedName ?? '';
  const implicit = file.calls.filter(
    (call) =>
      fun.contains(call) &&
      call.start === call.nameStart &&
      call.receiver?.name === self &&
      file.syntax.tokens.at(call.start).isName,
  );
  return [
    insert(fun.start, `context(${name}: ${type})${lineEndAt(file.syntax.text, fun.start)}`),
    ...[...new Set(implicit.map(({ start }) => start))].map((start) => insert(start, `${name}.`)),
  ];
}
