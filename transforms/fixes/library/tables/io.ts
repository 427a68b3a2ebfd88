import type { FormerFunction } from '../../../../src/rewrite/fix.js';
import { forEachOf, gone, importing, inPackage, RECENT, row } from './rows.js';

export const IO: readonly FormerFunction[] = inPackage(
  'kotlin.io',
  // A charset could be given by its name.
  ...forEachOf(
    ['File', 'java.net.URL'],
    row('fun #.readText(charsetName: String): String', 'this.readText(charset(charsetName))'),
  ),
  row('fun File.readLines(charsetName: String): List<String>', 'this.readLines(charset(charsetName))'),
  row(
    'fun File.forEachLine(charsetName: String, action: (String) -> Unit): Unit',
    'this.forEachLine(charset(charsetName), action)',
  ),
  ...forEachOf(
    ['writeText', 'appendText'],
    row('fun File.#(text: String, charsetName: String): Unit', 'this.#(text, charset(charsetName))'),
  ),
  row('fun InputStream.reader(charsetName: String): InputStreamReader', 'this.reader(charset(charsetName))'),
  row(
    'fun InputStream.bufferedReader(charsetName: String): BufferedReader',
    'this.bufferedReader(charset(charsetName))',
  ),
  row('fun OutputStream.writer(charsetName: String): OutputStreamWriter', 'this.writer(charset(charsetName))'),
  row(
    'fun OutputStream.bufferedWriter(charsetName: String): BufferedWriter',
    'this.bufferedWriter(charset(charsetName))',
  ),
  row(
    'fun InputStream.reader(decoder: java.nio.charset.CharsetDecoder): InputStreamReader',
    'InputStreamReader(this, decoder)',
    importing('java.io.InputStreamReader'),
  ),
  row(
    'fun OutputStream.writer(encoder: java.nio.charset.CharsetEncoder): OutputStreamWriter',
    'OutputStreamWriter(this, encoder)',
    importing('java.io.OutputStreamWriter'),
  ),

  ...forEachOf(
    ['Reader', 'Writer'],
    row(
      'fun File.buffered#(size: Int): Buffered#',
      'this.buffered#(Charset.defaultCharset(), size)',
      importing('java.nio.charset.Charset'),
    ),
  ),
  row('fun File.copyTo(target: File, size: Int): File', 'this.copyTo(target, overwrite = true, bufferSize = size)'),
  row('fun File.forEachBlock(action: (ByteArray, Int) -> Unit, size: Int): Unit', 'this.forEachBlock(size, action)'),
  row('fun BufferedReader.lineIterator(): Iterator<String>', 'this.lineSequence().iterator()'),
  row('val ByteArray.inputStream: ByteArrayInputStream', 'this.inputStream()'),
  row('fun InputStream.readBytes(estimatedSize: Int): ByteArray', 'this.readBytes()', RECENT),
  row('val defaultBufferSize: Int', '64 * 1024'),
  row('val defaultBlockSize: Int', '4096'),
  row('val minimumBlockSize: Int', '512'),
  row('val defaultCharset: Charset', 'Charsets.UTF_8'),
  row('fun File.relativeToFile(base: File): File', 'File(this.toRelativeString(base))', importing('java.io.File')),
  row(
    'fun FileTreeWalk.enter(action: (File) -> Unit): FileTreeWalk',
    'this.onEnter { folder -> folder.let(action); true }',
  ),
  row('fun FileTreeWalk.leave(action: (File) -> Unit): FileTreeWalk', 'this.onLeave(action)'),
  row('fun FileTreeWalk.fail(action: (File, IOException) -> Unit): FileTreeWalk', 'this.onFail(action)'),
  gone(
    'fun FileTreeWalk.treeFilter(predicate: (File) -> Boolean): FileTreeWalk',
    'use onEnter for folders, and filter for files',
  ),

  row('val File.directory: File', 'if (this.isDirectory) this else this.parentFile!!'),
  row('fun File.recurse(action: (File) -> Unit): Unit', 'this.walkTopDown().forEach(action)', {
    note: 'recurse visited a file that does not exist, and walkTopDown does not',
  }),
  row(
    'fun String.separatorsToSystem(): String',
    "this.replace('\\\\', '/').replace('/', File.separatorChar)",
    importing('java.io.File'),
  ),
  gone('fun File.isDescendant(file: File): Boolean', 'compare canonical files with startsWith'),
  gone('fun File.relativePath(descendant: File): String', 'use descendant.toRelativeString(folder)'),
  gone('fun File.filePathComponents(): Any', 'use toPath()'),
  gone('fun File.subPath(from: Int, to: Int): File', 'use toPath().subpath(from, to)'),
  gone('val File.root: File?', 'use toPath().root'),
  gone('val File.rootName: String', 'use toPath().root'),
  ...forEachOf(
    ['pathSeparatorsToSystem', 'allSeparatorsToSystem'],
    gone('fun String.#(): String', 'replace the separators with File.pathSeparatorChar'),
  ),
);
