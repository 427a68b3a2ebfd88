// npm run bench [FOLDER]: times whole dry runs in turns with the peers. docs/figures.md has the method.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { annotatedFunctions, samples, source, writeTree } from './generate.mjs';
import { installed, kotlinHome } from './tools.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const scratch = mkdtempSync(join(tmpdir(), 'ktmigrate-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

const generated = (name, texts) => writeTree(join(scratch, name), texts);
const tree = process.argv[2]
  ? resolve(process.env.INIT_CWD ?? '.', process.argv[2])
  : generated('tree', samples(16_000));

const ktmigrate = (name, cwd, args = [], nodeFlags = []) => ({
  name,
  cwd,
  command: [
    process.execPath,
    ...nodeFlags,
    '--require',
    resolve('bench/peak-memory.cjs'),
    resolve('dist/cli.cjs'),
    ...args,
  ],
  // A real tree has files that fail, so only the summary shows that the run went through.
  succeeded: ({ stderr }) => /files? read/.test(stderr),
});

function astGrep() {
  const packages = dirname(installed('@ast-grep/cli', '0.51'));
  const binary = join(
    packages,
    readdirSync(packages).find((name) => name.startsWith('cli-')),
    'ast-grep',
  );
  return {
    name: 'ast-grep 0.51',
    cwd: tree,
    command: [binary, 'run', '-l', 'kotlin', '-p', '[$A]', '-r', '@$A', '.'],
    succeeded: ({ status }) => status < 2,
  };
}

function kotlinParser() {
  const compiler = join(kotlinHome(), 'lib/kotlin-compiler.jar');
  execFileSync('javac', ['-nowarn', '-cp', compiler, '-d', scratch, 'bench/ParseOnly.java'], { stdio: 'pipe' });
  return {
    name: "Kotlin 2.4's parser",
    cwd: tree,
    command: ['java', '-Xss16m', '-cp', compiler + delimiter + scratch, 'ParseOnly'],
  };
}

function measure({ name, cwd, command: [program, ...args], succeeded = ({ status }) => status === 0 }) {
  const start = performance.now();
  const run = spawnSync(program, args, {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - start) / 1000;
  if (!succeeded(run)) throw new Error(`${name} failed: ${run.error?.message ?? run.stderr}`);
  return { seconds, megabytes: Number(run.output[3]) / 1024 };
}

/** Runs the jobs in turns, so that a busy machine slows all alike. Ratios are to the first job. */
function compare(title, jobs, rounds = ROUNDS) {
  jobs.forEach(measure);
  const turns = Array.from({ length: rounds }, () => jobs.map(measure));
  const medians = jobs.map((_, index) => turns.map((turn) => turn[index].seconds).sort((a, b) => a - b)[rounds >> 1]);
  console.log(`\n${title}`);
  for (const [index, { name }] of jobs.entries()) {
    const peak = Math.max(...turns.map((turn) => turn[index].megabytes));
    const ratio = index > 0 ? `${(medians[index] / medians[0]).toFixed(2)}×` : '';
    console.log(
      `  ${name.padEnd(28)}${medians[index].toFixed(3).padStart(8)} s${ratio.padStart(9)}${peak ? `${peak.toFixed(0).padStart(7)} MB` : ''}`,
    );
  }
}

console.log(
  `Node ${process.version}, ${availableParallelism()} cores, medians of ${ROUNDS} turns after a warm-up, on ${process.argv[2] ?? 'a generated tree'}`,
);
const modern = ['--to', 'modern'];

compare('The default target', [astGrep(), ktmigrate('ktmigrate', tree)]);
if (spawnSync('javac', ['-version']).status === 0)
  compare('--to modern', [kotlinParser(), ktmigrate('ktmigrate --to modern', tree, modern)]);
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
