import { FileFailure } from '../../../src/errors.js';
import { tokenize } from '../../../src/syntax/tokens/tokenizer.js';
import { mutated, SPLINTERS } from '../mutate.js';
import { refusing } from '../refusing.js';
import { anyKotlin } from '../seeds.js';

export const tokenizer = {
  input: () => mutated(anyKotlin(), SPLINTERS.join('')),
  check: (text) => refusing(FileFailure, () => tokenize(text)),
};
