// Puts an expression in terms of `this` and the parameters in the place of a call.
import { declarationOf, likeliest } from '../../../src/definitions/scope.js';
import { gapAfterWord, span } from '../../../src/rewrite/edits.js';
import type { CompiledFile, FileRewrite } from '../../../src/rewrite/fix.js';
import { isImportedByDefault, spellType } from '../../../src/rewrite/types.js';
import { hasModifier, nameOf } from '../../../src/syntax/declarations.js';
import { argumentCountOf, isCalled, partsOf } from '../../../src/syntax/expressions.js';
import { lastSegment, qualifierOf } from '../../../src/syntax/header.js';
import type { Node } from '../../../src/syntax/node.js';
import { quotedName } from '../../../src/syntax/token-kinds.js';
import type { Span } from '../../../src/syntax/tokens.js';
import { isAtomic, standsAlone, type CallSite } from './call-site.js';
import { editsFor, type Piece } from './pieces.js';
import { argumentAt, isDeferred, namesIn, templateOf, usesIn, type Template } from './template.js';
import { valuesOf, valuesToBind, type Value } from './values.js';

export interface Replacement {
  readonly now: string;
  readonly imports?: readonly string[];
  readonly isLazy?: boolean;
  /** Its names are meant to be the library's. */
  readonly isOfLibrary?: boolean;
  /** Nothing is known of what it calls: any of that may have effects, give null or name its parameters otherwise. */
  readonly isForeign?: boolean;
}

/** A span of the template, and what stands there instead. */
interface Hole extends Span {
  readonly pieces: readonly Piece[];
}

/** The ways to write it, the best first. None if it cannot be written so that each argument is evaluated as before. */
export function* expansionsOf(replacement: Replacement, site: CallSite, file: CompiledFile): Iterable<FileRewrite> {
  const template = templateOf(replacement.now);
  const values = valuesOf(site, file);
  if (!template || !values || takesLabel(template, site)) return;
  const expansion = new Expansion(template, replacement, site, values, file);
  const hasNames = site.arguments.some(({ isNamed }) => isNamed);
  const verbatim = hasNames && replacement.isForeign ? undefined : expansion.passedOnList();
  if (verbatim) yield* expansion.rewrite(verbatim);
  // The new function may call its parameters otherwise.
  if (!verbatim || hasNames) yield* expansion.rewrite(undefined);
}

/** Whether an argument has a `return@f` that would come to mean a call of `f` in the template. */
function takesLabel(template: Template, site: CallSite): boolean {
  const names = namesIn(template, []).filter((name) => name !== site.call.name);
  return site.operand.first.tokens
    .within(site.argumentSpan ?? span(site.end, site.end))
    .some(({ text, previous }) => previous.kind === 'a@b' && names.includes(text));
}

class Expansion {
  private readonly text: string;

  constructor(
    private readonly template: Template,
    private readonly replacement: Replacement,
    private readonly site: CallSite,
    private readonly values: readonly Value[],
    private readonly file: CompiledFile,
  ) {
    this.text = file.syntax.text;
  }

  /** The template's argument list that is just the parameters, so that the call's own can stay as it is. */
  passedOnList(): Node | undefined {
    const { parameters = [] } = this.site.call.symbol ?? {};
    const uses = parameters.map(({ name }) => this.usesOf(name));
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

  *rewrite(verbatim: Node | undefined): Iterable<FileRewrite> {
    const { site, template, values } = this;
    const [receiver] = values as [Value];
    const isSafe = site.callee.first.kind === '?.';
    const toBind = valuesToBind(values, template, this.replacement, this.file.syntax.tokens);
    const bound = isSafe && (toBind.length > 0 || !this.isChain) ? [...new Set([receiver, ...toBind])] : toBind;
    if (bound.some((value) => value.isList || (verbatim && value !== receiver))) return;
    const variables = new Map(bound.map((value) => [value, this.variableFor(value, bound.length)]));

    const holes = [
      this.receiverHoles(variables.get(receiver), isSafe),
      verbatim && site.argumentSpan
        ? [{ ...span(verbatim.start, verbatim.end), pieces: this.labelled(site.argumentSpan) }]
        : this.argumentHoles(variables),
      this.typeHoles(),
      this.classHoles(),
    ];
    if (holes.includes(undefined)) return;
    const filled = filledIn(
      template.syntax.text,
      holes.flatMap((each) => each ?? []),
    );

    const isLoose = bound.length === 0 && !isAtomic(template.expression);
    const opening = bound.flatMap((value): Piece[] => {
      const variable = variables.get(value);
      const call = `${value === receiver && isSafe ? '?.' : '.'}let { ${variable === 'it' ? '' : `${variable} -> `}`;
      if (!value.place) return [`this${call}`];
      return value.isAtomic && !value.lambda ? [value.place, call] : ['(', value.place, `)${call}`];
    });
    const pieces =
      isLoose && !standsAlone(site) ? ['(', ...filled, ')'] : [...opening, ...filled, ' }'.repeat(bound.length)];
    const isInString = site.operand.is('string');
    const kept = site.arguments.filter(
      ({ value }) => !verbatim && pieces.some((piece) => typeof piece !== 'string' && piece.start === value.start),
    );
    const edits = editsFor(site, isInString ? ['{', ...pieces, '}'] : pieces, this.text);
    const reserved = [...(isLoose ? [site.start] : []), ...kept.map(({ value }) => value.start)];
    yield {
      ...this.file.rewrite(edits),
      reserved: reserved.filter((offset) => !edits.some(({ start, end }) => start === offset && end === offset)),
      neededImports: this.imports().filter((path) => this.isFree(path)),
      libraryNames: this.replacement.isOfLibrary
        ? namesIn(template, this.site.call.symbol?.parameters.map(({ name }) => name) ?? [])
        : [],
    };
  }

  private usesOf(name: string): Node[] {
    return usesIn(this.template, name);
  }

  /** `this.a().b`, in which a safe call can be written at each dot. */
  private get isChain(): boolean {
    const [first, ...rest] = partsOf(this.template.expression);
    const isLink = (part: Node): boolean => part.is('memberAccess', 'arguments', 'typeArguments', 'trailingLambda');
    // After a link that gives null, a further `?.` would skip what the template calls on that null.
    if (this.replacement.isForeign && rest.filter((part) => part.is('memberAccess')).length > 1) return false;
    return (
      !!first?.is('self') && !!rest[0]?.is('memberAccess') && rest.every(isLink) && this.usesOf('this').length === 1
    );
  }

  private variableFor({ name }: Value, count: number): string {
    const { syntax } = this.template;
    const taken = new Set(
      [...this.file.syntax.tokens.within(span(this.site.callee.start, this.site.end))]
        .map(({ text }) => text)
        .concat(this.template.declared),
    );
    if (name === 'this' && count === 1 && !taken.has('it') && syntax.tokens.ofKind('{…}').length === 0) return 'it';
    let variable = name === 'this' ? 'receiver' : name;
    for (let number = 2; taken.has(variable); number++) variable = `${name === 'this' ? 'receiver' : name}${number}`;
    return quotedName(variable);
  }

  private receiverHoles(variable: string | undefined, isSafe: boolean): Hole[] | undefined {
    const { site } = this;
    const { place } = this.values[0] as Value;
    const { receiver, implicitReceivers } = site.call;
    const holes = this.usesOf('this').map((use, index): Hole | undefined => {
      const access = use.next?.is('memberAccess') ? use.next : undefined;
      const throughDot = span(use.start, access?.first.end ?? use.end);
      if (variable) return { ...span(use.start, use.end), pieces: [variable] };
      // With its dot, so that a chain keeps its line breaks.
      if (place)
        return access && index === 0
          ? { ...throughDot, pieces: [span(place.start, site.callee.first.end)] }
          : { ...span(use.start, use.end), pieces: [place] };
      const isInnermost = receiver?.name === implicitReceivers[0]?.name;
      if (access && !this.isHidden(access, isInnermost)) return { ...throughDot, pieces: [] };
      return isInnermost ? { ...span(use.start, use.end), pieces: ['this'] } : undefined;
    });
    const links =
      isSafe && !variable
        ? partsOf(this.template.expression)
            .filter((part) => part.first.kind === '.')
            .slice(1)
        : [];
    const all = [...holes, ...links.map(({ first }) => ({ ...span(first.start, first.end), pieces: ['?.'] }))];
    return all.every((hole) => hole !== undefined) ? all : undefined;
  }

  /** Whether a member's name on its own would mean something else at the call, as `size` does in `val size = size()`. */
  private isHidden(access: Node, isOfInnermostThis: boolean): boolean {
    const use = isCalled(access) ? { given: argumentCountOf(access) } : 'value';
    const name = nameOf(access) ?? '';
    if (name === 'field' && use === 'value') return true;
    const { node, level } = declarationOf(likeliest(this.file.names.meaningOf(name, this.site.callee, use))) ?? {};
    return !!node && !hasModifier(node, 'override') && !(level === 'member' && isOfInnermostThis);
  }

  private argumentHoles(variables: ReadonlyMap<Value, string>): Hole[] | undefined {
    const { parameters = [] } = this.site.call.symbol ?? {};
    const isMissing = (argument: Node): boolean =>
      parameters.some(
        ({ name }) =>
          !this.values.some((value) => value.name === name) &&
          this.usesOf(name).some((use) => argumentAt(use) === argument),
      );
    const holes = parameters.flatMap(({ name }) => {
      const value = this.values.find((candidate) => candidate.name === name);
      const uses = this.usesOf(name);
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
        const pieces = variable ? [variable] : this.labelled(value.place);
        if (value.isList && argument?.child('spread')) return { ...span(argument.start, argument.end), pieces };
        if (value.isList && !(this.replacement.isOfLibrary && value.isOneItem)) return undefined;
        const shorter = variable ? undefined : this.shortened(use, value, pieces);
        if (shorter) return shorter;
        if (use.first.kind === '“$name”') return { ...span(use.start, use.end), pieces: ['{', ...pieces, '}'] };
        if (value.isTrailing && !variable && argument && list && later.length === 0 && !list.next?.is('trailingLambda'))
          return {
            ...span(argument.previous?.end ?? list.start, list.end),
            pieces: [argument.previous ? ') ' : ' ', ...pieces],
          };
        const isWhole = partsOf(use.parent?.parent).length === 1;
        // At the start of a line, a lambda would be an argument of the line before.
        const isBare = (isWhole || value.isAtomic) && !(value.lambda && use.start === 0);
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
  private shortened(use: Node, { lambda, place }: Value, pieces: Piece[]): Hole | undefined {
    const wrapper = use.closest('lambda');
    const usesIt = lambda?.first.tokens.within(lambda).some(({ text }) => text === 'it');
    if (lambda && !usesIt && !lambda.child('lambdaHeader') && wrapper?.text === `{ run(${use.text}) }`)
      return { ...span(wrapper.start, wrapper.end), pieces };
    if (!place || use.next?.text !== '.kotlin' || !this.text.endsWith('::class.java', place.end)) return undefined;
    return { ...span(use.start, use.next.end), pieces: [span(place.start, place.end - '.java'.length)] };
  }

  /** A lambda is labelled by the function that it is passed to, and keeps that label if it uses it. */
  private labelled(place: Span): Piece[] {
    const { name } = this.site.call;
    const lambdas = this.values.flatMap(({ lambda }) =>
      lambda && !lambda.previous && place.start <= lambda.start && lambda.end <= place.end ? [lambda] : [],
    );
    const usesLabel = (lambda: Node): boolean =>
      lambda.first.tokens.within(lambda).some(({ text, previous }) => text === name && previous.kind === 'a@b');
    const starts = lambdas.filter(usesLabel).map(({ start }) => start);
    const cuts = [place.start, ...starts, place.end];
    return cuts
      .slice(1)
      .flatMap((end, index): Piece[] => [
        ...(index > 0 ? [`${gapAfterWord(this.text, cuts[index] as number)}${quotedName(name)}@`] : []),
        span(cuts[index] as number, end),
      ]);
  }

  /** Type arguments that the call leaves to inference are left to it again, where they can be. */
  private typeHoles(): Hole[] | undefined {
    const { site, template } = this;
    const names = site.call.symbol?.typeParameters.map(({ name }) => name) ?? [];
    const mentions = template.syntax.find(['userType', 'reference'], []).filter(({ text }) => names.includes(text));
    const written = site.typeArguments?.childrenOf('type');
    if (mentions.length === 0) {
      const [callee, list] = partsOf(template.expression).filter((part) => !part.is('self'));
      const isRenamed =
        site.typeArguments && callee && list?.is('arguments') && !list.next && !this.replacement.isOfLibrary;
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
      const type = written?.[index]?.text ?? spellType(site.call.typeArguments[index], site.callee, this.file);
      if (list && isInferred) holes.set(list, { ...span(list.start, list.end), pieces: [] });
      else holes.set(mention, type === undefined ? undefined : { ...span(mention.start, mention.end), pieces: [type] });
    }
    const all = [...holes.values()];
    return all.every((hole) => hole !== undefined) ? all : undefined;
  }

  private imports(): string[] {
    const { tokens } = this.template.syntax;
    return (this.replacement.imports ?? []).filter(
      (path) => !isImportedByDefault(path) && tokens.named(lastSegment(path)).length > 0,
    );
  }

  private isFree(path: string): boolean {
    const name = lastSegment(path);
    if (!/^\p{Lu}/u.test(name)) return true;
    const answer = likeliest(this.file.names.meaningOf(name, this.site.callee, 'type'));
    const meant = answer.kind === 'imported' ? answer.path : declarationOf(answer)?.qualifiedName;
    // An import would also take the name from a class behind a star.
    return meant
      ? meant === path
      : this.file.syntax.tokens.named(name).length === 0 || this.file.names.hasStarImport(qualifierOf(path));
  }

  /** A class whose name is taken is written in full. */
  private classHoles(): Hole[] {
    const taken = this.imports().filter((path) => !this.isFree(path));
    return taken.flatMap((path) =>
      this.template.syntax.tokens
        .named(lastSegment(path))
        .filter(({ previous }) => previous.kind !== '.')
        .map(({ start, end }) => ({ start, end, pieces: [path] })),
    );
  }
}

function filledIn(text: string, holes: readonly Hole[]): Piece[] {
  const pieces: Piece[] = [];
  let cursor = 0;
  for (const hole of holes.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    pieces.push(text.slice(cursor, Math.max(cursor, hole.start)), ...hole.pieces);
    cursor = Math.max(cursor, hole.end);
  }
  return [...pieces, text.slice(cursor)];
}
