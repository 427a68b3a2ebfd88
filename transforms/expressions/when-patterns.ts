import { insert, note, remove, replace, rewrite, span } from '../../src/rewrite/edits.js';
import type { Edit, Transform } from '../../src/rewrite/transform.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { patternConditions } from '../../src/syntax/questions/removed-forms.js';
import { freshName } from '../shared/fresh-names.js';

const PARTS = ['first', 'second', 'third'];
const ANY_TUPLE = new Map([
  [2, 'Pair<*, *>'],
  [3, 'Triple<*, *, *>'],
]);

export const whenPatterns: Transform = {
  id: 'when-patterns',
  summary: 'A when no longer matches patterns: a constant is compared, and the parts of a tuple are tested in a guard.',
  targets: ['modern'],
  provesOld: true,
  example: {
    before: 'val word = when (rests) { is #(0, 0) -> "both"; is #(0, *) -> "one"; is * -> "none" }',
    after:
      'val word = when (rests) { Pair(0, 0) -> "both"; is Pair<*, *> if rests.first == 0 -> "one"; else -> "none" }',
  },
  sign: anyToken('when'),

  *run({ syntax }) {
    const conditions = patternConditions(syntax);
    for (const when of new Set(conditions.map((condition) => condition.closest('when') as Node))) {
      const subject = when.child('whenSubject')?.child('expression');
      const isNamed = !!subject?.first.isName && subject.first.end === subject.end;
      const name = isNamed ? subject.text : freshName('parts', syntax);
      const own = conditions.filter((condition) => condition.closest('when') === when);
      const edits = own.map((condition) => subject && asCondition(condition, name));
      const unknown = own.filter((_, index) => !edits[index]);
      for (const condition of unknown)
        yield note('unsupported-syntax', condition, 'a when has no patterns any more; write the condition out');
      if (!subject || unknown.length > 0) continue;
      const needsName = !isNamed && own.some((condition) => condition.child('tuplePattern')?.text.includes('*'));
      yield rewrite(edits as Edit[], needsName ? insert(subject.start, `val ${name} = `) : []);
    }
  },
};

function asCondition(condition: Node, subject: string): Edit | undefined {
  const [pattern] = condition.children as [Node];
  const entry = condition.parent as Node;
  const isAlone = entry.childrenOf('whenCondition').length === 1;
  if (condition.first.text !== 'is') return undefined;
  if (pattern.is('anyPattern')) return isAlone && !entry.next ? replace(condition, 'else') : undefined;

  const keyword = span(condition.start, pattern.start);
  if (pattern.is('constantPattern')) return remove(keyword);
  const parts = pattern.child('patternList')?.children ?? [];
  const type = ANY_TUPLE.get(parts.length);
  if (!type || !parts.every((part) => part.is('constantPattern', 'anyPattern'))) return undefined;
  if (parts.every((part) => part.is('constantPattern'))) return remove(keyword);
  const tests = parts.flatMap((part, index) =>
    part.is('constantPattern') ? [`${subject}.${PARTS[index]} == ${part.text}`] : [],
  );
  return isAlone ? replace(condition, `is ${type}${tests.length > 0 ? ` if ${tests.join(' && ')}` : ''}`) : undefined;
}
