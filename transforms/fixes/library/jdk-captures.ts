import type { ResolvedCall, Sym } from '../../../src/rewrite/facts.js';
import type { CompiledFile } from '../../../src/rewrite/fix.js';
import { note, span } from '../../../src/rewrite/edits.js';
import type { Note } from '../../../src/rewrite/transform.js';
import { isA } from '../../../src/rewrite/types.js';
import { indexOf } from '../project-index.js';
import { isNameOfAddedMember, jdkThatAdded } from './tables/jdk-members.js';

/** A call of the project's extension that goes to a member of a later JDK, whichever JDK this run has. */
export function* capturedByJdk(call: ResolvedCall, file: CompiledFile): Iterable<Note> {
  const { name, nameStart, symbol, receiver } = call;
  if (!isNameOfAddedMember(name) || !symbol || (symbol.place && !symbol.receiver) || file.writerAt(nameStart)) return;
  const count = symbol.kind === 'function' ? call.arguments.length : -1;
  const jdk = jdkThatAdded(name, count, receiver);
  // A deque has had its members for both ends all along.
  const isOldMember = name !== 'reversed' && isA(receiver, 'java.util.Deque', 'kotlin.collections.ArrayDeque');
  const fits = (own: Sym): boolean =>
    own.kind === symbol.kind &&
    own.parameters.length === symbol.parameters.length &&
    isA(receiver, own.receiver?.name ?? 'none');
  if (!jdk || isOldMember || !(symbol.place || indexOf(file.project).byName().get(name)?.some(fits))) return;
  const message = `from JDK ${jdk} on, ${name} here is a member of Java's class, and no longer the project's extension; rename the extension`;
  const found = note('changed-behaviour', span(nameStart, nameStart), message);
  yield { ...found, validSince: '2.0', doubt: { ...found, needsOldRun: 'or-mended' } };
}
