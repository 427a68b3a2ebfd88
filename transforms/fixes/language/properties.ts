import { PRIMITIVES } from '../../../src/definitions/platform.js';
import { declarationOf } from '../../../src/definitions/scope.js';
import { replace } from '../../../src/rewrite/edits.js';
import type { Fix, FormerFunction } from '../../../src/rewrite/fix.js';
import { hasModifier } from '../../../src/syntax/declarations.js';
import { formerCalls } from '../calls/former-calls.js';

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
  errors: ['FUNCTION_EXPECTED'],

  *mend(error, file) {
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
