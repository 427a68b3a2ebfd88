import { likeliest } from '../../src/names/scope.js';
import { gapAfterWord, insert, note, replace, rewrite } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { anyWord } from '../../src/syntax/file-signs.js';
import { referencesTo } from '../../src/syntax/questions/names.js';
import type { Token } from '../../src/syntax/tokens/tokens.js';

export const generatedSequences: Transform = {
  id: 'generated-sequences',
  summary: 'sequence { } called its block until that gave null. Today it is a coroutine, which with no yield is empty.',
  targets: ['modern'],
  validSince: '1.0',
  example: {
    files: { 'build.gradle': "ext.kotlin_version = '0.11.91'" },
    before: 'val lines = sequence { readLine() }',
    after: 'val lines = generateSequence { readLine() }',
  },
  sign: anyWord('sequence'),

  *run({ syntax, names }) {
    const isCall = ({ previous, next }: Token): boolean => !previous.is('.', '?.', 'fun') && next.is('{…}', '<');
    for (const callee of referencesTo('sequence', syntax, isCall)) {
      const lambda = (callee.next?.is('typeArguments') ? callee.next : callee).next;
      const words = lambda?.is('trailingLambda') ? syntax.tokens.within(lambda) : undefined;
      if (!words || words.some(({ text }) => /^yield(All)?$/.test(text))) continue;
      const meaning = names.meaningOf('sequence', callee, { given: 1 });
      if (likeliest(meaning).kind !== 'default') continue;
      if (meaning.kind === 'unknown' && meaning.behind === 'receiver') {
        const message =
          'sequence { } is a coroutine now, which yields nothing here; if it is the library function, write generateSequence';
        yield { ...note('changed-behaviour', callee, message), isUntyped: true };
        continue;
      }
      const usesLabel = words.some(({ text, previous }) => text === 'sequence' && previous.isAtSign);
      const spelling = names.spell('kotlin.sequences.generateSequence', callee, { given: 1 });
      yield rewrite(
        replace(callee, spelling),
        usesLabel && lambda ? insert(lambda.start, `${gapAfterWord(syntax.text, lambda.start)}sequence@`) : [],
      );
    }
  },
};
