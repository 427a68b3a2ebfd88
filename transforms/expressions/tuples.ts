import { note, replace, span } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { nameOf } from '../../src/syntax/parts/declarations.js';
import { tuplesIn } from '../../src/syntax/questions/removed-forms.js';

const CLASS_BY_SIZE = ['Unit', undefined, 'Pair', 'Triple'];

export const tuples: Transform = {
  id: 'tuples',
  summary: 'Tuples are gone: one of two is a Pair, one of three a Triple, and the empty one Unit.',
  targets: ['modern'],
  provesOld: true,
  example: {
    before: 'val day: #(String, Int) = #("Monday", 1)',
    after: 'val day: Pair<String, Int> = Pair("Monday", 1)',
  },
  sign: anyToken('#'),

  *run({ syntax, names }) {
    const found = tuplesIn(syntax);
    if (found.length === 0) return;
    // They go with the first rewrite, as no later round would see a tuple.
    const notes = syntax.tokens
      .named('_1', '_2', '_3')
      .filter(({ isAfterDot }) => isAfterDot)
      .map((part) =>
        note(
          'removed-library',
          part,
          `if ${part.text} is the part of a tuple, it is called first, second or third now`,
        ),
      );

    for (const tuple of found) {
      const list = tuple.children[0] as Node;
      const name = CLASS_BY_SIZE[list.children.length];
      const hasLabels = list.children.some((item) => nameOf(item) !== undefined);
      if (!name || hasLabels || tuple.first.previous.kind === 'is') {
        yield note(
          'unsupported-syntax',
          tuple,
          'this tuple has no counterpart in the library; declare a data class for it',
        );
        continue;
      }
      const spelling = names.spell(
        `kotlin.${name}`,
        tuple,
        tuple.is('tuple') && name !== 'Unit' ? { given: list.children.length } : 'type',
      );
      const isType = tuple.is('tupleType');
      const edits =
        list.children.length === 0
          ? [replace(tuple, spelling)]
          : [
              replace(span(tuple.start, list.start + 1), spelling + (isType ? '<' : '(')),
              replace(span(list.end - 1, list.end), isType ? '>' : ')'),
            ];
      yield { edits, notes: notes.splice(0) };
    }
  },
};
