// Puts an expression in terms of `this` and the parameters in the place of a call.
import { span } from '../../../src/rewrite/edits.js';
import type { CompiledFile, FileRewrite } from '../../../src/rewrite/fix.js';
import type { Node } from '../../../src/syntax/node.js';
import { AT, quotedName } from '../../../src/syntax/tokens/token-kinds.js';
import { aliased } from './aliases.js';
import { argumentHoles, labelled, passedOnList } from './argument-holes.js';
import { isAtomic, standsAlone, type CallSite } from './call-site.js';
import { filledIn, type Expansion, type Replacement } from './expansion.js';
import { editsFor, type Piece } from './pieces.js';
import { isChain, receiverHoles } from './receiver-holes.js';
import { classHoles, importsOf, isFree } from './template-imports.js';
import { argumentAt, namesIn, templateOf, usesIn, type Template } from './template.js';
import { typeHoles } from './type-holes.js';
import { valuesOf, valuesToBind, type Value } from './values.js';

/** The ways to write it, the best first. None if it cannot be written so that each argument is evaluated as before. */
export function* expansionsOf(replacement: Replacement, site: CallSite, file: CompiledFile): Iterable<FileRewrite> {
  yield* spellingsOf(replacement, site, file);
  const other = aliased(replacement, file);
  if (!other) return;
  for (const each of spellingsOf({ ...replacement, now: other.now }, site, file))
    yield { ...each, neededImports: [...(each.neededImports ?? []), ...other.imports] };
}

function* spellingsOf(replacement: Replacement, site: CallSite, file: CompiledFile): Iterable<FileRewrite> {
  const template = templateOf(replacement.now);
  const values = valuesOf(site, file);
  if (!template || !values || takesLabel(template, site)) return;
  const expansion = { template, replacement, site, values, file };
  const hasNames = site.arguments.some(({ isNamed }) => isNamed);
  const verbatim = hasNames && replacement.isForeign ? undefined : passedOnList(expansion);
  if (verbatim) yield* rewrite(expansion, verbatim);
  // The new function may call its parameters otherwise.
  if (!verbatim || hasNames) yield* rewrite(expansion, undefined);
}

/** Whether an argument has a `return@f` that would come to mean a call of `f` in the template. */
function takesLabel(template: Template, site: CallSite): boolean {
  const names = namesIn(template, []).filter((name) => name !== site.call.name);
  return site.operand.first.tokens
    .within(site.argumentSpan ?? span(site.end, site.end))
    .some(({ text, previous }) => previous.kind === AT.betweenWords && names.includes(text));
}

function* rewrite(expansion: Expansion, verbatim: Node | undefined): Iterable<FileRewrite> {
  const { template, replacement, site, values, file } = expansion;
  const [receiver] = values as [Value];
  const isSafe = site.callee.first.kind === '?.';
  const toBind = valuesToBind(values, template, replacement, file.syntax.tokens);
  // A chain of several lines is not moved into an argument.
  const isBuried = site.callee.first.startsLine && !!receiver.place && usesIn(template, 'this').some(argumentAt);
  const bound =
    isBuried || (isSafe && (toBind.length > 0 || !isChain(expansion))) ? [...new Set([receiver, ...toBind])] : toBind;
  if (bound.some((value) => value.isList || (verbatim && value !== receiver))) return;
  const variables = new Map(bound.map((value) => [value, variableFor(expansion, value, bound)]));

  const typeImports: string[] = [];
  const holes = [
    receiverHoles(expansion, variables.get(receiver), isSafe),
    verbatim && site.argumentSpan
      ? [{ ...span(verbatim.start, verbatim.end), pieces: labelled(expansion, site.argumentSpan) }]
      : argumentHoles(expansion, variables),
    typeHoles(expansion, typeImports),
    classHoles(expansion),
  ];
  if (holes.includes(undefined)) return;
  const filled = filledIn(
    template.syntax.text,
    holes.flatMap((each) => each ?? []),
  );

  const isLoose = bound.length === 0 && !isAtomic(template.expression);
  const opening = bound.flatMap((value): Piece[] => {
    const variable = variables.get(value);
    const head = `let { ${variable === 'it' ? '' : `${variable} -> `}`;
    const call = `.${head}`;
    if (!value.place) return [`this${call}`];
    // With its dot, so that a chain keeps its line breaks.
    if (value === receiver) return [span(value.place.start, site.callee.first.end), head];
    return value.isAtomic && !value.needsBrackets && !value.lambda
      ? [value.place, call]
      : ['(', value.place, `)${call}`];
  });
  const pieces =
    isLoose && !standsAlone(site) ? ['(', ...filled, ')'] : [...opening, ...filled, ' }'.repeat(bound.length)];
  const isInString = site.operand.is('string');
  const kept = site.arguments.filter(
    ({ value }) => !verbatim && pieces.some((piece) => typeof piece !== 'string' && piece.start === value.start),
  );
  const edits = editsFor(site, isInString ? ['{', ...pieces, '}'] : pieces, file.syntax.tokens);
  const reserved = [...(isLoose ? [site.start] : []), ...kept.map(({ value }) => value.start)];
  yield {
    ...file.rewrite(edits),
    reserved: reserved.filter((offset) => !edits.some(({ start, end }) => start === offset && end === offset)),
    neededImports: [...importsOf(expansion).filter((path) => isFree(expansion, path)), ...typeImports],
    libraryNames: replacement.isOfLibrary
      ? namesIn(template, site.call.symbol?.parameters.map(({ name }) => name) ?? [])
      : [],
  };
}

function variableFor({ template, site, values, file }: Expansion, { name }: Value, bound: readonly Value[]): string {
  const { syntax } = template;
  // A receiver that is not held in a variable comes to stand inside the lambda.
  const start = bound.includes(values[0] as Value) ? site.callee.start : site.start;
  const taken = new Set([
    ...file.syntax.tokens.within(span(start, site.end)).map(({ text }) => text),
    ...template.declared,
  ]);
  if (name === 'this' && bound.length === 1 && !taken.has('it') && syntax.tokens.ofKind('{…}').length === 0)
    return 'it';
  let variable = name === 'this' ? 'receiver' : name;
  for (let number = 2; taken.has(variable); number++) variable = `${name === 'this' ? 'receiver' : name}${number}`;
  return quotedName(variable);
}
