import { ANNOTATIONS_NOW_MODIFIERS } from '../../src/definitions/annotations/built-in.js';
import { constantOf } from '../../src/definitions/annotations/options.js';
import { gapAfterWord, gapUnlessSpace, note, removeNeatly, replace, rewrite } from '../../src/rewrite/edits.js';
import type { Outcome, SourceFile, Transform } from '../../src/rewrite/transform.js';
import { anyToken, anyWord, either } from '../../src/syntax/file-signs.js';
import { markedAnnotations, type Annotation } from '../../src/syntax/parts/annotations.js';
import { argumentsIn } from '../../src/syntax/parts/expressions.js';
import { AT_SIGNS, FORMER_ANNOTATIONS, OLD_MODIFIERS } from '../../src/syntax/tokens/token-kinds.js';
import { oldBuiltInOf } from '../shared/built-ins.js';
import { namedLikeModifiers } from '../shared/modifier-names.js';

const ESCAPABLE = new Set([...OLD_MODIFIERS, ...FORMER_ANNOTATIONS]);

export const annotationModifiers: Transform = {
  id: 'annotation-modifiers',
  summary: 'Some annotations became modifiers, and local modifiers lost their @ again.',
  targets: ['modern'],
  provesOld: true,
  example: {
    before: '@tailRecursive fun count(n: Int) { @open class Local }',
    after: 'tailrec fun count(n: Int) { open class Local }',
  },
  sign: either(anyToken(...AT_SIGNS), anyWord('annotation')),

  *run(file) {
    yield* namedLikeModifiers(file.syntax, ESCAPABLE);
    for (const annotation of markedAnnotations(file.syntax)) {
      if (annotation.target || annotation.mark.child('entryList') || !annotation.mark.parent?.is('modifiers')) continue;
      const builtIn = oldBuiltInOf(annotation, file);
      const modifier = builtIn ? ANNOTATIONS_NOW_MODIFIERS.get(builtIn) : escapedModifier(annotation, file);
      if (modifier) yield asModifier(annotation, modifier, builtIn, file);
    }
  },
};

function escapedModifier(annotation: Annotation, file: SourceFile): string | undefined {
  const { name, entry, arguments: given } = annotation;
  if (!OLD_MODIFIERS.has(name) || given?.first.kind === '(…)' || annotation.nameNode.text !== name) return undefined;
  const definition = file.names.annotation(name, entry);
  return file.names.importOf(name) || (definition && !definition.isBuiltIn) ? undefined : name;
}

function asModifier(
  { mark, name, arguments: list }: Annotation,
  modifier: string,
  builtIn: string | undefined,
  { syntax }: SourceFile,
): Outcome {
  const constants = argumentsIn(list).map(({ value }) => constantOf(value));
  const isOptions = builtIn === 'kotlin.inlineOptions';
  const known = isOptions
    ? ['ONLY_LOCAL_RETURN', 'LOCAL_CONTINUE_AND_BREAK']
    : modifier === 'inline'
      ? ['AS_FUNCTION', 'IN_PLACE']
      : [];
  if (!constants.every((constant) => known.includes(constant))) {
    return note(
      'unsupported-syntax',
      mark,
      `${name} is the modifier ${modifier} now, which takes no arguments; rewrite it by hand`,
    );
  }
  const hasEffect = !isOptions || constants.includes('ONLY_LOCAL_RETURN');
  const text = gapAfterWord(syntax.text, mark.start) + modifier + gapUnlessSpace(syntax.text, mark.end);
  const staleImports = [
    builtIn ?? '',
    ...['InlineOption', 'InlineStrategy'].flatMap((type) => [
      `kotlin.${type}`,
      ...known.map((constant) => `kotlin.${type}.${constant}`),
    ]),
  ];
  return { ...rewrite(hasEffect ? replace(mark, text) : removeNeatly(syntax.text, mark)), staleImports };
}
