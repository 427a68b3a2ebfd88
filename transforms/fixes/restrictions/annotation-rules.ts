import { insert, insertStatement, note, remove, removeNeatly, replace } from '../../../src/rewrite/edits.js';
import type { CompileError } from '../../../src/rewrite/facts.js';
import type { CompiledFile, FileRewrite, Fix } from '../../../src/rewrite/fix.js';
import { isA } from '../../../src/rewrite/types.js';
import { mayBeMissing } from '../../../src/rewrite/unresolved.js';
import type { Node } from '../../../src/syntax/node.js';
import { annotationsOn } from '../../../src/syntax/parts/annotations.js';
import { ownerOf } from '../../../src/syntax/parts/declarations.js';
import { lastSegment } from '../../../src/syntax/parts/header.js';
import { byDiagnostic } from '../by-diagnostic.js';
import { declarationAround } from '../members.js';
import { mismatchOf } from '../mismatches.js';

const RENAMED = new Map([
  ['Experimental', 'RequiresOptIn'],
  ['UseExperimental', 'OptIn'],
]);

export const annotationRules: Fix = {
  id: 'annotation-rules',
  summary:
    '@Experimental and @UseExperimental are @RequiresOptIn and @OptIn, @JvmDefault is the default, and targets and retentions are checked.',
  example: {
    before:
      '@Experimental annotation class Beta\n@Beta fun fresh() = 1\n@UseExperimental(Beta::class) val one = fresh()',
    after: '@RequiresOptIn annotation class Beta\n@Beta fun fresh() = 1\n@OptIn(Beta::class) val one = fresh()',
  },
  ...byDiagnostic({
    UNRESOLVED_REFERENCE: renamed,
    UNRESOLVED_IMPORT: renamed,
    ARGUMENT_TYPE_MISMATCH: withNamedLevel,
    DEPRECATION_ERROR: withoutJvmDefault,
    JVM_STATIC_ON_CONST_OR_JVM_FIELD: withoutJvmStatic,
    RESTRICTED_RETENTION_FOR_EXPRESSION_ANNOTATION_ERROR: withSourceRetention,
    INAPPLICABLE_TARGET_ON_PROPERTY: withoutTarget,
    OPT_IN_MARKER_ON_WRONG_TARGET: withoutTarget,
    OPT_IN_MARKER_WITH_WRONG_RETENTION: withBinaryRetention,
  }),
};

function renamed(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const name = file.syntax.tokens.at(error.start);
  const now = RENAMED.get(name.text);
  const isKotlins = name.previous.kind !== '.' || name.previous.previous.text === 'kotlin';
  const isInPlace = file.nodeFrom(name.start).closest('annotation', 'importDirective');
  const isSure = name.text !== 'Experimental' || !mayBeMissing(name.text, file);
  return now && isKotlins && isInPlace && isSure ? file.rewrite(replace(name, now)) : undefined;
}

/** The level came first, where the message is now. */
function withNamedLevel(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const isLevel = mismatchOf(error).actual?.name === 'kotlin.RequiresOptIn.Level';
  const list = isLevel ? declarationAround(error, file, 'annotation')?.child('entry')?.child('arguments') : undefined;
  return list && file.rewrite(insert(list.start + 1, 'level = '));
}

function withoutJvmDefault(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const mark = declarationAround(error, file, 'annotation');
  if (!error.symbols[0]?.qualifiedName.startsWith('kotlin.jvm.JvmDefault') || !mark?.child('entry')) return undefined;
  const member = mark.closest('function', 'property');
  const owner = member && ownerOf(member);
  const doubt =
    'a class that delegates this interface with `by` kept the default body of a @JvmDefault member, and now calls the delegate; override the member there if that matters';
  return {
    ...file.rewrite(removeNeatly(file.syntax.text, mark)),
    staleImports: ['kotlin.jvm.JvmDefault'],
    notes: owner && isDelegated(owner, file) ? [note('changed-behaviour', mark, doubt)] : [],
  };
}

/** Such a field is static as it is. */
function withoutJvmStatic(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const property = declarationAround(error, file, 'property');
  const mark = property && annotationsOn(property).find(({ name }) => lastSegment(name) === 'JvmStatic')?.mark;
  return (
    mark?.child('entry') && {
      ...file.rewrite(removeNeatly(file.syntax.text, mark)),
      staleImports: ['kotlin.jvm.JvmStatic'],
    }
  );
}

function isDelegated(type: Node, file: CompiledFile): boolean {
  const name = file.symbolOf(type)?.qualifiedName ?? '';
  const { project } = file;
  return project.files
    .flatMap(({ declarations }) => declarations)
    .some((symbol) =>
      symbol.supertypes.some(
        (supertype, index) =>
          isA(supertype, name) &&
          project.declarationOf(symbol)?.node.child('supertypes')?.children[index]?.child('delegation'),
      ),
    );
}

/** Only where all its uses are on expressions, which no class file ever held. */
function withSourceRetention(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const type = declarationAround(error, file, 'class');
  const [target, retention] = ['Target', 'Retention'].map(
    (wanted) => type && annotationsOn(type).find(({ name }) => lastSegment(name) === wanted),
  );
  if (!target?.arguments || target.arguments.text.includes(',')) return undefined;
  const source = 'Retention(AnnotationRetention.SOURCE)';
  if (retention) return file.rewrite(replace(retention.entry, source));
  const edit = insertStatement(file.syntax.text, target.mark, `@${source}`);
  return file.rewrite({ ...edit, text: edit.text.replace(/; $/, ' ') });
}

/** `@get:` says nothing on a getter, and a marker on the property asks the same of those who read it. */
function withoutTarget(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const mark = declarationAround(error, file, 'annotation');
  const target = mark?.child('target');
  const accessor = mark?.parent?.parent?.is('accessor') ? mark.parent.parent : undefined;
  const isIdle = accessor
    ? accessor.token('get', 'set')?.text === target?.first.text
    : error.name.startsWith('OPT_IN') && target?.first.text === 'get';
  return target && isIdle ? file.rewrite(remove(target)) : undefined;
}

/** Reflection sees neither retention. */
function withBinaryRetention(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const word = file.syntax.tokens.within(error).find(({ text }) => text === 'SOURCE');
  return word && file.rewrite(replace(word, 'BINARY'));
}
