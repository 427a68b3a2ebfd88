// The JVM set a static field with a constant value before any initializer ran, and javac took it for a constant.
import type { Declaration, Fix } from '../../../src/rewrite/fix.js';
import { annotationsOn } from '../../../src/syntax/annotations.js';
import { hasModifier, isCompanion, nameOf, ownerOf } from '../../../src/syntax/declarations.js';
import { partsOf } from '../../../src/syntax/expressions.js';
import type { Node } from '../../../src/syntax/node.js';
import { addModifier, byFile, removeModifier, usesOfAny, type FileEdit } from '../members.js';
import { mayPrecede, proposal, type Change } from './changes.js';
import { callsIn, initializersOf, reachedFrom } from './reach.js';

const NO_CONSTANT_VALUE: Change = { since: '1.4' };
const SIMPLE = String.raw`kotlin\.(Boolean|Char|Byte|Short|Int|Long|Float|Double|String)`;
const SIMPLE_TYPE = new RegExp(`^${SIMPLE}$`);
const FOLDED = new RegExp(
  String.raw`^${SIMPLE}\.(plus|minus|times|div|rem|unary\w+|sh[lr]|ushr|and|x?or|inv|not|to[A-Z]\w+|Companion\.M\w+_VALUE)$`,
);

export const earlyConstants: Fix = {
  id: 'early-constants',
  summary: 'A val with a constant value becomes const where an earlier initializer reads it, or Java uses its field.',
  example: {
    files: { 'build.gradle': "ext.kotlin_version = '1.3.72'" },
    before: 'val table = build()\nval size = 4\nfun build() = IntArray(size)',
    after: 'val table = build()\nconst val size = 4\nfun build() = IntArray(size)',
  },

  *run(file) {
    if (!mayPrecede(NO_CONSTANT_VALUE, file)) return;
    for (const symbol of file.declarations) {
      if (symbol.kind !== 'property' || !SIMPLE_TYPE.test(symbol.type?.name ?? '')) continue;
      const node = file.project.declarationOf(symbol)?.node;
      const needed = node && !hasModifier(node, 'const') && constantsBehind({ node, file }, []);
      if (!needed) continue;
      const uses = usesOfAny([symbol], file.project);
      const isReadIn = (code: Declaration): boolean =>
        uses.some((use) => use.file === code.file && code.node.contains(use.call));
      const message =
        hasModifier(node, 'JvmField') && file.names.isInJava(symbol.name)
          ? `${symbol.name} was a constant for Java; make it const`
          : uses.length > 0 &&
            reachedFrom(runBefore(node), file).some(isReadIn) &&
            `${symbol.name} had its value before the initializers above it ran, and one may read it; move it up`;
      const repairs = message && needed.every(canBeConst) ? [byFile(needed.flatMap(asConst))] : [];
      if (message) yield proposal(NO_CONSTANT_VALUE, node.child('name') ?? node, message, ...repairs);
    }
  },
};

/** The property and those that it is made of, less those that are const. Undefined if it is no static constant. */
function constantsBehind({ node, file }: Declaration, open: readonly Node[]): Declaration[] | undefined {
  if (hasModifier(node, 'const')) return [];
  const value = node.child('value');
  const isStatic = node.parent?.is('file') || ownerOf(node)?.is('object');
  if (!value || !isStatic || !node.token('val') || node.child('accessor') || open.includes(node)) return undefined;
  if (
    file.syntax.tokens.within(value).some(({ text }) => /^(if|when|try|null|as|is|this|\?[.:]|!!|[=!]==?)$/.test(text))
  )
    return undefined;
  const needed = [{ node, file }];
  for (const { symbol } of callsIn(value, file)) {
    if (FOLDED.test(symbol?.qualifiedName ?? '')) continue;
    const part = file.project.declarationOf(symbol);
    const behind = part?.node.is('property') ? constantsBehind(part, [...open, node]) : undefined;
    if (!behind) return undefined;
    needed.push(...behind);
  }
  return needed;
}

/** The initializers above a property. A lambda that is only stored does not run yet. */
function runBefore(property: Node): Node[] {
  const holder = ownerOf(property) ?? (property.parent as Node);
  const entries = isCompanion(holder) ? (ownerOf(holder)?.child('enumBody')?.childrenOf('enumEntry') ?? []) : [];
  return [...entries, ...initializersOf(holder)].filter(
    (code) => code.end <= property.start && !partsOf(code.child('expression')).at(-1)?.is('lambda'),
  );
}

/** A const has no getter. */
function canBeConst({ node, file }: Declaration): boolean {
  const getter = (nameOf(node) ?? '').replace(/^is(?=[A-Z])|^./, (start) =>
    start === 'is' ? start : `get${start.toUpperCase()}`,
  );
  const type = file.symbolOf(node)?.type;
  return (
    SIMPLE_TYPE.test(type?.name ?? '') &&
    !type?.isNullable &&
    !['override', 'open', 'JvmStatic'].some((word) => hasModifier(node, word)) &&
    (hasModifier(node, 'JvmField') || !file.names.isInJava(getter))
  );
}

const asConst = ({ node, file }: Declaration): FileEdit[] => [
  ...annotationsOn(node).flatMap(({ name, mark }): FileEdit[] =>
    name === 'JvmField' ? [[file, removeModifier(mark)]] : [],
  ),
  [file, addModifier(node, 'const')],
];
