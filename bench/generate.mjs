// Old Kotlin to measure with, where no real tree is given.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const MEMBERS = [
  (n) => `    [Test] fun check${n}() {\n        assertEquals(${n}, items.size())\n    }\n`,
  (n) => `    fun sum${n}(items: List<Int>): Int = items.fold(0) { (a, b) -> a + b * ${n} }\n`,
  (n) =>
    `    fun find${n}() {\n        @rows for (row in grid) {\n            if (row[${n}] == null) break@rows\n        }\n    }\n`,
  (n) => `    // Kept for callers from Java.\n    private val name${n}: String = "item \${id + ${n}}"\n`,
  (n) =>
    `    override fun visit${n}(node: Node?, depth: Int) {\n        val next = node?.child(${n}) ?: return\n        when (next) {\n            is Leaf -> log("leaf")\n            else -> visit(next, depth + 1)\n        }\n    }\n`,
  (n) => `    fun copy${n}<T>(from: Array<T>) = array(from[0], from[${n}])\n`,
];

/** A class whose members differ with the seed. */
export function source(seed, members) {
  const body = Array.from({ length: members }, (_, n) =>
    MEMBERS[(seed * 7 + n * n + (seed >> (n % 5))) % MEMBERS.length](n),
  );
  return `package app.part${seed % 50}\n\nimport java.util.ArrayList\n\npublic class Sample${seed}(val id: Int) : Base() {\n${body.join('\n')}}\n`;
}

export const annotatedFunctions = (count) =>
  `class Large {\n${Array.from({ length: count }, (_, n) => `    [Test] fun checksCaseNumber${n}() { assertEquals(${n}, compute(${n})) }\n`).join('')}}\n`;

export function writeTree(folder, texts) {
  for (const [index, text] of texts.entries()) {
    const part = join(folder, `part${index % 50}`);
    mkdirSync(part, { recursive: true });
    writeFileSync(join(part, `Sample${index}.kt`), text);
  }
  return folder;
}

export const samples = (count) => Array.from({ length: count }, (_, seed) => source(seed, 6));

/** Old code that needs fixes, and then builds. */
export const buildable = (seed) => `package app.part${Math.floor(seed / 50)}

trait Sized${seed} { fun weight(): Int }

class Stock${seed}(val items: List<String>) : Sized${seed} {
    class object { fun of(vararg names: String) = Stock${seed}(names.toList()) }

    override fun weight() = items.fold(0) { (sum, item) -> sum + item.length() } + items.size()

    fun plus(other: Stock${seed}) = Stock${seed}(items + other.items)

    fun longest(): String? {
        var best: String? = null
        @scan for (item in items) {
            if (item.isEmpty()) continue@scan
            if (best == null || item.length() > best.length()) best = item
        }
        return best
    }

    fun index(): Map<String, Int> {
        val places = hashMapOf<String, Int>()
        for (place in items.indices) places[items[place]] = place
        return places
    }
}

fun total${seed}() = (Stock${seed}.of("a", "bc") + Stock${seed}.of("d")).weight()
`;
