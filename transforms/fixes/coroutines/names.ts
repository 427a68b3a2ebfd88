// Applies the tables of names.
import { insert, note, span } from '../../../src/rewrite/edits.js';
import type { CompiledFile, Proposal } from '../../../src/rewrite/fix.js';
import { removeImport } from '../../../src/rewrite/imports.js';
import type { Note } from '../../../src/rewrite/transform.js';
import { isImportedByDefault, spellClass } from '../../../src/rewrite/types.js';
import { headerOf, lastSegment } from '../../../src/syntax/parts/header.js';
import type { Token } from '../../../src/syntax/tokens/tokens.js';
import { isImported, isOn, proposal, renamed, useOf } from './edits.js';

export interface NameRow {
  /** Its path, without `experimental`. */
  readonly old: string;
  /** What to import in its place. Absent if another rule rewrites its uses, or nothing does the same. */
  readonly now?: string;
  /** The member of `now` that takes its place. */
  readonly member?: string;
  /** What a call of it, which had no arguments, now passes: a member of `now`. */
  readonly argument?: string;
  /** With `now` a `changed-behaviour`, and without, a `removed-library`. */
  readonly note?: string;
}

/** An extension of today, with the class that had it as a member. */
export type FormerMember = readonly [path: string, owner: string];

/** The names that the compiler cannot find or see. */
export const lostNamesIn = ({ errors, syntax }: CompiledFile): Token[] =>
  errors
    .filter(({ name }) => /^(UNRESOLVED|INVISIBLE)_REFERENCE/.test(name))
    .map(({ start }) => syntax.tokens.at(start))
    .filter((token) => !syntax.nodeAt(token).closest('importDirective'));

export function* renamedNames(rows: readonly NameRow[], file: CompiledFile): Iterable<Proposal | Note> {
  if (file.errors.length === 0) return;
  const inUse = new Set<string>();
  for (const token of lostNamesIn(file))
    for (const row of rows) {
      const start = useOf(row.old, token, file);
      if (start === undefined) continue;
      inUse.add(row.old);
      if (row.now) yield* replacement(row, row.now, token, start, file);
      else if (row.note) yield note('removed-library', token, `${lastSegment(row.old)} is gone; ${row.note}`);
    }
  for (const known of headerOf(file.syntax).imports) {
    const row = known.name && !inUse.has(known.path) && rows.find(({ old }) => old === known.path);
    // A call in a lambda of an unresolved call may have no error yet.
    const isCalled = file.calls.some(({ name, isResolved }) => name === known.name && !isResolved);
    if (row && !isExtension(row) && !isCalled && file.errors.some((error) => known.node.contains(error)))
      yield proposal(file, known.node, [removeImport(file.syntax, known)]);
  }
}

/** It keeps its name and its import, and only gains a receiver. */
const isExtension = ({ member }: NameRow): boolean => member === '';

function* replacement(row: NameRow, now: string, token: Token, start: number, file: CompiledFile): Iterable<Proposal> {
  const node = file.syntax.nodeAt(token);
  const isClass = /^\p{Lu}/u.test(lastSegment(now));
  const isTaken =
    isClass &&
    spellClass(now, node, file) === now &&
    file.names.meaningOf(lastSegment(now), node, 'type').kind === 'declared';
  const imported = file.names.importOf(lastSegment(now));
  const name = isTaken || (isClass && imported && imported.path !== now) ? now : lastSegment(now);
  const imports = name === now || isImportedByDefault(now) ? [] : [now];
  const notes = row.note ? [{ ...note('changed-behaviour', token, row.note), subject: row.note }] : [];
  if (isExtension(row)) {
    const edit = { ...span(start, token.start), text: `${name}.` };
    yield proposal(file, token, [edit], { imports: start < token.start ? [...imports, row.old] : imports });
    return;
  }
  let next = node.is('name') ? node.parent?.next : node.next;
  if (next?.is('typeArguments')) next = next.next;
  const list = next?.is('arguments') ? next : undefined;
  const lambda = (list?.next ?? next)?.is('trailingLambda') ? (list?.next ?? next) : undefined;
  const edits = [
    renamed(token, lambda, row.member ? `${name}.${row.member}` : name, start),
    row.argument && list ? insert(list.start + 1, `${name}.${row.argument}`) : [],
  ];
  const { repairs } = proposal(file, token, edits, { imports, stale: [row.old], notes });
  yield { cause: token, repairs: repairs.flat().map((each) => ({ ...each, libraryNames: [name] })) };
}

/** Without its import, such a call is an error, or goes to a member of a receiver further out. */
export function* importedMembers(members: readonly FormerMember[], file: CompiledFile): Iterable<Proposal> {
  for (const [path, owner] of members) {
    const name = lastSegment(path);
    const call = file.calls.find((each) => {
      if (each.name !== name || !isOn(each, owner)) return false;
      const hasError = file.errors.some(({ start }) => each.nameStart <= start && start < each.end);
      return !each.isResolved || hasError || !isOn({ ...each, implicitReceivers: [] }, owner);
    });
    if (call && !isImported(path, file))
      yield {
        cause: span(call.nameStart, call.nameStart),
        repairs: [{ ...file.rewrite(), neededImports: [path], restoresCallees: true }],
      };
  }
}
