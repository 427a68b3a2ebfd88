import { test } from 'vitest';
import { CATALOG } from '../../transforms/index.js';
import { kotlinSource } from '../helpers/kotlin-generator.js';
import { holds } from './property.js';
import { checkSigns } from './signs.js';

const examples = [
  ...CATALOG.transforms.flatMap(({ example }) => example?.before ?? []),
  ...CATALOG.findings.flatMap(({ example }) => example?.source ?? []),
];

test.each(CATALOG.transforms.filter(({ sign }) => sign))('the sign of $id rules out no work', ({ id }) => {
  const check = (text) => checkSigns(text, { only: [id], assumeOld: true });
  examples.forEach(check);
  return holds({ inputs: kotlinSource, check, runs: 10 });
});
