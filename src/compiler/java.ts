import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '../errors.js';
import { findProgram } from '../files/programs.js';

export interface Java {
  /** A full path. */
  readonly command: string;
  readonly version: number;
  /** Tells one build of the JVM from another. */
  readonly identity: string;
}

const LEAST_VERSION = 17;
const REMEDY = `install Java ${LEAST_VERSION} or later, and set JAVA_HOME or put it on the path. --to modern needs none`;

/** The Java of JAVA_HOME, or else the one on the path. */
export function findJava(): Java {
  const home = process.env.JAVA_HOME;
  const inHome = home ? resolve(home, 'bin', process.platform === 'win32' ? 'java.exe' : 'java') : undefined;
  const found = [inHome, findProgram('java')].flatMap((command) => {
    if (!command || !existsSync(command)) return [];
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

/** A build is over before the optimizing JIT compiler would pay. The JVM refuses two collectors, so the user's wins. */
export function quickJvm(): string[] {
  const { JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS, _JAVA_OPTIONS } = process.env;
  const mayPickCollector = /\+Use\w+GC\b|OptionsFile=|Flags=|(^|\s)@/.test(
    [JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS, _JAVA_OPTIONS].join(' '),
  );
  return ['-XX:TieredStopAtLevel=1', ...(mayPickCollector ? [] : ['-XX:+UseSerialGC'])];
}

/** On Linux the JVM takes the encoding of paths from the locale, and Node's is always UTF-8. */
export const withUtf8Paths = (): NodeJS.ProcessEnv =>
  process.platform === 'linux' ? { ...process.env, LC_ALL: 'C.UTF-8' } : process.env;
