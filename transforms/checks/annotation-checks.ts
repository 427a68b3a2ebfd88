import { fits, type Definition } from '../../src/definitions/annotations/definition.js';
import { annotationClasses, definitionOf } from '../../src/definitions/annotations/kotlin-source.js';
import { note } from '../../src/rewrite/edits.js';
import type { Note, SourceFile, Transform } from '../../src/rewrite/transform.js';
import { anyToken, anyWord, either } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { markedAnnotations, type Annotation } from '../../src/syntax/parts/annotations.js';
import { nameOf } from '../../src/syntax/parts/declarations.js';
import { AT_SIGNS } from '../../src/syntax/tokens/token-kinds.js';
import { soleDefinition } from '../shared/annotation-calls.js';
import { placesOf, USE_SITE_PLACES } from '../shared/places.js';

export const annotationChecks: Transform = {
  id: 'annotation-checks',
  summary: "Reports annotations that today's compiler refuses and no rewrite can settle. It changes nothing.",
  targets: ['modern'],
  sign: either(anyToken(...AT_SIGNS), anyWord('annotation')),

  *run(file) {
    yield* expressionRetention(file);
    const seen = new Map<Node, Set<string>>();
    for (const annotation of markedAnnotations(file.syntax)) {
      const { name, entry, owner } = annotation;
      const definition = soleDefinition(name, entry, file);
      if (!definition || placesOf(annotation).length === 0) continue;

      const place = placesOf(annotation).find((candidate) => fits(definition, candidate));
      if (!place) yield wrongTarget(annotation, definition);

      const site = annotation.target ?? [...USE_SITE_PLACES].find(([, meant]) => meant === place)?.[0];
      const key = `${site} ${definition.qualifiedName}`;
      if (seen.get(owner)?.has(key) && !definition.isRepeatable) {
        yield note(
          'repeated-annotation',
          entry,
          `${name} stands here twice and is not repeatable; remove one, or mark its class @Repeatable`,
        );
      }
      seen.set(owner, (seen.get(owner) ?? new Set<string>()).add(key));
    }
  },
};

function wrongTarget(annotation: Annotation, { targets }: Definition): Note {
  const [place] = placesOf(annotation);
  const allowed = targets ? `its targets are ${targets.join(', ') || 'none'}` : 'it has no @Target';
  return note(
    'wrong-target',
    annotation.entry,
    `${annotation.name} cannot stand on a ${place} (${allowed}); move it, or add that target to its class`,
  );
}

function* expressionRetention({ syntax }: SourceFile): Iterable<Note> {
  for (const node of annotationClasses(syntax)) {
    const { targets, retention } = definitionOf(node, syntax);
    if (targets?.includes('EXPRESSION') && retention !== 'SOURCE') {
      yield note(
        'expression-retention',
        node.child('name') ?? node,
        `${nameOf(node)} can stand on expressions, which needs source retention; add @Retention(AnnotationRetention.SOURCE), or drop that target`,
      );
    }
  }
}
