// Reads with Ohm's own interpreter. It is slow, and the yardstick that the tests hold matcher.ts to.
import { lazy } from '../../lazy.js';
import { characterOf } from './alphabet.js';
import { loadGrammar } from './grammars.js';
import type { Match } from './matcher.js';
import { shapeMakerOf, type Shape } from './shapes.js';

/** Ohm 17's own tree. A semantics would wrap every node. */
interface CstNode {
  readonly ctorName: string;
  readonly matchLength: number;
  readonly children?: readonly CstNode[];
  readonly childOffsets?: readonly number[];
  isIteration(): boolean;
  isNonterminal(): boolean;
}

const grammar = lazy(() => loadGrammar('kotlin'));

/** Takes all of the letters or none. */
export function matchWithOhm(rule: string, letters: readonly number[]): Match {
  const match = grammar().match(letters.slice(0, -1).map(characterOf).join(''), rule);
  if (match.failed()) return { shapes: [], end: -1, furthest: match.getRightmostFailurePosition() };
  const end = letters.length - 1;
  return { shapes: shapesOf((match as unknown as { _cst: CstNode })._cst, 0), end, furthest: end };
}

/** Offsets in Ohm's tree count from the start of the rule around. */
const shapesIn = (node: CstNode, ruleStart: number): Shape[] =>
  (node.children ?? []).flatMap((child, index) => {
    if (child.isIteration()) return shapesIn(child, ruleStart);
    const start = ruleStart + (node.childOffsets?.[index] ?? 0);
    return child.isNonterminal() && child.matchLength > 0 ? shapesOf(child, start) : [];
  });

function shapesOf(node: CstNode, from: number): Shape[] {
  // Ohm keeps what a look ahead saw, and hands out a repeated sequence column by column.
  const children = node.ctorName.endsWith('Ahead') ? [] : shapesIn(node, from).sort((a, b) => a.from - b.from);
  const shape = shapeMakerOf(node.ctorName)?.(from, from + node.matchLength, children, 0, children.length);
  return shape ? [shape] : children;
}
