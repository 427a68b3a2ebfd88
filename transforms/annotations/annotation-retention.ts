import { annotationClasses } from '../../src/definitions/annotations/kotlin-source.js';
import { optionsOn } from '../../src/definitions/annotations/options.js';
import { indentAt, insert, lineEndAt, rewrite } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { anyWord } from '../../src/syntax/file-signs.js';

export const annotationRetention: Transform = {
  id: 'annotation-retention',
  summary: 'Up to M12, reflection did not see an annotation unless its class asked for that, and now it does.',
  targets: ['modern'],
  validSince: 'M13',
  example: {
    files: { 'build.gradle': "ext.kotlin_version = '0.11.91'" },
    before: 'annotation class Marker',
    after: '@Retention(AnnotationRetention.BINARY) annotation class Marker',
  },
  sign: anyWord('annotation'),

  *run({ syntax, names }) {
    for (const node of annotationClasses(syntax)) {
      const written = optionsOn(node, syntax);
      if (written.some(({ options }) => !options || options.some(({ name }) => name === 'Retention'))) continue;
      const [retention, type] = ['Retention', 'AnnotationRetention'].map((name) =>
        names.spell(`kotlin.annotation.${name}`, node, 'type'),
      );
      const indent =
        node.child('modifiers')?.children.some(({ first }, index) => index > 0 && first.startsLine) &&
        indentAt(syntax.text, node.start);
      const gap = typeof indent === 'string' ? lineEndAt(syntax.text, node.start) + indent : ' ';
      yield rewrite(insert(node.start, `@${retention}(${type}.BINARY)${gap}`));
    }
  },
};
