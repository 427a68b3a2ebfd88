// The plug-in cached the views of the project's own classes. The properties search each time.
import { FRAGMENT } from '../../../src/builds/android/layouts.js';
import { isUnread } from '../../../src/definitions/classes.js';
import { note, remove, removeNeatly, replace, span } from '../../../src/rewrite/edits.js';
import type { Edit, Note } from '../../../src/rewrite/transform.js';
import { annotationsOn } from '../../../src/syntax/annotations.js';
import { hasModifier, isInterface, nameOf, ownerOf } from '../../../src/syntax/declarations.js';
import { argumentsIn, calleeOf, isAssignedAt, isCalled, statementsOf } from '../../../src/syntax/expressions.js';
import { headerOf } from '../../../src/syntax/header.js';
import type { Node } from '../../../src/syntax/node.js';
import type { Syntax } from '../../../src/syntax/syntax.js';
import { partsBefore } from './inference.js';
import { CLEAR_CACHE, isSynthetic } from './offers.js';
import type { Use } from './uses.js';

/** The names and member accesses that call one of these functions. */
const callsOf = (syntax: Syntax, ...names: readonly string[]): Node[] =>
  syntax.tokens.named(...names).flatMap((token) => {
    const found = syntax.nodeAt(token);
    const callee = found.is('name') ? found.parent : found;
    return callee?.is('reference', 'memberAccess') && isCalled(callee) ? callee : [];
  });

/** Removes the calls of `clearFindViewByIdCache`, as there is nothing to clear. */
export function cacheEdits(syntax: Syntax): Edit[] {
  const imported = headerOf(syntax).imports.find(
    (known) => isSynthetic(known) && /^(clear\w+)?$/.test(known.path.split('.').slice(3).join()),
  );
  return (imported ? callsOf(syntax, imported.name ?? CLEAR_CACHE) : []).map((callee) => {
    const call = span((callee.parent as Node).start, (callee.next as Node).end);
    if (partsBefore(callee).some((part) => part.is('arguments', 'trailingLambda')))
      return isStatement(callee.parent?.parent)
        ? remove(span(callee.start, call.end))
        : replace(span(callee.last.start, call.end), 'let {}');
    const statement = callee.parent?.parent;
    const isWhole = statement?.start === call.start && statement.end === call.end;
    return isWhole && isStatement(statement)
      ? removeNeatly(syntax.text, call)
      : isWhole && statement.parent?.is('if')
        ? withoutBranch(statement, syntax)
        : replace(call, 'Unit');
  });
}

/** Whether it stands in a block, and is not the value of that. */
function isStatement(node: Node | undefined): boolean {
  const block = node?.parent;
  if (!block?.is('block', 'lambda')) return false;
  const statements = statementsOf(block);
  const isBody = block.is('block') && !!block.parent?.is('function', 'initializer', 'accessor', 'secondaryConstructor');
  return (
    isBody ||
    statements.length === 1 ||
    statements.at(-1) !== node ||
    (block.is('block') && isStatement(block.closest('expression')))
  );
}

/** An `if` that does nothing else goes too, unless its condition calls something. */
function withoutBranch(branch: Node, { text }: Syntax): Edit {
  const whole = branch.parent as Node;
  const isIdle =
    whole.children.length === 2 &&
    !whole.token('else') &&
    !/[({]|\+\+|--/.test(whole.child('condition')?.text.slice(1) ?? '(');
  const statement = whole.parent?.parent;
  return isIdle && statement?.text === whole.text && isStatement(statement)
    ? removeNeatly(text, whole)
    : replace(branch, 'Unit');
}

function wasCached({ type, host, offer: { widget } }: Use): boolean {
  const node = type && !isUnread(type) ? type.node : undefined;
  const isOptedOut = node && annotationsOn(node).some((each) => each.arguments?.text.includes('NO_CACHE'));
  const isCacheable = host.kind !== 'Dialog' && widget.type !== FRAGMENT && widget.type !== 'android.view.ViewStub';
  return isCacheable && !!node?.is('class') && !isInterface(node) && !isOptedOut;
}

/** A place after which a cached view is no longer the one that a search finds. */
interface Change {
  readonly place: Node;
  readonly event: string;
  affects(use: Use): boolean;
}

const MOST_IDS_NAMED = 4;

export function cacheNotes(uses: readonly Use[], syntax: Syntax): Note[] {
  const cached = uses.filter(wasCached);
  const changes = [...removals(uses, syntax), ...newContents(syntax), ...newContainerViews(syntax), ...newIds(cached)];
  return changes.flatMap((change) => {
    const around = change.place.ancestors.findLast((node) => node.is('class'));
    const affected = cached.filter((use) => (around?.contains(use.node) ?? true) && change.affects(use));
    const ids = [...new Set(affected.map(({ offer }) => offer.name))];
    const more = ids.length > MOST_IDS_NAMED ? ` and ${ids.length - MOST_IDS_NAMED} more` : '';
    const message = `the plug-in cached ${ids.slice(0, MOST_IDS_NAMED).join(', ')}${more}, so a use after ${change.event} still gave the old view, and now gives the current one or null; keep a view that is needed later in a property`;
    return ids.length > 0 ? note('changed-behaviour', change.place, message) : [];
  });
}

const isOnThis = (callee: Node): boolean => partsBefore(callee).every((part) => part.is('self'));

const REMOVING_ONE = ['removeView', 'removeViewInLayout'];
const REMOVING_ANY = ['removeViewAt', 'removeViews', 'removeAllViews', 'removeAllViewsInLayout'];

const removals = (uses: readonly Use[], syntax: Syntax): Change[] =>
  callsOf(syntax, ...REMOVING_ONE, ...REMOVING_ANY).map((place) => {
    const [given] = REMOVING_ONE.includes(place.last.text) ? argumentsIn(place.next) : [];
    const gone = given && idOf(given.value.children[0]?.children ?? [], uses);
    const emptied = given ? undefined : idOf(partsBefore(place), uses);
    const affects = (use: Use): boolean => {
      const around = idsAround(use, uses);
      if (given?.node.contains(use.node)) return false;
      if (gone) return use.offer.widget.id === gone || around.includes(gone);
      if (!given && isOnThis(place) && use.host.kind === 'View') return true;
      return (!!emptied && around.includes(emptied)) || isInflatedLater(use, syntax);
    };
    return { place, event: place.last.text, affects };
  });

function newContents(syntax: Syntax): Change[] {
  const calls = callsOf(syntax, 'setContentView').filter(
    (callee) =>
      isOnThis(callee) &&
      !isInScopeFunction(callee) &&
      nameOf(callee.closest('function') ?? syntax.root) !== 'setContentView',
  );
  return calls
    .filter((callee) => calls.some((other) => mayFollow(callee, other)) || mayRepeat(callee, syntax))
    .map((place) => ({ place, event: 'a second setContentView', affects: ({ host }) => host.kind === 'Activity' }));
}

const newContainerViews = (syntax: Syntax): Change[] =>
  (syntax.tokens.has(CLEAR_CACHE) ? [] : syntax.tokens.named('containerView'))
    .filter((token) => isAssignedAt(token) || (token.isAfterDot && token.next.kind === '='))
    .map((token) => syntax.nodeAt(token))
    .filter((node) => node.closest('function'))
    .map((place) => ({ place, event: 'a change of containerView', affects: ({ host }) => host.kind === 'container' }));

const newIds = (uses: readonly Use[]): Change[] =>
  uses
    .filter(
      ({ node: { next } }) => next?.last.text === 'setId' || (next?.last.text === 'id' && next.last.next.kind === '='),
    )
    .map(({ node: place, offer }) => ({
      place,
      event: 'a change of its id',
      affects: (use) => use.offer === offer && use.node !== place,
    }));

/** The id that the parts of an operand stand for, also through a variable that holds it. */
function idOf(parts: readonly Node[], uses: readonly Use[]): string | undefined {
  const last = parts.findLast((part) => !part.is('postfixOperator'));
  const holds = ({ node }: Use): boolean => {
    const variable = node.next ? undefined : node.parent?.parent?.parent?.parent;
    return !!last?.is('reference') && !!variable?.is('property') && nameOf(variable) === last.text;
  };
  return (uses.find(({ node }) => node === last) ?? uses.find(holds))?.offer.widget.id;
}

/** In its own layout, and in those of the file that include it. */
function idsAround({ offer: { widget, layout } }: Use, uses: readonly Use[]): string[] {
  const outer = [...new Set(uses.map(({ offer }) => offer.layout))].flatMap(({ includes }) => includes);
  return [...widget.within, ...outer.flatMap(({ name, within }) => (name === layout.name ? within : []))];
}

/** Whether the file adds the view's layout to the one that it was created with. */
const isInflatedLater = ({ offer }: Use, syntax: Syntax): boolean =>
  callsOf(syntax, 'inflate').some((callee) => {
    const member = callee.closest('function');
    const isOfLayout = syntax.tokens.within(callee.next as Node).some(({ text }) => text === offer.layout.name);
    return isOfLayout && !!member && nameOf(member) !== 'onCreateView';
  });

/** There, a call is likely a dialog's. */
const isInScopeFunction = (place: Node): boolean =>
  place.ancestors.some((node) => node.is('lambda') && /^(apply|with)$/.test(calleeOf(node)?.last.text ?? ''));

/** Whether one call can come after another of the same class. The branches of one `if` or `when` cannot. */
function mayFollow(call: Node, other: Node): boolean {
  if (call === other || call.closest('class') !== other.closest('class')) return false;
  const [member, otherMember] = [call.closest('function'), other.closest('function')];
  if (member !== otherMember) return !member || nameOf(member) !== 'onCreate';
  const common = call.ancestors.find((node) => node.contains(other));
  return other.start < call.start && !common?.is('if', 'whenBody');
}

/** Whether the function around a call is anything but `onCreate`, or a private one that only that calls. */
function mayRepeat(call: Node, syntax: Syntax): boolean {
  const member = call.closest('function');
  const name = member && ownerOf(member) && nameOf(member);
  if (!name || /^on(Post)?Create$/.test(name)) return false;
  const callers = callsOf(syntax, name);
  if (hasModifier(member, 'override')) return /^on[A-Z]/.test(name) && !/Creat/.test(name);
  return (
    callers.length !== 1 ||
    callers.some((caller) => !!caller.closest('lambda') || nameOf(caller.closest('function') ?? caller) !== 'onCreate')
  );
}
