import { insert } from '../../../src/rewrite/edits.js';
import type { CompileError, ResolvedCall } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Fix } from '../../../src/rewrite/fix.js';
import { argumentsFor, spellType } from '../../../src/rewrite/types.js';
import { mayBeMissing } from '../../../src/rewrite/unresolved.js';
import { siteOf } from '../calls/call-site.js';
import { asPlainCall } from '../calls/plain-calls.js';

export const typeArguments: Fix = {
  id: 'type-arguments',
  summary:
    'Where inference no longer settles a call, as for assertEquals on two unrelated types, its type arguments are written.',
  example: {
    before: 'val found = listOf(1, 2).contains("1" as CharSequence)',
    after: 'val found = listOf(1, 2).contains<Any?>("1" as CharSequence)',
  },
  errors: ['TYPE_INFERENCE_ONLY_INPUT_TYPES_ERROR', 'CANNOT_INFER_PARAMETER_TYPE', 'OVERLOAD_RESOLUTION_AMBIGUITY'],

  *mend(error, file) {
    const isAmbiguous = error.name === 'OVERLOAD_RESOLUTION_AMBIGUITY';
    const call = isAmbiguous ? file.callAt(error) : callOwning(error, file);
    const site = call && siteOf(call, file);
    if (!call || site?.typeArguments || (call.receiver && mayBeMissing(call.name, file))) return;
    const neededImports: string[] = [];
    for (const given of isAmbiguous ? byReceiver(error, call, file, neededImports) : widest(error, call, file)) {
      const list = `<${given.join(', ')}>`;
      const edits = site ? [insert(site.callee.end, list)] : asPlainCall(error, call.name + list, file);
      if (edits) yield { ...file.rewrite(edits), neededImports, picksType: true };
    }
  },
};

/** The innermost call around the error that has the type parameter that it names. */
const callOwning = ({ symbols: [open], start, end }: CompileError, { calls }: CompiledFile): ResolvedCall | undefined =>
  calls
    .filter((call) => open && call.symbol?.typeParameters.includes(open) && call.start <= start && end <= call.end)
    .sort((a, b) => a.end - a.start - (b.end - b.start))[0];

/** These type arguments are erased, so any that compile do the same. */
function widest(
  { name, symbols: [open] }: CompileError,
  { symbol, arguments: given, receiver }: ResolvedCall,
  file: CompiledFile,
): string[][] {
  const parameters = symbol?.typeParameters ?? [];
  if (name.startsWith('TYPE_INFERENCE')) return [parameters.map((parameter) => (parameter === open ? 'Any?' : '_'))];
  const isEmptyCollection =
    given.length === 0 && !receiver && !!symbol?.qualifiedName.startsWith('kotlin.collections.');
  return isEmptyCollection && file.isOld() ? ['Nothing', 'Any?'].map((type) => parameters.map(() => type)) : [];
}

/** The old compiler took the candidate with the more specific receiver. Its type arguments leave no other. */
function byReceiver({ symbols }: CompileError, call: ResolvedCall, file: CompiledFile, imports: string[]): string[][] {
  const generic = symbols.filter(({ typeParameters }) => typeParameters.length > 0);
  const [meant, other] = generic.filter(({ receiver }) => receiver?.symbol && receiver.symbol.kind !== 'typeParameter');
  const given = call.receiver && argumentsFor(call.receiver, meant?.receiver?.name ?? '');
  // Beside a candidate that is not generic, only a receiver that holds Nothing leaves the choice open.
  const isOpen = generic.length === symbols.length || given?.every((type) => type?.name === 'kotlin.Nothing');
  if (!meant || other || !given || !isOpen || file.version().isFrom('1.4')) return [];
  const place = file.nodeFrom(call.nameStart);
  const spelled = meant.typeParameters.map((parameter) => {
    const index = meant.receiver?.arguments.findIndex((argument) => argument?.symbol === parameter) ?? -1;
    return spellType(given[index], place, file, imports) ?? '_';
  });
  return [spelled];
}
