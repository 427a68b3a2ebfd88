// Cuts a Gradle script, Groovy or Kotlin, into statements of words and brackets. Whatever it is given, it gives some.
import { MAX_NESTING } from '../../limits.js';

export interface Term {
  /** A bracket's kind is its opening sign, and any other sign is its own kind. */
  readonly kind: 'word' | 'string' | (string & {});
  /** For a string, with its quotes. For a bracket, all of it. */
  readonly text: string;
  readonly start: number;
  /** What a bracket holds. Only braces have more than one statement. */
  readonly inside: readonly Statement[];
}

export type Statement = readonly Term[];

const TOKEN = new RegExp(
  [
    String.raw`(?<comment>\/\/.*|\/\*[^]*?(?:\*\/|$)|\\\r?\n)`,
    String.raw`(?<string>"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|"(?:\\.|\$\{[^{}\n]*\}|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?)`,
    String.raw`(?<word>\d[\w.]*|[\w$]+)`,
    String.raw`\?:|[=!<>+]=|->|\S|\n`,
  ].join('|'),
  'g',
);

const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}' }));
const GOES_ON_AFTER = [',', '+', '=', ':', '.', '?', '?:'];
const GOES_ON_BEFORE = ['.', '?', ':', '?:', '{'];

/** Kotlin's block comments nest, and Groovy's do not. */
function* tokensOf(text: string, isKotlin: boolean): Iterator<RegExpExecArray> {
  const pattern = new RegExp(TOKEN);
  for (let token = pattern.exec(text); token; token = pattern.exec(text)) {
    if (isKotlin && token[0].startsWith('/*')) pattern.lastIndex = endOfNestedComment(text, token.index);
    if (!token.groups?.comment) yield token;
  }
}

function endOfNestedComment(text: string, start: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text))
    if ((depth += mark[0] === '/*' ? 1 : -1) === 0) return marks.lastIndex;
  return text.length;
}

export function statementsOf(text: string, isKotlin = false): Statement[] {
  const tokens = tokensOf(text, isKotlin);
  const readUntil = (closer: string, depth: number): { inside: Statement[]; end: number } => {
    const inside: Term[][] = [];
    let isAfterBreak = false;
    for (let next = tokens.next(); !next.done; next = tokens.next()) {
      const { 0: token, index: start, groups = {} } = next.value;
      if (token === closer) return { inside, end: start + 1 };
      if (token === '\n' || token === ';') isAfterBreak = closer !== ')' && closer !== ']';
      if (token === '\n' || token === ';') continue;

      const ownCloser = depth < MAX_NESTING ? CLOSERS.get(token) : undefined;
      const bracket = ownCloser ? readUntil(ownCloser, depth + 1) : { inside: [], end: start + token.length };
      const kind = groups.string ? 'string' : groups.word ? 'word' : token;
      const term = { kind, text: text.slice(start, bracket.end), start, inside: bracket.inside };
      const current = inside.at(-1);
      const goesOn =
        !isAfterBreak || GOES_ON_AFTER.includes(current?.at(-1)?.kind ?? '') || GOES_ON_BEFORE.includes(kind);
      if (current && goesOn) current.push(term);
      else inside.push([term]);
      isAfterBreak = false;
    }
    return { inside, end: text.length };
  };
  return readUntil('', 0).inside;
}

/** What stands before a statement's first block. */
export function headOf(statement: Statement): Statement {
  const end = statement.findIndex(({ kind }) => kind === '{');
  return end < 0 ? statement : statement.slice(0, end);
}

/** The parts between signs of these kinds. */
export function split(terms: Statement, ...kinds: readonly string[]): Statement[] {
  const parts: Term[][] = [[]];
  for (const term of terms) {
    if (kinds.includes(term.kind)) parts.push([]);
    else parts.at(-1)?.push(term);
  }
  return parts.filter((part) => part.length > 0);
}

/** The items of a list, or the arguments of a call. */
export const itemsOf = (bracket: Term | undefined): Statement[] => split(bracket?.inside.flat() ?? [], ',');

/** A word, or a string without its quotes. */
export const plainText = ({ kind, text }: Term): string =>
  kind === 'string' ? text.replace(/^["']+|["']+$/g, '') : text;

/** The terms as they are written, without blanks between them. */
export const sourceOf = (terms: Statement): string => terms.map(({ text }) => text).join('');

/** Reads `name: value` and `name = value`. */
export function entryOf([name, sign, ...value]: Statement): { name: string; value: Statement } | undefined {
  return name && (sign?.kind === ':' || sign?.kind === '=') ? { name: plainText(name), value } : undefined;
}

/** The arguments of `name(a, b) { … }` and of `name a, b`. */
export function argumentsOf([, ...rest]: Statement): Statement[] {
  const terms = rest.filter(({ kind }) => kind !== '{');
  return terms[0]?.kind === '(' && terms[1]?.kind !== ',' ? itemsOf(terms[0]) : split(terms, ',');
}

/** The arguments of the call of that name in a chain such as `a.b.name(x).c` or `a.name x, y`. */
export function argumentsOfCall(statement: Statement, name: string): Statement[] {
  const at = statement.findIndex(({ text }) => text === name);
  if (at < 0 || (at > 0 && statement[at - 1]?.kind !== '.')) return [];
  const assigned = entryOf(statement.slice(at))?.value;
  return assigned ? [assigned] : argumentsOf(statement.slice(at));
}

/** The statements in the braces of a statement, at any depth. */
export const statementsInside = (statement: Statement): Statement[] =>
  [...allStatements([statement])].slice(1).map((each) => each.statement);

/** Each statement at any depth, with the names of the blocks around it, outermost first. */
export function* allStatements(
  statements: readonly Statement[],
  blocks: readonly string[] = [],
): Iterable<{ statement: Statement; blocks: readonly string[] }> {
  for (const statement of statements) {
    yield { statement, blocks };
    for (const [index, { kind, inside }] of statement.entries()) {
      const name = kind === '{' && statement.findLast((term, at) => at < index && term.kind === 'word')?.text;
      if (kind === '{') yield* allStatements(inside, [...blocks, name || '']);
    }
  }
}
