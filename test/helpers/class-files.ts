import AdmZip from 'adm-zip';

const u2 = (number) => Buffer.from([number >> 8, number & 255]);
const u4 = (number) => Buffer.concat([u2(number >>> 16), u2(number & 0xffff)]);
const list = (items) => Buffer.concat([u2(items.length), ...items]);

/** Writes the class file of an annotation, so that the tests need no JDK. `elements` maps names to return descriptors. */
export function classFile({ elements = {}, defaults = [], meta = {}, isAnnotation = true }) {
  const strings = [];
  // Slots 1 and 2 hold a long, which takes two.
  const index = (text) => u2(3 + (strings.includes(text) ? strings.indexOf(text) : strings.push(text) - 1));
  const attribute = (name, body) => Buffer.concat([index(name), u4(body.length), body]);
  const constant = (name) => Buffer.concat([Buffer.from('e'), index('LEnum;'), index(name)]);
  const annotation = ([type, constants]) =>
    Buffer.concat([
      index(`L${type};`),
      list([Buffer.concat([index('value'), Buffer.from('['), list(constants.map(constant))])]),
    ]);
  const method = ([name, type]) =>
    Buffer.concat([
      u2(0x401),
      index(name),
      index(`()${type}`),
      list(defaults.includes(name) ? [attribute('AnnotationDefault', constant('X'))] : []),
    ]);

  const body = Buffer.concat([
    u2(isAnnotation ? 0x2601 : 0x21),
    u4(0),
    list([]),
    list([]),
    list(Object.entries(elements).map(method)),
    list([attribute('RuntimeVisibleAnnotations', list(Object.entries(meta).map(annotation)))]),
  ]);
  const pool = strings.map((text) => Buffer.concat([Buffer.from([1]), u2(Buffer.byteLength(text)), Buffer.from(text)]));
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

export function jar(files) {
  const zip = new AdmZip();
  for (const [name, bytes] of Object.entries(files)) zip.addFile(name, bytes);
  return zip.toBuffer();
}
