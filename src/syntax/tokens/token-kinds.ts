/** Modifiers that the compilers of early 2015 knew as keywords. */
export const OLD_MODIFIERS: ReadonlySet<string> = new Set(
  'abstract annotation companion enum final inner internal open out override private protected public reified vararg'.split(
    ' ',
  ),
);

/** Modifiers that began as annotations of the same name. */
export const FORMER_ANNOTATIONS: ReadonlySet<string> = new Set(['data', 'inline', 'noinline']);

export const LATER_MODIFIERS: ReadonlySet<string> = new Set(
  'actual const crossinline expect external infix lateinit operator sealed suspend tailrec value'.split(' '),
);

const SOFT_KEYWORDS = [
  'by', 'catch', 'constructor', 'context', 'field', 'file', 'finally', 'get', 'import', 'init', 'interface', 'set', 'trait',
  'typealias', 'where',
] as const; // prettier-ignore

const HARD_KEYWORDS = [
  'this', 'super', 'object', 'fun', 'if', 'when', 'try', 'for', 'while', 'do', 'return', 'throw', 'break', 'continue',
  'package', 'class', 'val', 'var', 'else', 'as', 'in', 'is',
] as const; // prettier-ignore

/** An `@` has a kind for each way of touching words. The kind `@` itself stands before a word or bracket, and after none. */
export const AT = { betweenWords: 'a@b', afterWord: 'a@', alone: 'lone@' } as const;

/**
 * A bracket and all that it holds is one token, with the tokens inside as its children. So is a string with templates.
 * The order matters: each class below is a run of this list.
 */
export const TOKEN_KINDS = [
  'none',
  'name', '$name', ...SOFT_KEYWORDS, 'modifier', 'enum', 'suspend',
  ...HARD_KEYWORDS,
  'literal', '“…”', '“$name”', '${…}', '{…}', '()', '(…)', '[…]', '[name…]',
  '@', AT.betweenWords, AT.afterWord, AT.alone,
  '!', '!!', '++', '+', 'operator', '*', '<', '>', '=', '&', '?', '.', '?.', '::', ':', ';', ',', '->', '#',
  'unknown',
] as const; // prettier-ignore

export type TokenKind = (typeof TOKEN_KINDS)[number];

/** Through JSON, because V8 keeps an object that is filled key by key as a slow dictionary. */
export const KIND_NUMBER = JSON.parse(
  JSON.stringify(Object.fromEntries(TOKEN_KINDS.map((kind, number) => [kind, number]))),
) as Record<TokenKind, number>;

/** By the number of each kind, 1 if it is in the set. */
export type KindSet = Uint8Array;

export const kindSet = (...kinds: readonly TokenKind[]): KindSet =>
  Uint8Array.from(TOKEN_KINDS, (kind) => Number(kinds.includes(kind)));

const run = (first: TokenKind, last: TokenKind): readonly TokenKind[] =>
  TOKEN_KINDS.slice(KIND_NUMBER[first], KIND_NUMBER[last] + 1);

export const NAMES = run('name', 'suspend');
/** The kinds after this one cannot be names. */
export const LAST_NAME_KIND = KIND_NUMBER.name + NAMES.length - 1;
export const MODIFIERS = run('modifier', 'suspend');
export const PARENTHESES = run('()', '(…)');
export const BRACKETS = run('[…]', '[name…]');
export const AT_SIGNS = run('@', AT.betweenWords);

/** The keywords that can name a label. */
export const JUMPS_AND_SELVES: readonly TokenKind[] = ['break', 'continue', 'return', 'this', 'super'];

/** Terminals of the grammar that stand for a run of kinds. Any other terminal is the kind of that name. */
export const TOKEN_CLASSES: ReadonlyMap<string, readonly TokenKind[]> = new Map(
  Object.entries({
    NAME: NAMES,
    MODIFIER: MODIFIERS,
    LITERAL: run('literal', 'literal'),
    OPERATOR: run('operator', '>'),
    PREFIX_OPERATOR: run('!', '+'),
    POSTFIX_OPERATOR: run('!!', '++'),
    '(…)': PARENTHESES,
    '[…]': BRACKETS,
    '@': AT_SIGNS,
    AT_BETWEEN_WORDS: [AT.betweenWords],
    AT_AFTER_WORD: [AT.afterWord],
    AT_ALONE: [AT.alone],
  }),
);

export const KEYWORD_KINDS: ReadonlyMap<string, TokenKind> = new Map<string, TokenKind>([
  ...[...OLD_MODIFIERS, ...FORMER_ANNOTATIONS, ...LATER_MODIFIERS].map((word) => [word, 'modifier'] as const),
  ...[...SOFT_KEYWORDS, ...HARD_KEYWORDS, 'enum' as const, 'suspend' as const].map((word) => [word, word] as const),
  ...['true', 'false', 'null'].map((word) => [word, 'literal'] as const),
]);

/** Whether a word can be a name only in backticks. */
export const isReserved = (word: string): boolean =>
  KIND_NUMBER[KEYWORD_KINDS.get(word) ?? 'name'] > LAST_NAME_KIND || word === 'interface' || word === 'typeof';

const spelled = (kind: TokenKind, spellings: string): [string, TokenKind][] =>
  spellings.split(' ').map((text) => [text, kind]);

/** `>=` is left as two tokens, because `>` also closes type arguments. */
export const PUNCTUATION_KINDS: ReadonlyMap<string, TokenKind> = new Map([
  ...spelled('operator', '/ % == != === !== <= && || .. ..< ?: += -= *= /= %='),
  ...spelled('+', '+ -'),
  ...spelled('++', '++ --'),
  ...spelled('->', '=>'),
  ...(['!', '!!', '*', '<', '>', '=', '&', '?', '.', '?.', '::', ':', ';', ',', '->', '#'] as const).flatMap((kind) =>
    spelled(kind, kind),
  ),
]);

export const quotedName = (name: string): string => (isReserved(name) ? `\`${name}\`` : name);
