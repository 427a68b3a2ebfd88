// The JVM set a static field with a constant value before any initializer ran, and javac took it for a constant.
import { note } from '../../../src/rewrite/edits.js';
import type { CompiledFile, Declaration, Fix } from '../../../src/rewrite/fix.js';
import type { Note } from '../../../src/rewrite/transform.js';
import type { Node } from '../../../src/syntax/node.js';
import { annotationsOn } from '../../../src/syntax/parts/annotations.js';
import { hasModifier, isCompanion, nameOf, ownerOf } from '../../../src/syntax/parts/declarations.js';
import { partsOf } from '../../../src/syntax/parts/expressions.js';
import { addModifier, byFile, removeModifier, usesOfAny, type FileEdit } from '../members.js';
import { mayPrecede, proposal, type Change } from './changes.js';
import { callsIn, initializersOf, mayRead } from './reach.js';

const NO_CONSTANT_VALUE: Change = { since: '1.4' };
const SIMPLE = String.raw`kotlin\.(Boolean|Char|Byte|Short|Int|Long|Float|Double|String)`;
const SIMPLE_TYPE = new RegExp(`^${SIMPLE}$`);
const FOLDED = new RegExp(
  String.raw`^(java\.lang\.\w+\.[A-Z_]+|${SIMPLE}\.(length|equals|compareTo|plus|minus|times|div|rem|unary\w+|sh[lr]|ushr|and|x?or|inv|not|to[A-Z]\w+|Companion\.M\w+_VALUE))$`,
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
      const message = isFieldInJava(node, file)
        ? `${symbol.name} was a constant for Java; make it const`
        : mayRead(runBefore(node, file), symbol, file) &&
          `${symbol.name} had its value before the initializers above it ran, and one may read it; move it up`;
      if (!message) continue;
      const repairs = needed.every(canBeConst) ? [byFile(needed.flatMap(asConst))] : [];
      const noted = repairs.map((repair) =>
        repair.map((each) => ({ ...each, notes: needed.filter(({ file }) => file === each.file).flatMap(lostStart) })),
      );
      yield proposal(NO_CONSTANT_VALUE, node.child('name') ?? node, message, ...noted);
    }
  },
};

const holderOf = (property: Node): Node => ownerOf(property) ?? (property.parent as Node);

/** Java may have it as a label or in an annotation. It names the class too, which for a file's own may be any. */
function isFieldInJava(property: Node, { names }: CompiledFile): boolean {
  const holder = ownerOf(property);
  const type = holder && isCompanion(holder) ? ownerOf(holder) : holder;
  const words = [property, ...(type ? [type] : [])].map((each) => nameOf(each) ?? '');
  return hasModifier(property, 'JvmField') && words.every((word) => names.isInJava(word));
}

/** A read from outside initialized the object or the file, and that of a const does not. */
function lostStart({ node, file }: Declaration): Note[] {
  const [holder, symbol] = [holderOf(node), file.symbolOf(node)];
  const home = (isCompanion(holder) && ownerOf(holder)) || holder;
  const isReadOutside =
    !!symbol && usesOfAny([symbol], file.project).some((use) => use.file !== file || !home.contains(use.call));
  const hasWork = initializersOf(holder).some((code) => callsIn(code, file).some(({ symbol }) => symbol?.place));
  const doubt = `reading ${nameOf(node)} ran the initializers beside it, and as a const it does not; check that nothing relies on their effects`;
  return isReadOutside && hasWork ? [note('changed-behaviour', node.child('name') ?? node, doubt)] : [];
}

/** The property and those that it is made of, less those that are const. Undefined if it is no static constant. */
function constantsBehind({ node, file }: Declaration, open: readonly Node[]): Declaration[] | undefined {
  if (hasModifier(node, 'const')) return [];
  const value = node.child('value');
  const isStatic = node.parent?.is('file') || ownerOf(node)?.is('object');
  if (!value || !isStatic || !node.token('val') || node.child('accessor') || open.includes(node)) return undefined;
  if (
    file.syntax.tokens.within(value).some(({ text }) => /^(if|when|try|null|as|is|this|\?[.:]|!!|[=!]==)$/.test(text))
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

/** The initializers above a property. A lambda that is stored or lazy runs only if another of them names its property. */
function runBefore(property: Node, file: CompiledFile): Node[] {
  const holder = holderOf(property);
  const entries = isCompanion(holder) ? (ownerOf(holder)?.child('enumBody')?.childrenOf('enumEntry') ?? []) : [];
  const above = [...entries, ...initializersOf(holder)].filter((code) => code.end <= property.start);
  const waits = (code: Node): boolean =>
    !!partsOf(code.child('expression')).at(-1)?.is('lambda') || /^by\s+lazy\b/.test(code.text);
  const eager = above.filter((code) => !waits(code));
  const isStarted = (code: Node): boolean => {
    const symbol = file.symbolOf(code.parent as Node);
    return !!symbol && mayRead(eager, symbol, file);
  };
  return above.filter((code) => !waits(code) || isStarted(code));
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
