// Makes a call of a row of the old library from its signature.
import { nameOf, parametersOf, typeOf } from '../../src/syntax/parts/declarations.js';
import { Syntax } from '../../src/syntax/syntax.js';

const TYPE_ARGUMENTS = { T: 'Int', R: 'Int', K: 'Int', V: 'Int', C: 'ArrayList<Int>', A: 'StringBuilder' };

const number = (type, value) =>
  type === 'Boolean'
    ? `${value > 1}`
    : type === 'Char'
      ? `'${'_abc'[value]}'`
      : type === 'Int'
        ? `${value}`
        : `${value}.to${type}()`;
const PRIMITIVE = '(Boolean|Byte|Char|Short|Int|Long|Float|Double)';

/** By `name: Type`, the first pattern that matches. `this` is the receiver. */
const SAMPLES = [
  [/^(charsetName|charset): String/, '"UTF-8"'],
  [/^xml: File$/, 'xml()'],
  [/^xml: String$/, 'xml().path'],
  [/^xml: InputStream$/, 'xml().inputStream()'],
  [/InputSource$/, 'org.xml.sax.InputSource(xml().reader())'],
  [/dom\.Document(\?)?$/, (_, mark) => (mark ? 'document().takeIf { true }' : 'document()')],
  [/dom\.(Element|Node)(\?)?$/, (_, __, mark) => `document().documentElement${mark ? '.takeIf { true }' : ''}`],
  [/dom\.NodeList(\?)?$/, (_, mark) => `document().getElementsByTagName("b")${mark ? '.takeIf { true }' : ''}`],
  [/^regex: String/, '"[b]"'],
  [/^(old|new): CharSequence/, 'StringBuilder("a")'],
  [/^(prefix|suffix|text): String/, '" "'],
  [/^replacement: String/, '"-"'],
  [/^(separator|postfix|old|delimiters): String/, '"a"'],
  [/^limit: Int/, '5'],
  [/^(from|offset|otherOffset|flags): Int/, '0'],
  [/^(start|step): (\w+)$/, (_, __, type) => number(type, 1)],
  [/^end: (\w+)$/, (_, type) => number(type, 2)],
  [/^this: Int\?$/, '(3 as Int?)'],
  [/^this: (Iterable<Int\?>|Array<Int\?>)\?$/, (_, type) => `(null as ${type}?)`],
  [/^this: (\w+)\.Companion$/, (_, type) => type],
  [/^this: Pair</, '(1 to 2)'],
  [/^this: Triple</, 'Triple(1, 2, 3)'],
  [/^this: ArrayList</, 'arrayListOf(2, 3, 1)'],
  [/^this: MutableCollection</, 'arrayListOf(2, 3, 1)'],
  [/ConcurrentMap</, 'java.util.concurrent.ConcurrentHashMap<Int, Int>()'],
  [/: FileTreeWalk$/, 'file().walk()'],
  [/: (Int|Long|Char)Range$/, (_, type) => `(${number(type, 1)}..${number(type, 3)})`],
  [/^this: String\?$/, '("ab" as String?)'],
  [/^this: (String|CharSequence)$/, '" abca "'],
  [/: (String|CharSequence|Any)\??$/, '"b"'],
  [/^this: (Int|Number)$/, '3'],
  [/: Boolean$/, 'true'],
  [new RegExp(`^this: ${PRIMITIVE}$`), (_, type) => number(type, 3)],
  [new RegExp(`: ${PRIMITIVE}\\??$`), (_, type) => number(type, 1)],
  [/^(bytes|this): ByteArray$/, 'byteArrayOf(98, 97)'],
  [/^target: CharArray$/, "charArrayOf('_', '_')"],
  [
    new RegExp(`: ${PRIMITIVE}Array$`),
    (_, type) => `${type.toLowerCase()}ArrayOf(${number(type, 2)}, ${number(type, 1)})`,
  ],
  [/: Array<String>$/, 'arrayOf("b", "a")'],
  [/: Array</, 'arrayOf(2, 3, 1)'],
  [/: Iterable<String>$/, 'listOf("b", "a")'],
  [/: Sequence<String>$/, 'sequenceOf("b", "a")'],
  [/^this: Iterable</, 'listOf(2, 3, 1).asIterable()'],
  [/: (Iterable|Collection|List)</, 'listOf(2, 3, 1)'],
  [/: ArrayList</, 'arrayListOf<Int>()'],
  [/: Sequence</, 'sequenceOf(2, 3, 1)'],
  [/: Iterator<Int\?>$/, 'listOf<Int?>(2, 3).iterator()'],
  [/: Iterator</, 'listOf(2, 3, 1).iterator()'],
  [/: Map\.Entry</, 'mapOf(1 to 2).entries.first()'],
  [/^map: /, 'hashMapOf<String, Any?>("delegated" to 1)'],
  [/: Map</, 'mapOf(1 to 2)'],
  [/: MutableMap</, 'mutableMapOf(1 to 2)'],
  [/: Pair</, '1 to 2'],
  [/: Comparator</, 'reverseOrder<Int>()'],
  [/: (Appendable|StringBuilder)$/, 'StringBuilder()'],
  [/: Enum</, 'Thread.State.NEW'],
  [/: Throwable$/, 'Error("a", Error("b"))'],
  [/: Charset$/, 'Charsets.UTF_8'],
  [/Charset(De|En)coder$/, (_, way) => `Charsets.UTF_8.new${way}coder()`],
  [/: Regex$/, 'Regex("(b)")'],
  [/: MatchResult$/, 'Regex("(b)").find("ab")!!'],
  [/^target: File$/, 'File("copy")'],
  [/: File$/, 'file()'],
  [/URL$/, 'file().toURI().toURL()'],
  [/: InputStream$/, 'file().inputStream()'],
  [/: OutputStream$/, 'file().outputStream()'],
  [/: BufferedReader$/, 'file().bufferedReader()'],
  [/: kotlin\.time\.Duration$/, 'kotlin.time.Duration.parse("36h")'],
  [/\.TimeUnit$/, 'java.util.concurrent.TimeUnit.MINUTES'],
  [/: Thread$/, 'Thread()'],
  [
    /Executor(Service)?$/,
    (_, service) =>
      service
        ? '(java.util.concurrent.ForkJoinPool.commonPool() as java.util.concurrent.ExecutorService)'
        : 'java.util.concurrent.Executor { it.run() }',
  ],
  [/java\.math\.(\w+)$/, (_, type) => `java.math.${type}("7")`],
  [/: ClosedRange</, '((1..3) as ClosedRange<Int>)'],
  [/: ClosedFloatingPointRange<(\w+)>/, (_, type) => `(${number(type, 1)}..${number(type, 3)})`],
  [/: (Int|Long|Char)Progression$/, (_, type) => `(${number(type, 3)} downTo ${number(type, 1)})`],
  [/: Class<Int>$/, 'Int::class.javaObjectType'],
  [/: Class<IllegalStateException>$/, 'IllegalStateException::class.java'],
  [/: Class</, 'Sample::class.java'],
  [/: KClass</, 'Sample::class'],
  [/: KProperty</, 'Sample::n'],
  [/reflect\.Field$/, 'Sample::class.java.getDeclaredField("n")'],
  [/: Metadata$/, 'Sample::class.java.getAnnotation(Metadata::class.java)'],
  [/: Delegates$/, 'Delegates'],
  [/: Read\w+Property</, 'Delegates.observable(1) { _, _, _ -> }'],
];

const LAMBDAS = [
  [/^suspend /, '{ yield(1) }'],
  [/^\(\) -> Int\?$/, '{ null as Int? }'],
  [/^\(Int\) -> Int\?$/, '{ if (it < 3) it + 1 else null }'],
  [/^\(\) -> Boolean$/, '{ false }'],
  [/^\(\) -> /, '{ 1 }'],
  [/^StringBuilder\./, '{ append("a") }'],
  [/Element\.\(\)/, '{ setAttribute("a", "b") }'],
  [/^\(Map\.Entry/, '{ -it.value }'],
  [/^\(Char\) -> Boolean$/, "{ it != 'c' }"],
  [/^\(Int\) -> Boolean$/, '{ it > 1 }'],
  [/^\(Int\) -> Iterator/, '{ listOf(it, it).iterator() }'],
  [/^\(Int\) -> Iterable/, '{ listOf(it, it) }'],
  [/^\(Int, Int\) -> Int$/, '{ a, b -> a - b }'],
  [/^\(\w+, \w+\) -> /, '{ a, b -> "$a$b".length }'],
  [/^\(MatchResult\)/, '{ "<${it.value}>" }'],
  [/^\(Int\) -> /, '{ -it }'],
  [/^\(\w+\) -> /, '{ "$it".length }'],
];

function sampleFor(name, type) {
  const lambda = /->/.test(type) && LAMBDAS.find(([pattern]) => pattern.test(type.replace(/^\((.*->.*)\)$/, '$1')));
  if (lambda) return lambda[1];
  const [pattern, sample] = SAMPLES.find(([candidate]) => candidate.test(`${name}: ${type}`)) ?? [];
  if (!pattern) throw new Error(`no sample for ${name}: ${type}`);
  return typeof sample === 'string' ? sample : sample(...pattern.exec(`${name}: ${type}`));
}

const isVararg = ({ text }) => text.startsWith('vararg');

/** For a row that has a replacement. */
export function sampleCall({ old }) {
  const [declaration] = new Syntax(old).root.children;
  const name = nameOf(declaration);
  const bound = /T : (Throwable|Annotation)/.exec(old)?.[1];
  const types = {
    ...TYPE_ARGUMENTS,
    ...(bound && { T: bound === 'Throwable' ? 'IllegalStateException' : 'Metadata' }),
  };
  const concrete = (type) => type.replace(/\b[A-Z]\b/g, (letter) => types[letter]).replace(/\b(in|out) /g, '');
  const receiver =
    declaration.child('receiver') && sampleFor('this', concrete(declaration.child('receiver').text.slice(0, -1)));
  // A document takes only one root.
  const self =
    name === 'addElement' && receiver === 'document()' ? `${receiver}.apply { removeChild(firstChild) }` : receiver;
  const given = parametersOf(declaration).flatMap((parameter, index, all) => {
    const sample =
      /fails/i.test(name) && nameOf(parameter) === 'block'
        ? '{ error("a") }'
        : sampleFor(nameOf(parameter), concrete(typeOf(parameter).text));
    if (all.slice(0, index).some(isVararg)) return [`${nameOf(parameter)} = ${sample}`];
    return isVararg(parameter) ? [sample, sample] : [sample];
  });
  const letters = declaration.child('typeParameters')?.children.map(nameOf) ?? [];
  const needsTypes = !receiver || receiver === 'Delegates' || name === 'invoke';
  const typeArguments =
    needsTypes && letters.length > 0 ? `<${letters.map((letter) => types[letter]).join(', ')}>` : '';
  const call = `${self ? `${self}.` : ''}${name}${declaration.is('function') ? `${typeArguments}(${given.join(', ')})` : ''}`;
  // These throw outside their monitor, and `wait()` would never end inside it.
  return /^(wait|notify|notifyAll)$/.test(name) ? `runCatching { ${call} }.exceptionOrNull()?.javaClass` : call;
}
