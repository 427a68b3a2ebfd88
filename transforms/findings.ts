import type { FindingKind } from '../src/rewrite/transform.js';

/** What is left for a person. The file is migrated apart from it. */
const WARNINGS: readonly FindingKind[] = [
  {
    code: 'ambiguous-label',
    summary: '@name stands before an expression and nothing uses it, so it may be an old label or an annotation.',
    remedy: 'Write name@ if it is a label. If all the code is old, pass --assume-old.',
    example: { source: 'fun spin() { @outer while (true) {} }' },
  },
  {
    code: 'ambiguous-lambda',
    summary:
      '{ (a, b) -> … } took two parameters and now destructures one. This file shows no sign of its age, but others in the run are old.',
    remedy: 'Remove the parentheses if the lambda is old. If all the code is old, pass --assume-old.',
    example: {
      to: 'modern',
      source: 'val sum = items.reduce { (a, b) -> a + b }',
      files: { 'Shape.kt': 'trait Shape' },
    },
  },
  {
    code: 'ambiguous-name',
    summary:
      'A name may be an old library function, a package or the backing field, or something else that only types could tell.',
    remedy: 'Look up what it means there, and do as the message says.',
    example: {
      to: 'modern',
      source: 'trait Page { fun rows(json: Json) = with(json) { array("a") } }',
      files: { 'Json.kt': 'class Json { fun array(key: String) = key }' },
    },
  },
  {
    code: 'annotation-named-like-modifier',
    summary: 'An annotation class is named like a modifier, so its uses can be read as that modifier.',
    remedy: 'Rename the class and its uses.',
    example: { source: 'annotation class open' },
  },
  {
    code: 'argument-mismatch',
    summary:
      "The positional arguments of a Java annotation do not fit its definition's elements, or fit them in two ways, of which the milestone decides.",
    remedy: 'Check that the definition is of the right version, and pass --from or name the arguments by hand.',
    example: { source: '[Retry(3, 500)] fun fetch() {}', files: { 'Retry.java': '@interface Retry { int times(); }' } },
  },
  {
    code: 'backing-field-outside-accessor',
    summary:
      "$name goes past an accessor of the property, or past a subclass's. Today only the accessors can reach the field.",
    remedy: 'Keep the value in a private property, and let the accessors and this code use that.',
    example: {
      to: 'modern',
      source:
        'class Box {\n    var size = 0\n        set(value) { $size = value + 1 }\n    fun reset() { $size = 0 }\n}',
    },
  },
  {
    code: 'build-file',
    summary: 'After --compile, a line of a build file must change for the new Kotlin. It is never edited.',
    remedy: 'Change the line as the message says. Together these findings are a checklist for the build.',
  },
  {
    code: 'changed-behaviour',
    summary: 'Old code still compiles, and may do something else today.',
    remedy: 'Check what the code means there, and do as the message says.',
    example: { to: 'modern', source: 'trait Text { fun words(line: String) = line.split(" +") }' },
  },
  {
    code: 'compile-error',
    summary:
      "Today's compiler refuses this, and no fix mends it. Errors from a missing jar are one finding for each package, or for each name that its package lacks.",
    remedy:
      'Mend it by hand, or bring the jar with --dependencies or --classpath. Then run again: one error can hide others that a fix takes.',
  },
  {
    code: 'compile-incomplete',
    summary: 'The compiler crashed or took too long, or the rounds ran out. The fixes that it had checked were kept.',
    remedy: 'Raise --compile-timeout, or write the result and run again, which goes on from there.',
  },
  {
    code: 'expression-retention',
    summary: 'An annotation that can stand on expressions must have source retention.',
    remedy: 'Add @Retention(AnnotationRetention.SOURCE), or drop the target EXPRESSION.',
    example: { to: 'modern', source: '@Target(AnnotationTarget.EXPRESSION) annotation class Hot' },
  },
  {
    code: 'missing-dependency',
    summary:
      'A dependency cannot be read from its build file, Maven cannot get it, or a jar of the project is damaged. The others are used.',
    remedy:
      "Pass its jar with --classpath, or add its repository to Maven's settings, and run again on the old source.",
  },
  {
    code: 'missing-layout',
    summary:
      'A layout that a synthetic import names is missing, is not well-formed XML or lacks the id, or its module has no package for R. The file keeps all its Android extensions.',
    remedy: 'Mend what the message names, and run again. For a layout of a library, write the findViewById by hand.',
    example: { to: 'modern', source: 'import kotlinx.android.synthetic.main.activity_main.*' },
  },
  {
    code: 'name-capture',
    summary: 'The rewrite needs a name that means something else at that place.',
    remedy: 'Rename the other thing, and run again.',
    example: { to: 'modern', source: 'var size = 0\n    set(field) { $size = field }' },
  },
  {
    code: 'no-kotlin-target',
    summary: "One of Java's annotation targets has no counterpart in Kotlin, and was dropped.",
    remedy: 'If the annotation is needed on packages, declare it in Java.',
    example: {
      to: 'modern',
      source: 'import java.lang.annotation.*\n[Target(ElementType.TYPE, ElementType.PACKAGE)] annotation class Api',
    },
  },
  {
    code: 'removed-library',
    summary: 'A part of the old library is gone, and what replaces it has another type or behaviour.',
    remedy: 'Use what the message names.',
    example: {
      to: 'modern',
      source: 'import kotlin.properties.Delegates\nval name: String by Delegates.mapVal(settings)',
    },
  },
  {
    code: 'renamed-declaration',
    summary:
      "A declaration has a new name, as the language has taken its old one. Its uses in the project's Kotlin have it too.",
    remedy: 'Rename it in Java, in reflection, in stored data and in other projects, or pick a better name.',
  },
  {
    code: 'repeated-annotation',
    summary: 'An annotation stands twice in one place and is not repeatable.',
    remedy: 'Remove one, or mark its class @Repeatable.',
    example: { to: 'modern', source: 'annotation class Tag(val name: String)\n@Tag("a") @Tag("b") class Post' },
  },
  {
    code: 'test-failure',
    summary:
      "One of the project's tests fails on the migrated code. The message names the rewrites on the lines that its stack passes.",
    remedy:
      'Compare those lines with the old ones, and read the changed-behaviour findings near them. A test may also fail on a newer Java or library, or have failed before.',
  },
  {
    code: 'test-incomplete',
    summary: 'Some tests did not run to their end: one hung or ended the JVM, or a jar that runs them is missing.',
    remedy:
      'Look at the test that is named, raise --test-timeout, or bring the jar with --dependencies or --classpath.',
  },
  {
    code: 'unknown-ignore-id',
    summary: 'A ktmigrate-ignore comment names something that is neither a transform nor a finding.',
    remedy: 'Correct the id. A reason goes after --.',
    example: { source: '// ktmigrate-ignore brackets\n[Test] fun adds() {}' },
  },
  {
    code: 'unknown-target',
    summary: 'A use-site target is none that Kotlin has.',
    remedy: 'Write the annotation as @field:Name, @get:Name or with another target of today.',
    example: { source: 'class Room(@at(CEILING, @Lamp) val height: Int)' },
  },
  {
    code: 'unresolved-annotation',
    summary:
      "An annotation's arguments or its place on a property depend on its definition. That is in neither the project nor the classpath, or the project has several that differ.",
    remedy: 'Run again on the old source with --dependencies or its jar in --classpath, or check each use by hand.',
    example: { source: 'import org.example.Range\n[Range(1, 9)] class Digit' },
  },
  {
    code: 'unsupported-syntax',
    summary: "An old form is refused by today's compiler, and has no rewrite that is sure to mean the same.",
    remedy: 'Rewrite it by hand, as the message says.',
    example: { to: 'modern', source: 'fun test() { object Fake }' },
  },
  {
    code: 'wrong-target',
    summary: 'An annotation stands where its targets do not allow it. The old compiler did not check.',
    remedy: 'Move it, give it a use-site target, or add the target to its class.',
    example: { to: 'modern', source: 'annotation class Plain\nval sizes: List<@Plain Int> = listOf()' },
  },
];

/** Why a file failed. It is left whole. */
const FAILURES: readonly FindingKind[] = [
  {
    code: 'bad-encoding',
    summary: 'The bytes are not text in the encoding that was given or found, or would not survive being written back.',
    remedy: 'Pass the right --encoding, or convert the file to UTF-8.',
  },
  {
    code: 'changed-on-disk',
    summary: 'Something else changed the file between reading and writing.',
    remedy: 'Run again.',
  },
  {
    code: 'internal-error',
    summary: 'A transform threw an exception. This is a fault in ktmigrate, or in a transform of your own.',
    remedy: 'Report it with the file. Until then, --skip the transform or --exclude the file.',
  },
  {
    code: 'limit-exceeded',
    summary: 'The file is too large or too deeply nested. The message names the limit.',
    remedy: 'Split or flatten the code, or exclude the file.',
  },
  {
    code: 'parse-error',
    summary: 'The file is neither old nor new Kotlin, at a place that a transform had to read.',
    remedy: 'Mend the syntax, or exclude the file. If it is not UTF-8, it may need --encoding.',
    example: { source: '[Test] fun adds( {}' },
  },
  {
    code: 'unreadable-file',
    summary: 'The file or folder could not be read.',
    remedy: 'Check its permissions.',
  },
  {
    code: 'unsafe-result',
    summary: 'The migrated text would not parse, or the transforms never stopped changing it.',
    remedy: 'Migrate that place by hand or keep it with a ktmigrate-ignore comment, and report it.',
  },
  {
    code: 'unwritable-file',
    summary: 'The new text could not be written, as in a read-only folder or on a full disk.',
    remedy: 'Remove the cause, and run again.',
  },
];

export const FINDINGS: readonly FindingKind[] = [...WARNINGS, ...FAILURES];
