import type { CompiledFile } from '../../../src/rewrite/fix.js';
import { note } from '../../../src/rewrite/edits.js';
import type { Note } from '../../../src/rewrite/transform.js';
import { DURATION } from './tables/time.js';

const PRINTS =
  /^kotlin\.(io\.print(ln)?|String\.plus|text\.append(ln|Line))$|\.(StringBuilder|PrintStream)\.(append|print(ln)?)$/;
const MESSAGE = 'before 1.5, a Duration was printed in one unit, as in 90.0s, and now in several, as in 1m 30s';

/** A Duration in a string template, or in a call that makes text of it. */
export function* printedDurations(file: CompiledFile): Iterable<Note> {
  const durations = file.expressions.filter(({ type }) => type.name === DURATION);
  if (durations.length === 0) return;
  const printers = file.calls.filter(({ symbol }) => PRINTS.test(symbol?.qualifiedName ?? ''));
  const endsOfArguments = new Set(printers.flatMap((call) => call.arguments.map(({ end }) => end)));
  const reported = new Set<number>();
  for (const place of durations) {
    const { kind, parent } = file.syntax.tokens.at(place.start);
    const isInString = kind === '“$name”' || (parent.kind === '${…}' && parent.end === place.end + 1);
    const isPrinted = endsOfArguments.has(place.end);
    if (!(isInString || isPrinted) || reported.has(place.end)) continue;
    reported.add(place.end);
    const found = note('changed-behaviour', place, MESSAGE);
    yield { ...found, validSince: '1.5', doubt: { ...found, needsOldRun: 'or-mended' } };
  }
}
