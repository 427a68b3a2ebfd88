// Finds where a Gradle script gives its variables their values.
import { dottedName } from './names.js';
import { allStatements, argumentsOf, entryOf, itemsOf, plainText, split, type Statement } from './script.js';

type Assignment = readonly [name: string, expression: Statement];

export type Definition = readonly [...Assignment, path: string];

/** Expressions by dotted name. A map's entries have names of their own. */
export type Definitions = readonly Definition[];

const DECLARING_WORDS = ['def', 'val', 'var', 'const', 'final', 'static', 'private', 'internal', 'String'];

/** An expression for a text that comes from no script. */
export const literal = (text: string, start = 0): Statement => [
  { kind: 'string', text: `'${text}'`, start, inside: [] },
];

/** In a Kotlin source, which has objects, a name may also be written with those of its blocks before it. */
export function definitionsIn(statements: readonly Statement[], path: string): Definitions {
  return [...allStatements(statements)].flatMap(({ statement, blocks }) => {
    const start = statement.findIndex(({ text }) => !DECLARING_WORDS.includes(text));
    const terms = statement.slice(Math.max(0, start));
    const definition = assignment(terms) ?? projectSetting(terms) ?? callOfSetter(terms);
    if (!definition) return [];
    const [name, expression] = definition;
    const qualified = path.endsWith('.kt') ? blocks.map((_, index) => [...blocks.slice(index), name].join('.')) : [];
    return [...qualified, name].flatMap((each) => withEntries([each, expression, path]));
  });
}

/** `a = 1`, `a: String = 1`, `a += 1` and `a by extra(1)`. With `a by project`, the value is defined elsewhere. */
function assignment(terms: Statement): Assignment | undefined {
  const at = terms.findIndex(({ kind, text }) => kind === '=' || kind === '+=' || text === 'by');
  if (at <= 0) return undefined;
  const [target = []] = split(terms.slice(0, at), ':');
  const name = dottedName(target);
  const expression = terms[at]?.text === 'by' ? (terms.at(-1)?.inside.flat() ?? []) : terms.slice(at + 1);
  return name ? [name, expression] : undefined;
}

/** `group 'a'` and `version '1'`. */
const projectSetting = ([name, value]: Statement): Assignment | undefined =>
  (name?.text === 'group' || name?.text === 'version') && value?.kind === 'string' ? [name.text, [value]] : undefined;

/** `ext.set('a', 1)`. */
function callOfSetter(terms: Statement): Assignment | undefined {
  const call = terms.slice(-2);
  if (call[0]?.text !== 'set' && call[0]?.text !== 'setProperty') return undefined;
  const [[name] = [], expression] = argumentsOf(call);
  return name && expression ? [plainText(name), expression] : undefined;
}

/** `a = [b: 1]` also defines `a.b`. */
function withEntries(definition: Definition): Definitions {
  const [name, expression, path] = definition;
  const entries = expression[0]?.kind === '[' ? itemsOf(expression[0]).flatMap((item) => entryOf(item) ?? []) : [];
  return [definition, ...entries.flatMap((entry) => withEntries([`${name}.${entry.name}`, entry.value, path]))];
}
