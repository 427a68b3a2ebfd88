import { PRIMITIVES } from '../../../src/definitions/platform.js';
import { declarationOf } from '../../../src/names/scope.js';
import { indentAt, insert, lineEndAt, replace, span } from '../../../src/rewrite/edits.js';
import type { CompileError } from '../../../src/rewrite/facts.js';
import type { CompiledFile, FileRewrite, Fix, FormerFunction } from '../../../src/rewrite/fix.js';
import type { Node } from '../../../src/syntax/node.js';
import { accessorOf, hasModifier, modifierOf, nameOf } from '../../../src/syntax/parts/declarations.js';
import type { Token } from '../../../src/syntax/tokens/tokens.js';
import { hasBackingField } from '../../shared/places.js';
import { formerCalls } from '../calls/former-calls.js';
import { declarationAround, removeModifier } from '../members.js';

const ARRAYS = ['Array<*>', ...PRIMITIVES.map((primitive) => `${primitive}Array`)];

const ROWS: readonly FormerFunction[] = [
  ...['Collection<*>', 'Map<*, *>', ...ARRAYS].map((type) => ({ old: `fun ${type}.size(): Int`, now: 'this.size' })),
  { old: 'fun CharSequence.length(): Int', now: 'this.length' },
  { old: 'fun Enum<*>.name(): String', now: 'this.name' },
  { old: 'fun Enum<*>.ordinal(): Int', now: 'this.ordinal' },
  { old: 'fun <K> Map<K, *>.keySet(): Set<K>', now: 'this.keys' },
  { old: 'fun <K> MutableMap<K, *>.keySet(): MutableSet<K>', now: 'this.keys' },
  { old: 'fun <V> Map<*, V>.values(): Collection<V>', now: 'this.values' },
  { old: 'fun <V> MutableMap<*, V>.values(): MutableCollection<V>', now: 'this.values' },
  { old: 'fun <K, V> Map<K, V>.entrySet(): Set<Map.Entry<K, V>>', now: 'this.entries' },
  { old: 'fun <K, V> MutableMap<K, V>.entrySet(): MutableSet<MutableMap.MutableEntry<K, V>>', now: 'this.entries' },
  { old: 'fun <K> Map.Entry<K, *>.getKey(): K', now: 'this.key' },
  { old: 'fun <V> Map.Entry<*, V>.getValue(): V', now: 'this.value' },
  { old: 'fun Throwable.getMessage(): String?', now: 'this.message' },
  { old: 'fun Throwable.getCause(): Throwable?', now: 'this.cause' },
  { old: 'val Iterator<*>.hasNext: Boolean', now: 'this.hasNext()' },
];

export const properties: Fix = {
  id: 'properties',
  summary: 'size(), length(), getMessage() and their kin are properties, and so are the elements of Java annotations.',
  provesOld: true,
  example: {
    before: 'val total = listOf("a").size() + mapOf(1 to "bc").values().first().length()',
    after: 'val total = listOf("a").size + mapOf(1 to "bc").values.first().length',
  },
  formerFunctions: ROWS,
  run: formerCalls(ROWS),
  errors: ['FUNCTION_EXPECTED', 'NOTHING_TO_OVERRIDE'],

  *mend(error, file) {
    if (error.name === 'NOTHING_TO_OVERRIDE') return yield* hasNextFunction(error, file);
    const node = file.syntax.nodeAt(file.syntax.tokens.at(error.end - 1));
    const list = (node.is('name') ? node.parent : node)?.next;
    if (!list?.is('arguments') || list.children.length > 0 || list.next?.is('trailingLambda')) return;
    const use = node.is('reference') ? declarationOf(file.names.meaningOf(node.text, node, 'value')) : undefined;
    if (use && !(use.node && hasModifier(use.node, 'override'))) return;
    // An element that was a Class is a KClass.
    const [type] = error.types;
    const isClass = type?.name === 'kotlin.reflect.KClass';
    const areClasses = type?.name === 'kotlin.Array' && type.arguments[0]?.name === 'kotlin.reflect.KClass';
    const safety = node.parent?.first.kind === '?.' ? '?' : '';
    yield file.rewrite(
      replace(list, isClass ? `${safety}.java` : areClasses ? `${safety}.map { it.java }${safety}.toTypedArray()` : ''),
    );
  },
};

/** One member went the other way: in the first milestone, an iterator's `hasNext` was a property. */
function* hasNextFunction(error: CompileError, file: CompiledFile): Iterable<FileRewrite, void> {
  const property = declarationAround(error, file, 'property', 'function');
  if (!property?.is('property') || nameOf(property) !== 'hasNext') return;
  const getter = accessorOf(property, 'get');
  const body = getter?.child('block', 'value');
  if (getter && body && property.token('val') && !hasBackingField(property)) {
    const head = span((property.token('val') as Token).start, body.start);
    yield file.rewrite(replace(head, 'fun hasNext(): Boolean '));
  } else {
    const indent = indentAt(file.syntax.text, property.start);
    const gap = indent === undefined ? '; ' : lineEndAt(file.syntax.text, property.start) + indent;
    const modifier = removeModifier(modifierOf(property, 'override') as Node);
    yield file.rewrite(insert(property.start, `override fun hasNext(): Boolean = hasNext${gap}`), modifier);
  }
}
