// Up to M9, `equals` was also an extension that took null as its receiver.
import { span } from '../../../src/rewrite/edits.js';
import type { ResolvedCall } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Proposal } from '../../../src/rewrite/fix.js';
import { admitsNull } from '../../../src/rewrite/types.js';
import { siteOf } from '../calls/call-site.js';
import { expansionsOf } from '../calls/expand.js';

export const isNullSafeEquals = (
  { name, isResolved, receiver, nameStart }: ResolvedCall,
  file: CompiledFile,
): boolean =>
  name === 'equals' &&
  !isResolved &&
  !!receiver &&
  admitsNull(receiver) &&
  file.syntax.tokens.at(nameStart).previous.kind === '.' &&
  // On a type parameter, later releases took the member, which threw.
  (file.version().isBefore('M10') || (receiver.isNullable && file.isOld() && !file.version().isFrom('M11')));

export function* nullSafeEquals(file: CompiledFile): Iterable<Proposal> {
  for (const call of file.calls.filter((each) => isNullSafeEquals(each, file))) {
    const site = siteOf(call, file);
    const [other] = call.symbol?.parameters ?? [];
    if (site?.arguments.length !== 1 || !other) continue;
    const repairs = [...expansionsOf({ now: `this == ${other.name}`, isOfLibrary: true }, site, file)];
    yield { cause: span(call.nameStart, call.nameStart), repairs };
  }
}
