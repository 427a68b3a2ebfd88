import { isVariable } from '../../src/definitions/declared.js';
import { lazy } from '../../src/lazy.js';
import { isUnread } from '../../src/names/lookup.js';
import { declarationOf, likeliest } from '../../src/names/scope.js';
import { note, remove, replace, rewrite, span, wrap } from '../../src/rewrite/edits.js';
import type { Outcome, SourceFile, Transform } from '../../src/rewrite/transform.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { headerOf, qualifierOf } from '../../src/syntax/parts/header.js';
import { equalityNeedsParentheses, Precedence, reachOf } from '../../src/syntax/parts/precedence.js';
import { isNullable, typeNameOf } from '../../src/syntax/parts/types.js';
import { typeTestsAndCasts } from '../../src/syntax/questions/expressions.js';
import type { Syntax } from '../../src/syntax/syntax.js';
import type { Token } from '../../src/syntax/tokens/tokens.js';

export const enumTests: Transform = {
  id: 'enum-tests',
  summary:
    "An entry of one of the project's enums is no type any more, so it is compared and not tested with is. Only a file that is known to be old is changed.",
  targets: ['modern'],
  validSince: '1.0',
  example: {
    files: { 'build.gradle': "ext.kotlin_version = '0.11.91'" },
    before: 'enum class Light { RED, GREEN }\nval stop = light is Light.RED',
    after: 'enum class Light { RED, GREEN }\nval stop = light == Light.RED',
  },
  sign: anyToken('is'),

  *run(file) {
    const { syntax } = file;
    const mayNameEntry = entrySignIn(syntax);
    for (const test of typeTestsAndCasts(syntax, (keyword) => keyword.kind === 'is' && mayNameEntry(keyword))) {
      const type = test.is('typeOperator') ? test.next : test.child('type');
      if (type && isEnumEntry(type, file)) yield hiddenByVariable(type, file) ?? compared(test, type);
    }
  },
};

/** An unqualified entry is inside its enum, or is imported from it. */
function entrySignIn(syntax: Syntax): (keyword: Token) => boolean {
  const mayBeBare = lazy(
    () =>
      syntax.tokens.ofKind('enum').length > 0 ||
      headerOf(syntax).imports.some(({ name, path }) => /(^|\.)\p{Lu}/u.test(name ? qualifierOf(path) : path)),
  );
  return ({ next }) => next.next.kind === '.' || mayBeBare();
}

function isEnumEntry(type: Node, { names }: SourceFile): boolean {
  const name = isNullable(type) ? undefined : typeNameOf(type);
  const meant = name === undefined ? undefined : names.classNamed(name, type);
  return !!meant && !isUnread(meant) && !!meant.node?.is('enumEntry');
}

/** As a value, the name would mean a variable before it meant the enum or its entry. */
function hiddenByVariable(type: Node, { names }: SourceFile): Outcome | undefined {
  const [name = ''] = typeNameOf(type)?.split('.') ?? [];
  const rival = declarationOf(likeliest(names.meaningOf(name, type, 'value')));
  const message = `${type.text} must be compared with ==, where ${name} would mean the variable of that name; rename that first`;
  return isVariable(rival) ? note('name-capture', type, message) : undefined;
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
