// Where a file may use a synthetic property, and on which receivers.
import { FRAGMENT } from '../../../src/builds/android/layouts.js';
import { declarationsNamed, declaredBy } from '../../../src/definitions/declared.js';
import { lineageOf } from '../../../src/names/classes.js';
import { isInReach } from '../../../src/names/locals.js';
import { isUnread, type Class } from '../../../src/names/lookup.js';
import type { Names } from '../../../src/names/names.js';
import { isClassLike } from '../../../src/names/receivers.js';
import type { Node } from '../../../src/syntax/node.js';
import { modifierOf, ownerOf } from '../../../src/syntax/parts/declarations.js';
import { isCalled } from '../../../src/syntax/parts/expressions.js';
import type { Token } from '../../../src/syntax/tokens/tokens.js';
import type { Host, Hosts } from './hosts.js';
import { Inference, isAny, partsBefore } from './inference.js';
import { onNullAt, type OnNull } from './nulls.js';
import type { Offer, Offers } from './offers.js';
import { isOutdone } from './rivals.js';

export interface Use {
  readonly node: Node;
  readonly offer: Offer;
  readonly host: Host;
  /** The receiver's class, if it is sure to be that host. */
  readonly type: Class | undefined;
  /** The class, extension or lambda whose `this` the receiver is. */
  readonly holder: Node | undefined;
  readonly onNull: OnNull;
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
      return node && (!isCalled(node) || mayBeInvoked(offered, names))
        ? usesAt(node, offered, names, hosts, offers)
        : [];
    }),
  );
}

/** The reference or member access, unless the name is declared, assigned or a local there. */
function readAt(token: Token, { scope }: Names): Node | undefined {
  const found = scope.file.syntax.nodeAt(token);
  const node = found.is('name') ? found.parent : found;
  if (!node?.is('reference', 'memberAccess', 'callableReference')) return undefined;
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

/** `label { … }` reads the id if its class has an `invoke`. */
const mayBeInvoked = (offered: readonly Offer[], names: Names): boolean =>
  !!names.importOf('invoke') ||
  names.hasExtension('invoke') ||
  offered.some(({ widget }) => {
    const type = names.classAt(widget.type);
    return type && names.membersOf(type, 'invoke').length > 0;
  });

function usesAt(node: Node, offered: readonly Offer[], names: Names, hosts: Hosts, offers: Offers): Use[] {
  const { scope } = names;
  const { name, layout } = offered[0] as Offer;
  const inference = new Inference((id) => hosts.classesOf(offers.get(id) ?? []));
  const before = node.is('reference') ? [] : partsBefore(node);
  const receivers =
    before.length > 0
      ? [{ holder: undefined, types: inference.ofParts(before, scope) }]
      : inference.receivers(node, scope);

  const uses: Use[] = [];
  const add = (candidates: readonly Host[], of: Class, holder?: Node, type?: Class): boolean => {
    const isBeaten = (host: Host): boolean => !!GETTERS[host.kind]?.test(name) || isOutdone(name, host, of, names);
    const taken = candidates.flatMap((host) => {
      const offer = offered.find((each) => extendsHost(each, host));
      return offer && !isBeaten(host) ? { offer, host } : [];
    });
    uses.push(...taken.map((each) => ({ ...each, node, holder, type, onNull: onNullAt(node, names) })));
    return taken.length > 0 || candidates.some(isBeaten);
  };

  const passed: Class[] = [];
  for (const { holder, types } of receivers) {
    const settled = types.map((type) => {
      if (hasMember(type, name, node, names)) return true;
      const verdict = isAny(type) ? hosts.ofUnknown(layout, inference.classesOnTheWay(scope)) : hosts.of(type);
      passed.push(type);
      return add(verdict.hosts, type, holder, verdict.isSure ? type : undefined) && verdict.isSure;
    });
    if (settled.length > 0 && settled.every(Boolean)) return uses;
  }
  if (uses.some(({ type }) => type)) return uses;
  for (const type of passed) add(hosts.formerlyOf(type), type);
  // The code compiled, so something had the name.
  const opaque = passed.find((type) => !isUnread(type) && hosts.of(type).isOpaque);
  if (opaque) add(hosts.ofLibrary, opaque);
  return uses;
}

function extendsHost({ isOnView, widget }: Offer, { kind }: Host): boolean {
  if (widget.type === FRAGMENT) return !isOnView && (kind === 'Activity' || kind === 'Fragment');
  return isOnView === (kind === 'View');
}

/** Whether a class has a Kotlin property of this name that is sure to be visible at a place. */
function hasMember(type: Class, name: string, place: Node, { scope }: Names): boolean {
  return lineageOf(type, scope).some((each) => {
    if (isUnread(each) || !each.file) return false;
    return declarationsNamed(each.file, name).some(({ node }) => {
      if (!node?.is('property', 'parameter') || node.child('receiver') || ownerOf(node) !== each.node) return false;
      if (!modifierOf(node, 'private', 'protected')) return true;
      const around = place.ancestors.filter(isClassLike).map((holder) => declaredBy(holder, scope.file));
      const seeing = modifierOf(node, 'private') ? around : around.flatMap((own) => lineageOf(own, scope));
      return seeing.some((other) => !isUnread(other) && other.node === each.node);
    });
  });
}
