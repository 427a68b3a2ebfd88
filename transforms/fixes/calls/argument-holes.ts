// What stands for a template's parameters.
import { gapAfterWord, span } from '../../../src/rewrite/edits.js';
import type { Node } from '../../../src/syntax/node.js';
import { nameOf } from '../../../src/syntax/parts/declarations.js';
import { partsOf } from '../../../src/syntax/parts/expressions.js';
import { AT, quotedName } from '../../../src/syntax/tokens/token-kinds.js';
import type { Span } from '../../../src/syntax/tokens/tokens.js';
import { standsAlone } from './call-site.js';
import type { Expansion, Hole } from './expansion.js';
import type { Piece } from './pieces.js';
import { argumentAt, isDeferred, usesIn } from './template.js';
import type { Value } from './values.js';

/** The template's argument list that is just the parameters, so that the call's own can stay as it is. */
export function passedOnList({ template, site }: Expansion): Node | undefined {
  const { parameters = [] } = site.call.symbol ?? {};
  const uses = parameters.map(({ name }) => usesIn(template, name));
  const list = uses[0]?.[0] && argumentAt(uses[0][0])?.parent;
  const isSame = uses.every(
    ([use, again], index) => use && !again && list?.children[index] === argumentAt(use) && !isDeferred(use),
  );
  return list &&
    isSame &&
    list.children.length === parameters.length &&
    !list.next?.is('trailingLambda') &&
    !list.children.some(nameOf)
    ? list
    : undefined;
}

export function argumentHoles(expansion: Expansion, variables: ReadonlyMap<Value, string>): Hole[] | undefined {
  const { template, site, values } = expansion;
  const holes = (site.call.symbol?.parameters ?? []).flatMap(({ name }) => {
    const value = values.find((candidate) => candidate.name === name);
    const uses = usesIn(template, name);
    if (value?.lambda && uses.length !== 1) return [undefined];
    return uses.map((use) => (value?.place ? filled(expansion, use, value, variables) : leftOut(expansion, use)));
  });
  return holes.every((hole) => hole !== undefined) ? holes : undefined;
}

const holeAt = ({ start, end }: Span, ...pieces: readonly Piece[]): Hole => ({ start, end, pieces });

/** An argument that the call left out is left out again, if no other then changes its position. */
function leftOut({ template, site, values }: Expansion, use: Node): Hole | undefined {
  const argument = argumentAt(use);
  if (!argument) return undefined;
  const missing = (site.call.symbol?.parameters ?? [])
    .filter(({ name }) => !values.some((value) => value.name === name))
    .flatMap(({ name }) => usesIn(template, name).map(argumentAt));
  const later = argument.parent?.children.filter((other) => other.start > use.start) ?? [];
  const canGo =
    nameOf(argument) || argument.child('spread') || later.every((other) => missing.includes(other) || nameOf(other));
  if (!canGo) return undefined;
  const { previous, next } = argument;
  return holeAt(previous ? span(previous.end, argument.end) : span(argument.start, next?.start ?? argument.end));
}

function filled(
  expansion: Expansion,
  use: Node,
  value: Value,
  variables: ReadonlyMap<Value, string>,
): Hole | undefined {
  const argument = argumentAt(use);
  const variable = variables.get(value);
  const pieces = variable ? [variable] : labelled(expansion, value.place as Span);
  if (value.isList && argument?.child('spread')) return holeAt(argument, ...pieces);
  if (value.isList && !(expansion.replacement.isOfLibrary && value.isOneItem)) return undefined;
  const isInString = use.first.kind === '“$name”';
  if (variable) return isInString ? holeAt(use, '{', variable, '}') : holeAt(use, variable);

  const shorter = shortened(expansion, use, value, pieces);
  if (shorter) return shorter;
  if (isInString) return holeAt(use, '{', ...(value.needsBrackets ? ['(', ...pieces, ')'] : pieces), '}');
  const list = argument?.parent;
  if (value.isTrailing && argument && list && !argument.next && !list.next?.is('trailingLambda'))
    return holeAt(span(argument.previous?.end ?? list.start, list.end), argument.previous ? ') ' : ' ', ...pieces);
  if (needsParentheses(expansion, use, value, variables.size > 0)) return holeAt(use, '(', ...pieces, ')');
  return argument ? holeAt(use, ...pieces) : holeAt(use, ...pieces, value.suffix ?? '');
}

function needsParentheses({ template, site }: Expansion, use: Node, value: Value, isInLet: boolean): boolean {
  // At the start of a line, a lambda would be an argument of the line before.
  if (value.lambda && use.start === 0) return true;
  if (value.needsBrackets) return !argumentAt(use);
  // A template that is only this word stands between the neighbours of the call.
  const expression = use.parent?.parent;
  const isWhole =
    partsOf(expression).length === 1 && (expression !== template.expression || isInLet || standsAlone(site));
  return !isWhole && !value.isAtomic;
}

/** Spares `{ run { … } }` and `A::class.java.kotlin`. */
function shortened({ file }: Expansion, use: Node, { lambda, place }: Value, pieces: Piece[]): Hole | undefined {
  const wrapper = use.closest('lambda');
  const [isWrapped, header] = /^\{( _ ->)? run\(\w+\) \}$/.exec(wrapper?.text ?? '') ?? [];
  if (lambda && wrapper && isWrapped && !lambda.child('lambdaHeader')) {
    // An `it` from further out must not become the new parameter.
    if (!header || !lambda.first.tokens.within(lambda).some(({ text }) => text === 'it'))
      return holeAt(wrapper, ...pieces);
    const inside = lambda.start + 1;
    return holeAt(
      wrapper,
      ...pieces.slice(0, -1),
      span((pieces.at(-1) as Span).start, inside),
      header,
      span(inside, lambda.end),
    );
  }
  if (!place || use.next?.text !== '.kotlin' || !file.syntax.text.endsWith('::class.java', place.end)) return undefined;
  return { ...span(use.start, use.next.end), pieces: [span(place.start, place.end - '.java'.length)] };
}

/** A lambda is labelled by the function that it is passed to, and keeps that label if it uses it. */
export function labelled({ site, values, file }: Expansion, place: Span): Piece[] {
  const { name } = site.call;
  const lambdas = values.flatMap(({ lambda }) =>
    lambda && !lambda.previous && place.start <= lambda.start && lambda.end <= place.end ? [lambda] : [],
  );
  const usesLabel = (lambda: Node): boolean =>
    lambda.first.tokens.within(lambda).some(({ text, previous }) => text === name && previous.kind === AT.betweenWords);
  const starts = lambdas.filter(usesLabel).map(({ start }) => start);
  const cuts = [place.start, ...starts, place.end];
  return cuts
    .slice(1)
    .flatMap((end, index): Piece[] => [
      ...(index > 0 ? [`${gapAfterWord(file.syntax.text, cuts[index] as number)}${quotedName(name)}@`] : []),
      span(cuts[index] as number, end),
    ]);
}
