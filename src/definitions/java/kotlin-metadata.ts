// Reads the `@kotlin.Metadata` of a class: protocol buffers in `d1`, which refer to the strings in `d2`.
import type * as Protobuf from 'protobufjs/minimal.js';
import { lazy, load } from '../../lazy.js';

/** The parts of Kotlin's metadata.proto and jvm_metadata.proto that lead to the name of a getter. */
const FIELD = { property: 10, propertyName: 2, jvmSignature: 100, getter: 3, getterName: 1 };

const VARINT = 0;
const LENGTH_DELIMITED = 2;

/** Each character after it is one byte. */
const BYTES_MARK = '\0';

const protobuf = lazy(() => load('protobufjs/minimal.js') as typeof Protobuf);

/** The names of a class's properties in Kotlin, by those of their getters on the JVM. Undefined if the data is damaged. */
export function propertiesByGetter(d1: readonly string[], d2: readonly string[]): Map<string, string> | undefined {
  const data = d1.join('');
  if (!data.startsWith(BYTES_MARK)) return undefined;
  const reader = protobuf().Reader.create(Buffer.from(data.slice(1), 'latin1'));
  // A name that is also a class's is kept as the class's descriptor.
  const nameIn = (message: Uint8Array, field: number): string | undefined =>
    d2[numberIn(message, field) ?? -1]?.replace(/^L(.*);$/, '$1');
  try {
    reader.bytes(); // how the names of classes are abbreviated
    return new Map(
      messagesIn(reader.buf.subarray(reader.pos), FIELD.property).flatMap((property) => {
        const [getter] = messagesIn(property, FIELD.jvmSignature).flatMap((each) => messagesIn(each, FIELD.getter));
        const [jvmName, name] = [getter && nameIn(getter, FIELD.getterName), nameIn(property, FIELD.propertyName)];
        return jvmName && name ? [[jvmName, name] as const] : [];
      }),
    );
  } catch {
    return undefined;
  }
}

const messagesIn = (message: Uint8Array, field: number): Uint8Array[] =>
  valuesIn(message, field, LENGTH_DELIMITED, (reader) => reader.bytes());

const numberIn = (message: Uint8Array, field: number): number | undefined =>
  valuesIn(message, field, VARINT, (reader) => reader.uint32()).at(-1);

function valuesIn<T>(message: Uint8Array, field: number, wireType: number, read: (reader: Protobuf.Reader) => T): T[] {
  const reader = protobuf().Reader.create(message);
  const values: T[] = [];
  while (reader.pos < reader.len) {
    const tag = reader.uint32();
    if (tag === ((field << 3) | wireType)) values.push(read(reader));
    else reader.skipType(tag & 7);
  }
  return values;
}
