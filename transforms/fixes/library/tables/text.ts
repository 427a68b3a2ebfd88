import type { FormerFunction } from '../../../../src/rewrite/fix.js';
import { forEachOf, importing, OF_PAIRS, row } from './rows.js';

const CHARSET = importing('java.nio.charset.Charset');

export const TEXT: readonly FormerFunction[] = [
  // The members of Java's String that Kotlin hides
  row('fun CharSequence.charAt(index: Int): Char', 'this[index]'),
  row('fun String.concat(other: String): String', 'this + other'),
  row('fun String.equalsIgnoreCase(other: String?): Boolean', 'this.equals(other, ignoreCase = true)'),
  row('fun String.compareToIgnoreCase(other: String): Int', 'this.compareTo(other, ignoreCase = true)'),
  row('fun String.getBytes(): ByteArray', 'this.toByteArray(Charset.defaultCharset())', CHARSET),
  row('fun String.getBytes(charset: Charset): ByteArray', 'this.toByteArray(charset)'),
  ...forEachOf(
    ['getBytes', 'toByteArray'],
    row('fun String.#(charsetName: String): ByteArray', 'this.toByteArray(charset(charsetName))'),
  ),
  row(
    'fun String.getChars(from: Int, to: Int, target: CharArray, offset: Int): Any',
    'this.toCharArray(target, offset, from, to)',
  ),
  row(
    'fun String.regionMatches(ignoreCase: Boolean, offset: Int, other: String, otherOffset: Int, length: Int): Boolean',
    'this.regionMatches(offset, other, otherOffset, length, ignoreCase)',
  ),
  row('fun String(bytes: ByteArray, charsetName: String): String', 'String(bytes, charset(charsetName))'),
  row(
    'fun String(bytes: ByteArray, offset: Int, length: Int, charsetName: String): String',
    'String(bytes, offset, length, charset(charsetName))',
  ),
  row(
    'fun String.replace(old: CharSequence, new: CharSequence): String',
    'this.replace(old.toString(), new.toString())',
  ),
  row('fun ByteArray.toString(charsetName: String): String', 'this.toString(charset(charsetName))'),

  // Regular expressions
  row('fun String.matches(regex: String): Boolean', 'this.matches(regex.toRegex())'),
  row(
    'fun String.replaceAll(regex: String, replacement: String): String',
    'this.replace(regex.toRegex(), replacement)',
  ),
  row(
    'fun String.replaceAll(regex: String, body: (MatchResult) -> String): String',
    'this.replace(regex.toRegex(), body)',
  ),
  row('fun MatchResult.group(): String', 'this.value'),
  row('fun MatchResult.group(index: Int): String?', 'this.groups[index]?.value'),
  row('fun MatchResult.start(): Int', 'this.range.first'),
  row('fun MatchResult.end(): Int', 'this.range.last + 1'),
  row('fun String.split(regex: String, limit: Int): Array<String>', 'regex.toPattern().split(this, limit)'),
  row(
    'fun String.splitBy(vararg delimiters: String, ignoreCase: Boolean = false, limit: Int = 0): List<String>',
    'this.splitToSequence(*delimiters, ignoreCase = ignoreCase, limit = limit).toList()',
  ),
  row(
    'fun String.replaceFirstLiteral(old: String, new: String): String',
    'this.replaceFirst(old, new, ignoreCase = false)',
  ),
  row(
    'fun String.replaceFirstLiteral(old: String, new: String, ignoreCase: Boolean): String',
    'this.replaceFirst(old, new, ignoreCase)',
  ),
  row('fun String.toRegex(flags: Int): java.util.regex.Pattern', 'this.toPattern(flags)'),
  row('fun Regex.matcher(input: CharSequence): java.util.regex.Matcher', 'this.toPattern().matcher(input)'),
  row('fun Regex.match(input: CharSequence): MatchResult?', 'this.find(input)'),
  row('fun Regex.matchAll(input: CharSequence): Sequence<MatchResult>', 'this.findAll(input)'),
  row('fun Regex.match(input: CharSequence, start: Int): MatchResult?', 'this.find(input, start)'),
  row('fun Regex.matchAll(input: CharSequence, start: Int): Sequence<MatchResult>', 'this.findAll(input, start)'),
  row('fun Regex.pattern(): String', 'this.pattern'),
  row('fun Regex.hasMatch(input: CharSequence): Boolean', 'this.containsMatchIn(input)'),

  // Trimming
  row('fun String.trim(text: String): String', 'this.removePrefix(text).removeSuffix(text)'),
  row('fun String.trim(prefix: String, suffix: String): String', 'this.removePrefix(prefix).removeSuffix(suffix)'),
  row('fun String.trimLeading(prefix: String): String', 'this.removePrefix(prefix)'),
  row('fun String.trimTrailing(suffix: String): String', 'this.removeSuffix(suffix)'),
  row('fun String.trimLeading(): String', "this.trimStart { it <= ' ' }", {
    except: { from: 'M12', now: 'this.trimStart()' },
  }),
  row('fun String.trimTrailing(): String', "this.trimEnd { it <= ' ' }", {
    except: { from: 'M12', now: 'this.trimEnd()' },
  }),

  // A string as a collection
  row('val CharSequence.size: Int', 'this.length'),
  row('fun CharSequence.size(): Int', 'this.length'),
  row('fun String?.isNotEmpty(): Boolean', '!this.isNullOrEmpty()'),
  row('fun String.reverse(): String', 'this.reversed()'),
  row('fun CharSequence.get(start: Int, end: Int): CharSequence', 'this.subSequence(start, end)'),
  row(
    'fun String.findNot(predicate: (Char) -> Boolean): Char?',
    'this.asSequence().filterNot(predicate).firstOrNull()',
  ),
  ...forEachOf(['toCharList', 'toCollection'], row('fun String.#(): List<Char>', 'this.toList()')),
  row('fun String.toArrayList(): ArrayList<Char>', 'this.toCollection(arrayListOf())'),
  row(
    'fun String.toLinkedList(): LinkedList<Char>',
    'this.toCollection(LinkedList())',
    importing('java.util.LinkedList'),
  ),
  row('fun <K> String.toMap(selector: (Char) -> K): Map<K, Char>', 'this.associateBy(selector)', OF_PAIRS),
  row('fun String.withIndices(): List<Pair<Int, Char>>', 'this.mapIndexed { index, char -> index to char }'),
  row('fun <R> String.zip(other: Iterable<R>): List<Pair<Char, R>>', 'this.asIterable().zip(other)'),
  ...forEachOf(
    ['dropWhile', 'takeWhile'],
    row(
      'fun <A : Appendable> String.#To(result: A, predicate: (Char) -> Boolean): Appendable',
      'result.append(this.#(predicate))',
    ),
  ),
  row('val String.reader: StringReader', 'this.reader()'),
  row('fun StringBuilder(body: StringBuilder.() -> Unit): StringBuilder', 'StringBuilder().apply(body)'),

  // Characters
  row('fun Char.isJavaLetter(): Boolean', 'this.isJavaIdentifierStart()'),
  row('fun Char.isJavaLetterOrDigit(): Boolean', 'this.isJavaIdentifierPart()'),
  ...[
    ['plus', '+'],
    ['minus', '-'],
    ['times', '*'],
    ['div', '/'],
  ].map(([name, sign]) => row(`fun Int.${name}(other: Char): Int`, `this ${sign} other.code`)),
  ...[
    ['times', '*'],
    ['div', '/'],
    ['rem', '%'],
  ].map(([name, sign]) => row(`fun Char.${name}(other: Int): Int`, `this.code ${sign} other`)),
  row('fun Char.compareTo(other: Int): Int', 'this.code.compareTo(other)'),
  row('fun Int.compareTo(other: Char): Int', 'this.compareTo(other.code)'),
];
