// Works out the expressions of a Gradle script that are made of literals and variables.
import { MAX_NESTING } from '../../limits.js';
import { LONGEST_VALUE } from '../declarations.js';
import {
  allStatements,
  argumentsOf,
  entryOf,
  itemsOf,
  plainText,
  split,
  statementsOf,
  type Statement,
} from './script.js';

export type Value = string | readonly Value[] | ReadonlyMap<string, Value | undefined>;

/** Expressions by dotted name. A map's entries have names of their own. */
export type Definitions = readonly (readonly [name: string, expression: Statement])[];

/** All of these lead to the project's own variables. */
const OWNERS = /^((project|rootProject|parent|buildscript|ext|extra|properties|providers)\.)+/;
const GETTERS = ['property', 'findProperty', 'getProperty', 'gradleProperty', 'get', 'toString'];
const DECLARING_WORDS = ['def', 'val', 'var', 'const', 'final', 'static', 'private', 'internal', 'String'];
const JAVA_VERSION = /\b(?:JavaVersion\.VERSION|JVM|KotlinVersion\.KOTLIN)_(\d+(?:_\d+)?)(?:\.majorVersion)?$/;
const MOST_ITEMS = 1000;

/** The name of `a.b`, `a['b']` or `property("b")`. Undefined for any other expression. */
export function dottedName(terms: Statement): string | undefined {
  const names: string[] = [];
  for (const [index, term] of terms.entries()) {
    const [key, ...more] = term.inside.flat();
    const isKey = key?.kind === 'string' && more.length === 0;
    if (term.kind === '(' && GETTERS.includes(names.pop() ?? '') && (isKey || !key))
      names.push(...(key ? [plainText(key)] : []));
    else if (term.kind === '[' && index > 0 && isKey) names.push(plainText(key));
    else if (
      term.kind === 'word'
        ? index === 0 || terms[index - 1]?.kind === '.'
        : term.kind === 'string' && terms[index - 1]?.kind === '.'
    )
      names.push(plainText(term));
    else if (term.kind !== '.' && term.kind !== '!') return undefined;
  }
  return names.join('.').replace(OWNERS, '') || undefined;
}

export const literal = (text: string): Statement => [{ kind: 'string', text: `'${text}'`, start: 0, inside: [] }];

/** With `isQualified`, as for Kotlin's objects, a name may also be written with those of its blocks before it. */
export function definitionsIn(statements: readonly Statement[], isQualified = false): Definitions {
  return [...allStatements(statements)].flatMap(({ statement, blocks }) => {
    const assigned = assignmentIn(statement);
    if (!assigned) return [];
    const [name, expression] = assigned;
    const names = isQualified ? [...blocks.map((_, index) => [...blocks.slice(index), name].join('.')), name] : [name];
    return names.flatMap((each) => withEntries(each, expression));
  });
}

function assignmentIn(statement: Statement): Definitions[number] | undefined {
  const terms = statement.slice(
    Math.max(
      0,
      statement.findIndex(({ text }) => !DECLARING_WORDS.includes(text)),
    ),
  );
  const at = terms.findIndex(({ kind, text }) => kind === '=' || kind === '+=' || text === 'by');
  if (at > 0) {
    const name = dottedName(split(terms.slice(0, at), ':')[0] ?? []);
    // What `by extra("1")` holds. `by project` holds nothing, and the name is defined elsewhere.
    const expression = terms[at]?.text === 'by' ? (terms.at(-1)?.inside.flat() ?? []) : terms.slice(at + 1);
    return name ? [name, expression] : undefined;
  }
  const [first, second] = terms;
  if (second?.kind === 'string' && (first?.text === 'group' || first?.text === 'version'))
    return [first.text, [second]];
  const [[name] = [], expression] = ['set', 'setProperty'].includes(terms.at(-2)?.text ?? '')
    ? argumentsOf(terms.slice(-2))
    : [];
  return name && expression ? [plainText(name), expression] : undefined;
}

function withEntries(name: string, expression: Statement): Definitions {
  const entries = expression[0]?.kind === '[' ? itemsOf(expression[0]).flatMap((item) => entryOf(item) ?? []) : [];
  return [[name, expression], ...entries.flatMap((entry) => withEntries(`${name}.${entry.name}`, entry.value))];
}

export class Variables {
  private readonly known = new Map<string, Value | undefined>();
  private depth = 0;

  /** Of several definitions of a name, the first that can be worked out counts. */
  constructor(private readonly definitions: ReadonlyMap<string, Definitions>) {}

  /** In a string, a variable that is not known stays as `${name}`. */
  valueOf(expression: Statement): Value | undefined {
    if (this.depth > MAX_NESTING) return undefined;
    this.depth++;
    const value = this.choice(expression);
    this.depth--;
    return value;
  }

  textOf(expression: Statement | undefined): string | undefined {
    const value = expression && this.valueOf(expression);
    return typeof value === 'string' ? value : undefined;
  }

  named(name: string): Value | undefined {
    if (!this.known.has(name)) {
      // Set first, so that a variable that refers to itself is not known.
      this.known.set(name, undefined);
      const values = (this.definitions.get(name) ?? []).map(([, expression]) => this.valueOf(expression));
      this.known.set(name, values.find((value) => value !== undefined) ?? this.throughAlias(name));
    }
    return this.known.get(name);
  }

  /** After `deps.test = test`, `deps.test.junit` is `test.junit`. */
  private throughAlias(name: string): Value | undefined {
    for (
      let end = name.lastIndexOf('.');
      end > 0 && name.length <= LONGEST_VALUE;
      end = name.lastIndexOf('.', end - 1)
    ) {
      const owner = name.slice(0, end);
      const alias = this.definitions
        .get(owner)
        ?.map(([, expression]) => dottedName(expression))
        .find((other) => other && other !== owner);
      if (alias) return this.valueOf([{ kind: 'word', text: alias + name.slice(end), start: 0, inside: [] }]);
    }
    return undefined;
  }

  /** No condition can be worked out, so of `a ? b : c` and `b ?: c` the first branch that has a value counts. */
  private choice(expression: Statement): Value | undefined {
    const cast = expression.findIndex(({ text }) => text === 'as');
    const terms = expression.slice(expression.findIndex(({ kind }) => kind === '?') + 1, cast < 0 ? undefined : cast);
    return split(terms, '?:', ':')
      .map((branch) => this.sum(branch))
      .find((value) => value !== undefined);
  }

  private sum(expression: Statement): Value | undefined {
    const [first = [], ...others] = split(expression, '+');
    if (others.length === 0) return this.operand(first);
    const parts = [first, ...others].map(
      (terms) => this.operand(terms) ?? `\${${terms.map(({ text }) => text).join('')}}`,
    );
    return limited(parts.every((part) => typeof part === 'string') ? parts.join('') : parts);
  }

  private operand(terms: Statement): Value | undefined {
    const [first, second] = terms;
    if (first?.kind === 'string' && (!second || terms[2]?.text === 'toString'))
      return this.interpolated(first.text, plainText(first));
    if (first?.kind === '(' && !second) return this.valueOf(first.inside.flat());
    if (first?.kind === '[' && !second) return this.collection(itemsOf(first));
    if (/^(list|set|array)Of$/.test(first?.text ?? '')) return this.collection(itemsOf(second));
    const name = dottedName(terms);
    const javaVersion = JAVA_VERSION.exec(name ?? '')?.[1];
    if (javaVersion) return javaVersion.replace('_', '.');
    return name === undefined || /^\d/.test(name) ? name : this.named(name);
  }

  collection(items: readonly Statement[]): Value | undefined {
    const entries = items.flatMap((item) => entryOf(item) ?? []);
    if (entries.length > 0) return new Map(entries.map(({ name, value }) => [name, this.sum(value)]));
    return limited(items.map((item) => this.valueOf(item) ?? `\${${item.map(({ text }) => text).join('')}}`));
  }

  private interpolated(quoted: string, text: string): Value | undefined {
    if (quoted.startsWith("'")) return text;
    return limited(
      text.replace(/\$(?:\{([^{}]*)\}|([a-z_]\w*(?:\.[a-z_]\w*)*))/gi, (_, braced?: string, bare?: string) => {
        const source = braced ?? bare ?? '';
        return this.textOf(statementsOf(source)[0]) ?? `\${${source}}`;
      }),
    );
  }
}

/** Lists are kept flat, so that their length is their size. */
function limited(value: string | readonly Value[]): Value | undefined {
  if (typeof value === 'string') return value.length > LONGEST_VALUE ? undefined : value;
  const items = value.flatMap((item) => item);
  return items.length > MOST_ITEMS ? undefined : items;
}
