// Where an activity or a container gets another tree of views.
import { declarationsNamed } from '../../../src/definitions/declared.js';
import type { Names } from '../../../src/names/names.js';
import type { Node } from '../../../src/syntax/node.js';
import { hasModifier, nameOf, ownerOf } from '../../../src/syntax/parts/declarations.js';
import { isAssignedAt } from '../../../src/syntax/parts/expressions.js';
import type { Syntax } from '../../../src/syntax/syntax.js';
import type { Change } from './cache.js';
import { callsOf } from './calls.js';
import type { Hosts } from './hosts.js';
import { Inference, isAny, partsBefore } from './inference.js';
import { CLEAR_CACHE } from './offers.js';

export function newContents(names: Names, hosts: Hosts): Change[] {
  const { syntax } = names.scope.file;
  const calls = callsOf(syntax, 'setContentView').filter(
    (callee) =>
      isOfActivity(callee, names, hosts) && nameOf(callee.closest('function') ?? syntax.root) !== 'setContentView',
  );
  return calls
    .filter((callee) => calls.some((other) => mayFollow(callee, other)) || mayRepeat(callee, syntax))
    .map((place) => ({ place, event: 'a second setContentView', affects: ({ host }) => host.kind === 'Activity' }));
}

/** Assignments to `containerView`, or to what its getter reads. */
export function newContainerViews({ scope: { file } }: Names): Change[] {
  const { syntax } = file;
  const read = declarationsNamed(file, 'containerView')
    .flatMap(({ node }) => node?.childrenOf('accessor') ?? [])
    .flatMap((getter) => syntax.tokens.within(getter).filter((token) => token.isName && !token.isAfterDot));
  const sources = new Set(['containerView', ...read.map(({ text }) => text)]);
  return (syntax.tokens.has(CLEAR_CACHE) ? [] : syntax.tokens.named(...sources))
    .filter((token) => isAssignedAt(token) || (token.isAfterDot && token.next.kind === '='))
    .map((token) => syntax.nodeAt(token))
    .filter((node) => node.closest('function'))
    .map((place) => ({ place, event: 'a change of containerView', affects: ({ host }) => host.kind === 'container' }));
}

/** A receiver of unknown type is likely a dialog. */
function isOfActivity(callee: Node, { scope }: Names, hosts: Hosts): boolean {
  if (!partsBefore(callee).every((part) => part.is('self'))) return false;
  for (const { types } of new Inference(() => []).receivers(callee, scope)) {
    if (types.some(isAny)) return false;
    const kinds = types.flatMap((type) => hosts.of(type).hosts.map(({ kind }) => kind));
    if (kinds.includes('Activity') || kinds.includes('Dialog')) return kinds.includes('Activity');
  }
  return false;
}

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
