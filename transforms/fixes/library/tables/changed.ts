// Calls that still compile, and do something else.
import type { Release } from '../../../../src/kotlin-version.js';
import type { Sym, Type } from '../../../../src/rewrite/facts.js';
import type { CompiledFile, Repair } from '../../../../src/rewrite/fix.js';
import { ancestryOf, argumentsFor, isA } from '../../../../src/rewrite/types.js';
import { nameOf } from '../../../../src/syntax/parts/declarations.js';
import { isUnused, type CallSite, type SiteArgument } from '../../calls/call-site.js';
import { indexOf } from '../../project-index.js';

export interface ChangedCall {
  /** The functions that the call resolves to today. */
  readonly callees: readonly string[];
  /** The release from which it has meant them. */
  readonly since: Release;
  /** Narrows it to the overloads and places where the meaning differs. */
  readonly applies?: (site: CallSite, file: CompiledFile) => boolean;
  /** In terms of `this` and today's parameters. It must not match its row again. Absent if only a person can tell. */
  readonly now?: string | ((site: CallSite, file: CompiledFile) => string);
  readonly imports?: readonly string[];
  /** A better rewrite for some places, which is tried first. */
  readonly shortcut?: (site: CallSite, file: CompiledFile) => Iterable<Repair>;
  /** What the call did. */
  readonly did: string;
  /** Its result was all that it did, so as a statement it did nothing. */
  readonly isPure?: boolean;
}

export const inCollections = (name: string): string[] =>
  ['collections', 'sequences', 'text'].map((part) => `kotlin.${part}.${name}`);
export const firstTypeOf = ({ call }: CallSite): string | undefined => call.symbol?.parameters[0]?.type?.name;
export const takes =
  (count: number) =>
  (site: CallSite): boolean =>
    site.arguments.length === count;
export const isFollowedBy = ({ last }: CallSite, name: string): boolean => !!last.next && nameOf(last.next) === name;
export const isList = ({ call }: CallSite): boolean => isA(call.receiver, 'kotlin.collections.List');

/** A nullable argument can reach the member of a list without nulls only through a smart cast. */
const isSmartCast = ({ call }: CallSite): boolean =>
  !!call.receiver && !call.symbol?.receiver && !argumentsFor(call.receiver, 'kotlin.collections.List')?.[0]?.isNullable;

export const isCharArithmetic = ({ qualifiedName, parameters }: Sym): boolean =>
  /^kotlin\.Char\.(plus|minus)$/.test(qualifiedName) && parameters[0]?.type?.name === 'kotlin.Int';

export const isPlusThatGaveList = ({ qualifiedName, receiver }: Sym): boolean =>
  qualifiedName === 'kotlin.collections.plus' && /^kotlin\.(\w*Array|collections\.Set)$/.test(receiver?.name ?? '');

/** A literal in which no character is special to a regular expression. */
const isPlainText = ({ node }: SiteArgument): boolean => /^"([^\\.[\]{}()*+?|^$"]|\\[tnr"'])+"$/.test(node.text);

const splitsBy =
  (type: string) =>
  (site: CallSite): boolean =>
    takes(1)(site) &&
    site.call.symbol?.parameters[0]?.name === 'delimiters' &&
    (firstTypeOf(site) === 'kotlin.CharArray') === (type === 'Char');

/** A collection of the project with no `equals` of the library's may deny being equal to one that says it is. */
function isOneSided({ arguments: given }: CallSite, file: CompiledFile): boolean {
  const types = given.filter(({ parameter }) => parameter !== 'message').map(({ node }) => file.typeAt(node));
  const hasOwnEquality = (type: Type | undefined): boolean =>
    !!type?.symbol?.place && !isA(type, 'java.util.AbstractList', 'java.util.AbstractSet', 'java.util.AbstractMap');
  return (
    types[0]?.name !== types[1]?.name &&
    types.every((type) => isA(type, 'kotlin.collections.Collection', 'kotlin.collections.Map')) &&
    types.some(hasOwnEquality)
  );
}

const SORTS = ['kotlin.collections.sort', 'java.util.ArrayList.sort', 'java.util.List.sort'];
const COPY = 'gave a new list, and now changes its receiver';

export const CHANGED_CALLS: readonly ChangedCall[] = [
  {
    callees: ['kotlin.sequences.sequence'],
    since: '1.0',
    now: 'generateSequence<T>(block)',
    did: 'called its block until that gave null',
    applies: (site, { syntax }) => !syntax.tokens.within(site).some(({ text }) => /^yield(All)?$/.test(text)),
  },

  {
    callees: ['kotlin.collections.sort'],
    since: 'M3',
    applies: (site, file) => isList(site) && takes(0)(site) && file.version().isBefore('M3') && !isUnused(site),
    now: 'this.also { list -> java.util.Collections.sort(list) }',
    did: 'sorted a list in place and gave it back',
  },
  {
    callees: SORTS,
    since: 'M3',
    applies: (site, file) => isList(site) && takes(1)(site) && file.version().isBefore('M3') && !isUnused(site),
    now: (site) => `this.also { list -> java.util.Collections.sort(list, ${site.call.symbol?.parameters[0]?.name}) }`,
    did: 'sorted a list in place and gave it back',
  },
  {
    callees: ['kotlin.collections.sort'],
    since: 'beta',
    applies: (site, file) => isList(site) && takes(0)(site) && !file.version().isBefore('M3'),
    now: 'this.sorted()',
    did: COPY,
    isPure: true,
  },
  {
    callees: SORTS,
    since: 'beta',
    applies: (site) => isList(site) && takes(1)(site) && !isUnused(site),
    now: (site) => `this.sortedWith(${site.call.symbol?.parameters[0]?.name})`,
    did: COPY,
  },
  { callees: ['kotlin.collections.sortBy'], since: 'beta', now: 'this.sortedBy(selector)', did: COPY, isPure: true },
  {
    callees: ['kotlin.collections.sortDescending'],
    since: 'beta',
    applies: isList,
    now: 'this.sortedDescending()',
    did: COPY,
    isPure: true,
  },
  {
    callees: ['kotlin.collections.reverse'],
    since: 'beta',
    applies: takes(0),
    now: 'this.reversed()',
    did: COPY,
    isPure: true,
  },

  // Only Java's split does the same: with dropLastWhile, an empty string would give no item instead of one.
  {
    callees: ['kotlin.text.split'],
    since: 'M13',
    applies: splitsBy('String'),
    did: 'took a regular expression and dropped empty ends',
    now: 'delimiters.toPattern().split(this)',
  },
  {
    callees: ['kotlin.text.split'],
    since: 'M12',
    applies: splitsBy('Char'),
    now: ({ arguments: [given] }) =>
      given && /^'([^\\.[\]{}()*+?|^$"]|\\[tnr])'$/.test(given.node.text)
        ? `"${given.node.text.slice(1, -1)}".toPattern().split(this)`
        : 'Regex.escape(delimiters.toString()).toPattern().split(this)',
    did: 'dropped empty ends',
  },
  {
    callees: ['kotlin.text.replaceFirst'],
    since: 'M13',
    now: 'this.replaceFirst(oldValue.toRegex(), newValue)',
    did: 'took a regular expression',
    applies: (site) => takes(2)(site) && firstTypeOf(site) === 'kotlin.String' && !site.arguments.every(isPlainText),
  },
  {
    callees: ['kotlin.text.replaceRange'],
    since: 'M12',
    now: 'this.replaceRange(range.first, range.last, replacement)',
    did: 'left the end of its range in place',
    applies: takes(2),
  },

  {
    callees: inCollections('mapNotNull'),
    since: '1.0-beta2',
    now: 'this.filterNotNull().map(transform)',
    did: 'left out the nulls of its receiver, and now those of its results',
  },
  {
    callees: ['kotlin.sequences.sequenceOf'],
    since: '1.0-rc',
    did: 'gave the numbers of a range, and now gives the range itself',
    applies: (site, file) =>
      takes(1)(site) &&
      !site.typeArguments &&
      site.arguments.every(({ node }) =>
        ancestryOf(file.typeAt(node)).some(({ name }) => /^kotlin\.ranges\.\w+Progression$/.test(name ?? '')),
      ),
    now: (site) => `${site.call.symbol?.parameters[0]?.name}.asSequence()`,
  },
  {
    callees: ['kotlin.text.slice'],
    since: '1.0',
    now: 'this.slice(indices).toString()',
    did: 'gave a String',
    applies: (site) => site.call.symbol?.receiver?.name === 'kotlin.CharSequence' && !isFollowedBy(site, 'toString'),
  },
  { callees: ['kotlin.collections.distinct'], since: 'M12', now: 'this.toSet()', did: 'gave a set' },
  {
    callees: ['kotlin.collections.getOrElse', 'kotlin.collections.getOrPut'],
    since: '1.0-rc',
    did: 'gave a null that the map held, and now takes that for a missing key',
    applies: ({ call }, file) =>
      !file.version().isBefore('M4') &&
      !!call.receiver &&
      !!argumentsFor(call.receiver, 'kotlin.collections.Map')?.[1]?.isNullable,
  },
  ...['filter', 'filterNot'].map((name): ChangedCall => ({
    callees: [`kotlin.collections.${name}`],
    since: 'M9',
    applies: ({ call }, file) =>
      call.symbol?.receiver?.name === 'kotlin.collections.Map' && file.version().isBefore('M9'),
    now: `this.entries.${name}(predicate)`,
    did: 'gave a list of entries, and now gives a map',
  })),
  // The builds of 0.1 lie on both sides of this change, so no rewrite is sure.
  {
    callees: ['kotlin.collections.foldRight'],
    since: 'M3',
    applies: (_, file) => file.version().isBefore('M3'),
    did: 'gave its block the result so far and then the item, and now gives the item first',
  },
  {
    callees: ['remove'],
    since: 'beta',
    did: 'took an index, and now takes an element',
    now: (site) => `this.removeAt(${site.call.symbol?.parameters[0]?.name})`,
    applies: (site, file) =>
      isList(site) &&
      takes(1)(site) &&
      !site.call.symbol?.place &&
      site.arguments.every(
        ({ node }) => file.typeAt(node)?.name === 'kotlin.Int' && (!file.typeAt(node)?.isNullable || isSmartCast(site)),
      ),
  },

  {
    callees: ['kotlin.collections.plus'],
    since: 'M13',
    applies: ({ call }) => !!call.symbol && isPlusThatGaveList(call.symbol),
    now: ({ call }) => `this.toList().plus(${call.symbol?.parameters[0]?.name})`,
    did: 'gave a List',
  },
  {
    callees: ['kotlin.Char.plus', 'kotlin.Char.minus'],
    since: 'M13',
    applies: ({ call }) => !!call.symbol && isCharArithmetic(call.symbol),
    now: ({ call }) => `this.code.${call.name}(other)`,
    did: 'gave an Int',
  },
  { callees: ['kotlin.mod'], since: '1.5', now: 'this.rem(other)', did: 'had the sign of its receiver, as % does' },

  {
    callees: ['stream'],
    since: 'M13',
    // On a class of Java's, such as ArrayList, it was Java's member then too.
    applies: (site) =>
      takes(0)(site) && /^kotlin\.collections\.(Mutable)?(Collection|List|Set)$/.test(site.call.receiver?.name ?? ''),
    now: 'this.asSequence()',
    did: "gave a Sequence, and now gives Java's Stream",
  },
  {
    callees: ['java.io.BufferedReader.lines'],
    since: 'beta',
    now: 'this.lineSequence()',
    did: "gave a Sequence, and now gives Java's Stream",
  },
  {
    callees: ['kotlin.io.copyTo'],
    since: 'M12',
    applies: (site) => takes(1)(site) && firstTypeOf(site) === 'java.io.File',
    now: 'this.copyTo(target, overwrite = true)',
    did: 'overwrote its target',
  },
  {
    callees: ['kotlin.io.copyTo'],
    since: '1.0-rc',
    applies: (site, file) =>
      firstTypeOf(site) === 'java.io.File' &&
      file.version().isBefore('1.0-rc') &&
      !isUnused(site) &&
      !isFollowedBy(site, 'length'),
    now: (site) =>
      `this.copyTo(${site.arguments.map(({ parameter, isNamed }) => (isNamed ? `${parameter} = ${parameter}` : parameter)).join(', ')}).length()`,
    did: 'gave the number of bytes, and now gives its target',
  },
  {
    callees: ['parent'],
    since: '1.0-beta4',
    applies: ({ call }, file) =>
      isA(call.receiver, 'java.io.File') &&
      !file.version().isBefore('M12') &&
      !indexOf(file.project)
        .byName()
        .get('parent')
        ?.some(({ receiver }) => isA(receiver, 'java.io.File')),
    now: 'this.parentFile',
    did: 'gave a File, and now gives its path',
  },
  {
    callees: ['kotlin.sequences.filter'],
    since: '1.0-beta2',
    applies: ({ call }) => call.receiver?.name === 'kotlin.io.FileTreeWalk',
    did: 'also left out all that is inside a folder that it refused, as onEnter does',
  },
  {
    callees: ['kotlin.text.Regex.split'],
    since: 'M12',
    applies: takes(1),
    now: 'this.toPattern().split(input)',
    did: "was that of Java's Pattern, which drops empty ends",
  },
  {
    callees: ['kotlin.collections.binarySearch'],
    since: 'M7',
    applies: (site) => takes(3)(site) && site.call.receiver?.name === 'kotlin.IntArray',
    now: 'java.util.Arrays.binarySearch(this, element, fromIndex, toIndex)',
    did: 'took its key last, and now takes it first',
  },
  {
    callees: ['submit'],
    since: 'M7',
    applies: (site) =>
      isA(site.call.receiver, 'java.util.concurrent.ExecutorService') &&
      firstTypeOf(site) === 'java.lang.Runnable' &&
      site.arguments.every(({ isTrailing }) => isTrailing) &&
      !isUnused(site),
    now: ({ call }) => `this.submit(java.util.concurrent.Callable(${call.symbol?.parameters[0]?.name}))`,
    did: 'kept the result of its block, and now takes the block for a Runnable',
  },
  {
    callees: ['kotlin.to'],
    since: 'M3',
    applies: ({ call, arguments: [given] }, file) =>
      file.version().isBefore('M3') &&
      isA(call.receiver, 'kotlin.collections.Iterable', 'kotlin.Array') &&
      isA(given && file.typeAt(given.node), 'kotlin.collections.MutableCollection'),
    now: 'this.toCollection(that)',
    did: 'filled a collection, and now makes a Pair',
  },
  {
    callees: ['IntRange', 'LongRange'],
    since: 'M4',
    applies: (_, file) => file.version().isBefore('M4'),
    did: 'took the number of its items, and now takes the last one',
  },
  ...Object.entries({ assertEquals: 'expected == actual', assertNotEquals: 'illegal != actual' }).map(
    ([name, test]): ChangedCall => ({
      callees: [`kotlin.test.${name}`],
      since: 'M13',
      applies: isOneSided,
      now: (site) => `assertTrue(${test}${takes(3)(site) ? ', message' : ''})`,
      imports: ['kotlin.test.assertTrue'],
      did: 'asked its first argument whether the two are equal, and now may ask the second',
    }),
  ),
  { callees: ['kotlin.io.relativeTo'], since: '1.0-rc', now: 'this.toRelativeString(base)', did: 'gave a String' },
  {
    callees: ['kotlin.properties.Delegates.observable'],
    since: 'M13',
    did: 'called its handler before the property changed, and now calls it after',
    applies: (site, { syntax }) => {
      const name = site.operand.closest('property')?.child('name')?.text;
      return syntax.tokens.within(site).some(({ text }) => text === name);
    },
  },
];
