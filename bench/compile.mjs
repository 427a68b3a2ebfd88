// The jobs with --compile. The warm-up of the first also installs the compiler.
import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { basename, delimiter, join, resolve } from 'node:path';
import { buildable, writeTree } from './generate.mjs';
import { compare, ktmigrate, ROUNDS, scratch } from './measure.mjs';
import { kotlinc } from './peers.mjs';

const rounds = Math.min(ROUNDS, 3);

/** Copies stand outside any work tree, which would be compiled with them. */
export function compareWithBuild(project, classpath = []) {
  const [before, after] = ['before', 'after'].map((name) => join(scratch, name, basename(project)));
  for (const copy of [before, after]) cpSync(project, copy, { recursive: true });
  const flags = ['--compile', ...(classpath.length > 0 ? ['--classpath', classpath.join(delimiter)] : [])];
  spawnSync(process.execPath, [resolve('dist/cli.cjs'), ...flags, '--write', '--allow-dirty'], { cwd: after });
  compare(
    `--compile on ${basename(project)}`,
    [
      kotlinc(after, classpath),
      ktmigrate('ktmigrate --compile', before, flags),
      ktmigrate('ktmigrate --test', before, [...flags, '--test']),
    ],
    rounds,
  );
}

export function compareSizes() {
  const repositories = Array.from({ length: 100 }, (_, seed) =>
    writeTree(join(scratch, `repository${seed}`), [buildable(seed)]),
  );
  const batchOf = (count) =>
    ktmigrate(`a batch of ${count}`, scratch, [
      'batch',
      '--compile',
      '--out',
      'patches',
      ...repositories.slice(0, count),
    ]);
  compare('Projects of one file, --compile', [batchOf(1), batchOf(100)], rounds);

  const projectOf = (count) =>
    writeTree(
      join(scratch, `buildable${count}`),
      Array.from({ length: count }, (_, seed) => buildable(seed)),
    );
  compare(
    'Ten times the files, --compile',
    [500, 5000].map((count) => ktmigrate(`${count} files`, projectOf(count), ['--compile'])),
    1,
  );
}
