import { PRIMITIVES } from '../../../src/definitions/platform.js';
import {
  indentLines,
  indentOfLine,
  indentStepOf,
  insert,
  lineEndAt,
  note,
  replace,
  span,
} from '../../../src/rewrite/edits.js';
import type { Fix } from '../../../src/rewrite/fix.js';
import type { Edit } from '../../../src/rewrite/transform.js';
import { argumentsFor, isA, spellType } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import { modifierOf, nameOf, ownerOf, parametersOf, typeOf } from '../../../src/syntax/parts/declarations.js';
import { isPlainType } from '../../../src/syntax/parts/types.js';
import type { Token } from '../../../src/syntax/tokens/tokens.js';
import { byFile, declarationAround, isOverridden, removeModifier, renaming } from '../members.js';

const [COLLECTION, LIST, MAP, ENTRY] = ['Collection', 'List', 'Map', 'Map.Entry'].map(
  (name) => `kotlin.collections.${name}`,
) as [string, string, string, string];
const RANGE = 'kotlin.ranges.ClosedRange';

/** Old function, the classes that had it, and today's property. */
export const PROPERTIES: readonly (readonly [string, readonly string[], string])[] = [
  ['size', [COLLECTION, MAP], 'size'],
  ['length', ['kotlin.CharSequence'], 'length'],
  ['keySet', [MAP], 'keys'],
  ['values', [MAP], 'values'],
  ['entrySet', [MAP], 'entries'],
  ['getKey', [ENTRY], 'key'],
  ['getValue', [ENTRY], 'value'],
  ['getMessage', ['kotlin.Throwable'], 'message'],
  ['getCause', ['kotlin.Throwable'], 'cause'],
];

/** Old member, its class, and today's name. */
const RENAMED: readonly (readonly [string, string, string])[] = [
  ['charAt', 'kotlin.CharSequence', 'get'],
  ['remove', LIST, 'removeAt'],
  ['end', RANGE, 'endInclusive'],
  ...PRIMITIVES.map((name) => [`${name.toLowerCase()}Value`, 'kotlin.Number', `to${name}`] as const),
];

/** Members that took any object, their class, and the type argument that they take now. */
const NARROWED: readonly (readonly [RegExp, string, number])[] = [
  [/^(get|containsKey|remove)$/, MAP, 0],
  [/^containsValue$/, MAP, 1],
  [/^(contains|remove|indexOf|lastIndexOf|containsAll|removeAll|retainAll)$/, COLLECTION, 0],
];

export const overrides: Fix = {
  id: 'overrides',
  summary:
    "A class that implements a collection, a CharSequence or a Throwable overrides today's properties and signatures.",
  example: {
    before:
      'class Ones : java.util.AbstractList<Int>() {\n    override fun size() = 3\n    override fun get(index: Int) = 1\n}',
    after:
      'class Ones : java.util.AbstractList<Int>() {\n    override val size get() = 3\n    override fun get(index: Int) = 1\n}',
  },
  errors: ['NOTHING_TO_OVERRIDE'],

  *mend(error, file) {
    const member = declarationAround(error, file, 'function', 'property', 'parameter');
    const owner = member && ownerOf(member);
    const supertypes = (owner && file.symbolOf(owner)?.supertypes) ?? [];
    const name = member && nameOf(member);
    if (!member || !name) return;
    const extendsAny = (...classes: readonly string[]): boolean => supertypes.some((type) => isA(type, ...classes));
    const [parameter, other] = parametersOf(member);
    const type = parameter && typeOf(parameter);

    const property =
      member.is('function') &&
      !parameter &&
      PROPERTIES.find(([old, classes]) => old === name && extendsAny(...classes));
    if (property) yield file.rewrite(asProperty(member, property[2]));

    const renamed = RENAMED.find(([old, owning]) => old === name && extendsAny(owning));
    const symbol = file.symbolOf(member);
    if (renamed && symbol && (name !== 'remove' || isPlainType(type, 'Int')))
      yield byFile([
        [file, replace(member.child('name') as Node, renamed[2])],
        ...renaming([symbol], renamed[2], file.project),
      ]);

    // Collection no longer has it, though Java still calls it.
    const word = name === 'toArray' && extendsAny(COLLECTION) && modifierOf(member, 'override');
    if (word)
      yield file.rewrite(symbol && isOverridden(symbol, file.project) ? replace(word, 'open') : removeModifier(word));

    const narrowed = type && !other && NARROWED.find(([names, owning]) => names.test(name) && extendsAny(owning));
    const argument = narrowed
      ? supertypes.flatMap((each) => argumentsFor(each, narrowed[1])?.[narrowed[2]] ?? [])[0]
      : undefined;
    const neededImports: string[] = [];
    const spelling = spellType(argument, member, file, neededImports);
    if (!type || !spelling) return;
    const doubt = `${name} is now asked only about a ${spelling}, and Kotlin answers for other types; check that it never accepted those`;
    yield {
      ...file.rewrite(replace(type, name.endsWith('All') ? `Collection<${spelling}>` : spelling)),
      neededImports,
      notes: callsMemberOf(parameter, member) ? [note('changed-behaviour', type, doubt)] : [],
    };
  },
};

/** A body that only compares its parameter or passes it on treats other types as Kotlin does. */
const callsMemberOf = (parameter: Node, fun: Node): boolean =>
  fun.first.tokens
    .within(span(parameter.end, fun.end))
    .some(({ text, next }) => text === nameOf(parameter) && next.is('.', '?.', 'is', '!'));

/** The body becomes a getter, so that it still runs each time. */
function asProperty(fun: Node, name: string): Edit[] {
  const { text } = fun.first.tokens;
  const list = fun.child('parameters') as Node;
  const body = fun.child('block', 'value');
  const head = [
    replace(fun.token('fun') as Token, 'val'),
    replace(span((fun.child('name') as Node).start, list.end), name),
  ];
  if (!body) return head;
  const headEnd = body.first.previous.end;
  if (body.is('value') || !/[\r\n]/.test(body.text)) return [...head, insert(headEnd, ' get()')];
  const step = indentStepOf(text);
  return [
    ...head,
    insert(headEnd, `${lineEndAt(text, headEnd)}${indentOfLine(text, list.start)}${step}get()`),
    ...indentLines(fun.first.tokens, body, step),
  ];
}
