import { isOldBuiltInName } from '../../src/definitions/annotations/built-in.js';
import type { SourceFile } from '../../src/rewrite/transform.js';
import type { Annotation } from '../../src/syntax/parts/annotations.js';
import { lastSegment } from '../../src/syntax/parts/header.js';
import { hadOldSpelling } from './annotation-calls.js';

/** The qualified name of the pre-1.0 built-in that an annotation means, if it means one. */
export function oldBuiltInOf(annotation: Annotation, file: SourceFile): string | undefined {
  const { names } = file;
  const path = names.expand(annotation.name);
  if (!isOldBuiltInName(lastSegment(path))) return undefined;
  const definition = names.annotation(annotation.name, annotation.entry);
  if (!definition?.isBuiltIn) return undefined;
  // In today's Kotlin, a library behind a star import may have an annotation of such a name.
  const mayBeForeign =
    !path.includes('.') && names.hasForeignStarImport && !hadOldSpelling(annotation, file) && !file.isOld();
  return mayBeForeign ? undefined : definition.qualifiedName;
}
