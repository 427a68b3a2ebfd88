import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import fastGlob from 'fast-glob';
import { CATALOG } from '../../transforms/index.js';
import { kotlinSource } from '../helpers/kotlin-generator.js';
import { pick } from './random.js';
import { folder, seed } from './settings.js';

const LONGEST_SEED = 4000;

export const filesOf = (extension, encoding) =>
  [folder ?? [], 'examples']
    .flat()
    .flatMap((cwd) => fastGlob.sync(`**/*.${extension}`, { cwd, absolute: true }))
    .map((path) => readFileSync(path, encoding))
    .filter(({ length }) => length < LONGEST_SEED);

const kotlinSeeds = [
  filesOf('kt', 'utf8'),
  fc.sample(kotlinSource, { seed, numRuns: 300 }),
  [
    ...CATALOG.transforms.flatMap(({ example }) => example?.before ?? []),
    ...CATALOG.findings.flatMap(({ example }) => example?.source ?? []),
  ],
];

export const anyKotlin = () => pick(pick(kotlinSeeds));
