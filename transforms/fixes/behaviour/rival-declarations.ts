import { isUnread } from '../../../src/names/lookup.js';
import { insert, span } from '../../../src/rewrite/edits.js';
import type { ResolvedCall, Sym, Type } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Fix, Proposal } from '../../../src/rewrite/fix.js';
import type { Note } from '../../../src/rewrite/transform.js';
import { isA } from '../../../src/rewrite/types.js';
import { isCompanion, nameOf, ownerOf } from '../../../src/syntax/parts/declarations.js';
import { partsOf } from '../../../src/syntax/parts/expressions.js';
import { qualifierOf } from '../../../src/syntax/parts/header.js';
import type { Span } from '../../../src/syntax/tokens/tokens.js';
import { hasBackingField } from '../../shared/places.js';
import { siteOf } from '../calls/call-site.js';
import { indexOf } from '../project-index.js';
import { finding, proposal } from './changes.js';

type Check = (call: ResolvedCall, symbol: Sym, file: CompiledFile) => Proposal | Note | undefined;

export const rivalDeclarations: Fix = {
  id: 'rival-declarations',
  summary: 'Where a name now goes to another declaration, such as the entries of an enum, it is led back or reported.',
  example: {
    files: { 'build.gradle': "ext.kotlin_version = '1.3.72'" },
    before: 'enum class Tab { A, B; companion object { val entries = listOf(A) } }\nval shown = Tab.entries',
    after: 'enum class Tab { A, B; companion object { val entries = listOf(A) } }\nval shown = Tab.Companion.entries',
  },

  *run(file) {
    if (file.version().isFrom('2.1')) return;
    for (const call of file.calls)
      for (const check of [enumEntries, entryOverCompanion, propertyOverField, samOverFunction]) {
        const outcome = call.symbol && check(call, call.symbol, file);
        if (outcome) yield outcome;
      }
  },
};

const nameIn = ({ nameStart, name }: ResolvedCall): Span => span(nameStart, nameStart + name.length);

const namesakesOf = (name: string, { project }: CompiledFile): readonly Sym[] =>
  indexOf(project).byName().get(name) ?? [];

/** The name of an enum's companion, if that has such a property or is extended by one. */
function companionWith(name: string, type: Type | undefined, file: CompiledFile): string | undefined {
  const companion = file.project.declarationOf(type?.symbol)?.node.child('enumBody')?.children.find(isCompanion);
  if (!companion) return undefined;
  const written = nameOf(companion) ?? 'Companion';
  const has = ({ kind, receiver, qualifiedName }: Sym): boolean =>
    kind === 'property' && (receiver?.name ?? qualifierOf(qualifiedName)) === `${type?.name}.${written}`;
  return namesakesOf(name, file).some(has) ? written : undefined;
}

const enumEntries: Check = (call, { type, qualifiedName }, file) => {
  const isOfEnum = qualifierOf(qualifiedName) === type?.arguments[0]?.name;
  if (call.name !== 'entries' || type?.name !== 'kotlin.enums.EnumEntries' || !isOfEnum) return undefined;
  const message = "entries meant the project's own declaration, and now means all of the enum's entries; qualify it";
  const companion = companionWith('entries', type.arguments[0], file);
  const name = nameIn(call);
  if (companion) return proposal({ since: '2.1' }, name, message, file.rewrite(insert(name.start, `${companion}.`)));
  const isOuter =
    file.nodeFrom(name.start).is('reference') &&
    namesakesOf('entries', file).some((each) => each.kind === 'property' && each.type?.name !== type.name);
  return isOuter ? finding({ since: '1.9' }, name, message) : undefined;
};

const entryOverCompanion: Check = (call, symbol, file) => {
  const companion =
    qualifierOf(symbol.qualifiedName) === symbol.type?.name && companionWith(call.name, symbol.type, file);
  const site = companion ? siteOf(call, file) : undefined;
  // With more behind it, the name meant the entry then too.
  if (!site || site.receiver.length === 0 || site.last.next?.is('memberAccess')) return undefined;
  const message = `${call.name} here meant the companion's property, and now means the entry; write ${companion}.${call.name}`;
  return finding({ since: '2.0' }, nameIn(call), message);
};

const propertyOverField: Check = (call, symbol, file) => {
  const home =
    symbol.kind === 'property' && !symbol.receiver && call.receiver ? file.project.declarationOf(symbol) : undefined;
  const owner = home?.node.is('property') && !hasBackingField(home.node) ? ownerOf(home.node) : undefined;
  const className = owner && nameOf(owner);
  if (!home || !className) return undefined;
  const hasField = home.file.names
    .lineageOf(className, owner)
    .some((type) => !isUnread(type) && type.javaClass?.members.some(({ name, arity }) => name === call.name && !arity));
  const message = `${call.name} meant the field of the Java superclass, and now means the property of ${className}; rename the property`;
  return hasField ? { ...finding({ since: '2.0' }, nameIn(call), message), subject: message } : undefined;
};

const isFunction = (type: Type | undefined): boolean => isA(type, 'kotlin.Function');

const samOverFunction: Check = (call, symbol, file) => {
  if (symbol.kind !== 'function' || !symbol.place) return undefined;
  const converted = symbol.parameters.findIndex(({ type }) => type?.symbol?.kind === 'interface' && type.symbol.isJava);
  if (converted < 0) return undefined;
  const given = siteOf(call, file)?.arguments.find(({ parameter }) => parameter === symbol.parameters[converted]?.name);
  if (!given || !(given.isTrailing || isFunction(file.typeAt(given.node)) || partsOf(given.node)[0]?.is('lambda')))
    return undefined;
  // Before 1.4, no function of Kotlin took a lambda for an interface, so the call went to another.
  const hasRival = namesakesOf(call.name, file).some(({ parameters }) => isFunction(parameters[converted]?.type));
  const message = `this went to the ${call.name} that takes a function, and now goes to the one that takes an interface; qualify it, or rename one`;
  return hasRival ? finding({ since: '2.0' }, nameIn(call), message) : undefined;
};
