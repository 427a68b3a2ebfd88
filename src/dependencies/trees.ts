// Reads the trees of dependencies that Maven writes.
import { idOf } from '../builds/declarations.js';
import type { Needed } from './losses.js';
import { entriesOf, type Sheet } from './sheets.js';

export interface TreeNode extends Needed {
  readonly version: string;
  /** What was asked for, where a managed version took its place. */
  readonly managedFrom?: string;
  /** Another node of this tree stands for the module. */
  readonly isOmitted: boolean;
}

const NODE = /^([| ]*)[+\\]- (\(?)(\S+)(.*)/gm;

/** `relocated` gives the id that a build declares, by the id that it has moved to. */
export function nodesOf(tree: string, sheet: Sheet, relocated: ReadonlyMap<string, string>): TreeNode[] {
  const entries = entriesOf(sheet);
  const nodes: TreeNode[] = [];
  let head: Needed | undefined;
  for (const [, indent, bracket, name = '', notes = ''] of tree.matchAll(NODE)) {
    const [group = '', artifact = '', type, ...rest] = name.split(':');
    const [scope, version = '', classifier] = rest.reverse();
    const id = idOf({ group, artifact });
    const declared = entries.get(id) ?? entries.get(relocated.get(id) ?? '');
    const via = indent ? head : declared && idOf(declared) !== id ? declared : undefined;
    const place = (via ?? declared ?? sheet).place;
    const managedFrom = /version managed from (\S+?)(?:;|\)$|\) )/.exec(notes)?.[1];
    const node = { group, artifact, version, type, classifier, place, via, managedFrom, isOmitted: !!bracket };
    if (!indent) head = node;
    // A library's system path is one on its author's machine.
    if (scope !== 'system') nodes.push(node);
  }
  return nodes;
}
