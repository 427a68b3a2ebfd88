import { deflateRawSync } from 'node:zlib';

const u2 = (number) => Buffer.from([number >> 8, number & 255]);
const u4 = (number) => Buffer.concat([u2(number >>> 16), u2(number & 0xffff)]);
const list = (items) => Buffer.concat([u2(items.length), ...items]);

/** Each UTF-16 unit is encoded by itself, and NUL in two bytes. */
const modifiedUtf8 = (text) =>
  Buffer.from(
    text.split('').flatMap((unit) => {
      const code = unit.charCodeAt(0);
      if (code > 0 && code < 0x80) return [code];
      const last = 0x80 | (code & 63);
      return code < 0x800 ? [0xc0 | (code >> 6), last] : [0xe0 | (code >> 12), 0x80 | ((code >> 6) & 63), last];
    }),
  );

/**
 * Writes the class file of an annotation, so that the tests need no JDK. `elements` maps names to return descriptors.
 * `meta` maps types to enum constants, or to lists of strings by name. The elements in `jvmNamed` have a `@JvmName`.
 */
export function classFile({ elements = {}, defaults = [], meta = {}, jvmNamed = [], isAnnotation = true }) {
  const strings = [];
  // Slots 1 and 2 hold a long, which takes two.
  const index = (text) => u2(3 + (strings.includes(text) ? strings.indexOf(text) : strings.push(text) - 1));
  const attribute = (name, body) => Buffer.concat([index(name), u4(body.length), body]);
  const constant = (name) => Buffer.concat([Buffer.from('e'), index('LEnum;'), index(name)]);
  const string = (text) => Buffer.concat([Buffer.from('s'), index(text)]);
  const array = (name, items) => Buffer.concat([index(name), Buffer.from('['), list(items)]);
  const annotation = ([type, values]) =>
    Buffer.concat([
      index(`L${type};`),
      list(
        Array.isArray(values)
          ? [array('value', values.map(constant))]
          : Object.entries(values).map(([name, texts]) => array(name, texts.map(string))),
      ),
    ]);
  const jvmName = (name) =>
    Buffer.concat([index('Lkotlin/jvm/JvmName;'), list([Buffer.concat([index('name'), string(name)])])]);
  const method = ([name, type]) =>
    Buffer.concat([
      u2(0x401),
      index(name),
      index(`()${type}`),
      list([
        ...(defaults.includes(name) ? [attribute('AnnotationDefault', constant('X'))] : []),
        ...(jvmNamed.includes(name) ? [attribute('RuntimeInvisibleAnnotations', list([jvmName(name)]))] : []),
      ]),
    ]);

  const body = Buffer.concat([
    u2(isAnnotation ? 0x2601 : 0x21),
    u4(0),
    list([]),
    list([]),
    list(Object.entries(elements).map(method)),
    list([attribute('RuntimeVisibleAnnotations', list(Object.entries(meta).map(annotation)))]),
  ]);
  const pool = strings.map(modifiedUtf8).map((bytes) => Buffer.concat([Buffer.from([1]), u2(bytes.length), bytes]));
  return Buffer.concat([
    u4(0xcafebabe),
    u4(52),
    u2(3 + strings.length),
    Buffer.from([5]),
    Buffer.alloc(8),
    ...pool,
    body,
  ]);
}

const little = (size, number) => {
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64LE(BigInt(number));
  return bytes.subarray(0, size);
};
const record = (signature, ...fields) =>
  Buffer.concat([Buffer.from(signature, 'latin1'), ...fields.map((f) => (Array.isArray(f) ? little(...f) : f))]);

/**
 * Writes a jar, also of the kinds that zip libraries do not write. `files` is an object, or pairs if a name repeats.
 * Checksums are left at 0, as the JVM does not read them for a classpath.
 */
export function jar(files, { script = '', isAdjusted = false, isZip64 = false, comment = '' } = {}) {
  const [locals, directory] = [[], []];
  let offset = isAdjusted ? script.length : 0;
  for (const [path, content] of Array.isArray(files) ? files : Object.entries(files)) {
    const [name, bytes] = [Buffer.from(path), Buffer.from(content)];
    const packed = deflateRawSync(bytes);
    const header = record('', [2, 20], [2, 0], [2, 8], [8, 0], [4, packed.length], [4, bytes.length], [2, name.length]);
    const extra = isZip64 ? record('', [2, 1], [2, 8], [8, offset]) : Buffer.alloc(0);
    const place = [4, isZip64 ? 0xffffffff : offset];
    directory.push(record('PK\x01\x02', [2, 20], header, [2, extra.length], [6, 0], [4, 0], place, name, extra));
    locals.push(record('PK\x03\x04', header, [2, 0], name, packed));
    offset += locals.at(-1).length;
  }
  const [count, size] = [directory.length, Buffer.concat(directory).length];
  const zip64 = [
    record('PK\x06\x06', [8, 44], [2, 45], [2, 45], [8, 0], [8, count], [8, count], [8, size], [8, offset]),
    record('PK\x06\x07', [4, 0], [8, offset + size], [4, 1]),
  ];
  const totals = isZip64 ? Buffer.alloc(12, 0xff) : record('', [2, count], [2, count], [4, size], [4, offset]);
  const end = record('PK\x05\x06', [4, 0], totals, [2, comment.length], Buffer.from(comment));
  return Buffer.concat([Buffer.from(script), ...locals, ...directory, ...(isZip64 ? zip64 : []), end]);
}
