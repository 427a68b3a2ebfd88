// Any list could be changed while it was Java's. One that is changed says Mutable where its type comes from.
import { MAX_NESTING } from '../../../src/limits.js';
import { insert, span } from '../../../src/rewrite/edits.js';
import type { CompileError, ResolvedCall, Type } from '../../../src/rewrite/facts.js';
import type { CompiledFile, FileRewrite, Proposal } from '../../../src/rewrite/fix.js';
import { spellType } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import { typeOf } from '../../../src/syntax/parts/declarations.js';
import { typeNameOf } from '../../../src/syntax/parts/types.js';
import { typesNamed } from '../../../src/syntax/questions/names.js';
import type { Span } from '../../../src/syntax/tokens/tokens.js';
import { mismatchedExpression, mismatchOf } from '../mismatches.js';

const MUTATORS = /^(add|addAll|put|putAll|set|remove|removeAt|removeAll|retainAll|clear)$/;
const VIEWS = /^(iterator|listIterator|subList|keys|values|entries)$/;
/** These gave a new collection, so a mutable copy of it is the same. */
const COPIES = /^(map|flatMap|filter\w*|take\w*|drop\w*|toList|toSet|sorted\w*|reversed)$/;

const readOnlyName = (type: Type | undefined): string | undefined =>
  /^kotlin\.collections\.(Iterable|Collection|List|Set|Map|(?:List)?Iterator)$/.exec(type?.name ?? '')?.[1];

export function* mutableReceivers(file: CompiledFile): Iterable<Proposal> {
  for (const call of file.calls) {
    if (call.isResolved || call.symbol?.place || !MUTATORS.test(call.name) || !readOnlyName(call.receiver)) continue;
    const repairs = [mutableReceiver(call, file, 0) ?? [], allSpellingsOf(call.receiver, call, file)].flat();
    yield { cause: span(call.nameStart, call.nameStart), repairs };
  }
}

export function* mutableArgument(error: CompileError, file: CompiledFile): Iterable<FileRewrite> {
  const { expected, actual } = mismatchOf(error);
  const lacking = readOnlyWhereMutable(expected, actual);
  if (!lacking) return;
  const repair = lacking === actual && mutableValue(mismatchedExpression(error, file), file, 0);
  if (repair) yield repair;
  yield allSpellingsOf(lacking, error, file);
}

/** The outermost such part of a type. */
function readOnlyWhereMutable(expected: Type | undefined, actual: Type | undefined): Type | undefined {
  if (expected?.name?.startsWith('kotlin.collections.Mutable') && readOnlyName(actual)) return actual;
  return expected?.arguments.map((each, index) => readOnlyWhereMutable(each, actual?.arguments[index])).find(Boolean);
}

function mutableReceiver(call: ResolvedCall, file: CompiledFile, depth: number): FileRewrite | undefined {
  const [inner] = file.calls
    .filter(({ start, end }) => start === call.start && end < call.end)
    .sort((one, other) => other.end - one.end);
  if (inner) return inner.type?.name === call.receiver?.name ? mutableValue(inner, file, depth) : undefined;
  const receiver = file.nodeFrom(call.start).closest('function')?.child('receiver');
  return mutableType(receiver, call.receiver, file);
}

/** Where the value cannot be followed, as out of a map, each place in the file that spells its type. */
function allSpellingsOf(type: Type | undefined, { start }: Span, file: CompiledFile): FileRewrite {
  const bare = (text: string | undefined): string | undefined => text?.replace(/[\s?]/g, '');
  const spelling = bare(spellType(type, file.nodeFrom(start), file));
  const types = typesNamed(file.syntax, [readOnlyName(type) ?? '']).filter(({ text }) => bare(text) === spelling);
  return file.rewrite(types.map((type) => insert(type.start, 'Mutable')));
}

function mutableValue(value: Span | undefined, file: CompiledFile, depth: number): FileRewrite | undefined {
  const call = value && file.calls.find(({ start, end }) => start === value.start && end === value.end);
  if (!call?.symbol || depth > MAX_NESTING) return undefined;
  const declaration = file.project.declarationOf(call.symbol);
  if (declaration) {
    const written = typeOf(declaration.node);
    return written
      ? mutableType(written, call.type, declaration.file)
      : mutableValue(declaration.node.child('value')?.child('expression'), declaration.file, depth + 1);
  }
  if (VIEWS.test(call.name)) return mutableReceiver(call, file, depth + 1);
  const name = readOnlyName(call.type);
  if (!COPIES.test(call.name) || (name !== 'List' && name !== 'Set')) return undefined;
  return file.rewrite(insert(call.end, `${call.type?.isNullable ? '?' : ''}.toMutable${name}()`));
}

const mutableType = (written: Node | undefined, type: Type | undefined, file: CompiledFile): FileRewrite | undefined =>
  written && readOnlyName(type) && typeNameOf(written) === readOnlyName(type) && written.first.isName
    ? file.rewrite(insert(written.start, 'Mutable'))
    : undefined;
