// npm run bench [TREE [PROJECT [JAR…]]]: times whole dry runs in turns with the peers. docs/figures.md has the method.
import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { compareSizes, compareWithBuild } from './compile.mjs';
import { annotatedFunctions, samples, source, writeTree } from './generate.mjs';
import { compare, ktmigrate, ROUNDS, scratch } from './measure.mjs';
import { astGrep, kotlinParser } from './peers.mjs';

const [given, project, ...jars] = process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? '.', path));
const hasJdk = spawnSync('javac', ['-version']).status === 0;

const generated = (name, texts) => writeTree(join(scratch, name), texts);
const tree = given ?? generated('tree', samples(16_000));

console.log(
  `Node ${process.version}, ${availableParallelism()} cores, medians of ${ROUNDS} turns after a warm-up, on ${process.argv[2] ?? 'a generated tree'}`,
);
const modern = ['--to', 'modern'];

compare('The default target', [astGrep(tree), ktmigrate('ktmigrate', tree)]);
if (hasJdk) compare('--to modern', [kotlinParser(tree), ktmigrate('ktmigrate --to modern', tree, modern)]);
else compare('--to modern, alone: its peer needs a JDK', [ktmigrate('ktmigrate --to modern', tree, modern)]);

const small = generated('small', [source(0, 6)]);
compare(
  'One small file',
  [
    { name: 'node -e 0', command: [process.execPath, '-e', '0'] },
    ktmigrate('ktmigrate', small),
    ktmigrate('ktmigrate --to modern', small, modern),
  ],
  ROUNDS * 4 + 1,
);

const growing = (sizes, unit, textsOf) =>
  sizes.map((size) => ktmigrate(`${size} ${unit}`, generated(`${size}-${unit}`, textsOf(size)), modern));
compare('Ten times the files, --to modern', growing([1000, 10_000], 'files', samples));
compare(
  'One file ten times as long, --to modern',
  growing([2000, 20_000], 'members', (size) => [source(1, size)]),
);

const large = generated('large', [annotatedFunctions(50_000)]);
const heap = ['--max-old-space-size=1024'];
compare('One class with 50,000 annotated functions, in a 1 GB heap', [
  ktmigrate('ktmigrate', large, [], heap),
  ktmigrate('ktmigrate --to modern', large, modern, heap),
]);

if (hasJdk) {
  compareWithBuild('examples/library', ['/usr/share/java/junit4.jar']);
  if (project) compareWithBuild(project, jars);
  compareSizes();
}
