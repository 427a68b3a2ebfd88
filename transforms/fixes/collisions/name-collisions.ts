import type { Release } from '../../../src/kotlin-version.js';
import { note, replace } from '../../../src/rewrite/edits.js';
import type { CompileError, ResolvedCall, Sym } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Fix, Proposal, Repair } from '../../../src/rewrite/fix.js';
import type { Note } from '../../../src/rewrite/transform.js';
import type { Node } from '../../../src/syntax/node.js';
import { nameOf } from '../../../src/syntax/parts/declarations.js';
import { lastSegment } from '../../../src/syntax/parts/header.js';
import { canBeOperator } from '../conventions/operators.js';
import { doubtAbout } from '../library/doubts.js';
import { declarationAround } from '../members.js';
import { hiddenExtension, hiddenFunction, libraryRival, onlyForwards } from './extensions.js';
import { joinedProperties, mergedOrRenamed } from './inherited.js';
import { JVM_CLASHES, jvmClash, overriddenInJava } from './jvm-names.js';
import { capturedSince, outerQualifier } from './outer-names.js';
import { classOf, declared, isOriginal, memberProperties } from './own.js';
import { ID, lateUses, renamed } from './renames.js';

export const nameCollisions: Fix = {
  id: ID,
  summary: "A declaration whose name the language has since taken, such as an enum's own name, is merged or renamed.",
  goesFirst: true,
  example: {
    before: 'enum class Shade(private val name: String) { PALE("light"); fun both() = name + name() }',
    after: 'enum class Shade(private val _name: String) { PALE("light"); fun both() = _name + name }',
  },
  errors: ['VIRTUAL_MEMBER_HIDDEN', 'OVERRIDING_FINAL_MEMBER', ...JVM_CLASHES],

  mend: (error, file) => (JVM_CLASHES.includes(error.name) ? jvmClash(error, file) : ownProperty(error, file)),

  *run(file) {
    yield* lateUses(file);
    if (file.version().isFrom('1.0')) return;
    yield* joinedProperties(file);
    yield* overriddenInJava(file);
    const seen = new Set<Node>();
    for (const call of file.calls) {
      yield* hiddenOuter(call, file) ?? extensionAt(call, file, seen);
      yield* hiddenFunction(call, file);
    }
  },
};

function ownProperty(error: CompileError, file: CompiledFile): Iterable<Repair> {
  const member = declarationAround(error, file, 'property', 'parameter', 'function');
  const own = member && memberProperties(nameOf(member) ?? '', file.project).find(({ node }) => node === member);
  const owner = own && classOf(own);
  return own && owner ? mergedOrRenamed(own, owner) : [];
}

/** The library had these for strings from the first milestones on. Of the others, only that of M13 is like today's. */
const ANCIENT =
  /^(to(Int|Long|Short|Double|Float|Boolean|LowerCase|UpperCase|CharArray)|trim|substring|(start|end)sWith|(lastI|i)ndexOf|contains)$/;

const hadAlready = ({ name, receiver }: Sym, file: CompiledFile): boolean =>
  file.version().isFrom('M13') || (receiver?.name === 'kotlin.String' && ANCIENT.test(name));

function hiddenOuter(call: ResolvedCall, file: CompiledFile): Proposal[] | undefined {
  const { name, nameStart } = call;
  const since = call.implicitReceivers[0] && capturedSince(call, file);
  const qualifier = since && !hiddenExtension(call, file) ? outerQualifier(call, file) : undefined;
  if (!since || qualifier === undefined) return undefined;
  const token = file.syntax.tokens.at(nameStart);
  const qualified = token.kind === '“$name”' ? `{${qualifier}.${name}}` : `${qualifier}.${name}`;
  // An earlier run may have made an inherited `name` of `name()`, so that one is only reported.
  const isGetter = since === 'M13';
  const now = isGetter ? "it calls a getter of Java's" : 'means the one that is inherited';
  const doubt = doubtAbout(call, since, `${name} here meant the property further out, and now ${now}; qualify it`);
  const repairs = qualifier && isGetter ? [file.rewrite(replace(token, qualified))] : [];
  return [{ cause: token, repairs, validSince: since, doubt }];
}

function* extensionAt(call: ResolvedCall, file: CompiledFile, seen: Set<Node>): Iterable<Proposal | Note> {
  const { name, symbol } = call;
  const rival = libraryRival(call);
  const own = rival && symbol ? declared([symbol], file.project)[0] : hiddenExtension(call, file);
  if (!own || seen.has(own.node) || !isOriginal(call.nameStart, file) || (!rival && onlyForwards(own, call))) return;
  seen.add(own.node);

  const token = file.syntax.tokens.at(call.nameStart);
  const theirs = rival && `the library's ${lastSegment(rival.receiver?.name ?? '')}.${name}`;
  const message = theirs
    ? `before 1.0, this went to ${theirs} if that existed, and now it goes to the project's; if the library's is meant, rename the project's`
    : `before 1.0, ${name} here was the project's extension, and now it is a member of the class; rename the extension`;
  const found = note('changed-behaviour', token, message);
  // A real member has always come before an extension.
  const validSince: Release = rival || symbol?.isJavaGetter ? '1.0-beta4' : 'beta';
  const dated = { validSince, doubt: { ...found, needsOldRun: true } };
  if (rival && (!hadAlready(rival, file) || canBeOperator(own.symbol))) yield { ...found, ...dated };
  else {
    const why = theirs ? `it would hide ${theirs}` : 'a member hides it';
    // A getter may hide the new name too, as getFontName() does fontName.
    yield { cause: token, repairs: [renamed(own, why), renamed(own, why, 'own')], ...dated };
  }
}
