import type { MigrationOptions } from '../engine/settings.js';

export interface Pace {
  /** The most threads to use, the calling one included. By default, one for each core, up to 4. */
  readonly jobs?: number;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface ProjectOptions extends MigrationOptions, Pace {
  /** What relative paths start from. By default, the process's working folder. */
  readonly cwd?: string;
  /** Files, folders and globs. By default, the working folder. */
  readonly paths?: readonly string[];
  readonly exclude?: readonly string[];
  /** Jars, folders of classes and globs of jars, with the definitions of annotations. */
  readonly classpath?: readonly string[];
  /** The encoding of files that have no byte-order mark. */
  readonly encoding?: string;
  readonly write?: boolean;
  /** Write also files that have uncommitted work. */
  readonly allowDirty?: boolean;
}

export interface RunOptions extends ProjectOptions {
  /** The folder that `exclude` is relative to, as for a config file. */
  readonly excludeFrom?: string;
  /** Finding no Kotlin file is no error, as for a list of changed files. */
  readonly mayBeEmpty?: boolean;
}
