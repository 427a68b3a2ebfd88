// Reads a class's outline and an annotation's definition from a class file, as chapter 4 of the JVM specification lays it out.
import { isAscii } from 'node:buffer';
import type * as Mutf8 from 'mutf-8';
import { lazy, load } from '../../lazy.js';
import { MAX_NESTING } from '../../limits.js';
import { isPlace, javaDefinition, type Definition, type Element } from '../annotations/definition.js';
import type { JavaClass } from './java-classes.js';
import { propertiesByGetter } from './kotlin-metadata.js';

export class DamagedClassFile extends Error {}

const MAGIC = 0xcafebabe;
const ACC_ANNOTATION = 0x2000;
const ACC_ABSTRACT = 0x0400;
const ACC_VARARGS = 0x0080;
const ACC_PRIVATE = 0x0002;
const CLASS_TAG = 7;
const UTF8_TAG = 1;

/** The size in bytes of each other kind of constant, by its tag. Those of 8 bytes take two slots. */
const CONSTANT_SIZES = new Map([[3, 4], [4, 4], [5, 8], [6, 8], [7, 2], [8, 2], [9, 4], [10, 4], [11, 4], [12, 4], [15, 3], [16, 2], [17, 4], [18, 4], [19, 2], [20, 2]]); // prettier-ignore

const PRIMITIVES = new Map(
  Object.entries({ Z: 'boolean', B: 'byte', C: 'char', S: 'short', I: 'int', J: 'long', F: 'float', D: 'double' }),
);

const decoder = lazy(
  () => new (load('mutf-8') as typeof Mutf8).MUtf8Decoder('mutf-8', { fatal: true, ignoreBOM: true }),
);

function fromModifiedUtf8(bytes: Buffer): string {
  if (isAscii(bytes)) return bytes.toString('latin1');
  const modifiedUtf8 = decoder();
  try {
    return modifiedUtf8.decode(bytes);
  } catch {
    throw new DamagedClassFile('it has a text that is not modified UTF-8');
  }
}

/** For each argument of an annotation, the strings and the names of the enum constants anywhere in it. */
type Arguments = ReadonlyMap<string, string[]>;

const textsIn = (values: Arguments): string[] => [...values.values()].flat();

class Reader {
  private at = 0;
  /** For each constant that is a class, the constant with its name. */
  private readonly classes = new Map<number, number>();

  constructor(
    private readonly bytes: Buffer,
    private readonly strings: Map<number, string>,
  ) {}

  take(length: number): Buffer {
    if (this.at + length > this.bytes.length) throw new DamagedClassFile('it ends too early');
    return this.bytes.subarray(this.at, (this.at += length));
  }

  number(size: 1 | 2 | 4): number {
    return this.take(size).readUIntBE(0, size);
  }

  string(): string {
    const text = this.strings.get(this.number(2));
    if (text === undefined) throw new DamagedClassFile('it refers to a constant that it does not have');
    return text;
  }

  list<T>(item: () => T): T[] {
    return Array.from({ length: this.number(2) }, item);
  }

  attributes(): Map<string, Reader> {
    return new Map(this.list(() => [this.string(), new Reader(this.take(this.number(4)), this.strings)]));
  }

  constantPool(): void {
    const count = this.number(2);
    for (let index = 1; index < count; index++) {
      const tag = this.number(1);
      const size = tag === UTF8_TAG ? this.number(2) : CONSTANT_SIZES.get(tag);
      if (size === undefined) throw new DamagedClassFile(`it has a constant of the unknown kind ${tag}`);
      const content = this.take(size);
      if (tag === UTF8_TAG) this.strings.set(index, fromModifiedUtf8(content));
      else if (tag === CLASS_TAG) this.classes.set(index, content.readUInt16BE());
      else if (size === 8) index++;
    }
  }

  /** Undefined for the superclass of Object. */
  className(): string | undefined {
    return this.strings.get(this.classes.get(this.number(2)) ?? 0)?.replace(/[/$]/g, '.');
  }

  /** By the descriptors of their types. */
  annotations(): Map<string, Arguments> {
    return new Map(this.list(() => this.annotation(0)));
  }

  private annotation(depth: number): [type: string, values: Arguments] {
    return [this.string(), new Map(this.list(() => [this.string(), this.value(depth)]))];
  }

  private value(depth: number): string[] {
    if (depth > MAX_NESTING)
      throw new DamagedClassFile(`its annotations are nested deeper than the limit of ${MAX_NESTING}`);
    switch (String.fromCharCode(this.number(1))) {
      case 'e':
        this.string();
        return [this.string()];
      case 's':
        return [this.string()];
      case '[':
        return this.list(() => this.value(depth + 1)).flat();
      case '@':
        return textsIn(this.annotation(depth + 1)[1]);
      default:
        this.take(2);
        return [];
    }
  }
}

interface Member {
  readonly flags: number;
  readonly name: string;
  readonly descriptor: string;
  readonly attributes: Map<string, Reader>;
}

/** Reads all but the class's own attributes, at which the reader then stands. */
function readClass(bytes: Buffer): {
  reader: Reader;
  flags: number;
  supertypes: string[];
  fields: Member[];
  methods: Member[];
} {
  const reader = new Reader(bytes, new Map());
  if (reader.number(4) !== MAGIC) throw new DamagedClassFile('it is no class file');
  reader.take(4); // version
  reader.constantPool();
  const flags = reader.number(2);
  reader.take(2); // this class
  const supertypes = [reader.className(), ...reader.list(() => reader.className())].flatMap((name) => name ?? []);
  const members = (): Member[] =>
    reader.list(() => ({
      flags: reader.number(2),
      name: reader.string(),
      descriptor: reader.string(),
      attributes: reader.attributes(),
    }));
  return { reader, flags, supertypes, fields: members(), methods: members() };
}

export function classFileOutline(bytes: Buffer, qualifiedName: string): JavaClass {
  const { supertypes, fields, methods } = readClass(bytes);
  const isInherited = ({ flags }: Member): boolean => !(flags & ACC_PRIVATE);
  // A Kotlin function's default values do not show, so any number up to the whole may be given.
  const mostArguments = ({ flags, descriptor }: Member): number =>
    flags & ACC_VARARGS
      ? Infinity
      : (descriptor.slice(0, descriptor.indexOf(')')).match(/L[^;]*;|[A-Z]/g)?.length ?? 0);
  return {
    qualifiedName,
    supertypes: supertypes.map((name) => [name]),
    members: [
      ...fields.filter(isInherited).map(({ name }) => ({ name })),
      ...methods
        .filter(isInherited)
        .map((method) => ({ name: method.name, arity: [0, mostArguments(method)] as const })),
    ],
  };
}

/** Undefined if the class is no annotation. */
export function classFileDefinition(bytes: Buffer, qualifiedName: string): Definition | undefined {
  const { reader, flags, methods } = readClass(bytes);
  if (!(flags & ACC_ANNOTATION)) return undefined;
  const elements = methods
    .filter(({ flags }) => flags & ACC_ABSTRACT)
    .map(({ name, descriptor, attributes }) => ({
      name,
      ...returnTypeOf(descriptor),
      hasDefault: attributes.has('AnnotationDefault'),
    }));

  const meta = reader.attributes().get('RuntimeVisibleAnnotations')?.annotations() ?? new Map<string, Arguments>();
  const inPackage = (prefix: string): Map<string, string[]> =>
    new Map(
      [...meta]
        .filter(([type]) => type.startsWith(prefix))
        .map(([type, values]) => [type.slice(prefix.length, -1), textsIn(values)]),
    );

  const definition = javaDefinition(qualifiedName, elements, inPackage('Ljava/lang/annotation/'));
  const metadata = meta.get('Lkotlin/Metadata;');
  const isKotlin = metadata !== undefined || inPackage('Lkotlin/jvm/internal/').has('KotlinClass');
  if (!isKotlin) return definition;
  const kotlinNames = metadata && methods.some(hasJvmName) ? kotlinNamesIn(metadata) : undefined;
  const kotlinMeta = inPackage('Lkotlin/annotation/');
  return {
    ...definition,
    language: 'kotlin',
    isCompiled: true,
    elements: elements.map((element) => ({
      ...element,
      name: kotlinNames?.get(element.name) ?? element.name,
      isVararg: false,
    })),
    targets: kotlinMeta.get('Target')?.filter(isPlace) ?? definition.targets,
    isRepeatable: definition.isRepeatable || kotlinMeta.has('Repeatable'),
  };
}

const hasJvmName = ({ attributes }: Member): boolean =>
  attributes.get('RuntimeInvisibleAnnotations')?.annotations().has('Lkotlin/jvm/JvmName;') ?? false;

function kotlinNamesIn(metadata: Arguments): Map<string, string> {
  const names = propertiesByGetter(metadata.get('d1') ?? [], metadata.get('d2') ?? []);
  if (!names) throw new DamagedClassFile('its Kotlin metadata is damaged');
  return names;
}

function returnTypeOf(descriptor: string): Pick<Element, 'type' | 'isArray'> {
  const type = descriptor.slice(descriptor.indexOf(')') + 1);
  const item = type.replace(/^\[+/, '');
  return { isArray: item !== type, type: PRIMITIVES.get(item) ?? item.slice(1, -1).split(/[/$]/).at(-1) ?? '' };
}
