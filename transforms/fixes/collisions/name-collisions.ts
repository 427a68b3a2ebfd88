import type { Release } from '../../../src/definitions/kotlin-version.js';
import { note, replace } from '../../../src/rewrite/edits.js';
import type { CompileError, ResolvedCall, Sym } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Fix, Proposal, Repair } from '../../../src/rewrite/fix.js';
import type { Note } from '../../../src/rewrite/transform.js';
import { nameOf } from '../../../src/syntax/declarations.js';
import { lastSegment } from '../../../src/syntax/header.js';
import type { Node } from '../../../src/syntax/node.js';
import { canBeOperator } from '../language/operators.js';
import { declarationAround } from '../members.js';
import { addedProperty, propertyFor } from './added-properties.js';
import { hiddenExtension, libraryRival } from './extensions.js';
import { JVM_CLASHES, jvmClash } from './jvm-names.js';
import { merged } from './merges.js';
import { outerQualifier } from './outer-names.js';
import { classOf, declared, isOriginal, isSubclass, memberProperties, type Own } from './own.js';
import { ID, lateUses, renamed } from './renames.js';

export const nameCollisions: Fix = {
  id: ID,
  summary: "A declaration whose name the language has since taken, such as an enum's own name, is merged or renamed.",
  goesFirst: true,
  example: {
    before: 'enum class Shade(private val name: String) { PALE("light"); fun both() = name + name() }',
    after: 'enum class Shade(private val _name: String) { PALE("light"); fun both() = _name + name }',
  },
  errors: ['VIRTUAL_MEMBER_HIDDEN', 'OVERRIDING_FINAL_MEMBER', 'NOTHING_TO_OVERRIDE', ...JVM_CLASHES],

  mend: (error, file) => (JVM_CLASHES.includes(error.name) ? jvmClash(error, file) : ownProperty(error, file)),

  *run(file) {
    yield* lateUses(file);
    if (file.version().isFrom('1.0')) return;
    const seen = new Set<Node>();
    for (const call of file.calls) yield* hiddenByGetter(call, file) ?? extensionAt(call, file, seen);
  },
};

/** The error is at the property, or at the old function whose place it would take. */
function* ownProperty(error: CompileError, file: CompiledFile): Iterable<Repair> {
  const member = declarationAround(error, file, 'property', 'parameter', 'function');
  const owner = member && classOf({ node: member, file });
  if (!member || !owner || member.is('function') !== (error.name === 'NOTHING_TO_OVERRIDE')) return;
  const name = member.is('function') ? propertyFor(nameOf(member), owner.supertypes) : nameOf(member);
  const old = name && addedProperty(name, owner.supertypes);
  if (!name || !old) return;
  const own = memberProperties(name, file.project).find((each) =>
    member.is('function') ? isAsWritten(each) && isSubclass(owner, classOf(each)) : each.node === member,
  );
  if (!own) return;
  const merger = classOf(own) === owner && merged(own, old);
  if (merger) yield merger;
  yield renamed(own, `${owner.name} inherits a property of that name`);
}

/** A property that a fix has made of an old function is the inherited one. */
const isAsWritten = ({ node, file }: Own): boolean => !file.writerAt((node.token('val', 'var') ?? node).start);

/** The library had these for strings from the first milestones on. Of the others, only that of M13 is like today's. */
const ANCIENT =
  /^(to(Int|Long|Short|Double|Float|Boolean|LowerCase|UpperCase|CharArray)|trim|substring|(start|end)sWith|(lastI|i)ndexOf|contains)$/;

const hadAlready = ({ name, receiver }: Sym, file: CompiledFile): boolean =>
  file.version().isFrom('M13') || (receiver?.name === 'kotlin.String' && ANCIENT.test(name));

/** The first three betas, whose builds are numbered below 4000, still resolved names the old way. */
const overhaulFor = (file: CompiledFile): Release => (/beta-[1-3]\d{3}$/i.test(file.version().name) ? '1.0' : 'beta');

function hiddenByGetter(call: ResolvedCall, file: CompiledFile): Proposal[] | undefined {
  const { name, nameStart } = call;
  const isCaptured = call.symbol?.isJavaGetter && isOriginal(nameStart, file) && !addedProperty(name, [call.receiver]);
  const qualifier = isCaptured && call.implicitReceivers[0] ? outerQualifier(call, file) : undefined;
  if (qualifier === undefined) return undefined;
  const token = file.syntax.tokens.at(nameStart);
  const qualified = token.kind === '“$name”' ? `{${qualifier}.${name}}` : `${qualifier}.${name}`;
  const message = `before M13, ${name} here meant the property further out, and now it calls a getter of Java's; qualify it`;
  const doubt = { ...note('changed-behaviour', token, message), needsOldRun: true };
  const repairs = qualifier ? [file.rewrite(replace(token, qualified))] : [];
  return [{ cause: token, repairs, validSince: 'M13', doubt }];
}

function* extensionAt(call: ResolvedCall, file: CompiledFile, seen: Set<Node>): Iterable<Proposal | Note> {
  const { name, symbol } = call;
  const rival = libraryRival(call);
  const own = rival && symbol ? declared([symbol], file.project)[0] : hiddenExtension(call, file);
  if (!own || seen.has(own.node) || !isOriginal(call.nameStart, file)) return;
  seen.add(own.node);

  const token = file.syntax.tokens.at(call.nameStart);
  const theirs = rival && `the library's ${lastSegment(rival.receiver?.name ?? '')}.${name}`;
  const message = theirs
    ? `before 1.0, this went to ${theirs} if that existed, and now it goes to the project's; if the library's is meant, rename the project's`
    : `before 1.0, ${name} here was the project's extension, and now it is a member of the class; rename the extension`;
  const found = note('changed-behaviour', token, message);
  const dated = { validSince: overhaulFor(file), doubt: { ...found, needsOldRun: true } };
  if (rival && (!hadAlready(rival, file) || canBeOperator(own.symbol))) yield { ...found, ...dated };
  else
    yield { cause: token, repairs: [renamed(own, theirs ? `it would hide ${theirs}` : 'a member hides it')], ...dated };
}
