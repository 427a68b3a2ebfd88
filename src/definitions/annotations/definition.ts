/** Where an annotation can stand, by the names of Kotlin's `AnnotationTarget`. */
export const PLACES = [
  'CLASS', 'ANNOTATION_CLASS', 'TYPE_PARAMETER', 'PROPERTY', 'FIELD', 'LOCAL_VARIABLE', 'VALUE_PARAMETER', 'CONSTRUCTOR',
  'FUNCTION', 'PROPERTY_GETTER', 'PROPERTY_SETTER', 'TYPE', 'EXPRESSION', 'FILE', 'TYPEALIAS',
] as const; // prettier-ignore

export type Place = (typeof PLACES)[number];
export type Retention = 'SOURCE' | 'BINARY' | 'RUNTIME';

export interface Element {
  readonly name: string;
  /** The simple name of the type, or of the array's items: `int`, `String`, `Class`. */
  readonly type: string;
  readonly isArray: boolean;
  /** Whether today's Kotlin takes the items as separate arguments. */
  readonly isVararg: boolean;
  readonly hasDefault: boolean;
}

export interface Definition {
  readonly qualifiedName: string;
  readonly language: 'java' | 'kotlin';
  /** In the order of their declaration. */
  readonly elements: readonly Element[];
  /** Undefined if it has no `@Target`. */
  readonly targets: readonly Place[] | undefined;
  readonly retention: Retention;
  readonly isRepeatable: boolean;
  /** Part of Kotlin or of `java.lang`. */
  readonly isBuiltIn?: boolean;
  /** Read from a class file that Kotlin made, where a vararg looks like any array. */
  readonly isCompiled?: boolean;
  /** The project has another one that is as near and differs, so nothing but the name can be relied on. */
  readonly hasRival?: boolean;
}

export const isPlace = (name: string): name is Place => (PLACES as readonly string[]).includes(name);

export const fits = ({ targets }: Definition, place: Place): boolean =>
  targets
    ? targets.includes(place) || (place === 'ANNOTATION_CLASS' && targets.includes('CLASS'))
    : !['TYPE_PARAMETER', 'TYPE', 'EXPRESSION', 'FILE'].includes(place);

const PLACES_BY_ELEMENT_TYPE = new Map<string, readonly Place[]>([
  ['TYPE', ['CLASS']],
  ['ANNOTATION_TYPE', ['ANNOTATION_CLASS']],
  ['METHOD', ['FUNCTION', 'PROPERTY_GETTER', 'PROPERTY_SETTER']],
  ['PARAMETER', ['VALUE_PARAMETER']],
  ['TYPE_USE', ['TYPE']],
  ['FIELD', ['FIELD']],
  ['LOCAL_VARIABLE', ['LOCAL_VARIABLE']],
  ['CONSTRUCTOR', ['CONSTRUCTOR']],
  ['TYPE_PARAMETER', ['TYPE_PARAMETER']],
  ['PACKAGE', []],
  ['MODULE', []],
  ['RECORD_COMPONENT', []],
]);

/** Kotlin's counterparts of a constant of Java's `ElementType`; undefined if it is none. */
export const placesOfElementType = (name: string): readonly Place[] | undefined => PLACES_BY_ELEMENT_TYPE.get(name);

/** Takes a constant of Java's `RetentionPolicy` or of Kotlin's `AnnotationRetention`. */
export function retentionOf(name: string | undefined): Retention | undefined {
  if (name === 'CLASS') return 'BINARY';
  return name === 'SOURCE' || name === 'BINARY' || name === 'RUNTIME' ? name : undefined;
}

/** The meta-annotations of a Java annotation, by simple name, each with the constants in its arguments. */
export type MetaAnnotations = ReadonlyMap<string, readonly string[]>;

export function javaDefinition(
  qualifiedName: string,
  elements: readonly Omit<Element, 'isVararg'>[],
  meta: MetaAnnotations,
): Definition {
  return {
    qualifiedName,
    language: 'java',
    elements: elements.map((element) => ({ ...element, isVararg: element.isArray && element.name === 'value' })),
    targets: meta.get('Target')?.flatMap((name) => placesOfElementType(name) ?? []),
    retention: retentionOf(meta.get('Retention')?.[0]) ?? 'BINARY',
    isRepeatable: meta.has('Repeatable'),
  };
}
