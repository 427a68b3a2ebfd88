// The ids of the views that a piece of code gets at.
import { declarationsNamed, type KotlinFile } from '../../../src/definitions/declared.js';
import { isInReach } from '../../../src/names/locals.js';
import type { Node } from '../../../src/syntax/node.js';
import { argumentsIn, calleeOf } from '../../../src/syntax/parts/expressions.js';
import { partsBefore } from './inference.js';
import type { Use } from './uses.js';

/** A view, by the id that leads to it. */
export interface ViewAt {
  readonly id: string;
  readonly step: 'itself' | 'parent' | 'child';
}

const MOST_VARIABLES = 4;

/** The object of the `with`, `apply` or `run` around a place. */
export function subjectAround(place: Node): Node[] {
  for (const lambda of place.ancestors.filter((node) => node.is('lambda'))) {
    const callee = calleeOf(lambda);
    if (callee?.text === 'with') return argumentsIn(callee.next).flatMap(({ value }, at) => (at === 0 ? value : []));
    if (callee?.is('memberAccess') && /^(apply|run)$/.test(callee.last.text)) return partsBefore(callee);
  }
  return [];
}

/** What a member is called on. Empty for the `this` of a class or an extension. */
export function receiverOf(member: Node): Node[] {
  const parts = member.is('reference') ? [] : partsBefore(member);
  return parts.every((part) => part.text === 'this') ? subjectAround(member) : parts;
}

export class ViewIds {
  constructor(
    private readonly uses: readonly Use[],
    private readonly file: KotlinFile,
  ) {}

  /** Follows variables, `it` and `this` to a synthetic property or an `R.id`. */
  in(code: readonly Node[], depth = 0): ViewAt[] {
    const { syntax } = this.file;
    const tokens = code.flatMap((node) => syntax.tokens.within(node));
    const has = (words: RegExp): boolean => tokens.some(({ text }) => words.test(text));
    // What is made here is none of the layout's views, whichever it is given.
    const isMade =
      has(/^inflate$/) || tokens.some(({ text, next }) => /^\p{Lu}/u.test(text) && next.text.startsWith('('));
    if (depth > MOST_VARIABLES || isMade) return [];
    const step = has(/^(parent|getParent)$/) ? 'parent' : has(/^(getChildAt|children)$/) ? 'child' : undefined;
    const found = tokens.flatMap((token): ViewAt[] => {
      const use = this.uses.find(({ node }) => node.last.start === token.start);
      // In `box.label`, the last is the view.
      if (use)
        return this.uses.some(({ node }) => node === use.node.next)
          ? []
          : [{ id: use.offer.widget.id, step: 'itself' }];
      if (token.isAfterDot) return token.previous.previous.text === 'id' ? [{ id: token.text, step: 'itself' }] : [];
      return token.isName || token.kind === 'this' ? this.in(this.sourceOf(syntax.nodeAt(token)), depth + 1) : [];
    });
    return found.map((view) => ({ ...view, step: step ?? view.step }));
  }

  /** The code that gives a name its value. */
  private sourceOf(name: Node): Node[] {
    if (/^(this|parent|getChildAt|children)$/.test(name.text)) return subjectAround(name);
    const declarations = declarationsNamed(this.file, name.text);
    const local = declarations.findLast(({ node, level }) => node && level === 'local' && isInReach(node, name));
    const { node } = local ?? declarations.find(({ level }) => level === 'member') ?? {};
    if (node?.is('property')) return node.childrenOf('value');
    if (node?.is('loopVariable')) return node.parent?.childrenOf('expression') ?? [];
    const lambda = node?.is('lambdaParameter') || name.text === 'it' ? (node ?? name).closest('lambda') : undefined;
    const callee = lambda && calleeOf(lambda);
    return callee?.is('memberAccess') ? partsBefore(callee) : [];
  }
}
