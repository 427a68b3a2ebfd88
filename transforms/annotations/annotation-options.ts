import { isPlace, placesOfElementType, retentionOf } from '../../src/definitions/annotations/definition.js';
import { annotationClasses } from '../../src/definitions/annotations/kotlin-source.js';
import {
  constantOf,
  JAVA_OPTIONS_PACKAGE,
  optionsOn,
  type Option,
  type OptionsAnnotation,
} from '../../src/definitions/annotations/options.js';
import { note, removeNeatly, replace } from '../../src/rewrite/edits.js';
import { removeImport } from '../../src/rewrite/imports.js';
import type { Edit, Note, Rewrite, SourceFile, Transform } from '../../src/rewrite/transform.js';
import { anyWord } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { headerOf, qualifierOf } from '../../src/syntax/parts/header.js';
import { hadOldSpelling } from '../shared/annotation-calls.js';
import { javaImportsAfter } from './annotation-options/java-imports.js';

export const annotationOptions: Transform = {
  id: 'annotation-options',
  summary: "An annotation class has Kotlin's own @Target, @Retention, @Repeatable and @MustBeDocumented.",
  targets: ['modern'],
  example: {
    before: '@annotation(retention = SOURCE, targets = array(FIELD)) class Secret',
    after: '@Retention(AnnotationRetention.SOURCE) @Target(AnnotationTarget.FIELD) annotation class Secret',
  },
  sign: anyWord('annotation'),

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
    if (clear.length > 0) yield inKotlinTerms(clear, file);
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

/** One rewrite for the whole file, because an import that goes takes all its uses along. */
function inKotlinTerms(due: readonly OptionsAnnotation[], file: SourceFile): Rewrite {
  const { syntax, names } = file;
  const { gone, stillNeeded } = javaImportsAfter(due, syntax);
  const isHidden = (name: string, place: Node): boolean => {
    const imported = names.importOf(name);
    if (imported) return !gone.includes(imported) && qualifierOf(imported.path) !== 'kotlin.annotation';
    const { kind } = names.meaningOf(name, place, 'type');
    return stillNeeded.includes(`${JAVA_OPTIONS_PACKAGE}.${name}`) || kind === 'declared' || kind === 'unknown';
  };
  const spell = (name: string, place: Node): string => (isHidden(name, place) ? `kotlin.annotation.${name}` : name);

  const edits = [
    ...due.map((written) => editFor(written, file, spell)),
    ...gone.map((known) => removeImport(syntax, known)),
  ];
  return { edits, neededImports: stillNeeded, notes: due.flatMap(droppedTargets) };
}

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
