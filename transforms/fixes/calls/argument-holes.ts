// What stands for a template's parameters.
import { gapAfterWord, span } from '../../../src/rewrite/edits.js';
import { nameOf } from '../../../src/syntax/declarations.js';
import { partsOf } from '../../../src/syntax/expressions.js';
import type { Node } from '../../../src/syntax/node.js';
import { AT, quotedName } from '../../../src/syntax/token-kinds.js';
import type { Span } from '../../../src/syntax/tokens.js';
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
  const { template, replacement, site, values } = expansion;
  const { parameters = [] } = site.call.symbol ?? {};
  const isMissing = (argument: Node): boolean =>
    parameters.some(
      ({ name }) =>
        !values.some((value) => value.name === name) &&
        usesIn(template, name).some((use) => argumentAt(use) === argument),
    );
  const holes = parameters.flatMap(({ name }) => {
    const value = values.find((candidate) => candidate.name === name);
    const uses = usesIn(template, name);
    if (value?.lambda && uses.length !== 1) return [undefined];
    return uses.map((use): Hole | undefined => {
      const argument = argumentAt(use);
      const list = argument?.parent;
      const later = list?.children.filter((other) => other.start > use.start) ?? [];
      if (!value?.place) {
        // An argument that the call left out is left out again, if no other then changes its position.
        const canGo =
          argument &&
          (nameOf(argument) || argument.child('spread') || later.every((other) => isMissing(other) || nameOf(other)));
        return argument && canGo
          ? {
              ...span(
                argument.previous?.end ?? argument.start,
                argument.previous ? argument.end : (argument.next?.start ?? argument.end),
              ),
              pieces: [],
            }
          : undefined;
      }
      const variable = variables.get(value);
      const pieces = variable ? [variable] : labelled(expansion, value.place);
      if (value.isList && argument?.child('spread')) return { ...span(argument.start, argument.end), pieces };
      if (value.isList && !(replacement.isOfLibrary && value.isOneItem)) return undefined;
      const shorter = variable ? undefined : shortened(expansion, use, value, pieces);
      if (shorter) return shorter;
      const entry = value.needsBrackets && !variable ? ['(', ...pieces, ')'] : pieces;
      if (use.first.kind === '“$name”') return { ...span(use.start, use.end), pieces: ['{', ...entry, '}'] };
      if (value.isTrailing && !variable && argument && list && later.length === 0 && !list.next?.is('trailingLambda'))
        return {
          ...span(argument.previous?.end ?? list.start, list.end),
          pieces: [argument.previous ? ') ' : ' ', ...pieces],
        };
      // A template that is only this word stands between the neighbours of the call.
      const isWhole =
        partsOf(use.parent?.parent).length === 1 &&
        (use.parent?.parent !== template.expression || variables.size > 0 || standsAlone(site));
      // At the start of a line, a lambda would be an argument of the line before.
      const isBare =
        (value.needsBrackets ? !!argument : isWhole || value.isAtomic) && !(value.lambda && use.start === 0);
      return {
        ...span(use.start, use.end),
        pieces:
          isBare || variable
            ? [...pieces, ...(variable || argument ? [] : [value.suffix ?? ''])]
            : ['(', ...pieces, ')'],
      };
    });
  });
  return holes.every((hole) => hole !== undefined) ? holes : undefined;
}

/** Spares `{ run { … } }` and `A::class.java.kotlin`. */
function shortened({ file }: Expansion, use: Node, { lambda, place }: Value, pieces: Piece[]): Hole | undefined {
  const wrapper = use.closest('lambda');
  const usesIt = lambda?.first.tokens.within(lambda).some(({ text }) => text === 'it');
  if (lambda && !usesIt && !lambda.child('lambdaHeader') && wrapper?.text === `{ run(${use.text}) }`)
    return { ...span(wrapper.start, wrapper.end), pieces };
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
