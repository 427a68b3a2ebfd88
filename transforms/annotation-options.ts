import { isPlace, placesOfElementType, retentionOf } from '../src/definitions/definition.js';
import { annotationClasses } from '../src/definitions/kotlin-source.js';
import {
  constantOf,
  JAVA_OPTIONS_PACKAGE,
  optionsOn,
  type Option,
  type OptionsAnnotation,
} from '../src/definitions/options.js';
import { note, removeNeatly, replace, rewrite } from '../src/rewrite/edits.js';
import { removeImport, usesOf } from '../src/rewrite/imports.js';
import type { Edit, Note, Outcome, SourceFile, Transform } from '../src/rewrite/transform.js';
import { headerOf, qualifierOf } from '../src/syntax/header.js';
import type { Node } from '../src/syntax/node.js';
import type { Token } from '../src/syntax/tokens.js';
import { hadOldSpelling } from './shared/annotation-calls.js';

export const annotationOptions: Transform = {
  id: 'annotation-options',
  summary: "An annotation class has Kotlin's own @Target, @Retention, @Repeatable and @MustBeDocumented.",
  targets: ['modern'],
  example: {
    before: '@annotation(retention = SOURCE, targets = array(FIELD)) class Secret',
    after: '@Retention(AnnotationRetention.SOURCE) @Target(AnnotationTarget.FIELD) annotation class Secret',
  },

  *run(file) {
    const all = annotationClasses(file.syntax).flatMap((node) => optionsOn(node, file.syntax));
    const due = all.filter((written) => isDue(written, file));
    const unclear = due.filter((written) => !isUnderstood(written));
    yield* unclear.map(({ annotation }) =>
      note(
        'unsupported-syntax',
        annotation.mark,
        `the arguments of ${annotation.name} are not known options; write Kotlin's @Target, @Retention or @Repeatable by hand`,
      ),
    );
    const clear = due.filter(isUnderstood);
    if (clear.length > 0) yield* inKotlinTerms(clear, file);
  },
};

/** Java's options still compile, so in today's Kotlin they are somebody's choice. */
function isDue({ annotation, dialect, options }: OptionsAnnotation, file: SourceFile): boolean {
  if (annotation.mark.is('bracketAnnotations') || annotation.mark.child('entryList')) return false;
  if (dialect === 'java')
    return options?.[0]?.name !== 'Repeatable' && (hadOldSpelling(annotation, file) || file.isOld());
  const definition = file.names.annotation(annotation.name, annotation.entry);
  if (definition && !definition.isBuiltIn) return false;
  return dialect === 'drafted' || !!options?.[0]?.values.some((value) => isUnimported(value, file));
}

/** A bare constant that no import brings in. */
const isUnimported = (value: Node, file: SourceFile): boolean =>
  value.text === constantOf(value) &&
  !file.names.importOf(value.text) &&
  !headerOf(file.syntax).imports.some(({ name, path }) => !name && /\bAnnotation(Target|Retention)$/.test(path));

function constantsFor(
  { name }: Option,
  value: Node,
  dialect: OptionsAnnotation['dialect'],
): readonly string[] | undefined {
  const constant = constantOf(value);
  const retention = retentionOf(constant);
  if (name === 'Retention') return retention && [retention];
  return dialect !== 'java' && isPlace(constant) ? [constant] : placesOfElementType(constant);
}

const isUnderstood = ({ options, dialect }: OptionsAnnotation): boolean =>
  !!options?.every((option) => option.values.every((value) => constantsFor(option, value, dialect)));

/** One rewrite for the whole file, because Java's imports would hide Kotlin's annotations of the same names. */
function* inKotlinTerms(due: readonly OptionsAnnotation[], file: SourceFile): Iterable<Outcome> {
  const { syntax } = file;
  const marks = new Set(due.map(({ annotation }) => annotation.mark.start));
  const isInOption = (use: Token): boolean =>
    syntax.nodeAt(use).ancestors.some((node) => node.is('annotation', 'shortAnnotation') && marks.has(node.start));
  const isStillUsed = (name: string): boolean => !usesOf(syntax, name).every(isInOption);
  const javaImports = headerOf(syntax).imports.filter(({ path }) => `${path}.`.startsWith(`${JAVA_OPTIONS_PACKAGE}.`));
  const namesOf = ({ name, path }: (typeof javaImports)[number]): readonly string[] =>
    name ? [name] : (JAVA_MEMBERS.get(path) ?? ['Annotation']);
  const wasUsed = (name: string): boolean => usesOf(syntax, name).length > 0;
  const hides = (name: string): boolean => due.some(({ options }) => options?.some((option) => option.name === name));
  const gone = javaImports.filter(
    (known) => namesOf(known).some((name) => wasUsed(name) || hides(name)) && !(known.name && isStillUsed(known.name)),
  );
  const kept = gone
    .filter(({ name }) => !name)
    .flatMap((star) =>
      namesOf(star)
        .filter(isStillUsed)
        .map((name) => `${star.path}.${name}`),
    );

  const spell = (name: string, place: Node): string => {
    const imported = file.names.importOf(name);
    const isHidden =
      kept.includes(`${JAVA_OPTIONS_PACKAGE}.${name}`) ||
      (imported
        ? !gone.includes(imported) && qualifierOf(imported.path) !== 'kotlin.annotation'
        : file.names.annotation(name, place)?.isBuiltIn !== true);
    return isHidden ? `kotlin.annotation.${name}` : name;
  };
  const edits = due.map((written) => editFor(written, file, spell));
  yield {
    ...rewrite(
      edits,
      gone.map((known) => removeImport(syntax, known)),
    ),
    neededImports: kept,
    notes: due.flatMap(droppedTargets),
  };
}

const JAVA_MEMBERS = new Map(
  Object.entries({
    '': 'Annotation AnnotationFormatError AnnotationTypeMismatchException Documented ElementType IncompleteAnnotationException Inherited Native Repeatable Retention RetentionPolicy Target',
    '.ElementType':
      'ANNOTATION_TYPE CONSTRUCTOR FIELD LOCAL_VARIABLE METHOD PACKAGE PARAMETER TYPE TYPE_PARAMETER TYPE_USE',
    '.RetentionPolicy': 'CLASS RUNTIME SOURCE',
  }).map(([suffix, names]) => [JAVA_OPTIONS_PACKAGE + suffix, names.split(' ')]),
);

function editFor(
  { annotation, dialect, options = [] }: OptionsAnnotation,
  file: SourceFile,
  spell: (name: string, place: Node) => string,
): Edit {
  const spelled = options.map((option) => {
    const type = option.name === 'Target' ? 'AnnotationTarget' : 'AnnotationRetention';
    const constants = option.values.flatMap((value) => {
      const staysAsItIs =
        dialect !== 'java' && constantsFor(option, value, dialect)?.[0] === value.text && !isUnimported(value, file);
      return staysAsItIs
        ? [value.text]
        : (constantsFor(option, value, dialect) ?? []).map((constant) => `${type}.${constant}`);
    });
    const hasArguments = option.name === 'Target' || constants.length > 0;
    return `@${spell(option.name, annotation.entry)}${hasArguments ? `(${[...new Set(constants)].join(', ')})` : ''}`;
  });
  const text = [...spelled, ...(annotation.name === 'annotation' ? ['annotation'] : [])].join(' ');
  return text ? replace(annotation.mark, text) : removeNeatly(file.syntax.text, annotation.mark);
}

const droppedTargets = ({ options = [], dialect }: OptionsAnnotation): Note[] =>
  options.flatMap((option) =>
    option.values
      .filter((value) => constantsFor(option, value, dialect)?.length === 0)
      .map((value) =>
        note(
          'no-kotlin-target',
          value,
          `Kotlin has no target ${constantOf(value)}, so it was dropped; keep the annotation in Java if it is needed there`,
        ),
      ),
  );
