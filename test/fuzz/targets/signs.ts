import { CATALOG } from '../../../transforms/index.js';
import { checkSigns } from '../../properties/signs.js';
import { mutated } from '../mutate.js';
import { anyKotlin } from '../seeds.js';

const RUNS = [{ to: 'at-syntax' }, { to: 'modern' }, ...CATALOG.transforms.map(({ id }) => ({ only: [id] }))];

export const signs = {
  input: () => mutated(anyKotlin(), anyKotlin()),
  check: (text) => RUNS.forEach((options) => checkSigns(text, { ...options, assumeOld: true })),
};
