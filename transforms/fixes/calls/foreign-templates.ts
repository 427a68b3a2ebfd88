// A ReplaceWith from outside the standard library was written for its declaration's scope and signature, not for the call's.
import { declarationOf, likeliest } from '../../../src/names/scope.js';
import type { Sym } from '../../../src/rewrite/facts.js';
import type { CompiledFile } from '../../../src/rewrite/fix.js';
import type { Node } from '../../../src/syntax/node.js';
import { nameOf, parametersOf } from '../../../src/syntax/parts/declarations.js';
import { argumentCountOf, isCalled, partsOf } from '../../../src/syntax/parts/expressions.js';
import { headerOf } from '../../../src/syntax/parts/header.js';
import { indexOf } from '../project-index.js';
import type { CallSite } from './call-site.js';
import { argumentAt, namesIn, templateOf, type Template } from './template.js';

export const isForeign = ({ place, qualifiedName }: Sym): boolean => !!place || !qualifiedName.startsWith('kotlin.');

const parameterNames = ({ call }: CallSite): string[] => call.symbol?.parameters.map(({ name }) => name) ?? [];

const leftOut = (site: CallSite, template: Template): Node[] =>
  template.words.filter((word) =>
    site.call.symbol?.parameters.some(
      ({ name, hasDefault }) =>
        hasDefault && name === nameOf(word) && !site.arguments.some(({ parameter }) => parameter === name),
    ),
  );

/** Writes in the constants that the call left to the old function's defaults, as the new function may have others. */
export function withDefaults(text: string, site: CallSite, { project }: CompiledFile): string {
  const template = templateOf(text);
  const declaration = project.declarationOf(site.call.symbol)?.node;
  if (!template || !declaration) return text;
  return leftOut(site, template).reduceRight((result, word) => {
    const parameter = parametersOf(declaration).find((each) => nameOf(each) === nameOf(word));
    const [value, other] = partsOf(parameter?.child('value')?.child('expression') ?? parameter?.child('expression'));
    const isConstant = !other && (value?.is('literal') || (value?.is('string') && value.children.length === 0));
    return value && isConstant && word.parent?.is('operand')
      ? result.slice(0, word.start) + value.text + result.slice(word.end)
      : result;
  }, template.syntax.text);
}

/** Whether the template's names, and its `this`, would mean at the call what they mean at the declaration. */
export function keepsItsMeaning(template: Template, site: CallSite, file: CompiledFile): boolean {
  const { symbol, receiver, implicitReceivers } = site.call;
  if (site.receiver[0]?.text.startsWith('super')) return false;
  if (site.receiver.length === 0 && receiver && receiver.name !== implicitReceivers[0]?.name) return false;

  const home = file.project.declarationOf(symbol)?.file;
  const isMeant = (word: Node): boolean => {
    const use = isCalled(word) ? { given: argumentCountOf(word) } : 'value';
    const found = declarationOf(likeliest(file.names.meaningOf(nameOf(word) ?? '', site.callee, use)));
    if (!found || symbol?.imports.includes(found.qualifiedName)) return true;
    return found.level === 'top' && !!home && found.packageName === headerOf(home.syntax).packageName;
  };
  const own = ['it', ...parameterNames(site)];
  return template.words.every((word) => !word.is('reference') || own.includes(nameOf(word) ?? '') || isMeant(word));
}

/** What only a person can check. */
export function doubtsAbout(template: Template, site: CallSite, file: CompiledFile): string[] {
  const { name, symbol } = site.call;
  const declared = indexOf(file.project).byName();
  const overloaded = namesIn(template, parameterNames(site)).find(
    (callee) => (declared.get(callee) ?? []).filter(({ kind }) => kind === 'function').length > 1,
  );
  const isNarrower = site.arguments.some(({ node, parameter }) => {
    const [given, wanted] = [file.typeAt(node), symbol?.parameters.find((each) => each.name === parameter)?.type];
    return !!given && given.name !== wanted?.name && wanted?.symbol?.kind !== 'typeParameter';
  });
  return [
    ...(leftOut(site, template).some(argumentAt)
      ? [`this call relied on a default of ${name}; check that what replaces it has the same`]
      : []),
    ...(overloaded && isNarrower
      ? [`${name} took a wider type than this call gives; check that the same overload of ${overloaded} is meant`]
      : []),
  ];
}
