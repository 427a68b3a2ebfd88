import { insert, insertStatement, note, removeNeatly, replace, span } from '../../../src/rewrite/edits.js';
import type { CompileError, Sym } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Fix } from '../../../src/rewrite/fix.js';
import type { Edit, Note } from '../../../src/rewrite/transform.js';
import { admitsNull, isA } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import { annotationsOn } from '../../../src/syntax/parts/annotations.js';
import { modifierOf, ownerOf, typeOf } from '../../../src/syntax/parts/declarations.js';
import { statementsOf } from '../../../src/syntax/parts/expressions.js';
import type { Token } from '../../../src/syntax/tokens/tokens.js';
import { freshName } from '../../shared/fresh-names.js';
import { initializersOf, mayRead } from '../behaviour/reach.js';
import { addModifier, declarationAround, isOverridden, removeModifier, usesOfAny } from '../members.js';

/** What the field of each primitive holds before it is set. */
const ZEROS = new Map(
  Object.entries({
    Int: '0',
    Short: '0',
    Byte: '0',
    Long: '0L',
    Float: '0f',
    Double: '0.0',
    Char: "'\\u0000'",
    Boolean: 'false',
  }).map(([name, zero]) => [`kotlin.${name}`, zero]),
);

/** A property with no initializer, and the names by which its class's constructors assign it. */
interface Deferred {
  readonly property: Node;
  readonly symbol: Sym;
  readonly type: Node;
  readonly writes: readonly Token[];
}

export const deferredProperties: Fix = {
  id: 'deferred-properties',
  summary: 'A property that is open or has a setter can no longer wait for a constructor to give it its first value.',
  example: {
    before: 'open class Box(n: Int) {\n    open val size: Int\n    init { size = n * 2 }\n}',
    after: 'open class Box(n: Int) {\n    open val size: Int = n * 2\n}',
  },
  errors: ['', '_OR_BE_FINAL', '_OR_BE_ABSTRACT', '_OR_FINAL_OR_ABSTRACT'].map((end) => `MUST_BE_INITIALIZED${end}`),

  *mend(error, file) {
    const deferred = deferredAt(error, file);
    if (!deferred) return;
    const { property, symbol, type } = deferred;
    const [open, override] = [modifierOf(property, 'open'), modifierOf(property, 'override')];
    const closing = open
      ? override
        ? replace(open, 'final')
        : removeModifier(open)
      : override && insert(override.start, 'final ');
    const asFinal = closing && !isOverridden(symbol, file.project) ? [file.rewrite(closing)] : [];
    if (property.token('var')) {
      // The constructor called the setter, and still does.
      const zero = symbol.type?.isNullable ? 'null' : ZEROS.get(symbol.type?.name ?? '');
      if (zero) yield file.rewrite(insert(type.end, ` = ${zero}`));
      else if (canBeLate(deferred, file)) yield file.rewrite(addModifier(property, 'lateinit'));
      yield* asFinal;
      return;
    }
    yield file.rewrite(asInitializers(deferred, file));
    if (!open) yield* asFinal;
    // An annotation may be meant for the field.
    if (!property.child('accessor') && annotationsOn(property).length === 0)
      yield { ...file.rewrite(withBackingProperty(deferred, file)), notes: renamedField(deferred, file) };
    if (open) yield* asFinal;
  },
};

function deferredAt(error: CompileError, file: CompiledFile): Deferred | undefined {
  const property = declarationAround(error, file, 'property');
  const [symbol, type] = property ? [file.symbolOf(property), typeOf(property)] : [];
  if (!property || !symbol || !type) return undefined;
  const writes = usesOfAny([symbol], file.project)
    .filter((use) => use.file === file && property.parent?.contains(use.call))
    .map(({ call }) => file.syntax.tokens.at(call.nameStart))
    .filter(
      (name) => name.next.kind === '=' && file.nodeFrom(name.start).closest('initializer', 'secondaryConstructor'),
    );
  return writes.length > 0 ? { property, symbol, type, writes } : undefined;
}

/** Whether code that runs before a constructor's assignment, and after an offset, may see the field with no value. */
function isReadEarly({ property, symbol, writes }: Deferred, from: number, file: CompiledFile): boolean {
  const earlier = writes.flatMap((write) => {
    const around = file.nodeFrom(write.start).ancestors;
    const isLast = around.some((node) => node.is('secondaryConstructor'));
    return [
      ...initializersOf(ownerOf(property) as Node).filter(({ end }) => isLast || end <= write.start),
      ...around.flatMap((node) => (node.is('block') ? node.children.filter(({ end }) => end <= write.start) : [])),
    ].filter(({ start }) => isLast || start >= from);
  });
  const leaks = (code: Node): boolean =>
    file.syntax.tokens.within(code).some(({ kind, next }) => kind === 'this' && next.kind !== '.');
  return earlier.some(leaks) || mayRead(earlier, symbol, file);
}

/** A read of the empty field gave null, and would throw. It stays empty if an override takes the assignment. */
function canBeLate(deferred: Deferred, file: CompiledFile): boolean {
  const { property, symbol } = deferred;
  const isReadFromBelow = usesOfAny([symbol], file.project).some(
    (use) => use.file.syntax.tokens.at(use.call.start).kind === 'super',
  );
  const fits = !!symbol.type && !admitsNull(symbol.type) && !property.child('accessor')?.child('parameters');
  return fits && !isReadFromBelow && !isReadEarly(deferred, 0, file);
}

/** All that can leave one `init` do so together, so that it goes if nothing else is in it. */
function asInitializers(own: Deferred, file: CompiledFile): Edit[] {
  const block = movableAssignment(own, file)?.parent;
  if (!block) return [];
  const moves = file.errors
    .filter(({ name }) => name.startsWith('MUST_BE_INITIALIZED'))
    .flatMap((error) => deferredAt(error, file) ?? [])
    .flatMap((each) => {
      const statement = movableAssignment(each, file);
      return statement?.parent === block ? [{ statement, type: each.type }] : [];
    });
  const { text } = file.syntax;
  const withSemicolon = ({ start, end, last }: Node): Edit =>
    removeNeatly(text, span(start, last.next.kind === ';' ? last.next.end : end));
  const isEmptied = moves.length === statementsOf(block).length;
  return [
    ...moves.map(({ statement, type }) => insert(type.end, ` = ${valueOf(statement)}`)),
    ...(isEmptied ? [block.parent as Node] : moves.map(({ statement }) => statement)).map(withSemicolon),
  ];
}

const valueOf = ({ children, text, start }: Node): string => text.slice((children[2] as Node).start - start);

/** The only assignment of a `val`, if its value is the same when it is worked out at the declaration. */
function movableAssignment(deferred: Deferred, file: CompiledFile): Node | undefined {
  const { property, writes } = deferred;
  const [write, other] = writes;
  const statement = write && !other && property.token('val') && file.nodeFrom(write.start).closest('expression');
  const initializer = statement ? statement.parent?.parent : undefined;
  if (!statement || !initializer?.is('initializer') || ownerOf(initializer) !== ownerOf(property)) return undefined;
  const value = statement.children[2] as Node;
  const isFixed =
    statement.children.length === 3 &&
    value.tokens.length === 1 &&
    (value.first.kind === 'literal' || file.callAt(value)?.symbol?.kind === 'parameter') &&
    !isReadEarly(deferred, property.end, file);
  const runsBetween = (member: Node): boolean =>
    property.end <= member.start &&
    member.end <= initializer.start &&
    (member.is('initializer') || (member.is('property') && !!member.child('value', 'delegate')));
  const isNext = !statement.previous && !property.parent?.children.some(runsBetween);
  return isFixed || (isNext && !/[\r\n]/.test(statement.text)) ? statement : undefined;
}

/** The constructor wrote the field of a `val` directly, whatever overrode it. */
function withBackingProperty({ property, symbol, type, writes }: Deferred, { syntax }: CompiledFile): Edit[] {
  const name = freshName(`_${symbol.name}`, syntax);
  const start = syntax.tokens.comments.find(({ start }) => start >= property.first.previous.end)?.start ?? Infinity;
  const isDocumented = start < property.start && syntax.text.startsWith('/**', start);
  return [
    insertStatement(syntax.text, isDocumented ? span(start, start) : property, `private val ${name}: ${type.text}`),
    insert(type.end, ` get() = ${name}`),
    ...writes.map((write) => replace(write, name)),
  ];
}

/** Serializers and the frameworks behind annotations may go by the names of fields. */
function renamedField({ property, symbol, type }: Deferred, file: CompiledFile): Note[] {
  const owner = ownerOf(property) as Node;
  const isSerializable = file.symbolOf(owner)?.supertypes.some((each) => isA(each, 'java.io.Serializable'));
  const doubt = `the field of ${symbol.name} has a new name; check what serializes this class or reads its fields`;
  return isSerializable || annotationsOn(owner).length > 0 ? [note('changed-behaviour', type, doubt)] : [];
}
