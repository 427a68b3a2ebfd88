// Calls that do something else since a release after 1.2, or with a later JDK.
import type { CompiledFile } from '../../../../src/rewrite/fix.js';
import { isA } from '../../../../src/rewrite/types.js';
import type { Node } from '../../../../src/syntax/node.js';
import { partsOf } from '../../../../src/syntax/parts/expressions.js';
import type { CallSite } from '../../calls/call-site.js';
import { needsValue, withoutAssertion } from '../extremes.js';
import { inCollections, isList, takes, type ChangedCall } from './changed.js';
import { REVERSIBLE } from './jdk-members.js';

const extreme = (name: string, parameter: string): ChangedCall => ({
  callees: inCollections(name),
  since: '1.7',
  applies: (site, file) => !needsValue(site, site.last, file),
  shortcut: withoutAssertion,
  now: (site) => `this.${name}OrNull${site.typeArguments && !parameter ? '<T>' : ''}(${parameter})`,
  did: 'gave null when empty, and now throws',
});

/** A deque has had its members for both ends all along. */
const isPlainList = (site: CallSite): boolean =>
  isList(site) && !isA(site.call.receiver, 'java.util.Deque', 'kotlin.collections.ArrayDeque');

/** Only a literal can be judged. It matches nothing at the start if it is empty without its lookarounds and borders. */
function matchesNothing(regex: readonly Node[], file: CompiledFile): boolean {
  const variable = regex.at(-1) && file.callAt((regex.at(-1) as Node).last)?.symbol;
  const value = variable?.kind === 'property' ? file.project.declarationOf(variable)?.node.child('value') : undefined;
  const text = value?.text.replace(/^=\s*/, '') ?? regex.map((part) => part.text).join('');
  const literal = /^(?:Regex\(("[^$]*")\)|("[^$]*")\.toRegex\(\))$/.exec(text);
  const pattern = (literal?.[1] ?? literal?.[2])?.replace(/^"+|"+$/g, '').replaceAll('\\\\', '\\');
  if (pattern === undefined) return false;
  try {
    return new RegExp(pattern.replace(/\(\?[=!][^()]*\)|\\b/g, '')).test('');
  } catch {
    return false;
  }
}

export const CHANGED_LATER: readonly ChangedCall[] = [
  ...['max', 'min'].flatMap((name) => [
    extreme(name, ''),
    extreme(`${name}By`, 'selector'),
    extreme(`${name}With`, 'comparator'),
  ]),
  {
    callees: ['kotlin.collections.copyOfRange'],
    since: '1.3',
    applies: ({ arguments: given }) => !/(^|\.)size(\(\))?( - \d+)?$|\bmin(Of)?\(/.test(given.at(-1)?.node.text ?? ''),
    did: 'padded its result where the range went past the array, and now throws',
  },
  {
    callees: ['kotlin.text.split', 'kotlin.text.Regex.split'],
    since: '1.3',
    applies: ({ call, receiver, arguments: [given] }, file) =>
      matchesNothing(call.symbol?.receiver ? partsOf(given?.node) : receiver, file),
    did: 'gave no empty first item for an empty match at the start, and now does',
  },
  {
    callees: ['kotlin.time.Duration.toString'],
    since: '1.5',
    applies: takes(0),
    did: 'gave one unit, as in 90.0s, and now gives several, as in 1m 30s',
  },

  // Kotlin 1.9 was the first to know JDK 21.
  {
    callees: ['reversed'],
    since: '1.9',
    applies: (site) => takes(0)(site) && isA(site.call.receiver, ...REVERSIBLE),
    now: 'this.toList().reversed()',
    did: 'gave a new list, and from JDK 21 on gives a live view',
  },
  {
    callees: ['first', 'last'],
    since: 'beta',
    applies: (site) => !site.argumentSpan && isPlainList(site),
    now: ({ call }) => `this.${call.name}OrNull()`,
    did: 'gave null for an empty list, and from JDK 21 on throws',
  },
];
