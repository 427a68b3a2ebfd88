import { note, remove, replace, rewrite, span, wrap } from '../../src/rewrite/edits.js';
import type { Outcome, SourceFile, Transform } from '../../src/rewrite/transform.js';
import { dottedName } from '../../src/syntax/annotations.js';
import type { Node } from '../../src/syntax/node.js';
import { equalityNeedsParentheses, Precedence, reachOf } from '../../src/syntax/precedence.js';
import type { Token } from '../../src/syntax/tokens.js';

export const enumTests: Transform = {
  id: 'enum-tests',
  summary:
    "An entry of one of the project's enums is no type any more, so it is compared and not tested with is. Only a file that is known to be old is changed.",
  targets: ['modern'],
  example: {
    files: { 'build.gradle': "ext.kotlin_version = '0.11.91'" },
    before: 'enum class Light { RED, GREEN }\nval stop = light is Light.RED',
    after: 'enum class Light { RED, GREEN }\nval stop = light == Light.RED',
  },

  *run(file) {
    const { syntax } = file;
    for (const test of syntax.find(
      ['typeOperator', 'whenCondition'],
      syntax.tokens.ofKind('is').filter(mayNameEntry),
    )) {
      const type = test.is('typeOperator') ? test.next : test.child('type');
      if (type && test.first.kind === 'is' && mayNameEntry(test.first) && isEnumEntry(type, file))
        yield compared(test, type);
    }
  },
};

const mayNameEntry = ({ next }: Token): boolean => next.next.kind === '.';

function isEnumEntry(type: Node, file: SourceFile): boolean {
  const userType = type.child('userType');
  const [entry, enumName] = userType && userType.end === type.end ? dottedName(userType).split('.').reverse() : [];
  if (!entry || !enumName || !file.isOld()) return false;
  const declarations = file.names.types(enumName);
  return declarations.length > 0 && declarations.every(({ entries }) => entries?.includes(entry));
}

function compared(test: Node, type: Node): Outcome {
  const isNegated = test.first.text === '!is';
  if (test.is('whenCondition')) {
    return isNegated
      ? note(
          'unsupported-syntax',
          test,
          `${type.text} is an enum entry and no type; compare with != in a when without a subject`,
        )
      : rewrite(remove(span(test.start, type.start)));
  }
  // `==` binds more loosely than `is`.
  const first = reachOf(test, 'previous', Precedence.Membership);
  return rewrite(
    equalityNeedsParentheses(first, type) ? wrap(span(first.start, type.end), '(', ')') : [],
    replace(test, isNegated ? '!=' : '=='),
  );
}
