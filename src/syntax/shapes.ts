import { lazy, memoized } from '../lazy.js';
import { loadGrammar } from './grammars.js';
import { DECLARING_RULES, NODE_KINDS, SHARED_CONTENT, type NodeKind } from './node-kinds.js';

/** A node of the syntax tree without its text: `from` and `to` count tokens. Code that is spelled alike shares shapes. */
export interface Shape {
  readonly kind: NodeKind;
  readonly from: number;
  readonly to: number;
  readonly children: readonly Shape[];
  /** For a bracket, the rule that reads its inside. */
  readonly contentRule: string | undefined;
}

export type Reading = { readonly shapes: readonly Shape[] } | { readonly failedAt: number };

/** Ohm 17's own tree. Going through a semantics, which wraps every node, takes a third as long as the parse itself. */
interface CstNode {
  readonly ctorName: string;
  readonly matchLength: number;
  readonly children?: readonly CstNode[];
  readonly childOffsets?: readonly number[];
  isIteration(): boolean;
  isNonterminal(): boolean;
}

/** Bounds the memory of a long run. */
const MAX_REMEMBERED_TOKENS = 2_000_000;

const KINDS: ReadonlySet<string> = new Set(NODE_KINDS);
const kindOfRule = memoized((rule: string) => {
  const kind = rule.split('_')[0] ?? rule;
  return KINDS.has(kind) && !rule.endsWith('Content') ? (kind as NodeKind) : undefined;
});

const parser = lazy(() => {
  const grammar = loadGrammar('kotlin');
  const contentRuleOf = memoized(
    (rule: string) => SHARED_CONTENT[rule] ?? (`${rule}Content` in grammar.rules ? `${rule}Content` : undefined),
  );

  /** Offsets in Ohm's tree count from the start of the rule around. */
  function collect(node: CstNode, ruleStart: number, shapes: Shape[]): void {
    node.children?.forEach((child, index) => {
      const start = ruleStart + (node.childOffsets?.[index] ?? 0);
      if (child.isIteration()) collect(child, ruleStart, shapes);
      else if (child.isNonterminal() && child.matchLength > 0)
        for (const shape of shapesOf(child, start)) shapes.push(shape);
    });
  }

  function shapesOf(node: CstNode, from: number): Shape[] {
    const rule = node.ctorName;
    const to = from + node.matchLength;
    const children: Shape[] = [];
    if (!rule.endsWith('Ahead')) collect(node, from, children);
    // Ohm hands out a repeated sequence column by column.
    if (children.length > 1) children.sort((a, b) => a.from - b.from);

    const last = children.at(-1);
    if (last && DECLARING_RULES.has(rule))
      return [{ ...last, from, children: [...children.slice(0, -1), ...last.children] }];

    const kind = kindOfRule(rule);
    const isCaseOfItself = children.length === 1 && last?.kind === kind && last?.from === from && last.to === to;
    return kind && !isCaseOfItself ? [{ kind, from, to, children, contentRule: contentRuleOf(rule) }] : children;
  }

  return (rule: string, spelling: string): Reading => {
    const match = grammar.match(spelling, rule);
    if (match.failed()) return { failedAt: match.getRightmostFailurePosition() };
    return { shapes: shapesOf((match as unknown as { _cst: CstNode })._cst, 0) };
  };
});

const readings = new Map<string, Reading>();
let rememberedTokens = 0;

/** Has Ohm read a run of tokens, unless it has read the same run before. */
export function read(rule: string, spelling: string): Reading {
  const key = rule + spelling;
  let reading = readings.get(key);
  if (!reading) {
    reading = parser()(rule, spelling);
    rememberedTokens += spelling.length;
    if (rememberedTokens > MAX_REMEMBERED_TOKENS) {
      readings.clear();
      rememberedTokens = 0;
    }
    readings.set(key, reading);
  }
  return reading;
}
