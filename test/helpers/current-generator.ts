import fc from 'fast-check';
import { code, lines, one } from './kotlin-generator.js';

/** Forms of today that look like old ones. */
const LOOKALIKES = [
  'xs.map { (a, b) -> a }',
  'xs.map { (a): Pair<Int, () -> Unit> -> a }',
  'xs.map { (a: Int): Box<Int> -> a }',
  'xs.map { (a, b): Box<Int>? -> a }',
  'array(1, 2)',
  'hashMap(a to b)',
  'a.identityEquals(b)',
  's.split(".")',
  'model.User()',
  'a.`$b`',
  'm[Key]',
  '(a is Shape.Round)',
  'Panel @Panel { return@Panel }',
  '(@Hot run { 1 })',
  'A::class.java',
];

const { member } = fc.letrec((tie) => {
  const nested = (...choices) => fc.oneof({ maxDepth: 4, depthIdentifier: 'current' }, ...choices);
  const [expression, block] = [tie('expression'), tie('block')];
  return {
    expression: nested(
      one(...LOOKALIKES),
      code`${expression}${one(' + ', '\n?: ', ' to ', '\n&& ')}${expression}`,
      code`g { ${expression} }`,
      code`(if (c) ${expression} else ${expression})`,
      code`object : I {\n${lines(tie('member'), 2)}}`,
    ),
    statement: nested(
      code`val v = ${expression}`,
      one('val l: List<Int> =\n[x]\nprintln(l)', 'trait to { 1 }', 'data class L(val a: Int)', '@Hot for (i in xs) {}'),
      one('val check = Form::isValid\nForm().check()', 'g { if (c) h() }', 'when (c) { 1 -> if (d) h() }'),
      code`outer@ while (c) ${block}`,
    ),
    block: code`{\n${lines(tie('statement'), 3)}}`,
    member: nested(
      code`fun f(trait: T) ${block}`,
      code`val p = ${expression}`,
      one('val field = 1\nvar q = 0\nset(v) { field = v }', 'annotation class Tag', '@Route("/") fun r() {}'),
      code`class C {\n${lines(tie('member'), 3)}}`,
    ),
  };
});

const IMPORTS = [
  'kotlin.jvm.java',
  'lib.*',
  'lib.model',
  'java.beans.*',
  'kotlin.properties.Delegates',
  'p.Form.Companion.of',
];

export const currentSource = code`package p\n${fc.subarray(IMPORTS).map((paths) => paths.map((path) => `import ${path}\n`).join(''))}class S : java.io.Serializable\n${lines(member, 4)}`;

const version = one('1.0.0', '1.1.0-beta-17', '1.3.72', '2.2.0');
const decoy = one('', 'grpcKotlinVersion=0.2.1\n', 'rxkotlin_version = "0.60.0"\n');

/** A project of Kotlin 1.0 or later. */
export const currentProject = fc
  .oneof(
    fc.tuple(fc.constant('gradle.properties'), code`${decoy}kotlinVersion=${version}`),
    fc.tuple(fc.constant('build.gradle.kts'), code`${decoy}plugins { kotlin("jvm") version "${version}" }`),
    fc.tuple(
      fc.constant('pom.xml'),
      code`<project><version>0.1</version><properties><kotlin.version>${version}</kotlin.version></properties></project>`,
    ),
  )
  .map(([path, text]) => ({
    [path]: text,
    'Form.kt':
      'package p\nclass Form { fun isValid() = true\n companion object { fun of() = Form() } }\nfun Form.check() = false',
    'Route.java': 'package p; @interface Route { String name() default ""; String[] value(); }',
  }));
