import { RENAMED_ANNOTATIONS } from '../../src/definitions/annotations/built-in.js';
import { replace, rewrite } from '../../src/rewrite/edits.js';
import type { Edit, Transform } from '../../src/rewrite/transform.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import { markedAnnotations, type Annotation } from '../../src/syntax/parts/annotations.js';
import { argumentsIn } from '../../src/syntax/parts/expressions.js';
import { AT_SIGNS } from '../../src/syntax/tokens/token-kinds.js';
import { oldBuiltInOf } from '../shared/built-ins.js';

export const renamedAnnotations: Transform = {
  id: 'renamed-annotations',
  summary: "Kotlin's own annotations have new names.",
  targets: ['modern'],
  provesOld: true,
  example: {
    before: 'import kotlin.platform.platformStatic\nobject Main { @platformStatic @deprecated("no") fun run() {} }',
    after: 'object Main { @JvmStatic @Deprecated("no") fun run() {} }',
  },
  sign: anyToken(...AT_SIGNS),

  *run(file) {
    for (const annotation of markedAnnotations(file.syntax)) {
      const builtIn = oldBuiltInOf(annotation, file) ?? '';
      const name = RENAMED_ANNOTATIONS.get(builtIn);
      if (!name) continue;
      const home = /^(Deprecated|Suppress|Extension)/.test(name) ? 'kotlin' : 'kotlin.jvm';
      const spelling = file.names.spell(`${home}.${name}`, annotation.entry, 'type');
      yield {
        ...rewrite(replace(annotation.nameNode, spelling), name === 'Deprecated' ? messageLabel(annotation) : []),
        staleImports: [builtIn],
      };
    }
  },
};

/** The text of `deprecated` was called `value`. */
const messageLabel = ({ arguments: list }: Annotation): Edit[] =>
  argumentsIn(list).flatMap(({ name, node }) => (name === 'value' ? [replace(node.first, 'message')] : []));
