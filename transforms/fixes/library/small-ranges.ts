import { insert, note, replace, span } from '../../../src/rewrite/edits.js';
import type { CompiledFile, Fix } from '../../../src/rewrite/fix.js';
import { isA } from '../../../src/rewrite/types.js';
import { mayBeMissing } from '../../../src/rewrite/unresolved.js';
import { typeOf } from '../../../src/syntax/parts/declarations.js';
import type { Span } from '../../../src/syntax/tokens/tokens.js';
import { siteOf, withSuffix } from '../calls/call-site.js';

export const smallRanges: Fix = {
  id: 'small-ranges',
  summary: 'A range of bytes or shorts holds Ints now, so its items are converted where it is iterated.',
  example: {
    files: { 'build.gradle': "ext.kotlin_version = '0.11.91'" },
    before: 'fun bytes(last: Byte) = (0.toByte()..last).toList()',
    after: 'fun bytes(last: Byte) = (0.toByte()..last).map { it.toByte() }.toList()',
  },
  errors: ['UNRESOLVED_REFERENCE'],

  *mend(error, file) {
    const name = file.syntax.tokens.at(error.start);
    const item = /^(Byte|Short)Range$/.exec(name.text)?.[1];
    if (!item || !file.nodeFrom(name.start).is('userType', 'receiver') || mayBeMissing(name.text, file)) return;
    const doubt = `a..b of ${item}s is an IntRange now, so a caller's range no longer fits here, or goes to another overload`;
    const notes = [note('changed-behaviour', name, doubt)];
    yield { ...file.rewrite(replace(name, `ClosedRange<${item}>`)), notes, provesOld: true };
  },

  *run(file) {
    const { syntax } = file;
    for (const call of file.calls.filter(({ receiver }) => isA(receiver, 'kotlin.ranges.IntProgression'))) {
      const loop = call.name === 'iterator' ? file.nodeFrom(call.start).closest('forHeader') : undefined;
      const site =
        call.symbol?.qualifiedName.startsWith('kotlin.collections.') && call.name !== 'contains'
          ? siteOf(call, file)
          : undefined;
      const iterated = loop?.child('expression');
      const range = iterated ?? (site?.receiver[0] && span(site.start, site.callee.first.previous.end));
      const item = range && itemTypeOf(range, file);
      const conversion = `.map { it.to${item}() }`;
      if (!item || (site && syntax.text.startsWith(conversion, range.end))) continue;
      const doubt = {
        ...note(
          'changed-behaviour',
          range,
          `before 1.0, the items of this range were of type ${item}, and now they are Int; pass --from`,
        ),
        needsOldRun: true,
      };
      const edits = iterated ? withSuffix(iterated, conversion) : [insert(range.end, conversion)];
      yield { cause: span(range.end, range.end), repairs: [file.rewrite(edits)], validSince: '1.0', doubt };
    }
  },
};

/** Follows a range back through `step`, `reversed` and variables with inferred types to where it was made. */
function itemTypeOf(range: Span, file: CompiledFile): 'Byte' | 'Short' | undefined {
  const inner = file.nodeAt(range, 'parenthesized')?.child('expression');
  if (inner) return itemTypeOf(inner, file);
  const call = file.calls.find(
    ({ start, end, name }) =>
      start === range.start && end === range.end && name !== 'iterator' && name !== 'hasNext' && name !== 'next',
  );
  const { symbol } = call ?? {};
  if (!call || !symbol) return undefined;

  const { node, file: owner } = file.project.declarationOf(symbol) ?? {};
  if (node && owner) {
    const value = node.is('property') && !typeOf(node) ? node.child('value')?.child('expression') : undefined;
    return value && !value.contains(owner === file ? range : span(-1, -1)) ? itemTypeOf(value, owner) : undefined;
  }
  if (call.name === 'step' || call.name === 'reversed') {
    const name = file.syntax.tokens.at(call.nameStart);
    return itemTypeOf(span(call.start, (name.previous.kind === '.' ? name.previous : name).previous.end), file);
  }
  const ends = [call.receiver, symbol.parameters[0]?.type].map((type) => type?.name);
  if (!/^(rangeTo|downTo)$/.test(call.name) || !ends.every((name) => name === 'kotlin.Byte' || name === 'kotlin.Short'))
    return undefined;
  return ends.includes('kotlin.Short') ? 'Short' : 'Byte';
}
