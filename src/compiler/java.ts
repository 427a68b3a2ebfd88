import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../errors.js';

export interface Java {
  readonly command: string;
  /** Tells one build of the JVM from another. */
  readonly identity: string;
}

const LEAST_VERSION = 17;
const REMEDY = `install Java ${LEAST_VERSION} or later, and set JAVA_HOME or put it on the path. --to modern needs none`;

/** The Java of JAVA_HOME, or else the one on the path. */
export function findJava(): Java {
  const home = process.env.JAVA_HOME;
  const inHome = home ? join(home, 'bin', process.platform === 'win32' ? 'java.exe' : 'java') : undefined;
  const found = [...(inHome && existsSync(inHome) ? [inHome] : []), 'java'].flatMap((command) => {
    const { stderr } = spawnSync(command, ['-version'], { encoding: 'utf8' });
    const version = /version "(?:1\.)?(\d+)/.exec(stderr ?? '')?.[1];
    const java = { command, identity: `${command} ${stderr}`, version: Number(version) };
    return version === undefined ? [] : [java];
  });
  const usable = found.find(({ version }) => version >= LEAST_VERSION);
  if (usable) return usable;
  const [old] = found;
  throw new UsageError(
    old
      ? `--compile cannot use ${old.command}, which is Java ${old.version}; ${REMEDY}`
      : `--compile found no Java; ${REMEDY}`,
  );
}
