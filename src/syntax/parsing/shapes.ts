import { memoized } from '../../lazy.js';
import { DECLARING_RULES, NODE_KINDS, SHARED_CONTENT, type NodeKind } from '../node-kinds.js';
import { rules } from './rules.js';

/** A node of the syntax tree without its text: `from` and `to` count tokens. Code that is spelled alike shares shapes. */
export interface Shape {
  readonly kind: NodeKind;
  readonly from: number;
  readonly to: number;
  readonly children: readonly Shape[];
  /** For a bracket, the rule that reads its inside. */
  readonly contentRule: string | undefined;
}

/** The shapes that the rule's body made are those of `stack` from `bottom` to below `top`. */
type ShapeMaker = (from: number, to: number, stack: readonly Shape[], bottom: number, top: number) => Shape;

const KINDS: ReadonlySet<string> = new Set(NODE_KINDS);
const NO_CHILDREN: readonly Shape[] = [];

/** Undefined for a rule that only lends its children to the rule around. */
export const shapeMakerOf = memoized((rule: string): ShapeMaker | undefined => {
  if (DECLARING_RULES.has(rule)) return withModifiers;
  const kind = rule.split(/[_<]/)[0] as NodeKind;
  if (!KINDS.has(kind) || rule.endsWith('Content')) return undefined;
  const contentRule = SHARED_CONTENT[rule] ?? (`${rule}Content` in rules().patterns ? `${rule}Content` : undefined);
  return (from, to, stack, bottom, top) => {
    if (top > bottom + 1) return { kind, from, to, children: stack.slice(bottom, top), contentRule };
    const only = top > bottom ? stack[bottom] : undefined;
    const isCaseOfItself = only?.kind === kind && only.from === from && only.to === to;
    if (isCaseOfItself) return only;
    return { kind, from, to, children: only ? [only] : NO_CHILDREN, contentRule };
  };
});

const withModifiers: ShapeMaker = (from, _, stack, bottom, top) => {
  const declaration = stack[top - 1] as Shape;
  if (declaration.from === from) return declaration;
  const { kind, to, children, contentRule } = declaration;
  return { kind, from, to, children: stack.slice(bottom, top - 1).concat(children), contentRule };
};
