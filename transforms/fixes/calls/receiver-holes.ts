// What stands for a template's `this`.
import { declarationOf, likeliest } from '../../../src/names/scope.js';
import { span } from '../../../src/rewrite/edits.js';
import type { Node } from '../../../src/syntax/node.js';
import { hasModifier, nameOf } from '../../../src/syntax/parts/declarations.js';
import { argumentCountOf, isCalled, partsOf } from '../../../src/syntax/parts/expressions.js';
import type { Expansion, Hole } from './expansion.js';
import { usesIn } from './template.js';
import type { Value } from './values.js';

/** `this.a().b`, in which a safe call can be written at each dot. */
export function isChain({ template, replacement }: Expansion): boolean {
  const [first, ...rest] = partsOf(template.expression);
  const isLink = (part: Node): boolean => part.is('memberAccess', 'arguments', 'typeArguments', 'trailingLambda');
  // After a link that gives null, a further `?.` would skip what the template calls on that null.
  if (replacement.isForeign && rest.filter((part) => part.is('memberAccess')).length > 1) return false;
  return (
    !!first?.is('self') && !!rest[0]?.is('memberAccess') && rest.every(isLink) && usesIn(template, 'this').length === 1
  );
}

export function receiverHoles(expansion: Expansion, variable: string | undefined, isSafe: boolean): Hole[] | undefined {
  const { template, site, values } = expansion;
  const { place } = values[0] as Value;
  const { receiver, implicitReceivers } = site.call;
  const holes = usesIn(template, 'this').map((use, index): Hole | undefined => {
    // A `?.` of the template must stay, unless the call has one for it.
    const access = use.next?.is('memberAccess') && (isSafe || use.next.first.kind === '.') ? use.next : undefined;
    const throughDot = span(use.start, access?.first.end ?? use.end);
    if (variable) return { ...span(use.start, use.end), pieces: [variable] };
    if (place && use.parent?.is('string')) return { ...span(use.start, use.end), pieces: ['{', place, '}'] };
    // With its dot, so that a chain keeps its line breaks.
    if (place)
      return access && index === 0
        ? { ...throughDot, pieces: [span(place.start, site.callee.first.end)] }
        : { ...span(use.start, use.end), pieces: [place] };
    const isInnermost = receiver?.name === implicitReceivers[0]?.name;
    if (access && !isHidden(expansion, access, isInnermost)) return { ...throughDot, pieces: [] };
    return isInnermost ? { ...span(use.start, use.end), pieces: ['this'] } : undefined;
  });
  const links =
    isSafe && !variable
      ? partsOf(template.expression)
          .filter((part) => part.first.kind === '.')
          .slice(1)
      : [];
  const all = [...holes, ...links.map(({ first }) => ({ ...span(first.start, first.end), pieces: ['?.'] }))];
  return all.every((hole) => hole !== undefined) ? all : undefined;
}

/** Whether a member's name on its own would mean something else at the call, as `size` does in `val size = size()`. */
function isHidden({ site, file }: Expansion, access: Node, isOfInnermostThis: boolean): boolean {
  const use = isCalled(access) ? { given: argumentCountOf(access) } : 'value';
  const name = nameOf(access) ?? '';
  if (name === 'field' && use === 'value') return true;
  const { node, level } = declarationOf(likeliest(file.names.meaningOf(name, site.callee, use))) ?? {};
  return !!node && !hasModifier(node, 'override') && !(level === 'member' && isOfInnermostThis);
}
