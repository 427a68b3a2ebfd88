// Turns what Ohm made of the Kotlin grammar into the plain data that src/syntax/parsing/matcher.ts runs.
import * as ohm from 'ohm-js';
import { memoized } from '../src/lazy.js';
import { characterOf, END } from '../src/syntax/parsing/alphabet.js';
import { verdictOn, VERDICTS, type Pattern, type RuleJudge, type Rules } from '../src/syntax/parsing/rules.js';

/** The fields of Ohm's expressions, which its types leave out. */
interface Expression {
  readonly terms: readonly Expression[];
  readonly factors: readonly Expression[];
  readonly expr: Expression;
  readonly from: string;
  readonly to: string;
  readonly index: number;
  readonly ruleName: string;
  readonly args: readonly Expression[];
}

const WRAPPERS = { Opt: 'optional', Star: 'many', Plus: 'some', Not: 'not', Lookahead: 'ahead' } as const;
const LETTERS = Array.from({ length: END }, (_, letter) => characterOf(letter));

const isA = (expression: Expression, name: string): boolean =>
  expression instanceof ((ohm.pexprs as unknown as Record<string, unknown>)[name] as new () => unknown);

export function rulesOf(grammar: ohm.Grammar): Rules {
  const patterns: Record<string, Pattern> = {};
  const uses = new Map<string, string[]>();

  function application(ruleName: string, args: readonly Pattern[]): Pattern {
    if (ruleName === 'upper' || ruleName === 'any' || ruleName === 'end') return { kind: ruleName };
    const name =
      args.length > 0
        ? `${ruleName}<${args.map((arg) => (arg.kind === 'rule' ? arg.name : JSON.stringify(arg))).join()}>`
        : ruleName;
    if (!uses.has(name)) {
      uses.set(name, []);
      patterns[name] = patternOf(grammar.rules[ruleName]?.body as unknown as Expression, args);
      uses.set(name, rulesIn(patterns[name]));
    }
    return { kind: 'rule', name };
  }

  function patternOf(expression: Expression, args: readonly Pattern[]): Pattern {
    const inner = (each: Expression): Pattern => patternOf(each, args);
    for (const [name, kind] of Object.entries(WRAPPERS))
      if (isA(expression, name)) return { kind, item: inner(expression.expr) };
    if (isA(expression, 'Alt')) return { kind: 'choice', items: expression.terms.map(inner) };
    if (isA(expression, 'Seq')) return { kind: 'sequence', items: expression.factors.map(inner) };
    if (isA(expression, 'Range'))
      return { kind: 'range', from: LETTERS.indexOf(expression.from), to: LETTERS.indexOf(expression.to) };
    if (isA(expression, 'Param')) return args[expression.index] as Pattern;
    if (isA(expression, 'Apply')) return application(expression.ruleName, expression.args.map(inner));
    throw new Error(`the matcher cannot run an expression of the class ${expression.constructor.name}`);
  }

  for (const name in grammar.rules) if (name.endsWith('Content')) application(name, []);
  return { patterns, recursive: cycleBreakers(uses), verdicts: verdictsOf(patterns) };
}

function verdictsOf(patterns: Rules['patterns']): Rules['verdicts'] {
  const judge: RuleJudge = (name, letter) => verdictsOn(name)(letter);
  const verdictsOn = memoized((name: string) =>
    memoized((letter: number) => verdictOn(patterns[name] as Pattern, letter, judge)),
  );
  const rowOf = (name: string): string =>
    Array.from({ length: END + 1 }, (_, letter) => VERDICTS.indexOf(judge(name, letter))).join('');
  return Object.fromEntries(Object.keys(patterns).map((name) => [name, rowOf(name)]));
}

function rulesIn(pattern: Pattern): string[] {
  if (pattern.kind === 'rule') return [pattern.name];
  return 'items' in pattern ? pattern.items.flatMap(rulesIn) : 'item' in pattern ? rulesIn(pattern.item) : [];
}

/** Few rules that are together on every cycle. The least used are let go first. */
function cycleBreakers(uses: ReadonlyMap<string, readonly string[]>): string[] {
  const allUses = [...uses.values()].flat();
  const useCount = (name: string): number => allUses.filter((used) => used === name).length;
  const breakers = new Set([...uses.keys()].sort((a, b) => useCount(a) - useCount(b)));
  for (const name of [...breakers]) {
    const reached = new Set(uses.get(name));
    for (const each of reached) if (!breakers.has(each)) for (const next of uses.get(each) ?? []) reached.add(next);
    if (!reached.has(name)) breakers.delete(name);
  }
  return [...breakers];
}
