import { SAME } from '../helpers/cases.js';
import { recordedCompilers } from '../helpers/compiler.js';
import { fixCases } from '../helpers/fix-cases.js';

const gone = (replacement, declaration, ...imports) =>
  `@Deprecated("", ReplaceWith(${[replacement, ...imports].map((text) => `"${text}"`).join(', ')}), DeprecationLevel.ERROR) ${declaration} = null!!`;

const LIBRARY = [
  'var log = ""',
  'fun note(n: Int): Int { log += n; return n }',
  'fun minus(a: Int, b: Int = 1) = a - b',
  'class Box(val n: Int) { fun each(f: (Int) -> Int) = f(n) }',
  gone('n + other', 'fun Box.plus(other: Int): Int'),
  gone('this.n.inc()', 'fun Box.next(): Int'),
  gone('x * x', 'fun square(x: Int): Int'),
  gone('minus(a, b)', 'fun subtract(b: Int = 1, a: Int): Int'),
  gone('minus(first, second)', 'fun less(first: Int, second: Int = 1): Int'),
  gone('each(block)', 'fun Box.visit(block: (Int) -> Int): Int'),
  gone('listOf(*items).size', 'fun count(vararg items: Int): Int'),
  gone('BitSet(n).isEmpty', 'fun blank(n: Int): Boolean', 'java.util.BitSet'),
  gone('missing(n)', 'fun broken(n: Int): Int'),
  'val scale = 2',
  gone('a * scale', 'fun scaled(a: Long): Long'),
  gone('listOf(1).map { x -> x + n }', 'fun raised(n: Int): List<Int>'),
  gone('minus(a, b)', 'fun lessFive(a: Int, b: Int = 5): Int'),
  gone('minus(b, a)', 'fun swapped(b: Int, a: Int): Int'),
  gone('minus(note(1), a)', 'fun fromOne(a: Int): Int'),
  gone('this.firstOrNull().toString()', 'fun String.initial(): String'),
  gone('n', 'val Box.size: Int get()'),
  gone('n', 'fun same(n: Int): Int'),
  gone('a - b', 'fun gap(a: Int, b: Int): Int'),
  gone('this?.inc()', 'fun Int?.above(): Int?'),
  gone('this + n * n', 'fun Int.plusSquare(n: Int): Int'),
  gone('\\"<\\$this>\\"', 'fun Int.tagged(): String'),
  gone('n.let { n -> n + 1 }', 'fun after(n: Int): Int'),
].join('\n');

fixCases(
  recordedCompilers('replace-with'),
  { files: { 'Library.kt': LIBRARY } },
  {
    'precedence, inside and outside': [
      'val a = Box(1).plus(4 shr 1) * 2',
      'val a = (Box(1).n + (4 shr 1)) * 2',
      { shows: ['a', '6'] },
    ],
    'a safe call on a chain': [
      'fun f(b: Box?) = b?.next()',
      'fun f(b: Box?) = b?.let { it.n.inc() }',
      { shows: ['f(null) to f(Box(1))', '(null, 2)'] },
    ],
    'a safe call on anything else': [
      'fun f(b: Box?) = b?.plus(note(1))',
      'fun f(b: Box?) = b?.let { it.n + note(1) }',
      { shows: ['f(null) to log', '(null, )'] },
    ],
    'an argument that is used twice': [
      'fun f(n: Int) = square(n) + square(note(n))',
      'fun f(n: Int) = (n * n) + note(n).let { x -> x * x }',
      { shows: ['f(2) to log', '(8, 2)'] },
    ],
    'arguments that change places': [
      'val a = subtract(note(1), note(2))',
      'val a = note(1).let { b -> minus(note(2), b) }',
      { shows: ['a to log', '(1, 12)'] },
    ],
    'named arguments, and one that is left out': [
      'val a = less(second = 1, first = 5) + less(3)',
      'val a = minus(5, 1) + minus(3, 1)',
      { shows: ['a', '6'] },
    ],
    'a lambda keeps its label': [
      'val a = Box(1).visit { return@visit it }',
      'val a = Box(1).each visit@{ return@visit it }',
      { shows: ['a', '1'] },
    ],
    'a vararg': ['val a = count(1, 2)', 'val a = listOf(1, 2).size', { shows: ['a', '2'] }],
    'an import': [
      'val a = blank(1)\n',
      'import java.util.BitSet\nval a = BitSet(1).isEmpty\n',
      { shows: ['a', 'true'] },
    ],
    'an import whose name is taken': [
      'class BitSet\nval a = blank(1)',
      'class BitSet\nval a = java.util.BitSet(1).isEmpty',
    ],
    'an implicit receiver, and a local in the way': [
      'fun Box.f() = size\nfun Box.g(n: Int) = "$size $n"',
      'fun Box.f() = n\nfun Box.g(n: Int) = "${this.n} $n"',
      { shows: ['Box(1).g(2)', '1 2'] },
    ],
    "a name of the template's that a local hides": [
      'fun f(scale: Int) = scaled(3)',
      SAME,
      { reports: ['compile-error'] },
    ],
    "an argument that the template's lambda would capture": [
      'fun f(x: Int) = raised(x)',
      'fun f(x: Int) = x.let { n -> listOf(1).map { x -> x + n } }',
      { shows: ['f(10)', '[11]'] },
    ],
    "the old function's default, types and names": [
      'val a = listOf(lessFive(7), scaled(2000000000), swapped(b = 3, a = 1))',
      'val a = listOf(minus(7, 5), 2000000000L * scale, minus(3, 1))',
      { shows: ['a', '[2, 4000000000, 2]'] },
    ],
    'a variable that a later argument changes': [
      'fun f(): Int { var i = 1; return subtract(i, ++i) }',
      'fun f(): Int { var i = 1; return i.let { b -> minus(++i, b) } }',
      { shows: ['f()', '1'] },
    ],
    "an argument comes before the template's own calls": [
      'val a = fromOne(note(2))',
      'val a = note(2).let { a -> minus(note(1), a) }',
      { shows: ['a to log', '(-1, 21)'] },
    ],
    'a safe call through a link that may give null': [
      'fun f(s: String?) = s?.initial()',
      'fun f(s: String?) = s?.let { it.firstOrNull().toString() }',
      { shows: ['f("")?.length', '4'] },
    ],
    'a template that is only a parameter': ['val a = same(1 + 2) * 2', 'val a = (1 + 2) * 2', { shows: ['a', '6'] }],
    'an argument with a line break that only its parentheses allowed': [
      'fun f() { log += same(1\n+ 2) }',
      'fun f() { log += (1\n+ 2) }',
      { shows: ['f().let { log }', '3'] },
    ],
    'a line comment does not end the statement': [
      'fun f() { log += gap(5, // five\n2) }',
      'fun f() { log += ( // five\n5 - 2) }',
      { shows: ['f().let { log }', '3'] },
    ],
    'a line comment does not cut a value off its return': [
      'fun f(): Int { return square( // two\n2) }',
      'fun f(): Int { return ( // two\n2 * 2) }',
      { shows: ['f()', '4'] },
    ],
    "the template's own safe call": [
      'fun f(n: Int?) = n.above()',
      'fun f(n: Int?) = n?.inc()',
      { shows: ['f(null)', 'null'] },
    ],
    'a variable does not hide the receiver': [
      'fun f(n: Int) = n.plusSquare(note(2))',
      'fun f(n: Int) = note(2).let { n2 -> n + n2 * n2 }',
      { shows: ['f(10)', '14'] },
    ],
    'a receiver in a string': ['val a = note(1).tagged()', 'val a = "<${note(1)}>"', { shows: ['a', '<1>'] }],
    "a parameter that one of the template's lambdas hides": [
      'fun f(n: Int) = after(1)',
      'fun f(n: Int) = 1.let { n -> n + 1 }',
      { shows: ['f(10)', '2'] },
    ],
    'a reference': ['val a = "a".map(Char::toUpperCase)', 'val a = "a".map { it.uppercaseChar() }'],
    'a replacement that does not compile is undone': ['val a = broken(1)', SAME, { reports: ['compile-error'] }],
  },
);
