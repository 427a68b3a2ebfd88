import { insert } from '../../../src/rewrite/edits.js';
import type { Fix } from '../../../src/rewrite/fix.js';
import { siteOf } from '../calls/call-site.js';
import { asPlainCall } from '../calls/plain-calls.js';

export const typeArguments: Fix = {
  id: 'type-arguments',
  summary: 'assertEquals, contains and the like took any objects, and now need to be told so.',
  example: {
    before: 'val found = listOf(1, 2).contains("1" as CharSequence)',
    after: 'val found = listOf(1, 2).contains<Any?>("1" as CharSequence)',
  },
  errors: ['TYPE_INFERENCE_ONLY_INPUT_TYPES_ERROR'],

  *mend(error, file) {
    const [open] = error.symbols;
    const call = file.calls
      .filter(
        ({ symbol, start, end }) =>
          open && symbol?.typeParameters.includes(open) && start <= error.start && error.end <= end,
      )
      .sort((a, b) => a.end - a.start - (b.end - b.start))[0];
    if (!call?.symbol) return;
    const list = `<${call.symbol.typeParameters.map((parameter) => (parameter === open ? 'Any?' : '_')).join(', ')}>`;
    const site = siteOf(call, file);
    const edits = site ? [insert(site.callee.end, list)] : asPlainCall(error, call.name + list, file);
    if (edits && !site?.typeArguments) yield file.rewrite(edits);
  },
};
