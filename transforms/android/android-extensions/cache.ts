// The plug-in cached the views of the project's own classes. The properties search each time.
import { FRAGMENT } from '../../../src/builds/android/layouts.js';
import { lineageOf } from '../../../src/names/classes.js';
import { isUnread } from '../../../src/names/lookup.js';
import type { Names } from '../../../src/names/names.js';
import { note } from '../../../src/rewrite/edits.js';
import type { Note } from '../../../src/rewrite/transform.js';
import type { Node } from '../../../src/syntax/node.js';
import { annotationsOn } from '../../../src/syntax/parts/annotations.js';
import { isInterface } from '../../../src/syntax/parts/declarations.js';
import { clearingCalls } from './cache-clearing.js';
import type { Use } from './uses.js';

/** A place after which a cached view is no longer the one that a search finds. */
export interface Change {
  readonly place: Node;
  readonly event: string;
  affects(use: Use): boolean;
}

const MOST_IDS_NAMED = 4;

export function wasCached({ type, host, offer: { widget } }: Use): boolean {
  const node = type && !isUnread(type) ? type.node : undefined;
  const isOptedOut = node && annotationsOn(node).some((each) => each.arguments?.text.includes('NO_CACHE'));
  const isCacheable = host.kind !== 'Dialog' && widget.type !== FRAGMENT && widget.type !== 'android.view.ViewStub';
  return isCacheable && !!node?.is('class') && !isInterface(node) && !isOptedOut;
}

/** Takes the uses that were cached. */
export function cacheNotes(changes: readonly Change[], cached: readonly Use[], names: Names): Note[] {
  const clearings = clearingCalls(names);
  const isCleared = ({ place }: Change): boolean =>
    clearings.some((call) => call.closest('expression')?.previous?.contains(place));
  return changes.flatMap((change) => {
    const affected = isCleared(change)
      ? []
      : sharingViews(change.place, cached, names).filter((use) => change.affects(use));
    const ids = [...new Set(affected.map(({ offer }) => offer.name))];
    const more = ids.length > MOST_IDS_NAMED ? ` and ${ids.length - MOST_IDS_NAMED} more` : '';
    const message = `the plug-in cached ${ids.slice(0, MOST_IDS_NAMED).join(', ')}${more}, so a use after ${change.event} still gave the old view, and now gives the current one or null; keep a view that is needed later in a property`;
    return ids.length > 0 ? note('changed-behaviour', change.place, message) : [];
  });
}

/** The uses in the class around a place, and those elsewhere on an object that this class has the views of. */
function sharingViews(place: Node, cached: readonly Use[], { scope }: Names): readonly Use[] {
  const around = place.ancestors.findLast((node) => node.is('class'));
  if (!around) return cached;
  const classesOf = ({ type }: Use): (Node | undefined)[] =>
    (type ? lineageOf(type, scope) : []).flatMap((each) => (isUnread(each) ? [] : each.node));
  const inside = cached.filter(({ node }) => around.contains(node));
  const owners = new Set([around, ...inside.map((use) => classesOf(use)[0])]);
  return cached.filter((use) => classesOf(use).some((each) => each && owners.has(each)));
}
