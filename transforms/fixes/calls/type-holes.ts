// What stands for a template's type parameters.
import { span } from '../../../src/rewrite/edits.js';
import { spellType } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import { partsOf } from '../../../src/syntax/parts/expressions.js';
import type { Expansion, Hole } from './expansion.js';

/** Type arguments that the call leaves to inference are left to it again, where they can be. */
export function typeHoles({ template, replacement, site, file }: Expansion, imports: string[]): Hole[] | undefined {
  const names = site.call.symbol?.typeParameters.map(({ name }) => name) ?? [];
  const mentions = template.syntax.find(['userType', 'reference'], []).filter(({ text }) => names.includes(text));
  const written = site.typeArguments?.childrenOf('type');
  if (mentions.length === 0) {
    const [callee, list] = partsOf(template.expression).filter((part) => !part.is('self'));
    const isRenamed = site.typeArguments && callee && list?.is('arguments') && !list.next && !replacement.isOfLibrary;
    return isRenamed && site.typeArguments ? [{ ...span(callee.end, callee.end), pieces: [site.typeArguments] }] : [];
  }
  const holes = new Map<Node, Hole | undefined>();
  for (const mention of mentions) {
    const list = mention.parent?.parent;
    const isInferred =
      !written &&
      list?.is('typeArguments') &&
      list.parent?.is('operand') &&
      list.children.every(({ text }) => names.includes(text));
    const index = names.indexOf(mention.text);
    const type = written?.[index]?.text ?? spellType(site.call.typeArguments[index], site.callee, file, imports);
    if (list && isInferred) holes.set(list, { ...span(list.start, list.end), pieces: [] });
    else holes.set(mention, type === undefined ? undefined : { ...span(mention.start, mention.end), pieces: [type] });
  }
  const all = [...holes.values()];
  return all.every((hole) => hole !== undefined) ? all : undefined;
}
