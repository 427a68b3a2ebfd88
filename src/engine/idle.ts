// Most files of a large tree have nothing for the default target, and their tokens show that.
import { Syntax } from '../syntax/syntax.js';
import { glanceAt } from '../syntax/tokens/tokenizer.js';
import { mayHaveIgnores } from './ignores.js';
import type { Settings } from './settings.js';

/** A transform that has no sign must see every file. */
export const canRuleOut = ({ transforms }: Settings): boolean => transforms.every(({ sign }) => sign);

/** Whether migrating a text would surely neither change nor report anything. */
export function isIdle(text: string, { transforms }: Settings): boolean {
  const tokens = glanceAt(text);
  if (!tokens || mayHaveIgnores(tokens)) return false;
  const syntax = new Syntax(text, {}, tokens);
  return transforms.every(({ sign }) => sign && !sign(syntax));
}
