import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { scratch } from './measure.mjs';
import { installed, kotlinHome } from './tools.mjs';

export function astGrep(tree) {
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

export function kotlinParser(tree) {
  const compiler = join(kotlinHome(), 'lib/kotlin-compiler.jar');
  execFileSync('javac', ['-nowarn', '-cp', compiler, '-d', scratch, 'bench/ParseOnly.java'], { stdio: 'pipe' });
  return {
    name: "Kotlin 2.4's parser",
    cwd: tree,
    command: ['java', '-Xss16m', '-cp', compiler + delimiter + scratch, 'ParseOnly'],
  };
}

/** One build by the compiler's own script. Errors that a migration left do not stop the clock. */
export function kotlinc(folder, classpath) {
  const jars = ['kotlin-test', 'kotlin-test-junit'].map((name) => join(kotlinHome(), `lib/${name}.jar`));
  const flags = ['-nowarn', '-Xallow-kotlin-package', '-cp', [...jars, ...classpath].join(delimiter)];
  return {
    name: 'kotlinc on the result',
    command: ['bash', join(kotlinHome(), 'bin/kotlinc'), ...flags, '-d', join(scratch, 'classes'), folder],
    succeeded: ({ status }) => status < 2,
  };
}
