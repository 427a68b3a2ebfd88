// Most files of a large tree have nothing for the default target, and their tokens show that.
import { FileFailure } from '../errors.js';
import { Syntax } from '../syntax/syntax.js';
import { tokenize } from '../syntax/tokenizer.js';
import { mayHaveIgnores } from './ignores.js';
import type { Settings } from './settings.js';

/** A transform that has no sign must see every file. */
export const canRuleOut = ({ transforms }: Settings): boolean => transforms.every(({ sign }) => sign);

/** Whether migrating a text would surely neither change nor report anything. */
export function isIdle(text: string, { transforms }: Settings): boolean {
  try {
    const syntax = new Syntax(text, {}, tokenize(text, 'glance'));
    return transforms.every(({ sign }) => sign && !sign(syntax)) && !mayHaveIgnores(syntax.tokens);
  } catch (error) {
    if (error instanceof FileFailure) return false;
    throw error;
  }
}
