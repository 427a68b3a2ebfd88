import { migrateSource } from '../../../src/index.js';
import { tokenize } from '../../../src/syntax/tokens/tokenizer.js';
import { DEFINITIONS } from '../../helpers/kotlin-generator.js';
import { mutated } from '../mutate.js';
import { anyKotlin } from '../seeds.js';

const commentsOf = (text) => tokenize(text).comments.map(({ start, end }) => text.slice(start, end).trimEnd());

export const kotlin = {
  input: () => mutated(anyKotlin(), anyKotlin()),
  check(text) {
    for (const to of ['at-syntax', 'modern']) {
      const result = migrateSource(text, { to, assumeOld: true, files: DEFINITIONS });
      const [cause] = result.findings;
      if (result.status === 'failed' && (cause.code === 'internal-error' || result.text !== text))
        throw new Error(cause.message);
      if (result.status !== 'changed') continue;
      const kept = new Set(commentsOf(result.text));
      if (!commentsOf(text).every((comment) => kept.has(comment))) throw new Error('a comment was lost');
      if (migrateSource(result.text, { to, files: DEFINITIONS }).status === 'changed')
        throw new Error('a second run changed it again');
    }
  },
};
