// Where a file may use a synthetic property, and on which receivers.
import { FRAGMENT } from '../../../src/builds/android/layouts.js';
import { firstOf } from '../../../src/collections.js';
import { isUnread, lineageOf, type Class } from '../../../src/definitions/classes.js';
import { declarationsNamed } from '../../../src/definitions/declared.js';
import { isInReach } from '../../../src/definitions/locals.js';
import type { Names } from '../../../src/definitions/names.js';
import { modifierOf, ownerOf } from '../../../src/syntax/declarations.js';
import { isCalled } from '../../../src/syntax/expressions.js';
import { headerOf } from '../../../src/syntax/header.js';
import type { Node } from '../../../src/syntax/node.js';
import type { Token } from '../../../src/syntax/tokens.js';
import { isNullable, simpleTypeNameOf } from '../../../src/syntax/types.js';
import type { Host, Hosts } from './hosts.js';
import { Inference, isAny, partsBefore } from './inference.js';
import type { Offer, Offers } from './offers.js';

export interface Use {
  readonly node: Node;
  readonly offer: Offer;
  readonly host: Host;
  /** The receiver's class, if it is sure to be that host. */
  readonly type: Class | undefined;
  /** The class, extension or lambda whose `this` the receiver is. */
  readonly holder: Node | undefined;
  /** What the code does with a null: it throws, tests for it, takes either type, or hands it on. */
  readonly onNull: 'throws' | 'tests' | 'either' | 'passes';
}

/** Java's getters beat an id. Those that are not listed only cost a property that nothing reads. */
const GETTERS: Readonly<Record<Host['kind'], RegExp | undefined>> = {
  Activity: /^(title|intent|window|parent|application|resources|theme|assets|actionBar)$/,
  Dialog: /^(window|context|actionBar)$/,
  Fragment: /^(view|tag|id|activity|arguments|resources)$/,
  View: /^(background|context|id|tag|parent|left|right|top|bottom|width|height|animation|rootView|visibility|alpha|resources|x|y)$/,
  container: /^containerView$/,
};

export function usesIn(names: Names, offers: Offers, hosts: Hosts): Use[] {
  const { syntax } = names.scope.file;
  return [...offers].flatMap(([name, offered]) =>
    syntax.tokens.named(name).flatMap((token) => {
      const node = readAt(token, names);
      return node ? usesAt(node, offered, names, hosts, offers) : [];
    }),
  );
}

/** The reference or member access, unless the name is declared, called, assigned or a local there. */
function readAt(token: Token, { scope }: Names): Node | undefined {
  const found = scope.file.syntax.nodeAt(token);
  const node = found.is('name') ? found.parent : found;
  if (!node?.is('reference', 'memberAccess', 'callableReference') || isCalled(node)) return undefined;
  const isResource =
    token.isAfterDot && token.previous.previous.isAfterDot && token.previous.previous.previous.previous.text === 'R';
  if (isResource || token.next.kind === '=') return undefined;
  const isLocal = declarationsNamed(scope.file, found.text.replace(/[`$]/g, '')).some(
    ({ node: declaration, level }) =>
      declaration &&
      !declaration.is('function', 'class') &&
      (level === 'local' || declaration.is('parameter')) &&
      isInReach(declaration, node),
  );
  return isLocal && node.is('reference') ? undefined : node;
}

function usesAt(node: Node, offered: readonly Offer[], names: Names, hosts: Hosts, offers: Offers): Use[] {
  const { scope } = names;
  const { name, layout } = offered[0] as Offer;
  const inference = new Inference((other) => offers.has(other));
  const before = node.is('reference') ? [] : partsBefore(node);
  const receivers =
    before.length > 0
      ? [{ holder: undefined, types: inference.ofParts(before, scope) }]
      : inference.receivers(node, scope);

  const uses: Use[] = [];
  const add = (candidates: readonly Host[], holder?: Node, type?: Class): boolean => {
    const taken = candidates.flatMap((host) => {
      const offer = offered.find((each) => extendsHost(each, host));
      return offer && !GETTERS[host.kind]?.test(name) && !isOutdone(name, host, names) ? { offer, host } : [];
    });
    uses.push(...taken.map((each) => ({ ...each, node, holder, type, onNull: onNullAt(node, names) })));
    return taken.length > 0 || candidates.some(({ kind }) => GETTERS[kind]?.test(name));
  };

  const passed: Class[] = [];
  for (const { holder, types } of receivers) {
    const settled = types.map((type) => {
      if (hasMember(type, name, node, names)) return true;
      const verdict = isAny(type) ? { hosts: hosts.possibleFor(layout), isSure: false } : hosts.of(type);
      passed.push(type);
      return add(verdict.hosts, holder, verdict.isSure ? type : undefined) && verdict.isSure;
    });
    if (settled.length > 0 && settled.every(Boolean)) return uses;
  }
  if (uses.some(({ type }) => type)) return uses;
  for (const type of passed) add(hosts.formerlyOf(type));
  // The code compiled, so something had the name.
  if (passed.some((type) => !isUnread(type) && hosts.of(type).isOpaque)) add(hosts.ofLibrary);
  return uses;
}

function extendsHost({ isOnView, widget }: Offer, { kind }: Host): boolean {
  if (widget.type === FRAGMENT) return !isOnView && (kind === 'Activity' || kind === 'Fragment');
  return isOnView === (kind === 'View');
}

/** An extension of the same package beat one that a star brought in. */
const isOutdone = (name: string, { kind }: Host, names: Names): boolean =>
  !names.importOf(name) &&
  !!firstOf(
    names.eachDeclaration(name, 'extension'),
    ({ node, level, isInFile, packageName }) =>
      node?.is('property') &&
      level === 'top' &&
      packageName === headerOf(names.scope.file.syntax).packageName &&
      simpleTypeNameOf(node.child('receiver')) === kind &&
      (isInFile || !modifierOf(node, 'private')),
  );

/** Whether a class has a Kotlin property of this name that is sure to be visible at a place. */
function hasMember(type: Class, name: string, place: Node, { scope }: Names): boolean {
  return lineageOf(type, scope).some((each) => {
    if (isUnread(each) || !each.file) return false;
    return declarationsNamed(each.file, name).some(({ node }) => {
      if (!node?.is('property', 'parameter') || node.child('receiver') || ownerOf(node) !== each.node) return false;
      const isInside = place.ancestors.includes(each.node as Node);
      return isInside || !modifierOf(node, 'private', place.is('reference') ? '' : 'protected');
    });
  });
}

/** Functions of the library that take a null for their receiver. */
const TAKES_NULL = /^(let|run|apply|also|takeIf|takeUnless|to|toString|hashCode|equals)$/;

function onNullAt(node: Node, names: Names): Use['onNull'] {
  const { next } = node.last;
  if (node.is('callableReference') || node.last.kind === '“$name”') return 'passes';
  if (next.is('?.') || next.text === '?:' || next.text === 'as?') return 'tests';
  const cast = next.kind === 'as' ? node.parent?.next?.next : undefined;
  if (next.text === '!!' || (cast && !isNullable(cast))) return 'either';
  if (next.kind !== '.' || TAKES_NULL.test(next.next.text)) return 'passes';
  const takesNull = firstOf(names.scope.anywhere(next.next.text, 'extension'), ({ node: extension }) => {
    const receiver = extension?.child('receiver');
    return receiver && (/\?/.test(receiver.text) || extension?.child('typeParameters'));
  });
  return takesNull ? 'passes' : 'throws';
}
