// npm run fuzz [SECONDS] [FOLDER]: mutates inputs for the tokenizer, both grammars and the class-file reader.
// The only outcomes allowed are a result or a clear refusal. A folder adds its files to the seeds; SEED repeats a run.
import { readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import fastGlob from 'fast-glob';
import { classFileDefinition, DamagedClassFile } from '../src/definitions/class-file.js';
import { javaDefinitions } from '../src/definitions/java-source.js';
import { FileFailure } from '../src/errors.js';
import { migrateSource } from '../src/index.js';
import { tokenize } from '../src/syntax/tokenizer.js';
import { CATALOG } from '../transforms/index.js';
import { classFile } from './helpers/class-files.js';
import { DEFINITIONS, kotlinSource } from './helpers/kotlin-generator.js';

const [seconds = '60', folder] = process.argv.slice(2).filter((arg) => arg !== '--');
const seed = Number(process.env.SEED ?? Date.now() % 1e6);
const LONGEST_SEED = 4000;
const SLOW_MS = 5000;

let state = seed || 1;
const below = (limit) => (state = (state * 48271) % 0x7fffffff) % limit;
const pick = (items) => items[below(items.length)];

const filesOf = (extension, encoding) =>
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
const javaSeeds = filesOf('java', 'utf8').filter((text) => text.includes('@interface'));
const classSeeds = [
  ...filesOf('class'),
  classFile({
    elements: { n: 'I', value: '[La/B;' },
    defaults: ['n'],
    meta: { 'java/lang/annotation/Target': ['FIELD'] },
  }),
];

const SPLINTERS = [
  ...'[]@(){}<>"\'`$\\\n\r;:,.=#? \0\uFEFF',
  '/*',
  '*/',
  '//',
  '/* c */',
  '// c\n',
  '"""',
  '${',
  '->',
  '::',
  '[A] ',
  '@l ',
  '\ud83d',
];
const piecesOf = (text) => text.match(/\w+|\s+|[^]/g) ?? [];

function mutated(text, donor) {
  const pieces = piecesOf(text);
  for (let count = 1 + below(3); count > 0; count--) {
    const at = below(pieces.length + 1);
    const others = piecesOf(donor);
    const from = below(others.length + 1);
    const inserted = pick([
      [],
      [pick(SPLINTERS)],
      others.slice(from, from + 1 + below(6)),
      pieces.slice(at, at + below(6)),
    ]);
    pieces.splice(at, below(3), ...inserted);
  }
  return pieces.join('');
}

function refusing(Refusal, action) {
  try {
    action();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

const commentsOf = (text) => tokenize(text).comments.map(({ start, end }) => text.slice(start, end).trimEnd());

const TARGETS = {
  tokenizer: {
    input: () => mutated(pick(pick(kotlinSeeds)), SPLINTERS.join('')),
    check: (text) => refusing(FileFailure, () => tokenize(text)),
  },
  kotlin: {
    input: () => mutated(pick(pick(kotlinSeeds)), pick(pick(kotlinSeeds))),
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
  },
  java: { input: () => mutated(pick(javaSeeds), pick(javaSeeds)), check: javaDefinitions },
  'class file': {
    input() {
      const bytes = Buffer.from(pick(classSeeds));
      for (let count = 1 + below(4); count > 0; count--)
        bytes[below(bytes.length)] = pick([0, 255, 91, 64, below(256)]);
      return below(8) ? bytes : bytes.subarray(0, below(bytes.length));
    },
    check: (bytes) => refusing(DamagedClassFile, () => classFileDefinition(bytes, 'a.B')),
  },
};

/** The shortest input for each kind of fault. */
const faults = new Map();
let rounds = 0;
for (const end = Date.now() + 1000 * Number(seconds); Date.now() < end; rounds++) {
  for (const [name, { input, check }] of Object.entries(TARGETS)) {
    const given = input();
    const start = Date.now();
    try {
      check(given);
      if (Date.now() - start > SLOW_MS) throw new Error('it took too long');
    } catch (error) {
      const kind = `${name}: ${error.message}`;
      if (given.length < (faults.get(kind)?.length ?? Infinity)) faults.set(kind, given);
    }
  }
}

for (const [index, [kind, given]] of [...faults].entries()) {
  const file = join(tmpdir(), `ktmigrate-fuzz-${seed}-${index}`);
  writeFileSync(file, given);
  console.log(`${kind}\n    ${file}`);
}
console.log(
  `seed ${seed}: ${rounds} inputs for each of ${Object.keys(TARGETS).length} targets, ${faults.size} kinds of fault`,
);
process.exitCode = faults.size > 0 ? 1 : 0;
