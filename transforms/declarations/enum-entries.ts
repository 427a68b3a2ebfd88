import { insert, lineEndAt, remove, replace, rewrite, span } from '../../src/rewrite/edits.js';
import type { Edit, Transform } from '../../src/rewrite/transform.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { enumBodies } from '../../src/syntax/questions/declarations.js';
import type { Syntax } from '../../src/syntax/syntax.js';
import { MODIFIERS, OLD_MODIFIERS } from '../../src/syntax/tokens/token-kinds.js';
import type { Token } from '../../src/syntax/tokens/tokens.js';

export const enumEntries: Transform = {
  id: 'enum-entries',
  summary:
    'Enum entries come first, with commas between them, their arguments in parentheses, and a semicolon before any member.',
  targets: ['modern'],
  provesOld: true,
  example: {
    before: 'enum class Size(val mm: Int) { S : Size(1) L : Size(9) fun cm() = mm / 10 }',
    after: 'enum class Size(val mm: Int) { S(1), L(9); fun cm() = mm / 10 }',
  },
  sign: anyToken('enum'),

  *run({ syntax }) {
    for (const body of enumBodies(syntax)) {
      const firstMember = body.children.findIndex((item) => !item.is('enumEntry'));
      const late = firstMember < 0 ? [] : body.children.slice(firstMember).filter((item) => item.is('enumEntry'));
      // Moved entries get their commas in the next round.
      const edits =
        late.length > 0
          ? movedUp(late, body.children[firstMember - 1], body, syntax)
          : punctuated(body, firstMember >= 0);
      if (edits.length > 0) yield rewrite(edits);
    }
  },
};

function punctuated(body: Node, hasMembers: boolean): Edit[] {
  const entries = body.childrenOf('enumEntry');
  if (entries.length === 0)
    return hasMembers && body.first.firstChild.kind !== ';' ? [insert(body.start + 1, ';')] : [];
  return entries.flatMap((entry, index) => [
    ...commasAfterNames(entry),
    ...quotedIfKeyword(entry),
    ...withoutSupertype(entry),
    ...(index < entries.length - 1 ? commaAfter(entry.last) : hasMembers ? semicolonAfter(entry.last) : []),
  ]);
}

/** In `{ value other }`, `value` is an entry: it was no modifier yet. */
const commasAfterNames = (entry: Node): Edit[] =>
  (entry.child('modifiers')?.childrenOf('modifier') ?? [])
    .filter(({ text }) => !OLD_MODIFIERS.has(text))
    .map(({ end }) => insert(end, ','));

/** `init` and `inline(2)` would start a declaration. */
function quotedIfKeyword(entry: Node): Edit[] {
  const name = entry.child('name') as Node;
  const getsArguments = entry.child('entrySupertypes')?.child('supertype')?.child('arguments');
  const isKeyword = name.first.is('init', 'constructor') || (getsArguments && name.first.is(...MODIFIERS, 'context'));
  return isKeyword ? [replace(name, `\`${name.text}\``)] : [];
}

function withoutSupertype(entry: Node): Edit[] {
  const supertypes = entry.child('entrySupertypes');
  if (!supertypes) return [];
  return [
    remove(
      span(supertypes.first.previous.end, supertypes.child('supertype')?.child('arguments')?.start ?? supertypes.end),
    ),
  ];
}

const commaAfter = ({ end, next }: Token): Edit[] =>
  next.kind === ',' ? [] : [next.kind === ';' ? replace(next, ',') : insert(end, ',')];

function semicolonAfter(last: Token): Edit[] {
  const end = last.next.kind === ',' ? last.next : last;
  return end.next.kind === ';' ? [] : [insert(end.end, ';')];
}

/** Each entry takes along the comments above it and the one behind it. */
function movedUp(late: readonly Node[], lastEarly: Node | undefined, body: Node, { text }: Syntax): Edit[] {
  const endOfLine = (offset: number): number =>
    offset +
    (/^[ \t]*(\/\/[^\r\n]*|\/\*[^\r\n]*?\*\/(?=[ \t]*[\r\n]))/.exec(text.slice(offset, offset + 1000))?.[0].length ??
      0);
  const endOf = ({ last }: Node): number => endOfLine((last.next.is(';', ',') ? last.next : last).end);
  const chunks = late.map((entry) => span(endOf(entry.previous as Node), endOf(entry)));
  const place = lastEarly ? endOf(lastEarly) : endOfLine(body.start + 1);
  const isOneLine = !/[\r\n]/.test(body.text);
  const lineEnd = isOneLine ? ' ' : lineEndAt(text, place);
  const onOwnLine = (chunk: string): string =>
    /^[ \t]*[\r\n]/.test(chunk) || (isOneLine && chunk.startsWith(' ')) ? '' : lineEnd;
  const moved = chunks.map(({ start, end }) => text.slice(start, end)).map((chunk) => onOwnLine(chunk) + chunk);
  return [insert(place, moved.join('') + onOwnLine(text.slice(place, place + 200))), ...chunks.map(remove)];
}
