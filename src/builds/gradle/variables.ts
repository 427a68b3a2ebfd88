// Works out the expressions of a Gradle script that are made of literals and variables.
// From the loosest to the tightest, an expression is a choice between sums of operands.
import { MAX_NESTING } from '../../limits.js';
import { LONGEST_VALUE } from '../declarations.js';
import type { Definitions } from './assignments.js';
import { dottedName } from './names.js';
import { entryOf, itemsOf, plainText, sourceOf, split, statementsOf, type Statement, type Term } from './script.js';

export type Value = string | readonly Value[] | ReadonlyMap<string, Value | undefined>;

const JAVA_VERSION = /\b(?:JavaVersion\.VERSION|JVM|KotlinVersion\.KOTLIN)_(\d+(?:_\d+)?)(?:\.majorVersion)?$/;
/** `${a + b}` or `$a.b`. */
const TEMPLATE = /\$(?:\{([^{}]*)\}|([a-z_]\w*(?:\.[a-z_]\w*)*))/gi;
const MOST_ITEMS = 1000;

/** Stands in a text or a list for a part that only running the build would give. */
const unknown = (source: string): string => `\${${source}}`;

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
      const values = this.expressionsOf(name).map((expression) => this.valueOf(expression));
      this.known.set(name, values.find((value) => value !== undefined) ?? this.throughAlias(name));
    }
    return this.known.get(name);
  }

  /** The definitions that some evaluation goes through, outermost first. */
  definitionsBehind(evaluate: (variables: Variables) => unknown): Definitions {
    const fresh = new Variables(this.definitions);
    evaluate(fresh);
    return [...fresh.known.keys()].flatMap((name) => this.definitions.get(name) ?? []);
  }

  /** A map if any item has a key, and else a list. */
  collection(items: readonly Statement[]): Value | undefined {
    const entries = items.flatMap((item) => entryOf(item) ?? []);
    if (entries.length > 0) return new Map(entries.map(({ name, value }) => [name, this.sum(value)]));
    return limited(items.map((item) => this.valueOf(item) ?? unknown(sourceOf(item))));
  }

  private expressionsOf(name: string): Statement[] {
    return (this.definitions.get(name) ?? []).map(([, expression]) => expression);
  }

  /** After `deps.test = test`, `deps.test.junit` is `test.junit`. */
  private throughAlias(name: string): Value | undefined {
    if (name.length > LONGEST_VALUE) return undefined;
    for (let dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
      const owner = name.slice(0, dot);
      const alias = this.expressionsOf(owner)
        .map(dottedName)
        .find((other) => other && other !== owner);
      if (alias) return this.valueOf([{ kind: 'word', text: alias + name.slice(dot), start: 0, inside: [] }]);
    }
    return undefined;
  }

  /** No condition can be worked out, so of `a ? b : c` and `b ?: c` the first branch that has a value counts. */
  private choice(expression: Statement): Value | undefined {
    const afterCondition = expression.findIndex(({ kind }) => kind === '?') + 1;
    const cast = expression.findIndex(({ text }) => text === 'as');
    const branches = split(expression.slice(afterCondition, cast < 0 ? undefined : cast), '?:', ':');
    return branches.map((branch) => this.sum(branch)).find((value) => value !== undefined);
  }

  /** Texts add up to a text, and anything else to a list. */
  private sum(expression: Statement): Value | undefined {
    const operands = split(expression, '+');
    if (operands.length <= 1) return this.operand(operands[0] ?? []);
    const parts = operands.map((terms) => this.operand(terms) ?? unknown(sourceOf(terms)));
    return limited(parts.every((part) => typeof part === 'string') ? parts.join('') : parts);
  }

  private operand(terms: Statement): Value | undefined {
    const [first, second, third] = terms;
    if (first?.kind === 'string' && (!second || third?.text === 'toString')) return this.string(first);
    if (first?.kind === '(' && !second) return this.valueOf(first.inside.flat());
    if (first?.kind === '[' && !second) return this.collection(itemsOf(first));
    if (/^(list|set|array)Of$/.test(first?.text ?? '')) return this.collection(itemsOf(second));
    const name = dottedName(terms);
    return name && (constantOf(name) ?? this.named(name));
  }

  /** Single quotes have no templates. */
  private string(term: Term): Value | undefined {
    if (term.text.startsWith("'")) return plainText(term);
    return limited(
      plainText(term).replace(TEMPLATE, (_, braced?: string, bare?: string) => {
        const source = braced ?? bare ?? '';
        return this.textOf(statementsOf(source)[0]) ?? unknown(source);
      }),
    );
  }
}

/** A number, or a version such as `JavaVersion.VERSION_1_8`. */
const constantOf = (name: string): string | undefined =>
  JAVA_VERSION.exec(name)?.[1]?.replace('_', '.') ?? (/^\d/.test(name) ? name : undefined);

/** Lists are kept flat, so that their length is their size. */
function limited(value: string | readonly Value[]): Value | undefined {
  if (typeof value === 'string') return value.length > LONGEST_VALUE ? undefined : value;
  const items = value.flatMap((item) => item);
  return items.length > MOST_ITEMS ? undefined : items;
}
