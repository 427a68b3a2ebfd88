// What the built-in types had in the early milestones.
import type { FormerFunction } from '../../../../src/rewrite/fix.js';
import { forEachOf, gone, row } from './rows.js';

const SIGNS = Object.entries({ plus: '+', minus: '-', times: '*', div: '/', rem: '%' });
const WHOLE = ['Int', 'Long', 'Char'];
const BOUNDS = [...WHOLE.map((type) => [type, type, type]), ['Int', 'Long', 'Long'], ['Long', 'Int', 'Long']];

export const BUILT_INS: readonly FormerFunction[] = [
  row('fun <T : Any> T?.sure(): T', 'this!!'),

  // Java's statics, where Kotlin's companion has a member of that name. The fix java-types takes the others.
  ...forEachOf(
    ['Boolean', 'Byte', 'Short', 'Long', 'Float', 'Double'],
    row('fun #.Companion.toString(value: #): String', 'value.toString()'),
  ),

  // Tuples
  row('val <A> Pair<A, *>._1: A', 'this.first'),
  row('val <B> Pair<*, B>._2: B', 'this.second'),
  row('val <A> Triple<A, *, *>._1: A', 'this.first'),
  row('val <B> Triple<*, B, *>._2: B', 'this.second'),
  row('val <C> Triple<*, *, C>._3: C', 'this.third'),
  row('fun <T, R> Tuple2(first: T, second: R): Pair<T, R>', 'Pair<T, R>(first, second)'),
  row('fun <T, R, V> Tuple3(first: T, second: R, third: V): Triple<T, R, V>', 'Triple<T, R, V>(first, second, third)'),

  // Ranges
  ...BOUNDS.flatMap(([from, to, result]) => [
    row(`fun ${from}.upto(end: ${to}): ${result}Range`, 'this..end'),
    row(`fun ${from}.downto(end: ${to}): ${result}Progression`, 'this downTo end', {
      note: 'downto gave nothing where its bounds were equal, and downTo gives that one number',
    }),
  ]),
  ...forEachOf(
    WHOLE,
    row('val #Range.end: #', 'this.endInclusive'),
    row('val #Progression.end: #', 'this.last', {
      note: 'end was the bound as it was written, and last is the last item, which differs if the step passes the bound',
    }),
    row('val #Progression.reversed: #Progression', 'this.reversed()'),
    row('val #Progression.isReversed: Boolean', 'this.step < 0'),
  ),
  ...forEachOf(['Int', 'Char'], row('val #Range.size: Int', 'this.count()')),
  row(
    'fun CharProgression(start: Char, end: Char, step: Int): CharProgression',
    'CharProgression.fromClosedRange(start, end, step)',
  ),
  ...forEachOf(
    ['Double', 'Float'],
    row(
      'fun #.downTo(end: Int): Iterable<#>',
      'generateSequence(this) { last -> last - 1 }.takeWhile { next -> next >= end }.asIterable()',
    ),
    gone('fun ClosedFloatingPointRange<#>.reversed(): Iterable<#>', 'count down with generateSequence'),
  ),

  // A Char was a number.
  ...forEachOf(
    ['Long', 'Double'],
    ...SIGNS.flatMap(([name, sign]) => [
      row(`fun #.${name}(other: Char): #`, `this ${sign} other.code`),
      row(`fun Char.${name}(other: #): #`, `this.code ${sign} other`),
    ]),
  ),
  ...forEachOf(
    ['Byte', 'Short', 'Long', 'Double'],
    row('fun #.compareTo(other: Char): Int', 'this.compareTo(other.code)'),
    row('fun Char.compareTo(other: #): Int', 'this.code.compareTo(other)'),
  ),
  row('fun Char.category(): CharCategory', 'this.category'),
  row('fun Char.directionality(): CharDirectionality', 'this.directionality'),
];
